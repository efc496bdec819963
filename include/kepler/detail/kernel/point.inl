// Stage 4: rotate to the first angle, and find how far it misses, to well past the last bit.
//
// The angle is cut to a few bits, as are the heads in the table. So the large terms of the addition
// theorems are exact, with or without a fused multiply-add, and only small terms are rounded.

/// A point on the curve. Its heads stay as they are from here on; the tails take every change.
template <class V>
struct point {
    double_word<V> angle;
    double_word<V> sine;
    double_word<V> versine;
    V miss;  ///< mean - (excess + gap sine)
};

/// The miss, from heads of at most head_bits bits.
template <int Curve, class V>
KEPLER_STAGE V exact_miss(const equation<V>& given, const double_word<V>& excess,
                          const double_word<V>& sine) noexcept {
    const V gap_head = shorten<head_bits>(given.gap);
    const V gap_tail = Curve == circle      ? (V(1) - gap_head) - given.e
                       : Curve == hyperbola ? (given.e - gap_head) - V(1)
                                            : V(0);
    const V rest = fnma(gap_head, sine.head, given.mean);
    const V lost = fnma(gap_head, sine.head, given.mean - rest);
    const V small = fnma(gap_tail, sine.head, Curve == circle ? lost + given.mean_tail : lost);
    return ((rest - excess.head) + small) - fma(given.gap, sine.tail, excess.tail);
}

/// The point at `first`, cut short. With a = angle - node, the addition theorems read
///     excess  = excess_j + versine_j a + sine_j versine(a) + cosine_j excess(a)
///     versine = versine_j + sine_j sine(a) + cosine_j versine(a)
template <int Curve, class V>
KEPLER_STAGE point<V> rotate_from(const node<V>& from, const V& first,
                                  const equation<V>& given) noexcept {
    using T = typename V::number;
    constexpr int order = series_orders<Curve, T>::from_node;
    const V sixth_head(stored<series_table<T>>().sixth.head);
    const V sixth_tail(stored<series_table<T>>().sixth.tail);

    const V angle = shorten<angle_bits<T>>(first);
    const V a = angle - from.angle;
    const V square = a * a;
    const V cube = square * a;

    // The exact part: a^2 / 2 and a^3 sixth_head stand for the versine and the excess of a.
    const V linear = fma(from.versine.head, a, from.excess.head);
    const V curvature = fma(a, sixth_head, from.angle * V(0.5));
    const V excess_head = shorten<head_bits>(fma(square, curvature, linear));
    const V cut_off = fma(square, curvature, linear - excess_head);
    const V versine_head = fma(a, fma(a, V(0.5), from.angle), from.versine.head);

    // The rest of both series. That of the versine still lacks the curve's sign.
    const V versine_rest = (square * square) * factorial_series<Curve, 4, order>(square);
    const V excess_rest =
        cube * bend<Curve>(sixth_tail, square, factorial_series<Curve, 5, order>(square));
    const V versine_a = bend<Curve>(square * V(0.5), versine_rest);
    const V excess_a = fma(cube, sixth_head, excess_rest);

    const V excess_j = from.excess.head + from.excess.tail;
    const V versine_j = from.versine.head + from.versine.tail;
    const V sine_j = bend<Curve>(from.angle, excess_j);
    const V excess_tail =
        bend<Curve>((fma(from.versine.tail, a, from.excess.tail) + cut_off) + excess_rest,
                    fma(excess_j, versine_a, fma(versine_j, excess_a, from.angle * versine_rest)));
    const V versine_tail =
        bend<Curve>(bend<Curve>(from.versine.tail,
                                fma(versine_j, versine_a, fma(sine_j, excess_a, versine_rest))),
                    excess_j, a);

    const V sine_head = shorten<head_bits>(bend<Curve>(angle, excess_head));
    const double_word<V> sine{
        sine_head, bend<Curve>(bend<Curve>(angle - sine_head, excess_head), excess_tail)};
    return {{angle, V(0)},
            sine,
            {versine_head, versine_tail},
            exact_miss<Curve>(given, {excess_head, excess_tail}, sine)};
}

/// Stages 2 to 4 for a hyperbola past the table. As in the paper, the node is a multiple of ln 2,
/// where exp H is a power of two.
template <class V>
KEPLER_STAGE point<V> rotate_from_doubling(const equation<V>& given) noexcept {
    using T = typename V::number;
    const auto& constants = stored<hyperbola_constants<T>>();

    // sinh H = (mean + H) / e, and a rough H will do on the right.
    const V inverse_e = V(1) / given.e;
    const V rough_angle = fma(rough_log2(given.mean * inverse_e), V(constants.ln2), V(0.8));
    const V sine = (given.mean + rough_angle) * inverse_e;
    const V exponent = nearest(rough_log2(sine) + V(0.086));
    const V rising = rough_exp2(exponent);
    const V falling = rough_exp2(V(-2) - exponent);

    // a = ln(sine / rising), from the first term of its series, on a grid of 2^-9.
    const V a = nearest((sine - rising) / (sine + rising) * V(0x1p10)) * V(0x1p-9);
    const arc<V> of_a = small_arc<hyperbola, series_orders<hyperbola, T>::from_doubling>(a);

    // sinh H and cosh H are rising exp(a) -+ falling exp(-a).
    const V doublings = exponent + V(1);
    const double_word<V> angle{fma(doublings, V(constants.ln2_parts.head), a),
                               doublings * V(constants.ln2_parts.tail)};
    const V head = fma(rising, a, rising);
    const V growth = rising * (of_a.versine + of_a.excess);
    const V decay = falling * ((V(1) - a) + (of_a.versine - of_a.excess));
    const V tail = growth - decay;
    return {angle,
            {head, tail},
            {head, growth + (decay - V(1))},
            exact_miss<hyperbola>(given, {head, tail - (angle.head + angle.tail)}, {head, tail})};
}

template <class V>
KEPLER_STAGE double_word<V> select(const typename V::mask& mask, const double_word<V>& yes,
                                   const double_word<V>& no) noexcept {
    return {select(mask, yes.head, no.head), select(mask, yes.tail, no.tail)};
}

/// Stages 2 to 4.
template <int Curve, class V>
KEPLER_STAGE point<V> first_point(const equation<V>& given) noexcept {
    if constexpr (Curve == parabola) {
        return rotate_from<parabola>(node<V>{V(0), {V(0), V(0)}, {V(0), V(0)}}, cubic_root(given),
                                     given);
    } else if constexpr (Curve == circle) {
        const node<V> from = nearest_node<circle>(given);
        return rotate_from<circle>(from, first_angle<circle>(given, from), given);
    } else {
        const auto past_table = passes_row<hyperbola, 15>(given);
        const double_word<V> zero{V(0), V(0)};
        point<V> at{zero, zero, zero, V(0)};
        if ((!past_table).any()) {
            const node<V> from = nearest_node<hyperbola>(given);
            at = rotate_from<hyperbola>(from, first_angle<hyperbola>(given, from), given);
        }
        if (past_table.any()) {
            const point<V> beyond = rotate_from_doubling(given);
            at = {select(past_table, beyond.angle, at.angle),
                  select(past_table, beyond.sine, at.sine),
                  select(past_table, beyond.versine, at.versine),
                  select(past_table, beyond.miss, at.miss)};
        }
        return at;
    }
}
