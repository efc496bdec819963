# What the tests and the accuracy programs share. Each part is slow to compile, and compiled once.

set(KEPLER_CORDIC_REUSE_TREE "" CACHE PATH "A build of the tests whose reference, main() and library will do here")
set(KEPLER_CORDIC_TEST_OPTIONS "" CACHE STRING "Further compiler options for the tests of other flags")

# A library that holds none of the code under test.
function(kepler_cordic_add_support name)
    if(KEPLER_CORDIC_REUSE_TREE)
        add_library(${name} STATIC IMPORTED GLOBAL)
        set_target_properties(${name} PROPERTIES
                              IMPORTED_LOCATION ${KEPLER_CORDIC_REUSE_TREE}/tests/support/lib${name}.a)
    else()
        add_library(${name} STATIC EXCLUDE_FROM_ALL ${ARGN})
        set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON
                              ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/support)
        target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
        target_link_libraries(${name} PRIVATE kepler::cordic kepler_boost)
        target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-sanitize=all>)
    endif()
endfunction()

kepler_cordic_add_support(kepler_reference ../reference/reference.cpp)
kepler_cordic_add_support(kepler_motion_reference ../reference/motion.cpp ../reference/observed.cpp
                          ../reference/derivatives.cpp ../reference/transfers.cpp)
set_target_properties(kepler_motion_reference PROPERTIES UNITY_BUILD ON)
target_link_libraries(kepler_motion_reference INTERFACE kepler_reference)

# The library in its quickest form, for what is not about the headers themselves.
add_library(kepler_quickest INTERFACE)
if(KEPLER_CORDIC_REUSE_TREE AND KEPLER_CORDIC_COMPILED)
    target_link_libraries(kepler_quickest INTERFACE kepler::cordic
                          ${KEPLER_CORDIC_REUSE_TREE}/compiled/libkepler-cordic.a)
    target_compile_definitions(kepler_quickest INTERFACE KEPLER_CORDIC_COMPILED)
else()
    target_link_libraries(kepler_quickest INTERFACE kepler::$<IF:$<BOOL:${KEPLER_CORDIC_COMPILED}>,compiled,cordic>)
endif()

# The library's calls behind the three headers of routes, compiled with the given flags.
function(kepler_cordic_add_routes suffix form)
    foreach(part routes motion_routes)
        set(name kepler_${part}${suffix})
        add_library(${name} OBJECT EXCLUDE_FROM_ALL ${part}.cpp)
        set_target_properties(${name} PROPERTIES POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON
                              CXX_VISIBILITY_PRESET hidden)
        target_include_directories(${name} PUBLIC ..)
        target_link_libraries(${name} PUBLIC ${form})
        target_compile_options(${name} PRIVATE ${ARGN})
    endforeach()
    target_sources(kepler_motion_routes${suffix} PRIVATE observed_routes.cpp transfer_routes.cpp)
endfunction()

kepler_cordic_add_routes("" kepler_quickest)
kepler_cordic_add_routes(_native kepler::cordic -O3 -march=native ${KEPLER_CORDIC_TEST_OPTIONS})
kepler_cordic_add_routes(_fast_math kepler::cordic -ffast-math ${KEPLER_CORDIC_TEST_OPTIONS})
kepler_cordic_add_routes(_unfused kepler::cordic -O1 ${kepler_without_fma})
