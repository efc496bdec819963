#include "support/catch.hpp"

#include <kepler/checked.hpp>

#include <limits>
#include <stdexcept>
#include <string>

namespace checked = kepler::checked;

namespace {

template <class Call>
std::string message_of(Call call) {
    try {
        static_cast<void>(call());
    } catch (const std::domain_error& error) {
        return error.what();
    }
    return "nothing was thrown";
}

}  // namespace

TEST_CASE("a message names the value, the range and the way out", "[checked]") {
    CHECK(message_of([] { return checked::eccentric_anomaly(1, 1.25); }) ==
          "kepler::checked::eccentric_anomaly: e = 1.25 is outside [0, 1]; a hyperbola needs "
          "hyperbolic_anomaly");
    CHECK(message_of([] { return checked::hyperbolic_anomaly(1.F, 0.3F); }) ==
          "kepler::checked::hyperbolic_anomaly: e = 0.3 is outside [1, inf); an ellipse needs "
          "eccentric_anomaly");
    CHECK(message_of([] { return checked::mean_from_eccentric(1, 1 + 0x1p-52); }) ==
          "kepler::checked::mean_from_eccentric: e = 1.0000000000000002 is outside [0, 1]; a "
          "hyperbola needs mean_from_hyperbolic");
    CHECK(message_of([] { return checked::state_at(kepler::conic<double>{1, 0.5, 0}, 1); }) ==
          "kepler::checked::state_at: mu = 0 is outside (0, inf); it must be positive");
    CHECK(message_of([] {
              return checked::mean_from_true(2.5, 2);
          }).starts_with("kepler::checked::mean_from_true: f = 2.5 is outside (-2.09439510239319"));
}

TEST_CASE("each checked call throws where the plain one gives NaN", "[checked]") {
    const double nan = std::numeric_limits<double>::quiet_NaN();
    const double inf = std::numeric_limits<double>::infinity();
    using orbit = kepler::conic<double>;
    using std::domain_error;
    const auto E = kepler::eccentric_anomaly(1, 0.5);
    const auto H = kepler::hyperbolic_anomaly(1, 2);
    CHECK_THROWS_AS(checked::eccentric_anomaly(nan, 0.5), domain_error);
    CHECK_THROWS_AS(checked::eccentric_anomaly(1, -0.5), domain_error);
    CHECK_THROWS_AS(checked::hyperbolic_anomaly(1, inf), domain_error);
    CHECK_THROWS_AS(checked::parabolic_anomaly(-inf), domain_error);
    CHECK_THROWS_AS(checked::true_anomaly(1, nan), domain_error);
    CHECK_THROWS_AS(checked::mean_from_hyperbolic(1, 0.5), domain_error);
    CHECK_THROWS_AS(checked::mean_from_true(7, 1), domain_error);
    CHECK_THROWS_AS(checked::state_at(orbit{-1, 0.5, 1}, 1), domain_error);
    CHECK_THROWS_AS(checked::state_at(orbit{1, 0.5, 1}, inf), domain_error);
    CHECK_THROWS_AS(checked::eccentric_anomaly_partials(E, 2), domain_error);
    CHECK_THROWS_AS(checked::hyperbolic_anomaly_partials(H, 0.5), domain_error);
    CHECK_THROWS_AS(checked::true_anomaly_partials(kepler::true_anomaly(nan, 0), 0), domain_error);
}

TEST_CASE("good input gives the bits of the plain call", "[checked]") {
    const kepler::conic<double> orbit{1, 1, 1};
    const auto E = checked::eccentric_anomaly(1, 1);
    const auto H = checked::hyperbolic_anomaly(1, 1);
    CHECK(E.angle == kepler::eccentric_anomaly(1, 1).angle);
    CHECK(H.sinh == kepler::hyperbolic_anomaly(1, 1).sinh);
    CHECK(checked::parabolic_anomaly(3) == kepler::parabolic_anomaly(3));
    CHECK(checked::true_anomaly(1, 0).cos == kepler::true_anomaly(1, 0).cos);
    CHECK(checked::mean_from_eccentric(1, 0.5) == kepler::mean_from_eccentric(1, 0.5));
    CHECK(checked::mean_from_hyperbolic(1, 2) == kepler::mean_from_hyperbolic(1, 2));
    CHECK(checked::mean_from_true(2, 2) == kepler::mean_from_true(2, 2));
    CHECK(checked::state_at(orbit, 3).vy == kepler::state_at(orbit, 3).vy);
    CHECK(checked::eccentric_anomaly_partials(E, 1).by_mean ==
          kepler::eccentric_anomaly_partials(E, 1).by_mean);
    CHECK(checked::hyperbolic_anomaly_partials(H, 1).by_mean ==
          kepler::hyperbolic_anomaly_partials(H, 1).by_mean);
    CHECK(checked::true_anomaly_partials(E, 0.5).by_mean ==
          kepler::true_anomaly_partials(E, 0.5).by_mean);
}
