# To the next plane of a constellation, for the least propellant. The solver finds that it should
# climb, wait while J2 turns the two nodes at different rates, and come down again.
body: earth
spacecraft: {mass: 300 kg, thrust: 60 mN, isp: 1500 s}
initial: {altitude: 550 km, i: 53, raan: 0, elements: mean}
final: {altitude: 550 km, i: 53, raan: 10, elements: mean, at: departure}  # it drifts too
max_time: 60 d
forces: {j2: true}
