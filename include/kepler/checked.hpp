// The scalar calls, throwing std::domain_error where those of kepler:: give NaN. A message names
// the value, the range, and the call to use instead. Good input gives the same bits.
#pragma once

#include <kepler/detail/platform/compiler.hpp>

#if !KEPLER_HAS_EXCEPTIONS
#error "<kepler/checked.hpp> throws; without exceptions, use <kepler/kepler.hpp>, which gives NaN"
#else

#include <kepler/anomaly.hpp>
#include <kepler/conversions.hpp>
#include <kepler/correctly_rounded.hpp>
#include <kepler/detail/entry/checks.hpp>
#include <kepler/elements.hpp>
#include <kepler/events.hpp>
#include <kepler/lambert.hpp>
#include <kepler/mean_anomaly.hpp>
#include <kepler/observed.hpp>
#include <kepler/partials.hpp>
#include <kepler/propagate.hpp>
#include <kepler/state.hpp>

namespace kepler::checked::inline KEPLER_FLAGS {

template <number A, number B>
[[nodiscard]] constexpr auto eccentric_anomaly(const A& M, const B& e) {
    const detail::checks check{"eccentric_anomaly"};
    check.finite("M", M);
    check.elliptic(e, "hyperbolic_anomaly");
    return kepler::eccentric_anomaly(M, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto hyperbolic_anomaly(const A& M, const B& e) {
    const detail::checks check{"hyperbolic_anomaly"};
    check.finite("M", M);
    check.hyperbolic(e, "eccentric_anomaly");
    return kepler::hyperbolic_anomaly(M, e);
}

template <detail::float_double_or_integer A, detail::float_double_or_integer B>
[[nodiscard]] constexpr auto cr_eccentric_anomaly(const A& M, const B& e) {
    const detail::checks check{"cr_eccentric_anomaly"};
    check.finite("M", M);
    check.elliptic(e, "cr_hyperbolic_anomaly");
    return kepler::cr_eccentric_anomaly(M, e);
}

template <detail::float_double_or_integer A, detail::float_double_or_integer B>
[[nodiscard]] constexpr auto cr_hyperbolic_anomaly(const A& M, const B& e) {
    const detail::checks check{"cr_hyperbolic_anomaly"};
    check.finite("M", M);
    check.hyperbolic(e, "cr_eccentric_anomaly");
    return kepler::cr_hyperbolic_anomaly(M, e);
}

template <number A>
[[nodiscard]] constexpr auto parabolic_anomaly(const A& M) {
    detail::checks{"parabolic_anomaly"}.finite("M", M);
    return kepler::parabolic_anomaly(M);
}

template <number A, number B>
[[nodiscard]] constexpr auto true_anomaly(const A& M, const B& e) {
    const detail::checks check{"true_anomaly"};
    check.finite("M", M);
    check.any_conic(e);
    return kepler::true_anomaly(M, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto mean_from_eccentric(const A& E, const B& e) {
    const detail::checks check{"mean_from_eccentric"};
    check.finite("E", E);
    check.elliptic(e, "mean_from_hyperbolic");
    return kepler::mean_from_eccentric(E, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto mean_from_hyperbolic(const A& H, const B& e) {
    const detail::checks check{"mean_from_hyperbolic"};
    check.finite("H", H);
    check.hyperbolic(e, "mean_from_eccentric");
    return kepler::mean_from_hyperbolic(H, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto mean_from_true(const A& f, const B& e) {
    const detail::checks check{"mean_from_true"};
    check.finite("f", f);
    check.any_conic(e);
    const auto M = kepler::mean_from_true(f, e);
    check.within_asymptotes(f, e, M);
    return M;
}

template <number A = double, number B>
[[nodiscard]] constexpr auto state_at(const conic<A>& orbit, const B& t) {
    const detail::checks check{"state_at"};
    check.plane_orbit(orbit);
    check.finite("t", t);
    return kepler::state_at(orbit, t);
}

template <int = 0, number A, number B>
[[nodiscard]] constexpr auto state_at(std::initializer_list<A> orbit, const B& t) {
    return checked::state_at(detail::conic_of(orbit), t);
}

template <detail::real_or_dual A, number B>
[[nodiscard]] constexpr auto eccentric_anomaly_partials(const circular_angle<A>& E, const B& e) {
    const detail::checks check{"eccentric_anomaly_partials"};
    check.elliptic(e, "hyperbolic_anomaly_partials");
    check.finite("cos E", E.cos);
    check.finite("sin E", E.sin);
    return kepler::eccentric_anomaly_partials(E, e);
}

template <detail::real_or_dual A, number B>
[[nodiscard]] constexpr auto hyperbolic_anomaly_partials(const hyperbolic_angle<A>& H, const B& e) {
    const detail::checks check{"hyperbolic_anomaly_partials"};
    check.hyperbolic(e, "eccentric_anomaly_partials");
    check.finite("cosh H", H.cosh);
    check.finite("sinh H", H.sinh);
    return kepler::hyperbolic_anomaly_partials(H, e);
}

template <detail::real_or_dual A, number B>
[[nodiscard]] constexpr auto true_anomaly_partials(const circular_angle<A>& f, const B& e) {
    const detail::checks check{"true_anomaly_partials"};
    check.any_conic(e);
    check.finite("cos f", f.cos);
    check.finite("sin f", f.sin);
    return kepler::true_anomaly_partials(f, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto true_from_eccentric(const A& E, const B& e) {
    const detail::checks check{"true_from_eccentric"};
    check.finite("E", E);
    check.elliptic(e, "true_from_hyperbolic");
    return kepler::true_from_eccentric(E, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto eccentric_from_true(const A& f, const B& e) {
    const detail::checks check{"eccentric_from_true"};
    check.finite("f", f);
    check.elliptic(e, "hyperbolic_from_true");
    check.not_parabolic(e);
    return kepler::eccentric_from_true(f, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto true_from_hyperbolic(const A& H, const B& e) {
    const detail::checks check{"true_from_hyperbolic"};
    check.finite("H", H);
    check.hyperbolic(e, "true_from_eccentric");
    return kepler::true_from_hyperbolic(H, e);
}

template <number A, number B>
[[nodiscard]] constexpr auto hyperbolic_from_true(const A& f, const B& e) {
    const detail::checks check{"hyperbolic_from_true"};
    check.finite("f", f);
    check.hyperbolic(e, "eccentric_from_true");
    check.not_parabolic(e);
    const auto H = kepler::hyperbolic_from_true(f, e);
    check.within_asymptotes(f, e, H);
    return H;
}

template <number A, number B, number C>
[[nodiscard]] constexpr auto eccentric_longitude(const A& lambda, const B& h, const C& k) {
    const detail::checks check{"eccentric_longitude"};
    check.finite("lambda", lambda);
    check.finite("h", h);
    check.finite("k", k);
    const auto F = kepler::eccentric_longitude(lambda, h, k);
    check.within_unit_disc(h, k, F.angle);
    return F;
}

#include <kepler/checked/lambert.inl>
#include <kepler/checked/motion.inl>
#include <kepler/checked/observed.inl>

}  // namespace kepler::checked

#endif
