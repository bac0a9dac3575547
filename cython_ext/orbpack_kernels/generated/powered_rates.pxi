# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double powered_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, ltime, thrust
    cdef double inverse_exhaust, sharpness, throttle_smoothing, t0, t1, t2, t3, t4
    cdef double t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20
    cdef double t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35
    cdef double t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49, t50
    cdef double t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65
    cdef double t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t80, t81, t82
    cdef double t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97
    cdef double d_p, d_f, d_g, d_h, d_k, d_lon, d_spent, d_lp, d_lf, d_lg, d_lh, d_lk
    cdef double d_llon, d_lspent, d_ltime, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6
    cdef double d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16
    cdef double d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t27
    cdef double d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37
    cdef double d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47
    cdef double d_t48, d_t49, d_t50, d_t51, d_t52, d_t53, d_t54, d_t55, d_t56, d_t57
    cdef double d_t58, d_t59, d_t60, d_t61, d_t62, d_t63, d_t64, d_t65, d_t66, d_t67
    cdef double d_t68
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
    ltime = y[15]
    thrust = parameters[AT_THRUST]
    inverse_exhaust = parameters[AT_INVERSE_EXHAUST]
    sharpness = parameters[AT_SHARPNESS]
    throttle_smoothing = parameters[AT_THROTTLE_SMOOTHING]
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
    t16 = -lspent * sharpness + t0 * t15 * t4
    t17 = lspent * lspent * throttle_smoothing * throttle_smoothing + t16 * t16
    t18 = sqrt(t17)
    t19 = lspent * sharpness + t0 * t15 * t4
    t20 = lspent * lspent * throttle_smoothing * throttle_smoothing + t19 * t19
    t21 = sqrt(t20)
    t22 = lspent + 0.5 * t18 + 0.5 * t21
    t23 = inverse_exhaust * spent
    t24 = exp(t23)
    t25 = ltime + t22 * t24 * thrust
    t26 = llon + t0 * t0 * t0 * t25 * t4 * t4
    t27 = t0 * t0 * t0 * t4 * t4
    t28 = t22 * t27 * thrust
    t29 = t24 * t28
    t30 = t24 * t27 * thrust
    t31 = 1 / t21
    t32 = t30 * t31
    t33 = t19 * t32
    t34 = 1 / t18
    t35 = t30 * t34
    t36 = t16 * t35
    t37 = 0.5 * t0 * t33 * t4 + 0.5 * t0 * t36 * t4
    t38 = 1 / t15
    t39 = t37 * t38
    t40 = t13 * t39
    t41 = t11 * t40
    t42 = t12 * t40
    t43 = t10 * t39
    t44 = t43 * t8
    t45 = t43 * t9
    t46 = t43 * t6
    t47 = t43 * t7
    t48 = t3 * t3 * t39 * t5
    t49 = 2 * t0 * t0 * t0 * t25 * t4 + 0.5 * t0 * t15 * t33 + 0.5 * t0 * t15 * t36
    t50 = t3 * t39 * t5 * t5 - t4 * t4 * t49
    t51 = g * t41 + g * t50 + h * t47 + lf * t48 + lg * t42 + 0.5 * lk * t45
    t52 = f * t41 + f * t50 - k * t47 + lf * t42 - lg * t48 + 0.5 * lh * t45
    t53 = 3 * t0 * t0 * t25 * t4 * t4 + 0.5 * t15 * t33 * t4 + 0.5 * t15 * t36 * t4
    t54 = 1 / t0
    t55 = 2 * lp * t40 + 0.5 * t53 * t54
    t56 = lf * t40 + lg * t46 + t1 * t41 + t1 * t50
    t57 = -lf * t46 + lg * t40 + t2 * t41 + t2 * t50
    t58 = h * t44 + t2 * t47
    t59 = k * t44 - t1 * t47
    t60 = t1 * t51 - t2 * t52
    t61 = inverse_exhaust * t29
    t62 = p * t40
    t63 = f * t40 - g * t46 + t1 * t42 + t2 * t48
    t64 = f * t46 + g * t40 - t1 * t48 + t2 * t42
    t65 = t1 * t45
    t66 = t2 * t45
    t67 = t46 + 1
    t68 = (
        0.5 * lspent * t32 * throttle_smoothing * throttle_smoothing + 0.5 * lspent * t35 *
        throttle_smoothing * throttle_smoothing + 0.5 * sharpness * t33 - 0.5 * sharpness * t36 +
        t30
    )
    rate[0] = 2 * t62
    rate[1] = t63
    rate[2] = t64
    rate[3] = 0.5 * t65
    rate[4] = 0.5 * t66
    rate[5] = t67
    rate[6] = t68
    rate[7] = t27
    rate[8] = -t55
    rate[9] = -t56
    rate[10] = -t57
    rate[11] = -t58
    rate[12] = -t59
    rate[13] = -t60
    rate[14] = -t61
    rate[15] = 0
    if not varied:
        return t26
    t69 = t4 * t4
    t70 = t3 * t5 * t5
    t71 = t3 * t3 * t5
    t72 = t15 * t4
    t73 = t0 * t4
    t74 = t0 * t15
    t75 = lspent * throttle_smoothing * throttle_smoothing
    t76 = t24 * thrust
    t77 = t22 * thrust
    t80 = t0 * t0 * t4 * t4
    t81 = t0 * t0 * t0 * t4
    t82 = t27 * thrust
    t83 = t31 * t31
    t84 = t34 * t34
    t85 = 0.5 * t33 * t4 + 0.5 * t36 * t4
    t86 = 0.5 * t0 * t33 + 0.5 * t0 * t36
    t87 = t38 * t38
    t88 = t3 * t39 * t5
    t89 = t3 * t3 * t39
    t90 = 6 * t0 * t0 * t25 * t4 + 0.5 * t15 * t33 + 0.5 * t15 * t36
    t91 = t0 * t0 * t0 * t25
    t92 = t39 * t5 * t5
    t93 = t4 * t49
    t94 = t41 + t50
    t95 = t0 * t25 * t4 * t4
    t96 = t54 * t54
    t97 = (
        0.5 * t32 * throttle_smoothing * throttle_smoothing + 0.5 * t35 * throttle_smoothing *
        throttle_smoothing
    )
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_h = y[64 + j]
        d_k = y[80 + j]
        d_lon = y[96 + j]
        d_spent = y[112 + j]
        d_lp = y[144 + j]
        d_lf = y[160 + j]
        d_lg = y[176 + j]
        d_lh = y[192 + j]
        d_lk = y[208 + j]
        d_llon = y[224 + j]
        d_lspent = y[240 + j]
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t54
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t69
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
        d_t14 = 2 * d_t10 * t10 + 2 * d_t13 * t13 + 2 * d_t3 * t70 + 2 * d_t5 * t71
        d_t15 = 0.5 * d_t14 * t38
        d_t16 = -d_lspent * sharpness + d_t0 * t72 + d_t15 * t73 + d_t4 * t74
        d_t17 = 2 * d_lspent * t75 + 2 * d_t16 * t16
        d_t18 = 0.5 * d_t17 * t34
        d_t19 = d_lspent * sharpness + d_t0 * t72 + d_t15 * t73 + d_t4 * t74
        d_t20 = 2 * d_lspent * t75 + 2 * d_t19 * t19
        d_t21 = 0.5 * d_t20 * t31
        d_t22 = d_lspent + 0.5 * d_t18 + 0.5 * d_t21
        d_t23 = d_spent * inverse_exhaust
        d_t24 = d_t23 * t24
        d_t25 = d_ltime + d_t22 * t76 + d_t24 * t77
        d_t27 = 3 * d_t0 * t80 + 2 * d_t4 * t81
        d_t28 = d_t22 * t82 + d_t27 * t77
        d_t29 = d_t24 * t28 + d_t28 * t24
        d_t30 = d_t24 * t82 + d_t27 * t76
        d_t31 = -d_t21 * t83
        d_t32 = d_t30 * t31 + d_t31 * t30
        d_t33 = d_t19 * t32 + d_t32 * t19
        d_t34 = -d_t18 * t84
        d_t35 = d_t30 * t34 + d_t34 * t30
        d_t36 = d_t16 * t35 + d_t35 * t16
        d_t37 = d_t0 * t85 + 0.5 * d_t33 * t73 + 0.5 * d_t36 * t73 + d_t4 * t86
        d_t38 = -d_t15 * t87
        d_t39 = d_t37 * t38 + d_t38 * t37
        d_t40 = d_t13 * t39 + d_t39 * t13
        d_t41 = d_t11 * t40 + d_t40 * t11
        d_t42 = d_t12 * t40 + d_t40 * t12
        d_t43 = d_t10 * t39 + d_t39 * t10
        d_t44 = d_t43 * t8 + d_t8 * t43
        d_t45 = d_t43 * t9 + d_t9 * t43
        d_t46 = d_t43 * t6 + d_t6 * t43
        d_t47 = d_t43 * t7 + d_t7 * t43
        d_t48 = 2 * d_t3 * t88 + d_t39 * t71 + d_t5 * t89
        d_t49 = (
            d_t0 * t90 + d_t15 * t86 + 2 * d_t25 * t81 + 0.5 * d_t33 * t74 + 0.5 * d_t36 * t74 + 2 *
            d_t4 * t91
        )
        d_t50 = d_t3 * t92 + d_t39 * t70 - 2 * d_t4 * t93 - d_t49 * t69 + 2 * d_t5 * t88
        d_t51 = (
            d_g * t94 + d_h * t47 + d_lf * t48 + d_lg * t42 + 0.5 * d_lk * t45 + d_t41 * g + d_t42 *
            lg + 0.5 * d_t45 * lk + d_t47 * h + d_t48 * lf + d_t50 * g
        )
        d_t52 = (
            d_f * t94 - d_k * t47 + d_lf * t42 - d_lg * t48 + 0.5 * d_lh * t45 + d_t41 * f + d_t42 *
            lf + 0.5 * d_t45 * lh - d_t47 * k - d_t48 * lg + d_t50 * f
        )
        d_t53 = (
            6 * d_t0 * t95 + d_t15 * t85 + 3 * d_t25 * t80 + 0.5 * d_t33 * t72 + 0.5 * d_t36 * t72 +
            d_t4 * t90
        )
        d_t54 = -d_t0 * t96
        d_t55 = 2 * d_lp * t40 + 2 * d_t40 * lp + 0.5 * d_t53 * t54 + 0.5 * d_t54 * t53
        d_t56 = (
            d_lf * t40 + d_lg * t46 + d_t1 * t94 + d_t40 * lf + d_t41 * t1 + d_t46 * lg + d_t50 * t1
        )
        d_t57 = (
            -d_lf * t46 + d_lg * t40 + d_t2 * t94 + d_t40 * lg + d_t41 * t2 - d_t46 * lf + d_t50 *
            t2
        )
        d_t58 = d_h * t44 + d_t2 * t47 + d_t44 * h + d_t47 * t2
        d_t59 = d_k * t44 - d_t1 * t47 + d_t44 * k - d_t47 * t1
        d_t60 = d_t1 * t51 - d_t2 * t52 + d_t51 * t1 - d_t52 * t2
        d_t61 = d_t29 * inverse_exhaust
        d_t62 = d_p * t40 + d_t40 * p
        d_t63 = (
            d_f * t40 - d_g * t46 + d_t1 * t42 + d_t2 * t48 + d_t40 * f + d_t42 * t1 - d_t46 * g +
            d_t48 * t2
        )
        d_t64 = (
            d_f * t46 + d_g * t40 - d_t1 * t48 + d_t2 * t42 + d_t40 * g + d_t42 * t2 + d_t46 * f -
            d_t48 * t1
        )
        d_t65 = d_t1 * t45 + d_t45 * t1
        d_t66 = d_t2 * t45 + d_t45 * t2
        d_t67 = d_t46
        d_t68 = (
            d_lspent * t97 + d_t30 + 0.5 * d_t32 * t75 + 0.5 * d_t33 * sharpness + 0.5 * d_t35 * t75
            - 0.5 * d_t36 * sharpness
        )
        rate[16 + j] = 2 * d_t62
        rate[32 + j] = d_t63
        rate[48 + j] = d_t64
        rate[64 + j] = 0.5 * d_t65
        rate[80 + j] = 0.5 * d_t66
        rate[96 + j] = d_t67
        rate[112 + j] = d_t68
        rate[128 + j] = d_t27
        rate[144 + j] = -d_t55
        rate[160 + j] = -d_t56
        rate[176 + j] = -d_t57
        rate[192 + j] = -d_t58
        rate[208 + j] = -d_t59
        rate[224 + j] = -d_t60
        rate[240 + j] = -d_t61
        rate[256 + j] = 0
    return t26
