/* What follows a dense factorization, with its rules. Include choldiff.h, which includes this, and
 * whose promises hold here too.
 *
 * The rules take and give sensitivities of the factor, so a whole model needs one sweep. A triangle is
 * stored as the factor is. Any other array has n rows, and its leading dimension is at least 1, and at
 * least its rows if the layout is column-major, or else its columns. Each function returns 0;  -i if
 * argument i is illegal;  or k > 0 if diagonal entry k of a factor is not finite and positive.
 *
 * layout, uplo, n, l   As for choldiff_xpotrf_fwd.
 * ldot    [in]      The tangent of the factor, from choldiff_xpotrf_fwd.
 * lbar    [in,out]  The gradient with respect to the factor, to which the rule adds its part.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

/* The solution of Sigma X = B, as from xPOTRS, and its rules.
 *
 * nrhs    [in]      The columns of X and B. 0 <= nrhs < 2^31.
 * b       [in,out]  On entry, B. On exit, X.
 * sol     [in]      X.
 * bdot    [in,out]  On entry, Bdot. On exit, Xdot.
 * xbar    [in,out]  On entry, df/dX. On exit, df/dB.
 */
int64_t choldiff_spotrs(int layout, char uplo, int64_t n, int64_t nrhs, const float *l, int64_t ldl,
    float *b, int64_t ldb);
int64_t choldiff_dpotrs(int layout, char uplo, int64_t n, int64_t nrhs, const double *l,
    int64_t ldl, double *b, int64_t ldb);
int64_t choldiff_cpotrs(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *b, int64_t ldb);
int64_t choldiff_zpotrs(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *b, int64_t ldb);
int64_t choldiff_spotrs_fwd(int layout, char uplo, int64_t n, int64_t nrhs, const float *l,
    int64_t ldl, const float *ldot, int64_t ldldot, const float *sol, int64_t ldsol, float *bdot,
    int64_t ldbdot);
int64_t choldiff_dpotrs_fwd(int layout, char uplo, int64_t n, int64_t nrhs, const double *l,
    int64_t ldl, const double *ldot, int64_t ldldot, const double *sol, int64_t ldsol, double *bdot,
    int64_t ldbdot);
int64_t choldiff_cpotrs_fwd(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *ldot,
    int64_t ldldot, const choldiff_complex_float *sol, int64_t ldsol, choldiff_complex_float *bdot,
    int64_t ldbdot);
int64_t choldiff_zpotrs_fwd(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *ldot,
    int64_t ldldot, const choldiff_complex_double *sol, int64_t ldsol,
    choldiff_complex_double *bdot, int64_t ldbdot);
int64_t choldiff_spotrs_rev(int layout, char uplo, int64_t n, int64_t nrhs, const float *l,
    int64_t ldl, const float *sol, int64_t ldsol, float *xbar, int64_t ldxbar, float *lbar,
    int64_t ldlbar);
int64_t choldiff_dpotrs_rev(int layout, char uplo, int64_t n, int64_t nrhs, const double *l,
    int64_t ldl, const double *sol, int64_t ldsol, double *xbar, int64_t ldxbar, double *lbar,
    int64_t ldlbar);
int64_t choldiff_cpotrs_rev(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *sol, int64_t ldsol,
    choldiff_complex_float *xbar, int64_t ldxbar, choldiff_complex_float *lbar, int64_t ldlbar);
int64_t choldiff_zpotrs_rev(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *sol,
    int64_t ldsol, choldiff_complex_double *xbar, int64_t ldxbar, choldiff_complex_double *lbar,
    int64_t ldlbar);

/* The solve op(l) X = B and its rules, as from xTRTRS, where l is a factor. They refuse a diagonal that
 * is not positive, as that is how a failed factor is known. choldiff_xtrsm and its rules take any triangle.
 *
 * trans   [in]      'N' for l itself, or 'C' for its conjugate transpose. A real type has 'T' too.
 * diag    [in]      'N'.
 */
int64_t choldiff_strtrs(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const float *l, int64_t ldl, float *b, int64_t ldb);
int64_t choldiff_dtrtrs(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const double *l, int64_t ldl, double *b, int64_t ldb);
int64_t choldiff_ctrtrs(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *b, int64_t ldb);
int64_t choldiff_ztrtrs(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *b, int64_t ldb);
int64_t choldiff_strtrs_fwd(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const float *l, int64_t ldl, const float *ldot, int64_t ldldot, const float *sol, int64_t ldsol,
    float *bdot, int64_t ldbdot);
