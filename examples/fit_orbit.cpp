// Recovers an eccentric orbit from noisy radial velocities with Ceres, whose Jets pass straight
// through the solver.
#include <kepler/kepler.hpp>

#include <ceres/ceres.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <random>

namespace {

enum element { period, periastron, eccentricity, omega, amplitude, element_count };

template <class T>
T radial_velocity(const T* orbit, double day) {
    using std::cos, std::sin;
    const T M = 2 * std::numbers::pi * (day - orbit[periastron]) / orbit[period];
    const auto f = kepler::true_anomaly(M, orbit[eccentricity]);
    return orbit[amplitude] *
           ((f.cos + orbit[eccentricity]) * cos(orbit[omega]) - f.sin * sin(orbit[omega]));
}

struct observation {
    double day;
    double velocity;

    template <class T>
    bool operator()(const T* orbit, T* residual) const {
        *residual = radial_velocity(orbit, day) - velocity;
        return true;
    }
};

}  // namespace

int main() {
    // Made-up observations of an orbit like that of HD 20868 b, with 2 m/s of noise.
    constexpr std::array<double, element_count> truth{380.85, 100, 0.75, -0.066, 100};
    std::array<double, element_count> fit{375, 110, 0.5, 0.3, 70};
    std::mt19937 bits(1);
    std::normal_distribution<double> noise(0, 2);

    ceres::Problem problem;
    for (int night = 0; night < 200; ++night) {
        const double day = 6.1 * night;
        auto* seen = new observation{day, radial_velocity(truth.data(), day) + noise(bits)};
        problem.AddResidualBlock(
            new ceres::AutoDiffCostFunction<observation, 1, element_count>(seen), nullptr,
            fit.data());
    }
    problem.SetParameterLowerBound(fit.data(), eccentricity, 0);
    problem.SetParameterUpperBound(fit.data(), eccentricity, 0.999);

    ceres::Solver::Summary summary;
    ceres::Solve({}, &problem, &summary);

    constexpr std::array names{"period, d", "periastron, d", "e", "omega, rad", "K, m/s"};
    std::printf("%-14s%10s%10s\n", "", "true", "fitted");
    for (std::size_t i = 0; i < names.size(); ++i) {
        std::printf("%-14s%10.3f%10.3f\n", names.at(i), truth.at(i), fit.at(i));
    }
    return std::fabs(fit[eccentricity] - truth[eccentricity]) < 0.01 ? 0 : 1;
}
