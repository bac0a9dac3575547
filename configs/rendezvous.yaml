# From Earth to Mars with an electric engine: both ends are a position and a velocity.
body: sun
spacecraft: {mass: 1000 kg, thrust: 0.5 N, isp: 2000 s}
initial:  # any inertial frame will do; these are ecliptic
  position: [-140699693 km, -51614428 km, 980 km]
  velocity: [9.774596 km/s, -28.07828 km/s, 4.337725e-4 km/s]
final:
  position: [-172682023 km, 176959469 km, 7948912 km]
  velocity: [-16.427384 km/s, -14.860506 km/s, 9.21486e-2 km/s]
time: 348.795 d  # exact, since Mars is at that point only then
