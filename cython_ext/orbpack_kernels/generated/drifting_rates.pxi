# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double drifting_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, ltime
    cdef double inverse_exhaust, drag, drag_radius, inverse_height, oblateness
    cdef double t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16
    cdef double t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31
    cdef double t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46
    cdef double t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61
    cdef double t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76
    cdef double t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91
    cdef double t92, t93, t94, t95, t96, t97, t98, t99, t100, t101, t102, t103, t104
    cdef double t105, t106, t107, t108, t109, t110, t111, t112, t113, t114, t115, t116
    cdef double t117, t118, t119, t120, t121, t122, t123, t124, t125, t126, t127, t128
    cdef double t129, t130, t131, t132, t133, t134, t135, t136, t137, t140, t141, t142
    cdef double t143, t144, t145, t146, t147, t148, t149, t150, t151, t152, t153, t154
    cdef double t155, t156, t157, t158, t159, t160, t161, t162, t163, t164, t165, t166
    cdef double t167, t168, t169, t170, t171, t172, t173, t174, t175, t176, t177, t178
    cdef double t179, t180, t181, t182, t183, t184, t185, t186, t187, t188, t189, t190
    cdef double t191, t192, t193, t194, t195, t196, t197, t198, t199, t200, t201, t202
    cdef double t203, t204, t205, t206, t207, t208, t209, t210, t211, t212, t213, t214
    cdef double t215, t216, t217, d_p, d_f, d_g, d_h, d_k, d_lon, d_spent, d_lp, d_lf
    cdef double d_lg, d_lh, d_lk, d_llon, d_ltime, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5
    cdef double d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15
    cdef double d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25
    cdef double d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35
    cdef double d_t36, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t46
    cdef double d_t47, d_t48, d_t49, d_t50, d_t51, d_t52, d_t53, d_t54, d_t55, d_t56
    cdef double d_t57, d_t58, d_t59, d_t60, d_t61, d_t62, d_t63, d_t64, d_t65, d_t66
    cdef double d_t67, d_t68, d_t69, d_t70, d_t71, d_t72, d_t73, d_t74, d_t75, d_t76
    cdef double d_t77, d_t78, d_t79, d_t80, d_t81, d_t82, d_t83, d_t84, d_t85, d_t86
    cdef double d_t87, d_t88, d_t89, d_t90, d_t91, d_t92, d_t93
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
    ltime = y[15]
    inverse_exhaust = parameters[17]
    drag = parameters[18]
    drag_radius = parameters[19]
    inverse_height = parameters[20]
    oblateness = parameters[21]
    t0 = sqrt(p)
    t1 = cos(lon)
    t2 = sin(lon)
    t3 = f * t1 + g * t2 + 1
    t4 = 1 / t3
    t5 = 1 / t0
    t6 = 1 / p
    t7 = f * t2 - g * t1
    t8 = t3 * t3 * t6 + t6 * t7 * t7
    t9 = sqrt(t8)
    t10 = inverse_exhaust * spent
    t11 = exp(t10)
    t12 = p * p * t4 * t4
    t13 = sqrt(t12)
    t14 = drag_radius - t13
    t15 = inverse_height * t14
    t16 = exp(t15)
    t17 = 1 / t13
    t18 = h * h + k * k + 1
    t19 = 1 / t18
    t20 = 2 * h * t19 * t2 - 2 * k * t1 * t19
    t21 = 2 * h * t1 * t19 + 2 * k * t19 * t2
    t22 = (
        -drag * t11 * t16 * t3 * t5 * t9 - 2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 *
        t21 * t4
    )
    t23 = lf * t1 + lg * t2
    t24 = f * t1 + g * t2 + 2
    t25 = f * lf + g * lg + 2 * lp * p + t23 * t24
    t26 = lf * t2 - lg * t1
    t27 = 1 - 5 * t20 * t20
    t28 = 2 * p * t20 * t20 * t4 + p * t27 * t4
    t29 = -drag * t11 * t16 * t5 * t7 * t9 - oblateness * t17 * t17 * t17 * t17 * t17 * t28
    t30 = h * t2 - k * t1
    t31 = f * lg - g * lf + llon
    t32 = lh * t1 + lk * t2
    t33 = 0.5 * t18 * t32 + t30 * t31
    t34 = -h * h - k * k + 1
    t35 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 + t22 * t25 +
        t26 * t29 * t3
    )
    t36 = ltime + t0 * t35 * t4
    t37 = llon + t0 * t0 * t0 * t36 * t4 * t4
    t38 = t0 * t0 * t0 * t4 * t4
    t39 = t0 * t38 * t4
    t40 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t39 * t4
    t41 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t39 * t4
    t42 = t18 * t41
    t43 = t30 * t41
    t44 = t31 * t41
    t45 = t26 * t3 * t39
    t46 = oblateness * t17 * t17 * t17 * t17 * t17 * t45
    t47 = p * t4 * t46
    t48 = t29 * t3 * t39
    t49 = t22 * t39
    t50 = t23 * t49
    t51 = t24 * t49
    t52 = t25 * t39
    t53 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t4 * t52
    t54 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 * t4 - 2 *
        oblateness * p * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t52 - 4 * p * t20 * t4 * t46 + 10
        * t20 * t47
    )
    t55 = 2 * h * t1 + 2 * k * t2
    t56 = 2 * h * t2 - 2 * k * t1
    t57 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t39 * t4 - 2 * t53 *
        t55 + t54 * t56
    )
    t58 = -t19 * t19 * t57 - t32 * t41
    t59 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 * t4 - 10 *
        oblateness * p * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t52 - 5 * oblateness * t17 * t17 *
        t17 * t17 * t28 * t45
    )
    t60 = -drag * t11 * t3 * t5 * t52 * t9 - drag * t11 * t45 * t5 * t7 * t9
    t61 = t16 * t60
    t62 = inverse_height * t61
    t63 = -t17 * t17 * t59 - t62
    t64 = t17 * t63
    t65 = -drag * t16 * t3 * t5 * t52 * t9 - drag * t16 * t45 * t5 * t7 * t9
    t66 = t11 * t65
    t67 = -drag * t11 * t16 * t3 * t5 * t52 - drag * t11 * t16 * t45 * t5 * t7
    t68 = 1 / t9
    t69 = t67 * t68
    t70 = -drag * t11 * t16 * t45 * t5 * t9 + t6 * t69 * t7
    t71 = t3 * t3 + t7 * t7
    t72 = t69 * t71
    t73 = -drag * t11 * t16 * t3 * t52 * t9 - drag * t11 * t16 * t45 * t7 * t9
    t74 = 2 * p * t20 * t20 + p * t27
    t75 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 - 2 *
        oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t52 + p * p * t4 * t64 + 2 * t0 *
        t0 * t0 * t36 * t4 + t0 * t35 * t38 - t46 * t74
    )
    t76 = -drag * t11 * t16 * t5 * t52 * t9 + t26 * t29 * t39 + t3 * t6 * t69 - t4 * t4 * t75
    t77 = (
        f * t70 + g * t50 + g * t76 + 2 * h * t19 * t54 - 2 * h * t44 - 4 * k * t19 * t53 + lf * t48
        + lg * t51 - lk * t42
    )
    t78 = (
        f * t50 + f * t76 - g * t70 - 4 * h * t19 * t53 - 2 * k * t19 * t54 + 2 * k * t44 + lf * t51
        - lg * t48 - lh * t42
    )
    t79 = 3 * t0 * t0 * t36 * t4 * t4 + t35 * t38 * t4 - t5 * t5 * t73
    t80 = 2 * t20 * t20 * t4 + t27 * t4
    t81 = (
        2 * lp * t49 - 2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 *
        t4 - 2 * oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t52 + p * t4 * t4 * t64
        - t46 * t80 + 0.5 * t5 * t79 - 0.5 * t6 * t6 * t72
    )
    t82 = lf * t49 - 2 * lg * t43 + t1 * t50 + t1 * t76 + t2 * t70
    t83 = 2 * lf * t43 + lg * t49 - t1 * t70 + t2 * t50 + t2 * t76
    t84 = 4 * h * t40 + 2 * h * t58 - 4 * t1 * t19 * t53 + 2 * t19 * t2 * t54 - 2 * t2 * t44
    t85 = 4 * k * t40 + 2 * k * t58 - 2 * t1 * t19 * t54 + 2 * t1 * t44 - 4 * t19 * t2 * t53
    t86 = t1 * t77 - t2 * t78
    t87 = inverse_exhaust * t66
    t88 = p * t49
    t89 = f * t49 + 2 * g * t43 + t1 * t51 + t2 * t48
    t90 = -2 * f * t43 + g * t49 - t1 * t48 + t2 * t51
    t91 = t1 * t42
    t92 = t2 * t42
    t93 = 1 - 2 * t43
    rate[0] = 2 * t88
    rate[1] = t89
    rate[2] = t90
    rate[3] = -t91
    rate[4] = -t92
    rate[5] = t93
    rate[6] = 0
    rate[7] = t38
    rate[8] = -t81
    rate[9] = -t82
    rate[10] = -t83
    rate[11] = -t84
    rate[12] = -t85
    rate[13] = -t86
    rate[14] = -t87
    rate[15] = 0
    if not varied:
        return t37
    t94 = t4 * t4
    t95 = t5 * t5
    t96 = t6 * t6
    t97 = t3 * t6
    t98 = t6 * t7
    t99 = p * t4 * t4
    t100 = p * p * t4
    t101 = t17 * t17
    t102 = t19 * t19
    t103 = t19 * t2
    t104 = t1 * t19
    t105 = k * t19
    t106 = h * t19
    t107 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t108 = drag * t16 * t3 * t5 * t9
    t109 = drag * t11 * t3 * t5 * t9
    t110 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t111 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t21 * t4
    t112 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t4
    t113 = drag * t11 * t16 * t5 * t9
    t114 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t21
    t115 = drag * t11 * t16 * t3 * t9
    t116 = drag * t11 * t16 * t3 * t5
    t117 = p * t20 * t4
    t118 = p * t4
    t119 = drag * t16 * t5 * t7 * t9
    t120 = drag * t11 * t5 * t7 * t9
    t121 = oblateness * t17 * t17 * t17 * t17 * t28
    t122 = oblateness * t17 * t17 * t17 * t17 * t17
    t123 = drag * t11 * t16 * t7 * t9
    t124 = drag * t11 * t16 * t5 * t7
    t125 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t126 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t127 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4
    t128 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4
    t129 = t29 * t3
    t130 = t26 * t3
    t131 = t26 * t29
    t132 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4
    t133 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t134 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34
    t135 = t35 * t4
    t136 = t0 * t4
    t137 = t0 * t35
    t140 = t0 * t0 * t4 * t4
    t141 = t0 * t0 * t0 * t4
    t142 = t38 * t4
    t143 = t0 * t38
    t144 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t39 * t4
    t145 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t39 * t4
    t146 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t39 * t4
    t147 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t39 * t4
    t148 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t39 * t4
    t149 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t39
    t150 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t39 * t4
    t151 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t39 * t4
    t152 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t34 * t39 * t4
    t153 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t34 * t39 * t4
    t154 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t39
    t155 = t3 * t39
    t156 = t26 * t39
    t157 = oblateness * t17 * t17 * t17 * t17 * t45
    t158 = t4 * t46
    t159 = p * t46
    t160 = t29 * t39
    t161 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t4 * t52
    t162 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t4 * t52
    t163 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t4 * t52
    t164 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t52
    t165 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 * t4 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t52 - 4 * t20 * t4 * t46
    )
    t166 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 * t4 - 10 * oblateness
        * p * t17 * t17 * t17 * t17 * t21 * t4 * t52
    )
    t167 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t33 * t34 * t39 * t4
    t168 = -4 * p * t4 * t46 + 10 * t47
    t169 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 - 2 * oblateness *
        p * t17 * t17 * t17 * t17 * t17 * t21 * t52 - 4 * p * t20 * t46
    )
    t170 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t39 * t4
    t171 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t39 * t4
    t172 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t39
    t173 = t19 * t57
    t174 = (
        -10 * oblateness * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 * t4 - 10 *
        oblateness * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t52
    )
    t175 = (
        -40 * oblateness * p * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 * t4 - 40 * oblateness
        * p * t17 * t17 * t17 * t20 * t21 * t4 * t52 - 20 * oblateness * t17 * t17 * t17 * t28 * t45
    )
    t176 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 - 10 * oblateness
        * p * t17 * t17 * t17 * t17 * t20 * t21 * t52
    )
    t177 = -drag * t3 * t5 * t52 * t9 - drag * t45 * t5 * t7 * t9
    t178 = drag * t11 * t5 * t52 * t9
    t179 = -drag * t11 * t3 * t52 * t9 - drag * t11 * t45 * t7 * t9
    t180 = drag * t11 * t45 * t5 * t9
    t181 = -drag * t11 * t3 * t5 * t52 - drag * t11 * t45 * t5 * t7
    t182 = t17 * t59
    t183 = drag * t16 * t5 * t52 * t9
    t184 = -drag * t16 * t3 * t52 * t9 - drag * t16 * t45 * t7 * t9
    t185 = drag * t16 * t45 * t5 * t9
    t186 = -drag * t16 * t3 * t5 * t52 - drag * t16 * t45 * t5 * t7
    t187 = drag * t11 * t16 * t5 * t52
    t188 = -drag * t11 * t16 * t3 * t52 - drag * t11 * t16 * t45 * t7
    t189 = drag * t11 * t16 * t45 * t5
    t190 = t68 * t68
    t191 = drag * t11 * t16 * t45 * t9
    t192 = t69 * t7
    t193 = t6 * t69
    t194 = drag * t11 * t16 * t52 * t9
    t195 = 2 * t20 * t20 + t27
    t196 = p * t20
    t197 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t39 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t52 + 2 * p * t4 * t64
    )
    t198 = 6 * t0 * t0 * t36 * t4 + t35 * t38
    t199 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 - 2 * oblateness *
        p * t17 * t17 * t17 * t17 * t17 * t21 * t52
    )
    t200 = p * p * t64 + 2 * t0 * t0 * t0 * t36
    t201 = t4 * t75
    t202 = t3 * t69
    t203 = t50 + t76
    t204 = 2 * t19 * t54 - 2 * t44
    t205 = t19 * t53
    t206 = 2 * h * t54 - 4 * k * t53
    t207 = -2 * t19 * t54 + 2 * t44
    t208 = -4 * h * t53 - 2 * k * t54
    t209 = t0 * t36 * t4 * t4
    t210 = t5 * t73
    t211 = t20 * t4
    t212 = t4 * t4 * t64
    t213 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t39 * t4 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t52
    )
    t214 = t6 * t72
    t215 = 4 * t40 + 2 * t58
    t216 = -4 * t1 * t53 + 2 * t2 * t54
    t217 = -2 * t1 * t54 - 4 * t2 * t53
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
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t5
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t94
        d_t5 = -d_t0 * t95
        d_t6 = -d_p * t96
        d_t7 = d_f * t2 - d_g * t1 - d_t1 * g + d_t2 * f
        d_t8 = 2 * d_t3 * t97 + d_t6 * t71 + 2 * d_t7 * t98
        d_t9 = 0.5 * d_t8 * t68
        d_t10 = d_spent * inverse_exhaust
        d_t11 = d_t10 * t11
        d_t12 = 2 * d_p * t99 + 2 * d_t4 * t100
        d_t13 = 0.5 * d_t12 * t17
        d_t14 = -d_t13
        d_t15 = d_t14 * inverse_height
        d_t16 = d_t15 * t16
        d_t17 = -d_t13 * t101
        d_t18 = 2 * d_h * h + 2 * d_k * k
        d_t19 = -d_t18 * t102
        d_t20 = 2 * d_h * t103 - 2 * d_k * t104 - 2 * d_t1 * t105 + d_t19 * t56 + 2 * d_t2 * t106
        d_t21 = 2 * d_h * t104 + 2 * d_k * t103 + 2 * d_t1 * t106 + d_t19 * t55 + 2 * d_t2 * t105
        d_t22 = (
            -2 * d_p * t107 - d_t11 * t108 - d_t16 * t109 - 10 * d_t17 * t110 - 2 * d_t20 * t111 - 2
            * d_t21 * t112 - d_t3 * t113 - 2 * d_t4 * t114 - d_t5 * t115 - d_t9 * t116
        )
        d_t23 = d_lf * t1 + d_lg * t2 + d_t1 * lf + d_t2 * lg
        d_t24 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t25 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t23 * t24 +
            d_t24 * t23
        )
        d_t26 = d_lf * t2 - d_lg * t1 - d_t1 * lg + d_t2 * lf
        d_t27 = -10 * d_t20 * t20
        d_t28 = d_p * t80 + 4 * d_t20 * t117 + d_t27 * t118 + d_t4 * t74
        d_t29 = (
            -d_t11 * t119 - d_t16 * t120 - 5 * d_t17 * t121 - d_t28 * t122 - d_t5 * t123 - d_t7 *
            t113 - d_t9 * t124
        )
        d_t30 = d_h * t2 - d_k * t1 - d_t1 * k + d_t2 * h
        d_t31 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t32 = d_lh * t1 + d_lk * t2 + d_t1 * lh + d_t2 * lk
        d_t33 = 0.5 * d_t18 * t32 + d_t30 * t31 + d_t31 * t30 + 0.5 * d_t32 * t18
        d_t34 = -2 * d_h * h - 2 * d_k * k
        d_t35 = (
            -2 * d_p * t125 - 10 * d_t17 * t126 - 2 * d_t19 * t127 - 2 * d_t20 * t128 + d_t22 * t25
            + d_t25 * t22 + d_t26 * t129 + d_t29 * t130 + d_t3 * t131 - 2 * d_t33 * t132 - 2 * d_t34
            * t133 - 2 * d_t4 * t134
        )
        d_t36 = d_ltime + d_t0 * t135 + d_t35 * t136 + d_t4 * t137
        d_t38 = 3 * d_t0 * t140 + 2 * d_t4 * t141
        d_t39 = d_t0 * t142 + d_t38 * t136 + d_t4 * t143
        d_t40 = (
            d_p * t144 + 5 * d_t17 * t145 + d_t19 * t146 + d_t20 * t147 + d_t33 * t148 + d_t39 *
            t133 + d_t4 * t149
        )
        d_t41 = (
            d_p * t150 + 5 * d_t17 * t151 + d_t19 * t152 + d_t20 * t153 + d_t34 * t148 + d_t39 *
            t132 + d_t4 * t154
        )
        d_t42 = d_t18 * t41 + d_t41 * t18
        d_t43 = d_t30 * t41 + d_t41 * t30
        d_t44 = d_t31 * t41 + d_t41 * t31
        d_t45 = d_t26 * t155 + d_t3 * t156 + d_t39 * t130
        d_t46 = 5 * d_t17 * t157 + d_t45 * t122
        d_t47 = d_p * t158 + d_t4 * t159 + d_t46 * t118
        d_t48 = d_t29 * t155 + d_t3 * t160 + d_t39 * t129
        d_t49 = d_t22 * t39 + d_t39 * t22
        d_t50 = d_t23 * t49 + d_t49 * t23
        d_t51 = d_t24 * t49 + d_t49 * t24
        d_t52 = d_t25 * t39 + d_t39 * t25
        d_t53 = d_p * t161 + 5 * d_t17 * t162 + d_t20 * t163 + d_t4 * t164 + d_t52 * t112
        d_t54 = (
            d_p * t165 + d_t17 * t166 - 2 * d_t19 * t167 + d_t20 * t168 - 2 * d_t21 * t163 - 2 *
            d_t33 * t153 - 2 * d_t34 * t147 - 2 * d_t39 * t128 + d_t4 * t169 - 4 * d_t46 * t117 + 10
            * d_t47 * t20 - 2 * d_t52 * t111
        )
        d_t55 = 2 * d_h * t1 + 2 * d_k * t2 + 2 * d_t1 * h + 2 * d_t2 * k
        d_t56 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t57 = (
            -2 * d_p * t170 - 10 * d_t17 * t171 - 2 * d_t20 * t167 - 2 * d_t33 * t152 - 2 * d_t34 *
            t146 - 2 * d_t39 * t127 - 2 * d_t4 * t172 - 2 * d_t53 * t55 + d_t54 * t56 - 2 * d_t55 *
            t53 + d_t56 * t54
        )
        d_t58 = -2 * d_t19 * t173 - d_t32 * t41 - d_t41 * t32 - d_t57 * t102
        d_t59 = (
            d_p * t174 + d_t17 * t175 - 10 * d_t19 * t171 + d_t20 * t166 - 10 * d_t21 * t162 - 5 *
            d_t28 * t157 - 10 * d_t33 * t151 - 10 * d_t34 * t145 - 10 * d_t39 * t126 + d_t4 * t176 -
            5 * d_t45 * t121 - 10 * d_t52 * t110
        )
        d_t60 = (
            d_t11 * t177 - d_t3 * t178 - d_t45 * t120 + d_t5 * t179 - d_t52 * t109 - d_t7 * t180 +
            d_t9 * t181
        )
        d_t61 = d_t16 * t60 + d_t60 * t16
        d_t62 = d_t61 * inverse_height
        d_t63 = -2 * d_t17 * t182 - d_t59 * t101 - d_t62
        d_t64 = d_t17 * t63 + d_t63 * t17
        d_t65 = (
            d_t16 * t177 - d_t3 * t183 - d_t45 * t119 + d_t5 * t184 - d_t52 * t108 - d_t7 * t185 +
            d_t9 * t186
        )
        d_t66 = d_t11 * t65 + d_t65 * t11
        d_t67 = (
            d_t11 * t186 + d_t16 * t181 - d_t3 * t187 - d_t45 * t124 + d_t5 * t188 - d_t52 * t116 -
            d_t7 * t189
        )
        d_t68 = -d_t9 * t190
        d_t69 = d_t67 * t68 + d_t68 * t67
        d_t70 = (
            -d_t11 * t185 - d_t16 * t180 - d_t45 * t113 - d_t5 * t191 + d_t6 * t192 + d_t69 * t98 +
            d_t7 * t193 - d_t9 * t189
        )
        d_t71 = 2 * d_t3 * t3 + 2 * d_t7 * t7
        d_t72 = d_t69 * t71 + d_t71 * t69
        d_t73 = (
            d_t11 * t184 + d_t16 * t179 - d_t3 * t194 - d_t45 * t123 - d_t52 * t115 - d_t7 * t191 +
            d_t9 * t188
        )
        d_t74 = d_p * t195 + 4 * d_t20 * t196 + d_t27 * p
        d_t75 = (
            d_p * t197 + d_t0 * t198 + d_t17 * t176 - 2 * d_t19 * t172 + d_t20 * t199 - 2 * d_t21 *
            t164 - 2 * d_t33 * t154 - 2 * d_t34 * t149 + d_t35 * t143 + 2 * d_t36 * t141 + d_t38 *
            t137 - 2 * d_t39 * t134 + d_t4 * t200 - d_t46 * t74 - 2 * d_t52 * t114 + d_t64 * t100 -
            d_t74 * t46
        )
        d_t76 = (
            -d_t11 * t183 - d_t16 * t178 + d_t26 * t160 + d_t29 * t156 + d_t3 * t193 + d_t39 * t131
            - 2 * d_t4 * t201 - d_t5 * t194 - d_t52 * t113 + d_t6 * t202 + d_t69 * t97 - d_t75 * t94
            - d_t9 * t187
        )
        d_t77 = (
            d_f * t70 + d_g * t203 + d_h * t204 - 4 * d_k * t205 + d_lf * t48 + d_lg * t51 - d_lk *
            t42 + d_t19 * t206 - d_t42 * lk - 2 * d_t44 * h + d_t48 * lf + d_t50 * g + d_t51 * lg -
            4 * d_t53 * t105 + 2 * d_t54 * t106 + d_t70 * f + d_t76 * g
        )
        d_t78 = (
            d_f * t203 - d_g * t70 - 4 * d_h * t205 + d_k * t207 + d_lf * t51 - d_lg * t48 - d_lh *
            t42 + d_t19 * t208 - d_t42 * lh + 2 * d_t44 * k - d_t48 * lg + d_t50 * f + d_t51 * lf -
            4 * d_t53 * t106 - 2 * d_t54 * t105 - d_t70 * g + d_t76 * f
        )
        d_t79 = (
            6 * d_t0 * t209 + d_t35 * t142 + 3 * d_t36 * t140 + d_t38 * t135 + d_t4 * t198 - 2 *
            d_t5 * t210 - d_t73 * t95
        )
        d_t80 = 4 * d_t20 * t211 + d_t27 * t4 + d_t4 * t195
        d_t81 = (
            2 * d_lp * t49 + d_p * t212 + d_t17 * t174 - 2 * d_t19 * t170 + d_t20 * t213 - 2 * d_t21
            * t161 - 2 * d_t33 * t150 - 2 * d_t34 * t144 - 2 * d_t39 * t125 + d_t4 * t197 - d_t46 *
            t80 + 2 * d_t49 * lp + 0.5 * d_t5 * t79 - 2 * d_t52 * t107 - d_t6 * t214 + d_t64 * t99 -
            0.5 * d_t72 * t96 + 0.5 * d_t79 * t5 - d_t80 * t46
        )
        d_t82 = (
            d_lf * t49 - 2 * d_lg * t43 + d_t1 * t203 + d_t2 * t70 - 2 * d_t43 * lg + d_t49 * lf +
            d_t50 * t1 + d_t70 * t2 + d_t76 * t1
        )
        d_t83 = (
            2 * d_lf * t43 + d_lg * t49 - d_t1 * t70 + d_t2 * t203 + 2 * d_t43 * lf + d_t49 * lg +
            d_t50 * t2 - d_t70 * t1 + d_t76 * t2
        )
        d_t84 = (
            d_h * t215 - 4 * d_t1 * t205 + d_t19 * t216 + d_t2 * t204 + 4 * d_t40 * h - 2 * d_t44 *
            t2 - 4 * d_t53 * t104 + 2 * d_t54 * t103 + 2 * d_t58 * h
        )
        d_t85 = (
            d_k * t215 + d_t1 * t207 + d_t19 * t217 - 4 * d_t2 * t205 + 4 * d_t40 * k + 2 * d_t44 *
            t1 - 4 * d_t53 * t103 - 2 * d_t54 * t104 + 2 * d_t58 * k
        )
        d_t86 = d_t1 * t77 - d_t2 * t78 + d_t77 * t1 - d_t78 * t2
        d_t87 = d_t66 * inverse_exhaust
        d_t88 = d_p * t49 + d_t49 * p
        d_t89 = (
            d_f * t49 + 2 * d_g * t43 + d_t1 * t51 + d_t2 * t48 + 2 * d_t43 * g + d_t48 * t2 + d_t49
            * f + d_t51 * t1
        )
        d_t90 = (
            -2 * d_f * t43 + d_g * t49 - d_t1 * t48 + d_t2 * t51 - 2 * d_t43 * f - d_t48 * t1 +
            d_t49 * g + d_t51 * t2
        )
        d_t91 = d_t1 * t42 + d_t42 * t1
        d_t92 = d_t2 * t42 + d_t42 * t2
        d_t93 = -2 * d_t43
        rate[16 + j] = 2 * d_t88
        rate[32 + j] = d_t89
        rate[48 + j] = d_t90
        rate[64 + j] = -d_t91
        rate[80 + j] = -d_t92
        rate[96 + j] = d_t93
        rate[112 + j] = 0
        rate[128 + j] = d_t38
        rate[144 + j] = -d_t81
        rate[160 + j] = -d_t82
        rate[176 + j] = -d_t83
        rate[192 + j] = -d_t84
        rate[208 + j] = -d_t85
        rate[224 + j] = -d_t86
        rate[240 + j] = -d_t87
        rate[256 + j] = 0
    return t37
