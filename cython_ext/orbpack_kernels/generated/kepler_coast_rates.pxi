# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double kepler_coast_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, lon, ltime, length, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26
    cdef double t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41
    cdef double t42, t43, t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56
    cdef double t57, t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71
    cdef double t72, t73, t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86
    cdef double t87, t88, t89, d_p, d_f, d_g, d_lon, d_ltime, d_t0, d_t1, d_t2, d_t3
    cdef double d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14
    cdef double d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t25
    cdef double d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35
    cdef double d_t36, d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45
    cdef double d_t46, d_t47, d_t48, d_t49, d_t50, d_t51, d_t52, d_t53, d_t54, d_t55
    cdef double d_t56, d_t57
    p = y[0]
    f = y[1]
    g = y[2]
    lon = y[5]
    ltime = y[15]
    length = parameters[0]
    t0 = sqrt(p)
    t1 = -f * f - g * g + 1
    t2 = sqrt(t1)
    t3 = 1 / t2
    t4 = sin(lon)
    t5 = cos(lon)
    t6 = f * t4 - g * t5
    t7 = f * t5 + g * t4 + 1
    t8 = 1 / t7
    t9 = length + lon
    t10 = sin(t9)
    t11 = cos(t9)
    t12 = f * t10 - g * t11
    t13 = f * t11 + g * t10 + 1
    t14 = 1 / t13
    t15 = f * t5 + g * t4 + t2 + 1
    t16 = 1 / t15
    t17 = t16 * t6
    t18 = atan(t17)
    t19 = f * t11 + g * t10 + t2 + 1
    t20 = 1 / t19
    t21 = t12 * t20
    t22 = atan(t21)
    t23 = length - t12 * t14 * t2 + 2 * t18 + t2 * t6 * t8 - 2 * t22
    t24 = ltime * t0 * t0 * t0 * t23 * t3 * t3 * t3
    t25 = ltime * t0 * t0 * t0 * t3 * t3 * t3
    t26 = t21 * t21 + 1
    t27 = 1 / t26
    t28 = t25 * t27
    t29 = t12 * t28
    t30 = t20 * t20 * t29
    t31 = t17 * t17 + 1
    t32 = 1 / t31
    t33 = t25 * t32
    t34 = t33 * t6
    t35 = t16 * t16 * t34
    t36 = t12 * t2 * t25
    t37 = t14 * t14 * t36
    t38 = -t14 * t2 * t25 - 2 * t20 * t28
    t39 = 2 * f * t30 + f * t37 - g * t38
    t40 = f * t38 + 2 * g * t30 + g * t37
    t41 = -t10 * t39 + t11 * t40
    t42 = t2 * t25 * t6
    t43 = t42 * t8 * t8
    t44 = 2 * t16 * t33 + t2 * t25 * t8
    t45 = -2 * f * t35 - f * t43 - g * t44
    t46 = f * t44 - 2 * g * t35 - g * t43
    t47 = ltime * t0 * t0 * t0 * t23 * t3 * t3
    t48 = -t12 * t14 + t6 * t8
    t49 = t25 * t48 - 3 * t3 * t3 * t47 + 2 * t30 - 2 * t35
    t50 = t3 * t49
    t51 = ltime * t0 * t0 * t23 * t3 * t3 * t3
    t52 = 1 / t0
    t53 = t51 * t52
    t54 = -f * t50 + t10 * t38 + 2 * t11 * t30 + t11 * t37 - 2 * t35 * t5 + t4 * t44 - t43 * t5
    t55 = -g * t50 + 2 * t10 * t30 + t10 * t37 - t11 * t38 - 2 * t35 * t4 - t4 * t43 - t44 * t5
    t56 = -t4 * t45 + t41 + t46 * t5
    t57 = t0 * t0 * t0 * t23 * t3 * t3 * t3
    rate[0] = 0
    rate[1] = 0
    rate[2] = 0
    rate[3] = 0
    rate[4] = 0
    rate[5] = 0
    rate[6] = 0
    rate[7] = t57
    rate[8] = -1.5 * t53
    rate[9] = -t54
    rate[10] = -t55
    rate[11] = 0
    rate[12] = 0
    rate[13] = -t56
    rate[14] = 0
    rate[15] = 0
    if not varied:
        return t24
    t58 = t3 * t3
    t59 = t8 * t8
    t60 = t14 * t14
    t61 = t16 * t16
    t62 = t20 * t20
    t63 = t14 * t2
    t64 = t12 * t2
    t65 = t2 * t8
    t66 = t2 * t6
    t67 = t0 * t0 * t0 * t3 * t3 * t3
    t68 = ltime * t0 * t0 * t3 * t3 * t3
    t69 = ltime * t0 * t0 * t0 * t3 * t3
    t70 = t27 * t27
    t71 = t20 * t29
    t72 = t32 * t32
    t73 = t16 * t34
    t74 = t2 * t25
    t75 = t12 * t25
    t76 = t14 * t36
    t77 = t14 * t25
    t78 = 2 * t30 + t37
    t79 = t25 * t6
    t80 = t42 * t8
    t81 = t25 * t8
    t82 = -2 * t35 - t43
    t83 = t0 * t0 * t0 * t23 * t3 * t3
    t84 = ltime * t0 * t0 * t23 * t3 * t3
    t85 = ltime * t0 * t0 * t0 * t23 * t3
    t86 = t3 * t47
    t87 = t0 * t0 * t23 * t3 * t3 * t3
    t88 = ltime * t0 * t23 * t3 * t3 * t3
    t89 = t52 * t52
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_lon = y[96 + j]
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t52
        d_t1 = -2 * d_f * f - 2 * d_g * g
        d_t2 = 0.5 * d_t1 * t3
        d_t3 = -d_t2 * t58
        d_t4 = d_lon * t5
        d_t5 = -d_lon * t4
        d_t6 = d_f * t4 - d_g * t5 + d_t4 * f - d_t5 * g
        d_t7 = d_f * t5 + d_g * t4 + d_t4 * g + d_t5 * f
        d_t8 = -d_t7 * t59
        d_t9 = d_lon
        d_t10 = d_t9 * t11
        d_t11 = -d_t9 * t10
        d_t12 = d_f * t10 - d_g * t11 + d_t10 * f - d_t11 * g
        d_t13 = d_f * t11 + d_g * t10 + d_t10 * g + d_t11 * f
        d_t14 = -d_t13 * t60
        d_t15 = d_f * t5 + d_g * t4 + d_t2 + d_t4 * g + d_t5 * f
        d_t16 = -d_t15 * t61
        d_t17 = d_t16 * t6 + d_t6 * t16
        d_t18 = d_t17 * t32
        d_t19 = d_f * t11 + d_g * t10 + d_t10 * g + d_t11 * f + d_t2
        d_t20 = -d_t19 * t62
        d_t21 = d_t12 * t20 + d_t20 * t12
        d_t22 = d_t21 * t27
        d_t23 = (
            -d_t12 * t63 - d_t14 * t64 + 2 * d_t18 + d_t2 * t48 - 2 * d_t22 + d_t6 * t65 + d_t8 *
            t66
        )
        d_t25 = d_ltime * t67 + 3 * d_t0 * t68 + 3 * d_t3 * t69
        d_t26 = 2 * d_t21 * t21
        d_t27 = -d_t26 * t70
        d_t28 = d_t25 * t27 + d_t27 * t25
        d_t29 = d_t12 * t28 + d_t28 * t12
        d_t30 = 2 * d_t20 * t71 + d_t29 * t62
        d_t31 = 2 * d_t17 * t17
        d_t32 = -d_t31 * t72
        d_t33 = d_t25 * t32 + d_t32 * t25
        d_t34 = d_t33 * t6 + d_t6 * t33
        d_t35 = 2 * d_t16 * t73 + d_t34 * t61
        d_t36 = d_t12 * t74 + d_t2 * t75 + d_t25 * t64
        d_t37 = 2 * d_t14 * t76 + d_t36 * t60
        d_t38 = -d_t14 * t74 - d_t2 * t77 - 2 * d_t20 * t28 - d_t25 * t63 - 2 * d_t28 * t20
        d_t39 = d_f * t78 - d_g * t38 + 2 * d_t30 * f + d_t37 * f - d_t38 * g
        d_t40 = d_f * t38 + d_g * t78 + 2 * d_t30 * g + d_t37 * g + d_t38 * f
        d_t41 = -d_t10 * t39 + d_t11 * t40 - d_t39 * t10 + d_t40 * t11
        d_t42 = d_t2 * t79 + d_t25 * t66 + d_t6 * t74
        d_t43 = d_t42 * t59 + 2 * d_t8 * t80
        d_t44 = 2 * d_t16 * t33 + d_t2 * t81 + d_t25 * t65 + 2 * d_t33 * t16 + d_t8 * t74
        d_t45 = d_f * t82 - d_g * t44 - 2 * d_t35 * f - d_t43 * f - d_t44 * g
        d_t46 = d_f * t44 + d_g * t82 - 2 * d_t35 * g - d_t43 * g + d_t44 * f
        d_t47 = d_ltime * t83 + 3 * d_t0 * t84 + d_t23 * t69 + 2 * d_t3 * t85
        d_t48 = -d_t12 * t14 - d_t14 * t12 + d_t6 * t8 + d_t8 * t6
        d_t49 = d_t25 * t48 - 6 * d_t3 * t86 + 2 * d_t30 - 2 * d_t35 - 3 * d_t47 * t58 + d_t48 * t25
        d_t50 = d_t3 * t49 + d_t49 * t3
        d_t51 = d_ltime * t87 + 2 * d_t0 * t88 + d_t23 * t68 + 3 * d_t3 * t84
        d_t52 = -d_t0 * t89
        d_t53 = d_t51 * t52 + d_t52 * t51
        d_t54 = (
            -d_f * t50 + d_t10 * t38 + d_t11 * t78 + 2 * d_t30 * t11 - 2 * d_t35 * t5 + d_t37 * t11
            + d_t38 * t10 + d_t4 * t44 - d_t43 * t5 + d_t44 * t4 + d_t5 * t82 - d_t50 * f
        )
        d_t55 = (
            -d_g * t50 + d_t10 * t78 - d_t11 * t38 + 2 * d_t30 * t10 - 2 * d_t35 * t4 + d_t37 * t10
            - d_t38 * t11 + d_t4 * t82 - d_t43 * t4 - d_t44 * t5 - d_t5 * t44 - d_t50 * g
        )
        d_t56 = -d_t4 * t45 + d_t41 - d_t45 * t4 + d_t46 * t5 + d_t5 * t46
        d_t57 = 3 * d_t0 * t87 + d_t23 * t67 + 3 * d_t3 * t83
        rate[16 + j] = 0
        rate[32 + j] = 0
        rate[48 + j] = 0
        rate[64 + j] = 0
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = 0
        rate[128 + j] = d_t57
        rate[144 + j] = -1.5 * d_t53
        rate[160 + j] = -d_t54
        rate[176 + j] = -d_t55
        rate[192 + j] = 0
        rate[208 + j] = 0
        rate[224 + j] = -d_t56
        rate[240 + j] = 0
        rate[256 + j] = 0
    return t24
