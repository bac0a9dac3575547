# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double fortran_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, vx, vy, vz, m, lrx, lry, lrz, lvx, lvy, lvz, lm, thrust
    cdef double inverse_exhaust, oblateness, drag, drag_radius, inverse_height
    cdef double t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16
    cdef double t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31
    cdef double t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46
    cdef double t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61
    cdef double t62, t63, t64, t65, t66, t67, t68, t69, t70, t72, t73, t74, t75, t76, t77
    cdef double t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92
    cdef double t93, t94, t95, t96, t97, t98, d_rx, d_ry, d_rz, d_vx, d_vy, d_vz, d_m
    cdef double d_lrx, d_lry, d_lrz, d_lvx, d_lvy, d_lvz, d_t0, d_t1, d_t2, d_t3, d_t4
    cdef double d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15
    cdef double d_t16, d_t18, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27
    cdef double d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37
    cdef double d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47
    rx = y[0]
    ry = y[1]
    rz = y[2]
    vx = y[3]
    vy = y[4]
    vz = y[5]
    m = y[6]
    lrx = y[7]
    lry = y[8]
    lrz = y[9]
    lvx = y[10]
    lvy = y[11]
    lvz = y[12]
    lm = y[13]
    thrust = parameters[AT_THRUST]
    inverse_exhaust = parameters[AT_INVERSE_EXHAUST]
    oblateness = parameters[<int>parameters[AT_FORCES] + 2 + 0]
    drag = parameters[<int>parameters[AT_FORCES] + 2 + 6]
    drag_radius = parameters[<int>parameters[AT_FORCES] + 2 + 7]
    inverse_height = parameters[<int>parameters[AT_FORCES] + 2 + 8]
    t0 = rx * rx + ry * ry + rz * rz
    t1 = 1 / t0
    t2 = -5 * rz * rz * t1 + 1
    t3 = sqrt(t0)
    t4 = 1 / t3
    t5 = 1 / m
    t6 = vx * vx + vy * vy + vz * vz
    t7 = sqrt(t6)
    t8 = drag_radius - t3
    t9 = inverse_height * t8
    t10 = exp(t9)
    t11 = -drag * t10 * t5 * t7 * vx - oblateness * rx * t2 * t4 * t4 * t4 * t4 * t4
    t12 = -drag * t10 * t5 * t7 * vy - oblateness * ry * t2 * t4 * t4 * t4 * t4 * t4
    t13 = rz * t2 + 2 * rz
    t14 = -drag * t10 * t5 * t7 * vz - oblateness * t13 * t4 * t4 * t4 * t4 * t4
    t15 = lvx * lvx + lvy * lvy + lvz * lvz
    t16 = sqrt(t15)
    t17 = -inverse_exhaust * lm + t16 * t5
    t18 = lvx * rx + lvy * ry + lvz * rz
    t19 = (
        lrx * vx + lry * vy + lrz * vz + lvx * t11 + lvy * t12 + lvz * t14 + t17 * thrust - t18 * t4
        * t4 * t4
    )
    t20 = t4 * t4 * t4
    t21 = t5 * thrust
    t22 = 1 / t16
    t23 = t21 * t22
    t24 = lvz * oblateness * t4 * t4 * t4 * t4 * t4
    t25 = -drag * lvx * t5 * t7 * vx - drag * lvy * t5 * t7 * vy - drag * lvz * t5 * t7 * vz
    t26 = t10 * t25
    t27 = inverse_height * t26
    t28 = -drag * lvx * t10 * t5 * vx - drag * lvy * t10 * t5 * vy - drag * lvz * t10 * t5 * vz
    t29 = 1 / t7
    t30 = t28 * t29
    t31 = (
        -drag * lvx * t10 * t7 * vx - drag * lvy * t10 * t7 * vy - drag * lvz * t10 * t7 * vz + t16
        * thrust
    )
    t32 = (
        -5 * lvx * oblateness * rx * t2 * t4 * t4 * t4 * t4 - 5 * lvy * oblateness * ry * t2 * t4 *
        t4 * t4 * t4 - 5 * lvz * oblateness * t13 * t4 * t4 * t4 * t4 - 3 * t18 * t4 * t4
    )
    t33 = -t27 - t32 * t4 * t4
    t34 = (
        -lvx * oblateness * rx * t4 * t4 * t4 * t4 * t4 - lvy * oblateness * ry * t4 * t4 * t4 * t4
        * t4 - rz * t24
    )
    t35 = rz * rz * t34
    t36 = 5 * t1 * t1 * t35 + 0.5 * t33 * t4
    t37 = -lvx * oblateness * t2 * t4 * t4 * t4 * t4 * t4 - lvx * t20 + 2 * rx * t36
    t38 = -lvy * oblateness * t2 * t4 * t4 * t4 * t4 * t4 - lvy * t20 + 2 * ry * t36
    t39 = t2 + 2
    t40 = -lvz * t20 - 10 * rz * t1 * t34 + 2 * rz * t36 - t24 * t39
    t41 = -drag * lvx * t10 * t5 * t7 + lrx + t30 * vx
    t42 = -drag * lvy * t10 * t5 * t7 + lry + t30 * vy
    t43 = -drag * lvz * t10 * t5 * t7 + lrz + t30 * vz
    t44 = t31 * t5 * t5
    t45 = lvx * t23 - rx * t20 + t11
    t46 = lvy * t23 - ry * t20 + t12
    t47 = lvz * t23 - rz * t20 + t14
    t48 = inverse_exhaust * thrust
    rate[0] = vx
    rate[1] = vy
    rate[2] = vz
    rate[3] = t45
    rate[4] = t46
    rate[5] = t47
    rate[6] = -t48
    rate[7] = -t37
    rate[8] = -t38
    rate[9] = -t40
    rate[10] = -t41
    rate[11] = -t42
    rate[12] = -t43
    rate[13] = t44
    if not varied:
        return t19
    t49 = t1 * t1
    t50 = rz * t1
    t51 = rz * rz
    t52 = t4 * t4
    t53 = t5 * t5
    t54 = oblateness * t2 * t4 * t4 * t4 * t4 * t4
    t55 = drag * t5 * t7 * vx
    t56 = oblateness * rx * t4 * t4 * t4 * t4 * t4
    t57 = oblateness * rx * t2 * t4 * t4 * t4 * t4
    t58 = drag * t10 * t7 * vx
    t59 = drag * t10 * t5 * vx
    t60 = drag * t10 * t5 * t7
    t61 = drag * t5 * t7 * vy
    t62 = oblateness * ry * t4 * t4 * t4 * t4 * t4
    t63 = oblateness * ry * t2 * t4 * t4 * t4 * t4
    t64 = drag * t10 * t7 * vy
    t65 = drag * t10 * t5 * vy
    t66 = drag * t5 * t7 * vz
    t67 = oblateness * t4 * t4 * t4 * t4 * t4
    t68 = oblateness * t13 * t4 * t4 * t4 * t4
    t69 = drag * t10 * t7 * vz
    t70 = drag * t10 * t5 * vz
    t72 = t22 * t22
    t73 = lvz * oblateness * t4 * t4 * t4 * t4
    t74 = -drag * lvx * t7 * vx - drag * lvy * t7 * vy - drag * lvz * t7 * vz
    t75 = -drag * lvx * t5 * vx - drag * lvy * t5 * vy - drag * lvz * t5 * vz
    t76 = drag * lvx * t5 * t7
    t77 = drag * lvy * t5 * t7
    t78 = drag * lvz * t5 * t7
    t79 = -drag * lvx * t10 * vx - drag * lvy * t10 * vy - drag * lvz * t10 * vz
    t80 = drag * lvx * t10 * t5
    t81 = drag * lvy * t10 * t5
    t82 = drag * lvz * t10 * t5
    t83 = t29 * t29
    t84 = drag * lvx * t10 * t7
    t85 = drag * lvy * t10 * t7
    t86 = drag * lvz * t10 * t7
    t87 = lvx * oblateness * t2 * t4 * t4 * t4 * t4
    t88 = lvy * oblateness * t2 * t4 * t4 * t4 * t4
    t89 = (
        -5 * lvx * oblateness * rx * t4 * t4 * t4 * t4 - 5 * lvy * oblateness * ry * t4 * t4 * t4 *
        t4
    )
    t90 = (
        -20 * lvx * oblateness * rx * t2 * t4 * t4 * t4 - 20 * lvy * oblateness * ry * t2 * t4 * t4
        * t4 - 20 * lvz * oblateness * t13 * t4 * t4 * t4 - 6 * t18 * t4
    )
    t91 = t32 * t4
    t92 = lvx * oblateness * t4 * t4 * t4 * t4 * t4
    t93 = lvy * oblateness * t4 * t4 * t4 * t4 * t4
    t94 = rz * t34
    t95 = t1 * t35
    t96 = -oblateness * t2 * t4 * t4 * t4 * t4 * t4 - t20
    t97 = -10 * t1 * t34 + 2 * t36
    t98 = t31 * t5
    for j in range(16):
        d_rx = y[16 + j]
        d_ry = y[32 + j]
        d_rz = y[48 + j]
        d_vx = y[64 + j]
        d_vy = y[80 + j]
        d_vz = y[96 + j]
        d_m = y[112 + j]
        d_lrx = y[128 + j]
        d_lry = y[144 + j]
        d_lrz = y[160 + j]
        d_lvx = y[176 + j]
        d_lvy = y[192 + j]
        d_lvz = y[208 + j]
        d_t0 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t1 = -d_t0 * t49
        d_t2 = -10 * d_rz * t50 - 5 * d_t1 * t51
        d_t3 = 0.5 * d_t0 * t4
        d_t4 = -d_t3 * t52
        d_t5 = -d_m * t53
        d_t6 = 2 * d_vx * vx + 2 * d_vy * vy + 2 * d_vz * vz
        d_t7 = 0.5 * d_t6 * t29
        d_t8 = -d_t3
        d_t9 = d_t8 * inverse_height
        d_t10 = d_t9 * t10
        d_t11 = (
            -d_rx * t54 - d_t10 * t55 - d_t2 * t56 - 5 * d_t4 * t57 - d_t5 * t58 - d_t7 * t59 - d_vx
            * t60
        )
        d_t12 = (
            -d_ry * t54 - d_t10 * t61 - d_t2 * t62 - 5 * d_t4 * t63 - d_t5 * t64 - d_t7 * t65 - d_vy
            * t60
        )
        d_t13 = d_rz * t39 + d_t2 * rz
        d_t14 = -d_t10 * t66 - d_t13 * t67 - 5 * d_t4 * t68 - d_t5 * t69 - d_t7 * t70 - d_vz * t60
        d_t15 = 2 * d_lvx * lvx + 2 * d_lvy * lvy + 2 * d_lvz * lvz
        d_t16 = 0.5 * d_t15 * t22
        d_t18 = d_lvx * rx + d_lvy * ry + d_lvz * rz + d_rx * lvx + d_ry * lvy + d_rz * lvz
        d_t20 = 3 * d_t4 * t52
        d_t21 = d_t5 * thrust
        d_t22 = -d_t16 * t72
        d_t23 = d_t21 * t22 + d_t22 * t21
        d_t24 = d_lvz * t67 + 5 * d_t4 * t73
        d_t25 = (
            -d_lvx * t55 - d_lvy * t61 - d_lvz * t66 + d_t5 * t74 + d_t7 * t75 - d_vx * t76 - d_vy *
            t77 - d_vz * t78
        )
        d_t26 = d_t10 * t25 + d_t25 * t10
        d_t27 = d_t26 * inverse_height
        d_t28 = (
            -d_lvx * t59 - d_lvy * t65 - d_lvz * t70 + d_t10 * t75 + d_t5 * t79 - d_vx * t80 - d_vy
            * t81 - d_vz * t82
        )
        d_t29 = -d_t7 * t83
        d_t30 = d_t28 * t29 + d_t29 * t28
        d_t31 = (
            -d_lvx * t58 - d_lvy * t64 - d_lvz * t69 + d_t10 * t74 + d_t16 * thrust + d_t7 * t79 -
            d_vx * t84 - d_vy * t85 - d_vz * t86
        )
        d_t32 = (
            -5 * d_lvx * t57 - 5 * d_lvy * t63 - 5 * d_lvz * t68 - 5 * d_rx * t87 - 5 * d_ry * t88 -
            5 * d_t13 * t73 - 3 * d_t18 * t52 + d_t2 * t89 + d_t4 * t90
        )
        d_t33 = -d_t27 - d_t32 * t52 - 2 * d_t4 * t91
        d_t34 = (
            -d_lvx * t56 - d_lvy * t62 - d_rx * t92 - d_ry * t93 - d_rz * t24 - d_t24 * rz + d_t4 *
            t89
        )
        d_t35 = 2 * d_rz * t94 + d_t34 * t51
        d_t36 = 10 * d_t1 * t95 + 0.5 * d_t33 * t4 + 5 * d_t35 * t49 + 0.5 * d_t4 * t33
        d_t37 = (
            d_lvx * t96 + 2 * d_rx * t36 - d_t2 * t92 - d_t20 * lvx + 2 * d_t36 * rx - 5 * d_t4 *
            t87
        )
        d_t38 = (
            d_lvy * t96 + 2 * d_ry * t36 - d_t2 * t93 - d_t20 * lvy + 2 * d_t36 * ry - 5 * d_t4 *
            t88
        )
        d_t39 = d_t2
        d_t40 = (
            -d_lvz * t20 + d_rz * t97 - 10 * d_t1 * t94 - d_t20 * lvz - d_t24 * t39 - 10 * d_t34 *
            t50 + 2 * d_t36 * rz - d_t39 * t24
        )
        d_t41 = (
            d_lrx - d_lvx * t60 - d_t10 * t76 + d_t30 * vx - d_t5 * t84 - d_t7 * t80 + d_vx * t30
        )
        d_t42 = (
            d_lry - d_lvy * t60 - d_t10 * t77 + d_t30 * vy - d_t5 * t85 - d_t7 * t81 + d_vy * t30
        )
        d_t43 = (
            d_lrz - d_lvz * t60 - d_t10 * t78 + d_t30 * vz - d_t5 * t86 - d_t7 * t82 + d_vz * t30
        )
        d_t44 = d_t31 * t53 + 2 * d_t5 * t98
        d_t45 = d_lvx * t23 - d_rx * t20 + d_t11 - d_t20 * rx + d_t23 * lvx
        d_t46 = d_lvy * t23 - d_ry * t20 + d_t12 - d_t20 * ry + d_t23 * lvy
        d_t47 = d_lvz * t23 - d_rz * t20 + d_t14 - d_t20 * rz + d_t23 * lvz
        rate[16 + j] = d_vx
        rate[32 + j] = d_vy
        rate[48 + j] = d_vz
        rate[64 + j] = d_t45
        rate[80 + j] = d_t46
        rate[96 + j] = d_t47
        rate[112 + j] = 0
        rate[128 + j] = -d_t37
        rate[144 + j] = -d_t38
        rate[160 + j] = -d_t40
        rate[176 + j] = -d_t41
        rate[192 + j] = -d_t42
        rate[208 + j] = -d_t43
        rate[224 + j] = d_t44
    return t19
