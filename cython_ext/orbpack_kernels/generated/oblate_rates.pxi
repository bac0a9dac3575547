# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double oblate_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, ltime, thrust
    cdef double inverse_exhaust, sharpness, throttle_smoothing, force_share
    cdef double the_oblateness, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13
    cdef double t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28
    cdef double t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43
    cdef double t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58
    cdef double t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73
    cdef double t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88
    cdef double t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, t99, t100, t101, t102
    cdef double t103, t104, t105, t106, t107, t108, t109, t110, t111, t112, t113, t114
    cdef double t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, t125, t126
    cdef double t129, t130, t131, t132, t133, t134, t135, t136, t137, t138, t139, t140
    cdef double t141, t142, t143, t144, t145, t146, t147, t148, t149, t150, t151, t152
    cdef double t153, t154, t155, t156, t157, t158, t159, t160, t161, t162, t163, t164
    cdef double t165, t166, t167, t168, t169, t170, t171, t172, t173, t174, t175, t176
    cdef double t177, t178, t179, t180, t181, t182, t183, t184, t185, t186, t187, t188
    cdef double t189, t190, t191, t192, t193, t194, t195, t196, t197, t198, t199, t200
    cdef double t201, t202, t203, t204, t205, t206, t207, t208, t209, t210, t211, t212
    cdef double t213, t214, t215, t216, t217, t218, t219, t220, t221, t222, t223, t224
    cdef double t225, t226, t227, d_p, d_f, d_g, d_h, d_k, d_lon, d_spent, d_lp, d_lf
    cdef double d_lg, d_lh, d_lk, d_llon, d_lspent, d_ltime, d_t0, d_t1, d_t2, d_t3
    cdef double d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14
    cdef double d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24
    cdef double d_t25, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34
    cdef double d_t35, d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45
    cdef double d_t46, d_t47, d_t48, d_t49, d_t50, d_t51, d_t52, d_t53, d_t54, d_t55
    cdef double d_t56, d_t57, d_t58, d_t59, d_t60, d_t61, d_t62, d_t63, d_t64, d_t65
    cdef double d_t66, d_t67, d_t68, d_t69, d_t70, d_t71, d_t72, d_t73, d_t74, d_t75
    cdef double d_t76, d_t77, d_t78, d_t79, d_t80, d_t81, d_t82, d_t83, d_t84, d_t85
    cdef double d_t86, d_t87, d_t88, d_t89, d_t90, d_t91, d_t92, d_t93, d_t94, d_t95
    cdef double d_t96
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
    force_share = parameters[AT_FORCE_SHARE]
    the_oblateness = parameters[<int>parameters[AT_FORCES] + 2 + 0]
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
    t25 = p * p * t4 * t4
    t26 = sqrt(t25)
    t27 = 1 / t26
    t28 = 1 / t9
    t29 = 2 * h * t2 * t28 - 2 * k * t1 * t28
    t30 = 1 - 5 * t29 * t29
    t31 = 2 * p * t29 * t29 * t4 + p * t30 * t4
    t32 = 2 * h * t1 * t28 + 2 * k * t2 * t28
    t33 = -h * h - k * k + 1
    t34 = (
        -2 * p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness - 2 * p *
        t13 * t27 * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness - t27 * t27 * t27 * t27
        * t27 * t3 * t31 * t5 * the_oblateness
    )
    t35 = force_share * t0 * t34 * t4 + ltime + t22 * t24 * thrust
    t36 = llon + t0 * t0 * t0 * t35 * t4 * t4
    t37 = t0 * t0 * t0 * t4 * t4
    t38 = force_share * t0 * t37 * t4
    t39 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t38 * t4 * the_oblateness
    t40 = p * t13 * t27 * t27 * t27 * t27 * t27 * t29 * t38 * t4 * the_oblateness
    t41 = t27 * t27 * t27 * t27 * t27 * t3 * t38 * t5 * the_oblateness
    t42 = p * t4 * t41
    t43 = (
        -2 * p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t33 * t4 * the_oblateness - 2 * p * t13 *
        t27 * t27 * t27 * t27 * t27 * t32 * t4 * the_oblateness
    )
    t44 = -4 * p * t29 * t4 * t41 + 10 * t29 * t42 + t38 * t43
    t45 = 2 * h * t1 + 2 * k * t2
    t46 = 2 * h * t2 - 2 * k * t1
    t47 = (
        -2 * p * t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t38 * t4 * the_oblateness - 2 * t40
        * t45 + t44 * t46
    )
    t48 = (
        -10 * p * t10 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness - 10 * p * t13
        * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness - 5 * t27 * t27 * t27 * t27 * t3 *
        t31 * t5 * the_oblateness
    )
    t49 = t38 * t48
    t50 = t27 * t27 * t49
    t51 = t27 * t50
    t52 = t22 * t37 * thrust
    t53 = t24 * t52
    t54 = t24 * t37 * thrust
    t55 = 1 / t21
    t56 = t54 * t55
    t57 = t19 * t56
    t58 = 1 / t18
    t59 = t54 * t58
    t60 = t16 * t59
    t61 = 0.5 * t0 * t4 * t57 + 0.5 * t0 * t4 * t60
    t62 = 1 / t15
    t63 = t61 * t62
    t64 = -2 * p * t27 * t27 * t27 * t27 * t27 * t29 * t32 * t38 * t4 * the_oblateness + t13 * t63
    t65 = t11 * t64
    t66 = t12 * t64
    t67 = (
        -2 * p * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t38 * t4 * the_oblateness + t10 *
        t63
    )
    t68 = -t28 * t28 * t47 + 0.5 * t67 * t8
    t69 = t67 * t9
    t70 = t6 * t67
    t71 = t67 * t7
    t72 = -t27 * t27 * t27 * t27 * t27 * t3 * t31 * t38 * the_oblateness + t3 * t3 * t5 * t63
    t73 = (
        -2 * p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * the_oblateness - 2 * p * t13
        * t27 * t27 * t27 * t27 * t27 * t29 * t32 * the_oblateness
    )
    t74 = 2 * p * t29 * t29 + p * t30
    t75 = (
        force_share * t0 * t34 * t37 - p * p * t4 * t51 + 2 * t0 * t0 * t0 * t35 * t4 + 0.5 * t0 *
        t15 * t57 + 0.5 * t0 * t15 * t60 + t38 * t73 - t41 * t74
    )
    t76 = (
        -t27 * t27 * t27 * t27 * t27 * t31 * t38 * t5 * the_oblateness + t3 * t5 * t5 * t63 - t4 *
        t4 * t75
    )
    t77 = (
        g * t65 + g * t76 + 2 * h * t28 * t44 + h * t71 - 4 * k * t28 * t40 + lf * t72 + lg * t66 +
        0.5 * lk * t69
    )
    t78 = (
        f * t65 + f * t76 - 4 * h * t28 * t40 - 2 * k * t28 * t44 - k * t71 + lf * t66 - lg * t72 +
        0.5 * lh * t69
    )
    t79 = (
        force_share * t34 * t37 * t4 + 3 * t0 * t0 * t35 * t4 * t4 + 0.5 * t15 * t4 * t57 + 0.5 *
        t15 * t4 * t60
    )
    t80 = 1 / t0
    t81 = (
        -2 * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness - 2 * t13 *
        t27 * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness
    )
    t82 = 2 * t29 * t29 * t4 + t30 * t4
    t83 = 2 * lp * t64 - p * t4 * t4 * t51 + t38 * t81 - t41 * t82 + 0.5 * t79 * t80
    t84 = lf * t64 + lg * t70 + t1 * t65 + t1 * t76
    t85 = -lf * t70 + lg * t64 + t2 * t65 + t2 * t76
    t86 = 4 * h * t39 + 2 * h * t68 - 4 * t1 * t28 * t40 + 2 * t2 * t28 * t44 + t2 * t71
    t87 = 4 * k * t39 + 2 * k * t68 - 2 * t1 * t28 * t44 - t1 * t71 - 4 * t2 * t28 * t40
    t88 = t1 * t77 - t2 * t78
    t89 = inverse_exhaust * t53
    t90 = p * t64
    t91 = f * t64 - g * t70 + t1 * t66 + t2 * t72
    t92 = f * t70 + g * t64 - t1 * t72 + t2 * t66
    t93 = t1 * t69
    t94 = t2 * t69
    t95 = t70 + 1
    t96 = (
        0.5 * lspent * t56 * throttle_smoothing * throttle_smoothing + 0.5 * lspent * t59 *
        throttle_smoothing * throttle_smoothing + 0.5 * sharpness * t57 - 0.5 * sharpness * t60 +
        t54
    )
    rate[0] = 2 * t90
    rate[1] = t91
    rate[2] = t92
    rate[3] = 0.5 * t93
    rate[4] = 0.5 * t94
    rate[5] = t95
    rate[6] = t96
    rate[7] = t37
    rate[8] = -t83
    rate[9] = -t84
    rate[10] = -t85
    rate[11] = -t86
    rate[12] = -t87
    rate[13] = -t88
    rate[14] = -t89
    rate[15] = 0
    if not varied:
        return t36
    t97 = t4 * t4
    t98 = t3 * t5 * t5
    t99 = t3 * t3 * t5
    t100 = t15 * t4
    t101 = t0 * t4
    t102 = t0 * t15
    t103 = lspent * throttle_smoothing * throttle_smoothing
    t104 = p * t4 * t4
    t105 = p * p * t4
    t106 = t27 * t27
    t107 = t28 * t28
    t108 = t2 * t28
    t109 = t1 * t28
    t110 = k * t28
    t111 = h * t28
    t112 = p * t29 * t4
    t113 = p * t4
    t114 = p * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness
    t115 = p * t27 * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness
    t116 = p * t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t4 * the_oblateness
    t117 = t27 * t27 * t27 * t27 * t27 * t31 * t5 * the_oblateness
    t118 = t27 * t27 * t27 * t27 * t27 * t3 * t5 * the_oblateness
    t119 = p * t13 * t27 * t27 * t27 * t27 * t27 * t29 * t4 * the_oblateness
    t120 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t4 * the_oblateness
    t121 = t27 * t27 * t27 * t27 * t27 * t3 * t31 * the_oblateness
    t122 = force_share * t34 * t4
    t123 = t24 * thrust
    t124 = t22 * thrust
    t125 = force_share * t0 * t4
    t126 = force_share * t0 * t34
    t129 = t0 * t0 * t4 * t4
    t130 = t0 * t0 * t0 * t4
    t131 = force_share * t37 * t4
    t132 = force_share * t0 * t37
    t133 = t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t38 * t4 * the_oblateness
    t134 = p * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t38 * t4 * the_oblateness
    t135 = p * t10 * t27 * t27 * t27 * t27 * t28 * t29 * t38 * t4 * the_oblateness
    t136 = p * t10 * t27 * t27 * t27 * t27 * t27 * t29 * t38 * t4 * the_oblateness
    t137 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t38 * t4 * the_oblateness
    t138 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t38 * the_oblateness
    t139 = t13 * t27 * t27 * t27 * t27 * t27 * t29 * t38 * t4 * the_oblateness
    t140 = p * t27 * t27 * t27 * t27 * t27 * t29 * t38 * t4 * the_oblateness
    t141 = p * t13 * t27 * t27 * t27 * t27 * t29 * t38 * t4 * the_oblateness
    t142 = p * t13 * t27 * t27 * t27 * t27 * t27 * t38 * t4 * the_oblateness
    t143 = p * t13 * t27 * t27 * t27 * t27 * t27 * t29 * t38 * the_oblateness
    t144 = t27 * t27 * t27 * t27 * t3 * t38 * t5 * the_oblateness
    t145 = t27 * t27 * t27 * t27 * t27 * t38 * t5 * the_oblateness
    t146 = t27 * t27 * t27 * t27 * t27 * t3 * t38 * the_oblateness
    t147 = t4 * t41
    t148 = p * t41
    t149 = (
        -2 * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t33 * t4 * the_oblateness - 2 * t13 * t27 *
        t27 * t27 * t27 * t27 * t32 * t4 * the_oblateness
    )
    t150 = p * t27 * t27 * t27 * t27 * t27 * t28 * t33 * t4 * the_oblateness
    t151 = p * t27 * t27 * t27 * t27 * t27 * t32 * t4 * the_oblateness
    t152 = (
        -10 * p * t10 * t27 * t27 * t27 * t27 * t28 * t33 * t4 * the_oblateness - 10 * p * t13 * t27
        * t27 * t27 * t27 * t32 * t4 * the_oblateness
    )
    t153 = p * t10 * t27 * t27 * t27 * t27 * t27 * t33 * t4 * the_oblateness
    t154 = p * t13 * t27 * t27 * t27 * t27 * t27 * t4 * the_oblateness
    t155 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t4 * the_oblateness
    t156 = (
        -2 * p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t33 * the_oblateness - 2 * p * t13 * t27
        * t27 * t27 * t27 * t27 * t32 * the_oblateness
    )
    t157 = t29 * t4 * t41
    t158 = -4 * p * t4 * t41 + 10 * t42
    t159 = p * t29 * t41
    t160 = t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t38 * t4 * the_oblateness
    t161 = p * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t38 * t4 * the_oblateness
    t162 = p * t10 * t27 * t27 * t27 * t27 * t29 * t33 * t38 * t4 * the_oblateness
    t163 = p * t10 * t27 * t27 * t27 * t27 * t27 * t33 * t38 * t4 * the_oblateness
    t164 = p * t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t38 * the_oblateness
    t165 = (
        -10 * t10 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness - 10 * t13 * t27 *
        t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness
    )
    t166 = p * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness
    t167 = p * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness
    t168 = (
        -40 * p * t10 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness - 40 * p * t13 * t27
        * t27 * t27 * t29 * t32 * t4 * the_oblateness - 20 * t27 * t27 * t27 * t3 * t31 * t5 *
        the_oblateness
    )
    t169 = p * t10 * t27 * t27 * t27 * t27 * t29 * t33 * t4 * the_oblateness
    t170 = t27 * t27 * t27 * t27 * t31 * t5 * the_oblateness
    t171 = t27 * t27 * t27 * t27 * t3 * t5 * the_oblateness
    t172 = p * t13 * t27 * t27 * t27 * t27 * t29 * t4 * the_oblateness
    t173 = p * t10 * t27 * t27 * t27 * t27 * t28 * t29 * t4 * the_oblateness
    t174 = (
        -10 * p * t10 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * the_oblateness - 10 * p * t13 *
        t27 * t27 * t27 * t27 * t29 * t32 * the_oblateness
    )
    t175 = t27 * t27 * t27 * t27 * t3 * t31 * the_oblateness
    t176 = t27 * t49
    t177 = t37 * thrust
    t178 = t55 * t55
    t179 = t58 * t58
    t180 = 0.5 * t4 * t57 + 0.5 * t4 * t60
    t181 = 0.5 * t0 * t57 + 0.5 * t0 * t60
    t182 = t62 * t62
    t183 = t27 * t27 * t27 * t27 * t27 * t29 * t32 * t38 * t4 * the_oblateness
    t184 = p * t27 * t27 * t27 * t27 * t29 * t32 * t38 * t4 * the_oblateness
    t185 = p * t27 * t27 * t27 * t27 * t27 * t32 * t38 * t4 * the_oblateness
    t186 = p * t27 * t27 * t27 * t27 * t27 * t29 * t32 * t38 * the_oblateness
    t187 = t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t38 * t4 * the_oblateness
    t188 = p * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t38 * t4 * the_oblateness
    t189 = p * t27 * t27 * t27 * t27 * t27 * t28 * t33 * t38 * t4 * the_oblateness
    t190 = p * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t38 * the_oblateness
    t191 = t28 * t47
    t192 = t27 * t27 * t27 * t27 * t3 * t31 * t38 * the_oblateness
    t193 = -t27 * t27 * t27 * t27 * t27 * t31 * t38 * the_oblateness + 2 * t3 * t5 * t63
    t194 = t3 * t3 * t63
    t195 = (
        -2 * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * the_oblateness - 2 * t13 * t27 *
        t27 * t27 * t27 * t27 * t29 * t32 * the_oblateness
    )
    t196 = p * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * the_oblateness
    t197 = p * t27 * t27 * t27 * t27 * t27 * t29 * t32 * the_oblateness
    t198 = p * t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * the_oblateness
    t199 = p * t13 * t27 * t27 * t27 * t27 * t27 * t29 * the_oblateness
    t200 = p * t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * the_oblateness
    t201 = 2 * t29 * t29 + t30
    t202 = p * t29
    t203 = p * t4 * t51
    t204 = force_share * t34 * t37 + 6 * t0 * t0 * t35 * t4 + 0.5 * t15 * t57 + 0.5 * t15 * t60
    t205 = -p * p * t51 + 2 * t0 * t0 * t0 * t35
    t206 = t27 * t27 * t27 * t27 * t31 * t38 * t5 * the_oblateness
    t207 = t5 * t5 * t63
    t208 = t4 * t75
    t209 = t65 + t76
    t210 = 2 * t28 * t44 + t71
    t211 = t28 * t40
    t212 = 2 * h * t44 - 4 * k * t40
    t213 = -2 * t28 * t44 - t71
    t214 = -4 * h * t40 - 2 * k * t44
    t215 = t0 * t35 * t4 * t4
    t216 = t80 * t80
    t217 = t27 * t27 * t27 * t27 * t27 * t28 * t29 * t33 * t4 * the_oblateness
    t218 = t27 * t27 * t27 * t27 * t27 * t29 * t32 * t4 * the_oblateness
    t219 = t10 * t27 * t27 * t27 * t27 * t27 * t29 * t33 * t4 * the_oblateness
    t220 = t13 * t27 * t27 * t27 * t27 * t27 * t29 * t4 * the_oblateness
    t221 = t10 * t27 * t27 * t27 * t27 * t27 * t28 * t29 * t4 * the_oblateness
    t222 = t29 * t4
    t223 = t4 * t4 * t51
    t224 = 4 * t39 + 2 * t68
    t225 = -4 * t1 * t40 + 2 * t2 * t44
    t226 = -2 * t1 * t44 - 4 * t2 * t40
    t227 = (
        0.5 * t56 * throttle_smoothing * throttle_smoothing + 0.5 * t59 * throttle_smoothing *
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
        d_t0 = 0.5 * d_p * t80
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t97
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
        d_t14 = 2 * d_t10 * t10 + 2 * d_t13 * t13 + 2 * d_t3 * t98 + 2 * d_t5 * t99
        d_t15 = 0.5 * d_t14 * t62
        d_t16 = -d_lspent * sharpness + d_t0 * t100 + d_t15 * t101 + d_t4 * t102
        d_t17 = 2 * d_lspent * t103 + 2 * d_t16 * t16
        d_t18 = 0.5 * d_t17 * t58
        d_t19 = d_lspent * sharpness + d_t0 * t100 + d_t15 * t101 + d_t4 * t102
        d_t20 = 2 * d_lspent * t103 + 2 * d_t19 * t19
        d_t21 = 0.5 * d_t20 * t55
        d_t22 = d_lspent + 0.5 * d_t18 + 0.5 * d_t21
        d_t23 = d_spent * inverse_exhaust
        d_t24 = d_t23 * t24
        d_t25 = 2 * d_p * t104 + 2 * d_t4 * t105
        d_t26 = 0.5 * d_t25 * t27
        d_t27 = -d_t26 * t106
        d_t28 = -d_t9 * t107
        d_t29 = 2 * d_h * t108 - 2 * d_k * t109 - 2 * d_t1 * t110 + 2 * d_t2 * t111 + d_t28 * t46
        d_t30 = -10 * d_t29 * t29
        d_t31 = d_p * t82 + 4 * d_t29 * t112 + d_t30 * t113 + d_t4 * t74
        d_t32 = 2 * d_h * t109 + 2 * d_k * t108 + 2 * d_t1 * t111 + 2 * d_t2 * t110 + d_t28 * t45
        d_t33 = -2 * d_h * h - 2 * d_k * k
        d_t34 = (
            d_p * t81 - 2 * d_t10 * t114 - 2 * d_t13 * t115 + d_t27 * t48 - 2 * d_t28 * t116 + d_t29
            * t43 - d_t3 * t117 - d_t31 * t118 - 2 * d_t32 * t119 - 2 * d_t33 * t120 + d_t4 * t73 -
            d_t5 * t121
        )
        d_t35 = d_ltime + d_t0 * t122 + d_t22 * t123 + d_t24 * t124 + d_t34 * t125 + d_t4 * t126
        d_t37 = 3 * d_t0 * t129 + 2 * d_t4 * t130
        d_t38 = d_t0 * t131 + d_t37 * t125 + d_t4 * t132
        d_t39 = (
            d_p * t133 + d_t10 * t134 + 5 * d_t27 * t135 + d_t28 * t136 + d_t29 * t137 + d_t38 *
            t120 + d_t4 * t138
        )
        d_t40 = (
            d_p * t139 + d_t13 * t140 + 5 * d_t27 * t141 + d_t29 * t142 + d_t38 * t119 + d_t4 * t143
        )
        d_t41 = 5 * d_t27 * t144 + d_t3 * t145 + d_t38 * t118 + d_t5 * t146
        d_t42 = d_p * t147 + d_t4 * t148 + d_t41 * t113
        d_t43 = (
            d_p * t149 - 2 * d_t10 * t150 - 2 * d_t13 * t151 + d_t27 * t152 - 2 * d_t28 * t153 - 2 *
            d_t32 * t154 - 2 * d_t33 * t155 + d_t4 * t156
        )
        d_t44 = (
            -4 * d_p * t157 + d_t29 * t158 + d_t38 * t43 - 4 * d_t4 * t159 - 4 * d_t41 * t112 + 10 *
            d_t42 * t29 + d_t43 * t38
        )
        d_t45 = 2 * d_h * t1 + 2 * d_k * t2 + 2 * d_t1 * h + 2 * d_t2 * k
        d_t46 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t47 = (
            -2 * d_p * t160 - 2 * d_t10 * t161 - 10 * d_t27 * t162 - 2 * d_t29 * t163 - 2 * d_t33 *
            t136 - 2 * d_t38 * t116 - 2 * d_t4 * t164 - 2 * d_t40 * t45 + d_t44 * t46 - 2 * d_t45 *
            t40 + d_t46 * t44
        )
        d_t48 = (
            d_p * t165 - 10 * d_t10 * t166 - 10 * d_t13 * t167 + d_t27 * t168 - 10 * d_t28 * t169 +
            d_t29 * t152 - 5 * d_t3 * t170 - 5 * d_t31 * t171 - 10 * d_t32 * t172 - 10 * d_t33 *
            t173 + d_t4 * t174 - 5 * d_t5 * t175
        )
        d_t49 = d_t38 * t48 + d_t48 * t38
        d_t50 = 2 * d_t27 * t176 + d_t49 * t106
        d_t51 = d_t27 * t50 + d_t50 * t27
        d_t52 = d_t22 * t177 + d_t37 * t124
        d_t53 = d_t24 * t52 + d_t52 * t24
        d_t54 = d_t24 * t177 + d_t37 * t123
        d_t55 = -d_t21 * t178
        d_t56 = d_t54 * t55 + d_t55 * t54
        d_t57 = d_t19 * t56 + d_t56 * t19
        d_t58 = -d_t18 * t179
        d_t59 = d_t54 * t58 + d_t58 * t54
        d_t60 = d_t16 * t59 + d_t59 * t16
        d_t61 = d_t0 * t180 + d_t4 * t181 + 0.5 * d_t57 * t101 + 0.5 * d_t60 * t101
        d_t62 = -d_t15 * t182
        d_t63 = d_t61 * t62 + d_t62 * t61
        d_t64 = (
            -2 * d_p * t183 + d_t13 * t63 - 10 * d_t27 * t184 - 2 * d_t29 * t185 - 2 * d_t32 * t140
            - 2 * d_t38 * t115 - 2 * d_t4 * t186 + d_t63 * t13
        )
        d_t65 = d_t11 * t64 + d_t64 * t11
        d_t66 = d_t12 * t64 + d_t64 * t12
        d_t67 = (
            -2 * d_p * t187 + d_t10 * t63 - 10 * d_t27 * t188 - 2 * d_t28 * t161 - 2 * d_t29 * t189
            - 2 * d_t33 * t134 - 2 * d_t38 * t114 - 2 * d_t4 * t190 + d_t63 * t10
        )
        d_t68 = -2 * d_t28 * t191 - d_t47 * t107 + 0.5 * d_t67 * t8 + 0.5 * d_t8 * t67
        d_t69 = d_t67 * t9 + d_t9 * t67
        d_t70 = d_t6 * t67 + d_t67 * t6
        d_t71 = d_t67 * t7 + d_t7 * t67
        d_t72 = (
            -5 * d_t27 * t192 + d_t3 * t193 - d_t31 * t146 - d_t38 * t121 + d_t5 * t194 + d_t63 *
            t99
        )
        d_t73 = (
            d_p * t195 - 2 * d_t10 * t196 - 2 * d_t13 * t197 + d_t27 * t174 - 2 * d_t28 * t198 +
            d_t29 * t156 - 2 * d_t32 * t199 - 2 * d_t33 * t200
        )
        d_t74 = d_p * t201 + 4 * d_t29 * t202 + d_t30 * p
        d_t75 = (
            -2 * d_p * t203 + d_t0 * t204 + d_t15 * t181 + d_t34 * t132 + 2 * d_t35 * t130 + d_t37 *
            t126 + d_t38 * t73 + d_t4 * t205 - d_t41 * t74 - d_t51 * t105 + 0.5 * d_t57 * t102 + 0.5
            * d_t60 * t102 + d_t73 * t38 - d_t74 * t41
        )
        d_t76 = (
            -5 * d_t27 * t206 + d_t3 * t207 - d_t31 * t145 - d_t38 * t117 - 2 * d_t4 * t208 + d_t5 *
            t193 + d_t63 * t98 - d_t75 * t97
        )
        d_t77 = (
            d_g * t209 + d_h * t210 - 4 * d_k * t211 + d_lf * t72 + d_lg * t66 + 0.5 * d_lk * t69 +
            d_t28 * t212 - 4 * d_t40 * t110 + 2 * d_t44 * t111 + d_t65 * g + d_t66 * lg + 0.5 *
            d_t69 * lk + d_t71 * h + d_t72 * lf + d_t76 * g
        )
        d_t78 = (
            d_f * t209 - 4 * d_h * t211 + d_k * t213 + d_lf * t66 - d_lg * t72 + 0.5 * d_lh * t69 +
            d_t28 * t214 - 4 * d_t40 * t111 - 2 * d_t44 * t110 + d_t65 * f + d_t66 * lf + 0.5 *
            d_t69 * lh - d_t71 * k - d_t72 * lg + d_t76 * f
        )
        d_t79 = (
            6 * d_t0 * t215 + d_t15 * t180 + d_t34 * t131 + 3 * d_t35 * t129 + d_t37 * t122 + d_t4 *
            t204 + 0.5 * d_t57 * t100 + 0.5 * d_t60 * t100
        )
        d_t80 = -d_t0 * t216
        d_t81 = (
            -2 * d_t10 * t217 - 2 * d_t13 * t218 + d_t27 * t165 - 2 * d_t28 * t219 + d_t29 * t149 -
            2 * d_t32 * t220 - 2 * d_t33 * t221 + d_t4 * t195
        )
        d_t82 = 4 * d_t29 * t222 + d_t30 * t4 + d_t4 * t201
        d_t83 = (
            2 * d_lp * t64 - d_p * t223 + d_t38 * t81 - 2 * d_t4 * t203 - d_t41 * t82 - d_t51 * t104
            + 2 * d_t64 * lp + 0.5 * d_t79 * t80 + 0.5 * d_t80 * t79 + d_t81 * t38 - d_t82 * t41
        )
        d_t84 = (
            d_lf * t64 + d_lg * t70 + d_t1 * t209 + d_t64 * lf + d_t65 * t1 + d_t70 * lg + d_t76 *
            t1
        )
        d_t85 = (
            -d_lf * t70 + d_lg * t64 + d_t2 * t209 + d_t64 * lg + d_t65 * t2 - d_t70 * lf + d_t76 *
            t2
        )
        d_t86 = (
            d_h * t224 - 4 * d_t1 * t211 + d_t2 * t210 + d_t28 * t225 + 4 * d_t39 * h - 4 * d_t40 *
            t109 + 2 * d_t44 * t108 + 2 * d_t68 * h + d_t71 * t2
        )
        d_t87 = (
            d_k * t224 + d_t1 * t213 - 4 * d_t2 * t211 + d_t28 * t226 + 4 * d_t39 * k - 4 * d_t40 *
            t108 - 2 * d_t44 * t109 + 2 * d_t68 * k - d_t71 * t1
        )
        d_t88 = d_t1 * t77 - d_t2 * t78 + d_t77 * t1 - d_t78 * t2
        d_t89 = d_t53 * inverse_exhaust
        d_t90 = d_p * t64 + d_t64 * p
        d_t91 = (
            d_f * t64 - d_g * t70 + d_t1 * t66 + d_t2 * t72 + d_t64 * f + d_t66 * t1 - d_t70 * g +
            d_t72 * t2
        )
        d_t92 = (
            d_f * t70 + d_g * t64 - d_t1 * t72 + d_t2 * t66 + d_t64 * g + d_t66 * t2 + d_t70 * f -
            d_t72 * t1
        )
        d_t93 = d_t1 * t69 + d_t69 * t1
        d_t94 = d_t2 * t69 + d_t69 * t2
        d_t95 = d_t70
        d_t96 = (
            d_lspent * t227 + d_t54 + 0.5 * d_t56 * t103 + 0.5 * d_t57 * sharpness + 0.5 * d_t59 *
            t103 - 0.5 * d_t60 * sharpness
        )
        rate[16 + j] = 2 * d_t90
        rate[32 + j] = d_t91
        rate[48 + j] = d_t92
        rate[64 + j] = 0.5 * d_t93
        rate[80 + j] = 0.5 * d_t94
        rate[96 + j] = d_t95
        rate[112 + j] = d_t96
        rate[128 + j] = d_t37
        rate[144 + j] = -d_t83
        rate[160 + j] = -d_t84
        rate[176 + j] = -d_t85
        rate[192 + j] = -d_t86
        rate[208 + j] = -d_t87
        rate[224 + j] = -d_t88
        rate[240 + j] = -d_t89
        rate[256 + j] = 0
    return t36
