# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double lift(
    const double* parameters, input_row y, output_row z, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, time, lp, lf, lg, lh, lk, llon, lspent
    cdef double inverse_exhaust, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12
    cdef double t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27
    cdef double t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42
    cdef double t43, t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57
    cdef double t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72
    cdef double t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87
    cdef double t88, t89, t90, t91, t92, d_p, d_f, d_g, d_h, d_k, d_lon, d_spent, d_time
    cdef double d_lp, d_lf, d_lg, d_lh, d_lk, d_llon, d_lspent, d_t0, d_t1, d_t2, d_t3
    cdef double d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14
    cdef double d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24
    cdef double d_t25, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34
    cdef double d_t35, d_t36, d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43
    p = y[0]
    f = y[1]
    g = y[2]
    h = y[3]
    k = y[4]
    lon = y[5]
    spent = y[6]
    time = y[7]
    lp = y[8]
    lf = y[9]
    lg = y[10]
    lh = y[11]
    lk = y[12]
    llon = y[13]
    lspent = y[14]
    inverse_exhaust = parameters[AT_INVERSE_EXHAUST]
    t0 = h * h - k * k + 1
    t1 = h * h + k * k + 1
    t2 = 1 / t1
    t3 = cos(lon)
    t4 = sin(lon)
    t5 = 2 * h * k * t2 * t4 + t0 * t2 * t3
    t6 = f * t3 + g * t4 + 1
    t7 = 1 / t6
    t8 = p * t5 * t7
    t9 = -h * h + k * k + 1
    t10 = 2 * h * k * t2 * t3 + t2 * t4 * t9
    t11 = p * t10 * t7
    t12 = 2 * h * t2 * t4 - 2 * k * t2 * t3
    t13 = p * t12 * t7
    t14 = sqrt(p)
    t15 = 1 / t14
    t16 = f * t4 - g * t3
    t17 = 2 * h * k * t2 * t3 - t0 * t2 * t4
    t18 = t16 * t5 + t17 * t6
    t19 = t15 * t18
    t20 = -2 * h * k * t2 * t4 + t2 * t3 * t9
    t21 = t10 * t16 + t20 * t6
    t22 = t15 * t21
    t23 = 2 * h * t2 * t3 + 2 * k * t2 * t4
    t24 = t12 * t16 + t23 * t6
    t25 = t15 * t24
    t26 = inverse_exhaust * spent
    t27 = exp(-t26)
    t28 = lf * t3 + lg * t4
    t29 = f * t3 + g * t4 + 2
    t30 = f * lf + g * lg + 2 * lp * p + t28 * t29
    t31 = h * t4 - k * t3
    t32 = f * lg - g * lf + llon
    t33 = lh * t3 + lk * t4
    t34 = 0.5 * t1 * t33 + t31 * t32
    t35 = lf * t4 - lg * t3
    t36 = 2 * k * t2 * t34 + t17 * t30 + t35 * t5 * t6
    t37 = p * p * t36 * t7 * t7 * t7
    t38 = -2 * h * t2 * t34 + t10 * t35 * t6 + t20 * t30
    t39 = p * p * t38 * t7 * t7 * t7
    t40 = -h * h - k * k + 1
    t41 = t12 * t35 * t6 + t2 * t34 * t40 + t23 * t30
    t42 = p * p * t41 * t7 * t7 * t7
    t43 = lspent * t14 * t14 * t14 * t7 * t7
    z[0] = time
    z[1] = t8
    z[2] = t11
    z[3] = t13
    z[4] = t19
    z[5] = t22
    z[6] = t25
    z[7] = t27
    z[8] = t37
    z[9] = t39
    z[10] = t42
    z[11] = t43
    if not varied:
        return 0
    t44 = t2 * t2
    t45 = k * t2 * t4
    t46 = h * t2 * t4
    t47 = t2 * t3
    t48 = 2 * h * k * t4 + t0 * t3
    t49 = t0 * t2
    t50 = h * k * t2
    t51 = t7 * t7
    t52 = t5 * t7
    t53 = p * t7
    t54 = p * t5
    t55 = k * t2 * t3
    t56 = h * t2 * t3
    t57 = 2 * h * k * t3 + t4 * t9
    t58 = t2 * t9
    t59 = t2 * t4
    t60 = t10 * t7
    t61 = p * t10
    t62 = 2 * h * t4 - 2 * k * t3
    t63 = k * t2
    t64 = h * t2
    t65 = t12 * t7
    t66 = p * t12
    t67 = t15 * t15
    t68 = 2 * h * k * t3 - t0 * t4
    t69 = -2 * h * k * t4 + t3 * t9
    t70 = 2 * h * t3 + 2 * k * t4
    t71 = t2 * t34
    t72 = k * t34
    t73 = t5 * t6
    t74 = t35 * t6
    t75 = t35 * t5
    t76 = p * t36 * t7 * t7 * t7
    t77 = p * p * t7 * t7 * t7
    t78 = p * p * t36 * t7 * t7
    t79 = h * t34
    t80 = t10 * t6
    t81 = t10 * t35
    t82 = p * t38 * t7 * t7 * t7
    t83 = p * p * t38 * t7 * t7
    t84 = t34 * t40
    t85 = t2 * t40
    t86 = t12 * t6
    t87 = t12 * t35
    t88 = p * t41 * t7 * t7 * t7
    t89 = p * p * t41 * t7 * t7
    t90 = t14 * t14 * t14 * t7 * t7
    t91 = lspent * t14 * t14 * t7 * t7
    t92 = lspent * t14 * t14 * t14 * t7
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_h = y[64 + j]
        d_k = y[80 + j]
        d_lon = y[96 + j]
        d_spent = y[112 + j]
        d_time = y[128 + j]
        d_lp = y[144 + j]
        d_lf = y[160 + j]
        d_lg = y[176 + j]
        d_lh = y[192 + j]
        d_lk = y[208 + j]
        d_llon = y[224 + j]
        d_lspent = y[240 + j]
        d_t0 = 2 * d_h * h - 2 * d_k * k
        d_t1 = 2 * d_h * h + 2 * d_k * k
        d_t2 = -d_t1 * t44
        d_t3 = -d_lon * t4
        d_t4 = d_lon * t3
        d_t5 = 2 * d_h * t45 + 2 * d_k * t46 + d_t0 * t47 + d_t2 * t48 + d_t3 * t49 + 2 * d_t4 * t50
        d_t6 = d_f * t3 + d_g * t4 + d_t3 * f + d_t4 * g
        d_t7 = -d_t6 * t51
        d_t8 = d_p * t52 + d_t5 * t53 + d_t7 * t54
        d_t9 = -2 * d_h * h + 2 * d_k * k
        d_t10 = (
            2 * d_h * t55 + 2 * d_k * t56 + d_t2 * t57 + 2 * d_t3 * t50 + d_t4 * t58 + d_t9 * t59
        )
        d_t11 = d_p * t60 + d_t10 * t53 + d_t7 * t61
        d_t12 = 2 * d_h * t59 - 2 * d_k * t47 + d_t2 * t62 - 2 * d_t3 * t63 + 2 * d_t4 * t64
        d_t13 = d_p * t65 + d_t12 * t53 + d_t7 * t66
        d_t14 = 0.5 * d_p * t15
        d_t15 = -d_t14 * t67
        d_t16 = d_f * t4 - d_g * t3 - d_t3 * g + d_t4 * f
        d_t17 = (
            2 * d_h * t55 + 2 * d_k * t56 - d_t0 * t59 + d_t2 * t68 + 2 * d_t3 * t50 - d_t4 * t49
        )
        d_t18 = d_t16 * t5 + d_t17 * t6 + d_t5 * t16 + d_t6 * t17
        d_t19 = d_t15 * t18 + d_t18 * t15
        d_t20 = (
            -2 * d_h * t45 - 2 * d_k * t46 + d_t2 * t69 + d_t3 * t58 - 2 * d_t4 * t50 + d_t9 * t47
        )
        d_t21 = d_t10 * t16 + d_t16 * t10 + d_t20 * t6 + d_t6 * t20
        d_t22 = d_t15 * t21 + d_t21 * t15
        d_t23 = 2 * d_h * t47 + 2 * d_k * t59 + d_t2 * t70 + 2 * d_t3 * t64 + 2 * d_t4 * t63
        d_t24 = d_t12 * t16 + d_t16 * t12 + d_t23 * t6 + d_t6 * t23
        d_t25 = d_t15 * t24 + d_t24 * t15
        d_t26 = d_spent * inverse_exhaust
        d_t27 = -d_t26 * t27
        d_t28 = d_lf * t3 + d_lg * t4 + d_t3 * lf + d_t4 * lg
        d_t29 = d_f * t3 + d_g * t4 + d_t3 * f + d_t4 * g
        d_t30 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t28 * t29 +
            d_t29 * t28
        )
        d_t31 = d_h * t4 - d_k * t3 - d_t3 * k + d_t4 * h
        d_t32 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t33 = d_lh * t3 + d_lk * t4 + d_t3 * lh + d_t4 * lk
        d_t34 = 0.5 * d_t1 * t33 + d_t31 * t32 + d_t32 * t31 + 0.5 * d_t33 * t1
        d_t35 = d_lf * t4 - d_lg * t3 - d_t3 * lg + d_t4 * lf
        d_t36 = (
            2 * d_k * t71 + d_t17 * t30 + 2 * d_t2 * t72 + d_t30 * t17 + 2 * d_t34 * t63 + d_t35 *
            t73 + d_t5 * t74 + d_t6 * t75
        )
        d_t37 = 2 * d_p * t76 + d_t36 * t77 + 3 * d_t7 * t78
        d_t38 = (
            -2 * d_h * t71 + d_t10 * t74 - 2 * d_t2 * t79 + d_t20 * t30 + d_t30 * t20 - 2 * d_t34 *
            t64 + d_t35 * t80 + d_t6 * t81
        )
        d_t39 = 2 * d_p * t82 + d_t38 * t77 + 3 * d_t7 * t83
        d_t40 = -2 * d_h * h - 2 * d_k * k
        d_t41 = (
            d_t12 * t74 + d_t2 * t84 + d_t23 * t30 + d_t30 * t23 + d_t34 * t85 + d_t35 * t86 + d_t40
            * t71 + d_t6 * t87
        )
        d_t42 = 2 * d_p * t88 + d_t41 * t77 + 3 * d_t7 * t89
        d_t43 = d_lspent * t90 + 3 * d_t14 * t91 + 2 * d_t7 * t92
        z[16 + j] = d_time
        z[32 + j] = d_t8
        z[48 + j] = d_t11
        z[64 + j] = d_t13
        z[80 + j] = d_t19
        z[96 + j] = d_t22
        z[112 + j] = d_t25
        z[128 + j] = d_t27
        z[144 + j] = d_t37
        z[160 + j] = d_t39
        z[176 + j] = d_t42
        z[192 + j] = d_t43
    return 0


