// Correct rounding, by Ziv's strategy: enclose the root, and accept it if both ends round alike.
//
//     phase 1   first_enclosure()      the solver's own guess and step, with a bound on their error
//     phase 2   refined_enclosure()    one Newton step from there, in double words
//     phase 3   scalar/midpoint.hpp    the sign of the residual at a midpoint, in 300 bits
//
// The lanes hold doubles. Below, u is 2^-53, x is the reduced root, and "cosine" is a magnitude.

/// The root, times the sign of the problem's `side`, is within `error` of head + tail.
template <class V>
struct enclosure {
    V head;
    V tail;
    V error;
};

/// What reducing M lost, with every other error of the order of u^2 in the residual. The largest is
/// the corner's rounding of its gap's tail, under 2^-89 of the mean.
template <class V>
KEPLER_STAGE V least_residual_error(const problem<V>& p) noexcept {
    return magnitude(p.M) * two_to<-86, V>();
}

/// A step over the length on which the slope changes. Taylor's coefficients over the slope, c2 to
/// c5, are at most 1, 1/2, 1/12 and 1/40 times the powers 1 to 4 of 1.1 / min(x, 1).
template <class V>
KEPLER_STAGE V relative_step(const V& step, const V& angle) noexcept {
    return step / (minimum(angle, V(1)) + two_to<-400, V>());
}

/// angle + step on the revolution of M. Both sums of heads are exact, and the rounding of the tails
/// is within the error's other terms.
template <int Curve, class V>
KEPLER_STAGE enclosure<V> unreduced(const V& angle, const V& step, const V& error,
                                    const problem<V>& p) noexcept {
    if constexpr (Curve == circle) {
        const head_tail<V> revolutions = fast_two_sum(flipsign(p.M, p.side), -p.mean.head);
        const head_tail<V> sum = fast_two_sum(revolutions.head, angle);
        return {sum.head, ((revolutions.tail - p.mean.tail) + sum.tail) + step, error};
    } else {
        return {angle, step, error};
    }
}

/// A bound on the error of guess + step, after approach(). Its heads are exact, so the residual
/// errs only by the roundings of the sine's tail and by what the series leave out. With a = angle -
/// node, and in units of u e:
///
/// - From a node, the tail is the sum of sine versine(a), which passes 7 roundings, and cosine
///   excess(a), which passes 9. The second is at most a sixth of the first, which makes 11 |tail|.
///   At the circle's last node it is a third, which adds 0.0016. Far out there are 13 roundings.
/// - The circle's series leaves out a^11 / 11!. With that 0.0016, it is under min(x, 1/8) / 24. Far
///   out, exp(-x) is under 2^-11.4 sinh x and passes 14 roundings. Either bound also covers the
///   roundings of the table's own tails.
/// - In the corner the tail is the whole excess. Its product with the gap passes 4 roundings, and
///   its rest, which is 1/500 + x^2 / 20 of it, passes 8. The series adds x^2 / 4, and e > 3/4.
///
/// The step passes 13 roundings, with those of the slope and of the sums here. Being of the fifth
/// order, it leaves out c2^4 - 3 c2^2 c3 + c3^2 + 2 c2 c4 - c5 times its fifth power. That factor
/// is under 4 / x^4, and outside the corner under 18. Without a fused multiply-add, there are at
/// most twice as many roundings.
template <int Curve, class V>
KEPLER_STAGE V first_error(const problem<V>& p) noexcept {
    constexpr double u = V::fused ? 0x1p-53 : 0x1p-52;
    const point<V>& at = p.at;
    const V tail = magnitude(at.sine.tail);
    V of_sine = Curve == circle ? fma(tail, V(11 * u), minimum(at.angle, V(1.0 / 8)) * V(u / 24))
                                : fma(tail, V(13 * u), at.sine.head * V(u / 128));
    V square = p.step * p.step;
    if (const auto in_corner = corner_of<Curve>(p); in_corner.any()) {
        const V share = fma(at.angle * at.angle, V(u), fma(p.gap, V(6 * u), V(u / 32)));
        const V ratio = relative_step(p.step, at.angle);
        of_sine = select(in_corner, tail * share, of_sine);
        square = select(in_corner, ratio * ratio * V(0.5), square);
    }
    const V of_residual =
        fma(p.e, of_sine, least_residual_error(p)) / fma(p.e, at.versine.sum(), p.gap);
    return fma(magnitude(p.step), fma(square * square, V(18), V(16 * u)), of_residual);
}

template <int Curve, class V>
KEPLER_STAGE enclosure<V> first_enclosure(const problem<V>& p) noexcept {
    return unreduced<Curve>(p.at.angle, p.step, first_error<Curve>(p), p);
}

