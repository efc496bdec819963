// The tables that the tuned solver rotates from. None depends on e.
#pragma once

#include <kepler/detail/kernel/tuning.hpp>
#include <kepler/detail/math/long_reduction.hpp>
#include <kepler/detail/math/scaled.hpp>
#include <kepler/detail/simd/grid.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The heads in the table are multiples of 2^-node_bits.
template <class T>
inline constexpr int node_bits = std::same_as<T, float> ? 10 : 19;

/// Calls visit(j, sine, cosine) at 32 angles, j halves of the nodes' spacing.
template <int Curve, class W, class Visit>
constexpr void each_half_step(Visit visit) noexcept {
    using word = double_word<W>;
    const word half_step{W(node_spacing<Curve> / 2)};

    // Both functions obey f(x + h) = 2 cos h f(x) - f(x - h).
    word sine[2] = {word{W(0)}, precise::sine<Curve>(half_step)};
    word cosine[2] = {word{W(1)}, precise::cosine<Curve>(half_step)};
    const word twice_cosine = cosine[1] + cosine[1];
    for (int j = 0; j < 32; ++j) {
        const int i = j % 2;
        visit(j, sine[i], cosine[i]);
        sine[i] = twice_cosine * sine[1 - i] - sine[i];
        cosine[i] = twice_cosine * cosine[1 - i] - cosine[i];
    }
}

/// Boundary j lies half way from node j to the next. The mean there is base + e factor.
template <int Curve, class T>
struct boundary_table {
    using number = T;

    T bases[16]{};
    T factors[16]{};
    T bases_by_place[4][4]{};  ///< [k][quarter]: that of boundary 4 quarter + k
    T factors_by_place[4][4]{};

    static constexpr boundary_table make() noexcept {
        boundary_table table{};
        each_half_step<Curve, double>([&](int half, const auto& sine, const auto& /*cosine*/) {
            const int j = half / 2;
            table.bases_by_place[j % 4][j / 4] = table.bases[j] =
                T(-Curve * half * node_spacing<Curve> / 2);
            table.factors_by_place[j % 4][j / 4] = table.factors[j] = T(Curve * sine.head);
        });
        return table;
    }
};

/// Row j: the sine of node j as head and tail, then its versine likewise.
template <int Curve, class T, bool ByColumn>
struct node_table {
    using number = T;

    grid<T, ByColumn> nodes;

    static constexpr node_table make() noexcept {
        using word = double_word<working<T>>;
        const word one{working<T>(1)};
        node_table table{};
        each_half_step<Curve, working<T>>([&](int half, const word& sine, const word& cosine) {
            if (half % 2 == 0) {
                table.set_node(half / 2, 0, sine);
                table.set_node(half / 2, 2, Curve == circle ? one - cosine : cosine - one);
            }
        });
        return table;
    }

    constexpr void set_node(int j, int column, const double_word<working<T>>& value) noexcept {
        using W = working<T>;
        const W head = nearest_integer<W>(value.head * W(1 << node_bits<T>)) / W(1 << node_bits<T>);
        nodes.cells[nodes.place(j, column)] = static_cast<T>(head);
        nodes.cells[nodes.place(j, column + 1)] = static_cast<T>((value.head - head) + value.tail);
    }
};

/// Row j: atan(j / 16) as head and tail.
template <class T, bool ByColumn>
struct arctangent_table {
    using number = T;

    grid<T, ByColumn> angles;

    static constexpr arctangent_table make() noexcept {
        using W = working<T>;
        arctangent_table table{};
        double_word<W> angle{};
        for (int j = 1; j < table.angles.rows; ++j) {
            // The tangent of the difference between two neighbours.
            angle = angle + precise::arctangent<circle>(W(16), W(256 + j * (j - 1)));
            table.angles.cells[table.angles.place(j, 0)] = narrowed<T>(angle).head;
            table.angles.cells[table.angles.place(j, 1)] = narrowed<T>(angle).tail;
        }
        return table;
    }
};

/// Row k: 4 / (3 9^k), for the triplings of enclosures.inl.
template <class T>
struct tripling_table {
    using number = T;

    double_word<T> factors[8];

    static constexpr tripling_table make() noexcept {
        tripling_table table{};
        double_word<T> divisor{T(3)};
        for (double_word<T>& factor : table.factors) {
            factor = double_word<T>{T(4)} / divisor;
            divisor.head *= 9;
        }
        return table;
    }
};

/// The coefficients of the short series.
template <class T>
struct series_table {
    using number = T;

    static constexpr int size = digits<T> / 3 + 10;

    T inverse_factorial[size]{};
    T inverse_odd[size]{};  ///< 1 / (2n + 1)
    double_word<T> sixth;   ///< the head has 8 bits

    static constexpr series_table make() noexcept {
        using W = working<T>;
        series_table table{};
        double_word<W> term{W(1)};
        for (int n = 0; n < size; ++n) {
            table.inverse_factorial[n] = static_cast<T>(term.head);
            table.inverse_odd[n] = T(1) / T(2 * n + 1);
            if (n == 3) {
                table.sixth = narrowed<T>(with_short_head(term, 8));
            }
            term = term / double_word<W>{W(n + 1)};
        }
        return table;
    }
};

}  // namespace kepler::detail
