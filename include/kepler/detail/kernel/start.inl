// Stage 3: a first angle, within 2^-start_bits of the root.

/// The step to the root by Householder's method of the fourth order, from how far the mean falls
/// short and from its first three derivatives.
template <class V>
KEPLER_STAGE V householder_step(const V& miss, const V& slope, const V& e_sine,
                                const V& e_cosine) noexcept {
    const V square = slope * slope;
    const V second = miss * e_sine;
    const V third = (miss * miss) * (e_cosine * V(1.0 / 6));
    return miss * fma(second, V(0.5), square) / fma(slope, square + second, third);
}

/// x^(-1/3), within 2e-4.
template <class V>
KEPLER_STAGE V inverse_cube_root(const V& x) noexcept {
    const V guess = rough_exp2(fnma(rough_log2(x), V(1.0 / 3), V(-0.06)));
    const V error = fnma(x * guess, guess * guess, V(1));
    return fma(guess * error, fma(error, V(2.0 / 9), V(1.0 / 3)), guess);
}

/// The root of gap a + e a^3 / 6 = mean, by Cardano's formula in a form without a difference.
template <class V>
KEPLER_STAGE V cubic_root(const equation<V>& given) noexcept {
    const V twice_e = given.e + given.e;
    const V scaled_mean = given.mean * V(3) * given.e;
    const V p = given.gap * twice_e;
    const V q = scaled_mean * given.e;
    const V inverse = inverse_cube_root(q + square_root(fma(p * p, p, q * q)));
    const V inverse_square = inverse * inverse;
    const V ratio = p * inverse_square;
    return (scaled_mean + scaled_mean) * inverse_square / fma(ratio, ratio, ratio + V(1));
}

template <int Curve, class V>
KEPLER_STAGE V first_angle(const equation<V>& given, const node<V>& from) noexcept {
    const V excess = from.excess.head + from.excess.tail;
    const V e_versine = given.e * (from.versine.head + from.versine.tail);
    const V slope = given.gap + e_versine;
    const auto flat = slope < V(flat_slope);

    V angle = from.angle;
    if ((!flat).any()) {
        const V miss = fnma(given.e, excess, fnma(given.gap, from.angle, given.mean));
        angle = angle + householder_step(miss, slope, given.e * bend<Curve>(from.angle, excess),
                                         bend<Curve>(given.e, e_versine));
    }
    return flat.any() ? select(flat, cubic_root(given), angle) : angle;
}
