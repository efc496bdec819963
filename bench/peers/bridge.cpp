// C entry points for compare.py, so that no solver is charged a Python call for each element.
#include "reference/reference.hpp"
#include "workloads.hpp"

#include <kepler/batch.hpp>

#include <algorithm>

namespace {

constexpr std::size_t size = bench::usual_size;

std::span<const double> input(const double* first) { return {first, size}; }

}  // namespace

extern "C" {

std::size_t array_size() { return size; }

const char* instruction_set() { return kepler::batch::name(kepler::batch::best_isa()); }

void draw(const char* name, double* M, double* e) {
    const bench::workload<double> work(name);
    std::ranges::copy(work.M, M);
    std::ranges::copy(work.e, e);
}

void solve_angle(const double* M, const double* e, double* angle) {
    if (e[0] > 1) {
        kepler::batch::hyperbolic_anomaly(input(M), input(e), {.angle = {angle, size}});
    } else {
        kepler::batch::eccentric_anomaly(input(M), input(e), {.angle = {angle, size}});
    }
}

void solve_direction(const double* M, const double* e, double* sin, double* cos) {
    kepler::batch::true_anomaly(input(M), input(e), {.cos = {cos, size}, .sin = {sin, size}});
}

/// A peer's scalar function of (e, M), in a C loop.
void solve_each(double (*solve)(double, double), const double* M, const double* e, double* angle) {
    for (std::size_t i = 0; i < size; ++i) {
        angle[i] = solve(e[i], M[i]);
    }
}

/// The errors of E or H, in ulp and in radians.
void angle_errors(const double* M, const double* e, const double* angle, double* ulps,
                  double* radians) {
    for (std::size_t i = 0; i < size; ++i) {
        const auto truth = e[i] > 1 ? reference::hyperbolic_anomaly(M[i], e[i])
                                    : reference::eccentric_anomaly(M[i], e[i]);
        ulps[i] = reference::ulps(angle[i], truth.value);
        radians[i] = static_cast<double>(reference::distance(angle[i], truth.value));
    }
}

/// The larger of the absolute errors of sin f and cos f.
void direction_errors(const double* M, const double* e, const double* sin, const double* cos,
                      double* errors) {
    for (std::size_t i = 0; i < size; ++i) {
        const auto truth = reference::true_anomaly(M[i], e[i]);
        errors[i] = static_cast<double>(std::max(reference::distance(sin[i], truth.sin),
                                                 reference::distance(cos[i], truth.cos)));
    }
}
}