int64_t choldiff_dtrtrs_fwd(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const double *l, int64_t ldl, const double *ldot, int64_t ldldot, const double *sol,
    int64_t ldsol, double *bdot, int64_t ldbdot);
int64_t choldiff_ctrtrs_fwd(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *ldot,
    int64_t ldldot, const choldiff_complex_float *sol, int64_t ldsol, choldiff_complex_float *bdot,
    int64_t ldbdot);
int64_t choldiff_ztrtrs_fwd(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *ldot,
    int64_t ldldot, const choldiff_complex_double *sol, int64_t ldsol,
    choldiff_complex_double *bdot, int64_t ldbdot);
int64_t choldiff_strtrs_rev(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const float *l, int64_t ldl, const float *sol, int64_t ldsol, float *xbar, int64_t ldxbar,
    float *lbar, int64_t ldlbar);
int64_t choldiff_dtrtrs_rev(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const double *l, int64_t ldl, const double *sol, int64_t ldsol, double *xbar, int64_t ldxbar,
    double *lbar, int64_t ldlbar);
int64_t choldiff_ctrtrs_rev(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *sol, int64_t ldsol,
    choldiff_complex_float *xbar, int64_t ldxbar, choldiff_complex_float *lbar, int64_t ldlbar);
int64_t choldiff_ztrtrs_rev(int layout, char uplo, char trans, char diag, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *sol,
    int64_t ldsol, choldiff_complex_double *xbar, int64_t ldxbar, choldiff_complex_double *lbar,
    int64_t ldlbar);

/* A solve for each matrix in a batch, and its rules. Small systems run one to a SIMD lane.
 *
 * job     [in]      'S' for Sigma X = B, 'L' for L X = B, or 'H' for L^H X = B. With uplo 'U', L means U^H.
 * stride_...  [in]  The elements from one matrix to the next, as for choldiff_xpotrf_fwd_batch. An array
 *                   that is only read may have a stride of 0, which shares one matrix.
 *
 * The other arrays are as above, and count, info and the return value as for choldiff_xpotrf_batch. A
 * matrix whose factor has a bad diagonal is not written.
 */
int64_t choldiff_ssolve_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const float *l, int64_t ldl, int64_t stride_l, float *b, int64_t ldb, int64_t stride_b,
    int64_t count, int64_t *info);
int64_t choldiff_dsolve_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const double *l, int64_t ldl, int64_t stride_l, double *b, int64_t ldb, int64_t stride_b,
    int64_t count, int64_t *info);
int64_t choldiff_csolve_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, int64_t stride_l, choldiff_complex_float *b,
    int64_t ldb, int64_t stride_b, int64_t count, int64_t *info);
int64_t choldiff_zsolve_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l, choldiff_complex_double *b,
    int64_t ldb, int64_t stride_b, int64_t count, int64_t *info);
int64_t choldiff_ssolve_fwd_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const float *l, int64_t ldl, int64_t stride_l, const float *sol, int64_t ldsol,
    int64_t stride_sol, const float *ldot, int64_t ldldot, int64_t stride_ldot, float *bdot,
    int64_t ldbdot, int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_dsolve_fwd_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const double *l, int64_t ldl, int64_t stride_l, const double *sol, int64_t ldsol,
    int64_t stride_sol, const double *ldot, int64_t ldldot, int64_t stride_ldot, double *bdot,
    int64_t ldbdot, int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_csolve_fwd_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_float *sol, int64_t ldsol, int64_t stride_sol,
    const choldiff_complex_float *ldot, int64_t ldldot, int64_t stride_ldot,
    choldiff_complex_float *bdot, int64_t ldbdot, int64_t stride_bdot, int64_t count,
    int64_t *info);
int64_t choldiff_zsolve_fwd_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *sol, int64_t ldsol, int64_t stride_sol,
    const choldiff_complex_double *ldot, int64_t ldldot, int64_t stride_ldot,
    choldiff_complex_double *bdot, int64_t ldbdot, int64_t stride_bdot, int64_t count,
    int64_t *info);
