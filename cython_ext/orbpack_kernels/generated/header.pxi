# Written by `make generate` from cython_ext/codegen. Do not edit.

cdef enum:
    AT_THRUST
    AT_INVERSE_EXHAUST
    AT_SHARPNESS
    AT_THROTTLE_SMOOTHING
    AT_SHADOW_SMOOTHING
    AT_POINTS
    AT_FORCE_SHARE
    AT_FUSED
    AT_OUTAGES
    AT_FORCES
    AT_END
    FIRST_TERM
    TERM_HEAD = 2
