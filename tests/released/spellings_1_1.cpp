// Rarer ways to spell an array call that release 1.1 took, under the rule of program.cpp.
#include <kepler/cordic/batch.hpp>
#include <kepler/parallel.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdio>
#include <span>
#include <vector>

namespace spellings_1_1 {
namespace {

namespace batch = kepler::batch;
namespace parallel = kepler::parallel;

constexpr double root = 1.498701;  // of M = 1, e = 0.5
int faults = 0;

template <class T>
void gave(batch::status status, T& got, double wanted, int line = __builtin_LINE()) {
    if (!status.ok() || !(std::fabs(static_cast<double>(got) - wanted) < 1e-5)) {
        std::printf("line %d does not hold\n", line);
        ++faults;
    }
    got = 7;
}

template <class T>
struct results {
    std::vector<T> E = std::vector<T>(2);

    operator batch::circular_outputs<T>() { return {.angle = E}; }
};

template <class T>
struct named_orbit : kepler::conic<T> {
    const char* name;
};

template <class T>
struct duration {
    T days;

    operator T() { return days; }
};

template <class T>
void anomalies() {
    using reals = std::vector<T>;
    using outputs = batch::circular_outputs<T>;
    const reals M(2, 1);
    const reals e(2, 0.5);
    reals E(2);
    outputs typed{.angle = E};
    results<T> own;
    gave(batch::eccentric_anomaly(M, e, typed), E[1], root);
    gave(batch::eccentric_anomaly(1.0, e, typed), E[1], root);
    gave(batch::eccentric_anomaly(M, e, own), own.E[1], root);
    gave(batch::eccentric_anomaly(1, e, own), own.E[1], root);
    gave(batch::eccentric_anomaly({M.data(), 2}, e, own), own.E[1], root);
    gave(kepler::cordic::batch::one_sided(M, e, own), own.E[1], root);
    gave(batch::eccentric_anomaly(reals(2, 1), reals(2, 0.5), {E, {nullptr, 0}, {}}), E[1], root);
    gave(batch::eccentric_anomaly(M, e, {std::span<T, 2>(E), {{}, 0}, {}}), E[1], root);
    gave(batch::eccentric_anomaly<>(M, e, {.angle = E}), E[1], root);
    gave(batch::eccentric_anomaly<double>(1, e, {.angle = E}), E[1], root);
    gave(parallel::eccentric_anomaly<int, reals>(1, e, {.angle = E}), E[1], root);

    using one_mean = batch::status (*)(double, const reals&, const outputs&, batch::isa);
    const one_mean by_type = &batch::eccentric_anomaly;
    const auto by_name = &batch::eccentric_anomaly<double, reals>;
    gave(by_type(1, e, typed, batch::best_isa()), E[1], root);
    gave(by_name(1, e, typed, batch::best_isa()), E[1], root);

    if constexpr (sizeof(T) == sizeof(double)) {
        gave(batch::eccentric_anomaly({{1.0, 1.0}}, e, {.angle = E}), E[1], root);
        gave(batch::eccentric_anomaly({M.begin(), 2}, {{0.5}}, {.angle = E}), E[1], root);
    }
}

template <class T>
void states() {
    using conics = std::vector<kepler::conic<T>>;
    const conics orbits(2, {1, 0, 1});
    const std::vector<T> times(2, 1);
    std::vector<T> y(2);
    const double sine = std::sin(1.0);
    gave(batch::state_at(named_orbit<T>{orbits[0], "circle"}, times, {.y = y}), y[1], sine);
    gave(batch::state_at({{1, 0, 1}}, times, {.y = y}), y[1], sine);
    gave(batch::state_at(orbits, duration<T>{1}, {.y = y}), y[1], sine);
    gave(batch::state_at<std::vector<T>>(orbits[0], times, {.y = y}), y[1], sine);
    gave(batch::state_at<int>(orbits, 1, {.y = y}), y[1], sine);
    gave(batch::state_at<int, conics>(orbits, 1, {.y = y}), y[1], sine);

    using one_time =
        batch::status (*)(const conics&, T, const batch::state_outputs<T>&, batch::isa);
    const one_time by_type = &batch::state_at;
    const auto by_name = &batch::state_at<conics>;
    gave(by_type(orbits, 1, {.y = y}, batch::best_isa()), y[1], sine);
    gave(by_name(orbits, 1, {.y = y}, batch::best_isa()), y[1], sine);

    using bodies = std::vector<kepler::cartesian<T>>;
    const bodies now(2, {1, 0, 0, 0, 1, 0});
    bodies later(2);
    gave(batch::propagate<T>(now, 1, 1, {.y = y}), y[1], sine);
    gave(batch::propagate(now, 1, 1, std::span(later)), later[1].y, sine);
    gave(batch::propagate({1, 0, 0, 0, {times.data(), 2}, 0}, 1, 1, later), later[1].y, sine);
    const kepler::keplerian_elements<T> planet{1, 0, 0, 0, 0, 0};
    gave(batch::to_cartesian<T>(planet, 1, times, {.y = y}), y[1], sine);
    gave(batch::to_cartesian(planet, 1, 1, {later.data(), 2}), later[1].y, sine);
    if constexpr (sizeof(T) == sizeof(double)) {
        gave(batch::propagate(now, 1, 1, {later.begin(), later.end()}), later[1].y, sine);
    }
}

}  // namespace
}  // namespace spellings_1_1

int main() {
    spellings_1_1::anomalies<float>();
    spellings_1_1::anomalies<double>();
    spellings_1_1::states<float>();
    spellings_1_1::states<double>();
    return spellings_1_1::faults;
}
