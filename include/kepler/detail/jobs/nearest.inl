// Correctly rounded anomalies on SIMD lanes.

#include <kepler/detail/kernel/enclosures.inl>

template <int Curve, class V>
KEPLER_STAGE typename V::mask valid_lanes(const block<nearest_job<Curve>, V>& io, int g) noexcept {
    return in_domain_of<Curve>(io.input(0, g), io.input(1, g));
}

/// Gathers the lanes that the first phase has left, and runs the second on them. Bit i of `left`
/// stands for element i of the block.
template <int Curve, class V, std::size_t Words>
KEPLER_NEVER_INLINE void refine_left(const problem<V>* problems, const std::uint64_t (&left)[Words],
                                     bool narrow, double* sizes) noexcept {
    constexpr std::size_t lanes = V::size;
    std::size_t elements[64 * Words];
    std::size_t count = 0;
    for (std::size_t word = 0; word < Words; ++word) {
        for (std::uint64_t bits = left[word]; bits != 0; bits &= bits - 1) {
            elements[count++] = 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
        }
    }
    for (std::size_t first = 0; first < count; first += lanes) {
        const unsigned char* places[lanes];
        KEPLER_UNROLL
        for (std::size_t i = 0; i < lanes; ++i) {
            const std::size_t element = elements[lesser(first + i, count - 1)];
            places[i] = reinterpret_cast<const unsigned char*>(&problems[element / lanes]) +
                        element % lanes * sizeof(double);
        }
        problem<V> p;
        V* const fields[] = {&p.M, &p.e, &p.mean.head, &p.mean.tail, &p.side, &p.at.angle, &p.step};
        KEPLER_UNROLL
        for (V* field : fields) {
            const auto offset = reinterpret_cast<char*>(field) - reinterpret_cast<char*>(&p);
            *field =
                V::gather(scattered<double>{places, static_cast<std::size_t>(offset)}, lanes - 1);
        }
        double found[lanes];
        nearest_in(refined_enclosure<Curve>(p), narrow).store(found);
        for (std::size_t i = 0; i < lesser(lanes, count - first); ++i) {
            sizes[elements[first + i]] = found[i];
        }
    }
}

template <int Curve, class V>
KEPLER_STAGE void run_block(const block<nearest_job<Curve>, V>& io) noexcept {
    constexpr int lanes = V::size;
    const bool narrow = io.call.job.all_floats || io.call.job.float_outputs;
    problem<V> problems[most_groups<V>];
    const V no_tail(0);
    approach_all<Curve, V>({{io.row(0), sizeof(V)}, {io.row(1), sizeof(V)}, {&no_tail, 0}, false},
                           problems, io.groups());

    double sizes[most_groups<V> * lanes];
    std::uint64_t left[(most_groups<V> * lanes + 63) / 64]{};
    for (int g = 0; g < io.groups(); ++g) {
        problem<V>& p = problems[g];
        if (!p.handled.all() || p.scaled_up) [[unlikely]] {
            p.handled = is_enclosed(p);
            p.M = select(p.handled, p.M, V(4));
        }
        first_error<Curve>(p).store(sizes + g * lanes);
    }
    std::uint64_t any_left = 0;
    for (int g = 0; g < io.groups(); ++g) {
        const problem<V>& p = problems[g];
        const V error = V::load(sizes + g * lanes);
        const V size = nearest_in(unreduced<Curve>(p.at.angle, p.step, error, p), narrow);
        size.store(sizes + g * lanes);
        const std::uint64_t bits = (p.handled & (size < V(0))).bits();
        left[g * lanes / 64] |= bits << (g * lanes % 64);
        any_left |= bits;
    }
    if (any_left != 0) {
        refine_left<Curve>(problems, left, narrow, sizes);
    }
    for (int g = 0; g < io.groups(); ++g) {
        const V size = V::load(sizes + g * lanes);
        io.output(g, problems[g].handled & (V(0) <= size), flipsign(size, io.input(0, g)));
    }
}
