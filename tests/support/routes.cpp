#include "support/routes.hpp"

#include "bits/hash.hpp"

#include <kepler/batch.hpp>
#include <kepler/kepler.hpp>

namespace support {

std::vector<route> batch_routes() {
    using kepler::batch::isa;
    std::vector<route> found;
    for (const isa set : {isa::portable, isa::avx2, isa::avx512, isa::neon}) {
        if (kepler::batch::supported(set)) {
            found.push_back({kepler::batch::name(set), false, set});
        }
    }
    return found;
}

std::vector<route> routes() {
    std::vector<route> found = batch_routes();
    found.push_back({"scalar", true, kepler::batch::isa::portable});
    return found;
}

std::vector<route> distinct_routes() {
    std::vector<route> found = routes();
    found.erase(found.begin());
    return found;
}

template <class T>
kepler::batch::status solvers<T>::solve_into(call which, const route& way, array M, array e,
                                             const std::array<std::span<T>, 3>& to) {
    const auto& [angle, cos, sin] = to;
    if (!way.scalar) {
        switch (which) {
            case call::eccentric:
                return kepler::batch::eccentric_anomaly(M, e, {angle, cos, sin}, way.set);
            case call::hyperbolic:
                return kepler::batch::hyperbolic_anomaly(M, e, {angle, cos, sin}, way.set);
            case call::true_anomaly:
                return kepler::batch::true_anomaly(M, e, {angle, cos, sin}, way.set);
        }
    }
    for (std::size_t i = 0; i < M.size(); ++i) {
        const auto store = [&](const auto& root) {
            const auto& [first, second, third] = root;
            to[0][i] = first;
            to[1][i] = second;
            to[2][i] = third;
        };
        if (which == call::hyperbolic) {
            store(kepler::hyperbolic_anomaly(M[i], e[i]));
        } else {
            store(which == call::eccentric ? kepler::eccentric_anomaly(M[i], e[i])
                                           : kepler::true_anomaly(M[i], e[i]));
        }
    }
    return {};
}

template <class T>
std::vector<kepler::circular_angle<T>> solvers<T>::solve(call which, const route& way, array M,
                                                         array e) {
    std::vector<T> angle(M.size());
    std::vector<T> cos(M.size());
    std::vector<T> sin(M.size());
    solve_into(which, way, M, e, {angle, cos, sin});
    std::vector<kepler::circular_angle<T>> roots(M.size());
    for (std::size_t i = 0; i < M.size(); ++i) {
        roots[i] = {angle[i], cos[i], sin[i]};
    }
    return roots;
}

template <class T>
std::vector<T> solvers<T>::nearest(call which, const route& way, array M, array e) {
    const bool open = which == call::hyperbolic;
    std::vector<T> angle(M.size());
    if (way.scalar) {
        for (std::size_t i = 0; i < M.size(); ++i) {
            angle[i] = open ? kepler::cr_hyperbolic_anomaly(M[i], e[i])
                            : kepler::cr_eccentric_anomaly(M[i], e[i]);
        }
    } else if (open) {
        kepler::batch::cr_hyperbolic_anomaly(M, e, angle, way.set);
    } else {
        kepler::batch::cr_eccentric_anomaly(M, e, angle, way.set);
    }
    return angle;
}

template <class T>
std::vector<kepler::state<T>> solvers<T>::states(const route& way,
                                                 std::span<const kepler::conic<T>> orbits,
                                                 array times) {
    std::vector<T> x(times.size());
    std::vector<T> y(times.size());
    std::vector<T> vx(times.size());
    std::vector<T> vy(times.size());
    if (!way.scalar) {
        kepler::batch::state_at(orbits, times, {x, y, vx, vy}, way.set);
    }
    std::vector<kepler::state<T>> found(times.size());
    for (std::size_t i = 0; i < times.size(); ++i) {
        found[i] = way.scalar ? kepler::state_at(orbits[i], times[i])
                              : kepler::state<T>{x[i], y[i], vx[i], vy[i]};
    }
    return found;
}

template <class T>
std::uint64_t solvers<T>::hash_of_scalar_calls(std::span<const bits::input<T>> inputs) {
    return bits::hash_of(inputs);
}

template <class T>
std::uint64_t solvers<T>::hash_of_nearest(std::span<const bits::input<T>> inputs) {
    return bits::hash_of_nearest(inputs);
}

template struct solvers<float>;
template struct solvers<double>;

}  // namespace support
