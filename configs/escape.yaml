# For `orbpack escape`: the least time to leave Earth, with an electric engine that is always on.
body: earth
spacecraft: {mass: 1000 kg, thrust: 1 N, isp: 3000 s}  # or {acceleration: 1 mm/s^2} alone
initial: {a: 42164 km}  # on an ellipse, add true_anomaly to fix the point of departure
final: {energy: 0}  # a parabola; any other energy takes a unit, such as km^2/s^2
