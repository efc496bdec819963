# What only this project's own build has. All of it is off until a preset or an option asks.

option(KEPLER_CORDIC_BUILD_EXAMPLES "Build the examples" OFF)
option(KEPLER_CORDIC_BUILD_SELFCHECK "Build the program that checks a compiler and its flags" OFF)
option(KEPLER_CORDIC_BUILD_TESTS "Build the tests" OFF)
option(KEPLER_CORDIC_BUILD_BENCHMARKS "Build the benchmarks and the accuracy programs" OFF)
set(KEPLER_CORDIC_DATA_DIR "" CACHE PATH "The published catalogues; see docs/contributing.md")

add_custom_target(single_header
                  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${PROJECT_BINARY_DIR}/kepler-cordic.hpp
                          -P ${PROJECT_SOURCE_DIR}/cmake/single_header.cmake)

set(CMAKE_CXX_EXTENSIONS OFF)
if(NOT MSVC)
    add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow)
endif()

# What a user of this macro gets on a processor without a fused multiply-add.
set(kepler_without_fma -DKEPLER_CORDIC_NO_FMA_EMULATION -DKEPLER_CORDIC_NO_AVX512 -DKEPLER_AS_OLD_PROCESSOR)

if(KEPLER_CORDIC_BUILD_EXAMPLES)
    add_subdirectory(examples)
endif()
if(KEPLER_CORDIC_BUILD_SELFCHECK)
    add_subdirectory(tests/selfcheck)
endif()
if(KEPLER_CORDIC_BUILD_TESTS OR KEPLER_CORDIC_BUILD_BENCHMARKS)
    include(cmake/dependencies.cmake)
    kepler_cordic_need_boost()
    add_subdirectory(tests/support)
endif()
if(KEPLER_CORDIC_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(KEPLER_CORDIC_BUILD_BENCHMARKS)
    add_subdirectory(bench)
endif()
