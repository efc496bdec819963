// The paper's methods on lanes. They run as they are written; only the fold is that of lanes.
// Needs from its includer: the start of rotations.hpp, in an instruction set's region.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/jobs/groups.inl>
#endif

template <class V>
KEPLER_STAGE V plus_product(const V& c, const V& a, const V& b) noexcept {
    return fma(a, b, c);
}

template <class V>
KEPLER_STAGE V less_product(const V& c, const V& a, const V& b) noexcept {
    return fnma(a, b, c);
}

template <class V>
KEPLER_STAGE typename V::mask is_less(const V& a, const V& b) noexcept {
    return a < b;
}

template <class V>
KEPLER_STAGE V choose(const typename V::mask& condition, const V& yes, const V& no) noexcept {
    return select(condition, yes, no);
}

#ifndef KEPLER_IN_EDITOR  // which has them from above
#include <kepler/detail/cordic/all_methods.inl>
#endif

/// For |M| under 2^digits.
template <class V>
KEPLER_STAGE void fold(const V& M, const V& e, half_orbit<circle, V>& orbit) noexcept {
    using T = typename V::number;
    const V size = magnitude(M);
    V rest = remainder_of_turns(size).sum();
    if (const auto large = two_to<ordinary_range<T>::many_turns, V>() <= size; large.any())
        [[unlikely]] {
        rest = select(large, careful_remainder_of_turns(size).head, rest);
    }
    // The count of turns can be one off, near a half.
    const auto& pi = stored<circle_constants<T>>().pi;
    const V room = V(pi.head) - magnitude(rest);
    orbit.M = M;
    orbit.size = size;
    orbit.e = e;
    orbit.mean = select(room < V(0), V(pi.head) + (room + V(2 * pi.tail)), magnitude(rest));
    orbit.sign = flip(flip(flip(V(1), M), rest), room);
}

/// For M and e in the ordinary range.
template <class V>
KEPLER_STAGE void fold(const V& M, const V& e, half_orbit<hyperbola, V>& orbit) noexcept {
    constexpr int shrink = half_orbit<hyperbola, V>::shrink;
    const V ratio = at_least(V(0.5), magnitude(M) / e);
    const V near_power = nearest(rough_log2(ratio));
    const V m = select(ratio < rough_exp2(near_power), near_power, near_power + V(1));
    orbit.e = e;
    orbit.mean = orbit.shrunk(magnitude(M));
    orbit.sign = flip(V(1), M);
    orbit.doublings = m;
    orbit.rising = rough_exp2(m - V(1 + shrink));
    orbit.falling = rough_exp2(V(-1 - shrink) - m);
}

template <class Method, int Curve, int N, class V>
KEPLER_STAGE typename V::mask valid_lanes(const block<rotation_job<Method, Curve, N>, V>& io,
                                          int g) noexcept {
    return in_domain_of<Curve>(io.input(0, g), io.input(1, g));
}

template <class Method, int Curve, int N, class V>
KEPLER_STAGE void run_block(const block<rotation_job<Method, Curve, N>, V>& io) noexcept {
    using range = ordinary_range<typename V::number>;
    constexpr int count = rotations_for<Method, N, typename V::number>();
    constexpr int reach = Curve == circle ? range::most_turns : range::huge_mean;
    half_orbit<Curve, V> orbits[most_groups<V>];
    typename V::mask ordinary[most_groups<V>];
    for (int g = 0; g < io.groups(); ++g) {
        const V M = io.input(0, g);
        const V e = io.input(1, g);
        ordinary[g] = is_ordinary<Curve>(e) & (magnitude(M) < two_to<reach, V>());
        fold(M, e, orbits[g]);
    }
    for (int g = 0; g < io.groups(); ++g) {
        const rotation<V> root = orbits[g].unfold(root_by<count>(Method{}, orbits[g]));
        io.output(g, ordinary[g], root.angle, root.cos, root.sin);
    }
}
