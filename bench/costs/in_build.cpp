// A user's loop and a batch, in the build that KEPLER_BENCH_GROUP names. This file is compiled once
// for each, so it registers itself.
#include "speed/harness.hpp"

#include <kepler/anomaly.hpp>
#include <kepler/batch.hpp>

[[maybe_unused]] static const bool registered_build = [] {
    bench::add_loop("uniform", "uniform", KEPLER_BENCH_GROUP ", scalar",
                    [](double M, double e) { return kepler::eccentric_anomaly(M, e); });
    bench::add("uniform/" KEPLER_BENCH_GROUP ", batch", "uniform", [](auto& work) {
        kepler::batch::eccentric_anomaly(work.M, work.e, {work.angle, work.cos, work.sin});
    });
    return true;
}();
