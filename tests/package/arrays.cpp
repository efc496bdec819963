#if __has_include("kepler-cordic.hpp")
#include "kepler-cordic.hpp"
#else
#include <kepler/parallel.hpp>
#endif

#include <vector>

double solve_in_batch(double M, double e) {
    const std::vector<double> means(20000, M);
    std::vector<double> E(means.size());
    std::vector<double> in_parallel(means.size());
    const bool solved = kepler::batch::eccentric_anomaly(means, e, {.angle = E}).ok() &&
                        kepler::parallel::eccentric_anomaly(means, e, {.angle = in_parallel}).ok();
    return solved && E == in_parallel ? E.back() : 0;
}
