# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double equinoctial_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, inertia
    cdef double inverse_exhaust, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12
    cdef double t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27
    cdef double t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42
    cdef double t43, t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t63
    cdef double t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, d_p, d_f, d_g, d_h, d_k
    cdef double d_lon, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon, d_t0, d_t1, d_t2, d_t3
    cdef double d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14
    cdef double d_t15, d_t16, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29
    cdef double d_t30, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39
    cdef double d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t47, d_t48, d_t49, d_t50
    cdef double d_t51, d_t52
    p = y[0]
    f = y[1]
    g = y[2]
    h = y[3]
    k = y[4]
    lon = y[5]
    spent = y[6]
    lp = y[8]
    lf = y[9]
    lg = y[10]
    lh = y[11]
    lk = y[12]
    llon = y[13]
    lspent = y[14]
    inertia = parameters[INERTIA]
    inverse_exhaust = parameters[INVERSE_EXHAUST]
    t0 = sqrt(p)
    t1 = cos(lon)
    t2 = sin(lon)
    t3 = f * t1 + g * t2 + 1
    t4 = 1 / t3
    t5 = lf * t2 - lg * t1
    t6 = h * t2 - k * t1
    t7 = f * lg - g * lf + llon
    t8 = lh * t1 + lk * t2
    t9 = h * h + k * k + 1
    t10 = t6 * t7 + 0.5 * t8 * t9
    t11 = lf * t1 + lg * t2
    t12 = f * t1 + g * t2 + 2
    t13 = f * lf + g * lg + 2 * lp * p + t11 * t12
    t14 = t10 * t10 + t13 * t13 + t3 * t3 * t5 * t5
    t15 = sqrt(t14)
    t16 = 1 / t0
    t17 = inverse_exhaust * spent
    t18 = exp(-t17)
    t19 = inertia * llon * t16 * t16 * t16 * t18 * t3 * t3 + lspent + t0 * t15 * t4
    t20 = inertia * llon * t16 * t16 * t16 * t3 * t3
    t21 = t18 * t20
    t22 = inertia * llon * t16 * t16 * t18 * t3 * t3
    t23 = t0 * t4
    t24 = 1 / t15
    t25 = t23 * t24
    t26 = t13 * t25
    t27 = t11 * t26
    t28 = t12 * t26
    t29 = t10 * t25
    t30 = t29 * t8
    t31 = t29 * t9
    t32 = t29 * t6
    t33 = t29 * t7
    t34 = t25 * t3 * t3 * t5
    t35 = t0 * t15
    t36 = 2 * inertia * llon * t16 * t16 * t16 * t18 * t3 + t25 * t3 * t5 * t5 - t35 * t4 * t4
    t37 = g * t27 + g * t36 + h * t33 + lf * t34 + lg * t28 + 0.5 * lk * t31
    t38 = f * t27 + f * t36 - k * t33 + lf * t28 - lg * t34 + 0.5 * lh * t31
    t39 = t15 * t4 - 3 * t16 * t16 * t22
    t40 = 2 * lp * t26 + 0.5 * t16 * t39
    t41 = lf * t26 + lg * t32 + t1 * t27 + t1 * t36
    t42 = -lf * t32 + lg * t26 + t2 * t27 + t2 * t36
    t43 = h * t30 + t2 * t33
    t44 = k * t30 - t1 * t33
    t45 = t1 * t37 - t2 * t38
    t46 = inverse_exhaust * t21
    t47 = p * t26
    t48 = f * t26 - g * t32 + t1 * t28 + t2 * t34
    t49 = f * t32 + g * t26 - t1 * t34 + t2 * t28
    t50 = t1 * t31
    t51 = t2 * t31
    t52 = inertia * t16 * t16 * t16 * t18 * t3 * t3 + t32
    rate[0] = 2 * t47
    rate[1] = t48
    rate[2] = t49
    rate[3] = 0.5 * t50
    rate[4] = 0.5 * t51
    rate[5] = t52
    rate[6] = 1
    rate[7] = 0
    rate[8] = -t40
    rate[9] = -t41
    rate[10] = -t42
    rate[11] = -t43
    rate[12] = -t44
    rate[13] = -t45
    rate[14] = t46
    rate[15] = 0
    if not varied:
        return t19
    t53 = t4 * t4
    t54 = t3 * t5 * t5
    t55 = t3 * t3 * t5
    t56 = t16 * t16
    t63 = inertia * t16 * t16 * t18 * t3 * t3
    t64 = inertia * llon * t16 * t18 * t3 * t3
    t65 = inertia * llon * t16 * t16 * t18 * t3
    t66 = t24 * t24
    t67 = t25 * t3 * t5
    t68 = t25 * t3 * t3
    t69 = inertia * t16 * t16 * t16 * t18 * t3
    t70 = 2 * inertia * llon * t16 * t16 * t16 * t18 + t25 * t5 * t5
    t71 = t35 * t4
    t72 = t27 + t36
    t73 = t16 * t22
    for j in range(8):
        d_p = y[16 + j]
        d_f = y[24 + j]
        d_g = y[32 + j]
        d_h = y[40 + j]
        d_k = y[48 + j]
        d_lon = y[56 + j]
        d_lp = y[64 + j]
        d_lf = y[72 + j]
        d_lg = y[80 + j]
        d_lh = y[88 + j]
        d_lk = y[96 + j]
        d_llon = y[104 + j]
        d_t0 = 0.5 * d_p * t16
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t53
        d_t5 = d_lf * t2 - d_lg * t1 - d_t1 * lg + d_t2 * lf
        d_t6 = d_h * t2 - d_k * t1 - d_t1 * k + d_t2 * h
        d_t7 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t8 = d_lh * t1 + d_lk * t2 + d_t1 * lh + d_t2 * lk
        d_t9 = 2 * d_h * h + 2 * d_k * k
        d_t10 = d_t6 * t7 + d_t7 * t6 + 0.5 * d_t8 * t9 + 0.5 * d_t9 * t8
        d_t11 = d_lf * t1 + d_lg * t2 + d_t1 * lf + d_t2 * lg
        d_t12 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t13 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t11 * t12 +
            d_t12 * t11
        )
        d_t14 = 2 * d_t10 * t10 + 2 * d_t13 * t13 + 2 * d_t3 * t54 + 2 * d_t5 * t55
        d_t15 = 0.5 * d_t14 * t24
        d_t16 = -d_t0 * t56
        d_t22 = d_llon * t63 + 2 * d_t16 * t64 + 2 * d_t3 * t65
        d_t23 = d_t0 * t4 + d_t4 * t0
        d_t24 = -d_t15 * t66
        d_t25 = d_t23 * t24 + d_t24 * t23
        d_t26 = d_t13 * t25 + d_t25 * t13
        d_t27 = d_t11 * t26 + d_t26 * t11
        d_t28 = d_t12 * t26 + d_t26 * t12
        d_t29 = d_t10 * t25 + d_t25 * t10
        d_t30 = d_t29 * t8 + d_t8 * t29
        d_t31 = d_t29 * t9 + d_t9 * t29
        d_t32 = d_t29 * t6 + d_t6 * t29
        d_t33 = d_t29 * t7 + d_t7 * t29
        d_t34 = d_t25 * t55 + 2 * d_t3 * t67 + d_t5 * t68
        d_t35 = d_t0 * t15 + d_t15 * t0
        d_t36 = (
            2 * d_llon * t69 + 6 * d_t16 * t65 + d_t25 * t54 + d_t3 * t70 - d_t35 * t53 - 2 * d_t4 *
            t71 + 2 * d_t5 * t67
        )
        d_t37 = (
            d_g * t72 + d_h * t33 + d_lf * t34 + d_lg * t28 + 0.5 * d_lk * t31 + d_t27 * g + d_t28 *
            lg + 0.5 * d_t31 * lk + d_t33 * h + d_t34 * lf + d_t36 * g
        )
        d_t38 = (
            d_f * t72 - d_k * t33 + d_lf * t28 - d_lg * t34 + 0.5 * d_lh * t31 + d_t27 * f + d_t28 *
            lf + 0.5 * d_t31 * lh - d_t33 * k - d_t34 * lg + d_t36 * f
        )
        d_t39 = d_t15 * t4 - 6 * d_t16 * t73 - 3 * d_t22 * t56 + d_t4 * t15
        d_t40 = 2 * d_lp * t26 + 0.5 * d_t16 * t39 + 2 * d_t26 * lp + 0.5 * d_t39 * t16
        d_t41 = (
            d_lf * t26 + d_lg * t32 + d_t1 * t72 + d_t26 * lf + d_t27 * t1 + d_t32 * lg + d_t36 * t1
        )
        d_t42 = (
            -d_lf * t32 + d_lg * t26 + d_t2 * t72 + d_t26 * lg + d_t27 * t2 - d_t32 * lf + d_t36 *
            t2
        )
        d_t43 = d_h * t30 + d_t2 * t33 + d_t30 * h + d_t33 * t2
        d_t44 = d_k * t30 - d_t1 * t33 + d_t30 * k - d_t33 * t1
        d_t45 = d_t1 * t37 - d_t2 * t38 + d_t37 * t1 - d_t38 * t2
        d_t47 = d_p * t26 + d_t26 * p
        d_t48 = (
            d_f * t26 - d_g * t32 + d_t1 * t28 + d_t2 * t34 + d_t26 * f + d_t28 * t1 - d_t32 * g +
            d_t34 * t2
        )
        d_t49 = (
            d_f * t32 + d_g * t26 - d_t1 * t34 + d_t2 * t28 + d_t26 * g + d_t28 * t2 + d_t32 * f -
            d_t34 * t1
        )
        d_t50 = d_t1 * t31 + d_t31 * t1
        d_t51 = d_t2 * t31 + d_t31 * t2
        d_t52 = 3 * d_t16 * t63 + 2 * d_t3 * t69 + d_t32
        rate[16 + j] = 2 * d_t47
        rate[24 + j] = d_t48
        rate[32 + j] = d_t49
        rate[40 + j] = 0.5 * d_t50
        rate[48 + j] = 0.5 * d_t51
        rate[56 + j] = d_t52
        rate[64 + j] = -d_t40
        rate[72 + j] = -d_t41
        rate[80 + j] = -d_t42
        rate[88 + j] = -d_t43
        rate[96 + j] = -d_t44
        rate[104 + j] = -d_t45
    return t19
