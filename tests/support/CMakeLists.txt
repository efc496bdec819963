# What the tests and the accuracy programs share. Each part is slow to compile, and compiled once.

add_library(kepler_reference OBJECT ../reference/reference.cpp)
target_compile_features(kepler_reference PUBLIC cxx_std_20)
target_include_directories(kepler_reference PUBLIC ..)
target_link_libraries(kepler_reference PRIVATE kepler_boost)
target_compile_options(kepler_reference PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-sanitize=all>)

# The library's calls behind tests/support/routes.hpp, compiled with the given flags.
function(kepler_cordic_add_routes name)
    add_library(${name} OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/tests/support/routes.cpp)
    target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR}/tests)
    target_link_libraries(${name} PUBLIC kepler::cordic)
    target_compile_options(${name} PRIVATE ${ARGN})
endfunction()

kepler_cordic_add_routes(kepler_routes)
kepler_cordic_add_routes(kepler_routes_native -O3 -march=native)
kepler_cordic_add_routes(kepler_routes_fast_math -ffast-math)
