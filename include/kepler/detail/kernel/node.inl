// Stage 2: the node of the table that lies nearest to the root.
//
// This is the paper's one-sided decision, "take the rotation if it does not pass the root". The
// rotated values are read from a table, so no rounding builds up, and three decisions are made at
// once.

/// The heads have table_head_bits bits.
template <class V>
struct node {
    V angle;
    double_word<V> excess;
    double_word<V> versine;
};

template <int Curve, class V>
KEPLER_STAGE const auto& tables_for() noexcept {
    return stored<node_tables<Curve, typename V::number, V::by_column>>();
}

/// Whether the root lies past a border, given the border's sine and its place in node spacings.
template <int Curve, class V>
KEPLER_STAGE typename V::mask passes(const V& mean, const V& e, const V& sine,
                                     double place) noexcept {
    return bend<Curve>(V(-Curve * place * node_spacing<Curve>), e, sine) <= mean;
}

/// Whether the root lies past the border between this row's node and the next.
template <int Curve, int Row, class V>
KEPLER_STAGE typename V::mask passes_row(const equation<V>& given) noexcept {
    const auto& borders = tables_for<Curve, V>().borders;
    return passes<Curve>(given.mean, given.e, V(borders.cells[borders.place(Row, 0)]), Row + 0.5);
}

template <int Curve, class V>
KEPLER_STAGE node<V> nearest_node(const equation<V>& given) noexcept {
    const auto& tables = tables_for<Curve, V>();

    typename V::index quarter{};
    quarter.advance_if(passes_row<Curve, 3>(given), 4);
    quarter.advance_if(passes_row<Curve, 7>(given), 4);
    quarter.advance_if(passes_row<Curve, 11>(given), 4);

    const V mean = bend<Curve>(given.mean, V(quarter), V(node_spacing<Curve>));
    const V first = V::template lookup<0>(tables.borders, quarter);
    const V second = V::template lookup<1>(tables.borders, quarter);
    const V third = V::template lookup<2>(tables.borders, quarter);
    typename V::index row = quarter;
    row.advance_if(passes<Curve>(mean, given.e, first, 0.5), 1);
    row.advance_if(passes<Curve>(mean, given.e, second, 1.5), 1);
    row.advance_if(passes<Curve>(mean, given.e, third, 2.5), 1);

    return {V(row) * V(node_spacing<Curve>),
            {V::template lookup<0>(tables.nodes, row), V::template lookup<1>(tables.nodes, row)},
            {V::template lookup<2>(tables.nodes, row), V::template lookup<3>(tables.nodes, row)}};
}
