/* The gradient of log det Sigma, which is the inverse of Sigma.
 *
 *    cc log_det.c $(pkg-config --cflags --libs choldiff)
 */
#include <choldiff.h>
#include <stdio.h>

enum { N = 2 };

int main(void) {
    double a[N * N] = {4, 1, 1, 3}, abar[N * N] = {0};
    if (choldiff_dpotrf(CHOLDIFF_ROW_MAJOR, 'L', N, a, N) != 0) return 1;

    /* log det Sigma = 2 sum(log L[i][i]) */
    for (int i = 0; i < N; i++) abar[i * N + i] = 2 / a[i * N + i];
    if (choldiff_dpotrf_rev(CHOLDIFF_ROW_MAJOR, 'L', N, a, N, abar, N) != 0) return 1;

    /* abar holds the gradient for the lower triangle. This is the one for the full matrix. */
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            printf("%9.6f%c", (abar[i * N + j] + abar[j * N + i]) / 2, j + 1 < N ? ' ' : '\n');
        }
    }
    return 0;
}
