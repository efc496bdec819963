// Prints tests/data/hard_roots.csv: inputs from each region of the sweeps, changed a little so that
// the root lies next to a midpoint between two numbers. It uses the reference alone.
//
// With a midpoint as the root, M is linear in e, and over a short range nearly so in the midpoint.
// A continued fraction then finds the step of either for which M is closest to a number of its
// type.
//
//     hard_roots [cases for each region and type, 8 unless given]
#include "reference/precision.hpp"
#include "support/random.hpp"
#include "support/regions.hpp"

#include <cstdio>

namespace hard_roots {

using reference::real;

/// The whole number i, with |i| <= limit, that brings start + i slope close to a whole number. Each
/// convergent of the slope takes away what the one before has left.
real closest_step(real start, const real& slope, const real& limit) {
    real i = 0;
    real steps[] = {0, 1};
    real moves[] = {1, slope - round(slope)};
    start -= round(start);
    while (moves[1] != 0 && abs(steps[1]) <= limit) {
        const real times = round(start / moves[1]);
        if (abs(i - times * steps[1]) > limit) {
            break;
        }
        i -= times * steps[1];
        start -= times * moves[1];
        const real quotient = round(moves[0] / moves[1]);
        steps[0] = std::exchange(steps[1], steps[0] - quotient * steps[1]);
        moves[0] = std::exchange(moves[1], moves[0] - quotient * moves[1]);
    }
    return i;
}

template <class T>
real ulp_of(const real& x) {
    using limits = std::numeric_limits<T>;
    return reference::ulp(reference::split(x), limits::digits, limits::min_exponent);
}

template <class T>
struct candidate {
    T M = 0;
    T e = 0;
    real distance = 1;  ///< of M from the mean anomaly at the midpoint, in ulp
};

template <class T>
candidate<T> try_near(const real& midpoint, const real& e, bool hyperbolic, bool vary_e) {
    const real step = ulp_of<T>(vary_e ? e : midpoint);
    const auto e_at = [&](const real& i) { return vary_e ? e + i * step : e; };
    const auto mean_at = [&](const real& i) {
        return reference::solver::mean(vary_e ? midpoint : midpoint + i * step, e_at(i),
                                       hyperbolic);
    };
    const real mean = mean_at(0);
    const real change = mean_at(1) - mean;
    // M, e and the gap change by under a sixteenth, and the curvature stays under the aim.
    const real limit = vary_e ? std::min({e / step, abs(1 - e) / step, mean / abs(change)}) / 16
                              : cbrt(std::min<real>(midpoint, 1) / step) / 2;
    const real i = closest_step(mean / ulp_of<T>(mean), change / ulp_of<T>(mean), limit);
    const real exact = mean_at(i);
    const auto M = static_cast<T>(exact);
    const auto rounded_e = static_cast<T>(e_at(i));
    return {M, rounded_e,
            rounded_e == e_at(i) && std::isfinite(M) ? abs(M - exact) / ulp_of<T>(exact) : real(1)};
}

real root_of(const real& M, const real& e, bool hyperbolic) {
    return (hyperbolic ? reference::solver::hyperbolic(M, e) : reference::solver::eccentric(M, e))
        .angle;
}

/// Prints a case near this input, if it finds one. Where e sin E is under half an ulp, there is
/// none.
template <class T>
bool print_near(T M, T e, bool hyperbolic, const std::string& region) {
    const real start = root_of(std::fabs(M), e, hyperbolic);
    support::random draw;
    candidate<T> best;
    // A float needs more tries for a root that would be rounded wrongly by way of double.
    for (int tries = 0; tries < (sizeof(T) == 4 ? 2000 : 200); ++tries) {
        const real near = start * draw.uniform(0.999, 1);
        const real midpoint = (floor(near / ulp_of<T>(near)) + 0.5) * ulp_of<T>(near);
        const candidate<T> found = try_near<T>(midpoint, e, hyperbolic, tries % 2 == 0);
        best = found.distance < best.distance ? found : best;
    }
    const real root = root_of(best.M, best.e, hyperbolic && best.e >= 1);
    const real ulps = root / ulp_of<T>(root);
    const auto bits = static_cast<double>(-log2(abs(ulps - floor(ulps) - 0.5)));
    // The reference must be able to tell the side.
    if (bits < 16 || bits > 120) {
        return false;
    }
    std::printf("%s,%s,%.17g,%.17g,%.17g,%.0f,%s\n", sizeof(T) == 4 ? "float" : "double",
                hyperbolic ? "H" : "E", static_cast<double>(best.M), static_cast<double>(best.e),
                static_cast<double>(round(ulps) * ulp_of<T>(root)), bits, region.c_str());
    return true;
}

template <class T>
void print_all(int wanted) {
    for (const bool hyperbolic : {false, true}) {
        for (const auto& [name, M, e] :
             hyperbolic ? support::hyperbolic_regions<T>() : support::elliptic_regions<T>()) {
            int found = 0;
            for (std::size_t i = 0;
                 i < std::min(M.size(), 4 * static_cast<std::size_t>(wanted)) && found < wanted;
                 ++i) {
                found += print_near(M[i], e[i], hyperbolic, name) ? 1 : 0;
            }
        }
    }
}

}  // namespace hard_roots

int main(int argc, char** argv) {
    const int wanted = argc > 1 ? static_cast<int>(std::strtol(argv[1], nullptr, 10)) : 8;
    std::puts("type,anomaly,M,e,nearest,bits,region");
    hard_roots::print_all<double>(wanted);
    hard_roots::print_all<float>(wanted);
}
