// Compiles one file for each instruction set, in that set's namespace and target region.
// Needs from its includer: the library's namespace, the header of each set, and that file's name in
// KEPLER_EACH_TARGET.
#ifndef KEPLER_EACH_TARGET  // opened by itself, in an editor
#define KEPLER_IN_EDITOR
#endif

#define KEPLER_STAGE KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE

#if defined(KEPLER_IN_EDITOR)
#elif KEPLER_X86_64

KEPLER_TARGET_BEGIN(KEPLER_AVX2_FEATURES)
namespace avx2 {
#include KEPLER_EACH_TARGET
}
KEPLER_TARGET_END

KEPLER_TARGET_BEGIN(KEPLER_AVX512_FEATURES)
namespace avx512 {
#include KEPLER_EACH_TARGET  // NOLINT(readability-duplicate-include)
}
KEPLER_TARGET_END

#elif KEPLER_ARM64

namespace neon {
#include KEPLER_EACH_TARGET
}

#endif

#undef KEPLER_STAGE
#undef KEPLER_EACH_TARGET
