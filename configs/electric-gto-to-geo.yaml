# A low-thrust spiral from a transfer orbit to geostationary orbit, for the least propellant.
# For the least time instead, replace `max_time` with `objective: time`.
body: earth
spacecraft: {mass: 1500 kg, thrust: 5 N, isp: 2000 s}  # the solving time grows as thrust falls
initial:
  periapsis_altitude: 300 km
  apoapsis_altitude: 35786 km
  i: 7  # a bare angle is in degrees
  true_anomaly: 180  # leave from apogee; without this the optimiser chooses the point
final: {a: 42164 km, i: 0}
max_time: 10 d  # a later deadline saves propellant
