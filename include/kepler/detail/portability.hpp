// Everything that depends on the compiler, its flags or the target. No other header uses an
// extension directly.
#pragma once

// A missing file stops the compiler at once, where #error would be followed by pages of errors.
#if (defined(_MSVC_LANG) ? _MSVC_LANG : __cplusplus) < 202002L
#include <kepler-cordic needs C++20: compile with -std=c++20 (MSVC: /std:c++20)>
#endif

#include <type_traits>

#if defined(_MSC_VER) && !defined(__clang__)
#define KEPLER_MSVC 1
#include <cmath>
#else
#define KEPLER_MSVC 0
#endif

// What the target offers.

#if (defined(__x86_64__) || defined(_M_X64)) && !defined(_M_ARM64EC)
#define KEPLER_X86_64 1
#else
#define KEPLER_X86_64 0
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

// Every GPU has it. The namespace below must not say so, since both of nvcc's passes share it.
#if defined(__CUDA_ARCH__)
#define KEPLER_HAS_FMA 1
#else
#define KEPLER_HAS_FMA KEPLER_FMA_FLAG
#endif

// Set where the compiler may regroup sums, ignore NaN, or keep extra digits as the x87 does.
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(_M_FP_FAST) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) ||                        \
    (defined(__FLT_EVAL_METHOD__) && __FLT_EVAL_METHOD__ == 2)
#define KEPLER_LOOSE_MATH 1
#else
#define KEPLER_LOOSE_MATH 0
#endif

// The linker keeps one body of each inline function, whichever it meets first. So all code stands
// in an inline namespace named after the flags, and each source file keeps its own behaviour.

#if defined(__AVX512F__)
#define KEPLER_VECTOR_FLAG avx512
#elif defined(__AVX2__)
#define KEPLER_VECTOR_FLAG avx2
#elif defined(__AVX__)
#define KEPLER_VECTOR_FLAG avx
#elif defined(__SSE4_1__)
#define KEPLER_VECTOR_FLAG sse4
#elif defined(__ARM_FEATURE_SVE)
#define KEPLER_VECTOR_FLAG sve
#else
#define KEPLER_VECTOR_FLAG base
#endif

#if defined(__FAST_MATH__)
#define KEPLER_MATH_FLAG fast
#elif KEPLER_LOOSE_MATH
#define KEPLER_MATH_FLAG loose
#else
#define KEPLER_MATH_FLAG ieee
#endif

#define KEPLER_PASTE(vector, fma, math) vector##_fma##fma##_##math
#define KEPLER_JOIN(vector, fma, math) KEPLER_PASTE(vector, fma, math)
#define KEPLER_FLAGS KEPLER_JOIN(KEPLER_VECTOR_FLAG, KEPLER_FMA_FLAG, KEPLER_MATH_FLAG)

// Kinds of function. Those with KEPLER_FUNCTION in them can be called from CUDA device code.

#if defined(__CUDACC__)
#define KEPLER_FUNCTION __host__ __device__
#else
#define KEPLER_FUNCTION
#endif

#if defined(__CUDA_ARCH__)
#define KEPLER_STORAGE __device__
#else
#define KEPLER_STORAGE inline
#endif

#if KEPLER_MSVC
#define KEPLER_ALWAYS_INLINE __forceinline
#define KEPLER_NEVER_INLINE __declspec(noinline)
#elif defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define KEPLER_ALWAYS_INLINE __attribute__((always_inline)) inline
#define KEPLER_NEVER_INLINE __attribute__((noinline))
#else
#define KEPLER_ALWAYS_INLINE inline
#define KEPLER_NEVER_INLINE __attribute__((noinline))
#endif

#define KEPLER_INLINE KEPLER_FUNCTION KEPLER_ALWAYS_INLINE
#define KEPLER_WRAPPER KEPLER_ALWAYS_INLINE  // around an intrinsic
#define KEPLER_OUT_OF_LINE KEPLER_FUNCTION KEPLER_NEVER_INLINE

// Pragmas. Between KEPLER_TARGET_BEGIN and KEPLER_TARGET_END, functions are compiled for the named
// instruction sets whatever the flags. MSVC allows any intrinsic anywhere.

#define KEPLER_PRAGMA(text) _Pragma(#text)

#if KEPLER_MSVC
#define KEPLER_TARGET_BEGIN(features)
#define KEPLER_TARGET_END
#elif defined(__clang__)
#define KEPLER_TARGET_BEGIN(features) \
    KEPLER_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define KEPLER_TARGET_END KEPLER_PRAGMA(clang attribute pop)
