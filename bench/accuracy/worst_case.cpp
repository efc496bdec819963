// Hunts for the worst error of E and H on every route: random draws, then a local search around the
// worst of them. The multiprecision reference confirms what is printed. The correctly rounded
// calls get the same inputs, and must round none wrongly.
//
//     worst_case [draws for each function and type, 1e8 unless given]
#include "accuracy/quick_check.hpp"
#include "reference/reference.hpp"
#include "support/random.hpp"

#include <algorithm>
#include <cstdio>
#include <tuple>
#include <vector>

namespace {

using support::call;

template <class T>
struct suspect {
    double error;
    T M;
    T e;
};

template <class T>
class hunt {
public:
    explicit hunt(call function) : which(function) {}

    /// Returns whether the bounds held.
    bool run(double draws) {
        const auto rounds = static_cast<int>(std::ceil(draws / chunk));
        for (int round = 0; round < rounds; ++round) {
            try_chunk([&] { return fresh(round); });
        }
        for (int round = 0; round < rounds / 4; ++round) {
            const auto around = worst[static_cast<std::size_t>(round) % worst.size()];
            try_chunk([&] { return neighbour(around); });
        }
        bool held = true;
        for (std::size_t r = 0; r < ways.size(); ++r) {
            held = report(r) && held;
        }
        return held;
    }

private:
    static constexpr std::size_t chunk = 16384;
    static constexpr std::size_t kept = 64;

    std::pair<double, double> fresh(int round) {
        const double side = which == call::eccentric ? -1 : 1;
        const double largest = std::numeric_limits<T>::max();
        const double near_one = 1 + side * draw.log_uniform(1e-17, 1);
        switch (round % 8) {
            case 0:
                return {draw.uniform(0, 20), 1 + side * draw.uniform()};
            case 1:
                return {draw.log_uniform(1e-24, 4), near_one};
            case 2:
                return {draw.log_uniform(1e-3, 1e9), near_one};
            case 3:
                return {draw.log_uniform(std::numeric_limits<T>::denorm_min(), largest),
                        std::pow(draw.log_uniform(1, largest), side * std::pow(draw.uniform(), 8))};
            case 4:
                return {draw.log_uniform(1e-3, 1e4), std::pow(draw.log_uniform(1, 1e3), side)};
            default:
                // The edge of the corner, where the budget is tightest.
                return {draw.uniform(0, 0.2), 1 + side * draw.uniform(0, 0.5)};
        }
    }

    std::pair<double, double> neighbour(const std::vector<suspect<T>>& around) {
        const int last = static_cast<int>(around.size()) - 1;
        const suspect<T>& from = around[static_cast<std::size_t>(draw.integer(0, last))];
        const double reach = draw.log_uniform(std::numeric_limits<T>::epsilon(), 0.03);
        const double e = from.e * (1 + reach * draw.uniform(-1, 1) * draw.integer(0, 1));
        const double largest = std::numeric_limits<T>::max();
        return {std::min(from.M * (1 + reach * draw.uniform(-1, 1)), largest),
                which == call::eccentric ? std::min(e, 1.0) : std::clamp(e, 1.0, largest)};
    }

    template <class Draw>
    void try_chunk(Draw next) {
        std::vector<T> M(chunk);
        std::vector<T> e(chunk);
        for (std::size_t i = 0; i < chunk; ++i) {
            std::tie(M[i], e[i]) = static_cast<std::pair<T, T>>(next());
        }
        std::vector<kepler::circular_angle<accuracy::wider<T>>> roots;
        std::vector<T> nearest(chunk);
        for (std::size_t r = 0; r < ways.size(); ++r) {
            const auto got = support::solvers<T>::solve(which, ways[r], M, e);
            for (std::size_t i = roots.size(); i < chunk; ++i) {
                const accuracy::wider<T> mean = M[i];
                const auto rest = which == call::eccentric ? accuracy::wrapped(mean) : mean;
                roots.push_back(accuracy::polished(which, M[i], rest, e[i], got[i]));
            }
            const auto rounded = support::solvers<T>::nearest(which, ways[r], M, e);
            for (std::size_t i = 0; i < chunk; ++i) {
                if (r == 0) {
                    nearest[i] = accuracy::is_nearest(which, rounded[i], roots[i].angle, M[i], e[i])
                                     ? rounded[i]
                                     : std::numeric_limits<T>::quiet_NaN();
                }
                misrounded[r] += rounded[i] == nearest[i] ? 0 : 1;
            }
            const double least = worst[r].size() < kept ? 0 : worst[r].back().error;
            for (std::size_t i = 0; i < chunk; ++i) {
                const auto errors = accuracy::errors_of(which, got[i], roots[i]);
                worst_function[r] = std::max({worst_function[r], errors.cos, errors.sin});
                // These are rounded twice, and would draw the whole search to themselves.
                if (std::fabs(got[i].angle) <= std::numeric_limits<T>::min()) {
                    worst_subnormal[r] = std::max(worst_subnormal[r], errors.angle);
                } else if (errors.angle > least) {
                    worst[r].push_back({errors.angle, M[i], e[i]});
                }
            }
            std::ranges::sort(worst[r], std::greater{}, &suspect<T>::error);
            const auto alike = [](const auto& a, const auto& b) { return a.error == b.error; };
            worst[r].erase(std::unique(worst[r].begin(), worst[r].end(), alike), worst[r].end());
            worst[r].resize(std::min(worst[r].size(), kept));
        }
    }

    [[nodiscard]] bool report(std::size_t r) const {
        const bool closed = which == call::eccentric;
        const auto [rough_error, M, e] = worst[r].front();
        const auto truth =
            closed ? reference::eccentric_anomaly(M, e) : reference::hyperbolic_anomaly(M, e);
        const T angle = support::solvers<T>::solve(which, ways[r], {&M, 1}, {&e, 1})[0].angle;
        const double error = reference::ulps(angle, truth.value);
        std::printf(
            "%s %-6s %-8s  angle %.3f ulp at M = %a, e = %a;  subnormal %.3f;  cosine and sine "
            "%.3f %s;  cr_ rounds %.0f wrongly\n",
            closed ? "E" : "H", sizeof(T) == 4 ? "float" : "double", ways[r].name, error,
            static_cast<double>(M), static_cast<double>(e), worst_subnormal[r], worst_function[r],
            closed ? "epsilon" : "ulp", misrounded[r]);
        return misrounded[r] == 0 && std::max({error, rough_error, worst_subnormal[r]}) < 1 &&
               worst_function[r] <= (closed ? 1 : 2);
    }

    call which;
    support::random draw;
    std::vector<support::route> ways = support::distinct_routes();
    std::vector<std::vector<suspect<T>>> worst{ways.size()};
    std::vector<double> worst_function = std::vector<double>(ways.size());
    std::vector<double> worst_subnormal = worst_function;
    std::vector<double> misrounded = worst_function;
};

}  // namespace

int main(int argc, char** argv) {
    const double draws = argc > 1 ? std::strtod(argv[1], nullptr) : 1e8;
    bool held = true;
    for (const call which : {call::eccentric, call::hyperbolic}) {
        held = hunt<double>(which).run(draws) && held;
        held = hunt<float>(which).run(draws) && held;
    }
    return held ? 0 : 1;
}
