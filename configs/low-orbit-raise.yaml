# An electric spiral from a launcher's drop-off to the working orbit, in the least time.
# With --averaged, the answer is an estimate that comes at once.
body: earth
spacecraft: {mass: 300 kg, thrust: 60 mN, isp: 1500 s}
initial: {altitude: 350 km, i: 53, elements: mean}
final: {altitude: 550 km, i: 53, raan: free, elements: mean}  # J2 turns the node on the way
objective: time
forces: {j2: true}
