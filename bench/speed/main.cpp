#include "speed/harness.hpp"

int main(int argc, char** argv) {
    bench::add_scalars();
    bench::add_without_fma();
    bench::add_batches();
    bench::add_nearest();
    bench::add_conversions();
    bench::add_observed();
    bench::add_states();
    bench::add_motion();
    bench::add_lambert();
    bench::add_own_structs();
    bench::add_rotations();
#if defined(KEPLER_BENCH_SLEEF)
    bench::add_floor();
#endif
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