int64_t choldiff_ssolve_rev_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const float *l, int64_t ldl, int64_t stride_l, const float *sol, int64_t ldsol,
    int64_t stride_sol, float *lbar, int64_t ldlbar, int64_t stride_lbar, float *xbar,
    int64_t ldxbar, int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_dsolve_rev_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const double *l, int64_t ldl, int64_t stride_l, const double *sol, int64_t ldsol,
    int64_t stride_sol, double *lbar, int64_t ldlbar, int64_t stride_lbar, double *xbar,
    int64_t ldxbar, int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_csolve_rev_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_float *sol, int64_t ldsol, int64_t stride_sol,
    choldiff_complex_float *lbar, int64_t ldlbar, int64_t stride_lbar, choldiff_complex_float *xbar,
    int64_t ldxbar, int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_zsolve_rev_batch(int layout, char uplo, int64_t n, char job, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *sol, int64_t ldsol, int64_t stride_sol,
    choldiff_complex_double *lbar, int64_t ldlbar, int64_t stride_lbar,
    choldiff_complex_double *xbar, int64_t ldxbar, int64_t stride_xbar, int64_t count,
    int64_t *info);

/* One triangle of the inverse X of Sigma, as from xPOTRI, and its rules.
 *
 * a       [in,out]  On entry, the factor. On exit, that triangle. The rules need both, so keep a copy.
 * inv     [in]      That triangle.
 * xdot    [out]     That of Xdot.
 * xbar    [in,out]  On entry, the gradient with respect to the stored triangle of X. It is used up.
 */
int64_t choldiff_spotri(int layout, char uplo, int64_t n, float *a, int64_t lda);
int64_t choldiff_dpotri(int layout, char uplo, int64_t n, double *a, int64_t lda);
int64_t choldiff_cpotri(int layout, char uplo, int64_t n, choldiff_complex_float *a, int64_t lda);
int64_t choldiff_zpotri(int layout, char uplo, int64_t n, choldiff_complex_double *a, int64_t lda);
int64_t choldiff_spotri_fwd(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    const float *ldot, int64_t ldldot, const float *inv, int64_t ldinv, float *xdot,
    int64_t ldxdot);
int64_t choldiff_dpotri_fwd(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    const double *ldot, int64_t ldldot, const double *inv, int64_t ldinv, double *xdot,
    int64_t ldxdot);
int64_t choldiff_cpotri_fwd(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, const choldiff_complex_float *ldot, int64_t ldldot,
    const choldiff_complex_float *inv, int64_t ldinv, choldiff_complex_float *xdot, int64_t ldxdot);
int64_t choldiff_zpotri_fwd(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, const choldiff_complex_double *ldot, int64_t ldldot,
    const choldiff_complex_double *inv, int64_t ldinv, choldiff_complex_double *xdot,
    int64_t ldxdot);
int64_t choldiff_spotri_rev(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    const float *inv, int64_t ldinv, float *xbar, int64_t ldxbar, float *lbar, int64_t ldlbar);
int64_t choldiff_dpotri_rev(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    const double *inv, int64_t ldinv, double *xbar, int64_t ldxbar, double *lbar, int64_t ldlbar);
int64_t choldiff_cpotri_rev(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, const choldiff_complex_float *inv, int64_t ldinv, choldiff_complex_float *xbar,
    int64_t ldxbar, choldiff_complex_float *lbar, int64_t ldlbar);
int64_t choldiff_zpotri_rev(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, const choldiff_complex_double *inv, int64_t ldinv, choldiff_complex_double *xbar,
    int64_t ldxbar, choldiff_complex_double *lbar, int64_t ldlbar);

/* log det Sigma, and its rules. They touch only diagonals, and so need no uplo.
 *
 * logdet  [out]     The result, which is summed in double precision and then rounded.
 * tangent [out]     Its tangent.
 * weight  [in]      The gradient with respect to it.
 */
int64_t choldiff_spologdet(int layout, int64_t n, const float *l, int64_t ldl, float *logdet);
int64_t choldiff_dpologdet(int layout, int64_t n, const double *l, int64_t ldl, double *logdet);
int64_t choldiff_cpologdet(int layout, int64_t n, const choldiff_complex_float *l, int64_t ldl,
    float *logdet);
int64_t choldiff_zpologdet(int layout, int64_t n, const choldiff_complex_double *l, int64_t ldl,
    double *logdet);
