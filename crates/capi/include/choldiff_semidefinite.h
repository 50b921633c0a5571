/* Matrices that are not quite positive definite. Include choldiff.h, which includes this, and whose
 * promises hold here too. layout, uplo, n and the leading dimensions are as for choldiff_xpotrf. Each
 * function returns 0, or -i if argument i is illegal.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

/* P^T Sigma P is about L L^H, or U^H U, with complete pivoting as in xPSTRF. It takes
 * O(n rank^2) flops, and does not check that Sigma is semidefinite. A low rank is no error.
 *
 * a        [in,out] On entry, the triangle of Sigma. On exit, `rank` columns of L or rows of U, and
 *                   zeros in the rest of the triangle.
 * piv      [out]    n pivots, counted from 1: row k of the factor belongs to row piv[k] of Sigma.
 * rank     [out]    The steps that were taken. A zero matrix has none.
 * tol      [in]     It stops before a pivot that is at most this. If it is negative, n times the unit
 *                   roundoff times the largest diagonal entry is used.
 * max_rank [in]     It also stops after so many steps. 0 <= max_rank <= n.
 *
 * Returns k > 0, with nothing written, if the leading minor of order k holds NaN or infinity.
 */
int64_t choldiff_spstrf(int layout, char uplo, int64_t n, float *a, int64_t lda, int64_t *piv,
    int64_t *rank, float tol, int64_t max_rank);
int64_t choldiff_dpstrf(int layout, char uplo, int64_t n, double *a, int64_t lda, int64_t *piv,
    int64_t *rank, double tol, int64_t max_rank);
int64_t choldiff_cpstrf(int layout, char uplo, int64_t n, choldiff_complex_float *a, int64_t lda,
    int64_t *piv, int64_t *rank, float tol, int64_t max_rank);
int64_t choldiff_zpstrf(int layout, char uplo, int64_t n, choldiff_complex_double *a, int64_t lda,
    int64_t *piv, int64_t *rank, double tol, int64_t max_rank);

/* Its derivatives, with the pivots and the rank held fixed.
 *
 * l, piv, rank [in] As choldiff_xpstrf or xPSTRF left them. piv is a permutation of 1 to n.
 * adot     [in,out] On entry, the triangle of Sigmadot, in Sigma's own order. On exit, Ldot or Udot
 *                   where the factor lies, and zeros in the rest of the triangle.
 * abar     [in,out] On entry, df/dL or df/dU where the factor lies; the rest is ignored. On exit, T, in
 *                   Sigma's own order.
 *
 * Returns k > 0 if diagonal entry k <= rank of the factor is not finite and positive.
 */
int64_t choldiff_spstrf_fwd(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    const int64_t *piv, int64_t rank, float *adot, int64_t ldadot);
int64_t choldiff_dpstrf_fwd(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    const int64_t *piv, int64_t rank, double *adot, int64_t ldadot);
int64_t choldiff_cpstrf_fwd(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, const int64_t *piv, int64_t rank, choldiff_complex_float *adot, int64_t ldadot);
int64_t choldiff_zpstrf_fwd(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, const int64_t *piv, int64_t rank, choldiff_complex_double *adot, int64_t ldadot);
int64_t choldiff_spstrf_rev(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    const int64_t *piv, int64_t rank, float *abar, int64_t ldabar);
int64_t choldiff_dpstrf_rev(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    const int64_t *piv, int64_t rank, double *abar, int64_t ldabar);
int64_t choldiff_cpstrf_rev(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, const int64_t *piv, int64_t rank, choldiff_complex_float *abar, int64_t ldabar);
int64_t choldiff_zpstrf_rev(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, const int64_t *piv, int64_t rank, choldiff_complex_double *abar, int64_t ldabar);

/* The factor of Sigma + added I. `added` is 0 if that succeeds, and else the
 * first multiple that does, times the mean of Sigma's diagonal. Sigma is never written.
 * choldiff_xpattern_jitter takes another scale than that mean.
 *
 * a        [in]     The triangle of Sigma.
 * l        [out]    L or U.
 * added    [out]    What was added.
 * multiples [in]    Finite, positive and rising. NULL stands for the powers of ten from 1e-12 to 1e-4,
 *                   or in single precision from 1e-6 to 1e-2.
 * tries    [in]     Their number. tries >= 1, unless they are NULL.
 *
 * Returns k > 0 if minor k failed with the last multiple. Every derivative then refuses l.
 */
int64_t choldiff_spotrf_jitter(int layout, char uplo, int64_t n, const float *a, int64_t lda,
    float *l, int64_t ldl, float *added, const double *multiples, int64_t tries);
int64_t choldiff_dpotrf_jitter(int layout, char uplo, int64_t n, const double *a, int64_t lda,
    double *l, int64_t ldl, double *added, const double *multiples, int64_t tries);
int64_t choldiff_cpotrf_jitter(int layout, char uplo, int64_t n, const choldiff_complex_float *a,
    int64_t lda, choldiff_complex_float *l, int64_t ldl, float *added, const double *multiples,
    int64_t tries);
int64_t choldiff_zpotrf_jitter(int layout, char uplo, int64_t n, const choldiff_complex_double *a,
    int64_t lda, choldiff_complex_double *l, int64_t ldl, double *added, const double *multiples,
    int64_t tries);

/* A factor with jitter for each matrix. Strides, count, info and the return value are
 * as for choldiff_xpotrf_fwd_batch. `added` has `count` numbers, and gets NaN for a matrix that fails.
 */
int64_t choldiff_spotrf_jitter_batch(int layout, char uplo, int64_t n, const float *a, int64_t lda,
    int64_t stride_a, float *l, int64_t ldl, int64_t stride_l, float *added,
    const double *multiples, int64_t tries, int64_t count, int64_t *info);
int64_t choldiff_dpotrf_jitter_batch(int layout, char uplo, int64_t n, const double *a, int64_t lda,
    int64_t stride_a, double *l, int64_t ldl, int64_t stride_l, double *added,
    const double *multiples, int64_t tries, int64_t count, int64_t *info);
int64_t choldiff_cpotrf_jitter_batch(int layout, char uplo, int64_t n,
    const choldiff_complex_float *a, int64_t lda, int64_t stride_a, choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, float *added, const double *multiples, int64_t tries,
    int64_t count, int64_t *info);
int64_t choldiff_zpotrf_jitter_batch(int layout, char uplo, int64_t n,
    const choldiff_complex_double *a, int64_t lda, int64_t stride_a, choldiff_complex_double *l,
    int64_t ldl, int64_t stride_l, double *added, const double *multiples, int64_t tries,
    int64_t count, int64_t *info);

/* An estimate of 1 / (norm(Sigma) norm(inverse(Sigma))) in the 1-norm, as from xPOCON,
 * in O(n^2) flops. The factor and its derivatives have a relative error of up to about epsilon / rcond.
 *
 * l        [in]     The factor.
 * anorm    [in]     The 1-norm of Sigma. If it is negative, that is estimated too.
 * rcond    [out]    The estimate, or 0 if the condition number overflows.
 *
 * Returns k > 0 if diagonal entry k of the factor is bad, or its minor k holds NaN or infinity.
 */
int64_t choldiff_spocon(int layout, char uplo, int64_t n, const float *l, int64_t ldl, float anorm,
    float *rcond);
int64_t choldiff_dpocon(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    double anorm, double *rcond);
int64_t choldiff_cpocon(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, float anorm, float *rcond);
int64_t choldiff_zpocon(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, double anorm, double *rcond);
