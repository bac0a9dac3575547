# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double disturbed_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, lp, lf, lg, lh, lk, llon, lspent, ltime
    cdef double sharpness, blur, thrust, inverse_exhaust, drag, drag_radius
    cdef double inverse_height, oblateness, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10
    cdef double t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25
    cdef double t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40
    cdef double t41, t42, t43, t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55
    cdef double t56, t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70
    cdef double t71, t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85
    cdef double t86, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, t99, t100
    cdef double t101, t102, t103, t104, t105, t106, t107, t108, t109, t110, t111, t112
    cdef double t113, t114, t115, t116, t117, t118, t119, t120, t121, t122, t123, t124
    cdef double t125, t126, t127, t128, t129, t130, t131, t132, t133, t134, t135, t136
    cdef double t137, t138, t139, t140, t141, t142, t143, t144, t145, t146, t147, t148
    cdef double t149, t150, t151, t152, t153, t154, t155, t156, t157, t158, t159, t160
    cdef double t161, t162, t163, t164, t167, t168, t169, t170, t171, t172, t173, t174
    cdef double t175, t176, t177, t178, t179, t180, t181, t182, t183, t184, t185, t186
    cdef double t187, t188, t189, t190, t191, t192, t193, t194, t195, t196, t197, t198
    cdef double t199, t200, t201, t202, t203, t204, t205, t206, t207, t208, t209, t210
    cdef double t211, t212, t213, t214, t215, t216, t217, t218, t219, t220, t221, t222
    cdef double t223, t224, t225, t226, t227, t228, t229, t230, t231, t232, t233, t234
    cdef double t235, t236, t237, t238, t239, t240, t241, t242, t243, t244, t245, t246
    cdef double t247, t248, t249, t250, t251, t252, t253, d_p, d_f, d_g, d_h, d_k, d_lon
    cdef double d_spent, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon, d_lspent, d_ltime
    cdef double d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10
    cdef double d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20
    cdef double d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29, d_t30
    cdef double d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40
    cdef double d_t41, d_t42, d_t43, d_t44, d_t45, d_t47, d_t48, d_t49, d_t50, d_t51
    cdef double d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60, d_t61
    cdef double d_t62, d_t63, d_t64, d_t65, d_t66, d_t67, d_t68, d_t69, d_t70, d_t71
    cdef double d_t72, d_t73, d_t74, d_t75, d_t76, d_t77, d_t78, d_t79, d_t80, d_t81
    cdef double d_t82, d_t83, d_t84, d_t85, d_t86, d_t87, d_t88, d_t89, d_t90, d_t91
    cdef double d_t92, d_t93, d_t94, d_t95, d_t96, d_t97, d_t98, d_t99, d_t100
    cdef double d_t101, d_t102, d_t103, d_t104, d_t105, d_t106, d_t107, d_t108
    cdef double d_t109, d_t110, d_t111, d_t112, d_t113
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
    sharpness = parameters[0]
    blur = parameters[1]
    thrust = parameters[16]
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
    t36 = t25 * t25 + t26 * t26 * t3 * t3 + t33 * t33
    t37 = sqrt(t36)
    t38 = -lspent * sharpness + t0 * t37 * t4
    t39 = blur * blur * lspent * lspent + t38 * t38
    t40 = sqrt(t39)
    t41 = lspent * sharpness + t0 * t37 * t4
    t42 = blur * blur * lspent * lspent + t41 * t41
    t43 = sqrt(t42)
    t44 = lspent + 0.5 * t40 + 0.5 * t43
    t45 = ltime + t0 * t35 * t4 + t11 * t44 * thrust
    t46 = llon + t0 * t0 * t0 * t4 * t4 * t45
    t47 = t0 * t0 * t0 * t4 * t4
    t48 = t11 * t47 * thrust
    t49 = 1 / t43
    t50 = t48 * t49
    t51 = t41 * t50
    t52 = 1 / t40
    t53 = t48 * t52
    t54 = t38 * t53
    t55 = 0.5 * t0 * t4 * t51 + 0.5 * t0 * t4 * t54
    t56 = 1 / t37
    t57 = t55 * t56
    t58 = t0 * t4 * t47
    t59 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4 * t58
    t60 = -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4 * t58 + t33 * t57
    t61 = t18 * t60
    t62 = t30 * t60
    t63 = t31 * t60
    t64 = t26 * t3 * t58
    t65 = oblateness * t17 * t17 * t17 * t17 * t17 * t64
    t66 = p * t4 * t65
    t67 = t26 * t3 * t3 * t57 + t29 * t3 * t58
    t68 = t22 * t58 + t25 * t57
    t69 = t23 * t68
    t70 = t24 * t68
    t71 = t25 * t58
    t72 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t4 * t71
    t73 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 * t58 - 2 *
        oblateness * p * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t71 - 4 * p * t20 * t4 * t65 + 10
        * t20 * t66
    )
    t74 = 2 * h * t1 + 2 * k * t2
    t75 = 2 * h * t2 - 2 * k * t1
    t76 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4 * t58 - 2 * t72 *
        t74 + t73 * t75
    )
    t77 = -t19 * t19 * t76 + 0.5 * t32 * t60
    t78 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 * t58 - 10 *
        oblateness * p * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t71 - 5 * oblateness * t17 * t17 *
        t17 * t17 * t28 * t64
    )
    t79 = -drag * t11 * t3 * t5 * t71 * t9 - drag * t11 * t5 * t64 * t7 * t9
    t80 = t16 * t79
    t81 = inverse_height * t80
    t82 = -t17 * t17 * t78 - t81
    t83 = t17 * t82
    t84 = -drag * t16 * t3 * t5 * t71 * t9 - drag * t16 * t5 * t64 * t7 * t9 + t44 * t47 * thrust
    t85 = t11 * t84
    t86 = -drag * t11 * t16 * t3 * t5 * t71 - drag * t11 * t16 * t5 * t64 * t7
    t87 = 1 / t9
    t88 = t86 * t87
    t89 = -drag * t11 * t16 * t5 * t64 * t9 + t6 * t7 * t88
    t90 = t3 * t3 + t7 * t7
    t91 = t88 * t90
    t92 = -drag * t11 * t16 * t3 * t71 * t9 - drag * t11 * t16 * t64 * t7 * t9
    t93 = 2 * p * t20 * t20 + p * t27
    t94 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t58 - 2 *
        oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t71 + p * p * t4 * t83 + 2 * t0 *
        t0 * t0 * t4 * t45 + t0 * t35 * t47 + 0.5 * t0 * t37 * t51 + 0.5 * t0 * t37 * t54 - t65 *
        t93
    )
    t95 = (
        -drag * t11 * t16 * t5 * t71 * t9 + t26 * t26 * t3 * t57 + t26 * t29 * t58 + t3 * t6 * t88 -
        t4 * t4 * t94
    )
    t96 = (
        f * t89 + g * t69 + g * t95 + 2 * h * t19 * t73 + h * t63 - 4 * k * t19 * t72 + lf * t67 +
        lg * t70 + 0.5 * lk * t61
    )
    t97 = (
        f * t69 + f * t95 - g * t89 - 4 * h * t19 * t72 - 2 * k * t19 * t73 - k * t63 + lf * t70 -
        lg * t67 + 0.5 * lh * t61
    )
    t98 = (
        3 * t0 * t0 * t4 * t4 * t45 + t35 * t4 * t47 + 0.5 * t37 * t4 * t51 + 0.5 * t37 * t4 * t54 -
        t5 * t5 * t92
    )
    t99 = 2 * t20 * t20 * t4 + t27 * t4
    t100 = (
        2 * lp * t68 - 2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 *
        t58 - 2 * oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t71 + p * t4 * t4 *
        t83 + 0.5 * t5 * t98 - 0.5 * t6 * t6 * t91 - t65 * t99
    )
    t101 = lf * t68 + lg * t62 + t1 * t69 + t1 * t95 + t2 * t89
    t102 = -lf * t62 + lg * t68 - t1 * t89 + t2 * t69 + t2 * t95
    t103 = 4 * h * t59 + 2 * h * t77 - 4 * t1 * t19 * t72 + 2 * t19 * t2 * t73 + t2 * t63
    t104 = 4 * k * t59 + 2 * k * t77 - 2 * t1 * t19 * t73 - t1 * t63 - 4 * t19 * t2 * t72
    t105 = t1 * t96 - t2 * t97
    t106 = inverse_exhaust * t85
    t107 = p * t68
    t108 = f * t68 - g * t62 + t1 * t70 + t2 * t67
    t109 = f * t62 + g * t68 - t1 * t67 + t2 * t70
    t110 = t1 * t61
    t111 = t2 * t61
    t112 = t62 + 1
    t113 = (
        0.5 * blur * blur * lspent * t50 + 0.5 * blur * blur * lspent * t53 + 0.5 * sharpness * t51
        - 0.5 * sharpness * t54 + t48
    )
    rate[0] = 2 * t107
    rate[1] = t108
    rate[2] = t109
    rate[3] = 0.5 * t110
    rate[4] = 0.5 * t111
    rate[5] = t112
    rate[6] = t113
    rate[7] = t47
    rate[8] = -t100
    rate[9] = -t101
    rate[10] = -t102
    rate[11] = -t103
    rate[12] = -t104
    rate[13] = -t105
    rate[14] = -t106
    rate[15] = 0
    if not varied:
        return t46
    t114 = t4 * t4
    t115 = t5 * t5
    t116 = t6 * t6
    t117 = t3 * t6
    t118 = t6 * t7
    t119 = p * t4 * t4
    t120 = p * p * t4
    t121 = t17 * t17
    t122 = t19 * t19
    t123 = t19 * t2
    t124 = t1 * t19
    t125 = k * t19
    t126 = h * t19
    t127 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t128 = drag * t16 * t3 * t5 * t9
    t129 = drag * t11 * t3 * t5 * t9
    t130 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t131 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t21 * t4
    t132 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t4
    t133 = drag * t11 * t16 * t5 * t9
    t134 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t21
    t135 = drag * t11 * t16 * t3 * t9
    t136 = drag * t11 * t16 * t3 * t5
    t137 = p * t20 * t4
    t138 = p * t4
    t139 = drag * t16 * t5 * t7 * t9
    t140 = drag * t11 * t5 * t7 * t9
    t141 = oblateness * t17 * t17 * t17 * t17 * t28
    t142 = oblateness * t17 * t17 * t17 * t17 * t17
    t143 = drag * t11 * t16 * t7 * t9
    t144 = drag * t11 * t16 * t5 * t7
    t145 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t146 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t147 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4
    t148 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4
    t149 = t29 * t3
    t150 = t26 * t3
    t151 = t26 * t29
    t152 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4
    t153 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t154 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34
    t155 = t26 * t3 * t3
    t156 = t26 * t26 * t3
    t157 = t37 * t4
    t158 = t0 * t4
    t159 = t0 * t37
    t160 = blur * blur * lspent
    t161 = t35 * t4
    t162 = t44 * thrust
    t163 = t0 * t35
    t164 = t11 * thrust
    t167 = t0 * t0 * t4 * t4
    t168 = t0 * t0 * t0 * t4
    t169 = t47 * thrust
    t170 = t49 * t49
    t171 = t52 * t52
    t172 = 0.5 * t4 * t51 + 0.5 * t4 * t54
    t173 = 0.5 * t0 * t51 + 0.5 * t0 * t54
    t174 = t56 * t56
    t175 = t4 * t47
    t176 = t0 * t47
    t177 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4 * t58
    t178 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4 * t58
    t179 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t4 * t58
    t180 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t4 * t58
    t181 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t4 * t58
    t182 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t58
    t183 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4 * t58
    t184 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4 * t58
    t185 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t34 * t4 * t58
    t186 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t34 * t4 * t58
    t187 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t58
    t188 = t3 * t58
    t189 = t26 * t58
    t190 = oblateness * t17 * t17 * t17 * t17 * t64
    t191 = t4 * t65
    t192 = p * t65
    t193 = t3 * t3 * t57
    t194 = 2 * t26 * t3 * t57 + t29 * t58
    t195 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t4 * t71
    t196 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t4 * t71
    t197 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t4 * t71
    t198 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t71
    t199 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 * t58 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t71 - 4 * t20 * t4 * t65
    )
    t200 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 * t58 - 10 * oblateness
        * p * t17 * t17 * t17 * t17 * t21 * t4 * t71
    )
    t201 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t33 * t34 * t4 * t58
    t202 = -4 * p * t4 * t65 + 10 * t66
    t203 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t58 - 2 * oblateness *
        p * t17 * t17 * t17 * t17 * t17 * t21 * t71 - 4 * p * t20 * t65
    )
    t204 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4 * t58
    t205 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4 * t58
    t206 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t58
    t207 = t19 * t76
    t208 = (
        -10 * oblateness * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 * t58 - 10 *
        oblateness * t17 * t17 * t17 * t17 * t20 * t21 * t4 * t71
    )
    t209 = (
        -40 * oblateness * p * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 * t58 - 40 * oblateness
        * p * t17 * t17 * t17 * t20 * t21 * t4 * t71 - 20 * oblateness * t17 * t17 * t17 * t28 * t64
    )
    t210 = (
        -10 * oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t58 - 10 * oblateness
        * p * t17 * t17 * t17 * t17 * t20 * t21 * t71
    )
    t211 = -drag * t3 * t5 * t71 * t9 - drag * t5 * t64 * t7 * t9
    t212 = drag * t11 * t5 * t71 * t9
    t213 = -drag * t11 * t3 * t71 * t9 - drag * t11 * t64 * t7 * t9
    t214 = drag * t11 * t5 * t64 * t9
    t215 = -drag * t11 * t3 * t5 * t71 - drag * t11 * t5 * t64 * t7
    t216 = t17 * t78
    t217 = drag * t16 * t5 * t71 * t9
    t218 = -drag * t16 * t3 * t71 * t9 - drag * t16 * t64 * t7 * t9
    t219 = drag * t16 * t5 * t64 * t9
    t220 = -drag * t16 * t3 * t5 * t71 - drag * t16 * t5 * t64 * t7
    t221 = drag * t11 * t16 * t5 * t71
    t222 = -drag * t11 * t16 * t3 * t71 - drag * t11 * t16 * t64 * t7
    t223 = drag * t11 * t16 * t5 * t64
    t224 = t87 * t87
    t225 = drag * t11 * t16 * t64 * t9
    t226 = t7 * t88
    t227 = t6 * t88
    t228 = drag * t11 * t16 * t71 * t9
    t229 = 2 * t20 * t20 + t27
    t230 = p * t20
    t231 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t58 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t71 + 2 * p * t4 * t83
    )
    t232 = 6 * t0 * t0 * t4 * t45 + t35 * t47 + 0.5 * t37 * t51 + 0.5 * t37 * t54
    t233 = (
        -2 * oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t58 - 2 * oblateness *
        p * t17 * t17 * t17 * t17 * t17 * t21 * t71
    )
    t234 = p * p * t83 + 2 * t0 * t0 * t0 * t45
    t235 = t26 * t26 * t57 + t6 * t88
    t236 = t4 * t94
    t237 = t3 * t88
    t238 = t69 + t95
    t239 = 2 * t19 * t73 + t63
    t240 = t19 * t72
    t241 = 2 * h * t73 - 4 * k * t72
    t242 = -2 * t19 * t73 - t63
    t243 = -4 * h * t72 - 2 * k * t73
    t244 = t0 * t4 * t4 * t45
    t245 = t5 * t92
    t246 = t20 * t4
    t247 = t4 * t4 * t83
    t248 = (
        -2 * oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 * t58 - 2 * oblateness
        * t17 * t17 * t17 * t17 * t17 * t21 * t4 * t71
    )
    t249 = t6 * t91
    t250 = 4 * t59 + 2 * t77
    t251 = -4 * t1 * t72 + 2 * t2 * t73
    t252 = -2 * t1 * t73 - 4 * t2 * t72
    t253 = 0.5 * blur * blur * t50 + 0.5 * blur * blur * t53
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
        d_t0 = 0.5 * d_p * t5
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t114
        d_t5 = -d_t0 * t115
        d_t6 = -d_p * t116
        d_t7 = d_f * t2 - d_g * t1 - d_t1 * g + d_t2 * f
        d_t8 = 2 * d_t3 * t117 + d_t6 * t90 + 2 * d_t7 * t118
        d_t9 = 0.5 * d_t8 * t87
        d_t10 = d_spent * inverse_exhaust
        d_t11 = d_t10 * t11
        d_t12 = 2 * d_p * t119 + 2 * d_t4 * t120
        d_t13 = 0.5 * d_t12 * t17
        d_t14 = -d_t13
        d_t15 = d_t14 * inverse_height
        d_t16 = d_t15 * t16
        d_t17 = -d_t13 * t121
        d_t18 = 2 * d_h * h + 2 * d_k * k
        d_t19 = -d_t18 * t122
        d_t20 = 2 * d_h * t123 - 2 * d_k * t124 - 2 * d_t1 * t125 + d_t19 * t75 + 2 * d_t2 * t126
        d_t21 = 2 * d_h * t124 + 2 * d_k * t123 + 2 * d_t1 * t126 + d_t19 * t74 + 2 * d_t2 * t125
        d_t22 = (
            -2 * d_p * t127 - d_t11 * t128 - d_t16 * t129 - 10 * d_t17 * t130 - 2 * d_t20 * t131 - 2
            * d_t21 * t132 - d_t3 * t133 - 2 * d_t4 * t134 - d_t5 * t135 - d_t9 * t136
        )
        d_t23 = d_lf * t1 + d_lg * t2 + d_t1 * lf + d_t2 * lg
        d_t24 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t25 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t23 * t24 +
            d_t24 * t23
        )
        d_t26 = d_lf * t2 - d_lg * t1 - d_t1 * lg + d_t2 * lf
        d_t27 = -10 * d_t20 * t20
        d_t28 = d_p * t99 + 4 * d_t20 * t137 + d_t27 * t138 + d_t4 * t93
        d_t29 = (
            -d_t11 * t139 - d_t16 * t140 - 5 * d_t17 * t141 - d_t28 * t142 - d_t5 * t143 - d_t7 *
            t133 - d_t9 * t144
        )
        d_t30 = d_h * t2 - d_k * t1 - d_t1 * k + d_t2 * h
        d_t31 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t32 = d_lh * t1 + d_lk * t2 + d_t1 * lh + d_t2 * lk
        d_t33 = 0.5 * d_t18 * t32 + d_t30 * t31 + d_t31 * t30 + 0.5 * d_t32 * t18
        d_t34 = -2 * d_h * h - 2 * d_k * k
        d_t35 = (
            -2 * d_p * t145 - 10 * d_t17 * t146 - 2 * d_t19 * t147 - 2 * d_t20 * t148 + d_t22 * t25
            + d_t25 * t22 + d_t26 * t149 + d_t29 * t150 + d_t3 * t151 - 2 * d_t33 * t152 - 2 * d_t34
            * t153 - 2 * d_t4 * t154
        )
        d_t36 = 2 * d_t25 * t25 + 2 * d_t26 * t155 + 2 * d_t3 * t156 + 2 * d_t33 * t33
        d_t37 = 0.5 * d_t36 * t56
        d_t38 = -d_lspent * sharpness + d_t0 * t157 + d_t37 * t158 + d_t4 * t159
        d_t39 = 2 * d_lspent * t160 + 2 * d_t38 * t38
        d_t40 = 0.5 * d_t39 * t52
        d_t41 = d_lspent * sharpness + d_t0 * t157 + d_t37 * t158 + d_t4 * t159
        d_t42 = 2 * d_lspent * t160 + 2 * d_t41 * t41
        d_t43 = 0.5 * d_t42 * t49
        d_t44 = d_lspent + 0.5 * d_t40 + 0.5 * d_t43
        d_t45 = d_ltime + d_t0 * t161 + d_t11 * t162 + d_t35 * t158 + d_t4 * t163 + d_t44 * t164
        d_t47 = 3 * d_t0 * t167 + 2 * d_t4 * t168
        d_t48 = d_t11 * t169 + d_t47 * t164
        d_t49 = -d_t43 * t170
        d_t50 = d_t48 * t49 + d_t49 * t48
        d_t51 = d_t41 * t50 + d_t50 * t41
        d_t52 = -d_t40 * t171
        d_t53 = d_t48 * t52 + d_t52 * t48
        d_t54 = d_t38 * t53 + d_t53 * t38
        d_t55 = d_t0 * t172 + d_t4 * t173 + 0.5 * d_t51 * t158 + 0.5 * d_t54 * t158
        d_t56 = -d_t37 * t174
        d_t57 = d_t55 * t56 + d_t56 * t55
        d_t58 = d_t0 * t175 + d_t4 * t176 + d_t47 * t158
        d_t59 = (
            d_p * t177 + 5 * d_t17 * t178 + d_t19 * t179 + d_t20 * t180 + d_t33 * t181 + d_t4 * t182
            + d_t58 * t153
        )
        d_t60 = (
            -2 * d_p * t183 - 10 * d_t17 * t184 - 2 * d_t19 * t185 - 2 * d_t20 * t186 + d_t33 * t57
            - 2 * d_t34 * t181 - 2 * d_t4 * t187 + d_t57 * t33 - 2 * d_t58 * t152
        )
        d_t61 = d_t18 * t60 + d_t60 * t18
        d_t62 = d_t30 * t60 + d_t60 * t30
        d_t63 = d_t31 * t60 + d_t60 * t31
        d_t64 = d_t26 * t188 + d_t3 * t189 + d_t58 * t150
        d_t65 = 5 * d_t17 * t190 + d_t64 * t142
        d_t66 = d_p * t191 + d_t4 * t192 + d_t65 * t138
        d_t67 = d_t26 * t193 + d_t29 * t188 + d_t3 * t194 + d_t57 * t155 + d_t58 * t149
        d_t68 = d_t22 * t58 + d_t25 * t57 + d_t57 * t25 + d_t58 * t22
        d_t69 = d_t23 * t68 + d_t68 * t23
        d_t70 = d_t24 * t68 + d_t68 * t24
        d_t71 = d_t25 * t58 + d_t58 * t25
        d_t72 = d_p * t195 + 5 * d_t17 * t196 + d_t20 * t197 + d_t4 * t198 + d_t71 * t132
        d_t73 = (
            d_p * t199 + d_t17 * t200 - 2 * d_t19 * t201 + d_t20 * t202 - 2 * d_t21 * t197 - 2 *
            d_t33 * t186 - 2 * d_t34 * t180 + d_t4 * t203 - 2 * d_t58 * t148 - 4 * d_t65 * t137 + 10
            * d_t66 * t20 - 2 * d_t71 * t131
        )
        d_t74 = 2 * d_h * t1 + 2 * d_k * t2 + 2 * d_t1 * h + 2 * d_t2 * k
        d_t75 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t76 = (
            -2 * d_p * t204 - 10 * d_t17 * t205 - 2 * d_t20 * t201 - 2 * d_t33 * t185 - 2 * d_t34 *
            t179 - 2 * d_t4 * t206 - 2 * d_t58 * t147 - 2 * d_t72 * t74 + d_t73 * t75 - 2 * d_t74 *
            t72 + d_t75 * t73
        )
        d_t77 = -2 * d_t19 * t207 + 0.5 * d_t32 * t60 + 0.5 * d_t60 * t32 - d_t76 * t122
        d_t78 = (
            d_p * t208 + d_t17 * t209 - 10 * d_t19 * t205 + d_t20 * t200 - 10 * d_t21 * t196 - 5 *
            d_t28 * t190 - 10 * d_t33 * t184 - 10 * d_t34 * t178 + d_t4 * t210 - 10 * d_t58 * t146 -
            5 * d_t64 * t141 - 10 * d_t71 * t130
        )
        d_t79 = (
            d_t11 * t211 - d_t3 * t212 + d_t5 * t213 - d_t64 * t140 - d_t7 * t214 - d_t71 * t129 +
            d_t9 * t215
        )
        d_t80 = d_t16 * t79 + d_t79 * t16
        d_t81 = d_t80 * inverse_height
        d_t82 = -2 * d_t17 * t216 - d_t78 * t121 - d_t81
        d_t83 = d_t17 * t82 + d_t82 * t17
        d_t84 = (
            d_t16 * t211 - d_t3 * t217 + d_t44 * t169 + d_t47 * t162 + d_t5 * t218 - d_t64 * t139 -
            d_t7 * t219 - d_t71 * t128 + d_t9 * t220
        )
        d_t85 = d_t11 * t84 + d_t84 * t11
        d_t86 = (
            d_t11 * t220 + d_t16 * t215 - d_t3 * t221 + d_t5 * t222 - d_t64 * t144 - d_t7 * t223 -
            d_t71 * t136
        )
        d_t87 = -d_t9 * t224
        d_t88 = d_t86 * t87 + d_t87 * t86
        d_t89 = (
            -d_t11 * t219 - d_t16 * t214 - d_t5 * t225 + d_t6 * t226 - d_t64 * t133 + d_t7 * t227 +
            d_t88 * t118 - d_t9 * t223
        )
        d_t90 = 2 * d_t3 * t3 + 2 * d_t7 * t7
        d_t91 = d_t88 * t90 + d_t90 * t88
        d_t92 = (
            d_t11 * t218 + d_t16 * t213 - d_t3 * t228 - d_t64 * t143 - d_t7 * t225 - d_t71 * t135 +
            d_t9 * t222
        )
        d_t93 = d_p * t229 + 4 * d_t20 * t230 + d_t27 * p
        d_t94 = (
            d_p * t231 + d_t0 * t232 + d_t17 * t210 - 2 * d_t19 * t206 + d_t20 * t233 - 2 * d_t21 *
            t198 - 2 * d_t33 * t187 - 2 * d_t34 * t182 + d_t35 * t176 + d_t37 * t173 + d_t4 * t234 +
            2 * d_t45 * t168 + d_t47 * t163 + 0.5 * d_t51 * t159 + 0.5 * d_t54 * t159 - 2 * d_t58 *
            t154 - d_t65 * t93 - 2 * d_t71 * t134 + d_t83 * t120 - d_t93 * t65
        )
        d_t95 = (
            -d_t11 * t217 - d_t16 * t212 + d_t26 * t194 + d_t29 * t189 + d_t3 * t235 - 2 * d_t4 *
            t236 - d_t5 * t228 + d_t57 * t156 + d_t58 * t151 + d_t6 * t237 - d_t71 * t133 + d_t88 *
            t117 - d_t9 * t221 - d_t94 * t114
        )
        d_t96 = (
            d_f * t89 + d_g * t238 + d_h * t239 - 4 * d_k * t240 + d_lf * t67 + d_lg * t70 + 0.5 *
            d_lk * t61 + d_t19 * t241 + 0.5 * d_t61 * lk + d_t63 * h + d_t67 * lf + d_t69 * g +
            d_t70 * lg - 4 * d_t72 * t125 + 2 * d_t73 * t126 + d_t89 * f + d_t95 * g
        )
        d_t97 = (
            d_f * t238 - d_g * t89 - 4 * d_h * t240 + d_k * t242 + d_lf * t70 - d_lg * t67 + 0.5 *
            d_lh * t61 + d_t19 * t243 + 0.5 * d_t61 * lh - d_t63 * k - d_t67 * lg + d_t69 * f +
            d_t70 * lf - 4 * d_t72 * t126 - 2 * d_t73 * t125 - d_t89 * g + d_t95 * f
        )
        d_t98 = (
            6 * d_t0 * t244 + d_t35 * t175 + d_t37 * t172 + d_t4 * t232 + 3 * d_t45 * t167 + d_t47 *
            t161 - 2 * d_t5 * t245 + 0.5 * d_t51 * t157 + 0.5 * d_t54 * t157 - d_t92 * t115
        )
        d_t99 = 4 * d_t20 * t246 + d_t27 * t4 + d_t4 * t229
        d_t100 = (
            2 * d_lp * t68 + d_p * t247 + d_t17 * t208 - 2 * d_t19 * t204 + d_t20 * t248 - 2 * d_t21
            * t195 - 2 * d_t33 * t183 - 2 * d_t34 * t177 + d_t4 * t231 + 0.5 * d_t5 * t98 - 2 *
            d_t58 * t145 - d_t6 * t249 - d_t65 * t99 + 2 * d_t68 * lp - 2 * d_t71 * t127 + d_t83 *
            t119 - 0.5 * d_t91 * t116 + 0.5 * d_t98 * t5 - d_t99 * t65
        )
        d_t101 = (
            d_lf * t68 + d_lg * t62 + d_t1 * t238 + d_t2 * t89 + d_t62 * lg + d_t68 * lf + d_t69 *
            t1 + d_t89 * t2 + d_t95 * t1
        )
        d_t102 = (
            -d_lf * t62 + d_lg * t68 - d_t1 * t89 + d_t2 * t238 - d_t62 * lf + d_t68 * lg + d_t69 *
            t2 - d_t89 * t1 + d_t95 * t2
        )
        d_t103 = (
            d_h * t250 - 4 * d_t1 * t240 + d_t19 * t251 + d_t2 * t239 + 4 * d_t59 * h + d_t63 * t2 -
            4 * d_t72 * t124 + 2 * d_t73 * t123 + 2 * d_t77 * h
        )
        d_t104 = (
            d_k * t250 + d_t1 * t242 + d_t19 * t252 - 4 * d_t2 * t240 + 4 * d_t59 * k - d_t63 * t1 -
            4 * d_t72 * t123 - 2 * d_t73 * t124 + 2 * d_t77 * k
        )
        d_t105 = d_t1 * t96 - d_t2 * t97 + d_t96 * t1 - d_t97 * t2
        d_t106 = d_t85 * inverse_exhaust
        d_t107 = d_p * t68 + d_t68 * p
        d_t108 = (
            d_f * t68 - d_g * t62 + d_t1 * t70 + d_t2 * t67 - d_t62 * g + d_t67 * t2 + d_t68 * f +
            d_t70 * t1
        )
        d_t109 = (
            d_f * t62 + d_g * t68 - d_t1 * t67 + d_t2 * t70 + d_t62 * f - d_t67 * t1 + d_t68 * g +
            d_t70 * t2
        )
        d_t110 = d_t1 * t61 + d_t61 * t1
        d_t111 = d_t2 * t61 + d_t61 * t2
        d_t112 = d_t62
        d_t113 = (
            d_lspent * t253 + d_t48 + 0.5 * d_t50 * t160 + 0.5 * d_t51 * sharpness + 0.5 * d_t53 *
            t160 - 0.5 * d_t54 * sharpness
        )
        rate[16 + j] = 2 * d_t107
        rate[32 + j] = d_t108
        rate[48 + j] = d_t109
        rate[64 + j] = 0.5 * d_t110
        rate[80 + j] = 0.5 * d_t111
        rate[96 + j] = d_t112
        rate[112 + j] = d_t113
        rate[128 + j] = d_t47
        rate[144 + j] = -d_t100
        rate[160 + j] = -d_t101
        rate[176 + j] = -d_t102
        rate[192 + j] = -d_t103
        rate[208 + j] = -d_t104
        rate[224 + j] = -d_t105
        rate[240 + j] = -d_t106
        rate[256 + j] = 0
    return t46
