// Lambert's problem on SIMD lanes.

#include <kepler/detail/lambert/stages.inl>

template <class Job, class V>
KEPLER_STAGE lane_vector<V> vector_in(const block<Job, V>& io, int first, int g) noexcept {
    return {io.input(first, g), io.input(first + 1, g), io.input(first + 2, g)};
}

template <class Job, class V>
KEPLER_STAGE lambert_problem<V> problem_in(const block<Job, V>& io, int g) noexcept {
    constexpr bool has_dt = std::same_as<Job, lambert_job>;
    return {vector_in(io, 0, g),
            vector_in(io, 3, g),
            io.input(6, g),
            has_dt ? io.input(7, g) : V(1),
            vector_in(io, Job::inputs - 4, g),
            io.input(Job::inputs - 1, g)};
}

/// All of these groups are live at once, and half a block of them fits the first-level cache.
template <class V>
inline constexpr int most_transfer_groups = greater(1, most_groups<V> / 2);

/// For the groups from `first` on, as far as the least time.
template <class Job, class V>
KEPLER_STAGE void prepare_transfers(const block<Job, V>& io, int first, transfer_group<V>* groups,
                                    int count) noexcept {
    for (int i = 0; i < count; ++i) {
        const lambert_problem<V> given = problem_in(io, first + i);
        const auto in_range = take_squares(given, groups[i].geometry);
        find_lengths(given, groups[i].geometry);
        groups[i].handled = in_range & find_side(given, groups[i].geometry);
    }
    for (int i = 0; i < count; ++i) {
        groups[i].handled =
            groups[i].handled & find_plane(problem_in(io, first + i), groups[i].geometry);
    }
    for (int i = 0; i < count; ++i) {
        find_scales(io.input(6, first + i), groups[i].geometry);
        const auto in_range = set_target(problem_in(io, first + i), groups[i]);
        if constexpr (std::same_as<Job, lambert_job>) {
            groups[i].handled = groups[i].handled & in_range;
        }
    }
    find_least_times(groups, count);
}

/// All lanes but those whose dt is too short.
template <class V>
KEPLER_STAGE typename V::mask valid_lanes(const block<lambert_job, V>& io, int /*g*/) noexcept {
    return io.solvable;
}

template <class V>
KEPLER_STAGE void run_block(const block<lambert_job, V>& io) noexcept {
    transfer_group<V> groups[most_transfer_groups<V>];
    for (int first = 0; first < io.groups(); first += most_transfer_groups<V>) {
        const int count = lesser(most_transfer_groups<V>, io.groups() - first);
        prepare_transfers(io, first, groups, count);
        solve_transfers<most_transfer_groups<V>>(groups, count);
        for (int i = 0; i < count; ++i) {
            const transfer_group<V>& group = groups[i];
            const lambert_problem<V> given = problem_in(io, first + i);
            const auto [v1, v2] = velocities_at(group.at.x, given, group.geometry);
            const auto solved = group.least_dt() <= given.dt;
            io.solvable = (solved | !group.handled) & (V(0) < given.dt);
            io.output(first + i, group.handled & solved, given.from.x, given.from.y, given.from.z,
                      v1.x, v1.y, v1.z, given.to.x, given.to.y, given.to.z, v2.x, v2.y, v2.z);
        }
    }
}

template <class V>
KEPLER_STAGE void run_block(const block<least_time_job, V>& io) noexcept {
    transfer_group<V> groups[most_transfer_groups<V>];
    for (int first = 0; first < io.groups(); first += most_transfer_groups<V>) {
        const int count = lesser(most_transfer_groups<V>, io.groups() - first);
        prepare_transfers(io, first, groups, count);
        for (int i = 0; i < count; ++i) {
            io.output(first + i, groups[i].handled, groups[i].least_dt());
        }
    }
}
