// The conversions between anomalies, and the eccentric longitude, for any kind of number.
#pragma once

#include <kepler/detail/autodiff/anomaly.hpp>
#include <kepler/detail/autodiff/flat.hpp>
#include <kepler/detail/scalar/conversions.hpp>
#include <kepler/detail/scalar/longitude.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// tanh(H / 2). Far out it hardly moves, so its change is found by itself.
template <differentiable T, class P>
T lifted_half_tanh(const T& H, const P& value) {
    using R = value_of<T>;
    constexpr int most = max_exponent<P> / 2;
    const P held = lesser(detail::abs(value), P(most));
    const scaled<P> sinh(P(scalar_conversion<to_mean_from_hyperbolic>(held, P(1)) + held));
    const scaled<P> one(1);
    const scaled<P> run = one + detail::sqrt(one + sinh * sinh);
    const auto tanh = static_cast<R>(P((sinh / run).unscaled() * detail::sign(value)));
    const auto slope = static_cast<R>((scaled<P>(2) / run).unscaled());
    const auto [cosine, sine] = lifted_turn<hyperbola, T>(change_in(H) * R(0.5), R(1), R(0));
    return sine * slope / (cosine + sine * tanh) + tanh;
}

/// The change in the other anomaly. On a radial orbit, f is a constant.
template <int Curve, bool ToTrue, differentiable T, class P>
T lifted_conversion(const T& angle, const T& e, const P& value) {
    using R = value_of<T>;
    if (plain_value(e) == R(1)) {
        return T(R(0));
    }
    const T ratio = lifted_sqrt<T>(T(R(2 * Curve)) / (e - R(1)) + R(Curve));
    if constexpr (Curve == hyperbola && ToTrue) {
        return change_of_direction<circle, T>(ratio * lifted_half_tanh(angle, value), T(R(1))) *
               R(2);
    } else {
        const solution<T> half = lifted_root<circle, T>(angle * R(0.5), T(R(0)));
        return (ToTrue ? change_of_direction<circle, T>(ratio * half.sine, half.cosine)
                       : change_of_direction<Curve, T>(half.sine, ratio * half.cosine)) *
               R(2);
    }
}

// T is the type in which the arguments meet.

template <int Curve, bool ToTrue, class T, class A, class B>
KEPLER_INLINE constexpr T conversion_for(const A& angle, const B& e) {
    using P = plain_type<A, B>;
    const working<P> value = plain_argument<P>(angle);
    constexpr anomaly other = Curve == circle ? anomaly::eccentric : anomaly::hyperbolic;
    using way = std::conditional_t<ToTrue, conversion<anomaly::true_one, other>,
                                   conversion<other, anomaly::true_one>>;
    const working<P> found = scalar_conversion<way>(value, plain_argument<P>(e));
    if constexpr (differentiable<T>) {
        const auto lift = [&](const auto& given) {
            return std::array{lifted_conversion<Curve, ToTrue>(given[0], given[1], value)};
        };
        return with_derivatives<T>(std::array{found}, lift, angle, e)[0];
    } else {
        return static_cast<T>(found);
    }
}

template <differentiable T, class P>
std::array<T, 3> lifted_longitude(const T& lambda, const T& h, const T& k,
                                  const circular_angle<P>& plain) {
    using R = value_of<T>;
    const auto cos = static_cast<R>(plain.cos);
    const auto sin = static_cast<R>(plain.sin);
    const R inverse_slope = R(1) / (R(1) - plain_value(h) * sin - plain_value(k) * cos);
    T change(R(0));
    for (int pass = 0; pass < derivative_traits<T>::order; ++pass) {
        const auto [cosine, sine] = lifted_turn<circle>(change, cos, sin);
        change = change + change_in<T>(lambda - change - h * cosine + k * sine) * inverse_slope;
    }
    const auto [cosine, sine] = lifted_turn<circle>(change, cos, sin);
    return {change, cosine, sine};
}

template <class T, class A, class B, class C>
KEPLER_INLINE constexpr circular_angle<T> longitude_for(const A& lambda, const B& h, const C& k) {
    using P = plain_type<A, B, C>;
    const auto wide =
        scalar_longitude<P>(plain_argument<P>(lambda), plain_argument<P>(h), plain_argument<P>(k));
    const auto F = result<circular_angle, P>(wide.angle, wide.cos, wide.sin);
    if constexpr (differentiable<T>) {
        const auto lift = [&](const auto& given) {
            return lifted_longitude(given[0], given[1], given[2], F);
        };
        const auto found =
            with_derivatives<T>(std::array{F.angle, F.cos, F.sin}, lift, lambda, h, k);
        return {found[0], found[1], found[2]};
    } else {
        return F;
    }
}

}  // namespace kepler::detail
