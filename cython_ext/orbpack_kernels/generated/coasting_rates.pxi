# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double coasting_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double p, f, g, lon, llon, ltime, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11
    cdef double t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, d_p, d_f
    cdef double d_g, d_lon, d_ltime, d_t0, d_t1, d_t2, d_t3, d_t4, d_t6, d_t7, d_t8
    cdef double d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16
    p = y[0]
    f = y[1]
    g = y[2]
    lon = y[5]
    llon = y[13]
    ltime = y[15]
    t0 = sqrt(p)
    t1 = cos(lon)
    t2 = sin(lon)
    t3 = f * t1 + g * t2 + 1
    t4 = 1 / t3
    t5 = llon + ltime * t0 * t0 * t0 * t4 * t4
    t6 = ltime * t0 * t0 * t0 * t4
    t7 = t4 * t4 * t6
    t8 = g * t7
    t9 = f * t7
    t10 = ltime * t0 * t0 * t4 * t4
    t11 = 1 / t0
    t12 = t10 * t11
    t13 = t1 * t7
    t14 = t2 * t7
    t15 = -2 * t1 * t8 + 2 * t2 * t9
    t16 = t0 * t0 * t0 * t4 * t4
    rate[0] = 0
    rate[1] = 0
    rate[2] = 0
    rate[3] = 0
    rate[4] = 0
    rate[5] = 1
    rate[6] = 0
    rate[7] = t16
    rate[8] = -1.5 * t12
    rate[9] = 2 * t13
    rate[10] = 2 * t14
    rate[11] = 0
    rate[12] = 0
    rate[13] = -t15
    rate[14] = 0
    rate[15] = 0
    if not varied:
        return t5
    t17 = t4 * t4
    t18 = t0 * t0 * t0 * t4
    t19 = ltime * t0 * t0 * t4
    t20 = ltime * t0 * t0 * t0
    t21 = t4 * t6
    t22 = t0 * t0 * t4 * t4
    t23 = ltime * t0 * t4 * t4
    t24 = t11 * t11
    for j in range(16):
        d_p = y[16 + j]
        d_f = y[32 + j]
        d_g = y[48 + j]
        d_lon = y[96 + j]
        d_ltime = y[256 + j]
        d_t0 = 0.5 * d_p * t11
        d_t1 = -d_lon * t2
        d_t2 = d_lon * t1
        d_t3 = d_f * t1 + d_g * t2 + d_t1 * f + d_t2 * g
        d_t4 = -d_t3 * t17
        d_t6 = d_ltime * t18 + 3 * d_t0 * t19 + d_t4 * t20
        d_t7 = 2 * d_t4 * t21 + d_t6 * t17
        d_t8 = d_g * t7 + d_t7 * g
        d_t9 = d_f * t7 + d_t7 * f
        d_t10 = d_ltime * t22 + 2 * d_t0 * t23 + 2 * d_t4 * t19
        d_t11 = -d_t0 * t24
        d_t12 = d_t10 * t11 + d_t11 * t10
        d_t13 = d_t1 * t7 + d_t7 * t1
        d_t14 = d_t2 * t7 + d_t7 * t2
        d_t15 = -2 * d_t1 * t8 + 2 * d_t2 * t9 - 2 * d_t8 * t1 + 2 * d_t9 * t2
        d_t16 = 3 * d_t0 * t22 + 2 * d_t4 * t18
        rate[16 + j] = 0
        rate[32 + j] = 0
        rate[48 + j] = 0
        rate[64 + j] = 0
        rate[80 + j] = 0
        rate[96 + j] = 0
        rate[112 + j] = 0
        rate[128 + j] = d_t16
        rate[144 + j] = -1.5 * d_t12
        rate[160 + j] = 2 * d_t13
        rate[176 + j] = 2 * d_t14
        rate[192 + j] = 0
        rate[208 + j] = 0
        rate[224 + j] = -d_t15
        rate[240 + j] = 0
        rate[256 + j] = 0
    return t5
