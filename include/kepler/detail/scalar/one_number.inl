// The kernels on anomalies, for one number. Each handles the input that a SIMD lane handles, by the
// same operations, so the results are bit-reproducible.

#include <kepler/detail/kernel/stages.inl>

// A processor overlaps one call with the next as far as they fit in its window. So the angle, which
// is ready last, is returned in a register, and the caller need not keep M and e for a fallback.

template <class T, class V>
KEPLER_STAGE T store_root(const solution<V>& root, attempt<solution<T>>& found) noexcept {
    found.succeeded = true;
    found.result.cosine = T(root.cosine.value());
    found.result.sine = T(root.sine.value());
    found.result.versine = T(root.versine.value());
    return T(root.angle.value());
}

/// The parabola takes half of Barker's M. M may have a tail only if |M| <= pi.
template <int Curve, class T>
KEPLER_STAGE T angle_by_stages(T M, T M_tail, T e, T e_tail, attempt<solution<T>>& found,
                               fallback<T> otherwise) noexcept {
    using range = kernel_range<T>;
    // Without a fused multiply-add, a float is too short for the stages' exact products.
    using V = kernel_lane<std::conditional_t<kernel_lane<T>::fused, T, working<T>>>;
    // A constant expression may not compute with other numbers, and loose flags misjudge NaN.
    if (is_below(M, two_to_the<T, range::huge_mean>()) &&
        is_below(e, two_to_the<T, range::huge_eccentricity>())) [[likely]] {
        problem<V> p{};
        reduce<Curve>(V(M), V(e), p);
        set_e_tail<Curve>(V(e_tail), p);
        if (!p.handled.any()) {
            reduce_slowly<Curve>(p);
        }
        if (p.handled.any()) [[likely]] {
            p.mean.tail = p.mean.tail + flipsign(V(M_tail), p.side);
            approach<Curve>(p);
            return store_root(finish<Curve>(p), found);
        }
    }
    found = {};
#if defined(__CUDA_ARCH__)  // where a call through a pointer would leave the stack's size unknown
    static_cast<void>(otherwise);
    return T(0);
#else
    return otherwise == nullptr ? T(0) : otherwise(M, e, found);
#endif
}

template <int Curve, class T>
KEPLER_ENTRY T kernel_angle(T M, T M_tail, T e, T e_tail, attempt<solution<T>>& found,
                            fallback<T> otherwise) noexcept {
    return angle_by_stages<Curve>(M, M_tail, e, e_tail, found, otherwise);
}

/// On the x87 a call between stages costs much.
template <int Curve, std::same_as<long double> T>
KEPLER_FLATTEN KEPLER_ENTRY T kernel_angle(T M, T M_tail, T e, T e_tail,
                                           attempt<solution<T>>& found,
                                           fallback<T> otherwise) noexcept {
    return angle_by_stages<Curve>(M, M_tail, e, e_tail, found, otherwise);
}

/// Whether the lanes are quick enough for the fast path below to pay.
template <int Curve, class T>
inline constexpr bool has_fast_path =
    Curve != parabola && decltype(coarse(std::declval<kernel_lane<T>>()))::counts;

/// Whether reduce() handles the input, and the table serves it. Most ellipses pass the first test,
/// which leaves the processor's floating-point units free.
template <int Curve, class T, class V>
KEPLER_STAGE bool is_on_fast_path(T M, T e, const problem<V>& p) noexcept {
    using range = kernel_range<T>;
    static_assert(two_to_the<T, range::many_revolutions + range::near_whole_revolution>() <
                  corner_mean<circle>);
    if (Curve == circle && T(corner_mean<circle>) <= p.mean.head.value() &&
        is_below(M, two_to_the<T, range::many_revolutions>()) &&
        bit_cast<bits_of<T>>(e) <= bit_cast<bits_of<T>>(T(1))) [[likely]] {
        return true;
    }
    return (is_reduced<Curve>(p) & !off_table<Curve>(p)).any();
}

/// kernel_angle() without tails. The fast path is worth a copy of the stages with nothing else.
template <int Curve, class T>
KEPLER_ENTRY T kernel_angle(T M, T e, attempt<solution<T>>& found, fallback<T> otherwise) noexcept {
    using V = kernel_lane<T>;
    problem<V> p{};
    set_up<Curve>(V(M), V(e), p);
    if (!is_on_fast_path<Curve>(M, e, p)) [[unlikely]] {
        return kernel_angle<Curve>(M, T(0), e, T(0), found, otherwise);
    }
    approach_from_node<Curve>(p);
    step_to_root<Curve>(p);
    return store_root(finish<Curve>(p), found);
}

