// The way in for every scalar call. It promotes the arguments, runs the job on their values, and
// uses autodiff/ only if one of them carries derivatives.
#pragma once

#include <kepler/detail/autodiff/driver.hpp>
#include <kepler/detail/call/job.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The result of a call that returns one number.
template <class T>
using one_number = T;

template <number A>
KEPLER_INLINE constexpr numbers<const A*, 1> fields_of_operand(const A& x) noexcept {
    return {{&x}};
}

template <template <class> class Kind, class A>
    requires(!number<Kind<A>>)
KEPLER_INLINE constexpr auto fields_of_operand(const Kind<A>& given) noexcept {
    return fields_in<A>(given);
}

template <class Result, class First, class... Others>
KEPLER_INLINE constexpr Result assembled(const First& first, const Others&... others) noexcept {
    if constexpr (sizeof...(Others) == 0) {
        return first;
    } else {
        KEPLER_WITHOUT_INNER_BRACES(return {first, others...});
    }
}

template <class Result, class T, class Job, std::size_t... Out, class... Arguments>
KEPLER_INLINE constexpr Result enter_with_numbers(Job job, std::index_sequence<Out...> /*outputs*/,
                                                  const Arguments&... arguments) noexcept {
    using Plain = widest<typename Job::narrowest, innermost_of<Arguments>...>;
    using P = typename Job::template number<std::conditional_t<differentiable<T>, Plain, T>>;
    job.all_floats = std::same_as<Plain, float>;
    const auto found = evaluate(job, static_cast<P>(innermost(arguments))...);
    const auto out = fields_in<P>(found);
    if constexpr (differentiable<T>) {
        const P in[] = {static_cast<P>(innermost(arguments))...};
        const bool varies[] = {differentiable<Arguments>...};
        const auto lifted =
            with_derivatives<T>(job, plain_call<P>{in, out.at, varies}, arguments...);
        return assembled<Result>(lifted[Out]...);
    } else {
        return assembled<Result>(static_cast<T>(*out.at[Out])...);
    }
}

template <class Result, class T, class Job, std::size_t... In, class... Fields>
KEPLER_INLINE constexpr Result enter_with_fields(Job job, std::index_sequence<In...> /*inputs*/,
                                                 const Fields&... fields) noexcept {
    return enter_with_numbers<Result, T>(job, indices<Job::outputs>{}, field_at<In>(fields...)...);
}

/// The whole of a scalar call, with results of T. The operands are numbers or structs of them.
template <template <class> class Result, class T, class Job, class... Operands>
KEPLER_INLINE constexpr auto enter_as(Job job, const Operands&... given) noexcept {
    return enter_with_fields<Result<T>, T>(job, indices<Job::inputs>{},
                                           fields_of_operand(given)...);
}

/// The same, with the type to which they all promote.
template <template <class> class Result = one_number, class Job, class... Operands>
KEPLER_INLINE constexpr auto enter(Job job, const Operands&... given) noexcept {
    using T = widest<typename Job::narrowest,
                     std::remove_cvref_t<decltype(*fields_of_operand(given).at[0])>...>;
    return enter_as<Result, T>(job, given...);
}

}  // namespace kepler::detail
