# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double sunlight_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, time, anomaly, sun_rate, sun_eccentricity, sun0
    cdef double sun1, sun2, sun3, sun4, sun5, radius, cone_cosine, cone_sine, t0, t1
    cdef double t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18
    cdef double t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33
    cdef double t34, t35, t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48
    cdef double t49, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63
    cdef double t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t76, t77, t78, t79, t80
    cdef double t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, t95
    cdef double t96, t97, t98, t99, t100, t101, t102, d_p, d_f, d_g, d_h, d_k, d_lon
    cdef double d_time, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9
    cdef double d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19
    cdef double d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t27, d_t28, d_t29, d_t30
    cdef double d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40
    cdef double d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48, d_t49, d_t50
    cdef double d_t51, d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58
    p = y[0]
    f = y[1]
    g = y[2]
    h = y[3]
    k = y[4]
    lon = y[5]
    time = y[7]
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
    t0 = 1 / p
    t1 = cos(lon)
    t2 = sin(lon)
    t3 = f * t1 + g * t2 + 1
    t4 = -radius * radius * t0 * t0 * t3 * t3 + 1
    t5 = t4 * t4 + 1.0e-18
    t6 = sqrt(t5)
    t7 = sqrt(t6)
    t8 = 2 * anomaly + 2 * sun_rate * time
    t9 = sin(t8)
    t10 = anomaly + sun_rate * time
    t11 = sin(t10)
    t12 = 1.25 * sun_eccentricity * t9 + 2 * t11
    t13 = anomaly + sun_eccentricity * t12 + sun_rate * time
    t14 = cos(t13)
    t15 = sin(t13)
    t16 = sun0 * t14 + sun3 * t15
    t17 = h * h - k * k + 1
    t18 = h * h + k * k + 1
    t19 = 1 / t18
    t20 = 2 * h * k * t19 * t2 + t1 * t17 * t19
    t21 = sun1 * t14 + sun4 * t15
    t22 = -h * h + k * k + 1
    t23 = 2 * h * k * t1 * t19 + t19 * t2 * t22
    t24 = sun2 * t14 + sun5 * t15
    t25 = 2 * h * t19 * t2 - 2 * k * t1 * t19
    t26 = cone_cosine * t7 - cone_sine * radius * t0 * t3 + t16 * t20 + t21 * t23 + t24 * t25
    t27 = t19 * t2 * t21
    t28 = 2 * h * k * t2 + t1 * t17
    t29 = 2 * h * k * t1 + t2 * t22
    t30 = 2 * h * t2 - 2 * k * t1
    t31 = t16 * t28 + t21 * t29 + t24 * t30
    t32 = t19 * t19 * t31
    t33 = t1 * t16 * t19
    t34 = sun3 * t20 + sun4 * t23 + sun5 * t25
    t35 = sun0 * t20 + sun1 * t23 + sun2 * t25
    t36 = t14 * t34 - t15 * t35
    t37 = sun_eccentricity * t36
    t38 = cos(t10)
    t39 = t37 * t38
    t40 = sun_eccentricity * t37
    t41 = cos(t8)
    t42 = t40 * t41
    t43 = 1 / t7
    t44 = cone_cosine * t43
    t45 = 1 / t6
    t46 = t44 * t45
    t47 = t4 * t46
    t48 = -cone_sine * radius * t0 - radius * radius * t0 * t0 * t3 * t47
    t49 = g * t48 + 2 * h * k * t16 * t19 + 2 * h * t19 * t24 + t19 * t21 * t22
    t50 = f * t48 + 2 * h * k * t19 * t21 - 2 * k * t19 * t24 + t16 * t17 * t19
    t51 = -cone_sine * radius * t3 - radius * radius * t0 * t3 * t3 * t47
    t52 = t0 * t0 * t51
    t53 = t1 * t48
    t54 = t2 * t48
    t55 = (
        -2 * h * t27 - 2 * h * t32 + 2 * h * t33 + 2 * k * t1 * t19 * t21 + 2 * k * t16 * t19 * t2 +
        2 * t19 * t2 * t24
    )
    t56 = (
        2 * h * t1 * t19 * t21 + 2 * h * t16 * t19 * t2 + 2 * k * t27 - 2 * k * t32 - 2 * k * t33 -
        2 * t1 * t19 * t24
    )
    t57 = t1 * t49 - t2 * t50
    t58 = sun_rate * t36 + 2 * sun_rate * t39 + 2.5 * sun_rate * t42
    rate[0] = 0
    rate[1] = 0
    rate[2] = 0
    rate[3] = 0
    rate[4] = 0
    rate[5] = 0
    rate[6] = 0
    rate[7] = 0
    rate[8] = t52
    rate[9] = -t53
    rate[10] = -t54
    rate[11] = -t55
    rate[12] = -t56
    rate[13] = -t57
    rate[14] = 0
    rate[15] = -t58
    if not varied:
        return t26
    t59 = t0 * t0
    t60 = radius * radius * t0 * t3 * t3
    t61 = radius * radius * t0 * t0 * t3
    t62 = t19 * t19
    t63 = k * t19 * t2
    t64 = h * t19 * t2
    t65 = t17 * t19
    t66 = t1 * t19
    t67 = h * k * t19
    t68 = k * t1 * t19
    t69 = h * t1 * t19
    t70 = t19 * t22
    t71 = t19 * t2
    t72 = k * t19
    t73 = h * t19
    t76 = t2 * t21
    t77 = t19 * t21
    t78 = k * t2
    t79 = h * t2
    t80 = h * k
    t81 = k * t1
    t82 = h * t1
    t83 = t19 * t31
    t84 = t16 * t19
    t85 = t1 * t16
    t86 = t43 * t43
    t87 = t45 * t45
    t88 = -cone_sine * radius - 2 * radius * radius * t0 * t3 * t47
    t89 = radius * radius * t0 * t0 * t47
    t90 = 2 * k * t16 * t19 + 2 * t19 * t24
    t91 = h * t16 * t19
    t92 = 2 * h * k * t16 + 2 * h * t24 + t21 * t22
    t93 = k * t19 * t21
    t94 = 2 * h * t19 * t21 - 2 * t19 * t24
    t95 = 2 * h * k * t21 - 2 * k * t24 + t16 * t17
    t96 = radius * radius * t3 * t3 * t47
    t97 = t0 * t51
    t98 = -2 * t27 - 2 * t32 + 2 * t33
    t99 = 2 * t1 * t19 * t21 + 2 * t16 * t19 * t2
    t100 = 2 * k * t1 * t21 + 2 * k * t16 * t2 + 2 * t2 * t24
    t101 = 2 * t27 - 2 * t32 - 2 * t33
    t102 = 2 * h * t1 * t21 + 2 * h * t16 * t2 - 2 * t1 * t24
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_h = y[64 + j]
        d_k = y[80 + j]
        d_lon = y[96 + j]
        d_time = y[128 + j]
        d_t0 = -d_p * t59
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -2 * d_t0 * t60 - 2 * d_t3 * t61
        d_t5 = 2 * d_t4 * t4
        d_t6 = 0.5 * d_t5 * t45
        d_t7 = 0.5 * d_t6 * t43
        d_t8 = 2 * d_time * sun_rate
        d_t9 = d_t8 * t41
        d_t10 = d_time * sun_rate
        d_t11 = d_t10 * t38
        d_t12 = 2 * d_t11 + 1.25 * d_t9 * sun_eccentricity
        d_t13 = d_t12 * sun_eccentricity + d_time * sun_rate
        d_t14 = -d_t13 * t15
        d_t15 = d_t13 * t14
        d_t16 = d_t14 * sun0 + d_t15 * sun3
        d_t17 = 2 * d_h * h - 2 * d_k * k
        d_t18 = 2 * d_h * h + 2 * d_k * k
        d_t19 = -d_t18 * t62
        d_t20 = (
            2 * d_h * t63 + 2 * d_k * t64 + d_t1 * t65 + d_t17 * t66 + d_t19 * t28 + 2 * d_t2 * t67
        )
        d_t21 = d_t14 * sun1 + d_t15 * sun4
        d_t22 = -2 * d_h * h + 2 * d_k * k
        d_t23 = (
            2 * d_h * t68 + 2 * d_k * t69 + 2 * d_t1 * t67 + d_t19 * t29 + d_t2 * t70 + d_t22 * t71
        )
        d_t24 = d_t14 * sun2 + d_t15 * sun5
        d_t25 = 2 * d_h * t71 - 2 * d_k * t66 - 2 * d_t1 * t72 + d_t19 * t30 + 2 * d_t2 * t73
        d_t27 = d_t19 * t76 + d_t2 * t77 + d_t21 * t71
        d_t28 = 2 * d_h * t78 + 2 * d_k * t79 + d_t1 * t17 + d_t17 * t1 + 2 * d_t2 * t80
        d_t29 = 2 * d_h * t81 + 2 * d_k * t82 + 2 * d_t1 * t80 + d_t2 * t22 + d_t22 * t2
        d_t30 = 2 * d_h * t2 - 2 * d_k * t1 - 2 * d_t1 * k + 2 * d_t2 * h
        d_t31 = d_t16 * t28 + d_t21 * t29 + d_t24 * t30 + d_t28 * t16 + d_t29 * t21 + d_t30 * t24
        d_t32 = 2 * d_t19 * t83 + d_t31 * t62
        d_t33 = d_t1 * t84 + d_t16 * t66 + d_t19 * t85
        d_t34 = d_t20 * sun3 + d_t23 * sun4 + d_t25 * sun5
        d_t35 = d_t20 * sun0 + d_t23 * sun1 + d_t25 * sun2
        d_t36 = d_t14 * t34 - d_t15 * t35 + d_t34 * t14 - d_t35 * t15
        d_t37 = d_t36 * sun_eccentricity
        d_t38 = -d_t10 * t11
        d_t39 = d_t37 * t38 + d_t38 * t37
        d_t40 = d_t37 * sun_eccentricity
        d_t41 = -d_t8 * t9
        d_t42 = d_t40 * t41 + d_t41 * t40
        d_t43 = -d_t7 * t86
        d_t44 = cone_cosine * d_t43
        d_t45 = -d_t6 * t87
        d_t46 = d_t44 * t45 + d_t45 * t44
        d_t47 = d_t4 * t46 + d_t46 * t4
        d_t48 = d_t0 * t88 - d_t3 * t89 - d_t47 * t61
        d_t49 = (
            d_g * t48 + d_h * t90 + 2 * d_k * t91 + 2 * d_t16 * t67 + d_t19 * t92 + d_t21 * t70 +
            d_t22 * t77 + 2 * d_t24 * t73 + d_t48 * g
        )
        d_t50 = (
            d_f * t48 + 2 * d_h * t93 + d_k * t94 + d_t16 * t65 + d_t17 * t84 + d_t19 * t95 + 2 *
            d_t21 * t67 - 2 * d_t24 * t72 + d_t48 * f
        )
        d_t51 = -d_t0 * t96 + d_t3 * t88 - d_t47 * t60
        d_t52 = 2 * d_t0 * t97 + d_t51 * t59
        d_t53 = d_t1 * t48 + d_t48 * t1
        d_t54 = d_t2 * t48 + d_t48 * t2
        d_t55 = (
            d_h * t98 + d_k * t99 + 2 * d_t1 * t93 + 2 * d_t16 * t63 + d_t19 * t100 + d_t2 * t90 + 2
            * d_t21 * t68 + 2 * d_t24 * t71 - 2 * d_t27 * h - 2 * d_t32 * h + 2 * d_t33 * h
        )
        d_t56 = (
            d_h * t99 + d_k * t101 + d_t1 * t94 + 2 * d_t16 * t64 + d_t19 * t102 + 2 * d_t2 * t91 +
            2 * d_t21 * t69 - 2 * d_t24 * t66 + 2 * d_t27 * k - 2 * d_t32 * k - 2 * d_t33 * k
        )
        d_t57 = d_t1 * t49 - d_t2 * t50 + d_t49 * t1 - d_t50 * t2
        d_t58 = d_t36 * sun_rate + 2 * d_t39 * sun_rate + 2.5 * d_t42 * sun_rate
        rate[16 + j] = 0
        rate[32 + j] = 0
        rate[48 + j] = 0
        rate[64 + j] = 0
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = 0
        rate[128 + j] = 0
        rate[144 + j] = d_t52
        rate[160 + j] = -d_t53
        rate[176 + j] = -d_t54
        rate[192 + j] = -d_t55
        rate[208 + j] = -d_t56
        rate[224 + j] = -d_t57
        rate[240 + j] = 0
        rate[256 + j] = -d_t58
    return t26
