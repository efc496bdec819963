// Each macro picks one mistake. With none, this compiles.
#include <kepler/kepler.hpp>

#if defined(NO_EXCEPTIONS)
#include <kepler/checked.hpp>
#elif defined(NO_ROTATIONS)
const auto root = kepler::cordic::one_sided<0>(1.0, 0.5);
#elif defined(TOO_MANY_ROTATIONS)
const auto root = kepler::cordic::hyperbolic::halley_hybrid<1000>(1.F, 2.F);
#elif defined(NOT_A_NUMBER_TYPE)
const auto root = kepler::eccentric_anomaly("1", 0.5);
#elif defined(WIDE_BATCH)
#include <kepler/batch.hpp>
long double wide[2];
const auto status = kepler::batch::eccentric_anomaly(wide, 0.5, {.angle = wide});
#elif defined(NARROW_FIXED_POINT)
const auto root = kepler::cordic::shift_add(short{1}, short{1});
#endif