/// dw_sum() without its second step, so that a chain of heads need not wait for the tails.
template <class V>
KEPLER_STAGE head_tail<V> loose_sum(const head_tail<V>& a, const head_tail<V>& b) noexcept {
    const head_tail<V> heads = two_sum(a.head, b.head);
    return {heads.head, heads.tail + (a.tail + b.tail)};
}

/// It reads M, e, the mean and its side, the guess's angle and the step.
///
/// The excess comes from its series at y = x / 3^k <= 1/16, and then from k triplings:
///
///     excess(3 y) = 3 excess(y) + 4 sine(y)^3
///
/// Both functions are kept multiplied by x / y, so that x itself is never divided.
///
/// The series' rest, y^5 / 120, passes 11 roundings in single words. That moves the residual by
/// 3^k e cosine times as much, and e cosine / slope is under 1 + 2 / x^2. So the root moves by
/// under 11 u y^2 (y^2 + 2 / 9^k) / 120 of itself, which is 2^-64.3 y^2. All else is in double
/// words. Their heads drift by under 3^k ulp, which costs 2^-80.
template <int Curve, class V>
KEPLER_STAGE enclosure<V> refined_enclosure(const problem<V>& p) noexcept {
    const V angle = p.at.angle + p.step;
    const head_tail<V> square = two_product(angle, angle);
    const auto& factors = stored<tripling_table<typename V::number>>().factors;
    // Within kernel_range, H is under 3^7 / 16.
    int k = 4;
    while (Curve == hyperbola && k < 7 && (V(1.0 / 192) < square.head * V(factors[k].head)).any()) {
        ++k;
    }
    const V y_square = square.head * V(factors[k].head * 0.75);
    const head_tail<V> leading = dw_product(
        square, dw_product<V>({angle, V(0)}, {V(factors[k].head / 8), V(factors[k].tail / 8)}));
    head_tail<V> excess = fast_two_sum(
        leading.head, signed_fma<Curve>((angle * y_square) * y_square,
                                        factorial_series<Curve, 5, 11>(y_square), leading.tail));
    V versine = y_square * factorial_series<Curve, 2, 8>(y_square);
    for (; k > 0; --k) {
        const head_tail<V> factor{V(factors[k].head), V(factors[k].tail)};
        const head_tail<V> sine = loose_sum({angle, V(0)}, Curve == circle ? -excess : excess);
        const head_tail<V> sine_square = dw_product(sine, sine);
        excess.set(loose_sum(excess, dw_product(sine_square, dw_product(sine, factor))));
        versine =
            fma(sine_square.head * factor.head, signed_fma<Curve>(V(3), versine, V(3)), versine);
    }

    const head_tail<V> gap = Curve == circle ? two_sum(V(1), -p.e) : two_sum(p.e, V(-1));
    const head_tail<V> left = loose_sum(p.mean, -dw_product(gap, {angle, V(0)}));
    const head_tail<V> taken = dw_product({p.e, V(0)}, excess);
    const V inverse_slope = V(1) / fma(p.e, versine, gap.head);
    const V step = ((left.head - taken.head) + (left.tail - taken.tail)) * inverse_slope;

    // The slope is good to 2^-44, and Newton's step leaves out 1.1 relative_step() of itself.
    const V of_step = fma(magnitude(relative_step(step, angle)), V(2), two_to<-40, V>());
    const V of_residual = fma(least_residual_error(p), inverse_slope,
                              angle * fma(y_square, two_to<-64, V>(), two_to<-79, V>()));
    return unreduced<Curve>(angle, step, fma(magnitude(step), of_step, of_residual), p);
}

/// The lanes that the enclosures serve: reduce_slowly() has not scaled them.
template <class V>
KEPLER_STAGE typename V::mask is_enclosed(const problem<V>& p) noexcept {
    const V size = magnitude(p.M);
    return p.handled & ((two_to<kernel_range<double>::tiny_mean + 1, V>() < size) | (size <= V(0)));
}

/// The magnitude of the nearest double, or of the nearest float if `narrow`. It is -1 where the
/// enclosure does not decide, and for a subnormal float.
template <class V>
KEPLER_STAGE V nearest_in(const enclosure<V>& root, bool narrow) noexcept {
    V low = root.head + (root.tail - root.error);
    V high = root.head + (root.tail + root.error);
    if (narrow) {
        // The ends are moved out past their own roundings, so that none is rounded twice.
        const V size = magnitude(high);
        low = shorten<digits<float>>(fnma(size, two_to<-51, V>(), low));
        high = select((V(0) < size) & (size < two_to<-126, V>()), V(1),
                      shorten<digits<float>>(fma(size, two_to<-51, V>(), high)));
    }
    return select(high <= low, magnitude(high), V(-1));
}
