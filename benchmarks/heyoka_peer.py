"""The peer for one burn with its 14 x 14 sensitivities: heyoka in compact mode, in a batch of 8.

That is its fastest form. Without compact mode this system takes minutes to compile.
"""

import heyoka as hy
import numpy as np

THRUST, EXHAUST_SPEED, DURATION, WIDTH = 0.5166, 0.5673, 1.25, 8
START = np.array([1, 0, 0, 0, 1, 0, 10, 0.7, 0, 0.02, 0, 0.7, 0.1, 0.4])


def batch_flight(tolerance):
    """Return a function that propagates the batch, and returns one end with its sensitivities."""

    def dot(a, b):
        return hy.sum([p * q for p, q in zip(a, b, strict=True)])

    y = hy.make_vars(*[f"y{i:02d}" for i in range(14)])
    r, v, m, lr, lv = y[0:3], y[3:6], y[6], y[7:10], y[10:13]
    r2, l2 = dot(r, r), dot(lv, lv)
    gravity, push, tide = r2**-1.5, THRUST * l2**-0.5 / m, 3.0 * dot(r, lv) * r2**-2.5
    rates = [
        *v,
        *[push * lv[i] - gravity * r[i] for i in range(3)],
        hy.expression(-THRUST / EXHAUST_SPEED),
        *[gravity * lv[i] - tide * r[i] for i in range(3)],
        *[-x for x in lr],
        push * l2 / m,
    ]
    start = np.repeat(np.r_[START, np.eye(14).ravel()][:, None], WIDTH, axis=1)
    system = hy.var_ode_sys(list(zip(y, rates, strict=True)), hy.var_args.vars)
    integrator = hy.taylor_adaptive_batch(system, start, tol=tolerance, compact_mode=True)

    def propagate():
        integrator.state[:] = start
        integrator.set_time(0.0)
        integrator.propagate_until(DURATION)
        return integrator.state[:, 0]

    return propagate
