# GTO to GEO in the least time at 1 N, around an oblate Earth, with no thrust in its shadow.
# This orbit's periapsis is 265 km high.
body: {mu: 398600.47 km^3/s^2, radius: 6378.137 km, j2: 1.08262668e-3, name: Earth}
spacecraft: {mass: 1500 kg, thrust: 1 N, exhaust_speed: 19.56182 km/s}
initial: {a: 26571.428571428572 km, e: 0.75, i: 7.00426744154632, raan: 0, argp: 0, true_anomaly: 180}
final: {a: 42165 km, e: 0, i: 0}
objective: time
epoch: 2030-01-01
forces: {j2: true, eclipse: true}
