// Kepler's equation read forwards: the mean anomaly of an angle.
// Needs from its includer: exact.inl and series.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/orbit.inl>
#endif

/// Whether no part of this angle's cube underflows, so that all kinds of lane find the same parts.
template <class V>
KEPLER_STAGE typename V::mask has_exact_cube(const V& angle) noexcept {
    constexpr int least = -max_exponent<typename V::number> / 4;
    return (two_to<least, V>() < magnitude(angle)) | (magnitude(angle) <= V(0));
}

/// The excess of an angle within excess_series_reach, to about an ulp. No product is fused, so that
/// the scalar call is quick on any processor.
template <int Curve, class V>
KEPLER_STAGE V excess_of(const V& angle) noexcept {
    using T = typename V::number;
    const split<V> square = split_product(angle, angle);
    const split<V> heads = split_product(square.head, angle);
    const split<V> cube = split_sum(heads.head, heads.tail + square.tail * angle);

    const V rough = cube.head / V(6);
    const split<V> taken = split_sum(rough * V(4), rough + rough);
    const split<V> sixth =
        split_sum(rough, ((cube.head - taken.head) + (cube.tail - taken.tail)) / V(6));

    const auto& table = stored<series_table<T>>();
    constexpr int top = (series_orders<Curve, T>::whole_excess - 1) / 2 * 2 + 1;
    V sum(table.inverse_factorial[top]);
    KEPLER_UNROLL
    for (int n = top - 2; n >= 5; n -= 2) {
        sum = bend<Curve>(V(table.inverse_factorial[n]), square.head * sum);
    }
    return sixth.head + bend<Curve>(sixth.tail, cube.head * (square.head * sum));
}

/// gap angle + e excess, for an angle within excess_series_reach.
template <int Curve, class V>
KEPLER_STAGE V mean_by_series(const V& angle, const V& e) noexcept {
    const V size = magnitude(angle);
    const V gap = Curve == circle ? V(1) - e : e - V(1);
    return flip(gap * size + e * excess_of<Curve>(size), angle);
}

/// E - e sin E, for any E.
template <class V>
KEPLER_STAGE V mean_on_circle(const V& E, const V& sine, const V& e) noexcept {
    constexpr int reach = excess_series_reach;
    return select(magnitude(E) <= V(reach), mean_by_series<circle>(E, e), E - e * sine);
}
