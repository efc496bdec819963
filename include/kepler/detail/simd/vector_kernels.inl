// The kernels and the batch loop, for the instruction set that includes this file inside its
// namespace and target region, after its `ops` and `interleaved`.

// Nothing is ever mutated through KEPLER_MUTABLE, but without it GCC 12 keeps each const struct of
// registers on the stack.
#define KEPLER_MUTABLE mutable
#define KEPLER_OPERATION KEPLER_ALWAYS_INLINE
#define KEPLER_STAGE KEPLER_ALWAYS_INLINE

#include <kepler/detail/kernel/stages.inl>

#include <kepler/detail/batch/block.inl>
#include <kepler/detail/batch/jobs.inl>

#undef KEPLER_MUTABLE
#undef KEPLER_OPERATION
#undef KEPLER_STAGE