cdef vectorised_double chain_rule(
    const double* parameters, input_row y, input_row slopes, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, ltime, slope0
    cdef double slope1, slope2, slope3, slope4, slope5, slope6, slope7, slope8
    cdef double slope9, slope10, slope11, inverse_exhaust, t0, t1, t2, t3, t4, t5, t6
    cdef double t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22
    cdef double t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t35, t36, t37, t38
    cdef double t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49, t50, t51, t52, t53
    cdef double t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68
    cdef double t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83
    cdef double t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98
    cdef double t99, t100, t101, t102, t103, t104, t105, t106, t107, t108, t109, t110
    cdef double t111, t112, t113, t114, t115, t131, t132, t133, t134, t135, t136, t137
    cdef double t138, t139, t140, t141, t142, t143, t144, t145, t146, t147, t148, t149
    cdef double t150, t151, t152, t153, t154, t155, t156, t157, t158, t159, t160, t161
    cdef double t162, t163, t164, t165, t166, t167, t168, t169, t170, t171, t172, t173
    cdef double t174, t175, t176, t177, t178, t179, t180, t181, t182, t183, t184, t185
    cdef double t186, t187, t188, t189, t190, t191, t192, t193, t194, t195, t196, t197
    cdef double t198, t199, t200, t201, t202, t203, t204, t205, t206, t207, d_p, d_f
    cdef double d_g, d_h, d_k, d_lon, d_spent, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon
    cdef double d_lspent, d_ltime, d_slope0, d_slope1, d_slope2, d_slope3
    cdef double d_slope4, d_slope5, d_slope6, d_slope7, d_slope8, d_slope9
    cdef double d_slope10, d_slope11, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7
    cdef double d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17
    cdef double d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27
    cdef double d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t35, d_t36, d_t37, d_t38
    cdef double d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48
    cdef double d_t49, d_t50, d_t51, d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58
    cdef double d_t59, d_t60, d_t61, d_t62, d_t63, d_t64, d_t65, d_t66, d_t67, d_t68
    cdef double d_t69, d_t70, d_t71, d_t72, d_t73, d_t74, d_t75, d_t76, d_t77, d_t78
    cdef double d_t79, d_t80, d_t81, d_t82, d_t83, d_t84, d_t85, d_t86, d_t87, d_t88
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
    slope0 = slopes[0]
    slope1 = slopes[1]
    slope2 = slopes[2]
    slope3 = slopes[3]
    slope4 = slopes[4]
    slope5 = slopes[5]
    slope6 = slopes[6]
    slope7 = slopes[7]
    slope8 = slopes[8]
    slope9 = slopes[9]
    slope10 = slopes[10]
    slope11 = slopes[11]
    inverse_exhaust = parameters[AT_INVERSE_EXHAUST]
    t0 = inverse_exhaust * spent
    t1 = exp(-t0)
    t2 = sqrt(p)
    t3 = cos(lon)
    t4 = sin(lon)
    t5 = f * t3 + g * t4 + 1
    t6 = 1 / t5
    t7 = 1 / t2
    t8 = f * t4 - g * t3
    t9 = h * h - k * k + 1
    t10 = h * h + k * k + 1
    t11 = 1 / t10
    t12 = 2 * h * k * t11 * t4 + t11 * t3 * t9
    t13 = 2 * h * k * t11 * t3 - t11 * t4 * t9
    t14 = t12 * t8 + t13 * t5
    t15 = -h * h + k * k + 1
    t16 = 2 * h * k * t11 * t3 + t11 * t15 * t4
    t17 = -2 * h * k * t11 * t4 + t11 * t15 * t3
    t18 = t16 * t8 + t17 * t5
    t19 = 2 * h * t11 * t4 - 2 * k * t11 * t3
    t20 = 2 * h * t11 * t3 + 2 * k * t11 * t4
    t21 = t19 * t8 + t20 * t5
    t22 = lf * t3 + lg * t4
    t23 = f * t3 + g * t4 + 2
    t24 = f * lf + g * lg + 2 * lp * p + t22 * t23
    t25 = lf * t4 - lg * t3
    t26 = h * t4 - k * t3
    t27 = f * lg - g * lf + llon
    t28 = lh * t3 + lk * t4
    t29 = 0.5 * t10 * t28 + t26 * t27
    t30 = -h * h - k * k + 1
    t31 = t11 * t29 * t30 + t19 * t25 * t5 + t20 * t24
    t32 = 2 * k * t11 * t29 + t12 * t25 * t5 + t13 * t24
    t33 = -2 * h * t11 * t29 + t16 * t25 * t5 + t17 * t24
    t35 = p * p * slope9 * t6 * t6 * t6
    t36 = p * p * slope8 * t6 * t6 * t6
    t37 = p * p * slope10 * t6 * t6 * t6
    t38 = t11 * t29 * t37
    t39 = -2 * h * t11 * t35 + 2 * k * t11 * t36 + t11 * t30 * t37
    t40 = t10 * t39
    t41 = t26 * t39
    t42 = t27 * t39
    t43 = t12 * t36 * t5 + t16 * t35 * t5 + t19 * t37 * t5
    t44 = t13 * t36 + t17 * t35 + t20 * t37
    t45 = t22 * t44
    t46 = t23 * t44
    t47 = slope6 * t7
    t48 = t24 * t37 + t47 * t5
    t49 = p * slope3 * t6 + t25 * t37 * t5 + t47 * t8
    t50 = slope5 * t7
    t51 = t24 * t35 + t5 * t50
    t52 = p * slope2 * t6 + t25 * t35 * t5 + t50 * t8
    t53 = t11 * t3 * t51 + t11 * t4 * t52
    t54 = slope4 * t7
    t55 = t24 * t36 + t5 * t54
    t56 = p * slope1 * t6 + t25 * t36 * t5 + t54 * t8
    t57 = 2 * h * t3 + 2 * k * t4
    t58 = 2 * h * t4 - 2 * k * t3
    t59 = -2 * h * k * t4 + t15 * t3
    t60 = 2 * h * k * t3 + t15 * t4
    t61 = 2 * h * k * t3 - t4 * t9
    t62 = 2 * h * k * t4 + t3 * t9
    t63 = (
        -2 * h * t29 * t35 + 2 * k * t29 * t36 + t29 * t30 * t37 + t48 * t57 + t49 * t58 + t51 * t59
        + t52 * t60 + t55 * t61 + t56 * t62
    )
    t64 = -t11 * t11 * t63 + 0.5 * t28 * t39
    t65 = t11 * t3 * t56 - t11 * t4 * t55
    t66 = t12 * t54 + t16 * t50 + t19 * t47
    t67 = slope4 * t14 + slope5 * t18 + slope6 * t21
    t68 = (
        2 * lspent * slope11 * t2 * t2 * t2 * t6 + 2 * ltime * t2 * t2 * t2 * t6 + 3 * p * p *
        slope10 * t31 * t6 * t6 + 3 * p * p * slope8 * t32 * t6 * t6 + 3 * p * p * slope9 * t33 * t6
        * t6 + p * slope1 * t12 + p * slope2 * t16 + p * slope3 * t19
    )
    t69 = (
        t12 * t25 * t36 + t13 * t54 + t16 * t25 * t35 + t17 * t50 + t19 * t25 * t37 + t20 * t47 - t6
        * t6 * t68
    )
    t70 = (
        f * t66 + g * t45 + g * t69 - 2 * h * k * t11 * t51 + 2 * h * k * t11 * t56 + 2 * h * t11 *
        t49 + h * t42 + 2 * k * t11 * t48 + lf * t43 + lg * t46 + 0.5 * lk * t40 + t11 * t15 * t52 -
        t11 * t55 * t9
    )
    t71 = (
        f * t45 + f * t69 - g * t66 + 2 * h * k * t11 * t52 + 2 * h * k * t11 * t55 + 2 * h * t11 *
        t48 - 2 * k * t11 * t49 - k * t42 + lf * t46 - lg * t43 + 0.5 * lh * t40 + t11 * t15 * t51 +
        t11 * t56 * t9
    )
    t72 = 3 * lspent * slope11 * t2 * t2 * t6 * t6 + 3 * ltime * t2 * t2 * t6 * t6 - t67 * t7 * t7
    t73 = slope7 * t1
    t74 = (
        2 * lp * t44 + 2 * p * slope10 * t31 * t6 * t6 * t6 + 2 * p * slope8 * t32 * t6 * t6 * t6 +
        2 * p * slope9 * t33 * t6 * t6 * t6 + slope1 * t12 * t6 + slope2 * t16 * t6 + slope3 * t19 *
        t6 + 0.5 * t7 * t72
    )
    t75 = lf * t44 + lg * t41 + t3 * t45 + t3 * t69 + t4 * t66
    t76 = -lf * t41 + lg * t44 - t3 * t66 + t4 * t45 + t4 * t69
    t77 = (
        -2 * h * t38 - 2 * h * t53 + 2 * h * t64 + 2 * h * t65 + 2 * k * t11 * t3 * t52 + 2 * k *
        t11 * t3 * t55 - 2 * k * t11 * t4 * t51 + 2 * k * t11 * t4 * t56 - 2 * t11 * t29 * t35 + 2 *
        t11 * t3 * t48 + 2 * t11 * t4 * t49 + t4 * t42
    )
    t78 = (
        2 * h * t11 * t3 * t52 + 2 * h * t11 * t3 * t55 - 2 * h * t11 * t4 * t51 + 2 * h * t11 * t4
        * t56 - 2 * k * t38 + 2 * k * t53 + 2 * k * t64 - 2 * k * t65 + 2 * t11 * t29 * t36 - 2 *
        t11 * t3 * t49 + 2 * t11 * t4 * t48 - t3 * t42
    )
    t79 = t3 * t70 - t4 * t71
    t80 = inverse_exhaust * t73
    t81 = p * t44
    t82 = f * t44 - g * t41 + t3 * t46 + t4 * t43
    t83 = f * t41 + g * t44 - t3 * t43 + t4 * t46
    t84 = t3 * t40
    t85 = t4 * t40
    t86 = t41 + 1
    t87 = slope11 * t2 * t2 * t2 * t6 * t6
    t88 = t2 * t2 * t2 * t6 * t6
    t89 = (
        llon + lspent * slope11 * t2 * t2 * t2 * t6 * t6 + ltime * t2 * t2 * t2 * t6 * t6 + p * p *
        slope10 * t31 * t6 * t6 * t6 + p * p * slope8 * t32 * t6 * t6 * t6 + p * p * slope9 * t33 *
        t6 * t6 * t6
    )
    rate[0] = 2 * t81
    rate[1] = t82
    rate[2] = t83
    rate[3] = 0.5 * t84
    rate[4] = 0.5 * t85
    rate[5] = t86
    rate[6] = t87
    rate[7] = t88
    rate[8] = -t74
    rate[9] = -t75
    rate[10] = -t76
    rate[11] = -t77
    rate[12] = -t78
    rate[13] = -t79
    rate[14] = t80
    rate[15] = -slope0
    if not varied:
        return t89
    t90 = t6 * t6
    t91 = t7 * t7
    t92 = t11 * t11
    t93 = k * t11 * t4
    t94 = h * t11 * t4
    t95 = t11 * t9
    t96 = h * k * t11
    t97 = t11 * t3
    t98 = k * t11 * t3
    t99 = h * t11 * t3
    t100 = t11 * t4
    t101 = t11 * t15
    t102 = k * t11
    t103 = h * t11
    t104 = t29 * t30
    t105 = t25 * t5
    t106 = t19 * t5
    t107 = t11 * t30
    t108 = t11 * t29
    t109 = t19 * t25
    t110 = k * t29
    t111 = t12 * t5
    t112 = t12 * t25
    t113 = h * t29
    t114 = t16 * t5
    t115 = t16 * t25
    t131 = p * slope9 * t6 * t6 * t6
    t132 = p * p * t6 * t6 * t6
    t133 = p * p * slope9 * t6 * t6
    t134 = p * slope8 * t6 * t6 * t6
    t135 = p * p * slope8 * t6 * t6
    t136 = p * slope10 * t6 * t6 * t6
    t137 = p * p * slope10 * t6 * t6
    t138 = t29 * t37
    t139 = t11 * t37
    t140 = t11 * t35
    t141 = t11 * t36
    t142 = -2 * h * t35 + 2 * k * t36 + t30 * t37
    t143 = t36 * t5
    t144 = t35 * t5
    t145 = t37 * t5
    t146 = t12 * t36 + t16 * t35 + t19 * t37
    t147 = slope3 * t6
    t148 = p * t6
    t149 = t25 * t37
    t150 = p * slope3
    t151 = slope2 * t6
    t152 = t25 * t35
    t153 = p * slope2
    t154 = t3 * t51 + t4 * t52
    t155 = t11 * t51
    t156 = t11 * t52
    t157 = slope1 * t6
    t158 = t25 * t36
    t159 = p * slope1
    t160 = k * t4
    t161 = h * t4
    t162 = h * k
    t163 = k * t3
    t164 = h * t3
    t165 = t29 * t35
    t166 = t29 * t36
    t167 = t11 * t63
    t168 = t3 * t56 - t4 * t55
    t169 = t11 * t56
    t170 = t11 * t55
    t171 = slope11 * t2 * t2 * t2 * t6
    t172 = t2 * t2 * t2 * t6
    t173 = (
        6 * p * slope10 * t31 * t6 * t6 + 6 * p * slope8 * t32 * t6 * t6 + 6 * p * slope9 * t33 * t6
        * t6 + slope1 * t12 + slope2 * t16 + slope3 * t19
    )
    t174 = p * t12
    t175 = p * p * t31 * t6 * t6
    t176 = lspent * t2 * t2 * t2 * t6
    t177 = p * t16
    t178 = p * t19
    t179 = p * p * t32 * t6 * t6
    t180 = p * p * t33 * t6 * t6
    t181 = 6 * lspent * slope11 * t2 * t2 * t6 + 6 * ltime * t2 * t2 * t6
    t182 = (
        2 * lspent * slope11 * t2 * t2 * t2 + 2 * ltime * t2 * t2 * t2 + 6 * p * p * slope10 * t31 *
        t6 + 6 * p * p * slope8 * t32 * t6 + 6 * p * p * slope9 * t33 * t6
    )
    t183 = t6 * t68
    t184 = t45 + t69
    t185 = -2 * k * t11 * t51 + 2 * k * t11 * t56 + 2 * t11 * t49 + t42
    t186 = -2 * h * t11 * t51 + 2 * h * t11 * t56 + 2 * t11 * t48
    t187 = -2 * h * k * t51 + 2 * h * k * t56 + 2 * h * t49 + 2 * k * t48 + t15 * t52 - t55 * t9
    t188 = 2 * k * t11 * t52 + 2 * k * t11 * t55 + 2 * t11 * t48
    t189 = 2 * h * t11 * t52 + 2 * h * t11 * t55 - 2 * t11 * t49 - t42
    t190 = 2 * h * k * t52 + 2 * h * k * t55 + 2 * h * t48 - 2 * k * t49 + t15 * t51 + t56 * t9
    t191 = slope11 * t2 * t2 * t6 * t6
    t192 = t2 * t2 * t6 * t6
    t193 = lspent * t2 * t2 * t6 * t6
    t194 = 6 * lspent * slope11 * t2 * t6 * t6 + 6 * ltime * t2 * t6 * t6
    t195 = t67 * t7
    t196 = (
        2 * slope10 * t31 * t6 * t6 * t6 + 2 * slope8 * t32 * t6 * t6 * t6 + 2 * slope9 * t33 * t6 *
        t6 * t6
    )
    t197 = t12 * t6
    t198 = p * t31 * t6 * t6 * t6
    t199 = t16 * t6
    t200 = t19 * t6
    t201 = p * t32 * t6 * t6 * t6
    t202 = p * t33 * t6 * t6 * t6
    t203 = -2 * t38 - 2 * t53 + 2 * t64 + 2 * t65
    t204 = 2 * t11 * t3 * t52 + 2 * t11 * t3 * t55 - 2 * t11 * t4 * t51 + 2 * t11 * t4 * t56
    t205 = (
        2 * k * t3 * t52 + 2 * k * t3 * t55 - 2 * k * t4 * t51 + 2 * k * t4 * t56 - 2 * t29 * t35 +
        2 * t3 * t48 + 2 * t4 * t49
    )
    t206 = -2 * t38 + 2 * t53 + 2 * t64 - 2 * t65
    t207 = (
        2 * h * t3 * t52 + 2 * h * t3 * t55 - 2 * h * t4 * t51 + 2 * h * t4 * t56 + 2 * t29 * t36 -
        2 * t3 * t49 + 2 * t4 * t48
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
        d_slope0 = slopes[16 + j]
        d_slope1 = slopes[32 + j]
        d_slope2 = slopes[48 + j]
        d_slope3 = slopes[64 + j]
        d_slope4 = slopes[80 + j]
        d_slope5 = slopes[96 + j]
        d_slope6 = slopes[112 + j]
        d_slope7 = slopes[128 + j]
        d_slope8 = slopes[144 + j]
        d_slope9 = slopes[160 + j]
        d_slope10 = slopes[176 + j]
        d_slope11 = slopes[192 + j]
        d_t0 = d_spent * inverse_exhaust
        d_t1 = -d_t0 * t1
        d_t2 = 0.5 * d_p * t7
        d_t3 = -d_lon * t4
        d_t4 = d_lon * t3
        d_t5 = d_f * t3 + d_g * t4 + d_t3 * f + d_t4 * g
        d_t6 = -d_t5 * t90
        d_t7 = -d_t2 * t91
        d_t8 = d_f * t4 - d_g * t3 - d_t3 * g + d_t4 * f
        d_t9 = 2 * d_h * h - 2 * d_k * k
        d_t10 = 2 * d_h * h + 2 * d_k * k
        d_t11 = -d_t10 * t92
        d_t12 = (
            2 * d_h * t93 + 2 * d_k * t94 + d_t11 * t62 + d_t3 * t95 + 2 * d_t4 * t96 + d_t9 * t97
        )
        d_t13 = (
            2 * d_h * t98 + 2 * d_k * t99 + d_t11 * t61 + 2 * d_t3 * t96 - d_t4 * t95 - d_t9 * t100
        )
        d_t14 = d_t12 * t8 + d_t13 * t5 + d_t5 * t13 + d_t8 * t12
        d_t15 = -2 * d_h * h + 2 * d_k * k
        d_t16 = (
            2 * d_h * t98 + 2 * d_k * t99 + d_t11 * t60 + d_t15 * t100 + 2 * d_t3 * t96 + d_t4 *
            t101
        )
        d_t17 = (
            -2 * d_h * t93 - 2 * d_k * t94 + d_t11 * t59 + d_t15 * t97 + d_t3 * t101 - 2 * d_t4 *
            t96
        )
        d_t18 = d_t16 * t8 + d_t17 * t5 + d_t5 * t17 + d_t8 * t16
        d_t19 = 2 * d_h * t100 - 2 * d_k * t97 + d_t11 * t58 - 2 * d_t3 * t102 + 2 * d_t4 * t103
        d_t20 = 2 * d_h * t97 + 2 * d_k * t100 + d_t11 * t57 + 2 * d_t3 * t103 + 2 * d_t4 * t102
        d_t21 = d_t19 * t8 + d_t20 * t5 + d_t5 * t20 + d_t8 * t19
        d_t22 = d_lf * t3 + d_lg * t4 + d_t3 * lf + d_t4 * lg
        d_t23 = d_f * t3 + d_g * t4 + d_t3 * f + d_t4 * g
        d_t24 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t22 * t23 +
            d_t23 * t22
        )
        d_t25 = d_lf * t4 - d_lg * t3 - d_t3 * lg + d_t4 * lf
        d_t26 = d_h * t4 - d_k * t3 - d_t3 * k + d_t4 * h
        d_t27 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t28 = d_lh * t3 + d_lk * t4 + d_t3 * lh + d_t4 * lk
        d_t29 = 0.5 * d_t10 * t28 + d_t26 * t27 + d_t27 * t26 + 0.5 * d_t28 * t10
        d_t30 = -2 * d_h * h - 2 * d_k * k
        d_t31 = (
            d_t11 * t104 + d_t19 * t105 + d_t20 * t24 + d_t24 * t20 + d_t25 * t106 + d_t29 * t107 +
            d_t30 * t108 + d_t5 * t109
        )
        d_t32 = (
            2 * d_k * t108 + 2 * d_t11 * t110 + d_t12 * t105 + d_t13 * t24 + d_t24 * t13 + d_t25 *
            t111 + 2 * d_t29 * t102 + d_t5 * t112
        )
        d_t33 = (
            -2 * d_h * t108 - 2 * d_t11 * t113 + d_t16 * t105 + d_t17 * t24 + d_t24 * t17 + d_t25 *
            t114 - 2 * d_t29 * t103 + d_t5 * t115
        )
        d_t35 = 2 * d_p * t131 + d_slope9 * t132 + 3 * d_t6 * t133
        d_t36 = 2 * d_p * t134 + d_slope8 * t132 + 3 * d_t6 * t135
        d_t37 = 2 * d_p * t136 + d_slope10 * t132 + 3 * d_t6 * t137
        d_t38 = d_t11 * t138 + d_t29 * t139 + d_t37 * t108
        d_t39 = (
            -2 * d_h * t140 + 2 * d_k * t141 + d_t11 * t142 + d_t30 * t139 - 2 * d_t35 * t103 + 2 *
            d_t36 * t102 + d_t37 * t107
        )
        d_t40 = d_t10 * t39 + d_t39 * t10
        d_t41 = d_t26 * t39 + d_t39 * t26
        d_t42 = d_t27 * t39 + d_t39 * t27
        d_t43 = (
            d_t12 * t143 + d_t16 * t144 + d_t19 * t145 + d_t35 * t114 + d_t36 * t111 + d_t37 * t106
            + d_t5 * t146
        )
        d_t44 = d_t13 * t36 + d_t17 * t35 + d_t20 * t37 + d_t35 * t17 + d_t36 * t13 + d_t37 * t20
        d_t45 = d_t22 * t44 + d_t44 * t22
        d_t46 = d_t23 * t44 + d_t44 * t23
        d_t47 = d_slope6 * t7 + d_t7 * slope6
        d_t48 = d_t24 * t37 + d_t37 * t24 + d_t47 * t5 + d_t5 * t47
        d_t49 = (
            d_p * t147 + d_slope3 * t148 + d_t25 * t145 + d_t37 * t105 + d_t47 * t8 + d_t5 * t149 +
            d_t6 * t150 + d_t8 * t47
        )
        d_t50 = d_slope5 * t7 + d_t7 * slope5
        d_t51 = d_t24 * t35 + d_t35 * t24 + d_t5 * t50 + d_t50 * t5
        d_t52 = (
            d_p * t151 + d_slope2 * t148 + d_t25 * t144 + d_t35 * t105 + d_t5 * t152 + d_t50 * t8 +
            d_t6 * t153 + d_t8 * t50
        )
        d_t53 = d_t11 * t154 + d_t3 * t155 + d_t4 * t156 + d_t51 * t97 + d_t52 * t100
        d_t54 = d_slope4 * t7 + d_t7 * slope4
        d_t55 = d_t24 * t36 + d_t36 * t24 + d_t5 * t54 + d_t54 * t5
        d_t56 = (
            d_p * t157 + d_slope1 * t148 + d_t25 * t143 + d_t36 * t105 + d_t5 * t158 + d_t54 * t8 +
            d_t6 * t159 + d_t8 * t54
        )
        d_t57 = 2 * d_h * t3 + 2 * d_k * t4 + 2 * d_t3 * h + 2 * d_t4 * k
        d_t58 = 2 * d_h * t4 - 2 * d_k * t3 - 2 * d_t3 * k + 2 * d_t4 * h
        d_t59 = -2 * d_h * t160 - 2 * d_k * t161 + d_t15 * t3 + d_t3 * t15 - 2 * d_t4 * t162
        d_t60 = 2 * d_h * t163 + 2 * d_k * t164 + d_t15 * t4 + 2 * d_t3 * t162 + d_t4 * t15
        d_t61 = 2 * d_h * t163 + 2 * d_k * t164 + 2 * d_t3 * t162 - d_t4 * t9 - d_t9 * t4
        d_t62 = 2 * d_h * t160 + 2 * d_k * t161 + d_t3 * t9 + 2 * d_t4 * t162 + d_t9 * t3
        d_t63 = (
            -2 * d_h * t165 + 2 * d_k * t166 + d_t29 * t142 + d_t30 * t138 - 2 * d_t35 * t113 + 2 *
            d_t36 * t110 + d_t37 * t104 + d_t48 * t57 + d_t49 * t58 + d_t51 * t59 + d_t52 * t60 +
            d_t55 * t61 + d_t56 * t62 + d_t57 * t48 + d_t58 * t49 + d_t59 * t51 + d_t60 * t52 +
            d_t61 * t55 + d_t62 * t56
        )
        d_t64 = -2 * d_t11 * t167 + 0.5 * d_t28 * t39 + 0.5 * d_t39 * t28 - d_t63 * t92
        d_t65 = d_t11 * t168 + d_t3 * t169 - d_t4 * t170 - d_t55 * t100 + d_t56 * t97
        d_t66 = d_t12 * t54 + d_t16 * t50 + d_t19 * t47 + d_t47 * t19 + d_t50 * t16 + d_t54 * t12
        d_t67 = (
            d_slope4 * t14 + d_slope5 * t18 + d_slope6 * t21 + d_t14 * slope4 + d_t18 * slope5 +
            d_t21 * slope6
        )
        d_t68 = (
            2 * d_lspent * t171 + 2 * d_ltime * t172 + d_p * t173 + d_slope1 * t174 + 3 * d_slope10
            * t175 + 2 * d_slope11 * t176 + d_slope2 * t177 + d_slope3 * t178 + 3 * d_slope8 * t179
            + 3 * d_slope9 * t180 + d_t12 * t159 + d_t16 * t153 + d_t19 * t150 + d_t2 * t181 + 3 *
            d_t31 * t137 + 3 * d_t32 * t135 + 3 * d_t33 * t133 + d_t6 * t182
        )
        d_t69 = (
            d_t12 * t158 + d_t13 * t54 + d_t16 * t152 + d_t17 * t50 + d_t19 * t149 + d_t20 * t47 +
            d_t25 * t146 + d_t35 * t115 + d_t36 * t112 + d_t37 * t109 + d_t47 * t20 + d_t50 * t17 +
            d_t54 * t13 - 2 * d_t6 * t183 - d_t68 * t90
        )
        d_t70 = (
            d_f * t66 + d_g * t184 + d_h * t185 + d_k * t186 + d_lf * t43 + d_lg * t46 + 0.5 * d_lk
            * t40 + d_t11 * t187 + d_t15 * t156 + 0.5 * d_t40 * lk + d_t42 * h + d_t43 * lf + d_t45
            * g + d_t46 * lg + 2 * d_t48 * t102 + 2 * d_t49 * t103 - 2 * d_t51 * t96 + d_t52 * t101
            - d_t55 * t95 + 2 * d_t56 * t96 + d_t66 * f + d_t69 * g - d_t9 * t170
        )
        d_t71 = (
            d_f * t184 - d_g * t66 + d_h * t188 + d_k * t189 + d_lf * t46 - d_lg * t43 + 0.5 * d_lh
            * t40 + d_t11 * t190 + d_t15 * t155 + 0.5 * d_t40 * lh - d_t42 * k - d_t43 * lg + d_t45
            * f + d_t46 * lf + 2 * d_t48 * t103 - 2 * d_t49 * t102 + d_t51 * t101 + 2 * d_t52 * t96
            + 2 * d_t55 * t96 + d_t56 * t95 - d_t66 * g + d_t69 * f + d_t9 * t169
        )
        d_t72 = (
            3 * d_lspent * t191 + 3 * d_ltime * t192 + 3 * d_slope11 * t193 + d_t2 * t194 + d_t6 *
            t181 - d_t67 * t91 - 2 * d_t7 * t195
        )
        d_t73 = d_slope7 * t1 + d_t1 * slope7
        d_t74 = (
            2 * d_lp * t44 + d_p * t196 + d_slope1 * t197 + 2 * d_slope10 * t198 + d_slope2 * t199 +
            d_slope3 * t200 + 2 * d_slope8 * t201 + 2 * d_slope9 * t202 + d_t12 * t157 + d_t16 *
            t151 + d_t19 * t147 + 2 * d_t31 * t136 + 2 * d_t32 * t134 + 2 * d_t33 * t131 + 2 * d_t44
            * lp + d_t6 * t173 + 0.5 * d_t7 * t72 + 0.5 * d_t72 * t7
        )
        d_t75 = (
            d_lf * t44 + d_lg * t41 + d_t3 * t184 + d_t4 * t66 + d_t41 * lg + d_t44 * lf + d_t45 *
            t3 + d_t66 * t4 + d_t69 * t3
        )
        d_t76 = (
            -d_lf * t41 + d_lg * t44 - d_t3 * t66 + d_t4 * t184 - d_t41 * lf + d_t44 * lg + d_t45 *
            t4 - d_t66 * t3 + d_t69 * t4
        )
        d_t77 = (
            d_h * t203 + d_k * t204 + d_t11 * t205 - 2 * d_t29 * t140 + d_t3 * t188 - 2 * d_t35 *
            t108 - 2 * d_t38 * h + d_t4 * t185 + d_t42 * t4 + 2 * d_t48 * t97 + 2 * d_t49 * t100 - 2
            * d_t51 * t93 + 2 * d_t52 * t98 - 2 * d_t53 * h + 2 * d_t55 * t98 + 2 * d_t56 * t93 + 2
            * d_t64 * h + 2 * d_t65 * h
        )
        d_t78 = (
            d_h * t204 + d_k * t206 + d_t11 * t207 + 2 * d_t29 * t141 + d_t3 * t189 + 2 * d_t36 *
            t108 - 2 * d_t38 * k + d_t4 * t186 - d_t42 * t3 + 2 * d_t48 * t100 - 2 * d_t49 * t97 - 2
            * d_t51 * t94 + 2 * d_t52 * t99 + 2 * d_t53 * k + 2 * d_t55 * t99 + 2 * d_t56 * t94 + 2
            * d_t64 * k - 2 * d_t65 * k
        )
        d_t79 = d_t3 * t70 - d_t4 * t71 + d_t70 * t3 - d_t71 * t4
        d_t80 = d_t73 * inverse_exhaust
        d_t81 = d_p * t44 + d_t44 * p
        d_t82 = (
            d_f * t44 - d_g * t41 + d_t3 * t46 + d_t4 * t43 - d_t41 * g + d_t43 * t4 + d_t44 * f +
            d_t46 * t3
        )
        d_t83 = (
            d_f * t41 + d_g * t44 - d_t3 * t43 + d_t4 * t46 + d_t41 * f - d_t43 * t3 + d_t44 * g +
            d_t46 * t4
        )
        d_t84 = d_t3 * t40 + d_t40 * t3
        d_t85 = d_t4 * t40 + d_t40 * t4
        d_t86 = d_t41
        d_t87 = d_slope11 * t88 + 3 * d_t2 * t191 + 2 * d_t6 * t171
        d_t88 = 3 * d_t2 * t192 + 2 * d_t6 * t172
        rate[16 + j] = 2 * d_t81
        rate[32 + j] = d_t82
        rate[48 + j] = d_t83
        rate[64 + j] = 0.5 * d_t84
        rate[80 + j] = 0.5 * d_t85
        rate[96 + j] = d_t86
        rate[112 + j] = d_t87
        rate[128 + j] = d_t88
        rate[144 + j] = -d_t74
        rate[160 + j] = -d_t75
        rate[176 + j] = -d_t76
        rate[192 + j] = -d_t77
        rate[208 + j] = -d_t78
        rate[224 + j] = -d_t79
        rate[240 + j] = d_t80
        rate[256 + j] = -d_slope0
    return t89
