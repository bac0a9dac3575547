# GTO to GEO in the least time: the benchmark of Caillau, Gergaud and Haberkorn, at 60 N.
body: {mu: 398600.47 km^3/s^2, radius: 6378.137 km, j2: 1.08262668e-3, name: Earth}
spacecraft: {mass: 1500 kg, thrust: 60 N, exhaust_speed: 19.56182 km/s}
initial: {a: 26571.428571428572 km, e: 0.75, i: 7.00426744154632, raan: 0, argp: 0, true_anomaly: 180}
final: {a: 42165 km, e: 0, i: 0}
objective: time
