// Solves Kepler's equation for every finite float M: on ellipses of e = 0.5, 1 - 2^-24 and 1, and
// on a hyperbola of e = 3. Each negative M must mirror its positive one exactly, and the correctly
// rounded calls must round none wrongly.
//
//     every_float [stride through the bit patterns, 1 unless given]
#include "accuracy/quick_check.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

namespace {

using roots = std::vector<kepler::circular_angle<float>>;

struct error_counts {
    double angle = 0;
    double functions = 0;
    std::uint64_t tried = 0;
    std::uint64_t uneven = 0;
    std::uint64_t misrounded = 0;

    void add(const error_counts& more) {
        *this = {std::max(angle, more.angle), std::max(functions, more.functions),
                 tried + more.tried, uneven + more.uneven, misrounded + more.misrounded};
    }
};

error_counts try_means(const std::vector<float>& M, const std::vector<double>& rest,
                       float eccentricity, const support::route& way) {
    const std::vector<float> e(M.size(), eccentricity);
    std::vector<float> negated(M.size());
    std::ranges::transform(M, negated.begin(), std::negate{});
    const auto which = eccentricity > 1 ? support::call::hyperbolic : support::call::eccentric;
    const roots ahead = support::solvers<float>::solve(which, way, M, e);
    const roots behind = support::solvers<float>::solve(which, way, negated, e);
    const std::vector<float> nearest = support::solvers<float>::nearest(which, way, M, e);
    const std::vector<float> mirrored = support::solvers<float>::nearest(which, way, negated, e);
    error_counts seen;
    for (std::size_t i = 0; i < M.size(); ++i) {
        const auto root = accuracy::polished(which, M[i], eccentricity > 1 ? M[i] : rest[i],
                                             eccentricity, ahead[i]);
        const auto errors = accuracy::errors_of(which, ahead[i], root);
        const bool odd = ahead[i].angle == -behind[i].angle && ahead[i].cos == behind[i].cos &&
                         ahead[i].sin == -behind[i].sin && nearest[i] == -mirrored[i];
        const bool right = accuracy::is_nearest(which, nearest[i], root.angle, M[i], eccentricity);
        seen.add(
            {errors.angle, std::max(errors.cos, errors.sin), 2, odd ? 0U : 1U, right ? 0U : 1U});
    }
    return seen;
}

}  // namespace

int main(int argc, char** argv) {
    const std::uint64_t stride = argc > 1 ? std::strtoul(argv[1], nullptr, 10) : 1;
    constexpr std::uint64_t end = std::bit_cast<std::uint32_t>(HUGE_VALF);
    constexpr std::array eccentricities{0.5F, 1 - 0x1p-24F, 1.F, 3.F};
    // All routes have the same bits, so the quickest stands for them.
    const support::route way = support::batch_routes().back();
    std::array<error_counts, eccentricities.size()> seen;

#if defined(_OPENMP)
#pragma omp parallel for schedule(dynamic)
#endif
    for (std::uint64_t first = 0; first < end; first += 4096 * stride) {
        std::vector<float> M;
        std::vector<double> rest;
        for (std::uint64_t bits = first; M.size() < 4096 && bits < end; bits += stride) {
            M.push_back(std::bit_cast<float>(static_cast<std::uint32_t>(bits)));
            rest.push_back(accuracy::wrapped<double>(M.back()));
        }
        for (std::size_t k = 0; k < seen.size(); ++k) {
            const error_counts part = try_means(M, rest, eccentricities.at(k), way);
#if defined(_OPENMP)
#pragma omp critical
#endif
            seen.at(k).add(part);
        }
    }

    bool held = true;
    for (std::size_t k = 0; k < seen.size(); ++k) {
        const error_counts& of = seen.at(k);
        const bool open = eccentricities.at(k) > 1;
        std::printf(
            "e = %-11.9g %.0f means: angle %.3f ulp, cosine and sine %.3f %s, %.0f not odd, cr_ "
            "rounds %.0f wrongly\n",
            static_cast<double>(eccentricities.at(k)), static_cast<double>(of.tried), of.angle,
            of.functions, open ? "ulp" : "epsilon", static_cast<double>(of.uneven),
            static_cast<double>(of.misrounded));
        held = held && of.angle < 1 && of.functions <= (open ? 2 : 1) && of.uneven == 0 &&
               of.misrounded == 0;
    }
    return held ? 0 : 1;
}
