// Arrays, with plain -O2.
#include "speed/harness.hpp"

#include <kepler/parallel.hpp>

#include <span>

namespace bench {
namespace {

namespace batch = kepler::batch;

/// The same 65,536 pairs, in calls of `length` each.
void solve_in_pieces(workload<double>& work, std::size_t length, batch::isa set) {
    for (std::size_t first = 0; first < work.M.size(); first += length) {
        const auto piece = [&](std::vector<double>& all) {
            return std::span(all).subspan(first, std::min(length, all.size() - first));
        };
        batch::eccentric_anomaly(piece(work.M), piece(work.e),
                                 {piece(work.angle), piece(work.cos), piece(work.sin)}, set);
    }
}

void add_instruction_set(batch::isa set) {
    const std::string name = batch::name(set);
    const auto elliptic = [set](auto& work) {
        batch::eccentric_anomaly(work.M, work.e, {work.angle, work.cos, work.sin}, set);
    };
    for (const char* inputs : {"uniform", "eccentric", "corner"}) {
        add(inputs, name, elliptic);
    }
    add("flyby", name, [set](auto& work) {
        batch::hyperbolic_anomaly(work.M, work.e, {work.angle, work.cos, work.sin}, set);
    });
    if (set == batch::isa::portable) {
        return;
    }
    add<float>("uniform", name + " float", elliptic);
    add("uniform", name + " one e", [set](auto& work) {
        batch::eccentric_anomaly(work.M, 0.5, {work.angle, work.cos, work.sin}, set);
    });
    add("uniform", name + " array of that e", [=](auto& work) {
        if (work.e[0] != 0.5) {
            work.e.assign(work.e.size(), 0.5);
        }
        elliptic(work);
    });
    add("uniform", name + " cos f, sin f", [set](auto& work) {
        batch::true_anomaly(work.M, work.e, {.cos = work.cos, .sin = work.sin}, set);
    });
    add("uniform", name + " f, cos f, sin f", [set](auto& work) {
        batch::true_anomaly(work.M, work.e, {work.angle, work.cos, work.sin}, set);
    });
    for (const std::size_t length : {1U, 50U}) {
        add("uniform", name + " length " + std::to_string(length),
            [=](auto& work) { solve_in_pieces(work, length, set); });
    }
    if (set == batch::best_isa()) {
        add("uniform", name + " length 1e5", elliptic, 100'000);
        add("uniform", name + " length 1e7", elliptic, 10'000'000);
        add(
            "uniform", name + " length 1e7, parallel",
            [](auto& work) {
                kepler::parallel::eccentric_anomaly(work.M, work.e,
                                                    {work.angle, work.cos, work.sin});
            },
            10'000'000);
    }
}

}  // namespace

void add_batches() {
    using batch::isa;
    for (const isa set : {isa::portable, isa::avx2, isa::avx512, isa::neon}) {
        if (batch::supported(set)) {
            add_instruction_set(set);
        }
    }
}

}  // namespace bench
