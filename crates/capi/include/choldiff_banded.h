/* Banded matrices. Include choldiff.h, which includes this, and whose promises hold here too.
 *
 * A matrix of order n with kd diagonals on each side is an array of kd + 1 rows and n columns, as in
 * LAPACKE. Entry (i, j), from 0, is in column j, and in row i - j for 'L' or kd + i - j for 'U'. The
 * corner that stands for no entry is never read or written. A factor from xPBTRF is taken as it is.
 *
 * layout, uplo, n   As for a dense matrix.
 * kd      [in]      The diagonals beside the main one. 0 <= kd < 2^31, and kd >= n is allowed.
 * ab      [in,out]  On entry, the band of Sigma. On exit, that of L or U.
 * l       [in]      The factor.
 * abdot   [in,out]  On entry, the band of Sigmadot. On exit, that of Ldot or Udot.
 * abbar   [in,out]  On entry, the band of df/dL or df/dU. On exit, that of T: the gradient with
 *                   respect to the stored numbers of Sigma.
 * ld...   [in]      At least kd + 1 if column-major, and max(1, n) if row-major.
 *
 * Each returns INFO as its dense namesake does, and the batch arguments are as there. The solves and
 * the other rules take a band through choldiff_band_pattern.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

/* The factorization. */
int64_t choldiff_spbtrf(int layout, char uplo, int64_t n, int64_t kd, float *ab, int64_t ldab);
int64_t choldiff_dpbtrf(int layout, char uplo, int64_t n, int64_t kd, double *ab, int64_t ldab);
int64_t choldiff_cpbtrf(int layout, char uplo, int64_t n, int64_t kd, choldiff_complex_float *ab,
    int64_t ldab);
int64_t choldiff_zpbtrf(int layout, char uplo, int64_t n, int64_t kd, choldiff_complex_double *ab,
    int64_t ldab);

/* Forward and reverse mode. */
int64_t choldiff_spbtrf_fwd(int layout, char uplo, int64_t n, int64_t kd, const float *l,
    int64_t ldl, float *abdot, int64_t ldabdot);
int64_t choldiff_dpbtrf_fwd(int layout, char uplo, int64_t n, int64_t kd, const double *l,
    int64_t ldl, double *abdot, int64_t ldabdot);
int64_t choldiff_cpbtrf_fwd(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *abdot, int64_t ldabdot);
int64_t choldiff_zpbtrf_fwd(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *abdot, int64_t ldabdot);
int64_t choldiff_spbtrf_rev(int layout, char uplo, int64_t n, int64_t kd, const float *l,
    int64_t ldl, float *abbar, int64_t ldabbar);
int64_t choldiff_dpbtrf_rev(int layout, char uplo, int64_t n, int64_t kd, const double *l,
    int64_t ldl, double *abbar, int64_t ldabbar);
int64_t choldiff_cpbtrf_rev(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *abbar, int64_t ldabbar);
int64_t choldiff_zpbtrf_rev(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *abbar, int64_t ldabbar);

/* The factorization and the two modes for each band in a batch. */
int64_t choldiff_spbtrf_batch(int layout, char uplo, int64_t n, int64_t kd, float *ab, int64_t ldab,
    int64_t stride_ab, int64_t count, int64_t *info);
int64_t choldiff_dpbtrf_batch(int layout, char uplo, int64_t n, int64_t kd, double *ab,
    int64_t ldab, int64_t stride_ab, int64_t count, int64_t *info);
int64_t choldiff_cpbtrf_batch(int layout, char uplo, int64_t n, int64_t kd,
    choldiff_complex_float *ab, int64_t ldab, int64_t stride_ab, int64_t count, int64_t *info);
int64_t choldiff_zpbtrf_batch(int layout, char uplo, int64_t n, int64_t kd,
    choldiff_complex_double *ab, int64_t ldab, int64_t stride_ab, int64_t count, int64_t *info);
int64_t choldiff_spbtrf_fwd_batch(int layout, char uplo, int64_t n, int64_t kd, const float *l,
    int64_t ldl, int64_t stride_l, float *abdot, int64_t ldabdot, int64_t stride_abdot,
    int64_t count, int64_t *info);
int64_t choldiff_dpbtrf_fwd_batch(int layout, char uplo, int64_t n, int64_t kd, const double *l,
    int64_t ldl, int64_t stride_l, double *abdot, int64_t ldabdot, int64_t stride_abdot,
    int64_t count, int64_t *info);
int64_t choldiff_cpbtrf_fwd_batch(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_float *l, int64_t ldl, int64_t stride_l, choldiff_complex_float *abdot,
    int64_t ldabdot, int64_t stride_abdot, int64_t count, int64_t *info);
int64_t choldiff_zpbtrf_fwd_batch(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l, choldiff_complex_double *abdot,
    int64_t ldabdot, int64_t stride_abdot, int64_t count, int64_t *info);
int64_t choldiff_spbtrf_rev_batch(int layout, char uplo, int64_t n, int64_t kd, const float *l,
    int64_t ldl, int64_t stride_l, float *abbar, int64_t ldabbar, int64_t stride_abbar,
    int64_t count, int64_t *info);
int64_t choldiff_dpbtrf_rev_batch(int layout, char uplo, int64_t n, int64_t kd, const double *l,
    int64_t ldl, int64_t stride_l, double *abbar, int64_t ldabbar, int64_t stride_abbar,
    int64_t count, int64_t *info);
int64_t choldiff_cpbtrf_rev_batch(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_float *l, int64_t ldl, int64_t stride_l, choldiff_complex_float *abbar,
    int64_t ldabbar, int64_t stride_abbar, int64_t count, int64_t *info);
int64_t choldiff_zpbtrf_rev_batch(int layout, char uplo, int64_t n, int64_t kd,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l, choldiff_complex_double *abbar,
    int64_t ldabbar, int64_t stride_abbar, int64_t count, int64_t *info);
