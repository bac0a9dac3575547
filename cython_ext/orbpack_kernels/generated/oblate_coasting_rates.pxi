# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double oblate_coasting_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, lp, lf, lg, lh, lk, llon, ltime, force_share
    cdef double the_oblateness, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13
    cdef double t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28
    cdef double t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43
    cdef double t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58
    cdef double t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73
    cdef double t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88
    cdef double t89, t90, t91, t92, t93, t96, t97, t98, t99, t100, t101, t102, t103, t104
    cdef double t105, t106, t107, t108, t109, t110, t111, t112, t113, t114, t115, t116
    cdef double t117, t118, t119, t120, t121, t122, t123, t124, t125, t126, t127, t128
    cdef double t129, t130, t131, t132, t133, t134, t135, t136, t137, t138, t139, t140
    cdef double t141, t142, t143, t144, t145, t146, t147, t148, t149, t150, t151, t152
    cdef double t153, t154, t155, t156, t157, t158, t159, t160, t161, t162, t163, t164
    cdef double t165, t166, t167, t168, t169, t170, t171, t172, t173, t174, t175, t176
    cdef double t177, t178, t179, t180, t181, t182, t183, t184, t185, d_p, d_f, d_g, d_h
    cdef double d_k, d_lon, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon, d_ltime, d_t0, d_t1
    cdef double d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12
    cdef double d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22
    cdef double d_t23, d_t24, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33
    cdef double d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43
    cdef double d_t44, d_t45, d_t46, d_t47, d_t48, d_t49, d_t50, d_t51, d_t52, d_t53
    cdef double d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60, d_t61, d_t62, d_t63
    cdef double d_t64, d_t65, d_t66, d_t67, d_t68, d_t69, d_t70, d_t71
    p = y[0]
    f = y[1]
    g = y[2]
    h = y[3]
    k = y[4]
    lon = y[5]
    lp = y[8]
    lf = y[9]
    lg = y[10]
    lh = y[11]
    lk = y[12]
    llon = y[13]
    ltime = y[15]
    force_share = parameters[AT_FORCE_SHARE]
    the_oblateness = parameters[<int>parameters[AT_FORCES] + 2 + 0]
    t0 = sqrt(p)
    t1 = cos(lon)
    t2 = sin(lon)
    t3 = f * t1 + g * t2 + 1
    t4 = 1 / t3
    t5 = p * p * t4 * t4
    t6 = sqrt(t5)
    t7 = 1 / t6
    t8 = lf * t2 - lg * t1
    t9 = h * h + k * k + 1
    t10 = 1 / t9
    t11 = 2 * h * t10 * t2 - 2 * k * t1 * t10
    t12 = 1 - 5 * t11 * t11
    t13 = 2 * p * t11 * t11 * t4 + p * t12 * t4
    t14 = 2 * h * t1 * t10 + 2 * k * t10 * t2
    t15 = lf * t1 + lg * t2
    t16 = f * t1 + g * t2 + 2
    t17 = f * lf + g * lg + 2 * lp * p + t15 * t16
    t18 = h * t2 - k * t1
    t19 = f * lg - g * lf + llon
    t20 = lh * t1 + lk * t2
    t21 = t18 * t19 + 0.5 * t20 * t9
    t22 = -h * h - k * k + 1
    t23 = (
        -2 * p * t10 * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * p * t11
        * t14 * t17 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - t13 * t3 * t7 * t7 * t7 * t7 *
        t7 * t8 * the_oblateness
    )
    t24 = force_share * t0 * t23 * t4 + ltime
    t25 = llon + t0 * t0 * t0 * t24 * t4 * t4
    t26 = t0 * t0 * t0 * t4 * t4
    t27 = force_share * t0 * t26 * t4
    t28 = p * t10 * t11 * t21 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t29 = p * t10 * t11 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t30 = t29 * t9
    t31 = t18 * t29
    t32 = t19 * t29
    t33 = p * t11 * t14 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t34 = t15 * t33
    t35 = t16 * t33
    t36 = p * t11 * t17 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t37 = t27 * t3 * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t38 = p * t37 * t4
    t39 = (
        -2 * p * t10 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * p * t14 * t17
        * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t40 = -4 * p * t11 * t37 * t4 + 10 * t11 * t38 + t27 * t39
    t41 = 2 * h * t1 + 2 * k * t2
    t42 = 2 * h * t2 - 2 * k * t1
    t43 = (
        -2 * p * t11 * t21 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * t36 *
        t41 + t40 * t42
    )
    t44 = -t10 * t10 * t43 - t20 * t29
    t45 = t13 * t27 * t3 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t46 = (
        -10 * p * t10 * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * the_oblateness - 10 * p * t11 *
        t14 * t17 * t4 * t7 * t7 * t7 * t7 * the_oblateness - 5 * t13 * t3 * t7 * t7 * t7 * t7 * t8
        * the_oblateness
    )
    t47 = t27 * t46
    t48 = t47 * t7 * t7
    t49 = t48 * t7
    t50 = (
        -2 * p * t10 * t11 * t21 * t22 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * p * t11 * t14
        * t17 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t51 = 2 * p * t11 * t11 + p * t12
    t52 = (
        force_share * t0 * t23 * t26 - p * p * t4 * t49 + 2 * t0 * t0 * t0 * t24 * t4 + t27 * t50 -
        t37 * t51
    )
    t53 = -t13 * t27 * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness - t4 * t4 * t52
    t54 = (
        -2 * g * t34 + g * t53 + 2 * h * t10 * t40 - 2 * h * t32 - 4 * k * t10 * t36 - lf * t45 - 2
        * lg * t35 - lk * t30
    )
    t55 = (
        -2 * f * t34 + f * t53 - 4 * h * t10 * t36 - 2 * k * t10 * t40 + 2 * k * t32 - 2 * lf * t35
        + lg * t45 - lh * t30
    )
    t56 = force_share * t23 * t26 * t4 + 3 * t0 * t0 * t24 * t4 * t4
    t57 = 1 / t0
    t58 = (
        -2 * t10 * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * t11 * t14 *
        t17 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t59 = 2 * t11 * t11 * t4 + t12 * t4
    t60 = -4 * lp * t33 - p * t4 * t4 * t49 + t27 * t58 - t37 * t59 + 0.5 * t56 * t57
    t61 = -2 * lf * t33 - 2 * lg * t31 - 2 * t1 * t34 + t1 * t53
    t62 = 2 * lf * t31 - 2 * lg * t33 - 2 * t2 * t34 + t2 * t53
    t63 = 4 * h * t28 + 2 * h * t44 - 4 * t1 * t10 * t36 + 2 * t10 * t2 * t40 - 2 * t2 * t32
    t64 = 4 * k * t28 + 2 * k * t44 - 2 * t1 * t10 * t40 + 2 * t1 * t32 - 4 * t10 * t2 * t36
    t65 = t1 * t54 - t2 * t55
    t66 = p * t33
    t67 = -2 * f * t33 + 2 * g * t31 - 2 * t1 * t35 - t2 * t45
    t68 = -2 * f * t31 - 2 * g * t33 + t1 * t45 - 2 * t2 * t35
    t69 = t1 * t30
    t70 = t2 * t30
    t71 = 1 - 2 * t31
    rate[0] = -4 * t66
    rate[1] = t67
    rate[2] = t68
    rate[3] = -t69
    rate[4] = -t70
    rate[5] = t71
    rate[6] = 0
    rate[7] = t26
    rate[8] = -t60
    rate[9] = -t61
    rate[10] = -t62
    rate[11] = -t63
    rate[12] = -t64
    rate[13] = -t65
    rate[14] = 0
    rate[15] = 0
    if not varied:
        return t25
    t72 = t4 * t4
    t73 = p * t4 * t4
    t74 = p * p * t4
    t75 = t7 * t7
    t76 = t10 * t10
    t77 = t10 * t2
    t78 = t1 * t10
    t79 = k * t10
    t80 = h * t10
    t81 = p * t11 * t4
    t82 = p * t4
    t83 = p * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t84 = t3 * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t85 = p * t11 * t17 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t86 = p * t11 * t14 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t87 = p * t10 * t11 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t88 = p * t10 * t11 * t21 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t89 = t13 * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t90 = t13 * t3 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t91 = force_share * t23 * t4
    t92 = force_share * t0 * t4
    t93 = force_share * t0 * t23
    t96 = t0 * t0 * t4 * t4
    t97 = t0 * t0 * t0 * t4
    t98 = force_share * t26 * t4
    t99 = force_share * t0 * t26
    t100 = t10 * t11 * t21 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t101 = p * t11 * t21 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t102 = p * t10 * t21 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t103 = p * t10 * t11 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t104 = p * t10 * t11 * t21 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t105 = p * t10 * t11 * t21 * t27 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t106 = t10 * t11 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t107 = p * t11 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t108 = p * t10 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t109 = p * t10 * t11 * t22 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t110 = p * t10 * t11 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t111 = t11 * t14 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t112 = p * t14 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t113 = p * t11 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t114 = p * t11 * t14 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t115 = p * t11 * t14 * t27 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t116 = t11 * t17 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t117 = p * t17 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t118 = p * t11 * t17 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t119 = p * t11 * t17 * t27 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t120 = t27 * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t121 = t27 * t3 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t122 = t27 * t3 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t123 = t37 * t4
    t124 = p * t37
    t125 = (
        -2 * t10 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * t14 * t17 * t4 *
        t7 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t126 = p * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t127 = p * t17 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t128 = p * t14 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t129 = p * t10 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t130 = p * t10 * t21 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t131 = (
        -2 * p * t10 * t21 * t22 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * p * t14 * t17 * t7
        * t7 * t7 * t7 * t7 * the_oblateness
    )
    t132 = (
        -10 * p * t10 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * the_oblateness - 10 * p * t14 * t17 *
        t4 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t133 = t11 * t37 * t4
    t134 = -4 * p * t37 * t4 + 10 * t38
    t135 = p * t11 * t37
    t136 = t11 * t21 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t137 = p * t21 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t138 = p * t11 * t21 * t22 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t139 = p * t11 * t21 * t22 * t27 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t140 = t10 * t43
    t141 = t13 * t27 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t142 = t13 * t27 * t3 * t7 * t7 * t7 * t7 * the_oblateness
    t143 = (
        -10 * t10 * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * the_oblateness - 10 * t11 * t14 * t17
        * t4 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t144 = p * t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t145 = t3 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t146 = p * t11 * t17 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t147 = p * t11 * t14 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t148 = p * t10 * t11 * t22 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t149 = p * t10 * t11 * t21 * t4 * t7 * t7 * t7 * t7 * the_oblateness
    t150 = t13 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t151 = (
        -10 * p * t10 * t11 * t21 * t22 * t7 * t7 * t7 * t7 * the_oblateness - 10 * p * t11 * t14 *
        t17 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t152 = (
        -40 * p * t10 * t11 * t21 * t22 * t4 * t7 * t7 * t7 * the_oblateness - 40 * p * t11 * t14 *
        t17 * t4 * t7 * t7 * t7 * the_oblateness - 20 * t13 * t3 * t7 * t7 * t7 * t8 *
        the_oblateness
    )
    t153 = t13 * t3 * t7 * t7 * t7 * t7 * the_oblateness
    t154 = t47 * t7
    t155 = (
        -2 * t10 * t11 * t21 * t22 * t7 * t7 * t7 * t7 * t7 * the_oblateness - 2 * t11 * t14 * t17 *
        t7 * t7 * t7 * t7 * t7 * the_oblateness
    )
    t156 = p * t11 * t21 * t22 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t157 = p * t11 * t17 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t158 = p * t11 * t14 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t159 = p * t10 * t11 * t22 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t160 = p * t10 * t11 * t21 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t161 = 2 * t11 * t11 + t12
    t162 = p * t11
    t163 = p * t4 * t49
    t164 = force_share * t23 * t26 + 6 * t0 * t0 * t24 * t4
    t165 = -p * p * t49 + 2 * t0 * t0 * t0 * t24
    t166 = t4 * t52
    t167 = t13 * t27 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t168 = -2 * t34 + t53
    t169 = 2 * t10 * t40 - 2 * t32
    t170 = t10 * t36
    t171 = 2 * h * t40 - 4 * k * t36
    t172 = -2 * t10 * t40 + 2 * t32
    t173 = -4 * h * t36 - 2 * k * t40
    t174 = t0 * t24 * t4 * t4
    t175 = t57 * t57
    t176 = t11 * t21 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t177 = t11 * t17 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t178 = t11 * t14 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t179 = t10 * t11 * t22 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t180 = t10 * t11 * t21 * t4 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t181 = t11 * t4
    t182 = t4 * t4 * t49
    t183 = 4 * t28 + 2 * t44
    t184 = -4 * t1 * t36 + 2 * t2 * t40
    t185 = -2 * t1 * t40 - 4 * t2 * t36
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_h = y[64 + j]
        d_k = y[80 + j]
        d_lon = y[96 + j]
        d_lp = y[144 + j]
        d_lf = y[160 + j]
        d_lg = y[176 + j]
        d_lh = y[192 + j]
        d_lk = y[208 + j]
        d_llon = y[224 + j]
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t57
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t72
        d_t5 = 2 * d_p * t73 + 2 * d_t4 * t74
        d_t6 = 0.5 * d_t5 * t7
        d_t7 = -d_t6 * t75
        d_t8 = d_lf * t2 - d_lg * t1 - d_t1 * lg + d_t2 * lf
        d_t9 = 2 * d_h * h + 2 * d_k * k
        d_t10 = -d_t9 * t76
        d_t11 = 2 * d_h * t77 - 2 * d_k * t78 - 2 * d_t1 * t79 + d_t10 * t42 + 2 * d_t2 * t80
        d_t12 = -10 * d_t11 * t11
        d_t13 = d_p * t59 + 4 * d_t11 * t81 + d_t12 * t82 + d_t4 * t51
        d_t14 = 2 * d_h * t78 + 2 * d_k * t77 + 2 * d_t1 * t80 + d_t10 * t41 + 2 * d_t2 * t79
        d_t15 = d_lf * t1 + d_lg * t2 + d_t1 * lf + d_t2 * lg
        d_t16 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t17 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t15 * t16 +
            d_t16 * t15
        )
        d_t18 = d_h * t2 - d_k * t1 - d_t1 * k + d_t2 * h
        d_t19 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t20 = d_lh * t1 + d_lk * t2 + d_t1 * lh + d_t2 * lk
        d_t21 = d_t18 * t19 + d_t19 * t18 + 0.5 * d_t20 * t9 + 0.5 * d_t9 * t20
        d_t22 = -2 * d_h * h - 2 * d_k * k
        d_t23 = (
            d_p * t58 - 2 * d_t10 * t83 + d_t11 * t39 - d_t13 * t84 - 2 * d_t14 * t85 - 2 * d_t17 *
            t86 - 2 * d_t21 * t87 - 2 * d_t22 * t88 - d_t3 * t89 + d_t4 * t50 + d_t7 * t46 - d_t8 *
            t90
        )
        d_t24 = d_ltime + d_t0 * t91 + d_t23 * t92 + d_t4 * t93
        d_t26 = 3 * d_t0 * t96 + 2 * d_t4 * t97
        d_t27 = d_t0 * t98 + d_t26 * t92 + d_t4 * t99
        d_t28 = (
            d_p * t100 + d_t10 * t101 + d_t11 * t102 + d_t21 * t103 + d_t27 * t88 + d_t4 * t104 + 5
            * d_t7 * t105
        )
        d_t29 = (
            d_p * t106 + d_t10 * t107 + d_t11 * t108 + d_t22 * t103 + d_t27 * t87 + d_t4 * t109 + 5
            * d_t7 * t110
        )
        d_t30 = d_t29 * t9 + d_t9 * t29
        d_t31 = d_t18 * t29 + d_t29 * t18
        d_t32 = d_t19 * t29 + d_t29 * t19
        d_t33 = (
            d_p * t111 + d_t11 * t112 + d_t14 * t113 + d_t27 * t86 + d_t4 * t114 + 5 * d_t7 * t115
        )
        d_t34 = d_t15 * t33 + d_t33 * t15
        d_t35 = d_t16 * t33 + d_t33 * t16
        d_t36 = (
            d_p * t116 + d_t11 * t117 + d_t17 * t113 + d_t27 * t85 + d_t4 * t118 + 5 * d_t7 * t119
        )
        d_t37 = d_t27 * t84 + d_t3 * t120 + 5 * d_t7 * t121 + d_t8 * t122
        d_t38 = d_p * t123 + d_t37 * t82 + d_t4 * t124
        d_t39 = (
            d_p * t125 - 2 * d_t10 * t126 - 2 * d_t14 * t127 - 2 * d_t17 * t128 - 2 * d_t21 * t129 -
            2 * d_t22 * t130 + d_t4 * t131 + d_t7 * t132
        )
        d_t40 = (
            -4 * d_p * t133 + d_t11 * t134 + d_t27 * t39 - 4 * d_t37 * t81 + 10 * d_t38 * t11 +
            d_t39 * t27 - 4 * d_t4 * t135
        )
        d_t41 = 2 * d_h * t1 + 2 * d_k * t2 + 2 * d_t1 * h + 2 * d_t2 * k
        d_t42 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t43 = (
            -2 * d_p * t136 - 2 * d_t11 * t137 - 2 * d_t21 * t107 - 2 * d_t22 * t101 - 2 * d_t27 *
            t83 - 2 * d_t36 * t41 - 2 * d_t4 * t138 + d_t40 * t42 - 2 * d_t41 * t36 + d_t42 * t40 -
            10 * d_t7 * t139
        )
        d_t44 = -2 * d_t10 * t140 - d_t20 * t29 - d_t29 * t20 - d_t43 * t76
        d_t45 = d_t13 * t122 + d_t27 * t90 + d_t3 * t141 + 5 * d_t7 * t142
        d_t46 = (
            d_p * t143 - 10 * d_t10 * t144 + d_t11 * t132 - 5 * d_t13 * t145 - 10 * d_t14 * t146 -
            10 * d_t17 * t147 - 10 * d_t21 * t148 - 10 * d_t22 * t149 - 5 * d_t3 * t150 + d_t4 *
            t151 + d_t7 * t152 - 5 * d_t8 * t153
        )
        d_t47 = d_t27 * t46 + d_t46 * t27
        d_t48 = d_t47 * t75 + 2 * d_t7 * t154
        d_t49 = d_t48 * t7 + d_t7 * t48
        d_t50 = (
            d_p * t155 - 2 * d_t10 * t156 + d_t11 * t131 - 2 * d_t14 * t157 - 2 * d_t17 * t158 - 2 *
            d_t21 * t159 - 2 * d_t22 * t160 + d_t7 * t151
        )
        d_t51 = d_p * t161 + 4 * d_t11 * t162 + d_t12 * p
        d_t52 = (
            -2 * d_p * t163 + d_t0 * t164 + d_t23 * t99 + 2 * d_t24 * t97 + d_t26 * t93 + d_t27 *
            t50 - d_t37 * t51 + d_t4 * t165 - d_t49 * t74 + d_t50 * t27 - d_t51 * t37
        )
        d_t53 = (
            -d_t13 * t120 - d_t27 * t89 - 2 * d_t4 * t166 - d_t52 * t72 - 5 * d_t7 * t167 - d_t8 *
            t141
        )
        d_t54 = (
            d_g * t168 + d_h * t169 - 4 * d_k * t170 - d_lf * t45 - 2 * d_lg * t35 - d_lk * t30 +
            d_t10 * t171 - d_t30 * lk - 2 * d_t32 * h - 2 * d_t34 * g - 2 * d_t35 * lg - 4 * d_t36 *
            t79 + 2 * d_t40 * t80 - d_t45 * lf + d_t53 * g
        )
        d_t55 = (
            d_f * t168 - 4 * d_h * t170 + d_k * t172 - 2 * d_lf * t35 + d_lg * t45 - d_lh * t30 +
            d_t10 * t173 - d_t30 * lh + 2 * d_t32 * k - 2 * d_t34 * f - 2 * d_t35 * lf - 4 * d_t36 *
            t80 - 2 * d_t40 * t79 + d_t45 * lg + d_t53 * f
        )
        d_t56 = 6 * d_t0 * t174 + d_t23 * t98 + 3 * d_t24 * t96 + d_t26 * t91 + d_t4 * t164
        d_t57 = -d_t0 * t175
        d_t58 = (
            -2 * d_t10 * t176 + d_t11 * t125 - 2 * d_t14 * t177 - 2 * d_t17 * t178 - 2 * d_t21 *
            t179 - 2 * d_t22 * t180 + d_t4 * t155 + d_t7 * t143
        )
        d_t59 = 4 * d_t11 * t181 + d_t12 * t4 + d_t4 * t161
        d_t60 = (
            -4 * d_lp * t33 - d_p * t182 + d_t27 * t58 - 4 * d_t33 * lp - d_t37 * t59 - 2 * d_t4 *
            t163 - d_t49 * t73 + 0.5 * d_t56 * t57 + 0.5 * d_t57 * t56 + d_t58 * t27 - d_t59 * t37
        )
        d_t61 = (
            -2 * d_lf * t33 - 2 * d_lg * t31 + d_t1 * t168 - 2 * d_t31 * lg - 2 * d_t33 * lf - 2 *
            d_t34 * t1 + d_t53 * t1
        )
        d_t62 = (
            2 * d_lf * t31 - 2 * d_lg * t33 + d_t2 * t168 + 2 * d_t31 * lf - 2 * d_t33 * lg - 2 *
            d_t34 * t2 + d_t53 * t2
        )
        d_t63 = (
            d_h * t183 - 4 * d_t1 * t170 + d_t10 * t184 + d_t2 * t169 + 4 * d_t28 * h - 2 * d_t32 *
            t2 - 4 * d_t36 * t78 + 2 * d_t40 * t77 + 2 * d_t44 * h
        )
        d_t64 = (
            d_k * t183 + d_t1 * t172 + d_t10 * t185 - 4 * d_t2 * t170 + 4 * d_t28 * k + 2 * d_t32 *
            t1 - 4 * d_t36 * t77 - 2 * d_t40 * t78 + 2 * d_t44 * k
        )
        d_t65 = d_t1 * t54 - d_t2 * t55 + d_t54 * t1 - d_t55 * t2
        d_t66 = d_p * t33 + d_t33 * p
        d_t67 = (
            -2 * d_f * t33 + 2 * d_g * t31 - 2 * d_t1 * t35 - d_t2 * t45 + 2 * d_t31 * g - 2 * d_t33
            * f - 2 * d_t35 * t1 - d_t45 * t2
        )
        d_t68 = (
            -2 * d_f * t31 - 2 * d_g * t33 + d_t1 * t45 - 2 * d_t2 * t35 - 2 * d_t31 * f - 2 * d_t33
            * g - 2 * d_t35 * t2 + d_t45 * t1
        )
        d_t69 = d_t1 * t30 + d_t30 * t1
        d_t70 = d_t2 * t30 + d_t30 * t2
        d_t71 = -2 * d_t31
        rate[16 + j] = -4 * d_t66
        rate[32 + j] = d_t67
        rate[48 + j] = d_t68
        rate[64 + j] = -d_t69
        rate[80 + j] = -d_t70
        rate[96 + j] = d_t71
        rate[112 + j] = 0
        rate[128 + j] = d_t26
        rate[144 + j] = -d_t60
        rate[160 + j] = -d_t61
        rate[176 + j] = -d_t62
        rate[192 + j] = -d_t63
        rate[208 + j] = -d_t64
        rate[224 + j] = -d_t65
        rate[240 + j] = 0
        rate[256 + j] = 0
    return t25
