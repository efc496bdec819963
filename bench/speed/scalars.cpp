// One call at a time, with plain -O2.
#include "methods.hpp"
#include "speed/harness.hpp"

namespace bench {
namespace {

template <class Solve>
void add_paper_loop(const char* name, Solve solve) {
    add_paper_claim(name, [=](auto& work) { work.solve_each(solve); });
}

}  // namespace

void add_scalars() {
    for_each_elliptic_method([](const std::string& name, auto solve) {
        add_loop("uniform", "uniform", name, solve);
        if (name == "newton" || name == "scalar") {
            add_loop("eccentric", "eccentric", name, solve);
            add_loop("corner", "corner", name, solve);
        }
    });
    for_each_hyperbolic_method(
        [](const char* name, auto solve) { add_loop("flyby", "flyby", name, solve); });
    add_loop("uniform", "uniform", "scalar, emulated FMA", [](double M, double e) {
        namespace detail = kepler::detail;
        const auto E = detail::scalar::kernel_root<detail::circle>(M, e, 0.0).result;
        return kepler::circular_angle<double>{E.angle, E.cosine, E.sine};
    });
    add_paper_loop("newton", [](double M, double e) {
        return kepler::circular_angle<double>{baseline::eccentric_angle(M, e, 1e-8), 0, 0};
    });
    add_paper_loop("one_sided<29>",
                   [](double M, double e) { return kepler::cordic::one_sided<29>(M, e); });
    add_paper_loop("two_sided<29>",
                   [](double M, double e) { return kepler::cordic::two_sided<29>(M, e); });
}

}  // namespace bench
