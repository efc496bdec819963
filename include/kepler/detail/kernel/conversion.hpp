// The calls that turn one anomaly into another.
#pragma once

#include <kepler/detail/math/curve.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

enum class anomaly { mean, eccentric, hyperbolic, true_one };

template <anomaly To, anomaly From>
struct conversion {
    static constexpr anomaly to = To;
    static constexpr anomaly from = From;
    static constexpr bool is_closed = To == anomaly::eccentric || From == anomaly::eccentric;
    static constexpr bool is_open = To == anomaly::hyperbolic || From == anomaly::hyperbolic;

    /// Whether it goes by way of half angles.
    static constexpr bool halves = To == anomaly::true_one || From == anomaly::true_one;

    /// Only the ways from E and H take the radial orbit, e = 1.
    template <class T>
    KEPLER_INLINE static constexpr bool takes(const T& angle, const T& e) noexcept {
        return is_closed || is_open ? in_domain<is_closed ? circle : hyperbola>(angle, e) &&
                                          !(From == anomaly::true_one && e == T(1))
                                    : in_conic_domain(angle, e);
    }
};

using to_mean_from_eccentric = conversion<anomaly::mean, anomaly::eccentric>;
using to_mean_from_hyperbolic = conversion<anomaly::mean, anomaly::hyperbolic>;
using to_mean_from_true = conversion<anomaly::mean, anomaly::true_one>;
using to_true_from_eccentric = conversion<anomaly::true_one, anomaly::eccentric>;
using to_true_from_hyperbolic = conversion<anomaly::true_one, anomaly::hyperbolic>;
using to_eccentric_from_true = conversion<anomaly::eccentric, anomaly::true_one>;
using to_hyperbolic_from_true = conversion<anomaly::hyperbolic, anomaly::true_one>;

}  // namespace kepler::detail
