# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double steered_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double r, vr, vt, m, angle, lr, ltheta, lvr, lvt, lm, langle, thrust
    cdef double inverse_exhaust, turn, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26
    cdef double t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41
    cdef double t42, t43, t44, t45, t46, t47, t51, t52, t53, t54, t55, t56, t57, t58, t59
    cdef double t60, t61, t62, t63, t64, t65, d_r, d_vr, d_vt, d_m, d_angle, d_lr
    cdef double d_ltheta, d_lvr, d_lvt, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7
    cdef double d_t8, d_t9, d_t10, d_t11, d_t12, d_t15, d_t16, d_t17, d_t18, d_t19
    cdef double d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29
    cdef double d_t30, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36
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
    thrust = parameters[THRUST]
    inverse_exhaust = parameters[INVERSE_EXHAUST]
    turn = parameters[TURN]
    t0 = 1 / r
    t1 = -t0 + vt * vt
    t2 = ltheta * vt + lvr * t1 - lvt * vr * vt
    t3 = 1 / m
    t4 = vr * vr + vt * vt
    t5 = sqrt(t4)
    t6 = 1 / t5
    t7 = lvr * vr + lvt * vt
    t8 = cos(angle)
    t9 = 1 / vt
    t10 = lvr * vt * vt - lvt * vr * vt
    t11 = sin(angle)
    t12 = t10 * t11 * t9 + t7 * t8
    t13 = -inverse_exhaust * lm + t12 * t3 * t6
    t14 = langle * turn + lr * vr + t0 * t2 + t13 * thrust
    t15 = t3 * t6 * thrust
    t16 = t10 * t15 * t9
    t17 = t11 * t15 * t9
    t18 = t10 * t11 * t15
    t19 = t15 * t7
    t20 = t15 * t8
    t21 = t12 * t3 * thrust
    t22 = t21 * t6 * t6
    t23 = t22 * t6
    t24 = t12 * t6 * thrust
    t25 = lvr * t0
    t26 = t2 - t25
    t27 = t0 * t0 * t26
    t28 = lr + lvr * t20 - lvt * t0 * vt - lvt * t17 * vt - t23 * vr
    t29 = ltheta - lvt * vr
    t30 = 2 * lvr * vt - lvt * vr
    t31 = lvt * t20 + t0 * t29 + t17 * t30 - t18 * t9 * t9 - t23 * vt + 2 * t25 * vt
    t32 = t24 * t3 * t3
    t33 = -t11 * t19 + t16 * t8
    t34 = t0 * vt
    t35 = t0 * t1 + t17 * vt * vt + t20 * vr
    t36 = -t0 * vr * vt - t17 * vr * vt + t20 * vt
    t37 = inverse_exhaust * thrust
    rate[0] = vr
    rate[1] = t34
    rate[2] = t35
    rate[3] = t36
    rate[4] = -t37
    rate[5] = turn
    rate[6] = t27
    rate[7] = 0
    rate[8] = -t28
    rate[9] = -t31
    rate[10] = t32
    rate[11] = -t33
    if not varied:
        return t14
    t38 = t0 * t0
    t39 = vr * vt
    t40 = lvt * vt
    t41 = t3 * t3
    t42 = t6 * t6
    t43 = t9 * t9
    t44 = vt * vt
    t45 = t11 * t9
    t46 = t10 * t9
    t47 = t10 * t11
    t51 = t6 * thrust
    t52 = t3 * thrust
    t53 = t15 * t9
    t54 = t10 * t15
    t55 = t11 * t15
    t56 = t12 * thrust
    t57 = t21 * t6
    t58 = t0 * t26
    t59 = -t0 * vt - t17 * vt
    t60 = -lvt * t0 - lvt * t17
    t61 = t18 * t9
    t62 = -t23 + 2 * t25
    t63 = t24 * t3
    t64 = t17 * vt
    t65 = -t0 * vr - t17 * vr + t20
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
        d_t0 = -d_r * t38
        d_t1 = -d_t0 + 2 * d_vt * vt
        d_t2 = d_ltheta * vt + d_lvr * t1 - d_lvt * t39 + d_t1 * lvr - d_vr * t40 + d_vt * t29
        d_t3 = -d_m * t41
        d_t4 = 2 * d_vr * vr + 2 * d_vt * vt
        d_t5 = 0.5 * d_t4 * t6
        d_t6 = -d_t5 * t42
        d_t7 = d_lvr * vr + d_lvt * vt + d_vr * lvr + d_vt * lvt
        d_t8 = -d_angle * t11
        d_t9 = -d_vt * t43
        d_t10 = d_lvr * t44 - d_lvt * t39 - d_vr * t40 + d_vt * t30
        d_t11 = d_angle * t8
        d_t12 = d_t10 * t45 + d_t11 * t46 + d_t7 * t8 + d_t8 * t7 + d_t9 * t47
        d_t15 = d_t3 * t51 + d_t6 * t52
        d_t16 = d_t10 * t53 + d_t15 * t46 + d_t9 * t54
        d_t17 = d_t11 * t53 + d_t15 * t45 + d_t9 * t55
        d_t18 = d_t10 * t55 + d_t11 * t54 + d_t15 * t47
        d_t19 = d_t15 * t7 + d_t7 * t15
        d_t20 = d_t15 * t8 + d_t8 * t15
        d_t21 = d_t12 * t52 + d_t3 * t56
        d_t22 = d_t21 * t42 + 2 * d_t6 * t57
        d_t23 = d_t22 * t6 + d_t6 * t22
        d_t24 = d_t12 * t51 + d_t6 * t56
        d_t25 = d_lvr * t0 + d_t0 * lvr
        d_t26 = d_t2 - d_t25
        d_t27 = 2 * d_t0 * t58 + d_t26 * t38
        d_t28 = (
            d_lr + d_lvr * t20 + d_lvt * t59 - d_t0 * t40 - d_t17 * t40 + d_t20 * lvr - d_t23 * vr -
            d_vr * t23 + d_vt * t60
        )
        d_t29 = d_ltheta - d_lvt * vr - d_vr * lvt
        d_t30 = 2 * d_lvr * vt - d_lvt * vr - d_vr * lvt + 2 * d_vt * lvr
        d_t31 = (
            d_lvt * t20 + d_t0 * t29 + d_t17 * t30 - d_t18 * t43 + d_t20 * lvt - d_t23 * vt + 2 *
            d_t25 * vt + d_t29 * t0 + d_t30 * t17 - 2 * d_t9 * t61 + d_vt * t62
        )
        d_t32 = d_t24 * t41 + 2 * d_t3 * t63
        d_t33 = -d_t11 * t19 + d_t16 * t8 - d_t19 * t11 + d_t8 * t16
        d_t34 = d_t0 * vt + d_vt * t0
        d_t35 = d_t0 * t1 + d_t1 * t0 + d_t17 * t44 + d_t20 * vr + d_vr * t20 + 2 * d_vt * t64
        d_t36 = -d_t0 * t39 - d_t17 * t39 + d_t20 * vt + d_vr * t59 + d_vt * t65
        rate[16 + j] = d_vr
        rate[32 + j] = d_t34
        rate[48 + j] = d_t35
        rate[64 + j] = d_t36
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = d_t27
        rate[128 + j] = 0
        rate[144 + j] = -d_t28
        rate[160 + j] = -d_t31
        rate[176 + j] = d_t32
        rate[192 + j] = -d_t33
    return t14
