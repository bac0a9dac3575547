# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double switching_rates(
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
