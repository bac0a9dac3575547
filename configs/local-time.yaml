# From a shared launch's sun-synchronous orbit to another local time, within six months.
body: earth
spacecraft: {mass: 200 kg, thrust: 40 mN, isp: 1400 s}
initial: {altitude: 520 km, i: sun-synchronous, ltan: "10:30"}
final: {altitude: 600 km, i: sun-synchronous, ltan: "12:00"}
epoch: 2030-01-01
max_time: 182 d
forces: {j2: true}
