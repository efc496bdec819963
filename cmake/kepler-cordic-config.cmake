include("${CMAKE_CURRENT_LIST_DIR}/kepler-cordic-targets.cmake")