template <int Curve, class T>
KEPLER_STAGE attempt<solution<T>> kernel_root(T M, T e, T e_tail) noexcept {
    attempt<solution<T>> found;
    if constexpr (has_fast_path<Curve, T>) {
        if (e_tail == T(0)) {
            found.result.angle = kernel_angle<Curve, T>(M, e, found, nullptr);
            return found;
        }
    }
    found.result.angle = kernel_angle<Curve, T>(M, T(0), e, e_tail, found, nullptr);
    return found;
}

/// For any M on an ellipse.
template <auto Otherwise, class T>
KEPLER_STAGE solution<T> root_or(T M, T e) noexcept {
    auto found = kernel_root<circle>(M, e, T(0));
    if (!found.succeeded) [[unlikely]] {
        Otherwise(M, e, found);
    }
    return found.result;
}

template <class T>
KEPLER_STAGE attempt<solution<T>> root_on_conic(const T& mean, const T& e,
                                                const T& e_tail) noexcept {
    return e < T(1)   ? kernel_root<circle>(mean, e, e_tail)
           : T(1) < e ? kernel_root<hyperbola>(mean, e, e_tail)
                      : kernel_root<parabola>(mean, e, T(0));
}

template <class V, class T>
KEPLER_STAGE solution<V> in_lanes(const solution<T>& root) noexcept {
    return {V(root.angle), V(root.cosine), V(root.sine), V(root.versine)};
}

// The kernels with a parameter N compute in that type. It is T, or for the scalar fallback a scaled
// number, which needs no test of the range. From here on, the arguments are valid.

template <class N, class T>
KEPLER_ENTRY attempt<circular_angle<N>> kernel_true_anomaly(T M, T e, T e_tail,
                                                            bool wants_angle) noexcept {
    using V = kernel_lane<N>;
    const V mean = mean_on_conic(V(M), V(e));
    const auto root = root_on_conic(mean.value(), N(e), N(e_tail));
    if (!root.succeeded || (!scaled_number<N> && !clear_of_underflow(mean, V(M)).any()))
        [[unlikely]] {
        return {};
    }
    const shape<V> orbit = shape_of(V(e), gap_on_conic((V(e) - V(1)) + V(e_tail)));
    const auto f = true_anomaly_of(in_lanes<V>(root.result), orbit, wants_angle);
    return {{f.angle.value(), f.cos.value(), f.sin.value()}, true};
}

template <class N, class T>
KEPLER_ENTRY attempt<state<N>> kernel_state(T q, T e, T mu, T t) noexcept {
    using V = kernel_lane<N>;
    orbit_units<V> units{};
    units.set(V(q), V(e), V(mu));
    const V mean = units.mean_motion * V(t);
    if (!scaled_number<N> && !(units.handled() & clear_of_underflow(mean, V(t))).any())
        [[unlikely]] {
        return {};
    }
    const auto root = root_on_conic(mean.value(), N(e), N(0));
    if (!root.succeeded) [[unlikely]] {
        return {};
    }
    const auto at = state_of(in_lanes<V>(root.result), shape_of(V(e), units.gap), units);
    return {{at.x.value(), at.y.value(), at.vx.value(), at.vy.value()}, true};
}

template <class Conversion, class T>
KEPLER_ENTRY attempt<T> kernel_conversion(T angle, T e) noexcept {
    using V = kernel_lane<T>;
    if (!is_convertible<Conversion>(V(angle), V(e)).any()) [[unlikely]] {
        return {};
    }
    reduced_angle<V> given{};
    reduce_angle<Conversion>(V(angle), given);
    const auto [value, handled] = convert<Conversion>(given, V(angle), V(e));
    return {value.value(), handled.any()};
}

/// For a reducible lambda.
template <auto Otherwise, class T>
KEPLER_ENTRY circular_angle<T> kernel_longitude(T lambda, T h, T k) noexcept {
    using V = kernel_lane<T>;
    longitude_problem<V> p{};
    p.look_along(V(lambda), V(h), V(k));
    p.set_mean(V(h), V(k));
    const T sin_E = root_or<Otherwise>(p.M.value(), p.e.value()).sine;
    const circular_angle<V> F = p.finish(V(lambda), V(sin_E));
    return {F.angle.value(), F.cos.value(), F.sin.value()};
}
