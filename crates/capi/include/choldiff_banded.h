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
 * Each returns INFO as its dense namesake does, and the batch arguments are as there. The bands of
 * a batch that is written must follow one another, without overlap.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

#define CHOLDIFF_DECLARE(x, scalar)                                                                \
    int64_t choldiff_##x##pbtrf(int layout, char uplo, int64_t n, int64_t kd, scalar *ab,          \
        int64_t ldab);                                                                             \
    int64_t choldiff_##x##pbtrf_fwd(int layout, char uplo, int64_t n, int64_t kd, const scalar *l, \
        int64_t ldl, scalar *abdot, int64_t ldabdot);                                              \
    int64_t choldiff_##x##pbtrf_rev(int layout, char uplo, int64_t n, int64_t kd, const scalar *l, \
        int64_t ldl, scalar *abbar, int64_t ldabbar);                                              \
    int64_t choldiff_##x##pbtrf_batch(int layout, char uplo, int64_t n, int64_t kd, scalar *ab,    \
        int64_t ldab, int64_t stride_ab, int64_t count, int64_t *info);                            \
    int64_t choldiff_##x##pbtrf_fwd_batch(int layout, char uplo, int64_t n, int64_t kd,            \
        const scalar *l, int64_t ldl, int64_t stride_l, scalar *abdot, int64_t ldabdot,            \
        int64_t stride_abdot, int64_t count, int64_t *info);                                       \
    int64_t choldiff_##x##pbtrf_rev_batch(int layout, char uplo, int64_t n, int64_t kd,            \
        const scalar *l, int64_t ldl, int64_t stride_l, scalar *abbar, int64_t ldabbar,            \
        int64_t stride_abbar, int64_t count, int64_t *info);
CHOLDIFF_DECLARE(s, float)
CHOLDIFF_DECLARE(d, double)
CHOLDIFF_DECLARE(c, choldiff_complex_float)
CHOLDIFF_DECLARE(z, choldiff_complex_double)
#undef CHOLDIFF_DECLARE