int64_t choldiff_spologdet_fwd(int layout, int64_t n, const float *l, int64_t ldl,
    const float *ldot, int64_t ldldot, float *tangent);
int64_t choldiff_dpologdet_fwd(int layout, int64_t n, const double *l, int64_t ldl,
    const double *ldot, int64_t ldldot, double *tangent);
int64_t choldiff_cpologdet_fwd(int layout, int64_t n, const choldiff_complex_float *l, int64_t ldl,
    const choldiff_complex_float *ldot, int64_t ldldot, float *tangent);
int64_t choldiff_zpologdet_fwd(int layout, int64_t n, const choldiff_complex_double *l, int64_t ldl,
    const choldiff_complex_double *ldot, int64_t ldldot, double *tangent);
int64_t choldiff_spologdet_rev(int layout, int64_t n, float weight, const float *l, int64_t ldl,
    float *lbar, int64_t ldlbar);
int64_t choldiff_dpologdet_rev(int layout, int64_t n, double weight, const double *l, int64_t ldl,
    double *lbar, int64_t ldlbar);
int64_t choldiff_cpologdet_rev(int layout, int64_t n, float weight, const choldiff_complex_float *l,
    int64_t ldl, choldiff_complex_float *lbar, int64_t ldlbar);
int64_t choldiff_zpologdet_rev(int layout, int64_t n, double weight,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *lbar, int64_t ldlbar);

/* The log density of N(0, Sigma), with its constant, summed over the nrhs columns of Y. For a complex
 * type the distribution is the circular one. A function whose name ends in _gradient goes all the way to
 * Sigma, so no sweep follows it.
 *
 * y       [in,out]  On entry, Y. On exit, L^-1 Y, or from _gradient the gradient with respect to Y.
 * density [out]     The result.
 * t       [out]     The gradient with respect to the stored triangle of Sigma.
 */
int64_t choldiff_spologdensity(int layout, char uplo, int64_t n, int64_t nrhs, const float *l,
    int64_t ldl, float *y, int64_t ldy, float *density);
int64_t choldiff_dpologdensity(int layout, char uplo, int64_t n, int64_t nrhs, const double *l,
    int64_t ldl, double *y, int64_t ldy, double *density);
int64_t choldiff_cpologdensity(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *y, int64_t ldy,
    float *density);
int64_t choldiff_zpologdensity(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *y, int64_t ldy,
    double *density);
int64_t choldiff_spologdensity_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const float *l, int64_t ldl, float *y, int64_t ldy, float *density, float *t, int64_t ldt);
int64_t choldiff_dpologdensity_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const double *l, int64_t ldl, double *y, int64_t ldy, double *density, double *t, int64_t ldt);
int64_t choldiff_cpologdensity_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, choldiff_complex_float *y, int64_t ldy,
    float *density, choldiff_complex_float *t, int64_t ldt);
int64_t choldiff_zpologdensity_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, choldiff_complex_double *y, int64_t ldy,
    double *density, choldiff_complex_double *t, int64_t ldt);

/* The gradients of xpotrs, with no sweep. It overwrites Xbar with Bbar, and writes t. */
int64_t choldiff_spotrs_gradient(int layout, char uplo, int64_t n, int64_t nrhs, const float *l,
    int64_t ldl, const float *sol, int64_t ldsol, float *xbar, int64_t ldxbar, float *t,
    int64_t ldt);
int64_t choldiff_dpotrs_gradient(int layout, char uplo, int64_t n, int64_t nrhs, const double *l,
    int64_t ldl, const double *sol, int64_t ldsol, double *xbar, int64_t ldxbar, double *t,
    int64_t ldt);
int64_t choldiff_cpotrs_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *sol, int64_t ldsol,
    choldiff_complex_float *xbar, int64_t ldxbar, choldiff_complex_float *t, int64_t ldt);
int64_t choldiff_zpotrs_gradient(int layout, char uplo, int64_t n, int64_t nrhs,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *sol,
    int64_t ldsol, choldiff_complex_double *xbar, int64_t ldxbar, choldiff_complex_double *t,
    int64_t ldt);

