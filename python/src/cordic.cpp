// The ufuncs of the paper's methods, each with enough rotations for its type.
#include "ufunc.hpp"

#include <kepler/cordic/batch.hpp>

namespace python {
namespace {

constexpr const char* every_rotation = "by taking every rotation, towards the root.";
constexpr const char* from_below = "by taking each rotation that does not pass the root.";
constexpr const char* then_newton = "by one-sided rotations, then a step of Newton's method.";
constexpr const char* then_halley = "by one-sided rotations, then a step of Halley's method.";

template <class Method>
ufunc circular(const char* key, const char* method) {
    ufunc made = make<detail::rotation_job<Method, detail::circle, detail::default_rotations>{}>(
        key, "rad 1 -> rad 1 1", "");
    made.move_to("kepler_cordic.cordic");
    made.doc = std::string("E, cos_E, sin_E = ") + made.name + "(M, e)\n\nSolves E - e sin E = M " +
               method +
               "\nDomain: finite M, 0 <= e <= 1.\n"
               "Error: some epsilon (1 + E + E / (1 - e cos E)), which is large near M = 0, e = 1.";
    return made;
}

template <class Method>
ufunc hyperbolic(const char* key, const char* method) {
    ufunc made = make<detail::rotation_job<Method, detail::hyperbola, detail::default_rotations>{}>(
        key, "rad 1 -> rad 1 1", "");
    made.move_to("kepler_cordic.cordic.hyperbolic");
    made.doc =
        std::string("H, cosh_H, sinh_H = ") + made.name + "(M, e)\n\nSolves e sinh H - H = M " +
        method +
        "\nDomain: finite M, finite e >= 1.\n"
        "Error: some epsilon (1 + H + H / (e cosh H - 1)), which is large near M = 0, e = 1.";
    return made;
}

}  // namespace

std::vector<ufunc> paper_methods() {
    return {circular<detail::two_sided_method>("circular_two_sided", every_rotation),
            circular<detail::one_sided_method>("circular_one_sided", from_below),
            circular<detail::newton_hybrid_method>("circular_newton_hybrid", then_newton),
            circular<detail::halley_hybrid_method>("circular_halley_hybrid", then_halley),
            circular<detail::arctan_radix_method>("circular_arctan_radix",
                                                  "by rotations of atan 2^-k."),
            hyperbolic<detail::two_sided_method>("hyperbolic_two_sided", every_rotation),
            hyperbolic<detail::one_sided_method>("hyperbolic_one_sided", from_below),
            hyperbolic<detail::newton_hybrid_method>("hyperbolic_newton_hybrid", then_newton),
            hyperbolic<detail::halley_hybrid_method>("hyperbolic_halley_hybrid", then_halley)};
}

}  // namespace python
