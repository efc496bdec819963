// The paper's study, as tables for plot.py.
//
//     study FOLDER
#include "methods.hpp"
#include "reference/reference.hpp"
#include "workloads.hpp"

#include <algorithm>
#include <cstdio>
#include <fstream>
#include <string>
#include <utility>

namespace {

constexpr double pi = std::numbers::pi;

std::ofstream table(const std::string& folder, const char* name, const char* header) {
    std::ofstream file(folder + "/" + name + ".csv");
    file.exceptions(std::ios::failbit);
    file.precision(17);
    file << header << '\n';
    return file;
}

double off(double angle, const reference::exact& truth) {
    return static_cast<double>(reference::distance(angle, truth));
}

template <int... N>
void write_rotations(std::ofstream out, std::integer_sequence<int, N...> /*counts*/) {
    const double M = 2 - std::sin(2.0);
    ((out << N + 1 << ',' << kepler::cordic::two_sided<N + 1>(M, 1).angle << ','
          << kepler::cordic::one_sided<N + 1>(M, 1).angle << '\n'),
     ...);
}

/// Each method's error against M, on a linear and on a logarithmic grid.
void write_errors(std::ofstream out) {
    constexpr int points = 1000;
    for (const double e : {0.5, 0.9, 0.9999999999, 1.0}) {
        for (int i = 0; i < 2 * points; ++i) {
            const double place = (i % points + 0.5) / points;
            const double M = i < points ? pi * place : pi * std::pow(1e-26, place);
            const auto truth = reference::eccentric_anomaly(M, e);
            const auto E = static_cast<double>(truth.value.head);
            const double slope = 1 - e + 2 * e * std::pow(std::sin(E / 2), 2);
            bench::for_each_elliptic_method([&](const char* name, auto solve) {
                out << name << ',' << (i < points ? "linear" : "log") << ',' << e << ',' << M << ','
                    << off(solve(M, e).angle, truth.value) << ',' << 1e-16 * (1 + E / slope + E)
                    << '\n';
            });
        }
    }
}

/// The worst of four draws in each cell of M and 1 - e.
void write_map(std::ofstream out) {
    support::random draw;
    for (int column = 0; column < 100; ++column) {
        for (int row = 0; row < 64; ++row) {
            std::array<double, 3> worst{};
            for (int i = 0; i < 4; ++i) {
                const double M = pi * std::pow(10, -(column + draw.uniform()) / 4);
                const double e = 1 - std::pow(10, -(row + draw.uniform()) / 4);
                const auto truth = reference::eccentric_anomaly(M, e).value;
                const auto worse = [&](double so_far, double angle) {
                    return std::max(so_far, reference::ulps(angle, truth));
                };
                worst = {worse(worst[0], baseline::eccentric_anomaly(M, e).angle),
                         worse(worst[1], kepler::cordic::one_sided(M, e).angle),
                         worse(worst[2], kepler::eccentric_anomaly(M, e).angle)};
            }
            out << column << ',' << row << ',' << worst[0] << ',' << worst[1] << ',' << worst[2]
                << '\n';
        }
    }
}

/// Each method's worst error on the workload that it is timed on.
void write_worst(std::ofstream out) {
    const bench::workload<double> work("uniform");
    std::vector<reference::exact> truths;
    for (std::size_t i = 0; i < work.M.size(); ++i) {
        truths.push_back(reference::eccentric_anomaly(work.M[i], work.e[i]).value);
    }
    bench::for_each_elliptic_method([&](const char* name, auto solve) {
        double worst = 0;
        for (std::size_t i = 0; i < truths.size(); ++i) {
            worst = std::max(worst, off(solve(work.M[i], work.e[i]).angle, truths[i]));
        }
        out << name << ',' << worst << '\n';
    });
}

}  // namespace

int main(int argc, char** argv) try {
    const std::string folder = argc > 1 ? argv[1] : ".";
    write_rotations(table(folder, "rotations", "n,two_sided,one_sided"),
                    std::make_integer_sequence<int, 29>());
    write_errors(table(folder, "errors", "method,grid,e,M,error,formula"));
    write_map(table(folder, "map", "column,row,newton,one_sided,scalar"));
    write_worst(table(folder, "worst", "method,error"));
} catch (const std::exception& error) {
    std::fprintf(stderr, "study: %s\n", error.what());
    return 1;
}
