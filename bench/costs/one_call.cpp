// One call into the library, chosen by the macro CALL. measure.py compiles it.
#if defined(BATCH)
#include <kepler/batch.hpp>
#else
#include <kepler/kepler.hpp>
#endif

#include <cstdint>

#if !defined(CALL)
#define REAL double
#define CALL eccentric_anomaly(M, e)
#endif

extern "C" void solve(REAL M, REAL e, void* out) {
    const auto result = kepler::CALL;
    __builtin_memcpy(out, &result, sizeof result);
}