#else
// GCC 12 warns of the undefined registers in its own AVX-512 intrinsics.
#define KEPLER_TARGET_BEGIN(features)                       \
    KEPLER_PRAGMA(GCC push_options)                         \
    KEPLER_PRAGMA(GCC target(features))                     \
    KEPLER_PRAGMA(GCC diagnostic push)                      \
    KEPLER_PRAGMA(GCC diagnostic ignored "-Wuninitialized") \
    KEPLER_PRAGMA(GCC diagnostic ignored "-Wmaybe-uninitialized")
#define KEPLER_TARGET_END KEPLER_PRAGMA(GCC diagnostic pop) KEPLER_PRAGMA(GCC pop_options)
#endif

#if KEPLER_MSVC || defined(__CUDACC__) || defined(__OPTIMIZE_SIZE__) || !defined(__OPTIMIZE__)
#define KEPLER_UNROLL
#elif defined(__clang__)
#define KEPLER_UNROLL KEPLER_PRAGMA(unroll)
#else
#define KEPLER_UNROLL KEPLER_PRAGMA(GCC unroll 66)
#endif

// KEPLER_HIDE makes the optimiser forget where a value in a floating-point register came from, so
// that it cannot fuse or regroup across it. It costs no instruction. Pragmas cannot stand in for
// it: not every compiler heeds them under -ffast-math.

#if KEPLER_MSVC || defined(__CUDA_ARCH__)
#define KEPLER_HIDE(value) static_cast<void>(value)
#define KEPLER_HIDE_IN_MEMORY(value) static_cast<void>(value)
#else
#define KEPLER_HIDE_IN_MEMORY(value) __asm__("" : "+m"(value))
#if KEPLER_X86_64
#define KEPLER_HIDE(value) __asm__("" : "+v"(value))
#elif KEPLER_ARM64
#define KEPLER_HIDE(value) __asm__("" : "+w"(value))
#else
#define KEPLER_HIDE(value) KEPLER_HIDE_IN_MEMORY(value)
#endif
#endif

#if KEPLER_MSVC
#define KEPLER_PREFETCH(address) static_cast<void>(address)
#else
#define KEPLER_PREFETCH(address) __builtin_prefetch(address)
#endif

// What an x86 processor and its operating system offer. MSVC's branch needs <intrin.h>.

#if KEPLER_MSVC
#define KEPLER_CPUID(leaf, out) __cpuidex(out, leaf, 0)
#define KEPLER_XGETBV(out) ((out) = static_cast<int>(_xgetbv(0)))
#else
#define KEPLER_CPUID(leaf, out)                                              \
    __asm__("cpuid"                                                          \
            : "=a"((out)[0]), "=b"((out)[1]), "=c"((out)[2]), "=d"((out)[3]) \
            : "a"(leaf), "c"(0))
#define KEPLER_XGETBV(out) __asm__ __volatile__("xgetbv" : "=a"(out) : "c"(0) : "edx")
#endif

#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
#define KEPLER_HAS_EXCEPTIONS 1
#else
#define KEPLER_HAS_EXCEPTIONS 0
#endif

#if KEPLER_MSVC && KEPLER_LOOSE_MATH
#error "kepler-cordic needs /fp:precise: MSVC cannot shield its exact sums from /fp:fast"
#endif

namespace kepler::detail::inline KEPLER_FLAGS {

#if defined(__SIZEOF_FLOAT128__) && !defined(__CUDACC__)
template <class T>
inline constexpr bool is_float128 = std::is_same_v<T, __float128>;
#else
template <class T>
inline constexpr bool is_float128 = false;
#endif

KEPLER_INLINE constexpr bool at_compile_time() noexcept {
    return __builtin_is_constant_evaluated();
}

/// std::bit_cast, which device code cannot call.
template <class To, class From>
KEPLER_INLINE constexpr To bit_cast(const From& from) noexcept {
    return __builtin_bit_cast(To, from);
}

/// Single instructions, for run time. The built-ins spare every user the cost of <cmath>.
namespace hardware {
#if KEPLER_MSVC
using std::copysign, std::fabs, std::fma, std::sqrt;
#else
KEPLER_INLINE double sqrt(double x) noexcept { return __builtin_sqrt(x); }
KEPLER_INLINE double fabs(double x) noexcept { return __builtin_fabs(x); }
KEPLER_INLINE double copysign(double x, double y) noexcept { return __builtin_copysign(x, y); }
KEPLER_INLINE double fma(double a, double b, double c) noexcept { return __builtin_fma(a, b, c); }
#endif
}  // namespace hardware

}  // namespace kepler::detail::inline KEPLER_FLAGS
