# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double steered_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double r, vr, vt, m, angle, lr, ltheta, lvr, lvt, lm, langle, thrust
    cdef double inverse_exhaust, turn, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26
    cdef double t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t43, t44
    cdef double t45, t46, t47, t48, t49, t50, t51, t52, d_r, d_vr, d_vt, d_m, d_angle
    cdef double d_lr, d_ltheta, d_lvr, d_lvt, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6
    cdef double d_t7, d_t8, d_t9, d_t10, d_t11, d_t14, d_t15, d_t16, d_t17, d_t18
    cdef double d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28
    cdef double d_t29, d_t30, d_t31, d_t32, d_t33
    r = y[0]
    vr = y[2]
    vt = y[3]
    m = y[4]
    angle = y[5]
    lr = y[6]
    ltheta = y[7]
    lvr = y[8]
    lvt = y[9]
    lm = y[10]
    langle = y[11]
    thrust = parameters[0]
    inverse_exhaust = parameters[1]
    turn = parameters[2]
    t0 = 1 / r
    t1 = -t0 + vt * vt
    t2 = ltheta * vt + lvr * t1 - lvt * vr * vt
    t3 = 1 / m
    t4 = vr * vr + vt * vt
    t5 = sqrt(t4)
    t6 = 1 / t5
    t7 = lvr * vr + lvt * vt
    t8 = cos(angle)
    t9 = lvr * vt - lvt * vr
    t10 = sin(angle)
    t11 = t10 * t9 + t7 * t8
    t12 = -inverse_exhaust * lm + t11 * t3 * t6
    t13 = langle * turn + lr * vr + t0 * t2 + t12 * thrust
    t14 = t3 * t6 * thrust
    t15 = t14 * t9
    t16 = t10 * t14
    t17 = t14 * t7
    t18 = t14 * t8
    t19 = t11 * t3 * thrust
    t20 = t19 * t6 * t6
    t21 = t20 * t6
    t22 = t11 * t6 * thrust
    t23 = lvr * t0
    t24 = t2 - t23
    t25 = t0 * t0 * t24
    t26 = lr + lvr * t18 - lvt * t0 * vt - lvt * t16 - t21 * vr
    t27 = ltheta - lvt * vr
    t28 = lvr * t16 + lvt * t18 + t0 * t27 - t21 * vt + 2 * t23 * vt
    t29 = t22 * t3 * t3
    t30 = -t10 * t17 + t15 * t8
    t31 = t0 * vt
    t32 = t0 * t1 + t16 * vt + t18 * vr
    t33 = -t0 * vr * vt - t16 * vr + t18 * vt
    t34 = inverse_exhaust * thrust
    rate[0] = vr
    rate[1] = t31
    rate[2] = t32
    rate[3] = t33
    rate[4] = -t34
    rate[5] = turn
    rate[6] = t25
    rate[7] = 0
    rate[8] = -t26
    rate[9] = -t28
    rate[10] = t29
    rate[11] = -t30
    if not varied:
        return t13
    t35 = t0 * t0
    t36 = vr * vt
    t37 = lvt * vt
    t38 = t3 * t3
    t39 = t6 * t6
    t43 = t6 * thrust
    t44 = t3 * thrust
    t45 = t11 * thrust
    t46 = t19 * t6
    t47 = t0 * t24
    t48 = -t0 * vt - t16
    t49 = lvt * t0
    t50 = -t21 + 2 * t23
    t51 = t22 * t3
    t52 = -t0 * vr + t18
    for j in range(16):
        d_r = y[16 + j]
        d_vr = y[48 + j]
        d_vt = y[64 + j]
        d_m = y[80 + j]
        d_angle = y[96 + j]
        d_lr = y[112 + j]
        d_ltheta = y[128 + j]
        d_lvr = y[144 + j]
        d_lvt = y[160 + j]
        d_t0 = -d_r * t35
        d_t1 = -d_t0 + 2 * d_vt * vt
        d_t2 = d_ltheta * vt + d_lvr * t1 - d_lvt * t36 + d_t1 * lvr - d_vr * t37 + d_vt * t27
        d_t3 = -d_m * t38
        d_t4 = 2 * d_vr * vr + 2 * d_vt * vt
        d_t5 = 0.5 * d_t4 * t6
        d_t6 = -d_t5 * t39
        d_t7 = d_lvr * vr + d_lvt * vt + d_vr * lvr + d_vt * lvt
        d_t8 = -d_angle * t10
        d_t9 = d_lvr * vt - d_lvt * vr - d_vr * lvt + d_vt * lvr
        d_t10 = d_angle * t8
        d_t11 = d_t10 * t9 + d_t7 * t8 + d_t8 * t7 + d_t9 * t10
        d_t14 = d_t3 * t43 + d_t6 * t44
        d_t15 = d_t14 * t9 + d_t9 * t14
        d_t16 = d_t10 * t14 + d_t14 * t10
        d_t17 = d_t14 * t7 + d_t7 * t14
        d_t18 = d_t14 * t8 + d_t8 * t14
        d_t19 = d_t11 * t44 + d_t3 * t45
        d_t20 = d_t19 * t39 + 2 * d_t6 * t46
        d_t21 = d_t20 * t6 + d_t6 * t20
        d_t22 = d_t11 * t43 + d_t6 * t45
        d_t23 = d_lvr * t0 + d_t0 * lvr
        d_t24 = d_t2 - d_t23
        d_t25 = 2 * d_t0 * t47 + d_t24 * t35
        d_t26 = (
            d_lr + d_lvr * t18 + d_lvt * t48 - d_t0 * t37 - d_t16 * lvt + d_t18 * lvr - d_t21 * vr -
            d_vr * t21 - d_vt * t49
        )
        d_t27 = d_ltheta - d_lvt * vr - d_vr * lvt
        d_t28 = (
            d_lvr * t16 + d_lvt * t18 + d_t0 * t27 + d_t16 * lvr + d_t18 * lvt - d_t21 * vt + 2 *
            d_t23 * vt + d_t27 * t0 + d_vt * t50
        )
        d_t29 = d_t22 * t38 + 2 * d_t3 * t51
        d_t30 = -d_t10 * t17 + d_t15 * t8 - d_t17 * t10 + d_t8 * t15
        d_t31 = d_t0 * vt + d_vt * t0
        d_t32 = d_t0 * t1 + d_t1 * t0 + d_t16 * vt + d_t18 * vr + d_vr * t18 + d_vt * t16
        d_t33 = -d_t0 * t36 - d_t16 * vr + d_t18 * vt + d_vr * t48 + d_vt * t52
        rate[16 + j] = d_vr
        rate[32 + j] = d_t31
        rate[48 + j] = d_t32
        rate[64 + j] = d_t33
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = d_t25
        rate[128 + j] = 0
        rate[144 + j] = -d_t26
        rate[160 + j] = -d_t28
        rate[176 + j] = d_t29
        rate[192 + j] = -d_t30
    return t13
