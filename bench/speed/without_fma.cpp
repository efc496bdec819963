// The scalar calls with KEPLER_CORDIC_NO_FMA_EMULATION, as a processor that lacks the instruction
// runs them. The baseline keeps the use of it.
#include "speed/harness.hpp"

#include <kepler/anomaly.hpp>

void bench::add_without_fma() {
    add_loop("uniform", "uniform", "scalar, no FMA",
             [](double M, double e) { return kepler::eccentric_anomaly(M, e); });
    add_loop("flyby", "flyby", "scalar, no FMA",
             [](double M, double e) { return kepler::hyperbolic_anomaly(M, e); });
}
