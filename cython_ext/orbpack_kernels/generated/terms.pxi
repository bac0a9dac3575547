# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double FromVelocity_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, vx, vy, vz, mass, lvx, lvy, lvz, lspent, thrust, sharpness
    cdef double throttle_smoothing, the_angle, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9
    cdef double t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24
    cdef double t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t38, t39, t40, t41
    cdef double t42, t43, t44, t45, t46, t47, t49, t50, t51, t52, t53, t54, t55, t56, t57
    cdef double t58, t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t75
    cdef double t76, t77, t78, d_rx, d_ry, d_rz, d_vx, d_vy, d_vz, d_mass, d_lvx, d_lvy
    cdef double d_lvz, d_lspent, d_t0, d_t1, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9
    cdef double d_t10, d_t11, d_t12, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20
    cdef double d_t21, d_t22, d_t23, d_t24, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31
    cdef double d_t32, d_t33, d_t34, d_t35, d_t36, d_t38, d_t39, d_t40, d_t41, d_t42
    cdef double d_t43, d_t44, d_t45, d_t46, d_t47, d_t49, d_t50, d_t51, d_t52, d_t53
    cdef double d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60, d_t61
    rx = z[1]
    ry = z[2]
    rz = z[3]
    vx = z[4]
    vy = z[5]
    vz = z[6]
    mass = z[7]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    lspent = z[11]
    thrust = parameters[AT_THRUST]
    sharpness = parameters[AT_SHARPNESS]
    throttle_smoothing = parameters[AT_THROTTLE_SMOOTHING]
    the_angle = values[0]
    t0 = 1 / mass
    t1 = lvx * vx + lvy * vy + lvz * vz
    t2 = cos(the_angle)
    t3 = rx * vy - ry * vx
    t4 = -rx * vz + rz * vx
    t5 = t3 * vy - t4 * vz
    t6 = ry * vz - rz * vy
    t7 = -t3 * vx + t6 * vz
    t8 = t4 * vx - t6 * vy
    t9 = lvx * t5 + lvy * t7 + lvz * t8
    t10 = t3 * t3 + t4 * t4 + t6 * t6
    t11 = sqrt(t10)
    t12 = 1 / t11
    t13 = sin(the_angle)
    t14 = t1 * t2 + t12 * t13 * t9
    t15 = vx * vx + vy * vy + vz * vz
    t16 = sqrt(t15)
    t17 = 1 / t16
    t18 = -lspent * sharpness + t14 * t17
    t19 = lspent * lspent * throttle_smoothing * throttle_smoothing + t18 * t18
    t20 = sqrt(t19)
    t21 = lspent * sharpness + t14 * t17
    t22 = lspent * lspent * throttle_smoothing * throttle_smoothing + t21 * t21
    t23 = sqrt(t22)
    t24 = lspent + 0.5 * t20 + 0.5 * t23
    t26 = t0 * thrust
    t27 = 1 / t23
    t28 = t26 * t27
    t29 = t21 * t28
    t30 = 1 / t20
    t31 = t26 * t30
    t32 = t18 * t31
    t33 = 0.5 * t14 * t29 + 0.5 * t14 * t32
    t34 = t17 * t17 * t33
    t35 = t17 * t34
    t36 = 0.5 * t17 * t29 + 0.5 * t17 * t32
    t38 = t13 * t36 * t9
    t39 = t12 * t12 * t38
    t40 = t12 * t39
    t41 = t12 * t13 * t36
    t42 = lvz * t41
    t43 = lvy * t41
    t44 = -t40 * t6 - t42 * vy + t43 * vz
    t45 = lvx * t41
    t46 = -t4 * t40 + t42 * vx - t45 * vz
    t47 = -t3 * t40 - t43 * vx + t45 * vy
    t49 = t2 * t36
    t50 = t24 * thrust
    t51 = -t46 * vz + t47 * vy
    t52 = t44 * vz - t47 * vx
    t53 = -t44 * vy + t46 * vx
    t54 = lvx * t49 - ry * t47 + rz * t46 - t3 * t43 - t35 * vx + t4 * t42
    t55 = lvy * t49 + rx * t47 - rz * t44 + t3 * t45 - t35 * vy - t42 * t6
    t56 = lvz * t49 - rx * t46 + ry * t44 - t35 * vz - t4 * t45 + t43 * t6
    t57 = t0 * t0 * t50
    t58 = t41 * t5 + t49 * vx
    t59 = t41 * t7 + t49 * vy
    t60 = t41 * t8 + t49 * vz
    t61 = (
        0.5 * lspent * t28 * throttle_smoothing * throttle_smoothing + 0.5 * lspent * t31 *
        throttle_smoothing * throttle_smoothing + 0.5 * sharpness * t29 - 0.5 * sharpness * t32 +
        t26
    )
    slopes[1] += t51
    slopes[2] += t52
    slopes[3] += t53
    slopes[4] += t54
    slopes[5] += t55
    slopes[6] += t56
    slopes[7] += -t57
    slopes[8] += t58
    slopes[9] += t59
    slopes[10] += t60
    slopes[11] += t61
    if not varied:
        return 0
    t62 = t0 * t0
    t63 = t12 * t12
    t64 = t13 * t9
    t65 = t12 * t13
    t66 = t17 * t17
    t67 = lspent * throttle_smoothing * throttle_smoothing
    t68 = t27 * t27
    t69 = t30 * t30
    t70 = 0.5 * t29 + 0.5 * t32
    t71 = t17 * t33
    t75 = t13 * t36
    t76 = t12 * t38
    t77 = t0 * t50
    t78 = (
        0.5 * t28 * throttle_smoothing * throttle_smoothing + 0.5 * t31 * throttle_smoothing *
        throttle_smoothing
    )
    for j in range(16):
        d_rx = z[32 + j]
        d_ry = z[48 + j]
        d_rz = z[64 + j]
        d_vx = z[80 + j]
        d_vy = z[96 + j]
        d_vz = z[112 + j]
        d_mass = z[128 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_lspent = z[192 + j]
        d_t0 = -d_mass * t62
        d_t1 = d_lvx * vx + d_lvy * vy + d_lvz * vz + d_vx * lvx + d_vy * lvy + d_vz * lvz
        d_t3 = d_rx * vy - d_ry * vx - d_vx * ry + d_vy * rx
        d_t4 = -d_rx * vz + d_rz * vx + d_vx * rz - d_vz * rx
        d_t5 = d_t3 * vy - d_t4 * vz + d_vy * t3 - d_vz * t4
        d_t6 = d_ry * vz - d_rz * vy - d_vy * rz + d_vz * ry
        d_t7 = -d_t3 * vx + d_t6 * vz - d_vx * t3 + d_vz * t6
        d_t8 = d_t4 * vx - d_t6 * vy + d_vx * t4 - d_vy * t6
        d_t9 = d_lvx * t5 + d_lvy * t7 + d_lvz * t8 + d_t5 * lvx + d_t7 * lvy + d_t8 * lvz
        d_t10 = 2 * d_t3 * t3 + 2 * d_t4 * t4 + 2 * d_t6 * t6
        d_t11 = 0.5 * d_t10 * t12
        d_t12 = -d_t11 * t63
        d_t14 = d_t1 * t2 + d_t12 * t64 + d_t9 * t65
        d_t15 = 2 * d_vx * vx + 2 * d_vy * vy + 2 * d_vz * vz
        d_t16 = 0.5 * d_t15 * t17
        d_t17 = -d_t16 * t66
        d_t18 = -d_lspent * sharpness + d_t14 * t17 + d_t17 * t14
        d_t19 = 2 * d_lspent * t67 + 2 * d_t18 * t18
        d_t20 = 0.5 * d_t19 * t30
        d_t21 = d_lspent * sharpness + d_t14 * t17 + d_t17 * t14
        d_t22 = 2 * d_lspent * t67 + 2 * d_t21 * t21
        d_t23 = 0.5 * d_t22 * t27
        d_t24 = d_lspent + 0.5 * d_t20 + 0.5 * d_t23
        d_t26 = d_t0 * thrust
        d_t27 = -d_t23 * t68
        d_t28 = d_t26 * t27 + d_t27 * t26
        d_t29 = d_t21 * t28 + d_t28 * t21
        d_t30 = -d_t20 * t69
        d_t31 = d_t26 * t30 + d_t30 * t26
        d_t32 = d_t18 * t31 + d_t31 * t18
        d_t33 = d_t14 * t70 + 0.5 * d_t29 * t14 + 0.5 * d_t32 * t14
        d_t34 = 2 * d_t17 * t71 + d_t33 * t66
        d_t35 = d_t17 * t34 + d_t34 * t17
        d_t36 = d_t17 * t70 + 0.5 * d_t29 * t17 + 0.5 * d_t32 * t17
        d_t38 = d_t36 * t64 + d_t9 * t75
        d_t39 = 2 * d_t12 * t76 + d_t38 * t63
        d_t40 = d_t12 * t39 + d_t39 * t12
        d_t41 = d_t12 * t75 + d_t36 * t65
        d_t42 = d_lvz * t41 + d_t41 * lvz
        d_t43 = d_lvy * t41 + d_t41 * lvy
        d_t44 = -d_t40 * t6 - d_t42 * vy + d_t43 * vz - d_t6 * t40 - d_vy * t42 + d_vz * t43
        d_t45 = d_lvx * t41 + d_t41 * lvx
        d_t46 = -d_t4 * t40 - d_t40 * t4 + d_t42 * vx - d_t45 * vz + d_vx * t42 - d_vz * t45
        d_t47 = -d_t3 * t40 - d_t40 * t3 - d_t43 * vx + d_t45 * vy - d_vx * t43 + d_vy * t45
        d_t49 = d_t36 * t2
        d_t50 = d_t24 * thrust
        d_t51 = -d_t46 * vz + d_t47 * vy + d_vy * t47 - d_vz * t46
        d_t52 = d_t44 * vz - d_t47 * vx - d_vx * t47 + d_vz * t44
        d_t53 = -d_t44 * vy + d_t46 * vx + d_vx * t46 - d_vy * t44
        d_t54 = (
            d_lvx * t49 - d_ry * t47 + d_rz * t46 - d_t3 * t43 - d_t35 * vx + d_t4 * t42 + d_t42 *
            t4 - d_t43 * t3 + d_t46 * rz - d_t47 * ry + d_t49 * lvx - d_vx * t35
        )
        d_t55 = (
            d_lvy * t49 + d_rx * t47 - d_rz * t44 + d_t3 * t45 - d_t35 * vy - d_t42 * t6 - d_t44 *
            rz + d_t45 * t3 + d_t47 * rx + d_t49 * lvy - d_t6 * t42 - d_vy * t35
        )
        d_t56 = (
            d_lvz * t49 - d_rx * t46 + d_ry * t44 - d_t35 * vz - d_t4 * t45 + d_t43 * t6 + d_t44 *
            ry - d_t45 * t4 - d_t46 * rx + d_t49 * lvz + d_t6 * t43 - d_vz * t35
        )
        d_t57 = 2 * d_t0 * t77 + d_t50 * t62
        d_t58 = d_t41 * t5 + d_t49 * vx + d_t5 * t41 + d_vx * t49
        d_t59 = d_t41 * t7 + d_t49 * vy + d_t7 * t41 + d_vy * t49
        d_t60 = d_t41 * t8 + d_t49 * vz + d_t8 * t41 + d_vz * t49
        d_t61 = (
            d_lspent * t78 + d_t26 + 0.5 * d_t28 * t67 + 0.5 * d_t29 * sharpness + 0.5 * d_t31 * t67
            - 0.5 * d_t32 * sharpness
        )
        slopes[32 + j] += d_t51
        slopes[48 + j] += d_t52
        slopes[64 + j] += d_t53
        slopes[80 + j] += d_t54
        slopes[96 + j] += d_t55
        slopes[112 + j] += d_t56
        slopes[128 + j] += -d_t57
        slopes[144 + j] += d_t58
        slopes[160 + j] += d_t59
        slopes[176 + j] += d_t60
        slopes[192 + j] += d_t61
    return 0


cdef vectorised_double FromVelocity_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, lp, lf, lg, lh, lk, llon, lspent, the_angle, t0, t1, t2
    cdef double t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19
    cdef double t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34
    cdef double t35, t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49
    cdef double t50, t51, t52, t53, t54, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65
    cdef double t66, t67, t68, t69, t70, t71, t72, t73, t74, t76, t77, t78, t79, t80, t81
    cdef double t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, t95, t96
    cdef double t97, t98, t99, t100, t101, t102, t103, t104, t105, t106, t107, t108
    cdef double t109, t110, t111, t112, t113, t114, t115, t116, t117, t118, t119, t120
    cdef double t121, t122, t123, t124, t125, t126, t127, t128, t129, t130, t131, t132
    cdef double t133, t134, t135, t136, t137, t138, t139, t140, t141, t142, t143, t144
    cdef double t145, t146, t147, t148, t149, t150, t151, t152, t153, t154, t155, t156
    cdef double t157, t158, t159, t160, t161, t162, t163, t164, t165, t166, t167, t168
    cdef double t169, t170, t171, t172, t173, t174, t175, t176, t177, t178, t179, t180
    cdef double t181, t182, t183, t184, t185, t186, t187, t191, t192, t193, t194, t195
    cdef double t196, t197, t198, t199, t200, t201, t202, t203, t204, t205, t206, t207
    cdef double t208, t209, t210, t211, t212, t213, t214, t215, t216, t217, t218, t219
    cdef double t220, t221, t222, t223, t224, t225, t226, t227, t228, t229, t230, t231
    cdef double t232, t233, t234, t235, t236, t237, t238, t239, t240, t241, t242, t243
    cdef double t244, t245, t246, t247, t248, t249, t250, t251, t252, t253, t254, t255
    cdef double t256, t257, t258, t259, t260, t261, t262, t263, t264, t265, t266, t267
    cdef double t268, t269, t270, t271, t272, t273, t274, t275, t276, t277, t278, t279
    cdef double t280, t281, t282, t283, t284, t285, t286, t287, t288, t289, t290, t291
    cdef double t292, t293, t294, t295, t296, t297, d_p, d_f, d_g, d_h, d_k, d_lon, d_lp
    cdef double d_lf, d_lg, d_lh, d_lk, d_llon, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5
    cdef double d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15
    cdef double d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25
    cdef double d_t26, d_t27, d_t28, d_t29, d_t30, d_t32, d_t33, d_t34, d_t35, d_t36
    cdef double d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t45, d_t46, d_t47
    cdef double d_t48, d_t49, d_t51, d_t52, d_t53, d_t54, d_t56, d_t57, d_t58, d_t59
    cdef double d_t60, d_t61, d_t62, d_t63, d_t64, d_t65, d_t66, d_t67, d_t68, d_t69
    cdef double d_t70, d_t71, d_t72, d_t73, d_t74, d_t76, d_t77, d_t78, d_t79, d_t80
    cdef double d_t81, d_t82, d_t83, d_t84, d_t85, d_t86, d_t87, d_t88, d_t89, d_t90
    cdef double d_t91, d_t92, d_t93, d_t94, d_t95, d_t96, d_t97, d_t98, d_t99, d_t100
    cdef double d_t101, d_t102, d_t103, d_t104, d_t105, d_t106, d_t107, d_t108
    cdef double d_t109, d_t110, d_t111, d_t112, d_t113, d_t114, d_t115, d_t116
    cdef double d_t117, d_t118, d_t119, d_t120, d_t121, d_t122, d_t123, d_t124
    cdef double d_t125, d_t126, d_t127, d_t128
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
    lspent = y[14]
    the_angle = parameters[0]
    t0 = sin(lon)
    t1 = cos(lon)
    t2 = f * t0 - g * t1
    t3 = h * h + k * k + 1
    t4 = 1 / t3
    t5 = 2 * h * t0 * t4 - 2 * k * t1 * t4
    t6 = 2 * h * t1 * t4 + 2 * k * t0 * t4
    t7 = f * t1 + g * t0 + 1
    t8 = t2 * t5 + t6 * t7
    t9 = 1 / t7
    t10 = lf * t1 + lg * t0
    t11 = f * t1 + g * t0 + 2
    t12 = f * lf + g * lg + 2 * lp * p + t10 * t11
    t13 = lf * t0 - lg * t1
    t14 = h * t0 - k * t1
    t15 = f * lg - g * lf + llon
    t16 = lh * t1 + lk * t0
    t17 = t14 * t15 + 0.5 * t16 * t3
    t18 = -h * h - k * k + 1
    t19 = t12 * t6 + t13 * t5 * t7 + t17 * t18 * t4
    t20 = h * h - k * k + 1
    t21 = 2 * h * k * t0 * t4 + t1 * t20 * t4
    t22 = 2 * h * k * t1 * t4 - t0 * t20 * t4
    t23 = t2 * t21 + t22 * t7
    t24 = 2 * k * t17 * t4 + t12 * t22 + t13 * t21 * t7
    t25 = -h * h + k * k + 1
    t26 = 2 * h * k * t1 * t4 + t0 * t25 * t4
    t27 = -2 * h * k * t0 * t4 + t1 * t25 * t4
    t28 = t2 * t26 + t27 * t7
    t29 = -2 * h * t17 * t4 + t12 * t27 + t13 * t26 * t7
    t30 = t19 * t8 * t9 + t23 * t24 * t9 + t28 * t29 * t9
    t31 = cos(the_angle)
    t32 = sqrt(p)
    t33 = 1 / t32
    t34 = -t21 * t32 * t8 * t9 + t23 * t32 * t5 * t9
    t35 = t21 * t28 * t32 * t9 - t23 * t26 * t32 * t9
    t36 = t28 * t33 * t35 - t33 * t34 * t8
    t37 = t26 * t32 * t8 * t9 - t28 * t32 * t5 * t9
    t38 = -t23 * t33 * t35 + t33 * t37 * t8
    t39 = t23 * t33 * t34 - t28 * t33 * t37
    t40 = t19 * t32 * t39 * t9 + t24 * t32 * t36 * t9 + t29 * t32 * t38 * t9
    t41 = t34 * t34 + t35 * t35 + t37 * t37
    t42 = sqrt(t41)
    t43 = 1 / t42
    t44 = sin(the_angle)
    t45 = t30 * t31 + t40 * t43 * t44
    t46 = 1 / p
    t47 = t23 * t23 * t46 + t28 * t28 * t46 + t46 * t8 * t8
    t48 = sqrt(t47)
    t49 = 1 / t48
    t50 = lspent + t45 * t49
    t51 = t45 * t49 * t49
    t52 = t49 * t51
    t53 = t23 * t23 + t28 * t28 + t8 * t8
    t54 = t52 * t53
    t56 = t40 * t44 * t49
    t57 = t43 * t43 * t56
    t58 = t43 * t57
    t59 = t43 * t44 * t49
    t60 = t19 * t32 * t59 * t9
    t61 = t29 * t32 * t59 * t9
    t62 = -t28 * t33 * t60 + t33 * t61 * t8 - t37 * t58
    t63 = t24 * t32 * t59 * t9
    t64 = -t23 * t33 * t61 + t28 * t33 * t63 - t35 * t58
    t65 = t23 * t33 * t60 - t33 * t63 * t8 - t34 * t58
    t66 = t23 * t34 - t28 * t37
    t67 = -t23 * t35 + t37 * t8
    t68 = t28 * t35 - t34 * t8
    t69 = t60 * t66 + t61 * t67 + t63 * t68
    t70 = t19 * t39 * t9 + t24 * t36 * t9 + t29 * t38 * t9
    t71 = t26 * t8 * t9 - t28 * t5 * t9
    t72 = t21 * t28 * t9 - t23 * t26 * t9
    t73 = -t21 * t8 * t9 + t23 * t5 * t9
    t74 = -t33 * t33 * t69 + t59 * t70 + t62 * t71 + t64 * t72 + t65 * t73
    t76 = t31 * t49
    t77 = t28 * t76 * t9 + t32 * t38 * t59 * t9
    t78 = (
        t21 * t32 * t64 * t9 - t28 * t46 * t52 + t29 * t76 * t9 - t32 * t5 * t62 * t9 + t33 * t35 *
        t63 - t33 * t37 * t60
    )
    t79 = t12 * t77 + t7 * t78
    t80 = t13 * t7 * t77 + t2 * t78 - t23 * t32 * t64 * t9 + t32 * t62 * t8 * t9
    t81 = t0 * t4 * t80 + t1 * t4 * t79
    t82 = t23 * t76 * t9 + t32 * t36 * t59 * t9
    t83 = (
        -t23 * t46 * t52 + t24 * t76 * t9 - t26 * t32 * t64 * t9 + t32 * t5 * t65 * t9 + t33 * t34 *
        t60 - t33 * t35 * t61
    )
    t84 = t12 * t82 + t7 * t83
    t85 = t13 * t7 * t82 + t2 * t83 + t28 * t32 * t64 * t9 - t32 * t65 * t8 * t9
    t86 = -t0 * t4 * t84 + t1 * t4 * t85
    t87 = t32 * t39 * t59 * t9 + t76 * t8 * t9
    t88 = t17 * t4 * t87
    t89 = -2 * h * t4 * t77 + 2 * k * t4 * t82 + t18 * t4 * t87
    t90 = t3 * t89
    t91 = t14 * t89
    t92 = t15 * t89
    t93 = t21 * t7 * t82 + t26 * t7 * t77 + t5 * t7 * t87
    t94 = t22 * t82 + t27 * t77 + t6 * t87
    t95 = t10 * t94
    t96 = t11 * t94
    t97 = t19 * t32 * t39 + t24 * t32 * t36 + t29 * t32 * t38
    t98 = t26 * t32 * t8 - t28 * t32 * t5
    t99 = t21 * t28 * t32 - t23 * t26 * t32
    t100 = -t21 * t32 * t8 + t23 * t32 * t5
    t101 = t19 * t8 + t23 * t24 + t28 * t29
    t102 = t100 * t65 + t101 * t76 + t59 * t97 + t62 * t98 + t64 * t99
    t103 = (
        t19 * t76 * t9 - t21 * t32 * t65 * t9 + t26 * t32 * t62 * t9 - t33 * t34 * t63 + t33 * t37 *
        t61 - t46 * t52 * t8
    )
    t104 = (
        -t102 * t9 * t9 + t103 * t6 + t13 * t21 * t82 + t13 * t26 * t77 + t13 * t5 * t87 + t22 * t83
        + t27 * t78
    )
    t105 = t103 * t7 + t12 * t87
    t106 = t103 * t2 + t13 * t7 * t87 + t23 * t32 * t65 * t9 - t28 * t32 * t62 * t9
    t107 = 2 * h * t1 + 2 * k * t0
    t108 = 2 * h * t0 - 2 * k * t1
    t109 = -2 * h * k * t0 + t1 * t25
    t110 = 2 * h * k * t1 + t0 * t25
    t111 = 2 * h * k * t1 - t0 * t20
    t112 = 2 * h * k * t0 + t1 * t20
    t113 = (
        -2 * h * t17 * t77 + 2 * k * t17 * t82 + t105 * t107 + t106 * t108 + t109 * t79 + t110 * t80
        + t111 * t84 + t112 * t85 + t17 * t18 * t87
    )
    t114 = -t113 * t4 * t4 + 0.5 * t16 * t89
    t115 = t103 * t5 + t21 * t83 + t26 * t78
    t116 = (
        f * t104 + f * t95 - g * t115 + 2 * h * k * t4 * t80 + 2 * h * k * t4 * t84 + 2 * h * t105 *
        t4 - 2 * k * t106 * t4 - k * t92 + lf * t96 - lg * t93 + 0.5 * lh * t90 + t20 * t4 * t85 +
        t25 * t4 * t79
    )
    t117 = (
        f * t115 + g * t104 + g * t95 - 2 * h * k * t4 * t79 + 2 * h * k * t4 * t85 + 2 * h * t106 *
        t4 + h * t92 + 2 * k * t105 * t4 + lf * t93 + lg * t96 + 0.5 * lk * t90 - t20 * t4 * t84 +
        t25 * t4 * t80
    )
    t118 = 2 * lp * t94 + 0.5 * t33 * t74 + 0.5 * t46 * t46 * t54
    t119 = lf * t94 + lg * t91 + t0 * t115 + t1 * t104 + t1 * t95
    t120 = -lf * t91 + lg * t94 + t0 * t104 + t0 * t95 - t1 * t115
    t121 = (
        2 * h * t114 - 2 * h * t81 + 2 * h * t86 - 2 * h * t88 - 2 * k * t0 * t4 * t79 + 2 * k * t0
        * t4 * t85 + 2 * k * t1 * t4 * t80 + 2 * k * t1 * t4 * t84 + 2 * t0 * t106 * t4 + t0 * t92 +
        2 * t1 * t105 * t4 - 2 * t17 * t4 * t77
    )
    t122 = (
        -2 * h * t0 * t4 * t79 + 2 * h * t0 * t4 * t85 + 2 * h * t1 * t4 * t80 + 2 * h * t1 * t4 *
        t84 + 2 * k * t114 + 2 * k * t81 - 2 * k * t86 - 2 * k * t88 + 2 * t0 * t105 * t4 - 2 * t1 *
        t106 * t4 - t1 * t92 + 2 * t17 * t4 * t82
    )
    t123 = -t0 * t116 + t1 * t117
    t124 = p * t94
    t125 = f * t94 - g * t91 + t0 * t93 + t1 * t96
    t126 = f * t91 + g * t94 + t0 * t96 - t1 * t93
    t127 = t1 * t90
    t128 = t0 * t90
    rate[0] = 2 * t124
    rate[1] = t125
    rate[2] = t126
    rate[3] = 0.5 * t127
    rate[4] = 0.5 * t128
    rate[5] = t91
    rate[6] = 1
    rate[7] = 0
    rate[8] = -t118
    rate[9] = -t119
    rate[10] = -t120
    rate[11] = -t121
    rate[12] = -t122
    rate[13] = -t123
    rate[14] = 0
    rate[15] = 0
    if not varied:
        return t50
    t129 = t4 * t4
    t130 = t0 * t4
    t131 = t1 * t4
    t132 = h * t4
    t133 = k * t4
    t134 = t9 * t9
    t135 = t5 * t7
    t136 = t18 * t4
    t137 = t17 * t4
    t138 = t17 * t18
    t139 = t13 * t7
    t140 = t13 * t5
    t141 = k * t0 * t4
    t142 = h * t0 * t4
    t143 = h * k * t4
    t144 = t20 * t4
    t145 = k * t1 * t4
    t146 = h * t1 * t4
    t147 = t21 * t7
    t148 = k * t17
    t149 = t13 * t21
    t150 = t25 * t4
    t151 = t26 * t7
    t152 = h * t17
    t153 = t13 * t26
    t154 = t8 * t9
    t155 = t24 * t9
    t156 = t23 * t9
    t157 = t29 * t9
    t158 = t28 * t9
    t159 = t19 * t9
    t160 = t33 * t33
    t161 = t32 * t8 * t9
    t162 = t32 * t5 * t9
    t163 = t23 * t32 * t9
    t164 = t21 * t32 * t9
    t165 = t28 * t32 * t9
    t166 = t26 * t32 * t9
    t167 = t33 * t35
    t168 = t33 * t8
    t169 = t28 * t33
    t170 = t33 * t34
    t171 = t23 * t33
    t172 = t33 * t37
    t173 = t32 * t39 * t9
    t174 = t32 * t36 * t9
    t175 = t32 * t38 * t9
    t176 = t24 * t32 * t9
    t177 = t29 * t32 * t9
    t178 = t19 * t32 * t9
    t179 = t43 * t43
    t180 = t43 * t44
    t181 = t40 * t44
    t182 = t46 * t46
    t183 = t23 * t46
    t184 = t28 * t46
    t185 = t46 * t8
    t186 = t49 * t49
    t187 = t45 * t49
    t191 = t44 * t49
    t192 = t43 * t56
    t193 = t32 * t59 * t9
    t194 = t19 * t59 * t9
    t195 = t19 * t32 * t59
    t196 = t29 * t59 * t9
    t197 = t29 * t32 * t59
    t198 = t33 * t60
    t199 = -t28 * t60 + t61 * t8
    t200 = t33 * t61
    t201 = t24 * t59 * t9
    t202 = t24 * t32 * t59
    t203 = t33 * t63
    t204 = -t23 * t61 + t28 * t63
    t205 = t23 * t60 - t63 * t8
    t206 = t39 * t9
    t207 = t36 * t9
    t208 = t38 * t9
    t209 = t19 * t39 + t24 * t36 + t29 * t38
    t210 = t5 * t9
    t211 = t26 * t9
    t212 = t26 * t8 - t28 * t5
    t213 = t21 * t9
    t214 = t21 * t28 - t23 * t26
    t215 = -t21 * t8 + t23 * t5
    t216 = t33 * t69
    t217 = t76 * t9
    t218 = t38 * t59 * t9
    t219 = t28 * t76 + t32 * t38 * t59
    t220 = t32 * t64 * t9
    t221 = t46 * t52
    t222 = t21 * t64 * t9 - t5 * t62 * t9
    t223 = t35 * t63 - t37 * t60
    t224 = t28 * t52
    t225 = t32 * t62 * t9
    t226 = t21 * t32 * t64 + t29 * t76 - t32 * t5 * t62
    t227 = t7 * t77
    t228 = -t23 * t64 * t9 + t62 * t8 * t9
    t229 = t13 * t77
    t230 = -t23 * t32 * t64 + t32 * t62 * t8
    t231 = t4 * t80
    t232 = t4 * t79
    t233 = t0 * t80 + t1 * t79
    t234 = t36 * t59 * t9
    t235 = t23 * t76 + t32 * t36 * t59
    t236 = -t26 * t64 * t9 + t5 * t65 * t9
    t237 = t34 * t60 - t35 * t61
    t238 = t23 * t52
    t239 = t32 * t65 * t9
    t240 = t24 * t76 - t26 * t32 * t64 + t32 * t5 * t65
    t241 = t7 * t82
    t242 = t28 * t64 * t9 - t65 * t8 * t9
    t243 = t13 * t82
    t244 = t28 * t32 * t64 - t32 * t65 * t8
    t245 = t4 * t84
    t246 = t4 * t85
    t247 = -t0 * t84 + t1 * t85
    t248 = t39 * t59 * t9
    t249 = t32 * t39 * t59 + t76 * t8
    t250 = t4 * t87
    t251 = t17 * t87
    t252 = t4 * t77
    t253 = t4 * t82
    t254 = -2 * h * t77 + 2 * k * t82 + t18 * t87
    t255 = t7 * t87
    t256 = t21 * t82 + t26 * t77 + t5 * t87
    t257 = t32 * t39
    t258 = t32 * t36
    t259 = t32 * t38
    t260 = t24 * t32
    t261 = t29 * t32
    t262 = t19 * t32
    t263 = t32 * t8
    t264 = t32 * t5
    t265 = t28 * t32
    t266 = t26 * t32
    t267 = t23 * t32
    t268 = t21 * t32
    t269 = -t21 * t65 * t9 + t26 * t62 * t9
    t270 = -t34 * t63 + t37 * t61
    t271 = t52 * t8
    t272 = t19 * t76 - t21 * t32 * t65 + t26 * t32 * t62
    t273 = t13 * t87
    t274 = t102 * t9
    t275 = t23 * t65 * t9 - t28 * t62 * t9
    t276 = t23 * t32 * t65 - t28 * t32 * t62
    t277 = k * t0
    t278 = h * t0
    t279 = h * k
    t280 = k * t1
    t281 = h * t1
    t282 = t17 * t77
    t283 = t17 * t82
    t284 = t113 * t4
    t285 = t104 + t95
    t286 = 2 * k * t4 * t80 + 2 * k * t4 * t84 + 2 * t105 * t4
    t287 = 2 * h * t4 * t80 + 2 * h * t4 * t84 - 2 * t106 * t4 - t92
    t288 = 2 * h * k * t80 + 2 * h * k * t84 + 2 * h * t105 - 2 * k * t106 + t20 * t85 + t25 * t79
    t289 = -2 * k * t4 * t79 + 2 * k * t4 * t85 + 2 * t106 * t4 + t92
    t290 = -2 * h * t4 * t79 + 2 * h * t4 * t85 + 2 * t105 * t4
    t291 = -2 * h * k * t79 + 2 * h * k * t85 + 2 * h * t106 + 2 * k * t105 - t20 * t84 + t25 * t80
    t292 = t46 * t54
    t293 = 2 * t114 - 2 * t81 + 2 * t86 - 2 * t88
    t294 = -2 * t0 * t4 * t79 + 2 * t0 * t4 * t85 + 2 * t1 * t4 * t80 + 2 * t1 * t4 * t84
    t295 = (
        -2 * k * t0 * t79 + 2 * k * t0 * t85 + 2 * k * t1 * t80 + 2 * k * t1 * t84 + 2 * t0 * t106 +
        2 * t1 * t105 - 2 * t17 * t77
    )
    t296 = 2 * t114 + 2 * t81 - 2 * t86 - 2 * t88
    t297 = (
        -2 * h * t0 * t79 + 2 * h * t0 * t85 + 2 * h * t1 * t80 + 2 * h * t1 * t84 + 2 * t0 * t105 -
        2 * t1 * t106 + 2 * t17 * t82
    )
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
        d_t0 = d_lon * t1
        d_t1 = -d_lon * t0
        d_t2 = d_f * t0 - d_g * t1 + d_t0 * f - d_t1 * g
        d_t3 = 2 * d_h * h + 2 * d_k * k
        d_t4 = -d_t3 * t129
        d_t5 = 2 * d_h * t130 - 2 * d_k * t131 + 2 * d_t0 * t132 - 2 * d_t1 * t133 + d_t4 * t108
        d_t6 = 2 * d_h * t131 + 2 * d_k * t130 + 2 * d_t0 * t133 + 2 * d_t1 * t132 + d_t4 * t107
        d_t7 = d_f * t1 + d_g * t0 + d_t0 * g + d_t1 * f
        d_t8 = d_t2 * t5 + d_t5 * t2 + d_t6 * t7 + d_t7 * t6
        d_t9 = -d_t7 * t134
        d_t10 = d_lf * t1 + d_lg * t0 + d_t0 * lg + d_t1 * lf
        d_t11 = d_f * t1 + d_g * t0 + d_t0 * g + d_t1 * f
        d_t12 = (
            d_f * lf + d_g * lg + d_lf * f + d_lg * g + 2 * d_lp * p + 2 * d_p * lp + d_t10 * t11 +
            d_t11 * t10
        )
        d_t13 = d_lf * t0 - d_lg * t1 + d_t0 * lf - d_t1 * lg
        d_t14 = d_h * t0 - d_k * t1 + d_t0 * h - d_t1 * k
        d_t15 = d_f * lg - d_g * lf - d_lf * g + d_lg * f + d_llon
        d_t16 = d_lh * t1 + d_lk * t0 + d_t0 * lk + d_t1 * lh
        d_t17 = d_t14 * t15 + d_t15 * t14 + 0.5 * d_t16 * t3 + 0.5 * d_t3 * t16
        d_t18 = -2 * d_h * h - 2 * d_k * k
        d_t19 = (
            d_t12 * t6 + d_t13 * t135 + d_t17 * t136 + d_t18 * t137 + d_t4 * t138 + d_t5 * t139 +
            d_t6 * t12 + d_t7 * t140
        )
        d_t20 = 2 * d_h * h - 2 * d_k * k
        d_t21 = (
            2 * d_h * t141 + 2 * d_k * t142 + 2 * d_t0 * t143 + d_t1 * t144 + d_t20 * t131 + d_t4 *
            t112
        )
        d_t22 = (
            2 * d_h * t145 + 2 * d_k * t146 - d_t0 * t144 + 2 * d_t1 * t143 - d_t20 * t130 + d_t4 *
            t111
        )
        d_t23 = d_t2 * t21 + d_t21 * t2 + d_t22 * t7 + d_t7 * t22
        d_t24 = (
            2 * d_k * t137 + d_t12 * t22 + d_t13 * t147 + 2 * d_t17 * t133 + d_t21 * t139 + d_t22 *
            t12 + 2 * d_t4 * t148 + d_t7 * t149
        )
        d_t25 = -2 * d_h * h + 2 * d_k * k
        d_t26 = (
            2 * d_h * t145 + 2 * d_k * t146 + d_t0 * t150 + 2 * d_t1 * t143 + d_t25 * t130 + d_t4 *
            t110
        )
        d_t27 = (
            -2 * d_h * t141 - 2 * d_k * t142 - 2 * d_t0 * t143 + d_t1 * t150 + d_t25 * t131 + d_t4 *
            t109
        )
        d_t28 = d_t2 * t26 + d_t26 * t2 + d_t27 * t7 + d_t7 * t27
        d_t29 = (
            -2 * d_h * t137 + d_t12 * t27 + d_t13 * t151 - 2 * d_t17 * t132 + d_t26 * t139 + d_t27 *
            t12 - 2 * d_t4 * t152 + d_t7 * t153
        )
        d_t30 = (
            d_t19 * t154 + d_t23 * t155 + d_t24 * t156 + d_t28 * t157 + d_t29 * t158 + d_t8 * t159 +
            d_t9 * t101
        )
        d_t32 = 0.5 * d_p * t33
        d_t33 = -d_t32 * t160
        d_t34 = -d_t21 * t161 + d_t23 * t162 + d_t32 * t73 + d_t5 * t163 - d_t8 * t164 + d_t9 * t100
        d_t35 = d_t21 * t165 - d_t23 * t166 - d_t26 * t163 + d_t28 * t164 + d_t32 * t72 + d_t9 * t99
        d_t36 = d_t28 * t167 + d_t33 * t68 - d_t34 * t168 + d_t35 * t169 - d_t8 * t170
        d_t37 = d_t26 * t161 - d_t28 * t162 + d_t32 * t71 - d_t5 * t165 + d_t8 * t166 + d_t9 * t98
        d_t38 = -d_t23 * t167 + d_t33 * t67 - d_t35 * t171 + d_t37 * t168 + d_t8 * t172
        d_t39 = d_t23 * t170 - d_t28 * t172 + d_t33 * t66 + d_t34 * t171 - d_t37 * t169
        d_t40 = (
            d_t19 * t173 + d_t24 * t174 + d_t29 * t175 + d_t32 * t70 + d_t36 * t176 + d_t38 * t177 +
            d_t39 * t178 + d_t9 * t97
        )
        d_t41 = 2 * d_t34 * t34 + 2 * d_t35 * t35 + 2 * d_t37 * t37
        d_t42 = 0.5 * d_t41 * t43
        d_t43 = -d_t42 * t179
        d_t45 = d_t30 * t31 + d_t40 * t180 + d_t43 * t181
        d_t46 = -d_p * t182
        d_t47 = 2 * d_t23 * t183 + 2 * d_t28 * t184 + d_t46 * t53 + 2 * d_t8 * t185
        d_t48 = 0.5 * d_t47 * t49
        d_t49 = -d_t48 * t186
        d_t51 = d_t45 * t186 + 2 * d_t49 * t187
        d_t52 = d_t49 * t51 + d_t51 * t49
        d_t53 = 2 * d_t23 * t23 + 2 * d_t28 * t28 + 2 * d_t8 * t8
        d_t54 = d_t52 * t53 + d_t53 * t52
        d_t56 = d_t40 * t191 + d_t49 * t181
        d_t57 = 2 * d_t43 * t192 + d_t56 * t179
        d_t58 = d_t43 * t57 + d_t57 * t43
        d_t59 = d_t43 * t191 + d_t49 * t180
        d_t60 = d_t19 * t193 + d_t32 * t194 + d_t59 * t178 + d_t9 * t195
        d_t61 = d_t29 * t193 + d_t32 * t196 + d_t59 * t177 + d_t9 * t197
        d_t62 = (
            -d_t28 * t198 + d_t33 * t199 - d_t37 * t58 - d_t58 * t37 - d_t60 * t169 + d_t61 * t168 +
            d_t8 * t200
        )
        d_t63 = d_t24 * t193 + d_t32 * t201 + d_t59 * t176 + d_t9 * t202
        d_t64 = (
            -d_t23 * t200 + d_t28 * t203 + d_t33 * t204 - d_t35 * t58 - d_t58 * t35 - d_t61 * t171 +
            d_t63 * t169
        )
        d_t65 = (
            d_t23 * t198 + d_t33 * t205 - d_t34 * t58 - d_t58 * t34 + d_t60 * t171 - d_t63 * t168 -
            d_t8 * t203
        )
        d_t66 = d_t23 * t34 - d_t28 * t37 + d_t34 * t23 - d_t37 * t28
        d_t67 = -d_t23 * t35 - d_t35 * t23 + d_t37 * t8 + d_t8 * t37
        d_t68 = d_t28 * t35 - d_t34 * t8 + d_t35 * t28 - d_t8 * t34
        d_t69 = d_t60 * t66 + d_t61 * t67 + d_t63 * t68 + d_t66 * t60 + d_t67 * t61 + d_t68 * t63
        d_t70 = (
            d_t19 * t206 + d_t24 * t207 + d_t29 * t208 + d_t36 * t155 + d_t38 * t157 + d_t39 * t159
            + d_t9 * t209
        )
        d_t71 = d_t26 * t154 - d_t28 * t210 - d_t5 * t158 + d_t8 * t211 + d_t9 * t212
        d_t72 = d_t21 * t158 - d_t23 * t211 - d_t26 * t156 + d_t28 * t213 + d_t9 * t214
        d_t73 = -d_t21 * t154 + d_t23 * t210 + d_t5 * t156 - d_t8 * t213 + d_t9 * t215
        d_t74 = (
            -2 * d_t33 * t216 + d_t59 * t70 + d_t62 * t71 + d_t64 * t72 + d_t65 * t73 - d_t69 * t160
            + d_t70 * t59 + d_t71 * t62 + d_t72 * t64 + d_t73 * t65
        )
        d_t76 = d_t49 * t31
        d_t77 = (
            d_t28 * t217 + d_t32 * t218 + d_t38 * t193 + d_t59 * t175 + d_t76 * t158 + d_t9 * t219
        )
        d_t78 = (
            d_t21 * t220 - d_t28 * t221 + d_t29 * t217 + d_t32 * t222 + d_t33 * t223 + d_t35 * t203
            - d_t37 * t198 - d_t46 * t224 - d_t5 * t225 - d_t52 * t184 - d_t60 * t172 - d_t62 * t162
            + d_t63 * t167 + d_t64 * t164 + d_t76 * t157 + d_t9 * t226
        )
        d_t79 = d_t12 * t77 + d_t7 * t78 + d_t77 * t12 + d_t78 * t7
        d_t80 = (
            d_t13 * t227 + d_t2 * t78 - d_t23 * t220 + d_t32 * t228 + d_t62 * t161 - d_t64 * t163 +
            d_t7 * t229 + d_t77 * t139 + d_t78 * t2 + d_t8 * t225 + d_t9 * t230
        )
        d_t81 = d_t0 * t231 + d_t1 * t232 + d_t4 * t233 + d_t79 * t131 + d_t80 * t130
        d_t82 = (
            d_t23 * t217 + d_t32 * t234 + d_t36 * t193 + d_t59 * t174 + d_t76 * t156 + d_t9 * t235
        )
        d_t83 = (
            -d_t23 * t221 + d_t24 * t217 - d_t26 * t220 + d_t32 * t236 + d_t33 * t237 + d_t34 * t198
            - d_t35 * t200 - d_t46 * t238 + d_t5 * t239 - d_t52 * t183 + d_t60 * t170 - d_t61 * t167
            - d_t64 * t166 + d_t65 * t162 + d_t76 * t155 + d_t9 * t240
        )
        d_t84 = d_t12 * t82 + d_t7 * t83 + d_t82 * t12 + d_t83 * t7
        d_t85 = (
            d_t13 * t241 + d_t2 * t83 + d_t28 * t220 + d_t32 * t242 + d_t64 * t165 - d_t65 * t161 +
            d_t7 * t243 - d_t8 * t239 + d_t82 * t139 + d_t83 * t2 + d_t9 * t244
        )
        d_t86 = -d_t0 * t245 + d_t1 * t246 + d_t4 * t247 - d_t84 * t130 + d_t85 * t131
        d_t87 = (
            d_t32 * t248 + d_t39 * t193 + d_t59 * t173 + d_t76 * t154 + d_t8 * t217 + d_t9 * t249
        )
        d_t88 = d_t17 * t250 + d_t4 * t251 + d_t87 * t137
        d_t89 = (
            -2 * d_h * t252 + 2 * d_k * t253 + d_t18 * t250 + d_t4 * t254 - 2 * d_t77 * t132 + 2 *
            d_t82 * t133 + d_t87 * t136
        )
        d_t90 = d_t3 * t89 + d_t89 * t3
        d_t91 = d_t14 * t89 + d_t89 * t14
        d_t92 = d_t15 * t89 + d_t89 * t15
        d_t93 = (
            d_t21 * t241 + d_t26 * t227 + d_t5 * t255 + d_t7 * t256 + d_t77 * t151 + d_t82 * t147 +
            d_t87 * t135
        )
        d_t94 = d_t22 * t82 + d_t27 * t77 + d_t6 * t87 + d_t77 * t27 + d_t82 * t22 + d_t87 * t6
        d_t95 = d_t10 * t94 + d_t94 * t10
        d_t96 = d_t11 * t94 + d_t94 * t11
        d_t97 = (
            d_t19 * t257 + d_t24 * t258 + d_t29 * t259 + d_t32 * t209 + d_t36 * t260 + d_t38 * t261
            + d_t39 * t262
        )
        d_t98 = d_t26 * t263 - d_t28 * t264 + d_t32 * t212 - d_t5 * t265 + d_t8 * t266
        d_t99 = d_t21 * t265 - d_t23 * t266 - d_t26 * t267 + d_t28 * t268 + d_t32 * t214
        d_t100 = -d_t21 * t263 + d_t23 * t264 + d_t32 * t215 + d_t5 * t267 - d_t8 * t268
        d_t101 = d_t19 * t8 + d_t23 * t24 + d_t24 * t23 + d_t28 * t29 + d_t29 * t28 + d_t8 * t19
        d_t102 = (
            d_t100 * t65 + d_t101 * t76 + d_t59 * t97 + d_t62 * t98 + d_t64 * t99 + d_t65 * t100 +
            d_t76 * t101 + d_t97 * t59 + d_t98 * t62 + d_t99 * t64
        )
        d_t103 = (
            d_t19 * t217 - d_t21 * t239 + d_t26 * t225 + d_t32 * t269 + d_t33 * t270 - d_t34 * t203
            + d_t37 * t200 - d_t46 * t271 - d_t52 * t185 + d_t61 * t172 + d_t62 * t166 - d_t63 *
            t170 - d_t65 * t164 + d_t76 * t159 - d_t8 * t221 + d_t9 * t272
        )
        d_t104 = (
            -d_t102 * t134 + d_t103 * t6 + d_t13 * t256 + d_t21 * t243 + d_t22 * t83 + d_t26 * t229
            + d_t27 * t78 + d_t5 * t273 + d_t6 * t103 + d_t77 * t153 + d_t78 * t27 + d_t82 * t149 +
            d_t83 * t22 + d_t87 * t140 - 2 * d_t9 * t274
        )
        d_t105 = d_t103 * t7 + d_t12 * t87 + d_t7 * t103 + d_t87 * t12
        d_t106 = (
            d_t103 * t2 + d_t13 * t255 + d_t2 * t103 + d_t23 * t239 - d_t28 * t225 + d_t32 * t275 -
            d_t62 * t165 + d_t65 * t163 + d_t7 * t273 + d_t87 * t139 + d_t9 * t276
        )
        d_t107 = 2 * d_h * t1 + 2 * d_k * t0 + 2 * d_t0 * k + 2 * d_t1 * h
        d_t108 = 2 * d_h * t0 - 2 * d_k * t1 + 2 * d_t0 * h - 2 * d_t1 * k
        d_t109 = -2 * d_h * t277 - 2 * d_k * t278 - 2 * d_t0 * t279 + d_t1 * t25 + d_t25 * t1
        d_t110 = 2 * d_h * t280 + 2 * d_k * t281 + d_t0 * t25 + 2 * d_t1 * t279 + d_t25 * t0
        d_t111 = 2 * d_h * t280 + 2 * d_k * t281 - d_t0 * t20 + 2 * d_t1 * t279 - d_t20 * t0
        d_t112 = 2 * d_h * t277 + 2 * d_k * t278 + 2 * d_t0 * t279 + d_t1 * t20 + d_t20 * t1
        d_t113 = (
            -2 * d_h * t282 + 2 * d_k * t283 + d_t105 * t107 + d_t106 * t108 + d_t107 * t105 +
            d_t108 * t106 + d_t109 * t79 + d_t110 * t80 + d_t111 * t84 + d_t112 * t85 + d_t17 * t254
            + d_t18 * t251 - 2 * d_t77 * t152 + d_t79 * t109 + d_t80 * t110 + 2 * d_t82 * t148 +
            d_t84 * t111 + d_t85 * t112 + d_t87 * t138
        )
        d_t114 = -d_t113 * t129 + 0.5 * d_t16 * t89 - 2 * d_t4 * t284 + 0.5 * d_t89 * t16
        d_t115 = d_t103 * t5 + d_t21 * t83 + d_t26 * t78 + d_t5 * t103 + d_t78 * t26 + d_t83 * t21
        d_t116 = (
            d_f * t285 - d_g * t115 + d_h * t286 + d_k * t287 + d_lf * t96 - d_lg * t93 + 0.5 * d_lh
            * t90 + d_t104 * f + 2 * d_t105 * t132 - 2 * d_t106 * t133 - d_t115 * g + d_t20 * t246 +
            d_t25 * t232 + d_t4 * t288 + d_t79 * t150 + 2 * d_t80 * t143 + 2 * d_t84 * t143 + d_t85
            * t144 + 0.5 * d_t90 * lh - d_t92 * k - d_t93 * lg + d_t95 * f + d_t96 * lf
        )
        d_t117 = (
            d_f * t115 + d_g * t285 + d_h * t289 + d_k * t290 + d_lf * t93 + d_lg * t96 + 0.5 * d_lk
            * t90 + d_t104 * g + 2 * d_t105 * t133 + 2 * d_t106 * t132 + d_t115 * f - d_t20 * t245 +
            d_t25 * t231 + d_t4 * t291 - 2 * d_t79 * t143 + d_t80 * t150 - d_t84 * t144 + 2 * d_t85
            * t143 + 0.5 * d_t90 * lk + d_t92 * h + d_t93 * lf + d_t95 * g + d_t96 * lg
        )
        d_t118 = (
            2 * d_lp * t94 + 0.5 * d_t33 * t74 + d_t46 * t292 + 0.5 * d_t54 * t182 + 0.5 * d_t74 *
            t33 + 2 * d_t94 * lp
        )
        d_t119 = (
            d_lf * t94 + d_lg * t91 + d_t0 * t115 + d_t1 * t285 + d_t104 * t1 + d_t115 * t0 + d_t91
            * lg + d_t94 * lf + d_t95 * t1
        )
        d_t120 = (
            -d_lf * t91 + d_lg * t94 + d_t0 * t285 - d_t1 * t115 + d_t104 * t0 - d_t115 * t1 - d_t91
            * lf + d_t94 * lg + d_t95 * t0
        )
        d_t121 = (
            d_h * t293 + d_k * t294 + d_t0 * t289 + d_t1 * t286 + 2 * d_t105 * t131 + 2 * d_t106 *
            t130 + 2 * d_t114 * h - 2 * d_t17 * t252 + d_t4 * t295 - 2 * d_t77 * t137 - 2 * d_t79 *
            t141 + 2 * d_t80 * t145 - 2 * d_t81 * h + 2 * d_t84 * t145 + 2 * d_t85 * t141 + 2 *
            d_t86 * h - 2 * d_t88 * h + d_t92 * t0
        )
        d_t122 = (
            d_h * t294 + d_k * t296 + d_t0 * t290 + d_t1 * t287 + 2 * d_t105 * t130 - 2 * d_t106 *
            t131 + 2 * d_t114 * k + 2 * d_t17 * t253 + d_t4 * t297 - 2 * d_t79 * t142 + 2 * d_t80 *
            t146 + 2 * d_t81 * k + 2 * d_t82 * t137 + 2 * d_t84 * t146 + 2 * d_t85 * t142 - 2 *
            d_t86 * k - 2 * d_t88 * k - d_t92 * t1
        )
        d_t123 = -d_t0 * t116 + d_t1 * t117 - d_t116 * t0 + d_t117 * t1
        d_t124 = d_p * t94 + d_t94 * p
        d_t125 = (
            d_f * t94 - d_g * t91 + d_t0 * t93 + d_t1 * t96 - d_t91 * g + d_t93 * t0 + d_t94 * f +
            d_t96 * t1
        )
        d_t126 = (
            d_f * t91 + d_g * t94 + d_t0 * t96 - d_t1 * t93 + d_t91 * f - d_t93 * t1 + d_t94 * g +
            d_t96 * t0
        )
        d_t127 = d_t1 * t90 + d_t90 * t1
        d_t128 = d_t0 * t90 + d_t90 * t0
        rate[16 + j] = 2 * d_t124
        rate[32 + j] = d_t125
        rate[48 + j] = d_t126
        rate[64 + j] = 0.5 * d_t127
        rate[80 + j] = 0.5 * d_t128
        rate[96 + j] = d_t91
        rate[112 + j] = 0
        rate[128 + j] = 0
        rate[144 + j] = -d_t118
        rate[160 + j] = -d_t119
        rate[176 + j] = -d_t120
        rate[192 + j] = -d_t121
        rate[208 + j] = -d_t122
        rate[224 + j] = -d_t123
        rate[240 + j] = 0
        rate[256 + j] = 0
    return t50


cdef vectorised_double AlongPrimer_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double mass, lvx, lvy, lvz, lspent, thrust, sharpness, throttle_smoothing
    cdef double t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t11, t12, t13, t14, t15, t16, t17
    cdef double t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32
    cdef double t33, d_mass, d_lvx, d_lvy, d_lvz, d_lspent, d_t0, d_t1, d_t2, d_t3
    cdef double d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t11, d_t12, d_t13, d_t14, d_t15
    cdef double d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25
    cdef double d_t26
    mass = z[7]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    lspent = z[11]
    thrust = parameters[AT_THRUST]
    sharpness = parameters[AT_SHARPNESS]
    throttle_smoothing = parameters[AT_THROTTLE_SMOOTHING]
    t0 = 1 / mass
    t1 = lvx * lvx + lvy * lvy + lvz * lvz
    t2 = sqrt(t1)
    t3 = -lspent * sharpness + t2
    t4 = lspent * lspent * throttle_smoothing * throttle_smoothing + t3 * t3
    t5 = sqrt(t4)
    t6 = lspent * sharpness + t2
    t7 = lspent * lspent * throttle_smoothing * throttle_smoothing + t6 * t6
    t8 = sqrt(t7)
    t9 = lspent + 0.5 * t5 + 0.5 * t8
    t11 = t0 * thrust
    t12 = 1 / t8
    t13 = t11 * t12
    t14 = t13 * t6
    t15 = 1 / t5
    t16 = t11 * t15
    t17 = t16 * t3
    t18 = 0.5 * t14 + 0.5 * t17
    t19 = 1 / t2
    t20 = t18 * t19
    t21 = t9 * thrust
    t22 = t0 * t0 * t21
    t23 = lvx * t20
    t24 = lvy * t20
    t25 = lvz * t20
    t26 = (
        0.5 * lspent * t13 * throttle_smoothing * throttle_smoothing + 0.5 * lspent * t16 *
        throttle_smoothing * throttle_smoothing + 0.5 * sharpness * t14 - 0.5 * sharpness * t17 +
        t11
    )
    slopes[7] += -t22
    slopes[8] += t23
    slopes[9] += t24
    slopes[10] += t25
    slopes[11] += t26
    if not varied:
        return 0
    t27 = t0 * t0
    t28 = lspent * throttle_smoothing * throttle_smoothing
    t29 = t12 * t12
    t30 = t15 * t15
    t31 = t19 * t19
    t32 = t0 * t21
    t33 = (
        0.5 * t13 * throttle_smoothing * throttle_smoothing + 0.5 * t16 * throttle_smoothing *
        throttle_smoothing
    )
    for j in range(16):
        d_mass = z[128 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_lspent = z[192 + j]
        d_t0 = -d_mass * t27
        d_t1 = 2 * d_lvx * lvx + 2 * d_lvy * lvy + 2 * d_lvz * lvz
        d_t2 = 0.5 * d_t1 * t19
        d_t3 = -d_lspent * sharpness + d_t2
        d_t4 = 2 * d_lspent * t28 + 2 * d_t3 * t3
        d_t5 = 0.5 * d_t4 * t15
        d_t6 = d_lspent * sharpness + d_t2
        d_t7 = 2 * d_lspent * t28 + 2 * d_t6 * t6
        d_t8 = 0.5 * d_t7 * t12
        d_t9 = d_lspent + 0.5 * d_t5 + 0.5 * d_t8
        d_t11 = d_t0 * thrust
        d_t12 = -d_t8 * t29
        d_t13 = d_t11 * t12 + d_t12 * t11
        d_t14 = d_t13 * t6 + d_t6 * t13
        d_t15 = -d_t5 * t30
        d_t16 = d_t11 * t15 + d_t15 * t11
        d_t17 = d_t16 * t3 + d_t3 * t16
        d_t18 = 0.5 * d_t14 + 0.5 * d_t17
        d_t19 = -d_t2 * t31
        d_t20 = d_t18 * t19 + d_t19 * t18
        d_t21 = d_t9 * thrust
        d_t22 = 2 * d_t0 * t32 + d_t21 * t27
        d_t23 = d_lvx * t20 + d_t20 * lvx
        d_t24 = d_lvy * t20 + d_t20 * lvy
        d_t25 = d_lvz * t20 + d_t20 * lvz
        d_t26 = (
            d_lspent * t33 + d_t11 + 0.5 * d_t13 * t28 + 0.5 * d_t14 * sharpness + 0.5 * d_t16 * t28
            - 0.5 * d_t17 * sharpness
        )
        slopes[128 + j] += -d_t22
        slopes[144 + j] += d_t23
        slopes[160 + j] += d_t24
        slopes[176 + j] += d_t25
        slopes[192 + j] += d_t26
    return 0


cdef vectorised_double AlongPrimer_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, lp, lf, lg, lh, lk, llon, lspent, t0, t1, t2, t3, t4, t5
    cdef double t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21
    cdef double t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36
    cdef double t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49, t50, t51
    cdef double t52, t53, t54, t55, d_p, d_f, d_g, d_h, d_k, d_lon, d_lp, d_lf, d_lg
    cdef double d_lh, d_lk, d_llon, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7
    cdef double d_t8, d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t17, d_t18
    cdef double d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28
    cdef double d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38
    cdef double d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45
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
    lspent = y[14]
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
    t16 = lspent + t0 * t15 * t4
    t17 = t0 * t4
    t18 = 1 / t15
    t19 = t17 * t18
    t20 = t13 * t19
    t21 = t11 * t20
    t22 = t12 * t20
    t23 = t10 * t19
    t24 = t23 * t8
    t25 = t23 * t9
    t26 = t23 * t6
    t27 = t23 * t7
    t28 = t19 * t3 * t3 * t5
    t29 = t0 * t15
    t30 = t19 * t3 * t5 * t5 - t29 * t4 * t4
    t31 = g * t21 + g * t30 + h * t27 + lf * t28 + lg * t22 + 0.5 * lk * t25
    t32 = f * t21 + f * t30 - k * t27 + lf * t22 - lg * t28 + 0.5 * lh * t25
    t33 = t15 * t4
    t34 = 1 / t0
    t35 = 2 * lp * t20 + 0.5 * t33 * t34
    t36 = lf * t20 + lg * t26 + t1 * t21 + t1 * t30
    t37 = -lf * t26 + lg * t20 + t2 * t21 + t2 * t30
    t38 = h * t24 + t2 * t27
    t39 = k * t24 - t1 * t27
    t40 = t1 * t31 - t2 * t32
    t41 = p * t20
    t42 = f * t20 - g * t26 + t1 * t22 + t2 * t28
    t43 = f * t26 + g * t20 - t1 * t28 + t2 * t22
    t44 = t1 * t25
    t45 = t2 * t25
    rate[0] = 2 * t41
    rate[1] = t42
    rate[2] = t43
    rate[3] = 0.5 * t44
    rate[4] = 0.5 * t45
    rate[5] = t26
    rate[6] = 1
    rate[7] = 0
    rate[8] = -t35
    rate[9] = -t36
    rate[10] = -t37
    rate[11] = -t38
    rate[12] = -t39
    rate[13] = -t40
    rate[14] = 0
    rate[15] = 0
    if not varied:
        return t16
    t46 = t4 * t4
    t47 = t3 * t5 * t5
    t48 = t3 * t3 * t5
    t49 = t18 * t18
    t50 = t19 * t3 * t5
    t51 = t19 * t3 * t3
    t52 = t19 * t5 * t5
    t53 = t29 * t4
    t54 = t21 + t30
    t55 = t34 * t34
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
        d_t0 = 0.5 * d_p * t34
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t46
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
        d_t14 = 2 * d_t10 * t10 + 2 * d_t13 * t13 + 2 * d_t3 * t47 + 2 * d_t5 * t48
        d_t15 = 0.5 * d_t14 * t18
        d_t17 = d_t0 * t4 + d_t4 * t0
        d_t18 = -d_t15 * t49
        d_t19 = d_t17 * t18 + d_t18 * t17
        d_t20 = d_t13 * t19 + d_t19 * t13
        d_t21 = d_t11 * t20 + d_t20 * t11
        d_t22 = d_t12 * t20 + d_t20 * t12
        d_t23 = d_t10 * t19 + d_t19 * t10
        d_t24 = d_t23 * t8 + d_t8 * t23
        d_t25 = d_t23 * t9 + d_t9 * t23
        d_t26 = d_t23 * t6 + d_t6 * t23
        d_t27 = d_t23 * t7 + d_t7 * t23
        d_t28 = d_t19 * t48 + 2 * d_t3 * t50 + d_t5 * t51
        d_t29 = d_t0 * t15 + d_t15 * t0
        d_t30 = d_t19 * t47 - d_t29 * t46 + d_t3 * t52 - 2 * d_t4 * t53 + 2 * d_t5 * t50
        d_t31 = (
            d_g * t54 + d_h * t27 + d_lf * t28 + d_lg * t22 + 0.5 * d_lk * t25 + d_t21 * g + d_t22 *
            lg + 0.5 * d_t25 * lk + d_t27 * h + d_t28 * lf + d_t30 * g
        )
        d_t32 = (
            d_f * t54 - d_k * t27 + d_lf * t22 - d_lg * t28 + 0.5 * d_lh * t25 + d_t21 * f + d_t22 *
            lf + 0.5 * d_t25 * lh - d_t27 * k - d_t28 * lg + d_t30 * f
        )
        d_t33 = d_t15 * t4 + d_t4 * t15
        d_t34 = -d_t0 * t55
        d_t35 = 2 * d_lp * t20 + 2 * d_t20 * lp + 0.5 * d_t33 * t34 + 0.5 * d_t34 * t33
        d_t36 = (
            d_lf * t20 + d_lg * t26 + d_t1 * t54 + d_t20 * lf + d_t21 * t1 + d_t26 * lg + d_t30 * t1
        )
        d_t37 = (
            -d_lf * t26 + d_lg * t20 + d_t2 * t54 + d_t20 * lg + d_t21 * t2 - d_t26 * lf + d_t30 *
            t2
        )
        d_t38 = d_h * t24 + d_t2 * t27 + d_t24 * h + d_t27 * t2
        d_t39 = d_k * t24 - d_t1 * t27 + d_t24 * k - d_t27 * t1
        d_t40 = d_t1 * t31 - d_t2 * t32 + d_t31 * t1 - d_t32 * t2
        d_t41 = d_p * t20 + d_t20 * p
        d_t42 = (
            d_f * t20 - d_g * t26 + d_t1 * t22 + d_t2 * t28 + d_t20 * f + d_t22 * t1 - d_t26 * g +
            d_t28 * t2
        )
        d_t43 = (
            d_f * t26 + d_g * t20 - d_t1 * t28 + d_t2 * t22 + d_t20 * g + d_t22 * t2 + d_t26 * f -
            d_t28 * t1
        )
        d_t44 = d_t1 * t25 + d_t25 * t1
        d_t45 = d_t2 * t25 + d_t25 * t2
        rate[16 + j] = 2 * d_t41
        rate[32 + j] = d_t42
        rate[48 + j] = d_t43
        rate[64 + j] = 0.5 * d_t44
        rate[80 + j] = 0.5 * d_t45
        rate[96 + j] = d_t26
        rate[112 + j] = 0
        rate[128 + j] = 0
        rate[144 + j] = -d_t35
        rate[160 + j] = -d_t36
        rate[176 + j] = -d_t37
        rate[192 + j] = -d_t38
        rate[208 + j] = -d_t39
        rate[224 + j] = -d_t40
        rate[240 + j] = 0
        rate[256 + j] = 0
    return t16


cdef vectorised_double Shadow_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double time, rx, ry, rz, lvx, lvy, lvz, lspent, slope0, slope1, slope2, slope3
    cdef double slope4, slope5, slope6, slope7, slope8, slope9, slope10, slope11
    cdef double shadow_smoothing, the_anomaly, the_rate, the_eccentricity
    cdef double the_perigee_x, the_perigee_y, the_perigee_z, the_ahead_x
    cdef double the_ahead_y, the_ahead_z, the_radius, the_cone_cosine
    cdef double the_cone_sine, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13
    cdef double t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28
    cdef double t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43
    cdef double t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58
    cdef double t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73
    cdef double t74, t75, d_time, d_rx, d_ry, d_rz, d_lvx, d_lvy, d_lvz, d_lspent
    cdef double d_slope0, d_slope1, d_slope2, d_slope3, d_slope4, d_slope5
    cdef double d_slope6, d_slope7, d_slope8, d_slope9, d_slope10, d_slope11, d_t0
    cdef double d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11
    cdef double d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21
    cdef double d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29, d_t30, d_t31
    cdef double d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39, d_t40, d_t41
    cdef double d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48, d_t49, d_t50, d_t51
    cdef double d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58, d_t59, d_t60, d_t61
    cdef double d_t62, d_t63, d_t64, d_t65, d_t66
    time = z[0]
    rx = z[1]
    ry = z[2]
    rz = z[3]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    lspent = z[11]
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
    shadow_smoothing = parameters[AT_SHADOW_SMOOTHING]
    the_anomaly = values[0]
    the_rate = values[1]
    the_eccentricity = values[2]
    the_perigee_x = values[3]
    the_perigee_y = values[4]
    the_perigee_z = values[5]
    the_ahead_x = values[6]
    the_ahead_y = values[7]
    the_ahead_z = values[8]
    the_radius = values[9]
    the_cone_cosine = values[10]
    the_cone_sine = values[11]
    t0 = rx * rx + ry * ry + rz * rz
    t1 = 1 / t0
    t2 = -t1 * the_radius * the_radius + 1
    t3 = t2 * t2 + 1.0000000000000001e-18
    t4 = sqrt(t3)
    t5 = sqrt(t4)
    t6 = rx * the_ahead_x + ry * the_ahead_y + rz * the_ahead_z
    t7 = 2 * the_anomaly + 2 * the_rate * time
    t8 = sin(t7)
    t9 = the_anomaly + the_rate * time
    t10 = sin(t9)
    t11 = 2 * t10 + 1.25 * t8 * the_eccentricity
    t12 = t11 * the_eccentricity + the_anomaly + the_rate * time
    t13 = sin(t12)
    t14 = rx * the_perigee_x + ry * the_perigee_y + rz * the_perigee_z
    t15 = cos(t12)
    t16 = t13 * t6 + t14 * t15
    t17 = sqrt(t0)
    t18 = 1 / t17
    t19 = t16 * t18 - t18 * the_cone_sine * the_radius + t5 * the_cone_cosine
    t20 = shadow_smoothing * shadow_smoothing + t19 * t19
    t21 = sqrt(t20)
    t22 = 1 / t21
    t23 = 0.5 * t19 * t22 + 0.5
    t24 = t19 * t22 * t22
    t25 = t22 * t24
    t26 = -0.5 * t19 * t25 + 0.5 * t22
    t27 = t16 - the_cone_sine * the_radius
    t28 = t26 * t27
    t29 = t18 * t18 * t28
    t30 = t18 * t26
    t31 = t14 * t30
    t32 = t15 * t30
    t33 = t30 * t6
    t34 = -t13 * t31 + t15 * t33
    t35 = t34 * the_eccentricity
    t36 = cos(t9)
    t37 = t35 * t36
    t38 = t35 * the_eccentricity
    t39 = cos(t7)
    t40 = t38 * t39
    t41 = t13 * t30
    t42 = t26 * the_cone_cosine
    t43 = 1 / t5
    t44 = t42 * t43
    t45 = 1 / t4
    t46 = t44 * t45
    t47 = t2 * t46
    t48 = t47 * the_radius * the_radius
    t49 = 0.5 * t1 * t1 * t48 - 0.5 * t18 * t29
    t50 = t34 * the_rate + 2 * t37 * the_rate + 2.5 * t40 * the_rate
    t51 = 2 * rx * t49 + t32 * the_perigee_x + t41 * the_ahead_x
    t52 = 2 * ry * t49 + t32 * the_perigee_y + t41 * the_ahead_y
    t53 = 2 * rz * t49 + t32 * the_perigee_z + t41 * the_ahead_z
    t54 = lspent * slope11 + lvx * slope8 + lvy * slope9 + lvz * slope10
    t55 = slope0 * t23 + t50 * t54
    t56 = slope1 * t23 + t51 * t54
    t57 = slope2 * t23 + t52 * t54
    t58 = slope3 * t23 + t53 * t54
    t59 = slope4 * t23
    t60 = slope5 * t23
    t61 = slope6 * t23
    t62 = slope7 * t23
    t63 = slope8 * t23
    t64 = slope9 * t23
    t65 = slope10 * t23
    t66 = slope11 * t23
    slopes[0] = t55
    slopes[1] = t56
    slopes[2] = t57
    slopes[3] = t58
    slopes[4] = t59
    slopes[5] = t60
    slopes[6] = t61
    slopes[7] = t62
    slopes[8] = t63
    slopes[9] = t64
    slopes[10] = t65
    slopes[11] = t66
    if not varied:
        return 0
    t67 = t1 * t1
    t68 = the_radius * the_radius
    t69 = t18 * t18
    t70 = t22 * t22
    t71 = t19 * t22
    t72 = t18 * t28
    t73 = t43 * t43
    t74 = t45 * t45
    t75 = t1 * t48
    for j in range(16):
        d_time = z[16 + j]
        d_rx = z[32 + j]
        d_ry = z[48 + j]
        d_rz = z[64 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_lspent = z[192 + j]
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
        d_t0 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t1 = -d_t0 * t67
        d_t2 = -d_t1 * t68
        d_t3 = 2 * d_t2 * t2
        d_t4 = 0.5 * d_t3 * t45
        d_t5 = 0.5 * d_t4 * t43
        d_t6 = d_rx * the_ahead_x + d_ry * the_ahead_y + d_rz * the_ahead_z
        d_t7 = 2 * d_time * the_rate
        d_t8 = d_t7 * t39
        d_t9 = d_time * the_rate
        d_t10 = d_t9 * t36
        d_t11 = 2 * d_t10 + 1.25 * d_t8 * the_eccentricity
        d_t12 = d_t11 * the_eccentricity + d_time * the_rate
        d_t13 = d_t12 * t15
        d_t14 = d_rx * the_perigee_x + d_ry * the_perigee_y + d_rz * the_perigee_z
        d_t15 = -d_t12 * t13
        d_t16 = d_t13 * t6 + d_t14 * t15 + d_t15 * t14 + d_t6 * t13
        d_t17 = 0.5 * d_t0 * t18
        d_t18 = -d_t17 * t69
        d_t19 = d_t16 * t18 + d_t18 * t27 + d_t5 * the_cone_cosine
        d_t20 = 2 * d_t19 * t19
        d_t21 = 0.5 * d_t20 * t22
        d_t22 = -d_t21 * t70
        d_t23 = 0.5 * d_t19 * t22 + 0.5 * d_t22 * t19
        d_t24 = d_t19 * t70 + 2 * d_t22 * t71
        d_t25 = d_t22 * t24 + d_t24 * t22
        d_t26 = -0.5 * d_t19 * t25 + 0.5 * d_t22 - 0.5 * d_t25 * t19
        d_t27 = d_t16
        d_t28 = d_t26 * t27 + d_t27 * t26
        d_t29 = 2 * d_t18 * t72 + d_t28 * t69
        d_t30 = d_t18 * t26 + d_t26 * t18
        d_t31 = d_t14 * t30 + d_t30 * t14
        d_t32 = d_t15 * t30 + d_t30 * t15
        d_t33 = d_t30 * t6 + d_t6 * t30
        d_t34 = -d_t13 * t31 + d_t15 * t33 - d_t31 * t13 + d_t33 * t15
        d_t35 = d_t34 * the_eccentricity
        d_t36 = -d_t9 * t10
        d_t37 = d_t35 * t36 + d_t36 * t35
        d_t38 = d_t35 * the_eccentricity
        d_t39 = -d_t7 * t8
        d_t40 = d_t38 * t39 + d_t39 * t38
        d_t41 = d_t13 * t30 + d_t30 * t13
        d_t42 = d_t26 * the_cone_cosine
        d_t43 = -d_t5 * t73
        d_t44 = d_t42 * t43 + d_t43 * t42
        d_t45 = -d_t4 * t74
        d_t46 = d_t44 * t45 + d_t45 * t44
        d_t47 = d_t2 * t46 + d_t46 * t2
        d_t48 = d_t47 * t68
        d_t49 = d_t1 * t75 - 0.5 * d_t18 * t29 - 0.5 * d_t29 * t18 + 0.5 * d_t48 * t67
        d_t50 = d_t34 * the_rate + 2 * d_t37 * the_rate + 2.5 * d_t40 * the_rate
        d_t51 = 2 * d_rx * t49 + d_t32 * the_perigee_x + d_t41 * the_ahead_x + 2 * d_t49 * rx
        d_t52 = 2 * d_ry * t49 + d_t32 * the_perigee_y + d_t41 * the_ahead_y + 2 * d_t49 * ry
        d_t53 = 2 * d_rz * t49 + d_t32 * the_perigee_z + d_t41 * the_ahead_z + 2 * d_t49 * rz
        d_t54 = (
            d_lspent * slope11 + d_lvx * slope8 + d_lvy * slope9 + d_lvz * slope10 + d_slope10 * lvz
            + d_slope11 * lspent + d_slope8 * lvx + d_slope9 * lvy
        )
        d_t55 = d_slope0 * t23 + d_t23 * slope0 + d_t50 * t54 + d_t54 * t50
        d_t56 = d_slope1 * t23 + d_t23 * slope1 + d_t51 * t54 + d_t54 * t51
        d_t57 = d_slope2 * t23 + d_t23 * slope2 + d_t52 * t54 + d_t54 * t52
        d_t58 = d_slope3 * t23 + d_t23 * slope3 + d_t53 * t54 + d_t54 * t53
        d_t59 = d_slope4 * t23 + d_t23 * slope4
        d_t60 = d_slope5 * t23 + d_t23 * slope5
        d_t61 = d_slope6 * t23 + d_t23 * slope6
        d_t62 = d_slope7 * t23 + d_t23 * slope7
        d_t63 = d_slope8 * t23 + d_t23 * slope8
        d_t64 = d_slope9 * t23 + d_t23 * slope9
        d_t65 = d_slope10 * t23 + d_t23 * slope10
        d_t66 = d_slope11 * t23 + d_t23 * slope11
        slopes[16 + j] = d_t55
        slopes[32 + j] = d_t56
        slopes[48 + j] = d_t57
        slopes[64 + j] = d_t58
        slopes[80 + j] = d_t59
        slopes[96 + j] = d_t60
        slopes[112 + j] = d_t61
        slopes[128 + j] = d_t62
        slopes[144 + j] = d_t63
        slopes[160 + j] = d_t64
        slopes[176 + j] = d_t65
        slopes[192 + j] = d_t66
    return 0


cdef vectorised_double Shadow_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, h, k, lon, time, the_anomaly, the_rate, the_eccentricity
    cdef double the_perigee_x, the_perigee_y, the_perigee_z, the_ahead_x
    cdef double the_ahead_y, the_ahead_z, the_radius, the_cone_cosine
    cdef double the_cone_sine, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13
    cdef double t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28
    cdef double t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41, t42, t43
    cdef double t44, t45, t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58
    cdef double t59, t60, t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73
    cdef double t74, t75, t76, t77, t78, t79, t80, t81, t82, t83, t84, t85, t86, t87, t88
    cdef double t89, t90, t91, t92, t93, t94, t95, t96, t97, t98, t99, t100, t101, t102
    cdef double t103, t104, t105, t106, t107, t108, t109, t110, t111, t112, t113, t114
    cdef double t115, t116, t117, t118, t119, t120, t121, t122, t123, t124, t125, t126
    cdef double t127, t128, t129, t130, t131, t132, t133, t134, t135, t136, t137, t138
    cdef double t139, t140, t141, t142, t143, t144, t145, t146, t147, t148, t149, t150
    cdef double t151, t152, t153, t154, t155, t156, t157, t158, d_p, d_f, d_g, d_h, d_k
    cdef double d_lon, d_time, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8
    cdef double d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18
    cdef double d_t19, d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28
    cdef double d_t29, d_t31, d_t32, d_t33, d_t34, d_t35, d_t36, d_t37, d_t38, d_t39
    cdef double d_t40, d_t41, d_t42, d_t43, d_t44, d_t45, d_t46, d_t47, d_t48, d_t49
    cdef double d_t50, d_t51, d_t52, d_t53, d_t54, d_t55, d_t56, d_t57, d_t58, d_t59
    cdef double d_t60, d_t61, d_t62, d_t63, d_t64, d_t65, d_t66, d_t67, d_t68, d_t69
    cdef double d_t70, d_t71, d_t72, d_t73, d_t74, d_t75, d_t76, d_t77
    p = y[0]
    f = y[1]
    g = y[2]
    h = y[3]
    k = y[4]
    lon = y[5]
    time = y[7]
    the_anomaly = parameters[0]
    the_rate = parameters[1]
    the_eccentricity = parameters[2]
    the_perigee_x = parameters[3]
    the_perigee_y = parameters[4]
    the_perigee_z = parameters[5]
    the_ahead_x = parameters[6]
    the_ahead_y = parameters[7]
    the_ahead_z = parameters[8]
    the_radius = parameters[9]
    the_cone_cosine = parameters[10]
    the_cone_sine = parameters[11]
    t0 = h * h + k * k + 1
    t1 = 1 / t0
    t2 = sin(lon)
    t3 = cos(lon)
    t4 = 2 * h * t1 * t2 - 2 * k * t1 * t3
    t5 = f * t3 + g * t2 + 1
    t6 = 1 / t5
    t7 = h * h - k * k + 1
    t8 = 2 * h * k * t1 * t2 + t1 * t3 * t7
    t9 = -h * h + k * k + 1
    t10 = 2 * h * k * t1 * t3 + t1 * t2 * t9
    t11 = p * p * t10 * t10 * t6 * t6 + p * p * t4 * t4 * t6 * t6 + p * p * t6 * t6 * t8 * t8
    t12 = 1 / t11
    t13 = -t12 * the_radius * the_radius + 1
    t14 = t13 * t13 + 1.0000000000000001e-18
    t15 = sqrt(t14)
    t16 = sqrt(t15)
    t17 = p * t10 * t6 * the_ahead_y + p * t4 * t6 * the_ahead_z + p * t6 * t8 * the_ahead_x
    t18 = 2 * the_anomaly + 2 * the_rate * time
    t19 = sin(t18)
    t20 = the_anomaly + the_rate * time
    t21 = sin(t20)
    t22 = 1.25 * t19 * the_eccentricity + 2 * t21
    t23 = t22 * the_eccentricity + the_anomaly + the_rate * time
    t24 = sin(t23)
    t25 = p * t10 * t6 * the_perigee_y + p * t4 * t6 * the_perigee_z + p * t6 * t8 * the_perigee_x
    t26 = cos(t23)
    t27 = t17 * t24 + t25 * t26
    t28 = sqrt(t11)
    t29 = 1 / t28
    t30 = t16 * the_cone_cosine + t27 * t29 - t29 * the_cone_sine * the_radius
    t31 = t27 - the_cone_sine * the_radius
    t32 = t29 * t29 * t31
    t33 = t25 * t29
    t34 = t26 * t29
    t35 = t17 * t29
    t36 = -t24 * t33 + t26 * t35
    t37 = t36 * the_eccentricity
    t38 = cos(t20)
    t39 = t37 * t38
    t40 = t37 * the_eccentricity
    t41 = cos(t18)
    t42 = t40 * t41
    t43 = t24 * t29
    t44 = 1 / t16
    t45 = t44 * the_cone_cosine
    t46 = 1 / t15
    t47 = t45 * t46
    t48 = t13 * t47
    t49 = t48 * the_radius * the_radius
    t50 = 0.5 * t12 * t12 * t49 - 0.5 * t29 * t32
    t51 = (
        2 * p * p * t10 * t50 * t6 * t6 + p * t34 * t6 * the_perigee_y + p * t43 * t6 * the_ahead_y
    )
    t52 = t1 * t2 * t51
    t53 = 2 * p * p * t50 * t6 * t6 * t8 + p * t34 * t6 * the_perigee_x + p * t43 * t6 * the_ahead_x
    t54 = t1 * t3 * t53
    t55 = p * t10 * the_perigee_y + p * t4 * the_perigee_z + p * t8 * the_perigee_x
    t56 = p * t10 * the_ahead_y + p * t4 * the_ahead_z + p * t8 * the_ahead_x
    t57 = 2 * p * p * t10 * t10 * t6 + 2 * p * p * t4 * t4 * t6 + 2 * p * p * t6 * t8 * t8
    t58 = t34 * t55 + t43 * t56 + t50 * t57
    t59 = t58 * t6 * t6
    t60 = 2 * p * p * t4 * t50 * t6 * t6 + p * t34 * t6 * the_perigee_z + p * t43 * t6 * the_ahead_z
    t61 = -f * t59 + 2 * h * k * t1 * t51 - 2 * k * t1 * t60 + t1 * t53 * t7
    t62 = -g * t59 + 2 * h * k * t1 * t53 + 2 * h * t1 * t60 + t1 * t51 * t9
    t63 = 2 * h * k * t3 + t2 * t9
    t64 = 2 * h * k * t2 + t3 * t7
    t65 = 2 * h * t2 - 2 * k * t3
    t66 = t51 * t63 + t53 * t64 + t60 * t65
    t67 = t1 * t1 * t66
    t68 = t10 * t6 * the_perigee_y + t4 * t6 * the_perigee_z + t6 * t8 * the_perigee_x
    t69 = t10 * t6 * the_ahead_y + t4 * t6 * the_ahead_z + t6 * t8 * the_ahead_x
    t70 = 2 * p * t10 * t10 * t6 * t6 + 2 * p * t4 * t4 * t6 * t6 + 2 * p * t6 * t6 * t8 * t8
    t71 = t34 * t68 + t43 * t69 + t50 * t70
    t72 = t3 * t59
    t73 = t2 * t59
    t74 = (
        -2 * h * t52 + 2 * h * t54 - 2 * h * t67 + 2 * k * t1 * t2 * t53 + 2 * k * t1 * t3 * t51 + 2
        * t1 * t2 * t60
    )
    t75 = (
        2 * h * t1 * t2 * t53 + 2 * h * t1 * t3 * t51 + 2 * k * t52 - 2 * k * t54 - 2 * k * t67 - 2
        * t1 * t3 * t60
    )
    t76 = -t2 * t61 + t3 * t62
    t77 = t36 * the_rate + 2 * t39 * the_rate + 2.5 * t42 * the_rate
    rate[0] = 0
    rate[1] = 0
    rate[2] = 0
    rate[3] = 0
    rate[4] = 0
    rate[5] = 0
    rate[6] = 0
    rate[7] = 0
    rate[8] = -t71
    rate[9] = t72
    rate[10] = t73
    rate[11] = -t74
    rate[12] = -t75
    rate[13] = -t76
    rate[14] = 0
    rate[15] = -t77
    if not varied:
        return t30
    t78 = t1 * t1
    t79 = t1 * t2
    t80 = t1 * t3
    t81 = h * t1
    t82 = k * t1
    t83 = t6 * t6
    t84 = k * t1 * t2
    t85 = h * t1 * t2
    t86 = h * k * t1
    t87 = t1 * t7
    t88 = k * t1 * t3
    t89 = h * t1 * t3
    t90 = t1 * t9
    t91 = p * p * t10 * t6 * t6
    t92 = p * p * t4 * t6 * t6
    t93 = p * p * t6 * t6 * t8
    t94 = t12 * t12
    t95 = the_radius * the_radius
    t96 = p * t6 * the_ahead_y
    t97 = p * t6 * the_ahead_z
    t98 = p * t6 * the_ahead_x
    t99 = p * t6 * the_perigee_y
    t100 = p * t6 * the_perigee_z
    t101 = p * t6 * the_perigee_x
    t102 = t29 * t29
    t103 = t29 * t31
    t104 = t44 * t44
    t105 = t46 * t46
    t106 = t12 * t49
    t107 = 4 * p * t10 * t50 * t6 * t6 + t34 * t6 * the_perigee_y + t43 * t6 * the_ahead_y
    t108 = p * p * t50 * t6 * t6
    t109 = 4 * p * p * t10 * t50 * t6 + p * t34 * the_perigee_y + p * t43 * the_ahead_y
    t110 = t2 * t51
    t111 = t1 * t51
    t112 = 4 * p * t50 * t6 * t6 * t8 + t34 * t6 * the_perigee_x + t43 * t6 * the_ahead_x
    t113 = 4 * p * p * t50 * t6 * t8 + p * t34 * the_perigee_x + p * t43 * the_ahead_x
    t114 = t3 * t53
    t115 = t1 * t53
    t116 = t10 * the_perigee_y + t4 * the_perigee_z + t8 * the_perigee_x
    t117 = p * the_perigee_y
    t118 = p * the_perigee_z
    t119 = p * the_perigee_x
    t120 = t10 * the_ahead_y + t4 * the_ahead_z + t8 * the_ahead_x
    t121 = p * the_ahead_y
    t122 = p * the_ahead_z
    t123 = p * the_ahead_x
    t124 = 4 * p * t10 * t10 * t6 + 4 * p * t4 * t4 * t6 + 4 * p * t6 * t8 * t8
    t125 = p * p * t10 * t6
    t126 = p * p * t4 * t6
    t127 = 2 * p * p * t10 * t10 + 2 * p * p * t4 * t4 + 2 * p * p * t8 * t8
    t128 = p * p * t6 * t8
    t129 = t58 * t6
    t130 = 4 * p * t4 * t50 * t6 * t6 + t34 * t6 * the_perigee_z + t43 * t6 * the_ahead_z
    t131 = 4 * p * p * t4 * t50 * t6 + p * t34 * the_perigee_z + p * t43 * the_ahead_z
    t132 = k * t1 * t51
    t133 = 2 * h * t1 * t51 - 2 * t1 * t60
    t134 = 2 * h * k * t51 - 2 * k * t60 + t53 * t7
    t135 = 2 * k * t1 * t53 + 2 * t1 * t60
    t136 = h * t1 * t53
    t137 = 2 * h * k * t53 + 2 * h * t60 + t51 * t9
    t138 = k * t3
    t139 = h * t3
    t140 = h * k
    t141 = k * t2
    t142 = h * t2
    t143 = t1 * t66
    t144 = t6 * the_perigee_y
    t145 = t6 * the_perigee_z
    t146 = t6 * the_perigee_x
    t147 = t6 * the_ahead_y
    t148 = t6 * the_ahead_z
    t149 = t6 * the_ahead_x
    t150 = 2 * t10 * t10 * t6 * t6 + 2 * t4 * t4 * t6 * t6 + 2 * t6 * t6 * t8 * t8
    t151 = p * t10 * t6 * t6
    t152 = p * t4 * t6 * t6
    t153 = p * t6 * t6 * t8
    t154 = -2 * t52 + 2 * t54 - 2 * t67
    t155 = 2 * t1 * t2 * t53 + 2 * t1 * t3 * t51
    t156 = 2 * k * t2 * t53 + 2 * k * t3 * t51 + 2 * t2 * t60
    t157 = 2 * t52 - 2 * t54 - 2 * t67
    t158 = 2 * h * t2 * t53 + 2 * h * t3 * t51 - 2 * t3 * t60
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_h = y[64 + j]
        d_k = y[80 + j]
        d_lon = y[96 + j]
        d_time = y[128 + j]
        d_t0 = 2 * d_h * h + 2 * d_k * k
        d_t1 = -d_t0 * t78
        d_t2 = d_lon * t3
        d_t3 = -d_lon * t2
        d_t4 = 2 * d_h * t79 - 2 * d_k * t80 + d_t1 * t65 + 2 * d_t2 * t81 - 2 * d_t3 * t82
        d_t5 = d_f * t3 + d_g * t2 + d_t2 * g + d_t3 * f
        d_t6 = -d_t5 * t83
        d_t7 = 2 * d_h * h - 2 * d_k * k
        d_t8 = 2 * d_h * t84 + 2 * d_k * t85 + d_t1 * t64 + 2 * d_t2 * t86 + d_t3 * t87 + d_t7 * t80
        d_t9 = -2 * d_h * h + 2 * d_k * k
        d_t10 = (
            2 * d_h * t88 + 2 * d_k * t89 + d_t1 * t63 + d_t2 * t90 + 2 * d_t3 * t86 + d_t9 * t79
        )
        d_t11 = d_p * t70 + 2 * d_t10 * t91 + 2 * d_t4 * t92 + d_t6 * t57 + 2 * d_t8 * t93
        d_t12 = -d_t11 * t94
        d_t13 = -d_t12 * t95
        d_t14 = 2 * d_t13 * t13
        d_t15 = 0.5 * d_t14 * t46
        d_t16 = 0.5 * d_t15 * t44
        d_t17 = d_p * t69 + d_t10 * t96 + d_t4 * t97 + d_t6 * t56 + d_t8 * t98
        d_t18 = 2 * d_time * the_rate
        d_t19 = d_t18 * t41
        d_t20 = d_time * the_rate
        d_t21 = d_t20 * t38
        d_t22 = 1.25 * d_t19 * the_eccentricity + 2 * d_t21
        d_t23 = d_t22 * the_eccentricity + d_time * the_rate
        d_t24 = d_t23 * t26
        d_t25 = d_p * t68 + d_t10 * t99 + d_t4 * t100 + d_t6 * t55 + d_t8 * t101
        d_t26 = -d_t23 * t24
        d_t27 = d_t17 * t24 + d_t24 * t17 + d_t25 * t26 + d_t26 * t25
        d_t28 = 0.5 * d_t11 * t29
        d_t29 = -d_t28 * t102
        d_t31 = d_t27
        d_t32 = 2 * d_t29 * t103 + d_t31 * t102
        d_t33 = d_t25 * t29 + d_t29 * t25
        d_t34 = d_t26 * t29 + d_t29 * t26
        d_t35 = d_t17 * t29 + d_t29 * t17
        d_t36 = -d_t24 * t33 + d_t26 * t35 - d_t33 * t24 + d_t35 * t26
        d_t37 = d_t36 * the_eccentricity
        d_t38 = -d_t20 * t21
        d_t39 = d_t37 * t38 + d_t38 * t37
        d_t40 = d_t37 * the_eccentricity
        d_t41 = -d_t18 * t19
        d_t42 = d_t40 * t41 + d_t41 * t40
        d_t43 = d_t24 * t29 + d_t29 * t24
        d_t44 = -d_t16 * t104
        d_t45 = d_t44 * the_cone_cosine
        d_t46 = -d_t15 * t105
        d_t47 = d_t45 * t46 + d_t46 * t45
        d_t48 = d_t13 * t47 + d_t47 * t13
        d_t49 = d_t48 * t95
        d_t50 = d_t12 * t106 - 0.5 * d_t29 * t32 - 0.5 * d_t32 * t29 + 0.5 * d_t49 * t94
        d_t51 = (
            d_p * t107 + 2 * d_t10 * t108 + d_t34 * t99 + d_t43 * t96 + 2 * d_t50 * t91 + d_t6 *
            t109
        )
        d_t52 = d_t1 * t110 + d_t2 * t111 + d_t51 * t79
        d_t53 = (
            d_p * t112 + d_t34 * t101 + d_t43 * t98 + 2 * d_t50 * t93 + d_t6 * t113 + 2 * d_t8 *
            t108
        )
        d_t54 = d_t1 * t114 + d_t3 * t115 + d_t53 * t80
        d_t55 = d_p * t116 + d_t10 * t117 + d_t4 * t118 + d_t8 * t119
        d_t56 = d_p * t120 + d_t10 * t121 + d_t4 * t122 + d_t8 * t123
        d_t57 = d_p * t124 + 4 * d_t10 * t125 + 4 * d_t4 * t126 + d_t6 * t127 + 4 * d_t8 * t128
        d_t58 = d_t34 * t55 + d_t43 * t56 + d_t50 * t57 + d_t55 * t34 + d_t56 * t43 + d_t57 * t50
        d_t59 = d_t58 * t83 + 2 * d_t6 * t129
        d_t60 = (
            d_p * t130 + d_t34 * t100 + 2 * d_t4 * t108 + d_t43 * t97 + 2 * d_t50 * t92 + d_t6 *
            t131
        )
        d_t61 = (
            -d_f * t59 + 2 * d_h * t132 + d_k * t133 + d_t1 * t134 + 2 * d_t51 * t86 + d_t53 * t87 -
            d_t59 * f - 2 * d_t60 * t82 + d_t7 * t115
        )
        d_t62 = (
            -d_g * t59 + d_h * t135 + 2 * d_k * t136 + d_t1 * t137 + d_t51 * t90 + 2 * d_t53 * t86 -
            d_t59 * g + 2 * d_t60 * t81 + d_t9 * t111
        )
        d_t63 = 2 * d_h * t138 + 2 * d_k * t139 + d_t2 * t9 + 2 * d_t3 * t140 + d_t9 * t2
        d_t64 = 2 * d_h * t141 + 2 * d_k * t142 + 2 * d_t2 * t140 + d_t3 * t7 + d_t7 * t3
        d_t65 = 2 * d_h * t2 - 2 * d_k * t3 + 2 * d_t2 * h - 2 * d_t3 * k
        d_t66 = d_t51 * t63 + d_t53 * t64 + d_t60 * t65 + d_t63 * t51 + d_t64 * t53 + d_t65 * t60
        d_t67 = 2 * d_t1 * t143 + d_t66 * t78
        d_t68 = d_t10 * t144 + d_t4 * t145 + d_t6 * t116 + d_t8 * t146
        d_t69 = d_t10 * t147 + d_t4 * t148 + d_t6 * t120 + d_t8 * t149
        d_t70 = d_p * t150 + 4 * d_t10 * t151 + 4 * d_t4 * t152 + d_t6 * t124 + 4 * d_t8 * t153
        d_t71 = d_t34 * t68 + d_t43 * t69 + d_t50 * t70 + d_t68 * t34 + d_t69 * t43 + d_t70 * t50
        d_t72 = d_t3 * t59 + d_t59 * t3
        d_t73 = d_t2 * t59 + d_t59 * t2
        d_t74 = (
            d_h * t154 + d_k * t155 + d_t1 * t156 + d_t2 * t135 + 2 * d_t3 * t132 + 2 * d_t51 * t88
            - 2 * d_t52 * h + 2 * d_t53 * t84 + 2 * d_t54 * h + 2 * d_t60 * t79 - 2 * d_t67 * h
        )
        d_t75 = (
            d_h * t155 + d_k * t157 + d_t1 * t158 + 2 * d_t2 * t136 + d_t3 * t133 + 2 * d_t51 * t89
            + 2 * d_t52 * k + 2 * d_t53 * t85 - 2 * d_t54 * k - 2 * d_t60 * t80 - 2 * d_t67 * k
        )
        d_t76 = -d_t2 * t61 + d_t3 * t62 - d_t61 * t2 + d_t62 * t3
        d_t77 = d_t36 * the_rate + 2 * d_t39 * the_rate + 2.5 * d_t42 * the_rate
        rate[16 + j] = 0
        rate[32 + j] = 0
        rate[48 + j] = 0
        rate[64 + j] = 0
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = 0
        rate[128 + j] = 0
        rate[144 + j] = -d_t71
        rate[160 + j] = d_t72
        rate[176 + j] = d_t73
        rate[192 + j] = -d_t74
        rate[208 + j] = -d_t75
        rate[224 + j] = -d_t76
        rate[240 + j] = 0
        rate[256 + j] = -d_t77
    return t30


cdef vectorised_double Oblateness_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, lvx, lvy, lvz, force_share, the_oblateness, the_pole_x
    cdef double the_pole_y, the_pole_z, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t12, t13
    cdef double t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28
    cdef double t29, t30, t31, t32, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49
    cdef double t50, t51, t52, t53, t54, t55, t56, d_rx, d_ry, d_rz, d_lvx, d_lvy, d_lvz
    cdef double d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t12
    cdef double d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20, d_t21, d_t22
    cdef double d_t23, d_t24, d_t25, d_t26, d_t27, d_t28
    rx = z[1]
    ry = z[2]
    rz = z[3]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    force_share = parameters[AT_FORCE_SHARE]
    the_oblateness = values[0]
    the_pole_x = values[1]
    the_pole_y = values[2]
    the_pole_z = values[3]
    t0 = rx * rx + ry * ry + rz * rz
    t1 = 1 / t0
    t2 = rx * the_pole_x + ry * the_pole_y + rz * the_pole_z
    t3 = -5 * t1 * t2 * t2 + 1
    t4 = 2 * rx * the_pole_x + 2 * ry * the_pole_y + 2 * rz * the_pole_z
    t5 = rx * t3 + t4 * the_pole_x
    t6 = sqrt(t0)
    t7 = 1 / t6
    t8 = ry * t3 + t4 * the_pole_y
    t9 = rz * t3 + t4 * the_pole_z
    t12 = force_share * lvz * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t13 = force_share * lvy * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t14 = (
        -5 * lvx * t5 * t7 * t7 * t7 * t7 * the_oblateness - 5 * lvy * t7 * t7 * t7 * t7 * t8 *
        the_oblateness - 5 * lvz * t7 * t7 * t7 * t7 * t9 * the_oblateness
    )
    t15 = force_share * t14
    t16 = t15 * t7 * t7
    t17 = force_share * lvx * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t18 = -t12 * the_pole_z - t13 * the_pole_y - t17 * the_pole_x
    t19 = -rx * t17 - ry * t13 - rz * t12
    t20 = t1 * t19 * t2
    t21 = t19 * t2 * t2
    t22 = 5 * t1 * t1 * t21 - 0.5 * t16 * t7
    t23 = 2 * rx * t22 - t17 * t3 + 2 * t18 * the_pole_x - 10 * t20 * the_pole_x
    t24 = 2 * ry * t22 - t13 * t3 + 2 * t18 * the_pole_y - 10 * t20 * the_pole_y
    t25 = 2 * rz * t22 - t12 * t3 + 2 * t18 * the_pole_z - 10 * t20 * the_pole_z
    t26 = force_share * t5 * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t27 = force_share * t7 * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t28 = force_share * t7 * t7 * t7 * t7 * t7 * t9 * the_oblateness
    slopes[1] += t23
    slopes[2] += t24
    slopes[3] += t25
    slopes[8] += -t26
    slopes[9] += -t27
    slopes[10] += -t28
    if not varied:
        return 0
    t29 = t1 * t1
    t30 = t2 * t2
    t31 = t1 * t2
    t32 = t7 * t7
    t39 = force_share * t7 * t7 * t7 * t7 * t7 * the_oblateness
    t40 = force_share * lvz * t7 * t7 * t7 * t7 * the_oblateness
    t41 = force_share * lvy * t7 * t7 * t7 * t7 * the_oblateness
    t42 = t5 * t7 * t7 * t7 * t7 * the_oblateness
    t43 = t7 * t7 * t7 * t7 * t8 * the_oblateness
    t44 = t7 * t7 * t7 * t7 * t9 * the_oblateness
    t45 = lvx * t7 * t7 * t7 * t7 * the_oblateness
    t46 = (
        -20 * lvx * t5 * t7 * t7 * t7 * the_oblateness - 20 * lvy * t7 * t7 * t7 * t8 *
        the_oblateness - 20 * lvz * t7 * t7 * t7 * t9 * the_oblateness
    )
    t47 = lvy * t7 * t7 * t7 * t7 * the_oblateness
    t48 = lvz * t7 * t7 * t7 * t7 * the_oblateness
    t49 = t15 * t7
    t50 = force_share * lvx * t7 * t7 * t7 * t7 * the_oblateness
    t51 = t19 * t2
    t52 = t1 * t19
    t53 = t1 * t21
    t54 = force_share * t5 * t7 * t7 * t7 * t7 * the_oblateness
    t55 = force_share * t7 * t7 * t7 * t7 * t8 * the_oblateness
    t56 = force_share * t7 * t7 * t7 * t7 * t9 * the_oblateness
    for j in range(16):
        d_rx = z[32 + j]
        d_ry = z[48 + j]
        d_rz = z[64 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_t0 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t1 = -d_t0 * t29
        d_t2 = d_rx * the_pole_x + d_ry * the_pole_y + d_rz * the_pole_z
        d_t3 = -5 * d_t1 * t30 - 10 * d_t2 * t31
        d_t4 = 2 * d_rx * the_pole_x + 2 * d_ry * the_pole_y + 2 * d_rz * the_pole_z
        d_t5 = d_rx * t3 + d_t3 * rx + d_t4 * the_pole_x
        d_t6 = 0.5 * d_t0 * t7
        d_t7 = -d_t6 * t32
        d_t8 = d_ry * t3 + d_t3 * ry + d_t4 * the_pole_y
        d_t9 = d_rz * t3 + d_t3 * rz + d_t4 * the_pole_z
        d_t12 = d_lvz * t39 + 5 * d_t7 * t40
        d_t13 = d_lvy * t39 + 5 * d_t7 * t41
        d_t14 = (
            -5 * d_lvx * t42 - 5 * d_lvy * t43 - 5 * d_lvz * t44 - 5 * d_t5 * t45 + d_t7 * t46 - 5 *
            d_t8 * t47 - 5 * d_t9 * t48
        )
        d_t15 = d_t14 * force_share
        d_t16 = d_t15 * t32 + 2 * d_t7 * t49
        d_t17 = d_lvx * t39 + 5 * d_t7 * t50
        d_t18 = -d_t12 * the_pole_z - d_t13 * the_pole_y - d_t17 * the_pole_x
        d_t19 = -d_rx * t17 - d_ry * t13 - d_rz * t12 - d_t12 * rz - d_t13 * ry - d_t17 * rx
        d_t20 = d_t1 * t51 + d_t19 * t31 + d_t2 * t52
        d_t21 = d_t19 * t30 + 2 * d_t2 * t51
        d_t22 = 10 * d_t1 * t53 - 0.5 * d_t16 * t7 + 5 * d_t21 * t29 - 0.5 * d_t7 * t16
        d_t23 = (
            2 * d_rx * t22 - d_t17 * t3 + 2 * d_t18 * the_pole_x - 10 * d_t20 * the_pole_x + 2 *
            d_t22 * rx - d_t3 * t17
        )
        d_t24 = (
            2 * d_ry * t22 - d_t13 * t3 + 2 * d_t18 * the_pole_y - 10 * d_t20 * the_pole_y + 2 *
            d_t22 * ry - d_t3 * t13
        )
        d_t25 = (
            2 * d_rz * t22 - d_t12 * t3 + 2 * d_t18 * the_pole_z - 10 * d_t20 * the_pole_z + 2 *
            d_t22 * rz - d_t3 * t12
        )
        d_t26 = d_t5 * t39 + 5 * d_t7 * t54
        d_t27 = 5 * d_t7 * t55 + d_t8 * t39
        d_t28 = 5 * d_t7 * t56 + d_t9 * t39
        slopes[32 + j] += d_t23
        slopes[48 + j] += d_t24
        slopes[64 + j] += d_t25
        slopes[144 + j] += -d_t26
        slopes[160 + j] += -d_t27
        slopes[176 + j] += -d_t28
    return 0


cdef vectorised_double HigherZonals_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, lvx, lvy, lvz, force_share, the_third, the_fourth
    cdef double the_fifth, the_sixth, the_pole_x, the_pole_y, the_pole_z, t0, t1
    cdef double t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12, t13, t14, t15, t16, t17, t18
    cdef double t21, t22, t23, t24, t25, t26, t27, t28, t29, t30, t31, t32, t33, t34, t35
    cdef double t36, t37, t38, t39, t40, t41, t42, t43, t44, t45, t46, t47, t48, t49, t50
    cdef double t51, t52, t53, t54, t55, t56, t57, t58, t59, t60, t61, t62, t63, t64, t65
    cdef double t66, t67, t68, t69, t70, t71, t72, t73, t74, t75, t76, t77, t78, t79, t80
    cdef double t81, t82, t83, t84, t85, t86, t87, t88, t89, t90, t91, t92, t93, t94, t95
    cdef double t96, t97, t98, t99, t100, t101, t102, t103, t104, t105, t106, t107, t108
    cdef double t109, t110, t111, t112, t113, t114, t115, t116, t117, t118, t119, t120
    cdef double t121, t122, d_rx, d_ry, d_rz, d_lvx, d_lvy, d_lvz, d_t0, d_t1, d_t2
    cdef double d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t10, d_t11, d_t12, d_t13
    cdef double d_t14, d_t15, d_t16, d_t17, d_t18, d_t21, d_t22, d_t23, d_t24, d_t25
    cdef double d_t26, d_t27, d_t28, d_t29, d_t30, d_t31, d_t32, d_t33, d_t34, d_t35
    cdef double d_t36, d_t37, d_t38, d_t39, d_t40, d_t41, d_t42, d_t43, d_t44, d_t45
    cdef double d_t46, d_t47, d_t48, d_t49
    rx = z[1]
    ry = z[2]
    rz = z[3]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    force_share = parameters[AT_FORCE_SHARE]
    the_third = values[0]
    the_fourth = values[1]
    the_fifth = values[2]
    the_sixth = values[3]
    the_pole_x = values[4]
    the_pole_y = values[5]
    the_pole_z = values[6]
    t0 = rx * rx + ry * ry + rz * rz
    t1 = 1 / t0
    t2 = rx * the_pole_x + ry * the_pole_y + rz * the_pole_z
    t3 = 315 * t1 * t2 * t2 - 210
    t4 = 0.125 * t1 * t2 * t2 * t3 + 1.875
    t5 = sqrt(t0)
    t6 = 1 / t5
    t7 = 7.5 * t1 * t2 * t2 - 1.5
    t8 = 35 * t1 * t2 * t2 - 15
    t9 = 693 * t1 * t2 * t2 - 630
    t10 = t1 * t2 * t2 * t9 + 105
    t11 = (
        0.125 * t10 * t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth + 0.5 * t2 * t6 *
        t6 * t6 * t6 * t6 * t6 * t6 * t8 * the_fourth + t4 * t6 * t6 * t6 * t6 * t6 * t6 * t6 *
        the_fifth + t6 * t6 * t6 * t6 * t6 * t7 * the_third
    )
    t12 = 3003 * t1 * t2 * t2 - 3465
    t13 = t1 * t12 * t2 * t2 + 945
    t14 = 0.0625 * t1 * t13 * t2 * t2 - 2.1875
    t15 = (
        0.125 * t1 * t1 * t1 * t1 * t10 * t2 * the_fifth + t1 * t1 * t1 * t1 * t14 * the_sixth + 0.5
        * t1 * t1 * t1 * t2 * t8 * the_third + t1 * t1 * t1 * t4 * the_fourth
    )
    t16 = rx * t15 * t6 - t11 * the_pole_x
    t17 = ry * t15 * t6 - t11 * the_pole_y
    t18 = rz * t15 * t6 - t11 * the_pole_z
    t21 = force_share * lvz
    t22 = force_share * lvy
    t23 = force_share * lvx
    t24 = rx * t23 * t6 + ry * t22 * t6 + rz * t21 * t6
    t25 = t1 * t1 * t1 * t1 * t24 * the_sixth
    t26 = t1 * t2 * t2 * t25
    t27 = t1 * t2 * t2 * t26
    t28 = -t21 * the_pole_z - t22 * the_pole_y - t23 * the_pole_x
    t29 = (
        0.125 * t1 * t1 * t1 * t1 * t2 * t24 * the_fifth + 0.125 * t2 * t28 * t6 * t6 * t6 * t6 * t6
        * t6 * t6 * t6 * t6 * the_sixth
    )
    t30 = t1 * t2 * t2 * t29
    t31 = (
        0.5 * t1 * t1 * t1 * t2 * t24 * the_third + 0.5 * t2 * t28 * t6 * t6 * t6 * t6 * t6 * t6 *
        t6 * the_fourth
    )
    t32 = t28 * t6 * t6 * t6 * t6 * t6 * the_third
    t33 = (
        1.125 * t10 * t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth + 3.5 * t2 * t6 * t6 *
        t6 * t6 * t6 * t6 * t8 * the_fourth + 7 * t4 * t6 * t6 * t6 * t6 * t6 * t6 * the_fifth + 5 *
        t6 * t6 * t6 * t6 * t7 * the_third
    )
    t34 = rx * t15 * t23 + ry * t15 * t22 + rz * t15 * t21 + t28 * t33
    t35 = t34 * t6 * t6
    t36 = t1 * t1 * t1 * t24 * the_fourth + t28 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_fifth
    t37 = t1 * t2 * t2 * t36
    t38 = 0.125 * t1 * t1 * t1 * t1 * t10 * the_fifth + 0.5 * t1 * t1 * t1 * t8 * the_third
    t39 = (
        0.125 * t10 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth + 0.5 * t6 * t6 * t6 *
        t6 * t6 * t6 * t6 * t8 * the_fourth
    )
    t40 = (
        0.125 * t1 * t12 * t2 * t26 + 0.125 * t1 * t13 * t2 * t25 + 375.375 * t1 * t2 * t27 + 2 * t1
        * t2 * t29 * t9 + 0.25 * t1 * t2 * t3 * t36 + 1386 * t1 * t2 * t30 + 70 * t1 * t2 * t31 + 15
        * t1 * t2 * t32 + 78.75 * t1 * t2 * t37 + t24 * t38 + t28 * t39
    )
    t41 = (
        0.5 * t1 * t1 * t1 * t10 * t2 * the_fifth + 4 * t1 * t1 * t1 * t14 * the_sixth + 1.5 * t1 *
        t1 * t2 * t8 * the_third + 3 * t1 * t1 * t4 * the_fourth
    )
    t42 = (
        0.0625 * t12 * t2 * t2 * t26 + 0.0625 * t13 * t2 * t2 * t25 + 187.6875 * t2 * t2 * t27 + t2
        * t2 * t29 * t9 + 0.125 * t2 * t2 * t3 * t36 + 693 * t2 * t2 * t30 + 35 * t2 * t2 * t31 +
        7.5 * t2 * t2 * t32 + 39.375 * t2 * t2 * t37 + t24 * t41
    )
    t43 = -t1 * t1 * t42 - 0.5 * t35 * t6
    t44 = 2 * rx * t43 + t15 * t23 * t6 + t40 * the_pole_x
    t45 = 2 * ry * t43 + t15 * t22 * t6 + t40 * the_pole_y
    t46 = 2 * rz * t43 + t15 * t21 * t6 + t40 * the_pole_z
    t47 = force_share * t16
    t48 = force_share * t17
    t49 = force_share * t18
    slopes[1] += t44
    slopes[2] += t45
    slopes[3] += t46
    slopes[8] += t47
    slopes[9] += t48
    slopes[10] += t49
    if not varied:
        return 0
    t50 = t1 * t1
    t51 = t2 * t2
    t52 = t1 * t2
    t53 = t2 * t2 * t3
    t54 = t1 * t2 * t3
    t55 = t1 * t2 * t2
    t56 = t6 * t6
    t57 = t2 * t2 * t9
    t58 = t1 * t2 * t9
    t59 = t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth
    t60 = t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_fifth
    t61 = t6 * t6 * t6 * t6 * t6 * the_third
    t62 = t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_fourth
    t63 = t12 * t2 * t2
    t64 = t1 * t12 * t2
    t65 = t13 * t2 * t2
    t66 = t1 * t13 * t2
    t67 = t1 * t1 * t1 * t1 * t2 * the_fifth
    t68 = t1 * t1 * t1 * t1 * the_sixth
    t69 = t1 * t1 * t1 * the_fourth
    t70 = t1 * t1 * t1 * t2 * the_third
    t71 = t15 * t6
    t72 = rx * t6
    t73 = rx * t15
    t74 = ry * t6
    t75 = ry * t15
    t76 = rz * t6
    t77 = rz * t15
    t78 = t23 * t6
    t79 = t22 * t6
    t80 = t21 * t6
    t81 = rx * t23 + ry * t22 + rz * t21
    t82 = t1 * t1 * t1 * t24 * the_sixth
    t83 = t2 * t2 * t25
    t84 = t1 * t2 * t25
    t85 = t2 * t2 * t26
    t86 = t1 * t2 * t26
    t87 = t1 * t1 * t1 * t2 * t24 * the_fifth
    t88 = (
        0.125 * t1 * t1 * t1 * t1 * t24 * the_fifth + 0.125 * t28 * t6 * t6 * t6 * t6 * t6 * t6 * t6
        * t6 * t6 * the_sixth
    )
    t89 = t2 * t28 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth
    t90 = t2 * t2 * t29
    t91 = t1 * t2 * t29
    t92 = t1 * t1 * t2 * t24 * the_third
    t93 = (
        0.5 * t1 * t1 * t1 * t24 * the_third + 0.5 * t28 * t6 * t6 * t6 * t6 * t6 * t6 * t6 *
        the_fourth
    )
    t94 = t2 * t28 * t6 * t6 * t6 * t6 * t6 * t6 * the_fourth
    t95 = t28 * t6 * t6 * t6 * t6 * the_third
    t96 = t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth
    t97 = (
        1.125 * t10 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth + 3.5 * t6 * t6 * t6 * t6 *
        t6 * t6 * t8 * the_fourth
    )
    t98 = t6 * t6 * t6 * t6 * t6 * t6 * the_fifth
    t99 = (
        9 * t10 * t2 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth + 21 * t2 * t6 * t6 * t6 * t6 *
        t6 * t8 * the_fourth + 42 * t4 * t6 * t6 * t6 * t6 * t6 * the_fifth + 20 * t6 * t6 * t6 * t7
        * the_third
    )
    t100 = t6 * t6 * t6 * t6 * the_third
    t101 = t2 * t6 * t6 * t6 * t6 * t6 * t6 * the_fourth
    t102 = t15 * t23
    t103 = t15 * t22
    t104 = t15 * t21
    t105 = t34 * t6
    t106 = t1 * t1 * t24 * the_fourth
    t107 = t28 * t6 * t6 * t6 * t6 * t6 * t6 * the_fifth
    t108 = t2 * t2 * t36
    t109 = t1 * t2 * t36
    t110 = 0.5 * t1 * t1 * t1 * t10 * the_fifth + 1.5 * t1 * t1 * t8 * the_third
    t111 = t1 * t1 * t1 * t1 * the_fifth
    t112 = t1 * t1 * t1 * the_third
    t113 = t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_sixth
    t114 = t6 * t6 * t6 * t6 * t6 * t6 * t6 * the_fourth
    t115 = (
        0.125 * t12 * t2 * t26 + 0.125 * t13 * t2 * t25 + 375.375 * t2 * t27 + 2 * t2 * t29 * t9 +
        0.25 * t2 * t3 * t36 + 1386 * t2 * t30 + 70 * t2 * t31 + 15 * t2 * t32 + 78.75 * t2 * t37
    )
    t116 = (
        0.125 * t1 * t12 * t26 + 0.125 * t1 * t13 * t25 + 375.375 * t1 * t27 + 2 * t1 * t29 * t9 +
        0.25 * t1 * t3 * t36 + 1386 * t1 * t30 + 70 * t1 * t31 + 15 * t1 * t32 + 78.75 * t1 * t37
    )
    t117 = (
        1.5 * t1 * t1 * t10 * t2 * the_fifth + 12 * t1 * t1 * t14 * the_sixth + 3 * t1 * t2 * t8 *
        the_third + 6 * t1 * t4 * the_fourth
    )
    t118 = t1 * t1 * t1 * t2 * the_fifth
    t119 = t1 * t1 * t1 * the_sixth
    t120 = t1 * t1 * the_fourth
    t121 = t1 * t1 * t2 * the_third
    t122 = t1 * t42
    for j in range(16):
        d_rx = z[32 + j]
        d_ry = z[48 + j]
        d_rz = z[64 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_t0 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t1 = -d_t0 * t50
        d_t2 = d_rx * the_pole_x + d_ry * the_pole_y + d_rz * the_pole_z
        d_t3 = 315 * d_t1 * t51 + 630 * d_t2 * t52
        d_t4 = 0.125 * d_t1 * t53 + 0.25 * d_t2 * t54 + 0.125 * d_t3 * t55
        d_t5 = 0.5 * d_t0 * t6
        d_t6 = -d_t5 * t56
        d_t7 = 7.5 * d_t1 * t51 + 15 * d_t2 * t52
        d_t8 = 35 * d_t1 * t51 + 70 * d_t2 * t52
        d_t9 = 693 * d_t1 * t51 + 1386 * d_t2 * t52
        d_t10 = d_t1 * t57 + 2 * d_t2 * t58 + d_t9 * t55
        d_t11 = (
            0.125 * d_t10 * t59 + d_t2 * t39 + d_t4 * t60 + d_t6 * t33 + d_t7 * t61 + 0.5 * d_t8 *
            t62
        )
        d_t12 = 3003 * d_t1 * t51 + 6006 * d_t2 * t52
        d_t13 = d_t1 * t63 + d_t12 * t55 + 2 * d_t2 * t64
        d_t14 = 0.0625 * d_t1 * t65 + 0.0625 * d_t13 * t55 + 0.125 * d_t2 * t66
        d_t15 = (
            d_t1 * t41 + 0.125 * d_t10 * t67 + d_t14 * t68 + d_t2 * t38 + d_t4 * t69 + 0.5 * d_t8 *
            t70
        )
        d_t16 = d_rx * t71 - d_t11 * the_pole_x + d_t15 * t72 + d_t6 * t73
        d_t17 = d_ry * t71 - d_t11 * the_pole_y + d_t15 * t74 + d_t6 * t75
        d_t18 = d_rz * t71 - d_t11 * the_pole_z + d_t15 * t76 + d_t6 * t77
        d_t21 = d_lvz * force_share
        d_t22 = d_lvy * force_share
        d_t23 = d_lvx * force_share
        d_t24 = (
            d_rx * t78 + d_ry * t79 + d_rz * t80 + d_t21 * t76 + d_t22 * t74 + d_t23 * t72 + d_t6 *
            t81
        )
        d_t25 = 4 * d_t1 * t82 + d_t24 * t68
        d_t26 = d_t1 * t83 + 2 * d_t2 * t84 + d_t25 * t55
        d_t27 = d_t1 * t85 + 2 * d_t2 * t86 + d_t26 * t55
        d_t28 = -d_t21 * the_pole_z - d_t22 * the_pole_y - d_t23 * the_pole_x
        d_t29 = (
            0.5 * d_t1 * t87 + d_t2 * t88 + 0.125 * d_t24 * t67 + 0.125 * d_t28 * t59 + 1.125 * d_t6
            * t89
        )
        d_t30 = d_t1 * t90 + 2 * d_t2 * t91 + d_t29 * t55
        d_t31 = (
            1.5 * d_t1 * t92 + d_t2 * t93 + 0.5 * d_t24 * t70 + 0.5 * d_t28 * t62 + 3.5 * d_t6 * t94
        )
        d_t32 = d_t28 * t61 + 5 * d_t6 * t95
        d_t33 = (
            1.125 * d_t10 * t96 + d_t2 * t97 + 7 * d_t4 * t98 + d_t6 * t99 + 5 * d_t7 * t100 + 3.5 *
            d_t8 * t101
        )
        d_t34 = (
            d_rx * t102 + d_ry * t103 + d_rz * t104 + d_t15 * t81 + d_t21 * t77 + d_t22 * t75 +
            d_t23 * t73 + d_t28 * t33 + d_t33 * t28
        )
        d_t35 = d_t34 * t56 + 2 * d_t6 * t105
        d_t36 = 3 * d_t1 * t106 + d_t24 * t69 + d_t28 * t60 + 7 * d_t6 * t107
        d_t37 = d_t1 * t108 + 2 * d_t2 * t109 + d_t36 * t55
        d_t38 = d_t1 * t110 + 0.125 * d_t10 * t111 + 0.5 * d_t8 * t112
        d_t39 = 0.125 * d_t10 * t113 + d_t6 * t97 + 0.5 * d_t8 * t114
        d_t40 = (
            d_t1 * t115 + 0.125 * d_t12 * t86 + 0.125 * d_t13 * t84 + d_t2 * t116 + d_t24 * t38 +
            0.125 * d_t25 * t66 + 0.125 * d_t26 * t64 + 375.375 * d_t27 * t52 + d_t28 * t39 + 2 *
            d_t29 * t58 + 0.25 * d_t3 * t109 + 1386 * d_t30 * t52 + 70 * d_t31 * t52 + 15 * d_t32 *
            t52 + 0.25 * d_t36 * t54 + 78.75 * d_t37 * t52 + d_t38 * t24 + d_t39 * t28 + 2 * d_t9 *
            t91
        )
        d_t41 = (
            d_t1 * t117 + 0.5 * d_t10 * t118 + 4 * d_t14 * t119 + d_t2 * t110 + 3 * d_t4 * t120 +
            1.5 * d_t8 * t121
        )
        d_t42 = (
            0.0625 * d_t12 * t85 + 0.0625 * d_t13 * t83 + d_t2 * t115 + d_t24 * t41 + 0.0625 * d_t25
            * t65 + 0.0625 * d_t26 * t63 + 187.6875 * d_t27 * t51 + d_t29 * t57 + 0.125 * d_t3 *
            t108 + 693 * d_t30 * t51 + 35 * d_t31 * t51 + 7.5 * d_t32 * t51 + 0.125 * d_t36 * t53 +
            39.375 * d_t37 * t51 + d_t41 * t24 + d_t9 * t90
        )
        d_t43 = -2 * d_t1 * t122 - 0.5 * d_t35 * t6 - d_t42 * t50 - 0.5 * d_t6 * t35
        d_t44 = (
            2 * d_rx * t43 + d_t15 * t78 + d_t23 * t71 + d_t40 * the_pole_x + 2 * d_t43 * rx + d_t6
            * t102
        )
        d_t45 = (
            2 * d_ry * t43 + d_t15 * t79 + d_t22 * t71 + d_t40 * the_pole_y + 2 * d_t43 * ry + d_t6
            * t103
        )
        d_t46 = (
            2 * d_rz * t43 + d_t15 * t80 + d_t21 * t71 + d_t40 * the_pole_z + 2 * d_t43 * rz + d_t6
            * t104
        )
        d_t47 = d_t16 * force_share
        d_t48 = d_t17 * force_share
        d_t49 = d_t18 * force_share
        slopes[32 + j] += d_t44
        slopes[48 + j] += d_t45
        slopes[64 + j] += d_t46
        slopes[144 + j] += d_t47
        slopes[160 + j] += d_t48
        slopes[176 + j] += d_t49
    return 0


cdef vectorised_double ExponentialDrag_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, vx, vy, vz, mass, lvx, lvy, lvz, force_share, the_drag
    cdef double the_drag_radius, the_inverse_height, t0, t1, t2, t3, t4, t5, t6, t7
    cdef double t10, t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24
    cdef double t25, t26, t27, t28, t29, t30, t31, t32, t39, t40, t41, t42, t43, t44, t45
    cdef double t46, t47, t48, t49, t50, t51, t52, t53, t54, t55, t56, t57, t58, t59, t60
    cdef double t61, t62, t63, t64, t65, t66, t67, t68, t69, t70, t71, t72, t73, t74, t75
    cdef double t76, t77, t78, t79, t80, t81, d_rx, d_ry, d_rz, d_vx, d_vy, d_vz, d_mass
    cdef double d_lvx, d_lvy, d_lvz, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7
    cdef double d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19
    cdef double d_t20, d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29
    cdef double d_t30, d_t31
    rx = z[1]
    ry = z[2]
    rz = z[3]
    vx = z[4]
    vy = z[5]
    vz = z[6]
    mass = z[7]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    force_share = parameters[AT_FORCE_SHARE]
    the_drag = values[0]
    the_drag_radius = values[1]
    the_inverse_height = values[2]
    t0 = 1 / mass
    t1 = vx * vx + vy * vy + vz * vz
    t2 = sqrt(t1)
    t3 = rx * rx + ry * ry + rz * rz
    t4 = sqrt(t3)
    t5 = -t4 + the_drag_radius
    t6 = t5 * the_inverse_height
    t7 = exp(t6)
    t10 = (
        -lvx * t0 * t2 * the_drag * vx - lvy * t0 * t2 * the_drag * vy - lvz * t0 * t2 * the_drag *
        vz
    )
    t11 = force_share * t10
    t12 = t11 * t7
    t13 = t12 * the_inverse_height
    t14 = 1 / t4
    t15 = t13 * t14
    t16 = (
        -lvx * t0 * t7 * the_drag * vx - lvy * t0 * t7 * the_drag * vy - lvz * t0 * t7 * the_drag *
        vz
    )
    t17 = force_share * t16
    t18 = 1 / t2
    t19 = t17 * t18
    t20 = (
        -lvx * t2 * t7 * the_drag * vx - lvy * t2 * t7 * the_drag * vy - lvz * t2 * t7 * the_drag *
        vz
    )
    t21 = force_share * t20
    t22 = rx * t15
    t23 = ry * t15
    t24 = rz * t15
    t25 = -force_share * lvx * t0 * t2 * t7 * the_drag + t19 * vx
    t26 = -force_share * lvy * t0 * t2 * t7 * the_drag + t19 * vy
    t27 = -force_share * lvz * t0 * t2 * t7 * the_drag + t19 * vz
    t28 = t0 * t0 * t21
    t29 = force_share * t0 * t2 * t7 * the_drag * vx
    t30 = force_share * t0 * t2 * t7 * the_drag * vy
    t31 = force_share * t0 * t2 * t7 * the_drag * vz
    slopes[1] += -t22
    slopes[2] += -t23
    slopes[3] += -t24
    slopes[4] += t25
    slopes[5] += t26
    slopes[6] += t27
    slopes[7] += -t28
    slopes[8] += -t29
    slopes[9] += -t30
    slopes[10] += -t31
    if not varied:
        return 0
    t32 = t0 * t0
    t39 = t0 * t2 * the_drag * vx
    t40 = t0 * t2 * the_drag * vy
    t41 = t0 * t2 * the_drag * vz
    t42 = -lvx * t2 * the_drag * vx - lvy * t2 * the_drag * vy - lvz * t2 * the_drag * vz
    t43 = -lvx * t0 * the_drag * vx - lvy * t0 * the_drag * vy - lvz * t0 * the_drag * vz
    t44 = lvx * t0 * t2 * the_drag
    t45 = lvy * t0 * t2 * the_drag
    t46 = lvz * t0 * t2 * the_drag
    t47 = t14 * t14
    t48 = t0 * t7 * the_drag * vx
    t49 = t0 * t7 * the_drag * vy
    t50 = t0 * t7 * the_drag * vz
    t51 = -lvx * t7 * the_drag * vx - lvy * t7 * the_drag * vy - lvz * t7 * the_drag * vz
    t52 = lvx * t0 * t7 * the_drag
    t53 = lvy * t0 * t7 * the_drag
    t54 = lvz * t0 * t7 * the_drag
    t55 = t18 * t18
    t56 = t2 * t7 * the_drag * vx
    t57 = t2 * t7 * the_drag * vy
    t58 = t2 * t7 * the_drag * vz
    t59 = lvx * t2 * t7 * the_drag
    t60 = lvy * t2 * t7 * the_drag
    t61 = lvz * t2 * t7 * the_drag
    t62 = force_share * t0 * t2 * t7 * the_drag
    t63 = force_share * lvx * t2 * t7 * the_drag
    t64 = force_share * lvx * t0 * t7 * the_drag
    t65 = force_share * lvx * t0 * t2 * the_drag
    t66 = force_share * lvy * t2 * t7 * the_drag
    t67 = force_share * lvy * t0 * t7 * the_drag
    t68 = force_share * lvy * t0 * t2 * the_drag
    t69 = force_share * lvz * t2 * t7 * the_drag
    t70 = force_share * lvz * t0 * t7 * the_drag
    t71 = force_share * lvz * t0 * t2 * the_drag
    t72 = t0 * t21
    t73 = force_share * t2 * t7 * the_drag * vx
    t74 = force_share * t0 * t7 * the_drag * vx
    t75 = force_share * t0 * t2 * the_drag * vx
    t76 = force_share * t2 * t7 * the_drag * vy
    t77 = force_share * t0 * t7 * the_drag * vy
    t78 = force_share * t0 * t2 * the_drag * vy
    t79 = force_share * t2 * t7 * the_drag * vz
    t80 = force_share * t0 * t7 * the_drag * vz
    t81 = force_share * t0 * t2 * the_drag * vz
    for j in range(16):
        d_rx = z[32 + j]
        d_ry = z[48 + j]
        d_rz = z[64 + j]
        d_vx = z[80 + j]
        d_vy = z[96 + j]
        d_vz = z[112 + j]
        d_mass = z[128 + j]
        d_lvx = z[144 + j]
        d_lvy = z[160 + j]
        d_lvz = z[176 + j]
        d_t0 = -d_mass * t32
        d_t1 = 2 * d_vx * vx + 2 * d_vy * vy + 2 * d_vz * vz
        d_t2 = 0.5 * d_t1 * t18
        d_t3 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t4 = 0.5 * d_t3 * t14
        d_t5 = -d_t4
        d_t6 = d_t5 * the_inverse_height
        d_t7 = d_t6 * t7
        d_t10 = (
            -d_lvx * t39 - d_lvy * t40 - d_lvz * t41 + d_t0 * t42 + d_t2 * t43 - d_vx * t44 - d_vy *
            t45 - d_vz * t46
        )
        d_t11 = d_t10 * force_share
        d_t12 = d_t11 * t7 + d_t7 * t11
        d_t13 = d_t12 * the_inverse_height
        d_t14 = -d_t4 * t47
        d_t15 = d_t13 * t14 + d_t14 * t13
        d_t16 = (
            -d_lvx * t48 - d_lvy * t49 - d_lvz * t50 + d_t0 * t51 + d_t7 * t43 - d_vx * t52 - d_vy *
            t53 - d_vz * t54
        )
        d_t17 = d_t16 * force_share
        d_t18 = -d_t2 * t55
        d_t19 = d_t17 * t18 + d_t18 * t17
        d_t20 = (
            -d_lvx * t56 - d_lvy * t57 - d_lvz * t58 + d_t2 * t51 + d_t7 * t42 - d_vx * t59 - d_vy *
            t60 - d_vz * t61
        )
        d_t21 = d_t20 * force_share
        d_t22 = d_rx * t15 + d_t15 * rx
        d_t23 = d_ry * t15 + d_t15 * ry
        d_t24 = d_rz * t15 + d_t15 * rz
        d_t25 = -d_lvx * t62 - d_t0 * t63 + d_t19 * vx - d_t2 * t64 - d_t7 * t65 + d_vx * t19
        d_t26 = -d_lvy * t62 - d_t0 * t66 + d_t19 * vy - d_t2 * t67 - d_t7 * t68 + d_vy * t19
        d_t27 = -d_lvz * t62 - d_t0 * t69 + d_t19 * vz - d_t2 * t70 - d_t7 * t71 + d_vz * t19
        d_t28 = 2 * d_t0 * t72 + d_t21 * t32
        d_t29 = d_t0 * t73 + d_t2 * t74 + d_t7 * t75 + d_vx * t62
        d_t30 = d_t0 * t76 + d_t2 * t77 + d_t7 * t78 + d_vy * t62
        d_t31 = d_t0 * t79 + d_t2 * t80 + d_t7 * t81 + d_vz * t62
        slopes[32 + j] += -d_t22
        slopes[48 + j] += -d_t23
        slopes[64 + j] += -d_t24
        slopes[80 + j] += d_t25
        slopes[96 + j] += d_t26
        slopes[112 + j] += d_t27
        slopes[128 + j] += -d_t28
        slopes[144 + j] += -d_t29
        slopes[160 + j] += -d_t30
        slopes[176 + j] += -d_t31
    return 0


cdef vectorised_double CheckedBulge_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef double rx, ry, rz, lvx, lvy, lvz, unit_length, unit_time, the_mu, the_radius
    cdef double the_j2, t0, t1, t2, t3, t4, t5, t6, t9, t10, t11, t12, t13, t14, t15, t16
    cdef double t17, t19, t20, t21, t22, t23, t24
    rx = z[1]
    ry = z[2]
    rz = z[3]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    unit_length = values[0]
    unit_time = values[1]
    the_mu = values[3]
    the_radius = values[4]
    the_j2 = values[5]
    t0 = 1 / unit_length
    t1 = (
        rx * rx * unit_length * unit_length + ry * ry * unit_length * unit_length + rz * rz *
        unit_length * unit_length
    )
    t2 = 1 / t1
    t3 = 5 * rz * rz * t2 * unit_length * unit_length - 1
    t4 = sqrt(t1)
    t5 = 1 / t4
    t6 = 5 * rz * rz * t2 * unit_length * unit_length - 3
    t9 = t0 * unit_time * unit_time
    t10 = (
        lvz * rz * t5 * t5 * t5 * t5 * t5 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length
    )
    t11 = (
        7.5 * lvx * rx * t3 * t5 * t5 * t5 * t5 * the_j2 * the_mu * the_radius * the_radius *
        unit_length + 7.5 * lvy * ry * t3 * t5 * t5 * t5 * t5 * the_j2 * the_mu * the_radius *
        the_radius * unit_length + 7.5 * lvz * rz * t5 * t5 * t5 * t5 * t6 * the_j2 * the_mu *
        the_radius * the_radius * unit_length
    )
    t12 = t11 * t9
    t13 = t12 * t5 * t5
    t14 = (
        1.5 * lvx * rx * t5 * t5 * t5 * t5 * t5 * the_j2 * the_mu * the_radius * the_radius *
        unit_length + 1.5 * lvy * ry * t5 * t5 * t5 * t5 * t5 * the_j2 * the_mu * the_radius *
        the_radius * unit_length
    )
    t15 = t14 * t9
    t16 = (
        7.5 * rz * rz * t10 * unit_length * unit_length + 5 * rz * rz * t15 * unit_length *
        unit_length
    )
    t17 = -0.5 * t13 * t5 - t16 * t2 * t2
    t19 = (
        1.5 * lvx * t3 * t5 * t5 * t5 * t5 * t5 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length + 2 * rx * t17 * unit_length * unit_length
    )
    t20 = (
        1.5 * lvy * t3 * t5 * t5 * t5 * t5 * t5 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length + 2 * ry * t17 * unit_length * unit_length
    )
    t21 = (
        1.5 * lvz * t5 * t5 * t5 * t5 * t5 * t6 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length + 15 * rz * t10 * t2 * unit_length * unit_length + 10 * rz * t15 * t2 *
        unit_length * unit_length + 2 * rz * t17 * unit_length * unit_length
    )
    t22 = (
        rx * t3 * t5 * t5 * t5 * t5 * t5 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length
    )
    t23 = (
        ry * t3 * t5 * t5 * t5 * t5 * t5 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length
    )
    t24 = (
        rz * t5 * t5 * t5 * t5 * t5 * t6 * t9 * the_j2 * the_mu * the_radius * the_radius *
        unit_length
    )
    slopes[1] += t19
    slopes[2] += t20
    slopes[3] += t21
    slopes[8] += 1.5 * t22
    slopes[9] += 1.5 * t23
    slopes[10] += 1.5 * t24
    return 0


cdef vectorised_double CheckedHarmonics_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef double rx, ry, rz, lvx, lvy, lvz, unit_length, unit_time, the_mu, the_radius
    cdef double the_j3, the_j4, the_j5, the_j6, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9
    cdef double t10, t11, t12, t13, t14, t15, t16, t19, t20, t21, t22, t23, t24, t25, t26
    cdef double t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, t38, t39, t40, t41
    cdef double t42, t43, t44, t45, t46, t47, t48, t50, t51, t52, t53, t54, t55, t56, t57
    cdef double t58, t59, t60, t61, t62
    rx = z[1]
    ry = z[2]
    rz = z[3]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    unit_length = values[0]
    unit_time = values[1]
    the_mu = values[3]
    the_radius = values[4]
    the_j3 = values[5]
    the_j4 = values[6]
    the_j5 = values[7]
    the_j6 = values[8]
    t0 = 1 / unit_length
    t1 = (
        rx * rx * unit_length * unit_length + ry * ry * unit_length * unit_length + rz * rz *
        unit_length * unit_length
    )
    t2 = sqrt(t1)
    t3 = 1 / t2
    t4 = 1 / t1
    t5 = 7.5 * rz * rz * t4 * unit_length * unit_length - 1.5
    t6 = 1.5 * rz * rz * t4 * unit_length * unit_length - 0.5
    t7 = (
        rz * t3 * t5 * unit_length + 6.6666666666666667 * rz * t3 * t6 * unit_length -
        2.6666666666666667 * rz * t3 * unit_length
    )
    t8 = (
        1.6666666666666667 * rz * t3 * t6 * unit_length - 0.66666666666666667 * rz * t3 *
        unit_length
    )
    t9 = (
        -5.625 * rz * rz * t4 * unit_length * unit_length + rz * t3 * t7 * unit_length + 8.75 * rz *
        t3 * t8 * unit_length + 1.875
    )
    t10 = (
        -1.125 * rz * rz * t4 * unit_length * unit_length + 1.75 * rz * t3 * t8 * unit_length +
        0.375
    )
    t11 = (
        10.8 * rz * t10 * t3 * unit_length - 8 * rz * t3 * t6 * unit_length + rz * t3 * t9 *
        unit_length + 3.2 * rz * t3 * unit_length
    )
    t12 = (
        -t11 * t3 * t3 * t3 * t3 * t3 * t3 * t3 * the_j6 * the_mu * the_radius * the_radius *
        the_radius * the_radius * the_radius * the_radius - t3 * t3 * t3 * t3 * t3 * t7 * the_j4 *
        the_mu * the_radius * the_radius * the_radius * the_radius - t4 * t4 * t4 * t9 * the_j5 *
        the_mu * the_radius * the_radius * the_radius * the_radius * the_radius - t4 * t4 * t5 *
        the_j3 * the_mu * the_radius * the_radius * the_radius
    )
    t13 = (
        1.8 * rz * t10 * t3 * unit_length - 1.3333333333333333 * rz * t3 * t6 * unit_length +
        0.53333333333333333 * rz * t3 * unit_length
    )
    t14 = (
        0.9375 * rz * rz * t4 * unit_length * unit_length + 1.8333333333333333 * rz * t13 * t3 *
        unit_length - 1.4583333333333333 * rz * t3 * t8 * unit_length - 0.3125
    )
    t15 = (
        -rz * t12 * t4 * unit_length + 5 * t10 * t4 * t4 * t4 * the_j4 * the_mu * the_radius *
        the_radius * the_radius * the_radius + 6 * t13 * t3 * t3 * t3 * t3 * t3 * t3 * t3 * the_j5 *
        the_mu * the_radius * the_radius * the_radius * the_radius * the_radius + 7 * t14 * t4 * t4
        * t4 * t4 * the_j6 * the_mu * the_radius * the_radius * the_radius * the_radius * the_radius
        * the_radius + 4 * t3 * t3 * t3 * t3 * t3 * t8 * the_j3 * the_mu * the_radius * the_radius *
        the_radius
    )
    t16 = rz * t15 * t3 * unit_length + t12 * t3
    t19 = t0 * unit_time * unit_time
    t20 = lvz * t19
    t21 = lvx * rx * t3 * unit_length + lvy * ry * t3 * unit_length
    t22 = rz * t20 * t3 * unit_length + t19 * t21
    t23 = (
        t22 * t4 * t4 * t4 * t4 * the_j6 * the_mu * the_radius * the_radius * the_radius *
        the_radius * the_radius * the_radius
    )
    t24 = (
        12.833333333333333 * rz * t23 * t3 * unit_length + 6 * t22 * t3 * t3 * t3 * t3 * t3 * t3 *
        t3 * the_j5 * the_mu * the_radius * the_radius * the_radius * the_radius * the_radius
    )
    t25 = -rz * t22 * t4 * unit_length + t20 * t3
    t26 = (
        t25 * t3 * t3 * t3 * t3 * t3 * t3 * t3 * the_j6 * the_mu * the_radius * the_radius *
        the_radius * the_radius * the_radius * the_radius
    )
    t27 = (
        1.8 * rz * t24 * t3 * unit_length - 10.8 * rz * t26 * t3 * unit_length + 5 * t22 * t4 * t4 *
        t4 * the_j4 * the_mu * the_radius * the_radius * the_radius * the_radius
    )
    t28 = (
        -rz * t26 * t3 * unit_length - t25 * t4 * t4 * t4 * the_j5 * the_mu * the_radius *
        the_radius * the_radius * the_radius * the_radius
    )
    t29 = (
        -10.208333333333333 * rz * t23 * t3 * unit_length + 1.75 * rz * t27 * t3 * unit_length +
        8.75 * rz * t28 * t3 * unit_length + 4 * t22 * t3 * t3 * t3 * t3 * t3 * the_j3 * the_mu *
        the_radius * the_radius * the_radius
    )
    t30 = (
        rz * t28 * t3 * unit_length - t25 * t3 * t3 * t3 * t3 * t3 * the_j4 * the_mu * the_radius *
        the_radius * the_radius * the_radius
    )
    t31 = (
        -1.3333333333333333 * rz * t24 * t3 * unit_length + 8 * rz * t26 * t3 * unit_length +
        1.6666666666666667 * rz * t29 * t3 * unit_length + 6.6666666666666667 * rz * t3 * t30 *
        unit_length
    )
    t32 = (
        rz * t3 * t30 * unit_length - t25 * t4 * t4 * the_j3 * the_mu * the_radius * the_radius *
        the_radius
    )
    t33 = (
        -rz * t12 * unit_length + 15 * t10 * t4 * t4 * the_j4 * the_mu * the_radius * the_radius *
        the_radius * the_radius + 28 * t14 * t4 * t4 * t4 * the_j6 * the_mu * the_radius *
        the_radius * the_radius * the_radius * the_radius * the_radius
    )
    t34 = (
        -3 * t4 * t4 * t9 * the_j5 * the_mu * the_radius * the_radius * the_radius * the_radius *
        the_radius - 2 * t4 * t5 * the_j3 * the_mu * the_radius * the_radius * the_radius
    )
    t35 = (
        6.5625 * rz * rz * t23 * unit_length * unit_length - 1.125 * rz * rz * t27 * unit_length *
        unit_length - 5.625 * rz * rz * t28 * unit_length * unit_length + 1.5 * rz * rz * t31 *
        unit_length * unit_length + 7.5 * rz * rz * t32 * unit_length * unit_length + t22 * t33 +
        t25 * t34
    )
    t36 = lvx * rx * t15 * unit_length + lvy * ry * t15 * unit_length
    t37 = rz * t15 * unit_length + t12
    t38 = (
        42 * t13 * t3 * t3 * t3 * t3 * t3 * t3 * the_j5 * the_mu * the_radius * the_radius *
        the_radius * the_radius * the_radius + 20 * t3 * t3 * t3 * t3 * t8 * the_j3 * the_mu *
        the_radius * the_radius * the_radius
    )
    t39 = 1.8333333333333333 * rz * t13 * unit_length - 1.4583333333333333 * rz * t8 * unit_length
    t40 = (
        1.8 * rz * t10 * unit_length - 1.3333333333333333 * rz * t6 * unit_length +
        0.53333333333333333 * rz * unit_length
    )
    t41 = (
        -7 * t11 * t3 * t3 * t3 * t3 * t3 * t3 * the_j6 * the_mu * the_radius * the_radius *
        the_radius * the_radius * the_radius * the_radius - 5 * t3 * t3 * t3 * t3 * t7 * the_j4 *
        the_mu * the_radius * the_radius * the_radius * the_radius
    )
    t42 = (
        10.8 * rz * t10 * unit_length - 8 * rz * t6 * unit_length + rz * t9 * unit_length + 3.2 * rz
        * unit_length
    )
    t43 = rz * t7 * unit_length + 8.75 * rz * t8 * unit_length
    t44 = 1.6666666666666667 * rz * t6 * unit_length - 0.66666666666666667 * rz * unit_length
    t45 = (
        rz * t5 * unit_length + 6.6666666666666667 * rz * t6 * unit_length - 2.6666666666666667 * rz
        * unit_length
    )
    t46 = (
        1.75 * rz * t27 * t8 * unit_length + t19 * t36 + t20 * t37 + t22 * t38 + 7 * t23 * t39 + t24
        * t40 + t25 * t41 - t26 * t42 + t28 * t43 + t29 * t44 + t30 * t45
    )
    t47 = t3 * t3 * t46
    t48 = -0.5 * t3 * t47 - t35 * t4 * t4
    t50 = lvx * t15 * t19 * t3 * unit_length + 2 * rx * t48 * unit_length * unit_length
    t51 = lvy * t15 * t19 * t3 * unit_length + 2 * ry * t48 * unit_length * unit_length
    t52 = (
        1.875 * rz * t4 * unit_length * unit_length + 1.8333333333333333 * t13 * t3 * unit_length -
        1.4583333333333333 * t3 * t8 * unit_length
    )
    t53 = (
        1.8 * t10 * t3 * unit_length - 1.3333333333333333 * t3 * t6 * unit_length +
        0.53333333333333333 * t3 * unit_length
    )
    t54 = (
        10.8 * t10 * t3 * unit_length - 8 * t3 * t6 * unit_length + t3 * t9 * unit_length + 3.2 * t3
        * unit_length
    )
    t55 = -2.25 * rz * t4 * unit_length * unit_length + 1.75 * t3 * t8 * unit_length
    t56 = (
        -11.25 * rz * t4 * unit_length * unit_length + t3 * t7 * unit_length + 8.75 * t3 * t8 *
        unit_length
    )
    t57 = 1.6666666666666667 * t3 * t6 * unit_length - 0.66666666666666667 * t3 * unit_length
    t58 = (
        t3 * t5 * unit_length + 6.6666666666666667 * t3 * t6 * unit_length - 2.6666666666666667 * t3
        * unit_length
    )
    t59 = (
        3 * rz * t31 * t4 * unit_length * unit_length + 15 * rz * t32 * t4 * unit_length *
        unit_length + 2 * rz * t48 * unit_length * unit_length - t12 * t22 * t4 * unit_length + t15
        * t20 * t3 * unit_length + 7 * t23 * t52 + t24 * t53 - t26 * t54 + t27 * t55 + t28 * t56 +
        t29 * t57 + t30 * t58
    )
    t60 = rx * t15 * t19 * t3 * unit_length
    t61 = ry * t15 * t19 * t3 * unit_length
    t62 = t16 * t19
    slopes[1] += t50
    slopes[2] += t51
    slopes[3] += t59
    slopes[8] += t60
    slopes[9] += t61
    slopes[10] += t62
    return 0


cdef vectorised_double CheckedAir_term(
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    cdef double rx, ry, rz, vx, vy, vz, mass, lvx, lvy, lvz, unit_length, unit_time
    cdef double unit_mass, the_density, the_reference_radius, the_scale_height
    cdef double the_area, the_cd, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t14
    cdef double t15, t16, t17, t18, t19, t20, t22, t23, t24, t25, t31, t32, t34, t35, t36
    cdef double t37, t38, t39, t40, t41, t42, t43
    rx = z[1]
    ry = z[2]
    rz = z[3]
    vx = z[4]
    vy = z[5]
    vz = z[6]
    mass = z[7]
    lvx = z[8]
    lvy = z[9]
    lvz = z[10]
    unit_length = values[0]
    unit_time = values[1]
    unit_mass = values[2]
    the_density = values[3]
    the_reference_radius = values[4]
    the_scale_height = values[5]
    the_area = values[6]
    the_cd = values[7]
    t0 = 1 / unit_length
    t1 = 1 / mass
    t2 = 1 / unit_mass
    t3 = 1 / unit_time
    t4 = (
        t3 * t3 * unit_length * unit_length * vx * vx + t3 * t3 * unit_length * unit_length * vy *
        vy + t3 * t3 * unit_length * unit_length * vz * vz
    )
    t5 = sqrt(t4)
    t6 = 1 / the_scale_height
    t7 = (
        rx * rx * unit_length * unit_length + ry * ry * unit_length * unit_length + rz * rz *
        unit_length * unit_length
    )
    t8 = sqrt(t7)
    t9 = -t8 + the_reference_radius
    t10 = t6 * t9
    t11 = exp(t10)
    t14 = t0 * unit_time * unit_time
    t15 = (
        -0.5 * lvx * t1 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vx - 0.5 *
        lvy * t1 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vy - 0.5 * lvz *
        t1 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vz
    )
    t16 = t14 * t15
    t17 = t11 * t16
    t18 = t17 * t6
    t19 = 1 / t8
    t20 = t18 * t19
    t22 = (
        -0.5 * lvx * t1 * t11 * t2 * t3 * the_area * the_cd * the_density * unit_length * vx - 0.5 *
        lvy * t1 * t11 * t2 * t3 * the_area * the_cd * the_density * unit_length * vy - 0.5 * lvz *
        t1 * t11 * t2 * t3 * the_area * the_cd * the_density * unit_length * vz
    )
    t23 = t14 * t22
    t24 = 1 / t5
    t25 = t23 * t24
    t31 = (
        -0.5 * lvx * t11 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vx - 0.5 *
        lvy * t11 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vy - 0.5 * lvz *
        t11 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vz
    )
    t32 = t14 * t31
    t34 = rx * t20 * unit_length * unit_length
    t35 = ry * t20 * unit_length * unit_length
    t36 = rz * t20 * unit_length * unit_length
    t37 = (
        -0.5 * lvx * t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length +
        t25 * t3 * t3 * unit_length * unit_length * vx
    )
    t38 = (
        -0.5 * lvy * t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length +
        t25 * t3 * t3 * unit_length * unit_length * vy
    )
    t39 = (
        -0.5 * lvz * t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length +
        t25 * t3 * t3 * unit_length * unit_length * vz
    )
    t40 = t1 * t1 * t32
    t41 = t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vx
    t42 = t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vy
    t43 = t1 * t11 * t14 * t2 * t3 * t5 * the_area * the_cd * the_density * unit_length * vz
    slopes[1] += -t34
    slopes[2] += -t35
    slopes[3] += -t36
    slopes[4] += t37
    slopes[5] += t38
    slopes[6] += t39
    slopes[7] += -t40
    slopes[8] += -0.5 * t41
    slopes[9] += -0.5 * t42
    slopes[10] += -0.5 * t43
    return 0


cdef vectorised_double MaximumRadius_limit(
    const double* values, input_row y, output_row jump, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, the_level, the_give, t0, t1, t2, t3, t4, t5, t6, t7, t9, t10, t11
    cdef double t12, t15, t16, t17, t18, t19, t20, t21, t22, t23, t26, d_p, d_f, d_g, d_t2
    cdef double d_t3, d_t4, d_t5, d_t6, d_t7, d_t9, d_t10, d_t11, d_t12, d_t15, d_t16
    cdef double d_t17
    p = y[0]
    f = y[1]
    g = y[2]
    the_level = values[0]
    the_give = values[2]
    t0 = 1 / the_give
    t1 = 1 / the_level
    t2 = 1 / p
    t3 = f * f + g * g + 1.0000000000000001e-18
    t4 = sqrt(t3)
    t5 = 1 - t4
    t6 = -t2 * t5 * the_level + 1
    t7 = t0 * t1 * t6
    t9 = t2 * t7 * the_level
    t10 = 1 / t4
    t11 = t10 * t9
    t12 = t5 * t7 * the_level
    t15 = t12 * t2 * t2
    t16 = f * t11
    t17 = g * t11
    jump[0] = t15
    jump[1] = t16
    jump[2] = t17
    jump[3] = 0
    jump[4] = 0
    jump[5] = 0
    jump[6] = 0
    jump[7] = 0
    if not varied:
        return t7
    t18 = t2 * t2
    t19 = t5 * the_level
    t20 = t2 * the_level
    t21 = t0 * t1
    t22 = t7 * the_level
    t23 = t10 * t10
    t26 = t12 * t2
    for j in range(8):
        d_p = y[16 + j]
        d_f = y[24 + j]
        d_g = y[32 + j]
        d_t2 = -d_p * t18
        d_t3 = 2 * d_f * f + 2 * d_g * g
        d_t4 = 0.5 * d_t3 * t10
        d_t5 = -d_t4
        d_t6 = -d_t2 * t19 - d_t5 * t20
        d_t7 = d_t6 * t21
        d_t9 = d_t2 * t22 + d_t7 * t20
        d_t10 = -d_t4 * t23
        d_t11 = d_t10 * t9 + d_t9 * t10
        d_t12 = d_t5 * t22 + d_t7 * t19
        d_t15 = d_t12 * t18 + 2 * d_t2 * t26
        d_t16 = d_f * t11 + d_t11 * f
        d_t17 = d_g * t11 + d_t11 * g
        jump[16 + j] = d_t15
        jump[24 + j] = d_t16
        jump[32 + j] = d_t17
        jump[40 + j] = 0
        jump[48 + j] = 0
        jump[56 + j] = 0
        jump[64 + j] = 0
        jump[72 + j] = 0
    return t7


cdef double MaximumRadius_reach(
    const double* values, const double* y, double angle
) noexcept nogil:
    cdef double the_level, p, f, g, lon, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18
    the_level = values[0]
    p = y[0]
    f = y[1]
    g = y[2]
    lon = y[5]
    t0 = atan2(g, f)
    t1 = -0.15915494309189535 * lon + 0.15915494309189535 * t0 + 0.5
    t2 = floor(t1)
    t3 = angle + lon - t0 + 6.2831853071795862 * t2 - 3.1415926535897931
    t4 = f * f + g * g + 1.0000000000000001e-18
    t5 = sqrt(t4)
    t6 = lon - t0
    t7 = cos(t6)
    t8 = t5 * t7 + 1
    t9 = 1 / t8
    t10 = p * t9
    t11 = angle + lon - t0
    t12 = cos(t11)
    t13 = t12 * t5 + 1
    t14 = 1 / t13
    t15 = p * t14
    t16 = fmax(t10, t15)
    t17 = t16 - 0.33333333333333333 * the_level
    t18 = fmax(t3, t17)
    return t18


cdef vectorised_double MinimumRadius_limit(
    const double* values, input_row y, output_row jump, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, the_level, the_give, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t11
    cdef double t12, t13, t14, t19, t20, t21, t22, t23, t24, t25, t26, t27, t28, d_p, d_f
    cdef double d_g, d_t4, d_t5, d_t6, d_t7, d_t8, d_t9, d_t11, d_t12, d_t13, d_t14
    cdef double d_t19, d_t20, d_t21
    p = y[0]
    f = y[1]
    g = y[2]
    the_level = values[0]
    the_give = values[2]
    t0 = 1 / the_give
    t1 = sqrt(the_level)
    t2 = 1 / t1
    t3 = 1 / the_level
    t4 = f * f + g * g + 1.0000000000000001e-18
    t5 = sqrt(t4)
    t6 = t5 + 1
    t7 = 1 / t6
    t8 = -p * t3 * t7 + 1
    t9 = t0 * t2 * t8
    t11 = p * t3 * t9
    t12 = t11 * t7 * t7
    t13 = 1 / t5
    t14 = t12 * t13
    t19 = t3 * t7 * t9
    t20 = f * t14
    t21 = g * t14
    jump[0] = -t19
    jump[1] = t20
    jump[2] = t21
    jump[3] = 0
    jump[4] = 0
    jump[5] = 0
    jump[6] = 0
    jump[7] = 0
    if not varied:
        return t9
    t22 = t7 * t7
    t23 = t3 * t7
    t24 = p * t3
    t25 = t0 * t2
    t26 = t3 * t9
    t27 = t11 * t7
    t28 = t13 * t13
    for j in range(8):
        d_p = y[16 + j]
        d_f = y[24 + j]
        d_g = y[32 + j]
        d_t4 = 2 * d_f * f + 2 * d_g * g
        d_t5 = 0.5 * d_t4 * t13
        d_t6 = d_t5
        d_t7 = -d_t6 * t22
        d_t8 = -d_p * t23 - d_t7 * t24
        d_t9 = d_t8 * t25
        d_t11 = d_p * t26 + d_t9 * t24
        d_t12 = d_t11 * t22 + 2 * d_t7 * t27
        d_t13 = -d_t5 * t28
        d_t14 = d_t12 * t13 + d_t13 * t12
        d_t19 = d_t7 * t26 + d_t9 * t23
        d_t20 = d_f * t14 + d_t14 * f
        d_t21 = d_g * t14 + d_t14 * g
        jump[16 + j] = -d_t19
        jump[24 + j] = d_t20
        jump[32 + j] = d_t21
        jump[40 + j] = 0
        jump[48 + j] = 0
        jump[56 + j] = 0
        jump[64 + j] = 0
        jump[72 + j] = 0
    return t9


cdef double MinimumRadius_reach(
    const double* values, const double* y, double angle
) noexcept nogil:
    cdef double the_level, p, f, g, lon, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18
    the_level = values[0]
    p = y[0]
    f = y[1]
    g = y[2]
    lon = y[5]
    t0 = atan2(g, f)
    t1 = -0.15915494309189535 * lon + 0.15915494309189535 * t0
    t2 = floor(t1)
    t3 = angle + lon - t0 + 6.2831853071795862 * t2
    t4 = f * f + g * g + 1.0000000000000001e-18
    t5 = sqrt(t4)
    t6 = lon - t0
    t7 = cos(t6)
    t8 = t5 * t7 + 1
    t9 = 1 / t8
    t10 = p * t9
    t11 = angle + lon - t0
    t12 = cos(t11)
    t13 = t12 * t5 + 1
    t14 = 1 / t13
    t15 = p * t14
    t16 = fmin(t10, t15)
    t17 = -t16 + the_level
    t18 = fmax(t3, t17)
    return t18


cdef double term_of_kind(
    int kind,
    const double* parameters, const double* values, input_row z, output_row slopes, bint varied
) noexcept nogil:
    if kind == 0:
        return FromVelocity_term(parameters, values, z, slopes, varied)
    if kind == 1:
        return AlongPrimer_term(parameters, values, z, slopes, varied)
    if kind == 4:
        return Shadow_term(parameters, values, z, slopes, varied)
    if kind == 5:
        return Oblateness_term(parameters, values, z, slopes, varied)
    if kind == 6:
        return HigherZonals_term(parameters, values, z, slopes, varied)
    if kind == 7:
        return ExponentialDrag_term(parameters, values, z, slopes, varied)
    if kind == 8:
        return CheckedBulge_term(parameters, values, z, slopes, varied)
    if kind == 9:
        return CheckedHarmonics_term(parameters, values, z, slopes, varied)
    if kind == 10:
        return CheckedAir_term(parameters, values, z, slopes, varied)
    return 0


cdef double rates_of_kind(
    int kind,
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    if kind == 0:
        return FromVelocity_rates(parameters, y, rate, varied)
    if kind == 1:
        return AlongPrimer_rates(parameters, y, rate, varied)
    if kind == 4:
        return Shadow_rates(parameters, y, rate, varied)
    return 0


cdef double limit_of_kind(
    int kind,
    const double* values, input_row y, output_row jump, bint varied
) noexcept nogil:
    if kind == 11:
        return MaximumRadius_limit(values, y, jump, varied)
    if kind == 12:
        return MinimumRadius_limit(values, y, jump, varied)
    return 0


cdef double reach_of_kind(
    int kind,
    const double* values, const double* y, double angle
) noexcept nogil:
    if kind == 11:
        return MaximumRadius_reach(values, y, angle)
    if kind == 12:
        return MinimumRadius_reach(values, y, angle)
    return 0
