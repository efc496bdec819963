// The jobs of conversions.hpp on lanes.
// Needs from its includer: that file's start, in an instruction set's region.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/jobs/groups.inl>
#endif

template <class V>
KEPLER_STAGE void run_block(const block<mean_from_eccentric_job, V>& io) noexcept {
    mixed_group<V> angles[most_groups<V>];
    find_circular_functions(io, 0, io.groups(), angles);
    for (int g = 0; g < io.groups(); ++g) {
        const V E = io.input(0, g);
        const V e = io.input(1, g);
        io.output(g, angles[g].ordinary() & is_ordinary<circle>(e) & has_exact_cube(E),
                  mean_on_circle(E, angles[g].root.sine, e));
    }
}
