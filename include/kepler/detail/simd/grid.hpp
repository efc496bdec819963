// The shape of a table that every lane can look up a row of its own in.
#pragma once

#include <kepler/detail/platform/flags.hpp>

#include <utility>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Sixteen rows of four numbers. An instruction set that permutes registers wants them by column;
/// one that loads from memory wants them by row.
template <class T, bool ByColumn>
struct grid {
    static constexpr int rows = 16;
    static constexpr int columns = 4;

    alignas(64) T cells[rows * columns]{};

    KEPLER_INLINE static constexpr int place(int row, int column) noexcept {
        return ByColumn ? column * rows + row : row * columns + column;
    }
};

}  // namespace kepler::detail
