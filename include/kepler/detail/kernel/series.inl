// Small pieces that every stage uses: the curve's sign, short heads, and short series.

/// base + Curve a b
template <int Curve, class V>
KEPLER_STAGE V bend(const V& base, const V& a, const V& b) noexcept {
    if constexpr (Curve == parabola) {
        return base;
    } else {
        return Curve == circle ? fnma(a, b, base) : fma(a, b, base);
    }
}

/// base + Curve a
template <int Curve, class V>
KEPLER_STAGE V bend(const V& base, const V& a) noexcept {
    if constexpr (Curve == parabola) {
        return base;
    } else {
        return Curve == circle ? base - a : base + a;
    }
}

template <int N, class V>
KEPLER_STAGE V two_to() noexcept {
    return V(two_to_the<typename V::number, N>());
}

/// The leading bits of x, to nearest.
template <int Bits, class V>
KEPLER_STAGE V shorten(const V& x) noexcept {
    const V factor = two_to<digits<typename V::number> - Bits, V>();
    return fnma(x, factor, fma(x, factor, x));
}

/// 1 / First! + Curve a^2 / (First + 2)! + a^4 / (First + 4)! ..., as far as Last!.
template <int Curve, int First, int Last, class V>
KEPLER_STAGE V factorial_series(const V& square) noexcept {
    const auto& table = stored<series_table<typename V::number>>();
    constexpr int top = Last < First ? First : Last - (Last - First) % 2;
    V sum(table.inverse_factorial[top]);
    KEPLER_UNROLL
    for (int n = top - 2; n >= First; n -= 2) {
        sum = bend<Curve>(V(table.inverse_factorial[n]), square, sum);
    }
    return sum;
}

/// The versine and the excess of a small angle, through its power `Order`.
template <int Curve, int Order, class V>
KEPLER_STAGE arc<V> small_arc(const V& a) noexcept {
    const V square = a * a;
    return {square * factorial_series<Curve, 2, Order>(square),
            square * a * factorial_series<Curve, 3, Order>(square)};
}
