// The elements and the state for any kind of number, those that carry derivatives included.
#pragma once

#include <kepler/detail/autodiff/flat.hpp>
#include <kepler/detail/autodiff/lifted_elements.hpp>
#include <kepler/detail/scalar/elements.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

// T is the type in which the arguments meet.

template <class T, template <class> class Elements, class A, class B, class C>
KEPLER_INLINE constexpr cartesian<T> cartesian_for(const Elements<A>& orbit, const B& mu,
                                                   const C& dt) {
    using P = plain_type<A, B, C>;
    const auto& [size, e, inclination, node, argument, phase] = orbit;
    const working<P> fields[] = {plain_argument<P>(size),        plain_argument<P>(e),
                                 plain_argument<P>(inclination), plain_argument<P>(node),
                                 plain_argument<P>(argument),    plain_argument<P>(phase)};
    const auto at =
        scalar_cartesian(kind_of<Elements>, fields, plain_argument<P>(mu), plain_argument<P>(dt));
    if constexpr (differentiable<T>) {
        const auto lift = [](const auto& given) {
            return fields_of(lifted_cartesian<kind_of<Elements>>(given));
        };
        return six_of<cartesian>(with_derivatives<T>(fields_of(at), lift, size, e, inclination,
                                                     node, argument, phase, mu, dt));
    } else {
        return converted<T>(at);
    }
}

template <template <class> class Elements, class T, class A, class B>
KEPLER_INLINE constexpr Elements<T> elements_for(const cartesian<A>& now, const B& mu) {
    using P = plain_type<A, B>;
    constexpr elements_kind kind = kind_of<Elements>;
    const cartesian<working<P>> state = plain_fields<P>(now);
    const auto found =
        scalar_elements(kind, std::same_as<innermost_of<T>, float>, state, plain_argument<P>(mu));
    if constexpr (differentiable<T>) {
        const auto lift = [&](const auto& given) {
            const auto lifted = six_of<cartesian>(given);
            const auto plain = six_of<Elements>(fields_of(found));
            if constexpr (kind == elements_kind::equinoctial) {
                return fields_of(lifted_equinoctial(lifted, given[6]));
            } else if constexpr (kind == elements_kind::classical) {
                using R = decltype(plain_value(given[6]));
                const auto f = circular_functions(plain.true_anomaly);
                return fields_of(lifted_classical(lifted, given[6], plain.eccentricity,
                                                  static_cast<R>(f.cosine),
                                                  static_cast<R>(f.sine)));
            } else if constexpr (kind == elements_kind::cometary) {
                return fields_of(lifted_cometary(lifted, given[6], plain));
            } else {
                const auto comet =
                    scalar_elements(elements_kind::cometary, false, state, plain_argument<P>(mu));
                return fields_of(lifted_keplerian(lifted, given[6],
                                                  six_of<cometary_elements>(fields_of(comet)),
                                                  plain.semi_major_axis));
            }
        };
        return six_of<Elements>(with_derivatives<T>(fields_of(found), lift, now.x, now.y, now.z,
                                                    now.vx, now.vy, now.vz, mu));
    } else {
        return result<Elements, T>(found.x, found.y, found.z, found.vx, found.vy, found.vz);
    }
}

template <class T, class A, class B>
KEPLER_INLINE constexpr T time_for(const conic<A>& orbit, const B& f) {
    using P = plain_type<A, B>;
    const auto& [q, e, mu] = orbit;
    const auto t = scalar_time<working<P>>(
        {plain_argument<P>(q), plain_argument<P>(e), plain_argument<P>(mu)}, plain_argument<P>(f));
    if constexpr (differentiable<T>) {
        const auto lift = [&](const auto& given) {
            using N = typename std::remove_cvref_t<decltype(given)>::value_type;
            const N zero(value_of<N>(0));
            const solution<N> at = lifted_root<circle>(given[3], zero);
            return std::array{lifted_time<N>(given[0], given[1], given[2], {at.cosine, at.sine},
                                             with_value(zero, t))};
        };
        return with_derivatives<T>(std::array{t}, lift, q, e, mu, f)[0];
    } else {
        return static_cast<T>(t);
    }
}

}  // namespace kepler::detail
