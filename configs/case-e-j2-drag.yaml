# Case E in a fixed time, with oblateness and drag. Both orbits are osculating.
body: {mu: 1, radius: 0.9696, j2: 1082.61e-6}
spacecraft: {mass: 1.527, thrust: 0.03, exhaust_speed: 1.3132}
initial: {a: 3.847305, e: 0.023777042, i: 20, raan: 13, argp: 15}
final: {a: 1.5, e: 0.3333333333333333, i: 1, raan: 0, argp: 0}
time: 28.75
burns: 3
forces:
  j2: true
  drag: {density: 1e-3, reference_radius: 1, scale_height: 0.05, area: 1, cd: 2}
