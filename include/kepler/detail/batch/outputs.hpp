// The outputs of an array call, in all their spellings.
#pragma once

#include <kepler/detail/batch/arguments.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// A struct of outputs: that of the job, which braces make, or anything that converts to one of a
/// single type.
template <class To, template <class> class Outputs, class Job>
concept named = std::same_as<To, Outputs<Job>> || std::convertible_to<To, Outputs<double>> ||
                std::convertible_to<To, Outputs<float>>;

template <class Job, template <class> class Kind>
using structs_out = std::type_identity_t<array<Job, Kind<double>, Kind<float>>>;

/// Not a concept: Clang 22 would then misread `array_of` wherever else it is used.
template <class To, class Job, class... Results>
inline constexpr bool takes_results = (array_of<std::remove_reference_t<To>, Results> || ...) ||
                                      std::convertible_to<To, array<Job, Results...>>;

template <class To, template <class> class Outputs, class Job>
concept array_of_results =
    takes_results<To, Job, typename Outputs<double>::result, typename Outputs<float>::result>;

template <class To, template <class> class Outputs, class Job>
concept array_of_angles =
    requires { &Outputs<double>::angle; } && std::convertible_to<To, output<Job>>;

/// Where a call's results may go. It also lets in a misfit, for as() to explain, unless that is
/// left to an overload of released.inl.
template <class To, template <class> class Outputs, class Job>
concept outputs_like =
    named<To, Outputs, Job> || array_of_angles<To, Outputs, Job> ||
    array_of_results<To, Outputs, Job> || (misfit<To> && !has_velocity<Outputs<double>>);

template <template <class> class Outputs, class Job, class To>
KEPLER_ALWAYS_INLINE auto as(std::remove_reference_t<To>& to) noexcept {
    if constexpr (named<To, Outputs, Job>) {
        using T = std::conditional_t<std::convertible_to<To, Outputs<double>>, double, float>;
        const Outputs<std::conditional_t<std::same_as<To, Outputs<Job>>, Job, T>> found =
            static_cast<To&&>(to);
        return found;
    } else if constexpr (array_of_angles<To, Outputs, Job>) {
        return Outputs<Job>{.angle = static_cast<To&&>(to)};
    } else if constexpr (array_of_results<To, Outputs, Job>) {
        return array<Job, typename Outputs<double>::result, typename Outputs<float>::result>(to);
    } else {
        static_assert(sizeof(To) == 0,
                      "name writable outputs in braces, as in {.cos = c} or {.x = x}");
        return Outputs<Job>{};
    }
}

}  // namespace kepler::detail
