// The kernels for one number. Each gives up on input that is not ordinary, as a vector's lane does,
// and otherwise does just what that lane does. So all have the same bits.
//
// Needs from its includer: the stages, `kernel_lane<T>`, `attempt`, and KEPLER_ENTRY.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/stages.inl>
#include <kepler/detail/scalar/attempt.hpp>
#define KEPLER_ENTRY
#endif

template <class T, class V>
KEPLER_STAGE attempt<solution<T>> success(const solution<V>& root) noexcept {
    return {{T(root.angle.value()), T(root.cosine.value()), T(root.sine.value()),
             T(root.versine.value())},
            true};
}

/// The parabola takes half of Barker's M. M may have a tail only within half a turn.
template <int Curve, class T>
KEPLER_ENTRY attempt<solution<T>> kernel_root(T M, T M_tail, T e, T e_tail) noexcept {
    using range = ordinary_range<T>;
    // A constant expression may not compute with other numbers, and loose flags misjudge NaN.
    if (!is_below(M, two_to_the<T, range::huge_mean>()) ||
        !is_below(e, two_to_the<T, range::huge_eccentricity>())) {
        return {};
    }
    // Without a fused multiply-add, a float is too short for the stages' exact products.
    using V = kernel_lane<std::conditional_t<kernel_lane<T>::fused, T, working<T>>>;
    problem<V> p{};
    reduce<Curve>(V(M), {V(e), V(e_tail)}, p);
    if (!p.ordinary.any()) {
        take_in_unusual<Curve>(p);
    }
    if (!p.ordinary.any()) {
        return {};
    }
    p.mean.tail = p.mean.tail + flip(V(M_tail), p.side);
    approach<Curve>(p);
    return success<T>(finish<Curve>(p));
}

/// Whether the lanes are quick enough for kernel_angle() to pay.
template <int Curve, class T>
inline constexpr bool has_short_cut =
    Curve != parabola && decltype(coarse(std::declval<kernel_lane<T>>()))::counts;

/// Whether the input is ordinary, and served by the table. Most ellipses pass the first test, which
/// takes none of the processor's room for floating-point work.
template <int Curve, class T, class V>
KEPLER_STAGE bool is_usual(T M, T e, problem<V>& p) noexcept {
    using range = ordinary_range<T>;
    static_assert(two_to_the<T, range::many_turns + range::near_whole_turn>() <
                  corner_mean<circle>);
    if (Curve == circle && T(corner_mean<circle>) <= p.mean.head.value() &&
        is_below(M, two_to_the<T, range::many_turns>()) &&
        bit_cast<bits_of<T>>(e) <= bit_cast<bits_of<T>>(T(1))) [[likely]] {
        return true;
    }
    return (p.ordinary & !off_table<Curve>(p)).any();
}

/// A processor overlaps one call with the next as far as they fit in its window. So the usual input
/// is worth a copy of the stages with nothing else in it, and the caller need not keep M and e for
/// `otherwise`. The angle is ready last, so it is returned in a register, and not set in `found`.
template <int Curve, class T>
KEPLER_ENTRY T kernel_angle(T M, T e, attempt<solution<T>>& found,
                            T (*otherwise)(T, T, attempt<solution<T>>&) noexcept) noexcept {
    using V = kernel_lane<T>;
    problem<V> p{};
    reduce<Curve>(V(M), {V(e), V(0)}, p);
    if (!is_usual<Curve>(M, e, p)) [[unlikely]] {
        return otherwise(M, e, found);
    }
    approach_from_node<Curve>(p);
    step_to_root<Curve>(p);
    const solution<V> root = finish<Curve>(p);
    found.succeeded = true;
    found.result.cosine = root.cosine.value();
    found.result.sine = root.sine.value();
    found.result.versine = root.versine.value();
    return root.angle.value();
}

template <int Curve, class T>
KEPLER_ENTRY T unusual_angle(T M, T e, attempt<solution<T>>& found) noexcept {
    found = kernel_root<Curve>(M, T(0), e, T(0));
    return found.result.angle;
}

template <int Curve, class T>
KEPLER_STAGE attempt<solution<T>> root_on_curve(T M, T e, T e_tail) noexcept {
    if constexpr (has_short_cut<Curve, T>) {
        if (e_tail == T(0)) {
            attempt<solution<T>> found;
            found.result.angle = kernel_angle<Curve>(M, e, found, unusual_angle<Curve, T>);
            return found;
        }
    }
    return kernel_root<Curve>(M, T(0), e, e_tail);
}

template <class T>
KEPLER_STAGE attempt<solution<T>> root_on_conic(const T& mean, const T& e,
                                                const T& e_tail) noexcept {
    return e < T(1)   ? root_on_curve<circle>(mean, e, e_tail)
           : T(1) < e ? root_on_curve<hyperbola>(mean, e, e_tail)
                      : root_on_curve<parabola>(mean, e, T(0));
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
