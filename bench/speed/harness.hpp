// A benchmark is named "group/solver". report.py gives each as a ratio to its group's "newton".
#pragma once

#include "workloads.hpp"

#include <benchmark/benchmark.h>

#include <string>

namespace bench {

/// Times run(data), which is `solves` solves, on what make() gives.
template <class Make, class Run>
void add_timed(const std::string& name, std::size_t solves, Make make, Run run) {
    const auto timed = [=](benchmark::State& state) {
        auto data = make();
        run(data);
        for ([[maybe_unused]] const auto iteration : state) {
            run(data);
            benchmark::DoNotOptimize(data);
        }
        state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(solves));
    };
    benchmark::RegisterBenchmark(name.c_str(), timed)->UseRealTime();
}

template <class T = double, class Run>
void add(const std::string& inputs, const std::string& solver, Run run,
         std::size_t size = usual_size) {
    add_timed(
        inputs + "/" + solver, size, [=] { return workload<T>(inputs, size); }, run);
}

template <class Solve>
void add_loop(const std::string& group, const std::string& inputs, const std::string& solver,
              Solve solve) {
    add_timed(
        group + "/" + solver, usual_size, [=] { return workload<double>(inputs); },
        [=](workload<double>& work) { work.solve_each(solve); });
}

void add_scalars();
void add_batches();
void add_comets();
void add_floor();

}  // namespace bench
