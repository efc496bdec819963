// One-sided rotations for a third of the digits, then one step of Halley's method.
// Needs from its includer: one_sided.inl.
#ifndef KEPLER_EACH_ROTATION  // opened by itself, in an editor
#include <kepler/detail/cordic/one_sided.inl>
#endif

template <int N, int Curve, class T>
KEPLER_INLINE constexpr rotation<T> root_by(halley_hybrid_method /*method*/,
                                            const half_orbit<Curve, T>& orbit) noexcept {
    const rotation<T> E = root_by<N>(one_sided_method{}, orbit);
    const T miss = at_least<T>(T(0), orbit.mean - orbit.mean_at(E));
    const T slope = guarded_slope(orbit, E);
    const T half_curvature = orbit.e * E.sin * T(0.5);
    // On the hyperbola the slope is divided out of the paper's fraction, as its square can
    // overflow.
    const T a = guarded_step<Curve, N, T>(
        Curve == circle ? T(miss * slope / (slope * slope + half_curvature * miss))
                        : T(miss / (slope + half_curvature * (miss / slope))));
    return rotate<Curve, T>(E, {a, T(1) + T(Curve * 0.5) * a * a, a});
}
