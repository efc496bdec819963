// The first derivatives of every call, on every workload and near e = 1, against the reference.
// docs/number-types.md has the bounds, and says how errors are measured.
#include "reference/derivatives.hpp"

#include "conformance/table.hpp"
#include "support/bounds.hpp"
#include "support/drifts.hpp"
#include "support/dual.hpp"

namespace conformance {
namespace {

using flat = std::array<double, 8>;
using places = std::vector<std::size_t>;

/// An input of a call, and how its errors are measured.
struct trial {
    flat in;
    places phases;
    /// Outputs that are measured together, as a vector. If there are none, each is by itself.
    std::vector<places> vectors{};
    /// If not zero, the errors by all inputs are measured together, each times this size.
    flat sizes{};
};

/// From an orbit of a workload, whose e is moved to the conic that the call needs.
trial trial_for(std::string_view call, std::string_view workload, support::random& draw) {
    const auto has = [&](const char* part) { return call.find(part) != std::string_view::npos; };
    auto [orbit, dt] = support::draw_drift(workload, draw);
    auto& [q, e, tilt, node, w, t] = orbit;
    e = std::max(e, 1e-12);
    const bool fit = has("radial") || has("sky") || call.starts_with("by_");
    e = (has("eccentric") || fit) && e > 1 ? 1 / e : has("hyperbolic") && e < 1 ? 1 / e : e;
    const double a = q / (1 - e);
    const double M = t / std::pow(std::fabs(a), 1.5);
    const double limit = e < 1 ? 2 * std::numbers::pi : std::acos(-1 / e);
    const double f =
        draw.integer(0, 1) == 0 ? kepler::true_anomaly(M, e).angle : draw.uniform(-limit, limit);
    const auto [x, y, z, vx, vy, vz] = kepler::to_cartesian(orbit, 1);
    const std::vector<places> state{{0, 1, 2}, {3, 4, 5}};

    if (fit) {
        const bool second = call.starts_with("conjunction_") || call == "by_periapsis";
        const flat in{7,
                      2,
                      second ? e * std::cos(w) : e,
                      second ? e * std::sin(w) : w,
                      3,
                      has("sky") ? tilt : M,
                      node,
                      M};
        const flat sizes{7, 7, 1, 1, 3, has("sky") ? 1.0 : 7.0, 1, 7};
        return {in, call.starts_with("by_") ? places{2, 3} : places{0, 2, 3},
                has("sky") ? std::vector<places>{{0, 1, 2}} : std::vector<places>{}, sizes};
    }
    if (call == "propagate_with_transition") {
        std::vector<places> blocks = state;
        for (const std::size_t first : {6U, 9U, 24U, 27U}) {
            places& block = blocks.emplace_back();
            for (std::size_t k = 0; k < 9; ++k) {
                block.push_back(first + k / 3 * 6 + k % 3);
            }
        }
        const double r = std::hypot(x, y, z);
        const double v = std::hypot(vx, vy, vz);
        return {{x, y, z, vx, vy, vz, 1, dt}, {7}, blocks, {r, r, r, v, v, v, 1, std::fabs(dt)}};
    }
    if (call == "propagate") {
        return {{x, y, z, vx, vy, vz, 1, dt}, {7}, state};
    }
    if (has("to_cartesian")) {
        const double p = q * (1 + e);
        return {has("keplerian")   ? flat{a, e, tilt, node, w, M, 1, dt}
                : has("classical") ? flat{p, e, tilt, node, w, f, 1, dt}
                : has("equinoctial")
                    ? flat{p, e * std::cos(w), e * std::sin(w), tilt, node, w + f, 1, dt}
                    : flat{q, e, tilt, node, w, t, 1, dt},
                has("equinoctial") ? places{1, 2, 5, 7} : places{5, 7}, state};
    }
    if (call.starts_with("time_to_")) {
        const double r = std::hypot(x, y, z);
        const double v = std::hypot(vx, vy, vz);
        const auto later = kepler::propagate({x, y, z, vx, vy, vz}, 1, 0.3 * r / v);
        return {{x, y, z, vx, vy, vz, 1, std::hypot(later.x, later.y, later.z)},
                {7},
                {},
                {r, r, r, v, v, v, 1, r}};
    }
    if (call.starts_with("to_")) {
        const double r = std::hypot(x, y, z);
        const double v = std::hypot(vx, vy, vz);
        return {{x, y, z, vx, vy, vz, 1}, {}, {}, {r, r, r, v, v, v, 1}};
    }
    if (call == "state_at") {
        return {{q, e, 1, t}, {3}, {{0, 1}, {2, 3}}};
    }
    if (call == "time_since_periapsis") {
        return {{q, e, 1, f}, {3}};
    }
    if (call == "eccentric_longitude") {
        return {{w + M, e * std::sin(w), e * std::cos(w)}, {0, 1, 2}, {{0}, {1, 2}}};
    }
    const double angle = call.ends_with("from_true")        ? f
                         : call.ends_with("from_eccentric") ? kepler::eccentric_anomaly(M, e).angle
                         : call.ends_with("from_hyperbolic")
                             ? kepler::hyperbolic_anomaly(M, e).angle
                             : M;
    return {{angle, e}, {0}, {}, has("partials") ? flat{std::fabs(M), e} : flat{}};
}

template <class Row>
auto with_slope(const flat& in, std::size_t j) {
    using dual = support::dual<double>;
    std::vector<dual> x(in.begin(), in.end());
    x.resize(std::size(input{}), dual(0));
    x[j].slope = 1;
    if constexpr (std::same_as<Row, rows::hyperbolic_anomaly_partials>) {
        return fields_of(Row::plain(kepler::hyperbolic_anomaly(x[0], x[1]), x[1]));
    } else if constexpr (std::same_as<Row, rows::eccentric_anomaly_partials>) {
        return fields_of(Row::plain(kepler::eccentric_anomaly(x[0], x[1]), x[1]));
    } else if constexpr (std::same_as<Row, rows::true_anomaly_partials>) {
        return fields_of(Row::plain(kepler::true_anomaly(x[0], x[1]), x[1]));
    } else {
        return fields_of(call_on<Row>(Row::plain, x.data()));
    }
}

/// The largest error of a trial. `found[j]` has the results with their derivatives by input j.
double error_of(const char* call, trial given,
                const std::vector<std::vector<support::dual<double>>>& found) {
    for (std::size_t i = given.vectors.empty() ? 0 : found[0].size(); i < found[0].size(); ++i) {
        given.vectors.push_back({i});
    }
    const bool together = given.sizes[0] != 0;
    std::vector<long double> errors(given.vectors.size() * (together ? 1 : found.size()));
    std::vector<long double> norms = errors;
    for (std::size_t j = 0; j < found.size(); ++j) {
        const auto truth = reference::derivatives(call, given.in, j, given.phases);
        const double size = together ? given.sizes.at(j) : 1;
        for (std::size_t k = 0; k < given.vectors.size(); ++k) {
            const std::size_t at = together ? k : k * found.size() + j;
            for (const std::size_t i : given.vectors[k]) {
                errors[at] = std::hypot(errors[at], size * (found[j][i].slope - truth[i].value));
                norms[at] = std::hypot(norms[at],
                                       size * (std::fabs(truth[i].value) + truth[i].sensitivity));
            }
        }
    }
    double worst = 0;
    for (std::size_t at = 0; at < errors.size(); ++at) {
        const auto error = static_cast<double>(errors[at] == 0 ? 0 : errors[at] / norms[at]);
        worst = std::isnan(error) ? HUGE_VAL : std::max(worst, error);
    }
    return worst;
}

double bound_for(std::string_view call, const flat& in) {
    if (call == "true_anomaly_partials" && in[1] > 1) {
        return 1e-12 * std::max(1.0, std::fabs(in[0]) / (in[1] - 1));
    }
    return call == "modified_equinoctial_to_cartesian"                       ? 1e-9
           : call.starts_with("propagate") || call.ends_with("to_cartesian") ? 1e-10
           : call.starts_with("to_") || call.starts_with("time_to_")         ? 1e-11
           : call == "state_at" || call.ends_with("partials")                ? 1e-12
                                                                             : 1e-13;
}

TEST_CASE("the first derivatives of every call meet their bounds", "[derivatives]") {
    each_generic_call([]<class Row>(Row) {
        if (takes_count<Row>) {
            return;  // detail/autodiff/lambert_test.cpp has those
        }
        constexpr std::size_t inputs = takes_solution<Row> ? 2 : input_count<Row>;
        const int cost = std::string_view(Row::name).ends_with("gradient") ? 1000
                         : inputs > 4                                      ? 160
                                                                           : 24;
        support::random draw;
        support::worst errors;
        for (int n = 0; n <= (support::draws() - 1) / cost; ++n) {
            const trial given = trial_for(
                Row::name, support::drift_names.at(static_cast<std::size_t>(n + 2) % 6), draw);
            std::vector<std::vector<support::dual<double>>> found;
            for (std::size_t j = 0; j < inputs; ++j) {
                found.push_back(with_slope<Row>(given.in, j));
            }
            // A drawn angle may be rounded past an asymptote.
            if (const flat& x = given.in; !std::isnan(found[0][0].value)) {
                errors.note(error_of(Row::name, given, found) / bound_for(Row::name, x),
                            {x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]});
            }
        }
        errors.check(Row::name, 1);
    });
}

TEST_CASE("derivatives do not cancel on a long ellipse, or far out on a hyperbola",
          "[derivatives]") {
    const double by_f =
        with_slope<rows::time_since_periapsis>({1, 0.9999999999, 1, 5.759586531581287}, 3)[0].slope;
    CHECK(std::fabs(by_f / 0.812287723846099 - 1) < 1e-13);
    const double by_vx =
        with_slope<rows::to_cometary>({-599999, -800000, 1, 0.6, 0.8, 0, 1}, 3)[5].slope;
    CHECK(std::fabs(by_vx / 357554.45197164376 - 1) < 1e-9);
}

}  // namespace
}  // namespace conformance
