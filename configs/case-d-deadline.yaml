# Case D under a deadline, with the number of burns left to the solver. For the family of
# transfers in figure 2.4 of Chuang and Goodson's report:
#   orbpack sweep configs/case-d-deadline.yaml --vary max_time=16.5:70:50 -o family.h5
#   orbpack plot family.h5
body: {mu: 1}  # a bare mu: every number is in one consistent system
spacecraft: {mass: 1.527, thrust: 0.03, exhaust_speed: 1.3132}
initial: {a: 3.847305, e: 0.023777042}
final: {a: 1.5, e: 0.3333333333333333}
max_time: 30
