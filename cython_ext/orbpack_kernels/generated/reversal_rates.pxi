# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef vectorised_double reversal_rates(
    const double* parameters, input_row y, output_row rate, bint varied
) noexcept nogil:
    cdef int j
    cdef double rx, ry, rz, vx, vy, vz, spent, lrx, lry, lrz, lvx, lvy, lvz, lspent
    cdef double inertia, inverse_exhaust, t0, t1, t2, t3, t4, t5, t6, t7, t8, t9, t10
    cdef double t11, t12, t13, t14, t15, t16, t17, t18, t19, t20, t21, t22, t23, t24, t25
    cdef double t26, t27, t28, t29, t30, t31, t32, t33, t34, t35, t36, t37, d_rx, d_ry
    cdef double d_rz, d_vx, d_vy, d_vz, d_spent, d_lrx, d_lry, d_lrz, d_lvx, d_lvy
    cdef double d_lvz, d_t0, d_t1, d_t2, d_t3, d_t4, d_t5, d_t6, d_t7, d_t8, d_t10
    cdef double d_t11, d_t12, d_t13, d_t14, d_t15, d_t16, d_t17, d_t18, d_t19, d_t20
    cdef double d_t21, d_t22, d_t23, d_t24, d_t25, d_t26, d_t27, d_t28, d_t29, d_t30
    rx = y[0]
    ry = y[1]
    rz = y[2]
    vx = y[3]
    vy = y[4]
    vz = y[5]
    spent = y[6]
    lrx = y[8]
    lry = y[9]
    lrz = y[10]
    lvx = y[11]
    lvy = y[12]
    lvz = y[13]
    lspent = y[14]
    inertia = parameters[INERTIA]
    inverse_exhaust = parameters[INVERSE_EXHAUST]
    t0 = rx * rx + ry * ry + rz * rz
    t1 = sqrt(t0)
    t2 = 1 / t1
    t3 = lvx * rx + lvy * ry + lvz * rz
    t4 = lrx * vx + lry * vy + lrz * vz - t2 * t2 * t2 * t3
    t5 = inverse_exhaust * spent
    t6 = exp(-t5)
    t7 = lvx * lvx + lvy * lvy + lvz * lvz
    t8 = sqrt(t7)
    t9 = inertia * t4 * t6 + lspent + t8
    t10 = 1 / t8
    t11 = inertia * t4
    t12 = t11 * t6
    t13 = inertia * t6
    t14 = t13 * t2 * t2 * t2
    t15 = t13 * t2 * t2 * t3
    t16 = t15 * t2 * t2
    t17 = t16 * t2
    t18 = -lvx * t14 + 3 * rx * t17
    t19 = -lvy * t14 + 3 * ry * t17
    t20 = -lvz * t14 + 3 * rz * t17
    t21 = lrx * t13
    t22 = lry * t13
    t23 = lrz * t13
    t24 = inverse_exhaust * t12
    t25 = t13 * vx
    t26 = t13 * vy
    t27 = t13 * vz
    t28 = lvx * t10 - rx * t14
    t29 = lvy * t10 - ry * t14
    t30 = lvz * t10 - rz * t14
    rate[0] = t25
    rate[1] = t26
    rate[2] = t27
    rate[3] = t28
    rate[4] = t29
    rate[5] = t30
    rate[6] = 1
    rate[7] = 0
    rate[8] = -t18
    rate[9] = -t19
    rate[10] = -t20
    rate[11] = -t21
    rate[12] = -t22
    rate[13] = -t23
    rate[14] = t24
    rate[15] = 0
    if not varied:
        return t9
    t31 = t2 * t2
    t32 = t2 * t2 * t3
    t33 = t2 * t2 * t2
    t34 = t10 * t10
    t35 = t13 * t2 * t2
    t36 = t13 * t2 * t3
    t37 = t15 * t2
    for j in range(16):
        d_rx = y[16 + j]
        d_ry = y[32 + j]
        d_rz = y[48 + j]
        d_vx = y[64 + j]
        d_vy = y[80 + j]
        d_vz = y[96 + j]
        d_spent = y[112 + j]
        d_lrx = y[144 + j]
        d_lry = y[160 + j]
        d_lrz = y[176 + j]
        d_lvx = y[192 + j]
        d_lvy = y[208 + j]
        d_lvz = y[224 + j]
        d_t0 = 2 * d_rx * rx + 2 * d_ry * ry + 2 * d_rz * rz
        d_t1 = 0.5 * d_t0 * t2
        d_t2 = -d_t1 * t31
        d_t3 = d_lvx * rx + d_lvy * ry + d_lvz * rz + d_rx * lvx + d_ry * lvy + d_rz * lvz
        d_t4 = (
            d_lrx * vx + d_lry * vy + d_lrz * vz - 3 * d_t2 * t32 - d_t3 * t33 + d_vx * lrx + d_vy *
            lry + d_vz * lrz
        )
        d_t5 = d_spent * inverse_exhaust
        d_t6 = -d_t5 * t6
        d_t7 = 2 * d_lvx * lvx + 2 * d_lvy * lvy + 2 * d_lvz * lvz
        d_t8 = 0.5 * d_t7 * t10
        d_t10 = -d_t8 * t34
        d_t11 = d_t4 * inertia
        d_t12 = d_t11 * t6 + d_t6 * t11
        d_t13 = d_t6 * inertia
        d_t14 = d_t13 * t33 + 3 * d_t2 * t35
        d_t15 = d_t13 * t32 + 2 * d_t2 * t36 + d_t3 * t35
        d_t16 = d_t15 * t31 + 2 * d_t2 * t37
        d_t17 = d_t16 * t2 + d_t2 * t16
        d_t18 = -d_lvx * t14 + 3 * d_rx * t17 - d_t14 * lvx + 3 * d_t17 * rx
        d_t19 = -d_lvy * t14 + 3 * d_ry * t17 - d_t14 * lvy + 3 * d_t17 * ry
        d_t20 = -d_lvz * t14 + 3 * d_rz * t17 - d_t14 * lvz + 3 * d_t17 * rz
        d_t21 = d_lrx * t13 + d_t13 * lrx
        d_t22 = d_lry * t13 + d_t13 * lry
        d_t23 = d_lrz * t13 + d_t13 * lrz
        d_t24 = d_t12 * inverse_exhaust
        d_t25 = d_t13 * vx + d_vx * t13
        d_t26 = d_t13 * vy + d_vy * t13
        d_t27 = d_t13 * vz + d_vz * t13
        d_t28 = d_lvx * t10 - d_rx * t14 + d_t10 * lvx - d_t14 * rx
        d_t29 = d_lvy * t10 - d_ry * t14 + d_t10 * lvy - d_t14 * ry
        d_t30 = d_lvz * t10 - d_rz * t14 + d_t10 * lvz - d_t14 * rz
        rate[16 + j] = d_t25
        rate[32 + j] = d_t26
        rate[48 + j] = d_t27
        rate[64 + j] = d_t28
        rate[80 + j] = d_t29
        rate[96 + j] = d_t30
        rate[112 + j] = 0
        rate[128 + j] = 0
        rate[144 + j] = -d_t18
        rate[160 + j] = -d_t19
        rate[176 + j] = -d_t20
        rate[192 + j] = -d_t21
        rate[208 + j] = -d_t22
        rate[224 + j] = -d_t23
        rate[240 + j] = d_t24
        rate[256 + j] = 0
    return t9
