// The other kernels on anomalies, for one number. As in one_number.inl, each does just what a
// vector's lane does.
//
// Needs from its includer: one_number.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/scalar/one_number.inl>
#endif

/// The arguments are valid.
template <class Way, class T>
KEPLER_ENTRY attempt<T> kernel_conversion(T angle, T e) noexcept {
    using V = kernel_lane<T>;
    if (!is_convertible<Way>(V(angle), V(e)).any()) [[unlikely]] {
        return {};
    }
    wound<V> given{};
    wind<Way>(V(angle), given);
    const auto [value, ordinary] = convert<Way>(given, V(angle), V(e));
    return {value.value(), ordinary.any()};
}

/// The arguments are valid, and lambda has few turns.
template <auto Otherwise, class T>
KEPLER_ENTRY circular_angle<T> kernel_longitude(T lambda, T h, T k) noexcept {
    using V = kernel_lane<T>;
    longitude_problem<V> p{};
    p.look_along(V(lambda), V(h), V(k));
    p.pose(V(h), V(k));
    const T sin_E = root_or<Otherwise>(p.M.value(), p.e.value()).sine;
    const circular_angle<V> F = p.finish(V(lambda), V(sin_E));
    return {F.angle.value(), F.cos.value(), F.sin.value()};
}
