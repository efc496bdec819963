// Stands in for the includer of an .inl file of this folder, when an editor opens that by itself.
// The library does not include it.
#pragma once

#include <kepler/detail/batch/element.hpp>

#include <bit>

#define KEPLER_STAGE inline

using namespace kepler;
using namespace kepler::detail;

template <class T>
struct ops;
