// What the correctly rounded calls need.
#pragma once

#include <kepler/detail/entry/enter.hpp>
#include <kepler/detail/scalar/nearest.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class T>
concept float_double_or_integer = float_or_double<T> || std::integral<T>;

}  // namespace kepler::detail
