// The correctly rounded calls, each beside the plain call with the angle as its only output.
#include "speed/harness.hpp"

#include <kepler/batch.hpp>
#include <kepler/kepler.hpp>

namespace bench {
namespace {

template <class Solve>
auto angles_by(Solve solve) {
    return [solve](auto& work) {
        for (std::size_t i = 0; i < work.M.size(); ++i) {
            work.angle[i] = solve(work.M[i], work.e[i]);
        }
    };
}

template <class T>
void add_rounded_arrays(const std::string& group, const std::string& inputs,
                        kepler::batch::isa set) {
    namespace batch = kepler::batch;
    const bool open = inputs == "flyby";
    add<T>(group + "/plain", inputs, [=](auto& work) {
        return open ? batch::hyperbolic_anomaly(work.M, work.e, work.angle, set)
                    : batch::eccentric_anomaly(work.M, work.e, work.angle, set);
    });
    add<T>(group + "/cr", inputs, [=](auto& work) {
        return open ? batch::cr_hyperbolic_anomaly(work.M, work.e, work.angle, set)
                    : batch::cr_eccentric_anomaly(work.M, work.e, work.angle, set);
    });
}

void add_last_phase(const std::string& name, double mean, double eccentricity) {
    add_timed(
        "rounding, last phase/" + name, 1, [=] { return std::pair{mean, eccentricity}; },
        [](std::pair<double, double>& given) {
            benchmark::DoNotOptimize(kepler::cr_eccentric_anomaly(given.first, given.second));
        });
}

}  // namespace

void add_nearest() {
    for (const kepler::batch::isa set : simd_sets()) {
        const std::string group = std::string("rounding ") + name(set) + " ";
        for (const std::string inputs : {"uniform", "flyby", "corner"}) {
            add_rounded_arrays<double>(group + inputs, inputs, set);
        }
        add_rounded_arrays<float>(group + "float", "uniform", set);
    }
    add("rounding scalar/plain", "uniform",
        angles_by([](double M, double e) { return kepler::eccentric_anomaly(M, e).angle; }));
    add("rounding scalar/cr", "uniform",
        angles_by([](double M, double e) { return kepler::cr_eccentric_anomaly(M, e); }));
    add_last_phase("tiny M", 1e-300, 0.7);
    add_last_phase("a hard root", 0.755262499134885, 0.6895649002345872);
    add_last_phase("the longest", 0x1.fp53, 0.7);
}

}  // namespace bench
