// Follows four real bodies over a million epochs each, and times the solver beside libm Newton.
#include "baselines.hpp"

#include <kepler/batch.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <vector>

namespace {

struct body {
    const char* name;
    double e;
    double span;  ///< M runs from -span to span
};

// Eccentricities: Minor Planet Center; JPL Small-Body Database; AJ 164, 178 (2022).
constexpr body bodies[] = {{"Ceres", 0.0796923, std::numbers::pi},
                           {"HD 80606 b", 0.93132, std::numbers::pi},
                           {"1P/Halley", 0.9679427911270999, std::numbers::pi},
                           {"2I/Borisov", 3.356215101434632, 20}};

constexpr std::size_t epochs = 1'000'000;

template <class Work>
double nanoseconds_a_solve(Work work) {
    using clock = std::chrono::steady_clock;
    std::chrono::duration<double, std::nano> best = std::chrono::hours(1);
    for (int run = 0; run < 3; ++run) {
        const auto start = clock::now();
        work();
        best = std::min<decltype(best)>(best, clock::now() - start);
    }
    return best.count() / epochs;
}

bool follow(const body& it) {
    std::vector<double> M(epochs);
    for (std::size_t i = 0; i < epochs; ++i) {
        M[i] = it.span * (2 * static_cast<double>(i) / epochs - 1);
    }
    std::vector<double> angle(epochs);
    std::vector<double> cos(epochs);
    std::vector<double> sin(epochs);

    const double newton_time = nanoseconds_a_solve([&] {
        for (std::size_t i = 0; i < epochs; ++i) {
            const auto keep = [&](const auto& root) {
                const auto& [first, second, third] = root;
                angle[i] = first;
                cos[i] = second;
                sin[i] = third;
            };
            it.e < 1 ? keep(baseline::eccentric_anomaly(M[i], it.e))
                     : keep(baseline::hyperbolic_anomaly(M[i], it.e));
        }
    });
    const std::vector<double> newton_angle = angle;

    kepler::batch::status status;
    const double own_time = nanoseconds_a_solve([&] {
        status = it.e < 1 ? kepler::batch::eccentric_anomaly(M, it.e, {angle, cos, sin})
                          : kepler::batch::hyperbolic_anomaly(M, it.e, {angle, cos, sin});
    });
    if (!status.ok()) {
        std::printf("%s: %s\n", it.name, status.message());
        return false;
    }

    double apart = 0;
    double farthest = 0;
    for (std::size_t i = 0; i < epochs; ++i) {
        apart = std::max(apart, std::fabs(angle[i] - newton_angle[i]));
        farthest = std::max(farthest, (1 - it.e * cos[i]) / (1 - it.e));
    }
    std::printf("%-11s %8.5f %12.3f %10.1f %11.1f %7.0fx %14.1e\n", it.name, it.e, farthest,
                own_time, newton_time, newton_time / own_time, apart);
    return apart < 1e-12;
}

}  // namespace

int main() {
    std::printf("\nA million epochs each, on %s\n\n",
                kepler::batch::name(kepler::batch::best_isa()));
    std::printf("%-11s %8s %12s %10s %11s %8s %14s\n", "body", "e", "farthest r/q", "ns/solve",
                "libm Newton", "ratio", "differ by, rad");
    return std::ranges::all_of(bodies, follow) ? 0 : 1;
}
