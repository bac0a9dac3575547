body: earth
spacecraft: {mass: 2000 kg, thrust: 4 kN, isp: 320 s}
initial: {a: 7000 km, i: 5}
final: {a: 9000 km, i: 0}
burns: 2
