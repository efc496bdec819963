// The distance from the Sun of an elliptic, a parabolic and an interstellar comet, by one call.
#include <kepler/kepler.hpp>

#include <cmath>
#include <cstdio>

int main() {
    // In au and days. The orbits are from the JPL Small-Body Database.
    constexpr double sun = 2.9591220828559115e-4;
    constexpr kepler::conic<double> comets[] = {
        {.periapsis = 0.5747157977675837, .eccentricity = 0.9679427911270999, .mu = sun},
        {.periapsis = 0.1775, .eccentricity = 1, .mu = sun},
        {.periapsis = 2.006581893840375, .eccentricity = 3.356215101434632, .mu = sun}};

    std::printf("%22s%12s%12s%12s\n", "days after perihelion", "1P/Halley", "C/1577 V1",
                "2I/Borisov");
    for (const double days : {-100.0, 0.0, 10.0, 100.0, 1e3, 1e4, 1e5}) {
        std::printf("%22.0f", days);
        for (const auto& orbit : comets) {
            const auto [x, y, vx, vy] = kepler::state_at(orbit, days);
            std::printf("%9.3f au", std::hypot(x, y));
        }
        std::puts("");
    }
}
