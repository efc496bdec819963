// The baseline of in_build.cpp's rows. It is optimised, whatever they are.
#include "baselines.hpp"
#include "speed/harness.hpp"

int main(int argc, char** argv) {
    bench::add_loop("uniform", "uniform", "newton",
                    [](double M, double e) { return baseline::eccentric_anomaly(M, e); });
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
