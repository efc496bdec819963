// What is observed of one orbit, of any size. Rare input is brought to the kernels by whole periods
// and turns, and by powers of two.
#pragma once

#include <kepler/detail/fit/observable.hpp>
#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

#define KEPLER_EACH_LANE "kepler/detail/fit/stages.inl"
#include <kepler/detail/scalar/each_lane.inl>
#define KEPLER_EACH_LANE "kepler/detail/scalar/one_observation.inl"
#include <kepler/detail/scalar/each_lane.inl>  // NOLINT(readability-duplicate-include)

template <observable What, class T>
KEPLER_INLINE constexpr bool try_observation(bool by_conjunction, const T* in,
                                             observation<What, T>& to) noexcept {
    KEPLER_ON_BEST_LANE(T,
                        kernel_observation<any_angle<circle, T>, What, T>(by_conjunction, in, to));
}

/// The kernel has the last word on e cos w and e sin w.
template <class T>
KEPLER_INLINE constexpr bool may_be_ellipse(bool by_conjunction, const T& first,
                                            const T& second) noexcept {
    return is_below(first, T(1)) && (by_conjunction ? is_below(second, T(1)) : T(0) <= first);
}

/// What is left of a time after whole periods, exactly, in units of 2^period.shift. It is NaN past
/// the range of a long double.
template <class T>
KEPLER_FUNCTION constexpr T rest_of_periods(const T& time, const scaled<T>& period) noexcept {
    using V = lane<T>;
    const scaled<T> whole(time);
    int left = whole.is_zero() ? 0 : whole.shift - period.shift;
    if (left > 1 << 16) {
        return not_a_number<T>();
    }
    V rest(scale(whole.mantissa, lesser(left, 0)));
    for (const V each(period.mantissa); left > 0; left -= scalar::most_periods - 4) {
        rest = V(scale(rest.value(), lesser(left, scalar::most_periods - 4)));
        rest = scalar::left_of(rest, nearest(rest / each), each);
    }
    return rest.value();
}

template <observable What, class T>
KEPLER_OUT_OF_LINE constexpr bool rare_observation(bool by_conjunction, const T* given,
                                                   observation<What, T>& to) noexcept {
    using N = scaled<T>;
    constexpr int last = inputs_of<What> - 1;
    const N period(given[0]);
    T in[inputs_of<What>]{};
    for (int i = 0; i <= last; ++i) {
        const bool is_angle = i == 3 || (i > 4 && i < last);
        const bool few = is_below(given[i], two_to_the<T, ordinary_range<T>::many_turns>());
        in[i] = is_angle && !few ? long_reduction(given[i]).head : given[i];
    }
    in[0] = period.mantissa;
    in[1] = takes_time<What> ? rest_of_periods(given[1], period) : T(0);
    if constexpr (takes_time<What>) {
        in[4] = T(1);
        in[last] = rest_of_periods(given[last], period);
    }
    if (!try_observation(by_conjunction, in, to)) {
        return false;
    }
    if constexpr (takes_time<What>) {
        const N size(given[4]);
        const T by_epoch = to.found[What == observable::gradient ? 2 : 0];
        for (int i = 0; i < lesser(outputs_of<What>, 5); ++i) {
            N found(to.found[i]);
            if (What == observable::gradient && (i == 1 || i == 2)) {
                found = scaled_by(by_epoch, -period.shift) *
                        (i == 1 ? (N(given[last]) - N(given[1])) / period : N(1));
            }
            to.found[i] = (size * found).unscaled();
        }
    } else {
        to.found[0] = What == observable::other_kind ? given[0] : to.found[0];
        T& time = to.found[What == observable::other_kind ? 1 : 0];
        time = (N(given[1]) + scaled_by(time, period.shift)).unscaled();
    }
    return true;
}

/// For any arguments, or NaN. T is a working type.
template <observable What, real T>
KEPLER_FUNCTION constexpr observation<What, T> scalar_observation(
    bool by_conjunction, const T (&in)[inputs_of<What>]) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>,
                        bit_cast<observation<What, T>>(
                            library::observe<int(What), inputs_of<What>, outputs_of<What> + 1>(
                                by_conjunction, in)));
    bool valid = true;
    KEPLER_UNROLL
    for (const T& x : in) {
        valid = valid && is_finite(x);
    }
    observation<What, T> seen{};
    if (!valid || !(T(0) < in[0]) || !may_be_ellipse(by_conjunction, in[2], in[3]) ||
        !(try_observation(by_conjunction, in, seen) || rare_observation(by_conjunction, in, seen)))
        [[unlikely]] {
        for (T& x : seen.found) {
            x = not_a_number<T>();
        }
    }
    return seen;
}

}  // namespace kepler::detail