/* Extends a factor of order n by k rows, in O(n^2 k) flops. With a leading dimension that has room to
 * spare, a loop of this and xpotrf_delete allocates nothing.
 *
 * a       [in,out]  A triangle of order n + k. On entry, the factor and then the new rows of Sigma, which
 *                   for 'U' are columns. On exit, the factor of all of Sigma.
 *
 * It also returns j > n if row j would make Sigma indefinite, or is not finite. The new rows are then of no
 * use, but the factor of order n is unchanged.
 */
int64_t choldiff_spotrf_append(int layout, char uplo, int64_t n, int64_t k, float *a, int64_t lda);
int64_t choldiff_dpotrf_append(int layout, char uplo, int64_t n, int64_t k, double *a, int64_t lda);
int64_t choldiff_cpotrf_append(int layout, char uplo, int64_t n, int64_t k,
    choldiff_complex_float *a, int64_t lda);
int64_t choldiff_zpotrf_append(int layout, char uplo, int64_t n, int64_t k,
    choldiff_complex_double *a, int64_t lda);

/* The factor of Sigma without k of its rows and their columns, in O(n^2 k) flops.
 *
 * rows    [in]      k distinct rows, counted from 1, in any order.
 * l       [in,out]  On entry, the factor of Sigma. On exit, the new one, and then k rows of zeros.
 *
 * It also returns j > 0 if row j is not finite. l is then unchanged.
 */
int64_t choldiff_spotrf_delete(int layout, char uplo, int64_t n, int64_t k, const int64_t *rows,
    float *l, int64_t ldl);
int64_t choldiff_dpotrf_delete(int layout, char uplo, int64_t n, int64_t k, const int64_t *rows,
    double *l, int64_t ldl);
int64_t choldiff_cpotrf_delete(int layout, char uplo, int64_t n, int64_t k, const int64_t *rows,
    choldiff_complex_float *l, int64_t ldl);
int64_t choldiff_zpotrf_delete(int layout, char uplo, int64_t n, int64_t k, const int64_t *rows,
    choldiff_complex_double *l, int64_t ldl);

/* The factor of Sigma + sign V V^H, by rotations, in O(n^2 k) flops.
 *
 * k       [in]      The columns of V. 0 <= k < 2^31.
 * sign    [in]      1 for an update, or -1 for a downdate.
 * l       [in,out]  On entry, the factor of Sigma. On exit, the new one.
 * v       [in]      V.
 *
 * It also returns j > 0 if the new minor of order j would not be positive definite, or not finite. l is
 * then unchanged, unless the norm of a row of L and V overflows.
 */
int64_t choldiff_spotrf_update(int layout, char uplo, int64_t n, int64_t k, int sign, float *l,
    int64_t ldl, const float *v, int64_t ldv);
int64_t choldiff_dpotrf_update(int layout, char uplo, int64_t n, int64_t k, int sign, double *l,
    int64_t ldl, const double *v, int64_t ldv);
int64_t choldiff_cpotrf_update(int layout, char uplo, int64_t n, int64_t k, int sign,
    choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *v, int64_t ldv);
int64_t choldiff_zpotrf_update(int layout, char uplo, int64_t n, int64_t k, int sign,
    choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *v, int64_t ldv);

/* Its rules, in O(n^2 k) flops.
 *
 * l, lnew [in]      The factor before and after.
 * ldot    [in,out]  On entry, the tangent of l. On exit, that of lnew.
 * vdot    [in]      The tangent of V.
 * lbar    [in,out]  On entry, the gradient with respect to lnew. On exit, that with respect to l.
 * vbar    [out]     The gradient with respect to V.
 */
int64_t choldiff_spotrf_update_fwd(int layout, char uplo, int64_t n, int64_t k, int sign,
    const float *l, int64_t ldl, const float *v, int64_t ldv, const float *lnew, int64_t ldlnew,
    float *ldot, int64_t ldldot, const float *vdot, int64_t ldvdot);
int64_t choldiff_dpotrf_update_fwd(int layout, char uplo, int64_t n, int64_t k, int sign,
    const double *l, int64_t ldl, const double *v, int64_t ldv, const double *lnew, int64_t ldlnew,
    double *ldot, int64_t ldldot, const double *vdot, int64_t ldvdot);
int64_t choldiff_cpotrf_update_fwd(int layout, char uplo, int64_t n, int64_t k, int sign,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *v, int64_t ldv,
    const choldiff_complex_float *lnew, int64_t ldlnew, choldiff_complex_float *ldot,
    int64_t ldldot, const choldiff_complex_float *vdot, int64_t ldvdot);
