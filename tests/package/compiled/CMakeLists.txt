# An outside user's project that links kepler::compiled, from C++, C and Fortran.
cmake_minimum_required(VERSION 3.16)
project(app LANGUAGES CXX C Fortran)

add_executable(app ../main.cpp)
include(../dependency.cmake)

# One program may mix files of both kinds.
add_library(header_only STATIC ../arrays.cpp)
target_link_libraries(header_only PRIVATE kepler::cordic)
target_link_libraries(app PRIVATE header_only)

add_executable(recorded $ENV{KEPLER}/tests/bits/recorded.cpp)
add_executable(in_c arrays.c)
add_executable(in_fortran scalars.f90)
target_include_directories(recorded PRIVATE $ENV{KEPLER}/tests)
foreach(program recorded in_c in_fortran)
    target_link_libraries(${program} PRIVATE kepler::compiled)
endforeach()
