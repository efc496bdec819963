// The transition matrix of one step, of any size.
#pragma once

#include <kepler/detail/scalar/propagate.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class T, class Entry, int... I>
KEPLER_FUNCTION constexpr transition<T> transition_from(const cartesian<T>& state, const Entry& at,
                                                        std::integer_sequence<int, I...> /*rows*/) {
    return {state, {{at(I, 0), at(I, 1), at(I, 2), at(I, 3), at(I, 4), at(I, 5)}...}};
}

/// at(i, j) gives an entry of the matrix.
template <class T, class Entry>
KEPLER_FUNCTION constexpr transition<T> transition_from(const cartesian<T>& state,
                                                        const Entry& at) {
    return transition_from(state, at, std::integer_sequence<int, 0, 1, 2, 3, 4, 5>{});
}

/// What the path's starting mean anomaly lacks, found in double words.
template <class T, class V = unbounded<T>>
KEPLER_OUT_OF_LINE constexpr V lost_of_mean(const scalar::path<V>& p,
                                            const scalar::drift<V>& d) noexcept {
    using N = scaled<T>;
    using word = double_word<N>;
    const auto joined = [](const scalar::split<V>& x) {
        return exact_sum(x.head.value(), x.tail.value());
    };
    const auto widened = [](const double_word<T>& x) { return word{N(x.head), N(x.tail)}; };
    const T angle = p.start.angle.value().unscaled();
    // So small an angle's mean cancels too much even for those.
    if (detail::abs(angle) < two_to_the<T, 4 - digits<T> / 2>()) {
        return V(0);
    }
    const bool closed = p.closed.any();
    const word beta = joined(p.beta);
    const word e_sine = joined(split_dot(d.now.r, d.now.v)) * joined(p.n) / (closed ? beta : -beta);
    word lead = e_sine - word{N(angle)};
    // Further out on a hyperbola, the angle's own error is nothing beside the mean.
    if (detail::abs(angle) < T(12)) {
        const word r = joined(split_root(split_dot(d.now.r, d.now.r)).root);
        const word e_cosine = word{N(1)} - r * beta / word{d.mu.value()};
        const double_word<T> at{angle};
        const word cosine =
            widened(closed ? precise::cosine<circle>(at) : precise::cosine<hyperbola>(at));
        const word sine =
            widened(closed ? precise::sine<circle>(at) : precise::sine<hyperbola>(at));
        lead = lead - word{(e_sine * cosine - e_cosine * sine).head / p.e.value()};
    }
    return V(((closed ? -lead : lead) - word{p.mean.value()}).head);
}

/// The arguments are valid.
template <class T>
KEPLER_OUT_OF_LINE constexpr void rare_matrix(const cartesian<T>& now, T mu, T dt,
                                              T (&matrix)[6][6]) noexcept {
    using V = unbounded<T>;
    const scalar::drift<V> d{scalar::in_lanes<V>(now), V(mu), V(dt)};
    flight<scaled<T>> way{};
    cartesian<scaled<T>> later = rare_step(now, mu, dt, way);
    if (is_sensitive(d, scalar::in_lanes<V>(later), V(way.beta)).any()) {
        const auto p = path_through<V>(now, mu);
        later = rare_long_step(p, d, lost_of_mean<T>(p, d), way);
    }
    V found[6][6];
    scalar::find_matrix<V>(d, scalar::in_lanes<V>(later),
                           {V(way.s), V(way.beta), V(way.cosine), V(way.sine)}, found);
    for (int i = 0; i < 36; ++i) {
        matrix[i / 6][i % 6] = found[i / 6][i % 6].value().unscaled();
    }
}

/// For any arguments, or NaN. T is a working type.
template <real T>
KEPLER_OUT_OF_LINE constexpr transition<T> scalar_transition(const cartesian<T>& now, T mu,
                                                             T dt) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::step_with_matrix(now, mu, dt));
    flight<T> way{};
    const cartesian<T> state = scalar_step(now, mu, dt, &way);
    transition<T> found = transition_from(state, [&](int /*i*/, int /*j*/) { return state.x; });
    if (!is_nan(state.x) && !(may_try(now.x, now.y, now.z, now.vx, now.vy, now.vz, mu, dt) &&
                              try_matrix(now, mu, dt, way, found))) {
        rare_matrix(now, mu, dt, found.matrix);
    }
    return found;
}

}  // namespace kepler::detail
