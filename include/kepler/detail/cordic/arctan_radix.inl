// Appendix B: after a quarter turn, rotate by angles whose tangents are powers of two. Such a
// rotation needs no multiplication but stretches the vector, which the running scale K_n undoes.
//
// Needs from its includer: half_orbit.inl.
#ifndef KEPLER_EACH_ROTATION  // opened by itself, in an editor
#include <kepler/detail/cordic/half_orbit.inl>
#endif

template <int N, class T>
KEPLER_INLINE constexpr rotation<T> root_by(arctan_radix_method /*method*/,
                                            const half_orbit<circle, T>& orbit) noexcept {
    const auto& steps = stored<arctan_radix_table<number_of<T>, N>>().steps;
    // On the outbound half the quarter turn is always forwards.
    rotation<T> E{T(steps[0].angle), T(0), T(1)};
    KEPLER_EACH_ROTATION
    for (int n = 1; n < N; ++n) {
        const T mean = E.angle - orbit.e * T(steps[n - 1].scale) * E.sin;
        const T direction = choose(is_less(orbit.mean, mean), T(-1), T(1));
        E.become(rotate<circle, T>(
            E, {direction * T(steps[n].angle), T(1), direction * T(steps[n].tangent)}));
    }
    const T scale(steps[N - 1].scale);
    return {E.angle, scale * E.cos, scale * E.sin};
}
