// Every scalar call in a constant expression, held to the bounds of run time.
#include "support/bounds.hpp"

#include <kepler/checked.hpp>
#include <kepler/kepler.hpp>

#include <array>
#include <limits>

namespace {

template <class T>
constexpr std::array<T, 9> constant_means{T(1),
                                          T(-2.5),
                                          T(1e-7),
                                          T(0.03),
                                          T(100),
                                          T(6.283185307179586),
                                          T(1e30),
                                          std::numeric_limits<T>::denorm_min(),
                                          std::numeric_limits<T>::max()};

template <class T, class Solve>
constexpr auto solved_by_compiler(Solve solve, T e) {
    std::array<kepler::circular_angle<T>, constant_means<T>.size()> roots{};
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const auto [angle, cos, sin] = solve(constant_means<T>.at(i), e);
        roots.at(i) = {angle, cos, sin};
    }
    return roots;
}

template <class T, support::call Which, int Percent>
void check_constant() {
    constexpr T e = T(Percent) / 100;
    constexpr auto roots = solved_by_compiler<T>(
        [](T M, T eccentricity) {
            if constexpr (Which == support::call::hyperbolic) {
                return kepler::hyperbolic_anomaly(M, eccentricity);
            } else if constexpr (Which == support::call::eccentric) {
                return kepler::eccentric_anomaly(M, eccentricity);
            } else {
                return kepler::true_anomaly(M, eccentricity);
            }
        },
        e);
    support::anomaly_errors errors{Which};
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const T M = constant_means<T>.at(i);
        errors.note(roots.at(i), support::truth_of(Which, M, e), M, e);
    }
    errors.check(1);
}

}  // namespace

TEMPLATE_TEST_CASE("the anomalies meet their bounds at compile time", "[constant]", double, float) {
    using support::call;
    check_constant<TestType, call::eccentric, 30>();
    check_constant<TestType, call::eccentric, 100>();
    check_constant<TestType, call::hyperbolic, 100>();
    check_constant<TestType, call::hyperbolic, 300>();
    check_constant<TestType, call::true_anomaly, 90>();
    check_constant<TestType, call::true_anomaly, 100>();
    check_constant<TestType, call::true_anomaly, 300>();
}

TEMPLATE_TEST_CASE("the other calls meet theirs too", "[constant]", double, float, long double) {
    // A long double is held to the bounds of a double here, and to its own in number_test.cpp.
    using T = TestType;
    using shown = std::conditional_t<std::same_as<T, float>, float, double>;
    const auto ulps = [](T x, const reference::exact& truth) {
        return reference::ulps(static_cast<shown>(x), truth);
    };
    constexpr T half = 0.5;
    constexpr T two = 2;
    constexpr T D = kepler::parabolic_anomaly(two);
    constexpr T from_eccentric = kepler::mean_from_eccentric(T(3), half);
    constexpr T from_hyperbolic = kepler::mean_from_hyperbolic(T(3), two);
    constexpr T from_true = kepler::mean_from_true(half, two);
    constexpr auto at = kepler::state_at(kepler::conic<T>{1, half, 1}, T(1));
    constexpr auto by =
        kepler::eccentric_anomaly_partials(kepler::checked::eccentric_anomaly(two, half), half);
    CHECK(ulps(D, reference::parabolic_anomaly(2)) <= 2);
    CHECK(ulps(from_eccentric, reference::mean_from_eccentric(3, 0.5)) <= 4);
    CHECK(ulps(from_hyperbolic, reference::mean_from_hyperbolic(3, 2)) <= 4);
    CHECK(ulps(from_true, reference::mean_from_true(0.5, 2)) <= 8);
    CHECK(ulps(at.y, reference::state_at(1, 0.5, 1, 1).y) <= 8);
    CHECK(ulps(by.by_mean, reference::eccentric_anomaly_partials(2, 0.5).by_mean) <= 4);

    constexpr auto bad = kepler::eccentric_anomaly(std::numeric_limits<T>::infinity(), two);
    CHECK(support::all_nan(bad));
}
