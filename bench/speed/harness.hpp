// A benchmark is named "group/solver". report.py gives each as a ratio to its group's baseline.
#pragma once

#include "workloads.hpp"

#include <kepler/batch/isa.hpp>

#include <benchmark/benchmark.h>

#include <cstdlib>
#include <string>
#include <vector>

namespace bench {

/// Times run(data), which is `solves` solves, on what make() gives, in the thread's own time. The
/// best repetition counts, so a quick one is repeated often, to meet a moment when the machine is
/// quiet.
template <class Make, class Run>
auto* add_timed(const std::string& name, std::size_t solves, Make make, Run run,
                int repetitions = 30) {
    const auto timed = [=](benchmark::State& state) {
        auto data = make();
        run(data);
        for ([[maybe_unused]] const auto iteration : state) {
            run(data);
            benchmark::DoNotOptimize(data);
        }
        state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(solves));
    };
    return benchmark::RegisterBenchmark(name.c_str(), timed)
        ->MinTime(0.002)
        ->Repetitions(std::getenv("KEPLER_BENCH_BRIEF") != nullptr ? 1 : repetitions);
}

template <class T = double, class Run>
auto* add(const std::string& name, const std::string& inputs, Run run,
          std::size_t size = default_size) {
    return add_timed(
        name, size, [=] { return workload<T>(inputs, size); }, run, size > 1'000'000 ? 10 : 30);
}

template <class Solve>
void add_loop(const std::string& group, const std::string& inputs, const std::string& solver,
              Solve solve) {
    add(group + "/" + solver, inputs, [=](workload<double>& work) { work.solve_each(solve); });
}

/// The paper's own comparison: 1,000 M spread over [0, pi], solved to 1e-8, at three e.
template <class Run>
void add_paper_claim(const std::string& solver, Run run) {
    constexpr std::size_t size = 1000;
    for (const std::string e : {"1", "0.01", "0"}) {
        const auto make = [e] {
            workload<double> work("uniform", size);
            for (std::size_t i = 0; i < size; ++i) {
                work.M[i] = std::numbers::pi * (static_cast<double>(i) + 0.5) / size;
                work.e[i] = std::stod(e);
            }
            return work;
        };
        add_timed("paper e=" + e + "/" + solver, size, make, run);
    }
}

inline std::vector<kepler::batch::isa> simd_sets() {
    using kepler::batch::isa;
    std::vector<isa> sets{isa::avx2, isa::avx512, isa::neon};
    std::erase_if(sets, [](isa set) { return !kepler::batch::supported(set); });
    return sets;
}

void add_scalars();
void add_batches();
void add_nearest();
void add_conversions();
void add_observed();
void add_states();
void add_motion();
void add_lambert();
void add_own_structs();
void add_rotations();
void add_without_fma();
void add_floor();

}  // namespace bench
