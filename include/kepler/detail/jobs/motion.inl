// The steps of motion.hpp on lanes. As in groups.inl, each stage runs over all the groups of a
// block before the next begins.
//
// Needs from its includer: that file and groups.inl, in an instruction set's region.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/jobs/groups.inl>
#endif

template <class V>
inline constexpr int most_motion_groups = block<step_job, V>::most;

template <class Job, class V>
KEPLER_STAGE body<V> body_in(const block<Job, V>& io, int g) noexcept {
    return {{io.input(0, g), io.input(1, g), io.input(2, g)},
            {io.input(3, g), io.input(4, g), io.input(5, g)}};
}

template <class Job, class V>
KEPLER_STAGE drift<V> drift_in(const block<Job, V>& io, int g) noexcept {
    return {body_in(io, g), io.input(6, g), io.input(7, g)};
}

template <class Job, class V>
KEPLER_STAGE void output_body(const block<Job, V>& io, int g, const typename V::mask& ordinary,
                              const body<V>& at) noexcept {
    io.output(g, ordinary, at.r.x, at.r.y, at.r.z, at.v.x, at.v.y, at.v.z);
}

template <class V>
KEPLER_NEVER_INLINE void output_transition(const block<transition_job, V>& io, int g,
                                           const typename V::mask& moved, const body<V>& at,
                                           const flight<V>& way) noexcept {
    const drift<V> given = drift_in(io, g);
    V matrix[6][6];
    find_matrix(given, at, way, matrix);
    io.output(g, moved & has_modest_sizes(given) & !is_sensitive(given, at, way.beta), at.r.x,
              at.r.y, at.r.z, at.v.x, at.v.y, at.v.z, matrix);
}

template <class V>
struct moving_group {
    short_step<V> step;
    typename V::mask in_reach;
    typename V::mask is_short;
    bool is_tried;
    int place;  ///< in the block
};

/// A group that has lanes whose step is not short.
template <class V>
struct flying_group {
    path<V> orbit;
    V mean;
    V turns;
    solution<V> root;
    typename V::mask solved;
};

/// Solves the lanes on this curve, in the groups that have any.
template <int Curve, class V>
KEPLER_NEVER_INLINE void solve_paths(flying_group<V>* groups, int count) noexcept {
    problem<V> problems[most_motion_groups<V>];
    flying_group<V>* chosen[most_motion_groups<V>];
    int size = 0;
    for (int g = 0; g < count; ++g) {
        const path<V>& orbit = groups[g].orbit;
        const auto here = Curve == circle ? orbit.closed : !orbit.closed;
        if (here.any()) {
            // The others get a problem that is quick to solve.
            problems[size].M = select(here, groups[g].mean, V(1));
            problems[size].e = select(here, orbit.e, V(1 + Curve * 0.5));
            problems[size].e_tail = orbit.e_tail;
            chosen[size++] = &groups[g];
        }
    }
    if (size > 0) {
        constexpr std::size_t apart = sizeof *problems;
        approach_all<Curve, V>(
            {{&problems->M, apart}, {&problems->e, apart}, {&problems->e_tail, apart}, true},
            problems, size);
    }
    for (int i = 0; i < size; ++i) {
        flying_group<V>& group = *chosen[i];
        const auto here = Curve == circle ? group.orbit.closed : !group.orbit.closed;
        const solution<V> root = finish<Curve>(problems[i]);
        group.root.angle = select(here, root.angle, group.root.angle);
        group.root.cosine = select(here, root.cosine, group.root.cosine);
        group.root.sine = select(here, root.sine, group.root.sine);
        group.root.versine = select(here, root.versine, group.root.versine);
        group.solved = group.solved & (problems[i].ordinary | !here);
    }
}

/// Stores a step, which is short but for the lanes that have flown.
template <class Job, class V>
KEPLER_STAGE void output_step(const block<Job, V>& io, int g, const typename V::mask& moved,
                              const body<V>& at, const moving_group<V>& group,
                              const flying_group<V>* flown) noexcept {
    if constexpr (std::same_as<Job, transition_job>) {
        flight<V> way{group.step.s, group.step.beta, V(1), V(0)};
        if (flown != nullptr) {
            const flight<V> far_way = flight_to(flown->root, flown->turns, flown->orbit);
            way.s = select(group.is_short, way.s, far_way.s);
            way.beta = select(group.is_short, way.beta, far_way.beta);
            way.cosine = far_way.cosine;
            way.sine = far_way.sine;
        }
        output_transition(io, g, moved, at, way);
    } else {
        output_body(io, g, moved, at);
    }
}

