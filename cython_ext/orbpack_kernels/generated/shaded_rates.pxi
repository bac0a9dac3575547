# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double shaded_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, spent, time, lp, lf, lg, lh, lk, llon, lspent, ltime
    cdef double sharpness, blur, dusk, anomaly, sun_rate, sun_eccentricity, sun0
    cdef double sun1, sun2, sun3, sun4, sun5, radius, cone_cosine, cone_sine, thrust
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
    cdef double t129, t130, t131, t132, t133, t134, t135, t136, t137, t138, t139, t140
    cdef double t141, t142, t143, t144, t145, t146, t147, t148, t149, t150, t151, t152
    cdef double t153, t154, t155, t156, t157, t158, t159, t160, t161, t162, t163, t164
    cdef double t165, t166, t167, t168, t169, t170, t171, t172, t173, t174, t175, t176
    cdef double t177, t178, t179, t180, t181, t182, t183, t184, t185, t186, t187, t188
    cdef double t189, t190, t191, t192, t193, t194, t195, t196, t197, t198, t199, t200
    cdef double t201, t202, t203, t204, t205, t206, t207, t208, t209, t210, t211, t212
    cdef double t213, t214, t215, t216, t217, t218, t219, t220, t221, t222, t223, t224
    cdef double t225, t226, t227, t228, t229, t230, t231, t234, t235, t236, t237, t238
    cdef double t239, t240, t241, t242, t243, t244, t245, t246, t247, t248, t249, t250
    cdef double t251, t252, t253, t254, t255, t256, t257, t258, t259, t260, t261, t262
    cdef double t263, t264, t265, t266, t267, t268, t269, t270, t271, t272, t273, t274
    cdef double t275, t276, t277, t278, t279, t280, t281, t282, t283, t284, t285, t286
    cdef double t287, t288, t289, t290, t291, t292, t293, t294, t295, t296, t297, t298
    cdef double t299, t300, t301, t302, t303, t304, t305, t306, t307, t308, t309, t310
    cdef double t311, t312, t313, t314, t315, t316, t317, t318, t319, t320, t321, t322
    cdef double t323, t324, t325, t326, t327, t328, t329, t330, t331, t332, t333, t334
    cdef double t335, t336, t337, t338, t339, d_p, d_f, d_g, d_h, d_k, d_lon, d_spent
    cdef double d_time, d_lp, d_lf, d_lg, d_lh, d_lk, d_llon, d_lspent, d_ltime, d_t0
    cdef double d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11
    cdef double d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21
    cdef double d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31
    cdef double d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40, d_t41
    cdef double d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48, d_t49, d_t50, d_t51
    cdef double d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60, d_t61
    cdef double d_t62, d_t63, d_t64, d_t65, d_t66, d_t67, d_t68, d_t69, d_t71, d_t72
    cdef double d_t73, d_t74, d_t75, d_t76, d_t77, d_t78, d_t79, d_t80, d_t81, d_t82
    cdef double d_t83, d_t84, d_t85, d_t86, d_t87, d_t88, d_t89, d_t90, d_t91, d_t92
    cdef double d_t93, d_t94, d_t95, d_t96, d_t97, d_t98, d_t99, d_t100, d_t101
    cdef double d_t102, d_t103, d_t104, d_t105, d_t106, d_t107, d_t108, d_t109
    cdef double d_t110, d_t111, d_t112, d_t113, d_t114, d_t115, d_t116, d_t117
    cdef double d_t118, d_t119, d_t120, d_t121, d_t122, d_t123, d_t124, d_t125
    cdef double d_t126, d_t127, d_t128, d_t129, d_t130, d_t131, d_t132, d_t133
    cdef double d_t134, d_t135, d_t136, d_t137, d_t138, d_t139, d_t140, d_t141
    cdef double d_t142, d_t143, d_t144, d_t145, d_t146, d_t147, d_t148, d_t149
    cdef double d_t150, d_t151, d_t152, d_t153, d_t154, d_t155, d_t156, d_t157
    cdef double d_t158, d_t159, d_t160, d_t161, d_t162, d_t163, d_t164, d_t165
    cdef double d_t166, d_t167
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
    ltime = y[15]
    sharpness = parameters[0]
    blur = parameters[1]
    dusk = parameters[2]
    anomaly = parameters[4]
    sun_rate = parameters[5]
    sun_eccentricity = parameters[6]
    sun0 = parameters[7]
    sun1 = parameters[8]
    sun2 = parameters[9]
    sun3 = parameters[10]
    sun4 = parameters[11]
    sun5 = parameters[12]
    radius = parameters[13]
    cone_cosine = parameters[14]
    cone_sine = parameters[15]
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
    t36 = -radius * radius * t3 * t3 * t6 * t6 + 1
    t37 = t36 * t36 + 1.0e-18
    t38 = sqrt(t37)
    t39 = sqrt(t38)
    t40 = 2 * anomaly + 2 * sun_rate * time
    t41 = sin(t40)
    t42 = anomaly + sun_rate * time
    t43 = sin(t42)
    t44 = 1.25 * sun_eccentricity * t41 + 2 * t43
    t45 = anomaly + sun_eccentricity * t44 + sun_rate * time
    t46 = cos(t45)
    t47 = sin(t45)
    t48 = sun0 * t46 + sun3 * t47
    t49 = h * h - k * k + 1
    t50 = 2 * h * k * t19 * t2 + t1 * t19 * t49
    t51 = sun1 * t46 + sun4 * t47
    t52 = -h * h + k * k + 1
    t53 = 2 * h * k * t1 * t19 + t19 * t2 * t52
    t54 = sun2 * t46 + sun5 * t47
    t55 = cone_cosine * t39 - cone_sine * radius * t3 * t6 + t20 * t54 + t48 * t50 + t51 * t53
    t56 = dusk * dusk + t55 * t55
    t57 = sqrt(t56)
    t58 = 1 / t57
    t59 = 0.5 * t55 * t58 + 0.5
    t60 = t25 * t25 + t26 * t26 * t3 * t3 + t33 * t33
    t61 = sqrt(t60)
    t62 = -lspent * sharpness + t0 * t4 * t61
    t63 = blur * blur * lspent * lspent + t62 * t62
    t64 = sqrt(t63)
    t65 = lspent * sharpness + t0 * t4 * t61
    t66 = blur * blur * lspent * lspent + t65 * t65
    t67 = sqrt(t66)
    t68 = lspent + 0.5 * t64 + 0.5 * t67
    t69 = ltime + t0 * t35 * t4 + t11 * t59 * t68 * thrust
    t70 = llon + t0 * t0 * t0 * t4 * t4 * t69
    t71 = t0 * t0 * t0 * t4 * t4
    t72 = t11 * t59 * t71 * thrust
    t73 = 1 / t67
    t74 = t72 * t73
    t75 = t65 * t74
    t76 = 1 / t64
    t77 = t72 * t76
    t78 = t62 * t77
    t79 = 0.5 * t0 * t4 * t75 + 0.5 * t0 * t4 * t78
    t80 = 1 / t61
    t81 = t79 * t80
    t82 = t11 * t68 * t71 * thrust
    t83 = t55 * t82
    t84 = t58 * t58 * t83
    t85 = t58 * t84
    t86 = -0.5 * t55 * t85 + 0.5 * t58 * t82
    t87 = t20 * t86
    t88 = t51 * t86
    t89 = t19 * t2 * t88
    t90 = t53 * t86
    t91 = t48 * t86
    t92 = t1 * t19 * t91
    t93 = t50 * t86
    t94 = sun3 * t93 + sun4 * t90 + sun5 * t87
    t95 = sun0 * t93 + sun1 * t90 + sun2 * t87
    t96 = t46 * t94 - t47 * t95
    t97 = sun_eccentricity * t96
    t98 = cos(t42)
    t99 = t97 * t98
    t100 = sun_eccentricity * t97
    t101 = cos(t40)
    t102 = t100 * t101
    t103 = cone_cosine * t86
    t104 = 1 / t39
    t105 = t103 * t104
    t106 = 1 / t38
    t107 = t105 * t106
    t108 = t107 * t36
    t109 = t0 * t4 * t71
    t110 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t111 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4 + t33 * t81
    )
    t112 = t111 * t18
    t113 = t111 * t30
    t114 = t111 * t31
    t115 = t109 * t26 * t3
    t116 = oblateness * t115 * t17 * t17 * t17 * t17 * t17
    t117 = p * t116 * t4
    t118 = t109 * t29 * t3 + t26 * t3 * t3 * t81
    t119 = t109 * t22 + t25 * t81
    t120 = t119 * t23
    t121 = t119 * t24
    t122 = t109 * t25
    t123 = oblateness * p * t122 * t17 * t17 * t17 * t17 * t17 * t20 * t4
    t124 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 - 2 *
        oblateness * p * t122 * t17 * t17 * t17 * t17 * t17 * t21 * t4 - 4 * p * t116 * t20 * t4 +
        10 * t117 * t20 + t54 * t86
    )
    t125 = 2 * h * t1 + 2 * k * t2
    t126 = 2 * h * t2 - 2 * k * t1
    t127 = 2 * h * k * t1 + t2 * t52
    t128 = 2 * h * k * t2 + t1 * t49
    t129 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4 - 2 * t123 *
        t125 + t124 * t126 + t127 * t88 + t128 * t91
    )
    t130 = 0.5 * t111 * t32 - t129 * t19 * t19
    t131 = (
        -10 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 - 10 *
        oblateness * p * t122 * t17 * t17 * t17 * t17 * t20 * t21 * t4 - 5 * oblateness * t115 * t17
        * t17 * t17 * t17 * t28
    )
    t132 = -drag * t11 * t115 * t5 * t7 * t9 - drag * t11 * t122 * t3 * t5 * t9
    t133 = t132 * t16
    t134 = inverse_height * t133
    t135 = -t131 * t17 * t17 - t134
    t136 = t135 * t17
    t137 = (
        -drag * t115 * t16 * t5 * t7 * t9 - drag * t122 * t16 * t3 * t5 * t9 + t59 * t68 * t71 *
        thrust
    )
    t138 = t11 * t137
    t139 = -drag * t11 * t115 * t16 * t5 * t7 - drag * t11 * t122 * t16 * t3 * t5
    t140 = 1 / t9
    t141 = t139 * t140
    t142 = -drag * t11 * t115 * t16 * t5 * t9 + t141 * t6 * t7
    t143 = t3 * t3 + t7 * t7
    t144 = (
        -cone_sine * radius * t3 * t86 - radius * radius * t108 * t3 * t3 * t6 + 0.5 * t141 * t143
    )
    t145 = -drag * t11 * t115 * t16 * t7 * t9 - drag * t11 * t122 * t16 * t3 * t9
    t146 = 2 * p * t20 * t20 + p * t27
    t147 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 - 2 *
        oblateness * p * t122 * t17 * t17 * t17 * t17 * t17 * t20 * t21 + p * p * t136 * t4 + 2 * t0
        * t0 * t0 * t4 * t69 + t0 * t35 * t71 + 0.5 * t0 * t61 * t75 + 0.5 * t0 * t61 * t78 - t116 *
        t146
    )
    t148 = (
        -cone_sine * radius * t6 * t86 - drag * t11 * t122 * t16 * t5 * t9 - radius * radius * t108
        * t3 * t6 * t6 + t109 * t26 * t29 + t141 * t3 * t6 - t147 * t4 * t4 + t26 * t26 * t3 * t81
    )
    t149 = (
        f * t142 + g * t120 + g * t148 + 2 * h * k * t19 * t91 + h * t114 + 2 * h * t124 * t19 - 4 *
        k * t123 * t19 + lf * t118 + lg * t121 + 0.5 * lk * t112 + t19 * t52 * t88
    )
    t150 = (
        f * t120 + f * t148 - g * t142 + 2 * h * k * t19 * t88 - 4 * h * t123 * t19 - k * t114 - 2 *
        k * t124 * t19 + lf * t121 - lg * t118 + 0.5 * lh * t112 + t19 * t49 * t91
    )
    t151 = (
        3 * t0 * t0 * t4 * t4 * t69 - t145 * t5 * t5 + t35 * t4 * t71 + 0.5 * t4 * t61 * t75 + 0.5 *
        t4 * t61 * t78
    )
    t152 = 2 * t20 * t20 * t4 + t27 * t4
    t153 = (
        2 * lp * t119 - 2 * oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34
        * t4 - 2 * oblateness * t122 * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4 + p * t136 * t4
        * t4 - t116 * t152 - t144 * t6 * t6 + 0.5 * t151 * t5
    )
    t154 = lf * t119 + lg * t113 + t1 * t120 + t1 * t148 + t142 * t2
    t155 = -lf * t113 + lg * t119 - t1 * t142 + t120 * t2 + t148 * t2
    t156 = (
        4 * h * t110 + 2 * h * t130 - 2 * h * t89 + 2 * h * t92 + 2 * k * t1 * t19 * t88 + 2 * k *
        t19 * t2 * t91 - 4 * t1 * t123 * t19 + t114 * t2 + 2 * t124 * t19 * t2
    )
    t157 = (
        2 * h * t1 * t19 * t88 + 2 * h * t19 * t2 * t91 + 4 * k * t110 + 2 * k * t130 + 2 * k * t89
        - 2 * k * t92 - t1 * t114 - 2 * t1 * t124 * t19 - 4 * t123 * t19 * t2
    )
    t158 = t1 * t149 - t150 * t2
    t159 = inverse_exhaust * t138
    t160 = 2.5 * sun_rate * t102 + sun_rate * t96 + 2 * sun_rate * t99
    t161 = p * t119
    t162 = f * t119 - g * t113 + t1 * t121 + t118 * t2
    t163 = f * t113 + g * t119 - t1 * t118 + t121 * t2
    t164 = t1 * t112
    t165 = t112 * t2
    t166 = t113 + 1
    t167 = (
        0.5 * blur * blur * lspent * t74 + 0.5 * blur * blur * lspent * t77 + 0.5 * sharpness * t75
        - 0.5 * sharpness * t78 + t72
    )
    rate[0] = 2 * t161
    rate[1] = t162
    rate[2] = t163
    rate[3] = 0.5 * t164
    rate[4] = 0.5 * t165
    rate[5] = t166
    rate[6] = t167
    rate[7] = t71
    rate[8] = -t153
    rate[9] = -t154
    rate[10] = -t155
    rate[11] = -t156
    rate[12] = -t157
    rate[13] = -t158
    rate[14] = -t159
    rate[15] = -t160
    if not varied:
        return t70
    t168 = t4 * t4
    t169 = t5 * t5
    t170 = t6 * t6
    t171 = t3 * t6
    t172 = t6 * t7
    t173 = p * t4 * t4
    t174 = p * p * t4
    t175 = t17 * t17
    t176 = t19 * t19
    t177 = t19 * t2
    t178 = t1 * t19
    t179 = k * t19
    t180 = h * t19
    t181 = oblateness * t17 * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t182 = drag * t16 * t3 * t5 * t9
    t183 = drag * t11 * t3 * t5 * t9
    t184 = oblateness * p * t17 * t17 * t17 * t17 * t20 * t21 * t4
    t185 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t21 * t4
    t186 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t4
    t187 = drag * t11 * t16 * t5 * t9
    t188 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t21
    t189 = drag * t11 * t16 * t3 * t9
    t190 = drag * t11 * t16 * t3 * t5
    t191 = p * t20 * t4
    t192 = p * t4
    t193 = drag * t16 * t5 * t7 * t9
    t194 = drag * t11 * t5 * t7 * t9
    t195 = oblateness * t17 * t17 * t17 * t17 * t28
    t196 = oblateness * t17 * t17 * t17 * t17 * t17
    t197 = drag * t11 * t16 * t7 * t9
    t198 = drag * t11 * t16 * t5 * t7
    t199 = oblateness * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t200 = oblateness * p * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4
    t201 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4
    t202 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4
    t203 = t29 * t3
    t204 = t26 * t3
    t205 = t26 * t29
    t206 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4
    t207 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t208 = oblateness * p * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34
    t209 = radius * radius * t3 * t6 * t6
    t210 = radius * radius * t3 * t3 * t6
    t211 = k * t19 * t2
    t212 = h * t19 * t2
    t213 = t19 * t49
    t214 = h * k * t19
    t215 = k * t1 * t19
    t216 = h * t1 * t19
    t217 = t19 * t52
    t218 = cone_sine * radius * t6
    t219 = cone_sine * radius * t3
    t220 = t58 * t58
    t221 = t26 * t3 * t3
    t222 = t26 * t26 * t3
    t223 = t4 * t61
    t224 = t0 * t61
    t225 = t0 * t4
    t226 = blur * blur * lspent
    t227 = t35 * t4
    t228 = t59 * t68 * thrust
    t229 = t0 * t35
    t230 = t11 * t68 * thrust
    t231 = t11 * t59 * thrust
    t234 = t0 * t0 * t4 * t4
    t235 = t0 * t0 * t0 * t4
    t236 = t59 * t71 * thrust
    t237 = t11 * t71 * thrust
    t238 = t73 * t73
    t239 = t76 * t76
    t240 = 0.5 * t4 * t75 + 0.5 * t4 * t78
    t241 = 0.5 * t0 * t75 + 0.5 * t0 * t78
    t242 = t80 * t80
    t243 = t68 * t71 * thrust
    t244 = t58 * t83
    t245 = t2 * t88
    t246 = t19 * t88
    t247 = t19 * t91
    t248 = t1 * t91
    t249 = t104 * t104
    t250 = t106 * t106
    t251 = t4 * t71
    t252 = t0 * t71
    t253 = oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t254 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t4
    t255 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t4
    t256 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t4
    t257 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t4
    t258 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33
    t259 = oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4
    t260 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t19 * t20 * t34 * t4
    t261 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t20 * t34 * t4
    t262 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t34 * t4
    t263 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t34
    t264 = t109 * t3
    t265 = t109 * t26
    t266 = oblateness * t115 * t17 * t17 * t17 * t17
    t267 = t116 * t4
    t268 = p * t116
    t269 = t3 * t3 * t81
    t270 = t109 * t29 + 2 * t26 * t3 * t81
    t271 = oblateness * t122 * t17 * t17 * t17 * t17 * t17 * t20 * t4
    t272 = oblateness * p * t122 * t17 * t17 * t17 * t17 * t20 * t4
    t273 = oblateness * p * t122 * t17 * t17 * t17 * t17 * t17 * t4
    t274 = oblateness * p * t122 * t17 * t17 * t17 * t17 * t17 * t20
    t275 = (
        -2 * oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 - 2 * oblateness
        * t122 * t17 * t17 * t17 * t17 * t17 * t21 * t4 - 4 * t116 * t20 * t4
    )
    t276 = (
        -10 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 - 10 * oblateness
        * p * t122 * t17 * t17 * t17 * t17 * t21 * t4
    )
    t277 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t33 * t34 * t4
    t278 = -4 * p * t116 * t4 + 10 * t117
    t279 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 - 2 * oblateness
        * p * t122 * t17 * t17 * t17 * t17 * t17 * t21 - 4 * p * t116 * t20
    )
    t280 = k * t1
    t281 = h * t1
    t282 = h * k
    t283 = k * t2
    t284 = h * t2
    t285 = oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4
    t286 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t20 * t33 * t34 * t4
    t287 = oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t20 * t33 * t34
    t288 = t129 * t19
    t289 = (
        -10 * oblateness * t109 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 - 10 *
        oblateness * t122 * t17 * t17 * t17 * t17 * t20 * t21 * t4
    )
    t290 = (
        -40 * oblateness * p * t109 * t17 * t17 * t17 * t19 * t20 * t33 * t34 * t4 - 40 * oblateness
        * p * t122 * t17 * t17 * t17 * t20 * t21 * t4 - 20 * oblateness * t115 * t17 * t17 * t17 *
        t28
    )
    t291 = (
        -10 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 - 10 *
        oblateness * p * t122 * t17 * t17 * t17 * t17 * t20 * t21
    )
    t292 = -drag * t115 * t5 * t7 * t9 - drag * t122 * t3 * t5 * t9
    t293 = drag * t11 * t122 * t5 * t9
    t294 = -drag * t11 * t115 * t7 * t9 - drag * t11 * t122 * t3 * t9
    t295 = drag * t11 * t115 * t5 * t9
    t296 = -drag * t11 * t115 * t5 * t7 - drag * t11 * t122 * t3 * t5
    t297 = t131 * t17
    t298 = drag * t122 * t16 * t5 * t9
    t299 = -drag * t115 * t16 * t7 * t9 - drag * t122 * t16 * t3 * t9
    t300 = drag * t115 * t16 * t5 * t9
    t301 = -drag * t115 * t16 * t5 * t7 - drag * t122 * t16 * t3 * t5
    t302 = drag * t11 * t122 * t16 * t5
    t303 = -drag * t11 * t115 * t16 * t7 - drag * t11 * t122 * t16 * t3
    t304 = drag * t11 * t115 * t16 * t5
    t305 = t140 * t140
    t306 = drag * t11 * t115 * t16 * t9
    t307 = t141 * t7
    t308 = t141 * t6
    t309 = -cone_sine * radius * t86 - 2 * radius * radius * t108 * t3 * t6
    t310 = radius * radius * t108 * t3 * t3
    t311 = drag * t11 * t122 * t16 * t9
    t312 = 2 * t20 * t20 + t27
    t313 = p * t20
    t314 = (
        -2 * oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t20 * t33 * t34 - 2 *
        oblateness * t122 * t17 * t17 * t17 * t17 * t17 * t20 * t21 + 2 * p * t136 * t4
    )
    t315 = 6 * t0 * t0 * t4 * t69 + t35 * t71 + 0.5 * t61 * t75 + 0.5 * t61 * t78
    t316 = (
        -2 * oblateness * p * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 - 2 * oblateness
        * p * t122 * t17 * t17 * t17 * t17 * t17 * t21
    )
    t317 = p * p * t136 + 2 * t0 * t0 * t0 * t69
    t318 = -radius * radius * t108 * t6 * t6 + t141 * t6 + t26 * t26 * t81
    t319 = t147 * t4
    t320 = -cone_sine * radius * t86 - 2 * radius * radius * t108 * t3 * t6 + t141 * t3
    t321 = t120 + t148
    t322 = 2 * k * t19 * t91 + t114 + 2 * t124 * t19
    t323 = 2 * h * t19 * t91 - 4 * t123 * t19
    t324 = 2 * h * k * t91 + 2 * h * t124 - 4 * k * t123 + t52 * t88
    t325 = 2 * k * t19 * t88 - 4 * t123 * t19
    t326 = 2 * h * t19 * t88 - t114 - 2 * t124 * t19
    t327 = 2 * h * k * t88 - 4 * h * t123 - 2 * k * t124 + t49 * t91
    t328 = t0 * t4 * t4 * t69
    t329 = t145 * t5
    t330 = t20 * t4
    t331 = t136 * t4 * t4
    t332 = (
        -2 * oblateness * t109 * t17 * t17 * t17 * t17 * t17 * t19 * t33 * t34 * t4 - 2 * oblateness
        * t122 * t17 * t17 * t17 * t17 * t17 * t21 * t4
    )
    t333 = t144 * t6
    t334 = 4 * t110 + 2 * t130 - 2 * t89 + 2 * t92
    t335 = 2 * t1 * t19 * t88 + 2 * t19 * t2 * t91
    t336 = 2 * k * t1 * t88 + 2 * k * t2 * t91 - 4 * t1 * t123 + 2 * t124 * t2
    t337 = 4 * t110 + 2 * t130 + 2 * t89 - 2 * t92
    t338 = 2 * h * t1 * t88 + 2 * h * t2 * t91 - 2 * t1 * t124 - 4 * t123 * t2
    t339 = 0.5 * blur * blur * t74 + 0.5 * blur * blur * t77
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
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t5
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t168
        d_t5 = -d_t0 * t169
        d_t6 = -d_p * t170
        d_t7 = d_f * t2 - d_g * t1 - d_t1 * g + d_t2 * f
        d_t8 = 2 * d_t3 * t171 + d_t6 * t143 + 2 * d_t7 * t172
        d_t9 = 0.5 * d_t8 * t140
        d_t10 = d_spent * inverse_exhaust
        d_t11 = d_t10 * t11
        d_t12 = 2 * d_p * t173 + 2 * d_t4 * t174
        d_t13 = 0.5 * d_t12 * t17
        d_t14 = -d_t13
        d_t15 = d_t14 * inverse_height
        d_t16 = d_t15 * t16
        d_t17 = -d_t13 * t175
        d_t18 = 2 * d_h * h + 2 * d_k * k
        d_t19 = -d_t18 * t176
        d_t20 = 2 * d_h * t177 - 2 * d_k * t178 - 2 * d_t1 * t179 + d_t19 * t126 + 2 * d_t2 * t180
        d_t21 = 2 * d_h * t178 + 2 * d_k * t177 + 2 * d_t1 * t180 + d_t19 * t125 + 2 * d_t2 * t179
        d_t22 = (
            -2 * d_p * t181 - d_t11 * t182 - d_t16 * t183 - 10 * d_t17 * t184 - 2 * d_t20 * t185 - 2
            * d_t21 * t186 - d_t3 * t187 - 2 * d_t4 * t188 - d_t5 * t189 - d_t9 * t190
        )
        d_t23 = d_lf * t1 + d_lg * t2 + d_t1 * lf + d_t2 * lg
        d_t24 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t25 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t23 * t24 +
            d_t24 * t23
        )
        d_t26 = d_lf * t2 - d_lg * t1 - d_t1 * lg + d_t2 * lf
        d_t27 = -10 * d_t20 * t20
        d_t28 = d_p * t152 + 4 * d_t20 * t191 + d_t27 * t192 + d_t4 * t146
        d_t29 = (
            -d_t11 * t193 - d_t16 * t194 - 5 * d_t17 * t195 - d_t28 * t196 - d_t5 * t197 - d_t7 *
            t187 - d_t9 * t198
        )
        d_t30 = d_h * t2 - d_k * t1 - d_t1 * k + d_t2 * h
        d_t31 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t32 = d_lh * t1 + d_lk * t2 + d_t1 * lh + d_t2 * lk
        d_t33 = 0.5 * d_t18 * t32 + d_t30 * t31 + d_t31 * t30 + 0.5 * d_t32 * t18
        d_t34 = -2 * d_h * h - 2 * d_k * k
        d_t35 = (
            -2 * d_p * t199 - 10 * d_t17 * t200 - 2 * d_t19 * t201 - 2 * d_t20 * t202 + d_t22 * t25
            + d_t25 * t22 + d_t26 * t203 + d_t29 * t204 + d_t3 * t205 - 2 * d_t33 * t206 - 2 * d_t34
            * t207 - 2 * d_t4 * t208
        )
        d_t36 = -2 * d_t3 * t209 - 2 * d_t6 * t210
        d_t37 = 2 * d_t36 * t36
        d_t38 = 0.5 * d_t37 * t106
        d_t39 = 0.5 * d_t38 * t104
        d_t40 = 2 * d_time * sun_rate
        d_t41 = d_t40 * t101
        d_t42 = d_time * sun_rate
        d_t43 = d_t42 * t98
        d_t44 = 1.25 * d_t41 * sun_eccentricity + 2 * d_t43
        d_t45 = d_t44 * sun_eccentricity + d_time * sun_rate
        d_t46 = -d_t45 * t47
        d_t47 = d_t45 * t46
        d_t48 = d_t46 * sun0 + d_t47 * sun3
        d_t49 = 2 * d_h * h - 2 * d_k * k
        d_t50 = (
            2 * d_h * t211 + 2 * d_k * t212 + d_t1 * t213 + d_t19 * t128 + 2 * d_t2 * t214 + d_t49 *
            t178
        )
        d_t51 = d_t46 * sun1 + d_t47 * sun4
        d_t52 = -2 * d_h * h + 2 * d_k * k
        d_t53 = (
            2 * d_h * t215 + 2 * d_k * t216 + 2 * d_t1 * t214 + d_t19 * t127 + d_t2 * t217 + d_t52 *
            t177
        )
        d_t54 = d_t46 * sun2 + d_t47 * sun5
        d_t55 = (
            cone_cosine * d_t39 + d_t20 * t54 - d_t3 * t218 + d_t48 * t50 + d_t50 * t48 + d_t51 *
            t53 + d_t53 * t51 + d_t54 * t20 - d_t6 * t219
        )
        d_t56 = 2 * d_t55 * t55
        d_t57 = 0.5 * d_t56 * t58
        d_t58 = -d_t57 * t220
        d_t59 = 0.5 * d_t55 * t58 + 0.5 * d_t58 * t55
        d_t60 = 2 * d_t25 * t25 + 2 * d_t26 * t221 + 2 * d_t3 * t222 + 2 * d_t33 * t33
        d_t61 = 0.5 * d_t60 * t80
        d_t62 = -d_lspent * sharpness + d_t0 * t223 + d_t4 * t224 + d_t61 * t225
        d_t63 = 2 * d_lspent * t226 + 2 * d_t62 * t62
        d_t64 = 0.5 * d_t63 * t76
        d_t65 = d_lspent * sharpness + d_t0 * t223 + d_t4 * t224 + d_t61 * t225
        d_t66 = 2 * d_lspent * t226 + 2 * d_t65 * t65
        d_t67 = 0.5 * d_t66 * t73
        d_t68 = d_lspent + 0.5 * d_t64 + 0.5 * d_t67
        d_t69 = (
            d_ltime + d_t0 * t227 + d_t11 * t228 + d_t35 * t225 + d_t4 * t229 + d_t59 * t230 + d_t68
            * t231
        )
        d_t71 = 3 * d_t0 * t234 + 2 * d_t4 * t235
        d_t72 = d_t11 * t236 + d_t59 * t237 + d_t71 * t231
        d_t73 = -d_t67 * t238
        d_t74 = d_t72 * t73 + d_t73 * t72
        d_t75 = d_t65 * t74 + d_t74 * t65
        d_t76 = -d_t64 * t239
        d_t77 = d_t72 * t76 + d_t76 * t72
        d_t78 = d_t62 * t77 + d_t77 * t62
        d_t79 = d_t0 * t240 + d_t4 * t241 + 0.5 * d_t75 * t225 + 0.5 * d_t78 * t225
        d_t80 = -d_t61 * t242
        d_t81 = d_t79 * t80 + d_t80 * t79
        d_t82 = d_t11 * t243 + d_t68 * t237 + d_t71 * t230
        d_t83 = d_t55 * t82 + d_t82 * t55
        d_t84 = 2 * d_t58 * t244 + d_t83 * t220
        d_t85 = d_t58 * t84 + d_t84 * t58
        d_t86 = -0.5 * d_t55 * t85 + 0.5 * d_t58 * t82 + 0.5 * d_t82 * t58 - 0.5 * d_t85 * t55
        d_t87 = d_t20 * t86 + d_t86 * t20
        d_t88 = d_t51 * t86 + d_t86 * t51
        d_t89 = d_t19 * t245 + d_t2 * t246 + d_t88 * t177
        d_t90 = d_t53 * t86 + d_t86 * t53
        d_t91 = d_t48 * t86 + d_t86 * t48
        d_t92 = d_t1 * t247 + d_t19 * t248 + d_t91 * t178
        d_t93 = d_t50 * t86 + d_t86 * t50
        d_t94 = d_t87 * sun5 + d_t90 * sun4 + d_t93 * sun3
        d_t95 = d_t87 * sun2 + d_t90 * sun1 + d_t93 * sun0
        d_t96 = d_t46 * t94 - d_t47 * t95 + d_t94 * t46 - d_t95 * t47
        d_t97 = d_t96 * sun_eccentricity
        d_t98 = -d_t42 * t43
        d_t99 = d_t97 * t98 + d_t98 * t97
        d_t100 = d_t97 * sun_eccentricity
        d_t101 = -d_t40 * t41
        d_t102 = d_t100 * t101 + d_t101 * t100
        d_t103 = cone_cosine * d_t86
        d_t104 = -d_t39 * t249
        d_t105 = d_t103 * t104 + d_t104 * t103
        d_t106 = -d_t38 * t250
        d_t107 = d_t105 * t106 + d_t106 * t105
        d_t108 = d_t107 * t36 + d_t36 * t107
        d_t109 = d_t0 * t251 + d_t4 * t252 + d_t71 * t225
        d_t110 = (
            d_p * t253 + d_t109 * t207 + 5 * d_t17 * t254 + d_t19 * t255 + d_t20 * t256 + d_t33 *
            t257 + d_t4 * t258
        )
        d_t111 = (
            -2 * d_p * t259 - 2 * d_t109 * t206 - 10 * d_t17 * t260 - 2 * d_t19 * t261 - 2 * d_t20 *
            t262 + d_t33 * t81 - 2 * d_t34 * t257 - 2 * d_t4 * t263 + d_t81 * t33
        )
        d_t112 = d_t111 * t18 + d_t18 * t111
        d_t113 = d_t111 * t30 + d_t30 * t111
        d_t114 = d_t111 * t31 + d_t31 * t111
        d_t115 = d_t109 * t204 + d_t26 * t264 + d_t3 * t265
        d_t116 = d_t115 * t196 + 5 * d_t17 * t266
        d_t117 = d_p * t267 + d_t116 * t192 + d_t4 * t268
        d_t118 = d_t109 * t203 + d_t26 * t269 + d_t29 * t264 + d_t3 * t270 + d_t81 * t221
        d_t119 = d_t109 * t22 + d_t22 * t109 + d_t25 * t81 + d_t81 * t25
        d_t120 = d_t119 * t23 + d_t23 * t119
        d_t121 = d_t119 * t24 + d_t24 * t119
        d_t122 = d_t109 * t25 + d_t25 * t109
        d_t123 = d_p * t271 + d_t122 * t186 + 5 * d_t17 * t272 + d_t20 * t273 + d_t4 * t274
        d_t124 = (
            d_p * t275 - 2 * d_t109 * t202 - 4 * d_t116 * t191 + 10 * d_t117 * t20 - 2 * d_t122 *
            t185 + d_t17 * t276 - 2 * d_t19 * t277 + d_t20 * t278 - 2 * d_t21 * t273 - 2 * d_t33 *
            t262 - 2 * d_t34 * t256 + d_t4 * t279 + d_t54 * t86 + d_t86 * t54
        )
        d_t125 = 2 * d_h * t1 + 2 * d_k * t2 + 2 * d_t1 * h + 2 * d_t2 * k
        d_t126 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t127 = 2 * d_h * t280 + 2 * d_k * t281 + 2 * d_t1 * t282 + d_t2 * t52 + d_t52 * t2
        d_t128 = 2 * d_h * t283 + 2 * d_k * t284 + d_t1 * t49 + 2 * d_t2 * t282 + d_t49 * t1
        d_t129 = (
            -2 * d_p * t285 - 2 * d_t109 * t201 - 2 * d_t123 * t125 + d_t124 * t126 - 2 * d_t125 *
            t123 + d_t126 * t124 + d_t127 * t88 + d_t128 * t91 - 10 * d_t17 * t286 - 2 * d_t20 *
            t277 - 2 * d_t33 * t261 - 2 * d_t34 * t255 - 2 * d_t4 * t287 + d_t88 * t127 + d_t91 *
            t128
        )
        d_t130 = 0.5 * d_t111 * t32 - d_t129 * t176 - 2 * d_t19 * t288 + 0.5 * d_t32 * t111
        d_t131 = (
            d_p * t289 - 10 * d_t109 * t200 - 5 * d_t115 * t195 - 10 * d_t122 * t184 + d_t17 * t290
            - 10 * d_t19 * t286 + d_t20 * t276 - 10 * d_t21 * t272 - 5 * d_t28 * t266 - 10 * d_t33 *
            t260 - 10 * d_t34 * t254 + d_t4 * t291
        )
        d_t132 = (
            d_t11 * t292 - d_t115 * t194 - d_t122 * t183 - d_t3 * t293 + d_t5 * t294 - d_t7 * t295 +
            d_t9 * t296
        )
        d_t133 = d_t132 * t16 + d_t16 * t132
        d_t134 = d_t133 * inverse_height
        d_t135 = -d_t131 * t175 - d_t134 - 2 * d_t17 * t297
        d_t136 = d_t135 * t17 + d_t17 * t135
        d_t137 = (
            -d_t115 * t193 - d_t122 * t182 + d_t16 * t292 - d_t3 * t298 + d_t5 * t299 + d_t59 * t243
            + d_t68 * t236 - d_t7 * t300 + d_t71 * t228 + d_t9 * t301
        )
        d_t138 = d_t11 * t137 + d_t137 * t11
        d_t139 = (
            d_t11 * t301 - d_t115 * t198 - d_t122 * t190 + d_t16 * t296 - d_t3 * t302 + d_t5 * t303
            - d_t7 * t304
        )
        d_t140 = -d_t9 * t305
        d_t141 = d_t139 * t140 + d_t140 * t139
        d_t142 = (
            -d_t11 * t300 - d_t115 * t187 + d_t141 * t172 - d_t16 * t295 - d_t5 * t306 + d_t6 * t307
            + d_t7 * t308 - d_t9 * t304
        )
        d_t143 = 2 * d_t3 * t3 + 2 * d_t7 * t7
        d_t144 = (
            -d_t108 * t210 + 0.5 * d_t141 * t143 + 0.5 * d_t143 * t141 + d_t3 * t309 - d_t6 * t310 -
            d_t86 * t219
        )
        d_t145 = (
            d_t11 * t299 - d_t115 * t197 - d_t122 * t189 + d_t16 * t294 - d_t3 * t311 - d_t7 * t306
            + d_t9 * t303
        )
        d_t146 = d_p * t312 + 4 * d_t20 * t313 + d_t27 * p
        d_t147 = (
            d_p * t314 + d_t0 * t315 - 2 * d_t109 * t208 - d_t116 * t146 - 2 * d_t122 * t188 +
            d_t136 * t174 - d_t146 * t116 + d_t17 * t291 - 2 * d_t19 * t287 + d_t20 * t316 - 2 *
            d_t21 * t274 - 2 * d_t33 * t263 - 2 * d_t34 * t258 + d_t35 * t252 + d_t4 * t317 + d_t61
            * t241 + 2 * d_t69 * t235 + d_t71 * t229 + 0.5 * d_t75 * t224 + 0.5 * d_t78 * t224
        )
        d_t148 = (
            -d_t108 * t209 + d_t109 * t205 - d_t11 * t298 - d_t122 * t187 + d_t141 * t171 - d_t147 *
            t168 - d_t16 * t293 + d_t26 * t270 + d_t29 * t265 + d_t3 * t318 - 2 * d_t4 * t319 - d_t5
            * t311 + d_t6 * t320 + d_t81 * t222 - d_t86 * t218 - d_t9 * t302
        )
        d_t149 = (
            d_f * t142 + d_g * t321 + d_h * t322 + d_k * t323 + d_lf * t118 + d_lg * t121 + 0.5 *
            d_lk * t112 + 0.5 * d_t112 * lk + d_t114 * h + d_t118 * lf + d_t120 * g + d_t121 * lg -
            4 * d_t123 * t179 + 2 * d_t124 * t180 + d_t142 * f + d_t148 * g + d_t19 * t324 + d_t52 *
            t246 + d_t88 * t217 + 2 * d_t91 * t214
        )
        d_t150 = (
            d_f * t321 - d_g * t142 + d_h * t325 + d_k * t326 + d_lf * t121 - d_lg * t118 + 0.5 *
            d_lh * t112 + 0.5 * d_t112 * lh - d_t114 * k - d_t118 * lg + d_t120 * f + d_t121 * lf -
            4 * d_t123 * t180 - 2 * d_t124 * t179 - d_t142 * g + d_t148 * f + d_t19 * t327 + d_t49 *
            t247 + 2 * d_t88 * t214 + d_t91 * t213
        )
        d_t151 = (
            6 * d_t0 * t328 - d_t145 * t169 + d_t35 * t251 + d_t4 * t315 - 2 * d_t5 * t329 + d_t61 *
            t240 + 3 * d_t69 * t234 + d_t71 * t227 + 0.5 * d_t75 * t223 + 0.5 * d_t78 * t223
        )
        d_t152 = 4 * d_t20 * t330 + d_t27 * t4 + d_t4 * t312
        d_t153 = (
            2 * d_lp * t119 + d_p * t331 - 2 * d_t109 * t199 - d_t116 * t152 + 2 * d_t119 * lp - 2 *
            d_t122 * t181 + d_t136 * t173 - d_t144 * t170 + 0.5 * d_t151 * t5 - d_t152 * t116 +
            d_t17 * t289 - 2 * d_t19 * t285 + d_t20 * t332 - 2 * d_t21 * t271 - 2 * d_t33 * t259 - 2
            * d_t34 * t253 + d_t4 * t314 + 0.5 * d_t5 * t151 - 2 * d_t6 * t333
        )
        d_t154 = (
            d_lf * t119 + d_lg * t113 + d_t1 * t321 + d_t113 * lg + d_t119 * lf + d_t120 * t1 +
            d_t142 * t2 + d_t148 * t1 + d_t2 * t142
        )
        d_t155 = (
            -d_lf * t113 + d_lg * t119 - d_t1 * t142 - d_t113 * lf + d_t119 * lg + d_t120 * t2 -
            d_t142 * t1 + d_t148 * t2 + d_t2 * t321
        )
        d_t156 = (
            d_h * t334 + d_k * t335 + d_t1 * t325 + 4 * d_t110 * h + d_t114 * t2 - 4 * d_t123 * t178
            + 2 * d_t124 * t177 + 2 * d_t130 * h + d_t19 * t336 + d_t2 * t322 + 2 * d_t88 * t215 - 2
            * d_t89 * h + 2 * d_t91 * t211 + 2 * d_t92 * h
        )
        d_t157 = (
            d_h * t335 + d_k * t337 + d_t1 * t326 + 4 * d_t110 * k - d_t114 * t1 - 4 * d_t123 * t177
            - 2 * d_t124 * t178 + 2 * d_t130 * k + d_t19 * t338 + d_t2 * t323 + 2 * d_t88 * t216 + 2
            * d_t89 * k + 2 * d_t91 * t212 - 2 * d_t92 * k
        )
        d_t158 = d_t1 * t149 + d_t149 * t1 - d_t150 * t2 - d_t2 * t150
        d_t159 = d_t138 * inverse_exhaust
        d_t160 = 2.5 * d_t102 * sun_rate + d_t96 * sun_rate + 2 * d_t99 * sun_rate
        d_t161 = d_p * t119 + d_t119 * p
        d_t162 = (
            d_f * t119 - d_g * t113 + d_t1 * t121 - d_t113 * g + d_t118 * t2 + d_t119 * f + d_t121 *
            t1 + d_t2 * t118
        )
        d_t163 = (
            d_f * t113 + d_g * t119 - d_t1 * t118 + d_t113 * f - d_t118 * t1 + d_t119 * g + d_t121 *
            t2 + d_t2 * t121
        )
        d_t164 = d_t1 * t112 + d_t112 * t1
        d_t165 = d_t112 * t2 + d_t2 * t112
        d_t166 = d_t113
        d_t167 = (
            d_lspent * t339 + d_t72 + 0.5 * d_t74 * t226 + 0.5 * d_t75 * sharpness + 0.5 * d_t77 *
            t226 - 0.5 * d_t78 * sharpness
        )
        rate[16 + j] = 2 * d_t161
        rate[32 + j] = d_t162
        rate[48 + j] = d_t163
        rate[64 + j] = 0.5 * d_t164
        rate[80 + j] = 0.5 * d_t165
        rate[96 + j] = d_t166
        rate[112 + j] = d_t167
        rate[128 + j] = d_t71
        rate[144 + j] = -d_t153
        rate[160 + j] = -d_t154
        rate[176 + j] = -d_t155
        rate[192 + j] = -d_t156
        rate[208 + j] = -d_t157
        rate[224 + j] = -d_t158
        rate[240 + j] = -d_t159
        rate[256 + j] = -d_t160
    return t70
