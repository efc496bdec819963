// The first two phases of correct rounding, for one number. Each gives what nearest_in() does.

#include <kepler/detail/kernel/enclosures.inl>

/// The solver's stages but the last. Returns whether the enclosures serve the input.
template <int Curve, class V>
KEPLER_STAGE bool approach_root(double M, double e, problem<V>& p) noexcept {
    using range = kernel_range<double>;
    // A constant expression may not compute with other numbers, and loose flags misjudge NaN.
    if (!is_below(M, two_to_the<double, range::huge_mean>()) ||
        !is_below(e, two_to_the<double, range::huge_eccentricity>())) [[unlikely]] {
        return false;
    }
    reduce<Curve>(V(M), V(e), p);
    if (!p.handled.any()) {
        reduce_slowly<Curve>(p);
    }
    if (!is_enclosed(p).any()) [[unlikely]] {
        return false;
    }
    p.e_tail = V(0);
    approach<Curve>(p);
    return true;
}

template <int Curve>
KEPLER_ENTRY double nearest_by_stages(double M, double e, bool narrow) noexcept {
    problem<kernel_lane<double>> p{};
    if (!approach_root<Curve>(M, e, p)) [[unlikely]] {
        return -1;
    }
    const double first = nearest_in(first_enclosure<Curve>(p), narrow).value();
    return first < 0 ? nearest_in(refined_enclosure<Curve>(p), narrow).value() : first;
}

/// The same, after a try on the fast path of kernel_angle().
template <int Curve, class T = double>
KEPLER_ENTRY double kernel_nearest(T M, T e, bool narrow) noexcept {
    if constexpr (has_fast_path<Curve, T>) {
        using V = kernel_lane<T>;
        problem<V> p{};
        set_up<Curve>(V(M), V(e), p);
        if (is_on_fast_path<Curve>(M, e, p)) [[likely]] {
            approach_from_node<Curve>(p);
            step_to_root<Curve>(p);
            if (const T first = nearest_in(first_enclosure<Curve>(p), narrow).value(); 0 <= first)
                [[likely]] {
                return first;
            }
        }
    }
    return nearest_by_stages<Curve>(M, e, narrow);
}