int64_t choldiff_zpotrf_update_fwd(int layout, char uplo, int64_t n, int64_t k, int sign,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *v, int64_t ldv,
    const choldiff_complex_double *lnew, int64_t ldlnew, choldiff_complex_double *ldot,
    int64_t ldldot, const choldiff_complex_double *vdot, int64_t ldvdot);
int64_t choldiff_spotrf_update_rev(int layout, char uplo, int64_t n, int64_t k, int sign,
    const float *l, int64_t ldl, const float *v, int64_t ldv, const float *lnew, int64_t ldlnew,
    float *lbar, int64_t ldlbar, float *vbar, int64_t ldvbar);
int64_t choldiff_dpotrf_update_rev(int layout, char uplo, int64_t n, int64_t k, int sign,
    const double *l, int64_t ldl, const double *v, int64_t ldv, const double *lnew, int64_t ldlnew,
    double *lbar, int64_t ldlbar, double *vbar, int64_t ldvbar);
int64_t choldiff_cpotrf_update_rev(int layout, char uplo, int64_t n, int64_t k, int sign,
    const choldiff_complex_float *l, int64_t ldl, const choldiff_complex_float *v, int64_t ldv,
    const choldiff_complex_float *lnew, int64_t ldlnew, choldiff_complex_float *lbar,
    int64_t ldlbar, choldiff_complex_float *vbar, int64_t ldvbar);
int64_t choldiff_zpotrf_update_rev(int layout, char uplo, int64_t n, int64_t k, int sign,
    const choldiff_complex_double *l, int64_t ldl, const choldiff_complex_double *v, int64_t ldv,
    const choldiff_complex_double *lnew, int64_t ldlnew, choldiff_complex_double *lbar,
    int64_t ldlbar, choldiff_complex_double *vbar, int64_t ldvbar);

/* The factor of M M^H, which is never formed, and its rules. M has n rows, k columns and any rank. The
 * factor's diagonal is not negative. Use this, with M = [L V], to update a factor that may be singular.
 * The rules do not square M's condition number. They return i if the i-th pivot is not positive, or is
 * only rounding error: the _square rules, below, take such a factor.
 *
 * m       [in]      M.
 * l       [out]     The factor. The rules read it.
 * mdot    [in]      The tangent of M.
 * ldot    [out]     That of the factor.
 * lbar    [in]      The gradient with respect to the factor.
 * mbar    [out]     That with respect to M.
 */
int64_t choldiff_sgram(int layout, char uplo, int64_t n, int64_t k, const float *m, int64_t ldm,
    float *l, int64_t ldl);
int64_t choldiff_dgram(int layout, char uplo, int64_t n, int64_t k, const double *m, int64_t ldm,
    double *l, int64_t ldl);
int64_t choldiff_cgram(int layout, char uplo, int64_t n, int64_t k, const choldiff_complex_float *m,
    int64_t ldm, choldiff_complex_float *l, int64_t ldl);
int64_t choldiff_zgram(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, choldiff_complex_double *l, int64_t ldl);
int64_t choldiff_sgram_fwd(int layout, char uplo, int64_t n, int64_t k, const float *m, int64_t ldm,
    const float *l, int64_t ldl, const float *mdot, int64_t ldmdot, float *ldot, int64_t ldldot);
int64_t choldiff_dgram_fwd(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, const double *l, int64_t ldl, const double *mdot, int64_t ldmdot, double *ldot,
    int64_t ldldot);
int64_t choldiff_cgram_fwd(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, const choldiff_complex_float *l, int64_t ldl,
    const choldiff_complex_float *mdot, int64_t ldmdot, choldiff_complex_float *ldot,
    int64_t ldldot);
int64_t choldiff_zgram_fwd(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, const choldiff_complex_double *l, int64_t ldl,
    const choldiff_complex_double *mdot, int64_t ldmdot, choldiff_complex_double *ldot,
    int64_t ldldot);
int64_t choldiff_sgram_rev(int layout, char uplo, int64_t n, int64_t k, const float *m, int64_t ldm,
    const float *l, int64_t ldl, const float *lbar, int64_t ldlbar, float *mbar, int64_t ldmbar);
