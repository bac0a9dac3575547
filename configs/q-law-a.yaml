# Case A of Petropoulos's Q-law paper (AIAA 2004-5089): a nearly coplanar spiral in least time.
body: {mu: 398600.433 km^3/s^2}
spacecraft: {mass: 300 kg, thrust: 1 N, isp: 3100 s}
initial: {a: 7000 km, e: 0.01, i: 0.05, raan: 0, argp: 0}
final: {a: 42000 km, e: 0.01, i: free, raan: free, argp: free}
objective: time
