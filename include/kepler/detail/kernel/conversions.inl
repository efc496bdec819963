// One anomaly from another. A caller runs wind() and convert().
// Needs from its includer: half_angles.inl and conversion.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/half_angles.inl>
#endif

template <class V>
struct outcome {
    V value;
    typename V::mask ordinary;
};

/// Whether the input is valid, and needs no rescaling or long reduction.
template <class Way, class V>
KEPLER_STAGE typename V::mask is_convertible(const V& angle, const V& e) noexcept {
    using T = typename V::number;
    constexpr bool from_true = Way::from == anomaly::true_one;
    const V size = magnitude(angle);
    const V huge = two_to<max_exponent<T> / 4, V>();
    const auto fits = Way::is_closed ? (V(0) <= e) & (from_true ? e < V(1) : e <= V(1))
                      : Way::is_open ? (from_true ? V(1) < e : V(1) <= e) & (e < huge)
                                     : (V(0) <= e) & (e < huge);
    if constexpr (Way::halves) {
        return fits & has_few_turns(size) &
               ((two_to<-2 * digits<T>, V>() <= size) | (size <= V(0)));
    } else {
        return fits & (Way::is_closed ? has_few_turns(size) : size < V(max_exponent<T> / 3));
    }
}

template <class Way, class V>
KEPLER_STAGE void wind(const V& angle, wound<V>& given) noexcept {
    if constexpr (Way::halves && Way::from == anomaly::hyperbolic) {
        given.set_hyperbolic(magnitude(angle));
    } else if constexpr (Way::halves) {
        given.set_circular(magnitude(angle));
    }
}

/// Whether an open orbit takes this f: from -pi to pi, or as JPL prints it from 0 to 2 pi.
template <class V>
KEPLER_STAGE typename V::mask is_on_first_turn(const V& f, const wound<V>& given) noexcept {
    const V turn(stored<circle_constants<typename V::number>>().two_pi.head);
    return (given.turns <= V(0)) | ((V(0) < f) & (f <= turn));
}

/// The solver's mean, for |f|.
template <class V>
KEPLER_STAGE outcome<V> mean_of_true(const wound<V>& given, const V& f, const V& e) noexcept {
    const auto [linear, rest, found] = mean_at_true(given.half, e);
    const V mean = fma(gap_on_conic(e - V(1)), linear, rest);
    const auto closed = lies_on<circle>(e);
    return {select(closed, given.with({mean, V(0)}), flip(mean, given.side)),
            found & (closed | is_on_first_turn(f, given))};
}

/// For |angle|.
template <class Way, class V>
KEPLER_STAGE outcome<V> convert_size(const wound<V>& given, const V& angle, const V& e) noexcept {
    const auto all = V(0) <= V(0);
    if constexpr (!Way::halves && Way::is_closed) {
        return {mean_on_circle(magnitude(angle), e), all};
    } else if constexpr (!Way::halves) {
        return {mean_on_hyperbola(magnitude(angle), e), all};
    } else if constexpr (Way::to == anomaly::mean) {
        const auto [mean, found] = mean_of_true(given, angle, e);
        return {select(lies_on<parabola>(e), mean + mean, mean), found};
    } else if constexpr (Way::to == anomaly::hyperbolic) {
        const half_tangent<V> half = stretched<false>(given.half, e);
        const auto found = is_clear(half) & is_on_first_turn(angle, given);
        return {found.any() ? flip(whole_hyperbolic_angle(half), given.side) : V(0), found};
    } else {
        return {given.with(whole_angle(stretched<Way::to == anomaly::true_one>(given.half, e))),
                all};
    }
}

/// For the lanes that are convertible. All are odd in the angle, and on a circle all are the same.
template <class Way, class V>
KEPLER_STAGE outcome<V> convert(const wound<V>& given, const V& angle, const V& e) noexcept {
    const auto [value, found] = convert_size<Way>(given, angle, e);
    if constexpr (Way::halves && !Way::is_open) {
        return {select(e <= V(0), angle, flip(value, angle)), found};
    } else {
        return {flip(value, angle), found};
    }
}
