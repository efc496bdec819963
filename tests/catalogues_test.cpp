// Published catalogues, read from the folder that KEPLER_CORDIC_DATA_DIR names.
#include "support/bounds.hpp"
#include "support/csv.hpp"

#include <numbers>

namespace {

constexpr double degree = std::numbers::pi / 180;

auto catalogue(const std::string& name) {
    return support::read_csv(KEPLER_CORDIC_DATA_DIR "/" + name);
}

}  // namespace

TEST_CASE("every asteroid is within 1 ulp", "[catalogue]") {
    support::region<double> asteroids{"asteroids", {}, {}};
    for (const auto& row : catalogue("asteroids.csv")) {
        asteroids.M.push_back(row["M_deg"] * degree);
        asteroids.e.push_back(row["e"]);
    }
    REQUIRE(asteroids.M.size() == 14106);
    support::check_region(support::call::eccentric, asteroids);
}

TEST_CASE("every comet meets the bound of state_at in one mixed batch", "[catalogue]") {
    constexpr double sun = 2.9591220828559115e-4;
    std::vector<kepler::conic<double>> orbits;
    std::vector<double> times;
    for (const auto& row : catalogue("comets.csv")) {
        for (const double t : {-1.0, 0.0, 1.0, 2461395.5 - row["tp_jd"]}) {
            orbits.push_back({row["q_au"], row["e"], sun});
            times.push_back(t);
        }
    }
    REQUIRE(times.size() == std::size_t{4} * 3914);
    support::check_states(orbits, times);
}

TEST_CASE("the true anomalies of JPL Horizons are met within 1e-9 degrees", "[catalogue]") {
    const auto rows = catalogue("horizons.csv");
    REQUIRE(rows.size() == 147);
    std::vector<double> M;
    std::vector<double> e;
    for (const auto& row : rows) {
        M.push_back(row["M_deg"] * degree);
        e.push_back(row["e"]);
    }
    for (const auto& way : support::routes()) {
        const auto f = support::solvers<double>::solve(support::call::true_anomaly, way, M, e);
        support::worst error;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double off = f[i].angle / degree - rows[i]["true_anomaly_deg"];
            error.note(std::fabs(std::remainder(off, 360)), {M[i], e[i]});
        }
        error.check(way.name, 1e-9);
    }
}

TEST_CASE("the published orbit of HD 20868 fits its radial velocities", "[catalogue]") {
    const auto rows = catalogue("rv_hd20868.csv");
    const double omega = 356.2 * degree;
    std::vector<double> M;
    M.reserve(rows.size());
    for (const auto& row : rows) {
        M.push_back(360 * degree * (row["jd"] - 2454451.52) / 380.85);
    }
    const std::vector<double> e(M.size(), 0.75);
    const auto n = static_cast<double>(rows.size());
    for (const auto& way : support::routes()) {
        // A straight line through velocity against cos(f + omega).
        const auto f = support::solvers<double>::solve(support::call::true_anomaly, way, M, e);
        struct {
            double x, y, xx, xy, yy;
        } sum{};
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const double x = f[i].cos * std::cos(omega) - f[i].sin * std::sin(omega);
            const double y = rows[i]["rv_m_s"] - rows[0]["rv_m_s"];
            sum = {sum.x + x, sum.y + y, sum.xx + x * x, sum.xy + x * y, sum.yy + y * y};
        }
        const double covariance = sum.xy - sum.x * sum.y / n;
        const double K = covariance / (sum.xx - sum.x * sum.x / n);
        const double rms = std::sqrt((sum.yy - sum.y * sum.y / n - K * covariance) / n);
        CHECK(std::fabs(K - 100.05) < 0.005);
        CHECK(std::fabs(rms - 1.95) < 0.005);
    }
}
