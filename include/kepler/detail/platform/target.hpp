// What the target processor offers, and how to compile a region for more than that.
#pragma once

#include <kepler/detail/platform/compiler.hpp>

#if (defined(__x86_64__) || defined(_M_X64)) && !defined(_M_ARM64EC)
#define KEPLER_X86_64 1
#else
#define KEPLER_X86_64 0
#endif

#if KEPLER_X86_64 && !defined(KEPLER_CORDIC_NO_AVX512)
#define KEPLER_HAS_AVX512 1
#else
#define KEPLER_HAS_AVX512 0
#endif

#if (defined(__aarch64__) && defined(__ARM_NEON)) || defined(_M_ARM64)
#define KEPLER_ARM64 1
#else
#define KEPLER_ARM64 0
#endif

#if defined(__FMA__) || defined(__FP_FAST_FMA) || KEPLER_ARM64 || (KEPLER_MSVC && defined(__AVX2__))
#define KEPLER_FMA_FLAG 1
#else
#define KEPLER_FMA_FLAG 0
#endif

// Where the processor lacks it, it is emulated, unless the user prefers speed to
// bit-reproducibility.
#if defined(KEPLER_CORDIC_NO_FMA_EMULATION)
#define KEPLER_EMULATES_FMA 0
#else
#define KEPLER_EMULATES_FMA 1
#endif

// Every GPU has it. The namespace of flags.hpp must not say so, since both of nvcc's passes share
// it.
#if defined(__CUDA_ARCH__)
#define KEPLER_HAS_FMA 1
#else
#define KEPLER_HAS_FMA KEPLER_FMA_FLAG
#endif

// A Cortex-M4F has it for float alone.
#if defined(__FP_FAST_FMAF)
#define KEPLER_HAS_FLOAT_FMA 1
#else
#define KEPLER_HAS_FLOAT_FMA 0
#endif

// Between KEPLER_TARGET_BEGIN and KEPLER_TARGET_END, functions are compiled for the named
// instruction sets whatever the flags. MSVC allows any intrinsic anywhere.

#if KEPLER_MSVC
#define KEPLER_TARGET_BEGIN(features)
#define KEPLER_TARGET_END
#elif defined(__clang__)
#define KEPLER_TARGET_BEGIN(features) \
    KEPLER_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define KEPLER_TARGET_END KEPLER_PRAGMA(clang attribute pop)
#else
// These passes take a tenth of GCC's time on lanes, and find nothing between their barriers. Before
// version 12, the pragma would also undo flags of the user's.
#if __GNUC__ >= 12 && KEPLER_FOR_SPEED && !defined(__CUDACC__)
#define KEPLER_SKIP_PASSES \
    KEPLER_PRAGMA(         \
        GCC optimize("no-tree-vrp,no-thread-jumps,no-ipa-modref,no-gcse,no-rerun-cse-after-loop"))
#else
#define KEPLER_SKIP_PASSES
#endif
// GCC 12 warns of the undefined registers in its own AVX-512 intrinsics.
#define KEPLER_TARGET_BEGIN(features)                       \
    KEPLER_PRAGMA(GCC push_options)                         \
    KEPLER_PRAGMA(GCC target(features))                     \
    KEPLER_SKIP_PASSES                                      \
    KEPLER_PRAGMA(GCC diagnostic push)                      \
    KEPLER_PRAGMA(GCC diagnostic ignored "-Wuninitialized") \
    KEPLER_PRAGMA(GCC diagnostic ignored "-Wmaybe-uninitialized")
#define KEPLER_TARGET_END KEPLER_PRAGMA(GCC diagnostic pop) KEPLER_PRAGMA(GCC pop_options)
#endif

// On an x86, float and double have a lane with a fused multiply-add. The portable lane is then
// mostly the scalar fallback, whose time to compile counts for more than its speed.
#if KEPLER_X86_64 && !defined(__CUDA_ARCH__) && KEPLER_EMULATES_FMA
#define KEPLER_PORTABLE_STAGE KEPLER_UNGUARDED KEPLER_FUNCTION constexpr
#else
#define KEPLER_PORTABLE_STAGE KEPLER_UNGUARDED KEPLER_INLINE constexpr
#endif

// For the same reason, GCC optimises less between these two.
#if KEPLER_X86_64 && KEPLER_EMULATES_FMA && KEPLER_FOR_SPEED && !defined(__clang__) && \
    !defined(__CUDACC__) && defined(__GNUC__) && __GNUC__ >= 12
#define KEPLER_PORTABLE_BEGIN       \
    KEPLER_PRAGMA(GCC push_options) \
    KEPLER_PRAGMA(                  \
        GCC optimize("O1,no-ipa-modref,no-tree-pta,no-tree-dominator-opts,no-tree-dse,no-dse"))
#define KEPLER_PORTABLE_END KEPLER_PRAGMA(GCC pop_options)
#else
#define KEPLER_PORTABLE_BEGIN
#define KEPLER_PORTABLE_END
#endif
