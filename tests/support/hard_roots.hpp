// The inputs of tests/data/hard_roots.csv, whose roots lie next to a midpoint between two numbers.
#pragma once

#include "support/csv.hpp"

namespace support {

template <class T>
struct hard_roots {
    std::vector<T> M;
    std::vector<T> e;
    std::vector<T> nearest;

    /// Each with both signs.
    explicit hard_roots(bool hyperbolic) {
        for (const csv_row& row : read_csv(KEPLER_TEST_DATA "/hard_roots.csv")) {
            if (row.cells.at("type") == (sizeof(T) == 4 ? "float" : "double") &&
                row.cells.at("anomaly") == (hyperbolic ? "H" : "E")) {
                for (const double sign : {1, -1}) {
                    M.push_back(static_cast<T>(sign * row["M"]));
                    e.push_back(static_cast<T>(row["e"]));
                    nearest.push_back(static_cast<T>(sign * row["nearest"]));
                }
            }
        }
    }
};

}  // namespace support
