// The paper's methods in a user's plain loop, with -O3 -march=native, as is their baseline here.
// This file is compiled once for each set of flags, so it registers itself.
#include "baselines.hpp"
#include "speed/harness.hpp"

#include <kepler/kepler.hpp>

namespace {

template <class Solve>
void add_solver(const char* name, Solve solve) {
    bench::add_loop(KEPLER_BENCH_GROUP, "uniform", name, solve);
}

[[maybe_unused]] const bool registered = [] {
    namespace cordic = kepler::cordic;
    add_solver("newton", [](double M, double e) { return baseline::eccentric_anomaly(M, e); });
    add_solver("scalar", [](double M, double e) { return kepler::eccentric_anomaly(M, e); });
    add_solver("newton_hybrid", [](double M, double e) { return cordic::newton_hybrid(M, e); });
    add_solver("halley_hybrid", [](double M, double e) { return cordic::halley_hybrid(M, e); });
    return true;
}();

}  // namespace
