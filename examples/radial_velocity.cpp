// The radial velocity of the star HD 80606 in the days around its planet's periastron.
#include <kepler/batch.hpp>

#include <array>
#include <cmath>
#include <cstdio>
#include <numbers>

int main() {
    // The orbit is from AJ 164, 178 (2022). Velocities are in units of the semi-amplitude K.
    constexpr double period = 111.4367;
    constexpr double e = 0.93132;
    constexpr double omega = -58.699 * std::numbers::pi / 180;

    constexpr std::array days{-40.0, -10.0, -3.0, -1.0, -0.5, -0.2, 0.0,
                              0.2,   0.5,   1.0,  3.0,  10.0, 40.0};
    auto M = days;
    for (double& mean : M) {
        mean *= 2 * std::numbers::pi / period;
    }

    // f itself is left out, so no arctangent is computed.
    std::array<double, days.size()> cos_f{};
    std::array<double, days.size()> sin_f{};
    const auto status = kepler::batch::true_anomaly(M, e, {.cos = cos_f, .sin = sin_f});
    if (!status.ok()) {
        std::puts(status.message());
        return 1;
    }

    std::puts("   day   v / K");
    for (std::size_t i = 0; i < days.size(); ++i) {
        const double v = (cos_f[i] + e) * std::cos(omega) - sin_f[i] * std::sin(omega);
        std::printf("%6.1f %7.3f %*s\n", days[i], v, static_cast<int>(22 + 20 * v), "*");
    }
}
