// The ufuncs of the anomalies, their inverses and their partials.
#include "ufunc.hpp"

namespace python {

std::vector<ufunc> anomalies() {
    return {
        make<detail::eccentric_anomaly_job{}>(
            "eccentric_anomaly",
            "E, cos_E, sin_E = eccentric_anomaly(M, e)\n\n"
            "Solves E - e sin E = M. E stays on the revolution of M.\n"
            "Domain: finite M, 0 <= e <= 1.\n"
            "Error: 1 ulp in E, 1 epsilon in its cosine and sine."),
        make<detail::hyperbolic_anomaly_job{}>("hyperbolic_anomaly",
                                               "H, cosh_H, sinh_H = hyperbolic_anomaly(M, e)\n\n"
                                               "Solves e sinh H - H = M.\n"
                                               "Domain: finite M, finite e >= 1.\n"
                                               "Error: 1 ulp in H, 2 ulp in cosh H and sinh H."),
        make<detail::true_anomaly_job{}>(
            "true_anomaly",
            "f, cos_f, sin_f = true_anomaly(M, e)\n\n"
            "The true anomaly on any conic, on the revolution of M. At e = 1, M is Barker's:\n"
            "M = D + D^3 / 3, with D = tan(f / 2).\n"
            "Domain: finite M, finite e >= 0.\n"
            "Error: 6 ulp in f, 4.5 epsilon in its cosine and sine."),
        make<detail::true_anomaly_job{}, 1>(
            "true_cos_sin",
            "cos_f, sin_f = true_cos_sin(M, e)\n\n"
            "The last two results of true_anomaly, without the cost of an arctangent.\n"
            "Domain: finite M, finite e >= 0.\n"
            "Error: 4.5 epsilon."),
        make<detail::state_job{}>(
            "state_at",
            "x, y, vx, vy = state_at(q, e, mu, t)\n\n"
            "Position and velocity in the orbit's plane, t after periapsis. x points there.\n"
            "Domain: all finite, q > 0, e >= 0, mu > 0.\n"
            "Error: 8 epsilon r and 8 epsilon v, at some time within 8 epsilon |t| of t."),
        make<detail::parabolic_job{}>("parabolic_anomaly",
                                      "D = parabolic_anomaly(M)\n\n"
                                      "Solves D + D^3 / 3 = M, where D = tan(f / 2).\n"
                                      "Domain: finite M.\n"
                                      "Error: 2 ulp."),
        make<detail::longitude_job{}>(
            "eccentric_longitude",
            "F, cos_F, sin_F = eccentric_longitude(mean_longitude, h, k)\n\n"
            "Solves F + h cos F - k sin F = mean_longitude.\n"
            "Domain: all finite, h^2 + k^2 <= 1.\n"
            "Error: 4 epsilon max(1, |F|), times the condition number where that is over 1."),

        make<detail::conversion_job<detail::to_mean_from_eccentric>{}>(
            "mean_from_eccentric",
            "M = mean_from_eccentric(E, e)\n\n"
            "E - e sin E, without cancellation.\n"
            "Domain: finite E, 0 <= e <= 1.\n"
            "Error: 4 ulp."),
        make<detail::conversion_job<detail::to_mean_from_hyperbolic>{}>(
            "mean_from_hyperbolic",
            "M = mean_from_hyperbolic(H, e)\n\n"
            "e sinh H - H, without cancellation. It is infinite where it overflows.\n"
            "Domain: finite H, finite e >= 1.\n"
            "Error: 4 ulp."),
        make<detail::conversion_job<detail::to_mean_from_true>{}>(
            "mean_from_true",
            "M = mean_from_true(f, e)\n\n"
            "The inverse of true_anomaly.\n"
            "Domain: finite f, finite e >= 0; for e >= 1, short of the asymptotes, from -pi to 2 "
            "pi.\n"
            "Error: 8 ulp, times the condition number where that is over 1."),
        make<detail::conversion_job<detail::to_true_from_eccentric>{}>(
            "true_from_eccentric",
            "f = true_from_eccentric(E, e)\n\n"
            "tan(f / 2) = sqrt((1 + e) / (1 - e)) tan(E / 2), on the revolution of E.\n"
            "Domain: finite E, 0 <= e <= 1.\n"
            "Error: 4 ulp, times the condition number where that is over 1."),
        make<detail::conversion_job<detail::to_eccentric_from_true>{}>(
            "eccentric_from_true",
            "E = eccentric_from_true(f, e)\n\n"
            "tan(E / 2) = sqrt((1 - e) / (1 + e)) tan(f / 2), on the revolution of f.\n"
            "Domain: finite f, 0 <= e < 1.\n"
            "Error: 4 ulp, times the condition number where that is over 1."),
        make<detail::conversion_job<detail::to_true_from_hyperbolic>{}>(
            "true_from_hyperbolic",
            "f = true_from_hyperbolic(H, e)\n\n"
            "tan(f / 2) = sqrt((e + 1) / (e - 1)) tanh(H / 2).\n"
            "Domain: finite H, finite e >= 1.\n"
            "Error: 4 ulp, times the condition number where that is over 1."),
        make<detail::conversion_job<detail::to_hyperbolic_from_true>{}>(
            "hyperbolic_from_true",
            "H = hyperbolic_from_true(f, e)\n\n"
            "tanh(H / 2) = sqrt((e - 1) / (e + 1)) tan(f / 2).\n"
            "Domain: finite e > 1, f short of the asymptotes, from -pi to 2 pi.\n"
            "Error: 4 ulp, times the condition number where that is over 1."),

        make<detail::partials_job<detail::circle, 4>{}>(
            "eccentric_anomaly_partials",
            "by_M, by_e = eccentric_anomaly_partials(*eccentric_anomaly(M, e), e)\n\n"
            "dE/dM = 1 / (1 - e cos E), and dE/de = sin E dE/dM.\n"
            "Domain: a solution, 0 <= e <= 1. At M = 0, e = 1 they are infinity and 0.\n"
            "Error: 16 ulp; for dE/de beyond 1 rad from periapsis, 16 epsilon."),
        make<detail::partials_job<detail::hyperbola, 4>{}>(
            "hyperbolic_anomaly_partials",
            "by_M, by_e = hyperbolic_anomaly_partials(*hyperbolic_anomaly(M, e), e)\n\n"
            "dH/dM = 1 / (e cosh H - 1), and dH/de = -sinh H dH/dM.\n"
            "Domain: a solution, finite e >= 1. At M = 0, e = 1 they are infinity and 0.\n"
            "Error: 16 ulp."),
        make<detail::partials_job<detail::any_conic, 4>{}>(
            "true_anomaly_partials",
            "by_M, by_e = true_anomaly_partials(*true_anomaly(M, e), e)\n\n"
            "df/dM = (1 + e cos f)^2 / |1 - e^2|^1.5, and df/de = (2 + e cos f) sin f / (1 - "
            "e^2).\n"
            "Domain: a solution, finite e >= 0. At e = 1 they are (1 + cos f)^2 / 2 and NaN.\n"
            "Error: 32 and 16 ulp; more towards apoapsis and towards an asymptote."),
    };
}

}  // namespace python
