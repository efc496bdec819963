# What cannot work must fail with one error, which says why.

function(add_compile_error name phrase)
    add_test(NAME "compile error: ${name}"
             COMMAND ${CMAKE_COMMAND} -DCOMPILER=${CMAKE_CXX_COMPILER} -DCASE=${name}
                     "-DPHRASE=${phrase}" "-DFLAGS=${ARGN}" -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
endfunction()

add_compile_error(OLD_STANDARD "needs C++20: compile with -std=c++20" -std=c++17)
add_compile_error(NO_EXCEPTIONS "without exceptions, use <kepler/kepler.hpp>" -fno-exceptions)
add_compile_error(NO_ROTATIONS "N must be from 1")
add_compile_error(TOO_MANY_ROTATIONS "N must be from 1")
add_compile_error(NOT_A_NUMBER_TYPE "no matching function for call to")
add_compile_error(WIDE_BATCH "no matching function for call to")
add_compile_error(NARROW_FIXED_POINT "no matching function for call to")
