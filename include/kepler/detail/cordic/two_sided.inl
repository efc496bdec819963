// The paper's basic method: take every rotation, towards the root.
// Needs from its includer: half_orbit.inl.
#ifndef KEPLER_EACH_ROTATION  // opened by itself, in an editor
#include <kepler/detail/cordic/half_orbit.inl>
#endif

template <int N, int Curve, class T>
KEPLER_INLINE constexpr rotation<T> root_by(two_sided_method /*method*/,
                                            const half_orbit<Curve, T>& orbit) noexcept {
    rotation<T> E = orbit.start();
    KEPLER_EACH_ROTATION
    for (int n = 0; n < N; ++n) {
        const rotation<T> step = table_step<Curve, N, T>(n);
        const T direction = choose(is_less(orbit.mean, orbit.mean_at(E)), T(-1), T(1));
        E.become(rotate<Curve, T>(E, {direction * step.angle, step.cos, direction * step.sin}));
    }
    return {E.angle, E.cos, E.sin};
}
