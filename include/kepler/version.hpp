// The version. CMake and Conan read it here, and a test holds the vcpkg port's to it.
#pragma once

#define KEPLER_CORDIC_VERSION_MAJOR 1
#define KEPLER_CORDIC_VERSION_MINOR 3
#define KEPLER_CORDIC_VERSION_PATCH 0

/// One number to compare: 1.2.3 is 10203.
#define KEPLER_CORDIC_VERSION                                                  \
    (KEPLER_CORDIC_VERSION_MAJOR * 10000 + KEPLER_CORDIC_VERSION_MINOR * 100 + \
     KEPLER_CORDIC_VERSION_PATCH)
