link_libraries(kepler::cordic)

add_executable(demo demo.cpp)
target_include_directories(demo PRIVATE ../bench)
add_custom_target(run_demo COMMAND demo USES_TERMINAL)

add_executable(comets comets.cpp)
add_executable(outer_planets outer_planets.cpp)

find_package(Ceres QUIET)
if(Ceres_FOUND)
    add_executable(fit_orbit fit_orbit.cpp)
    target_link_libraries(fit_orbit PRIVATE Ceres::ceres)
endif()
