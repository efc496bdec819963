# Tells clangd how to read the headers:  cmake -P cmake/editor.cmake
#
# An .inl file is a fragment: it is included into several namespaces, after the fragments that it
# uses. So an editor reads editor_prelude.hpp first, and then those fragments.
cmake_minimum_required(VERSION 3.21)

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}" DIRECTORY)
set(detail "${root}/include/kepler/detail")

# Adds the command for a file, and for the fragments that it includes. ARGN is read before it.
function(describe file)
    get_property(seen GLOBAL PROPERTY "seen:${file}")
    if(seen)
        return()
    endif()
    set_property(GLOBAL PROPERTY "seen:${file}" TRUE)

    # clangd leaves the open fragment out of the library's own copy, whose errors must not stop it.
    set(arguments c++ -xc++-header -std=c++20 "-I${root}/include" -w -ferror-limit=0)
    foreach(earlier IN LISTS ARGN)
        list(APPEND arguments -include "${earlier}")
    endforeach()
    list(JOIN arguments "\", \"" arguments)
    set_property(GLOBAL APPEND PROPERTY commands
                 "{\"directory\": \"${root}\", \"file\": \"${file}\", \"arguments\": [\"${arguments}\", \"${file}\"]}")

    if(file MATCHES "\\.inl$")
        file(STRINGS "${file}" parts REGEX "^#include <.*\\.inl>$")
        list(TRANSFORM parts REPLACE "#include <(.*)>" "${root}/include/\\1")
        describe_in_turn("${ARGN}" ${parts})
    endif()
endfunction()

# Each of these files comes after the one before.
function(describe_in_turn earlier)
    foreach(file IN LISTS ARGN)
        describe("${file}" ${earlier})
        list(APPEND earlier "${file}")
    endforeach()
endfunction()

set(prelude "${root}/cmake/editor_prelude.hpp")
describe_in_turn("${prelude}" "${detail}/batch/block.inl" "${detail}/jobs/groups.inl"
                 "${detail}/jobs/all_jobs.inl" "${detail}/jobs/rotations.inl")
describe_in_turn("${prelude}" "${detail}/scalar/one_number.inl" "${detail}/scalar/one_state.inl"
                 "${detail}/scalar/one_transfer.inl" "${detail}/scalar/one_observation.inl"
                 "${detail}/scalar/one_rounding.inl")
describe_in_turn("${prelude}" "${root}/include/kepler/batch/calls.inl" "${root}/include/kepler/batch/released.inl")

file(GLOB_RECURSE fragments "${root}/include/*.inl" "${root}/compiled/*.inl")
foreach(file IN LISTS fragments)
    describe("${file}" "${prelude}")
endforeach()
file(GLOB_RECURSE others "${root}/include/*.h*" "${root}/compiled/*.?pp")
foreach(file IN LISTS others)
    describe("${file}")
endforeach()

get_property(commands GLOBAL PROPERTY commands)
list(JOIN commands ",\n" commands)
file(WRITE "${root}/build/editor/compile_commands.json" "[\n${commands}\n]\n")
