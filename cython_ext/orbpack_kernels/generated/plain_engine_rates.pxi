# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double plain_engine_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, thrust
    cdef double inverse_exhaust, sharpness, throttle_smoothing, t0, t1, t2, t3, t4
    cdef double t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20
    cdef double t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35
    cdef double t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49, t50
    cdef double t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65
    cdef double t66, t67, t68, t69, t70, t71, t72, t75, t76, t77, t78, t79, t80, t81, t82
    cdef double t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, d_p, d_f, d_g
    cdef double d_h, d_k, d_lon, d_spent, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon
    cdef double d_lspent, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9
    cdef double d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19
    cdef double d_t20, d_t21, d_t22, d_t23, d_t24, d_t26, d_t27, d_t28, d_t29, d_t30
    cdef double d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40
    cdef double d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48, d_t49, d_t50
    cdef double d_t51, d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60
    cdef double d_t61, d_t62, d_t63, d_t64, d_t65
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
    t25 = t0 * t0 * t0 * t22 * t24 * t4 * t4 * thrust
    t26 = t0 * t0 * t0 * t22 * t4 * t4 * thrust
    t27 = t24 * t26
    t28 = t0 * t0 * t0 * t24 * t4 * t4 * thrust
    t29 = 1 / t21
    t30 = t28 * t29
    t31 = t19 * t30
    t32 = 1 / t18
    t33 = t28 * t32
    t34 = t16 * t33
    t35 = 0.5 * t0 * t31 * t4 + 0.5 * t0 * t34 * t4
    t36 = 1 / t15
    t37 = t35 * t36
    t38 = t13 * t37
    t39 = t11 * t38
    t40 = t12 * t38
    t41 = t10 * t37
    t42 = t41 * t8
    t43 = t41 * t9
    t44 = t41 * t6
    t45 = t41 * t7
    t46 = t3 * t3 * t37 * t5
    t47 = 2 * t0 * t0 * t0 * t22 * t24 * t4 * thrust + 0.5 * t0 * t15 * t31 + 0.5 * t0 * t15 * t34
    t48 = t3 * t37 * t5 * t5 - t4 * t4 * t47
    t49 = g * t39 + g * t48 + h * t45 + lf * t46 + lg * t40 + 0.5 * lk * t43
    t50 = f * t39 + f * t48 - k * t45 + lf * t40 - lg * t46 + 0.5 * lh * t43
    t51 = 3 * t0 * t0 * t22 * t24 * t4 * t4 * thrust + 0.5 * t15 * t31 * t4 + 0.5 * t15 * t34 * t4
    t52 = 1 / t0
    t53 = 2 * lp * t38 + 0.5 * t51 * t52
    t54 = lf * t38 + lg * t44 + t1 * t39 + t1 * t48
    t55 = -lf * t44 + lg * t38 + t2 * t39 + t2 * t48
    t56 = h * t42 + t2 * t45
    t57 = k * t42 - t1 * t45
    t58 = t1 * t49 - t2 * t50
    t59 = inverse_exhaust * t27
    t60 = p * t38
    t61 = f * t38 - g * t44 + t1 * t40 + t2 * t46
    t62 = f * t44 + g * t38 - t1 * t46 + t2 * t40
    t63 = t1 * t43
    t64 = t2 * t43
    t65 = (
        0.5 * lspent * t30 * throttle_smoothing * throttle_smoothing + 0.5 * lspent * t33 *
        throttle_smoothing * throttle_smoothing + 0.5 * sharpness * t31 - 0.5 * sharpness * t34 +
        t28
    )
    rate[0] = 2 * t60
    rate[1] = t61
    rate[2] = t62
    rate[3] = 0.5 * t63
    rate[4] = 0.5 * t64
    rate[5] = t44
    rate[6] = t65
    rate[7] = 0
    rate[8] = -t53
    rate[9] = -t54
    rate[10] = -t55
    rate[11] = -t56
    rate[12] = -t57
    rate[13] = -t58
    rate[14] = -t59
    rate[15] = 0
    if not varied:
        return t25
    t66 = t4 * t4
    t67 = t3 * t5 * t5
    t68 = t3 * t3 * t5
    t69 = t15 * t4
    t70 = t0 * t4
    t71 = t0 * t15
    t72 = lspent * throttle_smoothing * throttle_smoothing
    t75 = t0 * t0 * t22 * t4 * t4 * thrust
    t76 = t0 * t0 * t0 * t4 * t4 * thrust
    t77 = t0 * t0 * t0 * t22 * t4 * thrust
    t78 = t0 * t0 * t24 * t4 * t4 * thrust
    t79 = t0 * t0 * t0 * t24 * t4 * thrust
    t80 = t29 * t29
    t81 = t32 * t32
    t82 = 0.5 * t31 * t4 + 0.5 * t34 * t4
    t83 = 0.5 * t0 * t31 + 0.5 * t0 * t34
    t84 = t36 * t36
    t85 = t3 * t37 * t5
    t86 = t3 * t3 * t37
    t87 = 6 * t0 * t0 * t22 * t24 * t4 * thrust + 0.5 * t15 * t31 + 0.5 * t15 * t34
    t88 = t0 * t0 * t0 * t22 * t24 * thrust
    t89 = t37 * t5 * t5
    t90 = t4 * t47
    t91 = t39 + t48
    t92 = t0 * t22 * t24 * t4 * t4 * thrust
    t93 = t52 * t52
    t94 = (
        0.5 * t30 * throttle_smoothing * throttle_smoothing + 0.5 * t33 * throttle_smoothing *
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
        d_t0 = 0.5 * d_p * t52
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t66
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
        d_t14 = 2 * d_t10 * t10 + 2 * d_t13 * t13 + 2 * d_t3 * t67 + 2 * d_t5 * t68
        d_t15 = 0.5 * d_t14 * t36
        d_t16 = -d_lspent * sharpness + d_t0 * t69 + d_t15 * t70 + d_t4 * t71
        d_t17 = 2 * d_lspent * t72 + 2 * d_t16 * t16
        d_t18 = 0.5 * d_t17 * t32
        d_t19 = d_lspent * sharpness + d_t0 * t69 + d_t15 * t70 + d_t4 * t71
        d_t20 = 2 * d_lspent * t72 + 2 * d_t19 * t19
        d_t21 = 0.5 * d_t20 * t29
        d_t22 = d_lspent + 0.5 * d_t18 + 0.5 * d_t21
        d_t23 = d_spent * inverse_exhaust
        d_t24 = d_t23 * t24
        d_t26 = 3 * d_t0 * t75 + d_t22 * t76 + 2 * d_t4 * t77
        d_t27 = d_t24 * t26 + d_t26 * t24
        d_t28 = 3 * d_t0 * t78 + d_t24 * t76 + 2 * d_t4 * t79
        d_t29 = -d_t21 * t80
        d_t30 = d_t28 * t29 + d_t29 * t28
        d_t31 = d_t19 * t30 + d_t30 * t19
        d_t32 = -d_t18 * t81
        d_t33 = d_t28 * t32 + d_t32 * t28
        d_t34 = d_t16 * t33 + d_t33 * t16
        d_t35 = d_t0 * t82 + 0.5 * d_t31 * t70 + 0.5 * d_t34 * t70 + d_t4 * t83
        d_t36 = -d_t15 * t84
        d_t37 = d_t35 * t36 + d_t36 * t35
        d_t38 = d_t13 * t37 + d_t37 * t13
        d_t39 = d_t11 * t38 + d_t38 * t11
        d_t40 = d_t12 * t38 + d_t38 * t12
        d_t41 = d_t10 * t37 + d_t37 * t10
        d_t42 = d_t41 * t8 + d_t8 * t41
        d_t43 = d_t41 * t9 + d_t9 * t41
        d_t44 = d_t41 * t6 + d_t6 * t41
        d_t45 = d_t41 * t7 + d_t7 * t41
        d_t46 = 2 * d_t3 * t85 + d_t37 * t68 + d_t5 * t86
        d_t47 = (
            d_t0 * t87 + d_t15 * t83 + 2 * d_t22 * t79 + 2 * d_t24 * t77 + 0.5 * d_t31 * t71 + 0.5 *
            d_t34 * t71 + 2 * d_t4 * t88
        )
        d_t48 = d_t3 * t89 + d_t37 * t67 - 2 * d_t4 * t90 - d_t47 * t66 + 2 * d_t5 * t85
        d_t49 = (
            d_g * t91 + d_h * t45 + d_lf * t46 + d_lg * t40 + 0.5 * d_lk * t43 + d_t39 * g + d_t40 *
            lg + 0.5 * d_t43 * lk + d_t45 * h + d_t46 * lf + d_t48 * g
        )
        d_t50 = (
            d_f * t91 - d_k * t45 + d_lf * t40 - d_lg * t46 + 0.5 * d_lh * t43 + d_t39 * f + d_t40 *
            lf + 0.5 * d_t43 * lh - d_t45 * k - d_t46 * lg + d_t48 * f
        )
        d_t51 = (
            6 * d_t0 * t92 + d_t15 * t82 + 3 * d_t22 * t78 + 3 * d_t24 * t75 + 0.5 * d_t31 * t69 +
            0.5 * d_t34 * t69 + d_t4 * t87
        )
        d_t52 = -d_t0 * t93
        d_t53 = 2 * d_lp * t38 + 2 * d_t38 * lp + 0.5 * d_t51 * t52 + 0.5 * d_t52 * t51
        d_t54 = (
            d_lf * t38 + d_lg * t44 + d_t1 * t91 + d_t38 * lf + d_t39 * t1 + d_t44 * lg + d_t48 * t1
        )
        d_t55 = (
            -d_lf * t44 + d_lg * t38 + d_t2 * t91 + d_t38 * lg + d_t39 * t2 - d_t44 * lf + d_t48 *
            t2
        )
        d_t56 = d_h * t42 + d_t2 * t45 + d_t42 * h + d_t45 * t2
        d_t57 = d_k * t42 - d_t1 * t45 + d_t42 * k - d_t45 * t1
        d_t58 = d_t1 * t49 - d_t2 * t50 + d_t49 * t1 - d_t50 * t2
        d_t59 = d_t27 * inverse_exhaust
        d_t60 = d_p * t38 + d_t38 * p
        d_t61 = (
            d_f * t38 - d_g * t44 + d_t1 * t40 + d_t2 * t46 + d_t38 * f + d_t40 * t1 - d_t44 * g +
            d_t46 * t2
        )
        d_t62 = (
            d_f * t44 + d_g * t38 - d_t1 * t46 + d_t2 * t40 + d_t38 * g + d_t40 * t2 + d_t44 * f -
            d_t46 * t1
        )
        d_t63 = d_t1 * t43 + d_t43 * t1
        d_t64 = d_t2 * t43 + d_t43 * t2
        d_t65 = (
            d_lspent * t94 + d_t28 + 0.5 * d_t30 * t72 + 0.5 * d_t31 * sharpness + 0.5 * d_t33 * t72
            - 0.5 * d_t34 * sharpness
        )
        rate[16 + j] = 2 * d_t60
        rate[32 + j] = d_t61
        rate[48 + j] = d_t62
        rate[64 + j] = 0.5 * d_t63
        rate[80 + j] = 0.5 * d_t64
        rate[96 + j] = d_t44
        rate[112 + j] = d_t65
        rate[128 + j] = 0
        rate[144 + j] = -d_t53
        rate[160 + j] = -d_t54
        rate[176 + j] = -d_t55
        rate[192 + j] = -d_t56
        rate[208 + j] = -d_t57
        rate[224 + j] = -d_t58
        rate[240 + j] = -d_t59
        rate[256 + j] = 0
    return t25
