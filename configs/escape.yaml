# From geostationary orbit to escape at 1 mm/s^2: Yoshimura and Yamanaka's main example.
#   orbpack escape configs/escape.yaml
body: earth
spacecraft: {mass: 1000 kg, thrust: 1 N, isp: 5000 s}
initial: {a: 42164.17 km}
final: {energy: 0}
