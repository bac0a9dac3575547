"""Minima in one variable, by Brent's method. They may be corners, and of any width."""

from libc.math cimport INFINITY, copysign, fabs, sqrt

from .roots cimport Scalar

cdef struct Sample:
    double x, value


cdef inline Sample sampled(Scalar function, void* context, double x) noexcept nogil:
    return Sample(x, function(context, x))


cdef inline double curvature(Sample a, Sample b, Sample c) noexcept nogil:
    return ((c.value - b.value) / (c.x - b.x) - (b.value - a.value) / (b.x - a.x)) / (c.x - a.x)


cdef inline Sample lowest_between(
    Scalar function, void* context, Sample left, Sample best, Sample right, double accuracy
) noexcept nogil:
    """Narrow a bracket until the least value is known to a relative `accuracy`."""
    cdef Sample second = left if left.value < right.value else right
    cdef Sample third = right if left.value < right.value else left
    cdef Sample trial
    cdef double least, bend, step, wide
    cdef double last = right.x - left.x, before_last = last
    cdef int _
    for _ in range(100):
        # The shortest step that matters follows from the bracket's own shape.
        bend = curvature(left, best, right)
        if not bend > 0:
            break
        least = sqrt((accuracy * best.value + 1e-16) / bend) + 4e-16 * (1 + fabs(best.x))
        wide = left.x - best.x if best.x - left.x > right.x - best.x else right.x - best.x
        if fabs(wide) < 2 * least:
            break
        step = 0.5 * (
            second.x - best.x
            - (second.value - best.value) / (second.x - best.x) / curvature(second, best, third)
        )
        if fabs(step) < 0.5 * fabs(before_last) and left.x < best.x + step < right.x:
            before_last = last
        else:
            before_last, step = wide, 0.382 * wide
        if min(fabs(step), best.x + step - left.x, right.x - best.x - step) < least:
            step = copysign(least, wide)
        last, trial = step, sampled(function, context, best.x + step)
        if trial.value < best.value:
            (&left if step > 0 else &right)[0] = best
            best, second, third = trial, best, second
            continue
        (&right if step > 0 else &left)[0] = trial
        if trial.value < second.value:
            second, third = trial, second
        elif trial.value < third.value:
            third = trial
    return best


cdef inline Sample lowest_near(
    Scalar function, void* context, double x, double step, double accuracy
) noexcept nogil:
    """Walk downhill from `x` to a minimum. The variable is an angle, or of a like size."""
    cdef Sample best = sampled(function, context, x)
    cdef Sample ahead = sampled(function, context, x + step), behind
    cdef int _
    if ahead.value < best.value:
        behind, best = best, ahead
    else:
        behind, step = ahead, -0.5 * step
    if not best.value < INFINITY:
        return best
    for _ in range(60):
        step = copysign(min(2 * fabs(step), 0.25), step)  # a longer one might cross a ridge
        ahead = sampled(function, context, best.x + step)
        if not ahead.value < best.value:
            if step < 0:
                ahead, behind = behind, ahead
            return lowest_between(function, context, behind, best, ahead, accuracy)
        behind, best = best, ahead
    return best
