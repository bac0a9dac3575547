# Betts's low-thrust transfer to a Molniya orbit under J2 to J4, here in the least time.
body:
  mu: 398600.9000457 km^3/s^2
  radius: 6378.142 km
  j2: 1082.639e-6
  j3: -2.565e-6
  j4: -1.608e-6
spacecraft: {mass: 0.45359237 kg, thrust: 0.01977951245 N, exhaust_speed: 4.41298584 km/s}
initial: {a: 6655.942 km, i: 28.5, raan: 180, argp: 0, true_anomaly: 0}
final: {a: 26564.94199913939 km, e: 0.73550320568829, i: 63.4, raan: free, argp: 270}
objective: time
forces: {zonals: 4}
