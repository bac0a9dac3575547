# For `orbpack impulse`: two impulses between inclined ellipses, for the least delta-v.
body: earth
spacecraft: {mass: 2500 kg, thrust: 20 kN, isp: 320 s}  # optional: it gives the propellant
initial: {a: 8000 km, e: 0.15, i: 10, raan: 20, argp: 30}  # a bare angle is in degrees
final: {a: 16500 km, e: 0.4, i: 35, raan: 60, argp: 100}
time: 45 min  # from the first impulse to the second; leave it out for free time
