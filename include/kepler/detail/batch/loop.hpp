// The loop over a batch, block by block, on the chosen instruction set.
//
// Lanes never mix, and whether one is rare depends on its own input alone. So an element's bits do
// not depend on its place, its neighbours or the length.
#pragma once

#include <kepler/batch/isa.hpp>
#include <kepler/detail/batch/element.hpp>
#include <kepler/detail/simd/avx2.hpp>
#include <kepler/detail/simd/avx512.hpp>
#include <kepler/detail/simd/neon.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The stack space of the loop. It holds inputs that cannot be loaded where they lie, and results
/// that cannot be stored straight away.
template <class T, std::size_t Size>
struct staging {
    alignas(64) T inputs[most_columns][Size];
    alignas(64) T results[most_columns][Size];
    block<T> io;

    explicit staging(const request<T>& call) noexcept {
        for (int c = 0; c < most_columns; ++c) {
            io.aside[c] = call.outputs[c] != nullptr ? results[c] : nullptr;
        }
    }

    /// Points the block at `count` elements from `first`, padded with the first to fill `lanes`.
    /// One value for all is copied for the opening block only.
    void aim(const request<T>& call, std::size_t first, std::size_t count, std::size_t lanes,
             bool opening) noexcept {
        for (int c = 0; c < call.input_count; ++c) {
            const column<T>& from = call.inputs[c];
            const bool in_place = from.contiguous() && count == lanes;
            io.inputs[c] = in_place ? from.data() + first : inputs[c];
            if (!in_place && (from.stride != 0 || opening)) {
                for (std::size_t i = 0; i < lanes; ++i) {
                    inputs[c][i] = from[i < count ? first + i : first];
                }
            }
        }
        for (int c = 0; c < most_columns; ++c) {
            const bool in_place = call.outputs[c] != nullptr && count == lanes;
            io.outputs[c] = in_place ? call.outputs[c] + first : io.aside[c];
        }
    }

    void copy_out(const request<T>& call, std::size_t first, std::size_t count) const noexcept {
        for (int c = 0; c < most_columns; ++c) {
            if (call.outputs[c] != nullptr) {
                std::memcpy(call.outputs[c] + first, results[c], count * sizeof(T));
            }
        }
    }
};

template <class Job, class Blocks, class T>
batch::status run_blocks(const request<T>& call, std::size_t begin, std::size_t end) noexcept {
    constexpr std::size_t few = Blocks::one::size;
    constexpr std::size_t many = Blocks::several::size;
    batch::status status;
    staging<T, many> stage(call);
    for (std::size_t first = begin; first < end; first += many) {
        const std::size_t count = min(many, end - first);
        const std::size_t lanes = count <= few ? few : many;
        stage.aim(call, first, count, lanes, first == begin);
        std::uint64_t rare = Blocks::template run<Job>(stage.io, lanes == few);
        if (rare != 0 || count != lanes) {
            for (std::size_t i = 0; i < count && rare != 0; ++i, rare >>= 1U) {
                if ((rare & 1U) != 0) {
                    run_element<Job>(call, first + i, stage.io.aside, i, status);
                }
            }
            stage.copy_out(call, first, count);
        }
    }
    return status;
}

/// The elements from `begin` up to `end`. The instruction set is a supported one.
template <class Job, class T>
batch::status run_range(const request<T>& call, [[maybe_unused]] batch::isa set, std::size_t begin,
                        std::size_t end) noexcept {
#if KEPLER_X86_64
    if (set == batch::isa::avx512) {
        return run_blocks<Job, avx512::blocks<T>>(call, begin, end);
    }
    if (set == batch::isa::avx2) {
        return run_blocks<Job, avx2::blocks<T>>(call, begin, end);
    }
#elif KEPLER_ARM64
    if (set == batch::isa::neon) {
        return run_blocks<Job, neon::blocks<T>>(call, begin, end);
    }
#endif
    batch::status status;
    for (std::size_t i = begin; i < end; ++i) {
        run_element<Job>(call, i, call.outputs, i, status);
    }
    return status;
}

/// Why a call must write nothing, if it must.
template <class T>
batch::status refusal(const request<T>& call, batch::isa set) noexcept {
    using batch::failure;
    return {!call.lengths_agree      ? failure::lengths_differ
            : !batch::supported(set) ? failure::unsupported_isa
                                     : failure::none};
}

template <class Job, class T>
batch::status run_batch(const request<T>& call, batch::isa set) noexcept {
    const batch::status refused = refusal(call, set);
    return refused.ok() ? run_range<Job>(call, set, 0, call.size) : refused;
}

}  // namespace kepler::detail::inline KEPLER_FLAGS
