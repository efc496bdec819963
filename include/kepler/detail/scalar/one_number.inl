// The kernels for one number. Each gives up on input that is not ordinary, as a vector's lane does,
// and otherwise does just what that lane does. So all have the same bits.
//
// Needs from its includer: the stages, `kernel_lane<T>`, `attempt`, and KEPLER_ENTRY.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/stages.inl>
#include <kepler/detail/scalar/attempt.hpp>
#define KEPLER_ENTRY
#endif

// A processor overlaps one call with the next as far as they fit in its window. So the angle, which
// is ready last, is returned in a register, and the caller need not keep M and e for a fallback.

template <class T, class V>
KEPLER_STAGE T hand_over(const solution<V>& root, attempt<solution<T>>& found) noexcept {
    found.succeeded = true;
    found.result.cosine = T(root.cosine.value());
    found.result.sine = T(root.sine.value());
    found.result.versine = T(root.versine.value());
    return T(root.angle.value());
}

/// The parabola takes half of Barker's M. M may have a tail only within half a turn.
template <int Curve, class T>
KEPLER_STAGE T angle_by_stages(T M, T M_tail, T e, T e_tail, attempt<solution<T>>& found,
                               fallback<T> otherwise) noexcept {
    using range = ordinary_range<T>;
    // Without a fused multiply-add, a float is too short for the stages' exact products.
    using V = kernel_lane<std::conditional_t<kernel_lane<T>::fused, T, working<T>>>;
    // A constant expression may not compute with other numbers, and loose flags misjudge NaN.
    if (is_below(M, two_to_the<T, range::huge_mean>()) &&
        is_below(e, two_to_the<T, range::huge_eccentricity>())) [[likely]] {
        problem<V> p{};
        reduce<Curve>(V(M), V(e), p);
        set_e_tail<Curve>(V(e_tail), p);
        if (!p.ordinary.any()) {
            take_in_unusual<Curve>(p);
        }
        if (p.ordinary.any()) [[likely]] {
            p.mean.tail = p.mean.tail + flip(V(M_tail), p.side);
            approach<Curve>(p);
            return hand_over(finish<Curve>(p), found);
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

/// Whether the lanes are quick enough for the short cut below to pay.
template <int Curve, class T>
inline constexpr bool has_short_cut =
    Curve != parabola && decltype(coarse(std::declval<kernel_lane<T>>()))::counts;

/// Whether the input is ordinary, and served by the table. Most ellipses pass the first test, which
/// takes none of the processor's room for floating-point work.
template <int Curve, class T, class V>
KEPLER_STAGE bool is_usual(T M, T e, const problem<V>& p) noexcept {
    using range = ordinary_range<T>;
    static_assert(two_to_the<T, range::many_turns + range::near_whole_turn>() <
                  corner_mean<circle>);
    if (Curve == circle && T(corner_mean<circle>) <= p.mean.head.value() &&
        is_below(M, two_to_the<T, range::many_turns>()) &&
        bit_cast<bits_of<T>>(e) <= bit_cast<bits_of<T>>(T(1))) [[likely]] {
        return true;
    }
    return (well_set_up<Curve>(p) & !off_table<Curve>(p)).any();
}

/// The same without tails. The usual input is worth a copy of the stages with nothing else in it.
template <int Curve, class T>
KEPLER_ENTRY T kernel_angle(T M, T e, attempt<solution<T>>& found, fallback<T> otherwise) noexcept {
    using V = kernel_lane<T>;
    problem<V> p{};
    set_up<Curve>(V(M), V(e), p);
    if (!is_usual<Curve>(M, e, p)) [[unlikely]] {
        return kernel_angle<Curve>(M, T(0), e, T(0), found, otherwise);
    }
    approach_from_node<Curve>(p);
    step_to_root<Curve>(p);
    return hand_over(finish<Curve>(p), found);
}

template <int Curve, class T>
KEPLER_STAGE attempt<solution<T>> kernel_root(T M, T e, T e_tail) noexcept {
    attempt<solution<T>> found;
    if constexpr (has_short_cut<Curve, T>) {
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

/// The arguments are valid.
template <class T>
KEPLER_ENTRY attempt<circular_angle<T>> kernel_true_anomaly(T M, T e, T e_tail,
                                                            bool wants_angle) noexcept {
    using V = kernel_lane<T>;
    const V mean = mean_on_conic(V(M), V(e));
    const auto root = root_on_conic(mean.value(), e, e_tail);
    if (!root.succeeded || !keeps_its_digits(mean, V(M)).any()) [[unlikely]] {
        return {};
    }
    const shape<V> orbit = shape_of(V(e), gap_on_conic((V(e) - V(1)) + V(e_tail)));
    const auto f = true_anomaly_of(in_lanes<V>(root.result), orbit, wants_angle);
    return {{f.angle.value(), f.cos.value(), f.sin.value()}, true};
}

/// The arguments are valid.
template <class T>
KEPLER_ENTRY attempt<state<T>> kernel_state(T q, T e, T mu, T t) noexcept {
    using V = kernel_lane<T>;
    orbit_units<V> units{};
    units.set(V(q), V(e), V(mu));
    const V mean = units.mean_motion * V(t);
    if (!(units.ordinary() & keeps_its_digits(mean, V(t))).any()) [[unlikely]] {
        return {};
    }
    const auto root = root_on_conic(mean.value(), e, T(0));
    if (!root.succeeded) [[unlikely]] {
        return {};
    }
    const auto at = state_of(in_lanes<V>(root.result), shape_of(V(e), units.gap), units);
    return {{at.x.value(), at.y.value(), at.vx.value(), at.vy.value()}, true};
}
