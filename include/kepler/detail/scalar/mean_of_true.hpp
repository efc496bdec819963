// The mean anomaly of a true anomaly, by way of tan(f / 2) and the anomaly of the conic.
#pragma once

#include <kepler/detail/scalar/mean_of_anomaly.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// tan(f / 2) = rise / run, with run >= 0.
template <class T>
struct half_tangent {
    T rise;
    T run;
};

/// For f > 0. Up to pi, both parts keep their relative accuracy.
template <class T>
KEPLER_FUNCTION constexpr half_tangent<T> half_tangent_of(const T& f) noexcept {
    const auto& pi = stored<circle_constants<T>>().pi;
    if (T(2) < f && f <= T(4)) {
        const auto rest = circular_functions(rounded<T>(rounded<T>(pi.head - f) + pi.tail));
        return {detail::sign(rest.sine) * rounded<T>(T(1) + rest.cosine), detail::abs(rest.sine)};
    }
    const auto of_f = circular_functions(f);
    if (of_f.cosine < T(0)) {
        return {detail::sign(of_f.sine) * of_f.versine, detail::abs(of_f.sine)};
    }
    return {of_f.sine, rounded<T>(T(1) + of_f.cosine)};
}

template <class T>
KEPLER_FUNCTION constexpr T whole_angle(const T& rise, const T& run) noexcept {
    return product(T(2), scalar::arctangent(lane<T>(rise), lane<T>(run)).value());
}

/// The half tangent of E or H, over that of f.
template <int Curve, class T>
KEPLER_FUNCTION constexpr lane<T> tangent_ratio(const T& e) noexcept {
    return square_root(lane<T>(gap_of<Curve>(e)) / (lane<T>(1) + lane<T>(e)));
}

template <class T>
KEPLER_FUNCTION constexpr T mean_of_true_on_ellipse(const T& f, const T& e) noexcept {
    const auto [rise, run] = half_tangent_of(f);
    const T mean =
        mean_of<circle>(whole_angle(product(tangent_ratio<circle>(e).value(), rise), run), e);
    // M - f is the same on every revolution.
    return f < T(3) || (f < T(4) && T(0) < rise) ? mean
                                                 : T(f + rounded<T>(mean - whole_angle(rise, run)));
}

/// sinh H = sqrt(e^2 - 1) sin f / (1 + e cos f), or a negative number past the asymptote.
template <class T>
KEPLER_FUNCTION constexpr T sinh_of_true(const T& f, const T& tangent, const T& e) noexcept {
    using V = lane<T>;
    const V one(1);
    const V ratio = tangent_ratio<hyperbola>(e);
    const V half_tanh = ratio * V(tangent);
    const V margin = one - half_tanh;
    if (two_to_the<T, 8 - digits<T>>() < detail::abs(margin.value())) {
        return ((half_tanh + half_tanh) / (margin * (one + half_tanh))).value();
    }
    // So near the asymptote, only twice the digits can tell on which side f lies.
    using word = double_word<T>;
    const word inverse_e = word{T(1)} / word{detail::lesser(e, two_to_the<T, 3 * digits<T>>())};
    const T clearance = (inverse_e + precise::cosine<circle>(word{f})).head;
    const V sine = V(2) * V(tangent) / fma(V(tangent), V(tangent), one);
    return T(0) < clearance ? (ratio * (one + V(inverse_e.head)) * sine / V(clearance)).value()
                            : T(-1);
}

/// With a huge eccentricity, the solver is an inverse sinh.
template <class T>
KEPLER_FUNCTION constexpr T inverse_sinh(const T& sinh) noexcept {
    const T huge = two_to_the<T, ordinary_range<T>::huge_eccentricity - 1>();
    return scalar_root<hyperbola, T>(sinh * huge, huge).angle;
}

template <class T>
KEPLER_FUNCTION constexpr T mean_of_true_on_open_orbit(const T& f, const T& e) noexcept {
    const auto [rise, run] = half_tangent_of(detail::lesser(f, T(4)));
    if (rise < T(0)) {
        return not_a_number<T>();
    }
    const lane<T> tangent(quotient(rise, run));
    if (e == T(1)) {
        return (tangent + tangent * tangent * tangent / lane<T>(3)).value();
    }
    const T sinh = sinh_of_true(f, tangent.value(), e);
    if (sinh < T(0)) {
        return not_a_number<T>();
    }
    const T H = inverse_sinh(sinh);
    const T excess = H <= T(excess_series_reach) ? scalar::excess_of<hyperbola>(lane<T>(H)).value()
                                                 : rounded<T>(sinh - H);
    return rounded<T>(product(gap_of<hyperbola>(e), sinh) + excess);
}

template <class T>
KEPLER_OUT_OF_LINE constexpr T mean_of_true(T f, T e) noexcept {
    if (!in_conic_domain(f, e)) {
        return not_a_number<T>();
    }
    if (f == T(0) || e == T(0)) {
        return f;
    }
    // A tiny f is proportional to M, and is lifted clear of underflow.
    const int lift = greater(0, -digits<T> - exponent(f));
    const T size = scale(detail::abs(f), lift);
    const T mean =
        e < T(1) ? mean_of_true_on_ellipse(size, e) : mean_of_true_on_open_orbit(size, e);
    return is_finite(mean) ? T(detail::sign(f) * scale(mean, -lift)) : f < T(0) ? T(-mean) : mean;
}

}  // namespace kepler::detail
