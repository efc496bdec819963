// What every source of kepler::compiled starts with, once it has named its KEPLER_FLAGS. Under a
// name of its own, the linker cannot swap its code for a program's copy, which may be unoptimised.
#pragma once

#if !defined(_WIN32)
#define KEPLER_EXPORT __attribute__((visibility("default")))
#elif defined(KEPLER_SHARED)
#define KEPLER_EXPORT __declspec(dllexport)
#endif

#include <kepler/kepler.h>
#include <kepler/detail/platform/cpu.hpp>

static_assert(!KEPLER_LOOSE_MATH,
              "kepler::compiled must be built without loose floating-point flags");

// A guard around this_cpu() would need the C++ runtime, which a C program does not link. So there
// is none, and the question is asked before any thread can race for it.
[[maybe_unused]] static const bool asked_early = kepler::detail::this_cpu().fma;
