# The ORBPACK manual's tutorial, which is case A with 5 burns: from a low circle to a
# coplanar one 6.4 times as large. tutorial-km.yaml has such a transfer in physical units.
body: {mu: 1}  # a bare mu: every number is in one consistent system
spacecraft: {mass: 10, thrust: 0.5166, exhaust_speed: 0.5673}
initial: {a: 1}  # e, i, raan and argp are 0 if left out
final: {a: 6.4}
burns: 5  # at most
