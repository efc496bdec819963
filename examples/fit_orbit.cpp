// Recovers an eccentric orbit from noisy radial velocities with Ceres, starting from a circle.
// Its Jets pass straight through the solver.
#include <kepler/observed.hpp>

#include <ceres/ceres.h>

#include <array>
#include <cmath>
#include <cstdio>
#include <random>

namespace {

/// The period, the time of conjunction, e cos w, e sin w and K.
using elements = std::array<double, 5>;

template <class T>
T velocity_at(const T* x, double day) {
    return kepler::radial_velocity(kepler::orbit_by_conjunction<T>{x[0], x[1], x[2], x[3]}, x[4],
                                   day);
}

struct observation {
    double day;
    double velocity;

    template <class T>
    bool operator()(const T* orbit, T* residual) const {
        *residual = velocity_at(orbit, day) - velocity;
        // A step to e >= 1 gives NaN, and Ceres then takes a shorter one.
        return ceres::isfinite(*residual);
    }
};

}  // namespace

int main() {
    // Made-up observations of an orbit like that of HD 20868 b, with 2 m/s of noise.
    constexpr elements truth{380.85, 115, 0.75, -0.05, 100};
    elements fit{375, 150, 0, 0, 70};
    std::mt19937 bits(1);
    std::normal_distribution<double> noise(0, 2);

    ceres::Problem problem;
    for (int night = 0; night < 200; ++night) {
        const double day = 6.1 * night;
        auto* seen = new observation{day, velocity_at(truth.data(), day) + noise(bits)};
        problem.AddResidualBlock(new ceres::AutoDiffCostFunction<observation, 1, 5>(seen), nullptr,
                                 fit.data());
    }
    ceres::Solver::Summary summary;
    ceres::Solve({}, &problem, &summary);

    constexpr std::array names{"period, d", "conjunction, d", "e cos w", "e sin w", "K, m/s"};
    std::printf("%-16s%10s%10s\n", "", "true", "fitted");
    for (std::size_t i = 0; i < names.size(); ++i) {
        std::printf("%-16s%10.3f%10.3f\n", names.at(i), truth.at(i), fit.at(i));
    }
    return std::fabs(fit[2] - truth[2]) < 0.01 ? 0 : 1;
}
