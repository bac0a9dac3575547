# Jacobson and Powers's longer case: 15 hours of constant acceleration from 300 km. The best steering
# swings about the velocity once a revolution, and that resonance is its whole gain over
# tangential thrust. Compare the methods, and look at the steering:
#   orbpack escape configs/escape-resonance.yaml --method analytic
#   orbpack escape configs/escape-resonance.yaml -o resonance.h5
#   orbpack plot resonance.h5 -o resonance.png
body: {mu: 398606.515061 km^3/s^2, radius: 6378.137 km}
spacecraft: {acceleration: 9.81 mm/s^2}
# 7.7258 km/s, at 0.00219518 radians above the horizontal, which leaves the spiral free of ripples.
initial:
  position: [6678.17 km, 0 km, 0 km]
  velocity: [0.0169595080 km/s, 7.7257813854 km/s, 0 km/s]
final: {energy: -25869592.858 J/kg}