int64_t choldiff_dgram_rev(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, const double *l, int64_t ldl, const double *lbar, int64_t ldlbar, double *mbar,
    int64_t ldmbar);
int64_t choldiff_cgram_rev(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, const choldiff_complex_float *l, int64_t ldl,
    const choldiff_complex_float *lbar, int64_t ldlbar, choldiff_complex_float *mbar,
    int64_t ldmbar);
int64_t choldiff_zgram_rev(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, const choldiff_complex_double *l, int64_t ldl,
    const choldiff_complex_double *lbar, int64_t ldlbar, choldiff_complex_double *mbar,
    int64_t ldmbar);

/* The Gram factor of each matrix in a batch, with the other arguments of choldiff_xsolve_batch. */
int64_t choldiff_sgram_batch(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, int64_t stride_m, float *l, int64_t ldl, int64_t stride_l, int64_t count,
    int64_t *info);
int64_t choldiff_dgram_batch(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, int64_t stride_m, double *l, int64_t ldl, int64_t stride_l, int64_t count,
    int64_t *info);
int64_t choldiff_cgram_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, int64_t stride_m, choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, int64_t count, int64_t *info);
int64_t choldiff_zgram_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, int64_t stride_m, choldiff_complex_double *l,
    int64_t ldl, int64_t stride_l, int64_t count, int64_t *info);
int64_t choldiff_sgram_fwd_batch(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, int64_t stride_m, const float *l, int64_t ldl, int64_t stride_l, const float *mdot,
    int64_t ldmdot, int64_t stride_mdot, float *ldot, int64_t ldldot, int64_t stride_ldot,
    int64_t count, int64_t *info);
int64_t choldiff_dgram_fwd_batch(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, int64_t stride_m, const double *l, int64_t ldl, int64_t stride_l,
    const double *mdot, int64_t ldmdot, int64_t stride_mdot, double *ldot, int64_t ldldot,
    int64_t stride_ldot, int64_t count, int64_t *info);
int64_t choldiff_cgram_fwd_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, int64_t stride_m, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, const choldiff_complex_float *mdot, int64_t ldmdot,
    int64_t stride_mdot, choldiff_complex_float *ldot, int64_t ldldot, int64_t stride_ldot,
    int64_t count, int64_t *info);
int64_t choldiff_zgram_fwd_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, int64_t stride_m,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *mdot, int64_t ldmdot, int64_t stride_mdot,
    choldiff_complex_double *ldot, int64_t ldldot, int64_t stride_ldot, int64_t count,
    int64_t *info);
int64_t choldiff_sgram_rev_batch(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, int64_t stride_m, const float *l, int64_t ldl, int64_t stride_l, const float *lbar,
    int64_t ldlbar, int64_t stride_lbar, float *mbar, int64_t ldmbar, int64_t stride_mbar,
    int64_t count, int64_t *info);
int64_t choldiff_dgram_rev_batch(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, int64_t stride_m, const double *l, int64_t ldl, int64_t stride_l,
    const double *lbar, int64_t ldlbar, int64_t stride_lbar, double *mbar, int64_t ldmbar,
    int64_t stride_mbar, int64_t count, int64_t *info);
int64_t choldiff_cgram_rev_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, int64_t stride_m, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, const choldiff_complex_float *lbar, int64_t ldlbar,
    int64_t stride_lbar, choldiff_complex_float *mbar, int64_t ldmbar, int64_t stride_mbar,
    int64_t count, int64_t *info);
int64_t choldiff_zgram_rev_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, int64_t stride_m,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *lbar, int64_t ldlbar, int64_t stride_lbar,
    choldiff_complex_double *mbar, int64_t ldmbar, int64_t stride_mbar, int64_t count,
    int64_t *info);

/* The rules for a factor of any rank, and for a batch of them. A singular factor has no derivative, but
 * these are right for whatever depends on L only through L L^H, and on the rows above its first null
 * pivot. They write all of ldot, and read lbar in both triangles: the row of a null pivot, or for an
 * upper factor its column, goes on past the diagonal.
 *
 * They return i if the i-th pivot is negative or not finite. They also do if it is the first null one,
 * and l is not the factor that choldiff_xgram gives.
 */
int64_t choldiff_sgram_fwd_square(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, const float *l, int64_t ldl, const float *mdot, int64_t ldmdot, float *ldot,
    int64_t ldldot);
