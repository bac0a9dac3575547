# Raise the apogee to geostationary height and lower the inclination, at the least cost.
body: earth
spacecraft: {mass: 6000 kg, thrust: 4000 N, isp: 320 s}
initial: {periapsis_altitude: 300 km, apoapsis_altitude: 300 km, i: 28.5}
final:
  periapsis_altitude: free  # the optimiser chooses each element that is free
  apoapsis_altitude: 35786 km
  i: 25
  raan: free
  argp: free
burns: 3  # at most
