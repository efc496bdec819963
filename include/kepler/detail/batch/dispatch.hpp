// Hands a request to the quickest code for its length.
#pragma once

#include <kepler/detail/batch/element.hpp>
#include <kepler/detail/simd/avx2.hpp>
#include <kepler/detail/simd/avx512.hpp>
#include <kepler/detail/simd/neon.hpp>

#include <bit>

namespace kepler::detail::inline KEPLER_FLAGS {

#define KEPLER_EACH_TARGET <kepler/detail/batch/block.inl>
#include <kepler/detail/simd/each_target.inl>

/// The runner on lanes of T, which no array of the request is wider than.
template <class Job, class T>
KEPLER_PREFER_INLINE tally run_range(const request<Job>& call, batch::isa set, std::size_t begin,
                                     std::size_t end) noexcept {
    [[maybe_unused]] const std::size_t count = end - begin;
    if constexpr (Job::registers == pace::chained) {
#if KEPLER_X86_64
        if (set != batch::isa::portable) {
            return set == batch::isa::avx2
                       ? avx2::run_blocks<avx2::chained<T>>(call, begin, end)
                       : avx512::run_blocks<avx512::chained<T>>(call, begin, end);
        }
#elif KEPLER_ARM64
        if (set != batch::isa::portable) {
            return neon::run_blocks<neon::chained<T>>(call, begin, end);
        }
#endif
    } else if constexpr (Job::registers != pace::scalar) {
        if (set != batch::isa::portable && count > 1) {
#if KEPLER_X86_64
            if constexpr (Job::registers == pace::latency) {
                if (count <= avx2::single<T>::size) {
                    return avx2::run_blocks<avx2::single<T>>(call, begin, end);
                }
            }
            return set == batch::isa::avx2 || count <= avx2::interleaved<T>::size
                       ? avx2::run_blocks<avx2::interleaved<T>>(call, begin, end)
                       : avx512::run_blocks<avx512::interleaved<T>>(call, begin, end);
#elif KEPLER_ARM64
            return neon::run_blocks<neon::interleaved<T>>(call, begin, end);
#endif
        }
    }
    return run_elements<Job, T>(call, set, begin, end);
}

/// The runner for arrays of T.
template <class Job, class T>
inline constexpr runner<Job> runner_for = run_range<Job, typename Job::template number<T>>;

}  // namespace kepler::detail
