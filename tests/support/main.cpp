// Version 3 of Catch2 brings its own main().
#if KEPLER_CATCH_VERSION < 3
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
#endif
