// Compiles the file that KEPLER_EACH_TARGET names, in each instruction set's namespace and region.

#define KEPLER_STAGE KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE

#if KEPLER_X86_64

KEPLER_TARGET_BEGIN(KEPLER_AVX2_FEATURES)
namespace avx2 {
#include KEPLER_EACH_TARGET
}
KEPLER_TARGET_END

#if KEPLER_HAS_AVX512
KEPLER_TARGET_BEGIN(KEPLER_AVX512_FEATURES)
namespace avx512 {
#include KEPLER_EACH_TARGET  // NOLINT(readability-duplicate-include)
}
KEPLER_TARGET_END
#endif

#elif KEPLER_ARM64

namespace neon {
#include KEPLER_EACH_TARGET
}

#endif

#undef KEPLER_STAGE
#undef KEPLER_EACH_TARGET
