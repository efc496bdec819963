// The routes and loose_calls.cpp are compiled with -ffast-math, and so linked that subnormal
// numbers are flushed to zero. This file keeps the usual flags.
#include "flags/loose_calls.hpp"
#include "support/bounds.hpp"
#include "support/random.hpp"

#include <kepler/anomaly.hpp>

#include <algorithm>
#include <limits>

using support::call;

namespace {

/// Sweeps the inputs that are normal numbers and have normal answers.
template <class T>
void check_normal_part(call which, const std::vector<support::region<T>>& regions) {
    constexpr T least = std::numeric_limits<T>::min();
    for (const auto& [name, M, e] : regions) {
        support::region<T> normal{name, {1}, {1}};
        for (std::size_t i = 0; i < M.size(); ++i) {
            if (std::fabs(M[i]) >= least * std::max<T>(1, 2 * e[i]) && e[i] >= least) {
                normal.M.push_back(M[i]);
                normal.e.push_back(e[i]);
            }
        }
        support::check_region(which, normal, 3);
    }
}

}  // namespace

TEMPLATE_TEST_CASE("normal inputs stay within 4 ulp", "[fast_math]", double, float) {
    check_normal_part(call::eccentric, support::elliptic_regions<TestType>());
    check_normal_part(call::hyperbolic, support::hyperbolic_regions<TestType>());
    check_normal_part(call::true_anomaly, support::conic_regions<TestType>());
}

TEST_CASE("the other calls keep their bounds", "[fast_math]") {
    support::random draw;
    support::worst error;
    support::worst of_true;
    support::worst of_cordic;
    std::vector<kepler::conic<double>> orbits;
    std::vector<double> times;
    for (int i = 0; i < support::draws(); ++i) {
        const double x = i % 2 == 0 ? draw.uniform(0, 20) : draw.log_uniform(1e-20, 1);
        const double e = 1 - draw.log_uniform(1e-16, 1);
        const auto note = [&](double got, const reference::exact& truth) {
            error.note(reference::ulps(got, truth), {x, e});
        };
        const auto E = reference::eccentric_anomaly(x, e).value;
        note(loose::parabolic_anomaly(x), reference::parabolic_anomaly(x));
        note(loose::mean_from_eccentric(x, e), reference::mean_from_eccentric(x, e));
        note(loose::mean_from_hyperbolic(x, 2 - e), reference::mean_from_hyperbolic(x, 2 - e));
        error.note(reference::ulps(loose::wide_eccentric_anomaly(x, e).angle, E), {x, e});
        of_true.note(reference::ulps(loose::mean_from_true(x, e), reference::mean_from_true(x, e)) /
                         std::fmax(1, reference::mean_from_true_condition(x, e)),
                     {x, e});
        of_cordic.note(reference::epsilons(loose::halley_hybrid(x, e / 2).angle,
                                           reference::eccentric_anomaly(x, e / 2).value) /
                           (1 + x),
                       {x, e});
        orbits.push_back({0.5, 1 + (1 - e) * (i % 3 - 1), 2});
        times.push_back(x);
    }
    error.check("D, E or M", 4);
    of_true.check("mean_from_true", 8);
    of_cordic.check("halley_hybrid", 16);
    support::check_states(orbits, times);
}

TEMPLATE_TEST_CASE("NaN and infinity still come back as NaN", "[fast_math]", double, float) {
    const TestType nan = std::numeric_limits<TestType>::quiet_NaN();
    const TestType inf = std::numeric_limits<TestType>::infinity();
    const std::vector<TestType> M{nan, -nan, inf, -inf, 1, 1, nan};
    const std::vector<TestType> e{1, 1, 1, 1, nan, inf, nan};
    for (const auto& way : support::routes()) {
        INFO(way.name);
        for (const call which : support::all_calls) {
            for (const auto& root : support::solvers<TestType>::solve(which, way, M, e)) {
                CHECK(support::all_nan(root));
            }
        }
    }
    for (std::size_t i = 0; i < M.size(); ++i) {
        CHECK(support::all_nan(loose::wide_eccentric_anomaly(M[i], e[i])));
        CHECK(support::all_nan(loose::halley_hybrid(M[i], e[i])));
        CHECK(support::all_nan(loose::hyperbolic_one_sided(M[i], e[i])));
        CHECK(std::isnan(loose::mean_from_true(M[i], e[i])));
    }
}

TEST_CASE("a source file with the usual flags keeps its own code", "[fast_math]") {
    const loose::solver strict = &kepler::eccentric_anomaly<double, double>;
    CHECK(strict != loose::eccentric_anomaly());
    support::random draw;
    support::anomaly_errors errors{call::eccentric};
    for (int i = 0; i < support::draws(); ++i) {
        const double M = draw.log_uniform(1e-20, 1e20);
        const double e = 1 - draw.log_uniform(1e-16, 1);
        errors.note(strict(M, e), reference::eccentric_anomaly(M, e), M, e);
    }
    errors.check(1);
}
