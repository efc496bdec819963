// An outside user's program, in two source files. The root of E - sin E = 2 - sin 2 is 2.
#if __has_include("kepler-cordic.hpp")
#include "kepler-cordic.hpp"
#else
#include <kepler/kepler.hpp>
#endif

#include <cmath>
#include <cstdio>
#include <initializer_list>

double solve_in_batch(double M, double e);

int main() {
    const double M = 2 - std::sin(2.0);
    for (const double E : {kepler::eccentric_anomaly(M, 1).angle,
                           kepler::cordic::halley_hybrid(M, 1).angle, solve_in_batch(M, 1)}) {
        if (!(std::fabs(E - 2) < 1e-14)) {
            std::printf("wrong root: %.17g\n", E);
            return 1;
        }
    }
    std::printf("solved by kepler-cordic %d.%d.%d\n", KEPLER_CORDIC_VERSION_MAJOR,
                KEPLER_CORDIC_VERSION_MINOR, KEPLER_CORDIC_VERSION_PATCH);
#if defined(_OPENMP)
    std::puts("with OpenMP");
#endif
}
