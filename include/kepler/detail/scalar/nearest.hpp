// The correctly rounded root of Kepler's equation, for one number.
#pragma once

#include <kepler/detail/scalar/midpoint.hpp>
#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail {

/// It computes in double, and gives a float exactly where one is wanted.
template <int Curve>
struct nearest_job : job<operands<1, 1>, operands<1>> {
    bool float_outputs = false;  ///< whether they are floats, though an input is wider
};

using cr_eccentric_anomaly_job = nearest_job<circle>;
using cr_hyperbolic_anomaly_job = nearest_job<hyperbola>;

inline namespace KEPLER_FLAGS {

#define KEPLER_EACH_LANE "kepler/detail/scalar/one_rounding.inl"
#include <kepler/detail/scalar/each_lane.inl>

/// The last phase, for a valid M > 0.
template <int Curve>
KEPLER_FUNCTION constexpr double nearest_in_any_range(double M, double e, bool narrow) noexcept {
    const bool is_float = narrow && head_of(M, digits<float>) == M;
    if (Curve == circle && (is_float ? 0x1p25 : 0x1p54) <= M) {
        // Here e sin E is under half an ulp. It counts only if M lies half way between two floats.
        const bool is_tie = narrow && !is_float && 0 < e && head_of(M, digits<float> + 1) == M;
        return is_tie ? neighbour(M, 0 < any_root<Curve, double>(M, {e}).sine) : M;
    }
    const double guess = any_root<Curve, double>(M, {e}).angle;
    return narrow ? static_cast<double>(
                        nearest_by_midpoints<Curve>(rounded(static_cast<float>(guess)), M, e))
                  : nearest_by_midpoints<Curve>(guess, M, e);
}

template <int Curve>
KEPLER_OUT_OF_LINE constexpr double fallback_nearest(double M, double e, bool narrow) noexcept {
    return !in_domain<Curve>(M, e) ? not_a_number<double>()
           : M == 0
               ? M
               : product(detail::sign(M), nearest_in_any_range<Curve>(detail::abs(M), e, narrow));
}

template <int Curve, real T>
KEPLER_INLINE constexpr T run_one(nearest_job<Curve> job, const T& M, const T& e) noexcept {
    static_assert(is_double<T>, "the correctly rounded calls take float or double");
    const bool narrow = job.all_floats || job.float_outputs;
    const double size = KEPLER_ON_BEST_LANE(T, kernel_nearest<Curve>(M, e, narrow));
    return 0 <= size ? product(detail::sign(M), size) : fallback_nearest<Curve>(M, e, narrow);
}

}  // inline namespace
}  // namespace kepler::detail
