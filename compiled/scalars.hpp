// For the sources of the scalar calls.
#pragma once

#ifndef KEPLER_FLAGS
#define KEPLER_FLAGS library_scalars
#endif

#include "export.hpp"

#include <kepler/kepler.hpp>

#include <bit>

// Instantiates a template of detail/scalar/library.hpp, within its namespace.
#define KEPLER_COMPILE(...) template decltype(__VA_ARGS__) __VA_ARGS__

/// A struct of C as its twin in C++, or the other way round.
template <class Twin, class Struct>
static Twin as(const Struct& given) noexcept {
    return std::bit_cast<Twin>(given);
}