template <class Job, class V>
KEPLER_NEVER_INLINE void take_long_steps(const block<Job, V>& io, moving_group<V>* const* groups,
                                         int count) noexcept {
    flying_group<V> flown[most_motion_groups<V>];
    for (int g = 0; g < count; ++g) {
        const drift<V> given = drift_in(io, groups[g]->place);
        find_energy(given.now, given.mu, flown[g].orbit);
    }
    for (int g = 0; g < count; ++g) {
        find_size(drift_in(io, groups[g]->place).mu, flown[g].orbit);
    }
    for (int g = 0; g < count; ++g) {
        find_shape(drift_in(io, groups[g]->place).now, flown[g].orbit);
    }
    for (int g = 0; g < count; ++g) {
        find_start(flown[g].orbit);
    }
    for (int g = 0; g < count; ++g) {
        const drift<V> given = drift_in(io, groups[g]->place);
        find_mean(flown[g].orbit);
        find_axes(given.now, flown[g].orbit);
        const later_mean<V> later = advance(flown[g].orbit, given.dt);
        flown[g].mean = later.mean;
        flown[g].solved = is_counted(later);
        flown[g].turns = later.turns;
        flown[g].root.angle = flown[g].root.cosine = flown[g].root.sine = flown[g].root.versine =
            V(0);
    }
    solve_paths<circle>(flown, count);
    solve_paths<hyperbola>(flown, count);

    body<V> later[most_motion_groups<V>];
    for (int g = 0; g < count; ++g) {
        later[g].set(arrive(flown[g].orbit, flown[g].root));
    }
    for (int g = 0; g < count; ++g) {
        later[g].set(restore_energy(later[g], drift_in(io, groups[g]->place).mu, flown[g].orbit));
    }
    for (int g = 0; g < count; ++g) {
        const moving_group<V>& group = *groups[g];
        if (group.is_short.any()) {
            body<V> near_by;
            move_by_short_step(drift_in(io, group.place), group.step, near_by);
            later[g].set_where(group.is_short, near_by);
        }
        output_step(io, group.place, group.in_reach & (group.is_short | flown[g].solved), later[g],
                    group, &flown[g]);
    }
}

template <class Job, class V>
    requires std::same_as<Job, step_job> || std::same_as<Job, transition_job>
KEPLER_STAGE void run_block(const block<Job, V>& io) noexcept {
    moving_group<V> groups[most_motion_groups<V>];
    const int count = io.groups();
    for (int g = 0; g < count; ++g) {
        moving_group<V>& group = groups[g];
        io.fetch(g);
        const drift<V> given = drift_in(io, g);
        take_squares(given, group.step);
        group.in_reach = in_reach(given, group.step);
        take_root(group.step);
    }
    for (int g = 0; g < count; ++g) {
        moving_group<V>& group = groups[g];
        group.is_short = group.in_reach & guess_short_step(drift_in(io, g), group.step);
        group.is_tried = group.is_short.any();
    }
    for (int g = 0; g < count; ++g) {
        if (groups[g].is_tried) {
            refine_short_step(drift_in(io, g), groups[g].step);
        }
    }
    for (int g = 0; g < count; ++g) {
        if (groups[g].is_tried) {
            groups[g].is_short =
                groups[g].is_short & finish_short_step(drift_in(io, g), groups[g].step);
        }
    }
    moving_group<V>* left[most_motion_groups<V>];
    int left_count = 0;
    for (int g = 0; g < count; ++g) {
        moving_group<V>& group = groups[g];
        if (group.is_short.all() || (group.is_tried && (group.is_short | !group.in_reach).all()))
            [[likely]] {
            body<V> later;
            move_by_short_step(drift_in(io, g), group.step, later);
            output_step<Job, V>(io, g, group.is_short, later, group, nullptr);
        } else {
            group.place = g;
            left[left_count++] = &group;
        }
    }
    if (left_count > 0) {
        take_long_steps(io, left, left_count);
    }
}
