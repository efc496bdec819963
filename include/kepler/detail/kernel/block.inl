// One block of each batch call: load, run the kernels, store. For vector instruction sets only.

/// Roots, and the lanes in which they hold.
template <class V>
struct lane_roots {
    solution<V> root;
    typename V::mask ordinary;
};

/// Solves the chosen lanes as this curve, and leaves the others as they are.
template <int Curve, class V>
KEPLER_STAGE void solve_where(const typename V::mask& chosen, const V& mean, const V& e,
                              lane_roots<V>& roots) noexcept {
    if (chosen.any()) {
        const reduced_mean<V> reduced = reduce<Curve>(mean, e);
        const solution<V> root = solve<Curve>(mean, reduced, e);
        roots = {{select(chosen, root.angle, roots.root.angle),
                  select(chosen, root.cosine, roots.root.cosine),
                  select(chosen, root.sine, roots.root.sine),
                  select(chosen, root.versine, roots.root.versine)},
                 roots.ordinary | (chosen & reduced.ordinary)};
    }
}

/// Each lane on its own conic. An e of NaN goes to the parabola, which refuses it.
template <class V>
KEPLER_STAGE lane_roots<V> solve_mixed(const V& mean, const shape<V>& orbit) noexcept {
    lane_roots<V> roots{{V(0), V(0), V(0), V(0)}, V(1) < V(0)};
    solve_where<circle>(orbit.closed, mean, orbit.e, roots);
    solve_where<hyperbola>(orbit.hyperbolic, mean, orbit.e, roots);
    solve_where<parabola>(orbit.parabolic, mean, orbit.e, roots);
    return roots;
}

/// Stores the wanted results, aside if any lane is not ordinary. Returns those lanes.
template <class V, class... Results>
KEPLER_STAGE std::uint64_t deliver(const block<typename V::number>& io,
                                   const typename V::mask& ordinary,
                                   const Results&... results) noexcept {
    const std::uint64_t rare = (!ordinary).bits();
    typename V::number* const* to = rare == 0 ? io.outputs : io.aside;
    ((*to != nullptr ? results.store(*to++) : static_cast<void>(++to)), ...);
    return rare;
}

template <class V, int Curve>
std::uint64_t run_block(anomaly_job<Curve> /*job*/, const block<typename V::number>& io) noexcept {
    const V M = V::load(io.inputs[0]);
    const V e = V::load(io.inputs[1]);
    const reduced_mean<V> mean = reduce<Curve>(M, e);
    const solution<V> root = solve<Curve>(M, mean, e);
    return deliver<V>(io, mean.ordinary, root.angle, root.cosine, root.sine);
}

template <class V>
std::uint64_t run_block(true_anomaly_job /*job*/, const block<typename V::number>& io) noexcept {
    const V M = V::load(io.inputs[0]);
    const shape<V> orbit = shape_of(V::load(io.inputs[1]));
    const V mean = select(orbit.parabolic, M * V(0.5), M);
    const lane_roots<V> roots = solve_mixed(mean, orbit);
    const circular_angle<V> f = true_anomaly_of(roots.root, orbit, io.outputs[0] != nullptr);
    return deliver<V>(io, roots.ordinary, f.angle, f.cos, f.sin);
}

template <class V>
std::uint64_t run_block(state_job /*job*/, const block<typename V::number>& io) noexcept {
    const V q = V::load(io.inputs[0]);
    const shape<V> orbit = shape_of(V::load(io.inputs[1]));
    const orbit_units<V> units = units_of(q, V::load(io.inputs[2]), orbit.gap);
    const lane_roots<V> roots = solve_mixed(units.mean_motion * V::load(io.inputs[3]), orbit);
    const state<V> at = state_of(roots.root, orbit, q, units);
    return deliver<V>(io, roots.ordinary & units.ordinary, at.x, at.y, at.vx, at.vy);
}

/// What the batch loop calls: several registers at a time, or one for the last few elements.
template <class T>
struct blocks {
    using one = lanes<ops<T>, 0>;
    using several = interleaved<T>;

    template <class Job>
    static std::uint64_t run(const block<T>& io, bool few) noexcept {
        return few ? run_block<one>(Job{}, io) : run_block<several>(Job{}, io);
    }
};
