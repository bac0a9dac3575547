# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double polar_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double r, vr, vt, m, lr, ltheta, lvr, lvt, lm, thrust, inverse_exhaust, t0, t1
    cdef double t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18
    cdef double t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, d_r, d_vr
    cdef double d_vt, d_m, d_lr, d_ltheta, d_lvr, d_lvt, d_t0, d_t1, d_t2, d_t3, d_t4
    cdef double d_t5, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16
    cdef double d_t17, d_t18, d_t19, d_t20, d_t21
    r = y[0]
    vr = y[2]
    vt = y[3]
    m = y[4]
    lr = y[5]
    ltheta = y[6]
    lvr = y[7]
    lvt = y[8]
    lm = y[9]
    thrust = parameters[THRUST]
    inverse_exhaust = parameters[INVERSE_EXHAUST]
    t0 = 1 / r
    t1 = -t0 + vt * vt
    t2 = ltheta * vt + lvr * t1 - lvt * vr * vt
    t3 = 1 / m
    t4 = lvr * lvr + lvt * lvt
    t5 = sqrt(t4)
    t6 = -inverse_exhaust * lm + t3 * t5
    t7 = lr * vr + t0 * t2 + t6 * thrust
    t8 = t3 * thrust
    t9 = 1 / t5
    t10 = t8 * t9
    t11 = t5 * thrust
    t12 = lvr * t0
    t13 = -t12 + t2
    t14 = t0 * t0 * t13
    t15 = lr - lvt * t0 * vt
    t16 = ltheta - lvt * vr
    t17 = t0 * t16 + 2 * t12 * vt
    t18 = t11 * t3 * t3
    t19 = t0 * vt
    t20 = lvr * t10 + t0 * t1
    t21 = lvt * t10 - t0 * vr * vt
    t22 = inverse_exhaust * thrust
    rate[0] = vr
    rate[1] = t19
    rate[2] = t20
    rate[3] = t21
    rate[4] = -t22
    rate[5] = t14
    rate[6] = 0
    rate[7] = -t15
    rate[8] = -t17
    rate[9] = t18
    if not varied:
        return t7
    t23 = t0 * t0
    t24 = vr * vt
    t25 = lvt * vt
    t26 = t3 * t3
    t27 = t9 * t9
    t28 = t0 * t13
    t29 = lvt * t0
    t30 = t11 * t3
    t31 = t0 * vr
    for j in range(16):
        d_r = y[16 + j]
        d_vr = y[48 + j]
        d_vt = y[64 + j]
        d_m = y[80 + j]
        d_lr = y[96 + j]
        d_ltheta = y[112 + j]
        d_lvr = y[128 + j]
        d_lvt = y[144 + j]
        d_t0 = -d_r * t23
        d_t1 = -d_t0 + 2 * d_vt * vt
        d_t2 = d_ltheta * vt + d_lvr * t1 - d_lvt * t24 + d_t1 * lvr - d_vr * t25 + d_vt * t16
        d_t3 = -d_m * t26
        d_t4 = 2 * d_lvr * lvr + 2 * d_lvt * lvt
        d_t5 = 0.5 * d_t4 * t9
        d_t8 = d_t3 * thrust
        d_t9 = -d_t5 * t27
        d_t10 = d_t8 * t9 + d_t9 * t8
        d_t11 = d_t5 * thrust
        d_t12 = d_lvr * t0 + d_t0 * lvr
        d_t13 = -d_t12 + d_t2
        d_t14 = 2 * d_t0 * t28 + d_t13 * t23
        d_t15 = d_lr - d_lvt * t19 - d_t0 * t25 - d_vt * t29
        d_t16 = d_ltheta - d_lvt * vr - d_vr * lvt
        d_t17 = d_t0 * t16 + 2 * d_t12 * vt + d_t16 * t0 + 2 * d_vt * t12
        d_t18 = d_t11 * t26 + 2 * d_t3 * t30
        d_t19 = d_t0 * vt + d_vt * t0
        d_t20 = d_lvr * t10 + d_t0 * t1 + d_t1 * t0 + d_t10 * lvr
        d_t21 = d_lvt * t10 - d_t0 * t24 + d_t10 * lvt - d_vr * t19 - d_vt * t31
        rate[16 + j] = d_vr
        rate[32 + j] = d_t19
        rate[48 + j] = d_t20
        rate[64 + j] = d_t21
        rate[80 + j] = 0
        rate[96 + j] = d_t14
        rate[112 + j] = 0
        rate[128 + j] = -d_t15
        rate[144 + j] = -d_t17
        rate[160 + j] = d_t18
    return t7
