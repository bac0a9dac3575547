# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double cartesian_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, vx, vy, vz, m, lrx, lry, lrz, lvx, lvy, lvz, lm, thrust
    cdef double inverse_exhaust, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10, t11, t12
    cdef double t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25, t26, t27
    cdef double t28, t29, t30, d_rx, d_ry, d_rz, d_vx, d_vy, d_vz, d_m, d_lrx, d_lry
    cdef double d_lrz, d_lvx, d_lvy, d_lvz, d_t0, d_t1, d_t2, d_t4, d_t5, d_t6, d_t7
    cdef double d_t9, d_t10, d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18
    cdef double d_t19, d_t20, d_t21, d_t22, d_t23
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
    t0 = 1 / m
    t1 = lvx * lvx + lvy * lvy + lvz * lvz
    t2 = sqrt(t1)
    t3 = -inverse_exhaust * lm + t0 * t2
    t4 = rx * rx + ry * ry + rz * rz
    t5 = sqrt(t4)
    t6 = 1 / t5
    t7 = lvx * rx + lvy * ry + lvz * rz
    t8 = lrx * vx + lry * vy + lrz * vz + t3 * thrust - t6 * t6 * t6 * t7
    t9 = t6 * t6 * t6
    t10 = t6 * t6 * t7
    t11 = t10 * t6 * t6
    t12 = t11 * t6
    t13 = t0 * thrust
    t14 = 1 / t2
    t15 = t13 * t14
    t16 = t2 * thrust
    t17 = -lvx * t9 + 3 * rx * t12
    t18 = -lvy * t9 + 3 * ry * t12
    t19 = -lvz * t9 + 3 * rz * t12
    t20 = t0 * t0 * t16
    t21 = lvx * t15 - rx * t9
    t22 = lvy * t15 - ry * t9
    t23 = lvz * t15 - rz * t9
    t24 = inverse_exhaust * thrust
    rate[0] = vx
    rate[1] = vy
    rate[2] = vz
    rate[3] = t21
    rate[4] = t22
    rate[5] = t23
    rate[6] = -t24
    rate[7] = -t17
    rate[8] = -t18
    rate[9] = -t19
    rate[10] = -lrx
    rate[11] = -lry
    rate[12] = -lrz
    rate[13] = t20
    if not varied:
        return t8
    t25 = t0 * t0
    t26 = t6 * t6
    t27 = t6 * t7
    t28 = t10 * t6
    t29 = t14 * t14
    t30 = t0 * t16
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
        d_t0 = -d_m * t25
        d_t1 = 2 * d_lvx * lvx + 2 * d_lvy * lvy + 2 * d_lvz * lvz
        d_t2 = 0.5 * d_t1 * t14
        d_t4 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t5 = 0.5 * d_t4 * t6
        d_t6 = -d_t5 * t26
        d_t7 = d_lvx * rx + d_lvy * ry + d_lvz * rz + d_rx * lvx + d_ry * lvy + d_rz * lvz
        d_t9 = 3 * d_t6 * t26
        d_t10 = 2 * d_t6 * t27 + d_t7 * t26
        d_t11 = d_t10 * t26 + 2 * d_t6 * t28
        d_t12 = d_t11 * t6 + d_t6 * t11
        d_t13 = d_t0 * thrust
        d_t14 = -d_t2 * t29
        d_t15 = d_t13 * t14 + d_t14 * t13
        d_t16 = d_t2 * thrust
        d_t17 = -d_lvx * t9 + 3 * d_rx * t12 + 3 * d_t12 * rx - d_t9 * lvx
        d_t18 = -d_lvy * t9 + 3 * d_ry * t12 + 3 * d_t12 * ry - d_t9 * lvy
        d_t19 = -d_lvz * t9 + 3 * d_rz * t12 + 3 * d_t12 * rz - d_t9 * lvz
        d_t20 = 2 * d_t0 * t30 + d_t16 * t25
        d_t21 = d_lvx * t15 - d_rx * t9 + d_t15 * lvx - d_t9 * rx
        d_t22 = d_lvy * t15 - d_ry * t9 + d_t15 * lvy - d_t9 * ry
        d_t23 = d_lvz * t15 - d_rz * t9 + d_t15 * lvz - d_t9 * rz
        rate[16 + j] = d_vx
        rate[32 + j] = d_vy
        rate[48 + j] = d_vz
        rate[64 + j] = d_t21
        rate[80 + j] = d_t22
        rate[96 + j] = d_t23
        rate[112 + j] = 0
        rate[128 + j] = -d_t17
        rate[144 + j] = -d_t18
        rate[160 + j] = -d_t19
        rate[176 + j] = -d_lrx
        rate[192 + j] = -d_lry
        rate[208 + j] = -d_lrz
        rate[224 + j] = d_t20
    return t8
