// The elements of motion.hpp on lanes.
// Needs from its includer: motion.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/jobs/motion.inl>
#endif

/// What follows from the first five elements alone.
template <class V>
struct turned_part {
    orientation<V> axes;
    typename V::mask ordinary;
};

template <class V>
struct six_fields {
    V field[6];

    KEPLER_STAGE six_fields(const block<cartesian_job, V>& io, int g) noexcept
        : field{io.input(0, g), io.input(1, g), io.input(2, g),
                io.input(3, g), io.input(4, g), io.input(5, g)} {}
};

template <class V>
KEPLER_STAGE void run_block(const block<cartesian_job, V>& io) noexcept {
    constexpr int most = most_motion_groups<V>;
    const elements_kind kind = io.call.job.kind;
    for (int g = 0; g < io.groups(); ++g) {
        io.fetch(g);
    }
    shared<turned_part<V>, 5, block<cartesian_job, V>> turned(io);
    mixed_group<V> angles[4][most];
    for (int i = 0; i < 4; ++i) {
        if (is_angle(kind, i)) {
            find_circular_functions(io, 2 + i, i < 3 ? turned.count : io.groups(), angles[i]);
        }
    }
    for (int g = 0; g < turned.count; ++g) {
        turned[g].axes.set(kind, six_fields<V>(io, g).field, angles[0][g].root, angles[1][g].root,
                           angles[2][g].root);
        turned[g].ordinary = is_angle(kind, 0) ? angles[0][g].ordinary() & angles[1][g].ordinary() &
                                                     angles[2][g].ordinary()
                                               : V(0) <= V(0);
    }

    orbit_units<V> units[most];
    typename V::mask fit[most];
    mixed_group<V> groups[most];
    for (int g = 0; g < io.groups(); ++g) {
        const six_fields<V> given(io, g);
        const V mu = io.input(6, g);
        const V dt = io.input(7, g);
        plane_elements<V> plane{};
        fit[g] = plane.set(kind, given.field, angles[3][g].root);
        fit[g] = fit[g] & in_reach(kind, given.field, plane, mu, dt);
        if (is_angle(kind, 3)) {
            fit[g] = fit[g] & angles[3][g].ordinary();
        }
        groups[g].e = plane.e;
        groups[g].mean = plane.mean_after(dt, mu, kind, units[g]);
    }
    solve_mixed(groups, io.groups(), 0);
    for (int g = 0; g < io.groups(); ++g) {
        output_body(io, g, fit[g] & turned[g].ordinary & groups[g].ordinary(),
                    turned[g].axes.place(groups[g].root, groups[g].e, units[g]));
    }
}

template <class V>
KEPLER_STAGE void run_block(const block<elements_job, V>& io) noexcept {
    const elements_job& job = io.call.job;
    path<V> paths[most_motion_groups<V>];
    for (int g = 0; g < io.groups(); ++g) {
        io.fetch(g);
        find_energy(body_in(io, g), io.input(6, g), paths[g]);
    }
    for (int g = 0; g < io.groups(); ++g) {
        find_size(io.input(6, g), paths[g]);
    }
    for (int g = 0; g < io.groups(); ++g) {
        find_shape(body_in(io, g), paths[g]);
    }
    for (int g = 0; g < io.groups() && job.kind <= elements_kind::keplerian; ++g) {
        find_start(paths[g]);
        find_mean(paths[g]);
    }
    for (int g = 0; g < io.groups() && job.kind != elements_kind::equinoctial; ++g) {
        find_axes(body_in(io, g), paths[g]);
    }
    for (int g = 0; g < io.groups(); ++g) {
        const body<V> now = body_in(io, g);
        const V mu = io.input(6, g);
        V field[6]{};
        const auto exist = find_elements(job.kind, job.narrow(), now, mu, paths[g], field);
        io.output(g, exist & has_modest_fields(now, mu), field);
    }
}

template <class V>
KEPLER_STAGE void run_block(const block<time_job, V>& io) noexcept {
    wound<V> given[most_groups<V>];
    for (int g = 0; g < io.groups(); ++g) {
        wind<to_mean_from_true>(io.input(3, g), given[g]);
    }
    for (int g = 0; g < io.groups(); ++g) {
        const V e = io.input(1, g);
        const V f = io.input(3, g);
        const auto [time, found] =
            time_at_true<V>({io.input(0, g), e, io.input(2, g)}, given[g], f);
        io.output(g, found & is_convertible<to_mean_from_true>(f, e), time);
    }
}
