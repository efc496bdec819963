// A step and its transition matrix for any kind of number, those that carry derivatives included.
#pragma once

#include <kepler/detail/autodiff/gradient.hpp>
#include <kepler/detail/autodiff/lifted_step.hpp>
#include <kepler/detail/scalar/transition.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

// T is the type in which the arguments meet.

template <class T, class A, class B, class C>
KEPLER_INLINE constexpr cartesian<T> step_for(const cartesian<A>& now, const B& mu, const C& dt) {
    using P = plain_type<A, B, C>;
    const auto later =
        scalar_step(plain_fields<P>(now), plain_argument<P>(mu), plain_argument<P>(dt));
    if constexpr (differentiable<T>) {
        const auto lift = [](const auto& given) {
            return fields_of(
                lifted_step(six_of<cartesian>(given), given[6], given[7], differentiable<C>));
        };
        return six_of<cartesian>(with_derivatives<T>(fields_of(later), lift, now.x, now.y, now.z,
                                                     now.vx, now.vy, now.vz, mu, dt));
    } else {
        return converted<T>(later);
    }
}

/// The later state, with its derivatives by the earlier one. The arguments are valid.
template <class N>
KEPLER_OUT_OF_LINE constexpr cartesian<gradient<N>> step_of_gradients(const cartesian<N>& now,
                                                                      const N& mu, const N& dt) {
    using G = gradient<N>;
    return lifted_step<G>({G::field(now.x, 0), G::field(now.y, 1), G::field(now.z, 2),
                           G::field(now.vx, 3), G::field(now.vy, 4), G::field(now.vz, 5)},
                          G::field(mu, -1), G::field(dt, -1), true);
}

template <class N>
KEPLER_FUNCTION constexpr const N& entry_of(const cartesian<gradient<N>>& later, int i, int j) {
    const gradient<N>* rows[] = {&later.x, &later.y, &later.z, &later.vx, &later.vy, &later.vz};
    return rows[i]->by[j];
}

template <class T, class A, class B, class C>
KEPLER_INLINE constexpr transition<T> transition_for(const cartesian<A>& now, const B& mu,
                                                     const C& dt) {
    using P = plain_type<A, B, C>;
    const auto plain =
        scalar_transition(plain_fields<P>(now), plain_argument<P>(mu), plain_argument<P>(dt));
    if constexpr (differentiable<T>) {
        const auto lift = [](const auto& given) {
            const auto later = step_of_gradients(six_of<cartesian>(given), given[6], given[7]);
            return array_from<decltype(later.x.value), 36>([&](std::size_t k) {
                return entry_of(later, static_cast<int>(k / 6), static_cast<int>(k % 6));
            });
        };
        const auto values =
            array_from<working<P>, 36>([&](std::size_t k) { return plain.matrix[k / 6][k % 6]; });
        const auto entries =
            with_derivatives<T>(values, lift, now.x, now.y, now.z, now.vx, now.vy, now.vz, mu, dt);
        return transition_from(step_for<T>(now, mu, dt), [&](int i, int j) {
            return entries[6 * static_cast<std::size_t>(i) + static_cast<std::size_t>(j)];
        });
    } else {
        return transition_from(converted<T>(plain.state),
                               [&](int i, int j) { return static_cast<T>(plain.matrix[i][j]); });
    }
}

}  // namespace kepler::detail
