/* The results that judge.cpp asks for, by the array calls. */
#include <kepler/kepler.h>

#include <stdio.h>

enum { most = 20000, results = 23 };

static double in[most][4];
static kepler_conic orbits[most];
static double r[results][most];

int main(void) {
    FILE* file = fopen("inputs", "rb");
    const ptrdiff_t n = (ptrdiff_t)fread(in, sizeof in[0], most, file);
    const double* M = &in[0][0];
    const double* e = &in[0][1];
    for (ptrdiff_t i = 0; i < n; ++i) {
        orbits[i] = (kepler_conic){in[i][2], in[i][1], in[i][3]};
    }
    kepler_eccentric_anomaly_n(n, M, 4, e, 4, r[0], r[1], r[2]);
    kepler_hyperbolic_anomaly_n(n, M, 4, e, 4, r[3], r[4], r[5]);
    kepler_true_anomaly_n(n, M, 4, e, 4, r[6], r[7], r[8]);
    kepler_state_at_n(n, orbits, 1, M, 4, r[9], r[10], r[11], r[12]);
    kepler_eccentric_anomaly_partials_n(n, r[1], 1, r[2], 1, e, 4, r[13], r[14]);
    kepler_hyperbolic_anomaly_partials_n(n, r[4], 1, r[5], 1, e, 4, r[15], r[16]);
    kepler_true_anomaly_partials_n(n, r[7], 1, r[8], 1, e, 4, r[17], r[18]);
    kepler_parabolic_anomaly_n(n, M, 4, r[19]);
    kepler_mean_from_eccentric_n(n, M, 4, e, 4, r[20]);
    kepler_mean_from_hyperbolic_n(n, M, 4, e, 4, r[21]);
    kepler_mean_from_true_n(n, M, 4, e, 4, r[22]);

    file = freopen("results", "wb", file);
    for (ptrdiff_t i = 0; i < n * results; ++i) {
        fwrite(&r[i % results][i / results], sizeof(double), 1, file);
    }
    return fclose(file);
}
