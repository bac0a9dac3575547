# An upper stage must reach geostationary orbit within twelve hours, around an oblate Earth.
body: earth
spacecraft: {mass: 6000 kg, thrust: 4000 N, isp: 320 s}
initial:  # under J2, both orbits are the osculating ones at departure and arrival
  periapsis_altitude: 300 km
  apoapsis_altitude: 300 km
  i: 28.5  # a bare angle is in degrees
final: {a: 42164 km, i: 0}
max_time: 12 h  # with no `burns`, the solver finds how many fit; `time` would fix the arrival
forces: {j2: true}
