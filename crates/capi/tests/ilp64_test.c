/* A program whose own BLAS has 64-bit integers still gets right results, at a size that would call it. */

#include <choldiff.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 700 };

double ddot_(const int64_t *n, const double *x, const int64_t *incx, const double *y, const int64_t *incy);

int main(void) {
  /* The inverse of I + J/N, where J is all ones, is I - J/(2N). It is the gradient of log det. */
  double *l = calloc(N * N, sizeof *l), *g = calloc(N * N, sizeof *g), error = 0;
  for (int k = 0; k < N * N; k++) l[k] = (k % (N + 1) == 0) + 1.0 / N;
  if (choldiff_dpotrf(CHOLDIFF_COL_MAJOR, 'L', N, l, N) != 0) return 1;
  for (int k = 0; k < N * N; k += N + 1) g[k] = 2 / l[k];
  if (choldiff_dpotrf_rev(CHOLDIFF_COL_MAJOR, 'L', N, l, N, g, N) != 0) return 1;
  for (int j = 0; j < N; j++)
    for (int i = j; i < N; i++) error += fabs(g[j * N + i] - (i == j ? 1 - 0.5 / N : -1.0 / N));
  const int64_t one = 1;
  printf("error %g, and its own BLAS gives %g\n", error, ddot_(&one, l, &one, l, &one));
  free(l);
  free(g);
  return !(error < 1e-9);
}
