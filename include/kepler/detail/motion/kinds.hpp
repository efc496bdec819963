// The kinds of orbital elements.
#pragma once

#include <kepler/detail/platform/flags.hpp>
#include <kepler/types.hpp>

#include <concepts>

namespace kepler::detail::inline KEPLER_FLAGS {

enum class elements_kind { cometary, keplerian, classical, equinoctial };

template <template <class> class Elements>
inline constexpr elements_kind kind_of =
    std::same_as<Elements<double>, cometary_elements<double>>    ? elements_kind::cometary
    : std::same_as<Elements<double>, keplerian_elements<double>> ? elements_kind::keplerian
    : std::same_as<Elements<double>, classical_elements<double>> ? elements_kind::classical
                                                                 : elements_kind::equinoctial;

/// Whether a state needs the cosine and sine of field 2 + i, of the last four.
KEPLER_INLINE constexpr bool is_angle(elements_kind kind, int i) noexcept {
    return i < 3 ? kind != elements_kind::equinoctial : kind >= elements_kind::classical;
}

}  // namespace kepler::detail
