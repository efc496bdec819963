// For the sources of the array calls. To the scalar ones, they are a program like any other.
#pragma once

#ifndef KEPLER_FLAGS
#define KEPLER_FLAGS library_arrays
#define KEPLER_CORDIC_COMPILED
#endif

#include "export.hpp"
// That must come first.
#include "c_request.hpp"

#include <kepler/detail/jobs/on_lanes.hpp>

// Compiles a job for lanes of T, within the namespace of detail/scalar/library.hpp.
#define KEPLER_COMPILE_JOB(T, ...)                                                               \
    template <>                                                                                  \
    KEPLER_EXPORT void run<place_in_library<__VA_ARGS__>, T>(                                    \
        const void* call, int set, std::size_t begin, std::size_t end, void* invalid) noexcept { \
        run_range<__VA_ARGS__, T>(*static_cast<const request<__VA_ARGS__>*>(call),               \
                                  batch::isa{set}, begin, end, *static_cast<tally*>(invalid));   \
    }
