// The lane type for vector registers.
// Needs from its includer: an instruction set's namespace and target region, exponent_view.hpp
// and grid.hpp.
#ifndef KEPLER_WRAPPER  // opened by itself, in an editor
#include <kepler/detail/simd/standalone.hpp>
#undef KEPLER_MUTABLE
#undef KEPLER_OPERATION
#endif

// Nothing is ever mutated through KEPLER_MUTABLE, but without it GCC 12 keeps each const struct of
// registers on the stack.
#define KEPLER_MUTABLE mutable
#define KEPLER_OPERATION KEPLER_WRAPPER
#define KEPLER_VECTOR_LANES

#include <kepler/detail/simd/lanes.inl>

#undef KEPLER_MUTABLE
#undef KEPLER_OPERATION
#undef KEPLER_VECTOR_LANES
