// The scalar calls and the paper's methods in CUDA device code. This has been compiled and linked,
// but not run on a GPU.
//
//     nvcc -std=c++20 -Iinclude examples/device.cu
#include <kepler/kepler.hpp>

#include <cstdint>
#include <cstdio>

constexpr int columns = 19;

template <class T>
__global__ void solve(int count, T e, T* rows) {
    const int i = static_cast<int>(blockIdx.x * blockDim.x + threadIdx.x);
    if (i >= count) {
        return;
    }
    namespace cordic = kepler::cordic;
    const T M = T(3) * T(i) / T(count);
    const auto E = kepler::eccentric_anomaly(M, e);
    const auto H = kepler::hyperbolic_anomaly(M, 1 + e);
    const auto f = kepler::true_anomaly(M, e);
    const auto fixed =
        cordic::shift_add(cordic::to_fixed<std::int64_t>(M), cordic::to_fixed<std::int64_t>(e));

    T* row = rows + i * columns;
    row[0] = E.angle;
    row[1] = kepler::parabolic_anomaly(M);
    row[2] = kepler::state_at(kepler::conic<T>{1, e, 1}, M).x;
    row[3] = kepler::mean_from_eccentric(E.angle, e) + kepler::mean_from_hyperbolic(H.angle, 1 + e);
    row[4] = kepler::mean_from_true(f.angle, e);
    row[5] = kepler::eccentric_anomaly_partials(E, e).by_mean;
    row[6] = kepler::hyperbolic_anomaly_partials(H, 1 + e).by_mean;
    row[7] = kepler::true_anomaly_partials(f, e).by_mean;
    row[8] = cordic::two_sided(M, e).angle - cordic::one_sided(M, e).angle;
    row[9] = cordic::newton_hybrid(M, e).angle - cordic::arctan_radix(M, e).angle;
    row[10] = cordic::hyperbolic::halley_hybrid(M, 1 + e).angle;
    row[11] = cordic::from_fixed<T>(fixed.angle);

    const kepler::cartesian<T> now{1, 0, 0, 0, 1, e};
    row[12] = kepler::propagate_with_transition(now, T(1), M).matrix[0][0];
    row[13] = kepler::to_cartesian(kepler::to_keplerian(now, T(1)), T(1), M).x;
    row[14] = kepler::eccentric_from_true(f.angle, e) + kepler::true_from_hyperbolic(M, 1 + e);
    row[15] = kepler::eccentric_longitude(M, e, e).angle;
    row[16] = kepler::to_cartesian(kepler::to_modified_equinoctial(now, T(1)), T(1), M).x;
    row[17] = T(kepler::radial_velocity(kepler::orbit_by_conjunction<T>{1, 0, e, 0}, T(1), M));
    row[18] = kepler::cr_eccentric_anomaly(M, e) + kepler::cr_hyperbolic_anomaly(M, 1 + e);
}

template <class T>
bool run() {
    constexpr int count = 256;
    T* rows = nullptr;
    if (cudaMallocManaged(&rows, sizeof(T) * count * columns) != cudaSuccess) {
        return false;
    }
    solve<<<1, count>>>(count, T(0.5), rows);
    const bool done = cudaDeviceSynchronize() == cudaSuccess;
    if (done) {
        std::printf("M = 1.5, e = 0.5: E = %.9f on the device, %.9f on the host\n",
                    static_cast<double>(rows[count / 2 * columns]),
                    kepler::eccentric_anomaly(1.5, 0.5).angle);
    }
    cudaFree(rows);
    return done;
}

int main() {
    if (!run<double>() || !run<float>()) {
        std::puts(cudaGetErrorString(cudaGetLastError()));
        return 1;
    }
}
