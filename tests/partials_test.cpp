#include "support/bounds.hpp"
#include "support/random.hpp"

#include <kepler/anomaly.hpp>
#include <kepler/partials.hpp>

#include <limits>
#include <numbers>

namespace {

/// Holds both partials to a bound in ulp, around periapsis and across the orbit. `side` is the sign
/// of e - 1. `allowance` scales the bound for an input.
template <class Solve, class Truth, class Allowance>
void sweep_partials(double side, bool takes_one, Solve solve, Truth truth_of, Allowance allowance) {
    support::random draw;
    support::worst by_mean;
    support::worst by_eccentricity;
    for (int i = 0; i < support::draws(); ++i) {
        const double gap = i % 2 == 0 ? draw.uniform() : draw.log_uniform(0x1p-52, 1);
        const double e = takes_one && i % 7 == 0 ? 1 : 1 + side * gap;
        const double size = i % 3 == 0 ? draw.uniform(0, 3) : draw.log_uniform(1e-24, 3);
        const double M = draw.sign() * size * (side > 0 && i % 5 == 0 ? 1e3 : 1);
        const kepler::partials<double> got = solve(M, e);
        const reference::partials truth = truth_of(M, e);
        by_mean.note(reference::ulps(got.by_mean, truth.by_mean) / allowance(M, e), {M, e});
        by_eccentricity.note(reference::ulps(got.by_eccentricity, truth.by_eccentricity), {M, e});
    }
    by_mean.check("the partial by M", 16);
    by_eccentricity.check("the partial by e", 16);
}

double no_allowance(double /*M*/, double /*e*/) { return 1; }

auto partials_of_eccentric(double M, double e) {
    return kepler::eccentric_anomaly_partials(kepler::eccentric_anomaly(M, e), e);
}
auto partials_of_hyperbolic(double M, double e) {
    return kepler::hyperbolic_anomaly_partials(kepler::hyperbolic_anomaly(M, e), e);
}
auto partials_of_true(double M, double e) {
    return kepler::true_anomaly_partials(kepler::true_anomaly(M, e), e);
}

}  // namespace

TEST_CASE("the partials of E and H keep their digits in the corner", "[partials]") {
    sweep_partials(-1, true, partials_of_eccentric, reference::eccentric_anomaly_partials,
                   no_allowance);
    sweep_partials(+1, true, partials_of_hyperbolic, reference::hyperbolic_anomaly_partials,
                   no_allowance);
}

TEST_CASE("the partials of f keep their digits on both sides of e = 1", "[partials]") {
    const auto twice = [](double /*M*/, double /*e*/) { return 2.0; };
    sweep_partials(-1, false, partials_of_true, reference::true_anomaly_partials, twice);
    // Towards an asymptote, cos f and sin f hold ever less of 1 + e cos f.
    const auto outwards = [](double M, double e) {
        return 2 * static_cast<double>(reference::hyperbolic_anomaly(M, e).cos.head);
    };
    sweep_partials(+1, false, partials_of_true, reference::true_anomaly_partials, outwards);
}

TEST_CASE("the partials are right at e = 0 and at M = pi", "[partials]") {
    for (const double M : {0.5, std::numbers::pi}) {
        for (const double e : {0.0, 0.5, 0.999999}) {
            INFO("M = " << M << ", e = " << e);
            const auto of_eccentric = reference::eccentric_anomaly_partials(M, e);
            const auto of_true = reference::true_anomaly_partials(M, e);
            CHECK(reference::ulps(partials_of_eccentric(M, e).by_mean, of_eccentric.by_mean) < 4);
            CHECK(reference::epsilons(partials_of_eccentric(M, e).by_eccentricity,
                                      of_eccentric.by_eccentricity) < 4);
            CHECK(reference::ulps(partials_of_true(M, e).by_mean, of_true.by_mean) < 16);
            CHECK(reference::epsilons(partials_of_true(M, e).by_eccentricity,
                                      of_true.by_eccentricity) < 16 / (1 - e));
        }
    }
}

TEST_CASE("the partials say what they give where there is no derivative", "[partials]") {
    const double inf = std::numeric_limits<double>::infinity();
    CHECK(partials_of_eccentric(0, 1).by_mean == inf);
    CHECK(partials_of_eccentric(0, 1).by_eccentricity == 0);
    CHECK(partials_of_hyperbolic(0, 1).by_mean == inf);
    CHECK(partials_of_hyperbolic(0, 1).by_eccentricity == 0);

    // D = 1 solves Barker's equation for M = 4/3, and df/dM = 2 / (1 + D^2)^2.
    CHECK(std::fabs(partials_of_true(4.0 / 3, 1).by_mean - 0.5) < 1e-15);
    CHECK(std::isnan(partials_of_true(4.0 / 3, 1).by_eccentricity));

    CHECK(std::isnan(partials_of_eccentric(1, 2).by_mean));
    CHECK(std::isnan(partials_of_hyperbolic(inf, 2).by_eccentricity));
    CHECK(std::isnan(kepler::true_anomaly_partials(kepler::true_anomaly(1, 0.5), -1).by_mean));
}
