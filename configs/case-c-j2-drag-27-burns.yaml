# The inclined case C with oblateness and drag, which was beyond the FORTRAN package.
body: {mu: 1, radius: 0.9696, j2: 1082.61e-6}
spacecraft: {mass: 10, thrust: 0.09698, exhaust_speed: 0.3929}
initial: {a: 1, i: 0}
final: {a: 9.26, e: 0.73315, i: 63.4, argp: 0}
burns: 27
forces:
  j2: true
  drag: {density: 7e-8, reference_radius: 1.038, scale_height: 0.009, area: 1, cd: 2}
