// What a kernel gives for one number.
#pragma once

#include <kepler/detail/math/curve.hpp>

namespace kepler::detail {

template <class Result>
struct attempt {
    Result result;
    bool succeeded;  ///< false for input that is invalid or rare
};

/// What to do with an M and an e that a kernel gives up on. It returns the angle.
template <class T>
using fallback = T (*)(T M, T e, attempt<solution<T>>& found) noexcept;

}  // namespace kepler::detail