int64_t choldiff_dgram_fwd_square(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, const double *l, int64_t ldl, const double *mdot, int64_t ldmdot, double *ldot,
    int64_t ldldot);
int64_t choldiff_cgram_fwd_square(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, const choldiff_complex_float *l, int64_t ldl,
    const choldiff_complex_float *mdot, int64_t ldmdot, choldiff_complex_float *ldot,
    int64_t ldldot);
int64_t choldiff_zgram_fwd_square(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, const choldiff_complex_double *l, int64_t ldl,
    const choldiff_complex_double *mdot, int64_t ldmdot, choldiff_complex_double *ldot,
    int64_t ldldot);
int64_t choldiff_sgram_rev_square(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, const float *l, int64_t ldl, const float *lbar, int64_t ldlbar, float *mbar,
    int64_t ldmbar);
int64_t choldiff_dgram_rev_square(int layout, char uplo, int64_t n, int64_t k, const double *m,
    int64_t ldm, const double *l, int64_t ldl, const double *lbar, int64_t ldlbar, double *mbar,
    int64_t ldmbar);
int64_t choldiff_cgram_rev_square(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, const choldiff_complex_float *l, int64_t ldl,
    const choldiff_complex_float *lbar, int64_t ldlbar, choldiff_complex_float *mbar,
    int64_t ldmbar);
int64_t choldiff_zgram_rev_square(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, const choldiff_complex_double *l, int64_t ldl,
    const choldiff_complex_double *lbar, int64_t ldlbar, choldiff_complex_double *mbar,
    int64_t ldmbar);
int64_t choldiff_sgram_fwd_square_batch(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, int64_t stride_m, const float *l, int64_t ldl, int64_t stride_l, const float *mdot,
    int64_t ldmdot, int64_t stride_mdot, float *ldot, int64_t ldldot, int64_t stride_ldot,
    int64_t count, int64_t *info);
int64_t choldiff_dgram_fwd_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const double *m, int64_t ldm, int64_t stride_m, const double *l, int64_t ldl, int64_t stride_l,
    const double *mdot, int64_t ldmdot, int64_t stride_mdot, double *ldot, int64_t ldldot,
    int64_t stride_ldot, int64_t count, int64_t *info);
int64_t choldiff_cgram_fwd_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, int64_t stride_m, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, const choldiff_complex_float *mdot, int64_t ldmdot,
    int64_t stride_mdot, choldiff_complex_float *ldot, int64_t ldldot, int64_t stride_ldot,
    int64_t count, int64_t *info);
int64_t choldiff_zgram_fwd_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, int64_t stride_m,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *mdot, int64_t ldmdot, int64_t stride_mdot,
    choldiff_complex_double *ldot, int64_t ldldot, int64_t stride_ldot, int64_t count,
    int64_t *info);
int64_t choldiff_sgram_rev_square_batch(int layout, char uplo, int64_t n, int64_t k, const float *m,
    int64_t ldm, int64_t stride_m, const float *l, int64_t ldl, int64_t stride_l, const float *lbar,
    int64_t ldlbar, int64_t stride_lbar, float *mbar, int64_t ldmbar, int64_t stride_mbar,
    int64_t count, int64_t *info);
int64_t choldiff_dgram_rev_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const double *m, int64_t ldm, int64_t stride_m, const double *l, int64_t ldl, int64_t stride_l,
    const double *lbar, int64_t ldlbar, int64_t stride_lbar, double *mbar, int64_t ldmbar,
    int64_t stride_mbar, int64_t count, int64_t *info);
int64_t choldiff_cgram_rev_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_float *m, int64_t ldm, int64_t stride_m, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, const choldiff_complex_float *lbar, int64_t ldlbar,
    int64_t stride_lbar, choldiff_complex_float *mbar, int64_t ldmbar, int64_t stride_mbar,
    int64_t count, int64_t *info);
int64_t choldiff_zgram_rev_square_batch(int layout, char uplo, int64_t n, int64_t k,
    const choldiff_complex_double *m, int64_t ldm, int64_t stride_m,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l,
    const choldiff_complex_double *lbar, int64_t ldlbar, int64_t stride_lbar,
    choldiff_complex_double *mbar, int64_t ldmbar, int64_t stride_mbar, int64_t count,
    int64_t *info);
