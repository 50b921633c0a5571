/* Solves, products and inverses with any triangle, and their rules. Include choldiff.h, which includes
 * this. Its promises hold here too, but the diagonal is read as it is: it may be negative or complex.
 *
 * layout  [in]      As for choldiff_xpotrf.
 * side    [in]      'L' if op(A) stands to the left of B, and 'R' if it stands to the right.
 * uplo    [in]      'L' or 'U': the triangle of a, and of its sensitivities.
 * transa  [in]      op(A) is A for 'N', its transpose for 'T', and its conjugate transpose for 'C'.
 * diag    [in]      'N', or 'U' for a diagonal of ones, which is then neither read nor written in any
 *                   triangle.
 * m, n    [in]      The rows and columns of B. A has the order m on the left, and n on the right.
 * alpha   [in]      A constant. If it is 0, the result is zero, and no other array is read.
 * adot    [in]      The tangent of A.
 * bdot    [in,out]  On entry, Bdot. On exit, Xdot.
 * xbar    [in,out]  On entry, df/dX. On exit, df/dB.
 * abar    [in,out]  The gradient with respect to A, to which the rule adds its part.
 *
 * Each function returns 0, or -i if argument i is illegal. All but the products return k > 0 if
 * diagonal entry k of their first triangle is zero or not finite. Each rule takes twice the flops of
 * its routine.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

/* The solution X = alpha inv(op(A)) B or alpha B inv(op(A)), as from xTRSM, and its rules.
 *
 * b       [in,out]  On entry, B. On exit, X.
 * sol     [in]      X.
 */
int64_t choldiff_strsm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, float *b, int64_t ldb);
int64_t choldiff_dtrsm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, double *b, int64_t ldb);
int64_t choldiff_ctrsm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    choldiff_complex_float *b, int64_t ldb);
int64_t choldiff_ztrsm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    choldiff_complex_double *b, int64_t ldb);
int64_t choldiff_strsm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, const float *adot, int64_t ldadot,
    const float *sol, int64_t ldsol, float *bdot, int64_t ldbdot);
int64_t choldiff_dtrsm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, const double *adot, int64_t ldadot,
    const double *sol, int64_t ldsol, double *bdot, int64_t ldbdot);
int64_t choldiff_ctrsm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    const choldiff_complex_float *adot, int64_t ldadot, const choldiff_complex_float *sol,
    int64_t ldsol, choldiff_complex_float *bdot, int64_t ldbdot);
int64_t choldiff_ztrsm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    const choldiff_complex_double *adot, int64_t ldadot, const choldiff_complex_double *sol,
    int64_t ldsol, choldiff_complex_double *bdot, int64_t ldbdot);
int64_t choldiff_strsm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, const float *sol, int64_t ldsol,
    float *xbar, int64_t ldxbar, float *abar, int64_t ldabar);
int64_t choldiff_dtrsm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, const double *sol, int64_t ldsol,
    double *xbar, int64_t ldxbar, double *abar, int64_t ldabar);
int64_t choldiff_ctrsm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    const choldiff_complex_float *sol, int64_t ldsol, choldiff_complex_float *xbar, int64_t ldxbar,
    choldiff_complex_float *abar, int64_t ldabar);
int64_t choldiff_ztrsm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    const choldiff_complex_double *sol, int64_t ldsol, choldiff_complex_double *xbar,
    int64_t ldxbar, choldiff_complex_double *abar, int64_t ldabar);

/* The product X = alpha op(A) B or alpha B op(A), as from xTRMM, and its rules.
 *
 * b       [in,out]  On entry, B. On exit, X. The rules read B, so keep a copy.
 */
int64_t choldiff_strmm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, float *b, int64_t ldb);
int64_t choldiff_dtrmm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, double *b, int64_t ldb);
int64_t choldiff_ctrmm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    choldiff_complex_float *b, int64_t ldb);
int64_t choldiff_ztrmm(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    choldiff_complex_double *b, int64_t ldb);
int64_t choldiff_strmm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, const float *adot, int64_t ldadot,
    const float *b, int64_t ldb, float *bdot, int64_t ldbdot);
int64_t choldiff_dtrmm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, const double *adot, int64_t ldadot,
    const double *b, int64_t ldb, double *bdot, int64_t ldbdot);
int64_t choldiff_ctrmm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    const choldiff_complex_float *adot, int64_t ldadot, const choldiff_complex_float *b,
    int64_t ldb, choldiff_complex_float *bdot, int64_t ldbdot);
int64_t choldiff_ztrmm_fwd(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    const choldiff_complex_double *adot, int64_t ldadot, const choldiff_complex_double *b,
    int64_t ldb, choldiff_complex_double *bdot, int64_t ldbdot);
int64_t choldiff_strmm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, float alpha, const float *a, int64_t lda, const float *b, int64_t ldb, float *xbar,
    int64_t ldxbar, float *abar, int64_t ldabar);
int64_t choldiff_dtrmm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, double alpha, const double *a, int64_t lda, const double *b, int64_t ldb,
    double *xbar, int64_t ldxbar, double *abar, int64_t ldabar);
int64_t choldiff_ctrmm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_float alpha, const choldiff_complex_float *a, int64_t lda,
    const choldiff_complex_float *b, int64_t ldb, choldiff_complex_float *xbar, int64_t ldxbar,
    choldiff_complex_float *abar, int64_t ldabar);
int64_t choldiff_ztrmm_rev(int layout, char side, char uplo, char transa, char diag, int64_t m,
    int64_t n, choldiff_complex_double alpha, const choldiff_complex_double *a, int64_t lda,
    const choldiff_complex_double *b, int64_t ldb, choldiff_complex_double *xbar, int64_t ldxbar,
    choldiff_complex_double *abar, int64_t ldabar);

/* The inverse X of A, as from xTRTRI, and its rules. Every array is a triangle of order n.
 *
 * a       [in,out]  On entry, A. On exit, X.
 * inv     [in]      X.
 * adot    [in,out]  On entry, Adot. On exit, Xdot.
 * xbar    [in,out]  On entry, df/dX. It is used up.
 */
int64_t choldiff_strtri(int layout, char uplo, char diag, int64_t n, float *a, int64_t lda);
int64_t choldiff_dtrtri(int layout, char uplo, char diag, int64_t n, double *a, int64_t lda);
int64_t choldiff_ctrtri(int layout, char uplo, char diag, int64_t n, choldiff_complex_float *a,
    int64_t lda);
int64_t choldiff_ztrtri(int layout, char uplo, char diag, int64_t n, choldiff_complex_double *a,
    int64_t lda);
int64_t choldiff_strtri_fwd(int layout, char uplo, char diag, int64_t n, const float *inv,
    int64_t ldinv, float *adot, int64_t ldadot);
int64_t choldiff_dtrtri_fwd(int layout, char uplo, char diag, int64_t n, const double *inv,
    int64_t ldinv, double *adot, int64_t ldadot);
int64_t choldiff_ctrtri_fwd(int layout, char uplo, char diag, int64_t n,
    const choldiff_complex_float *inv, int64_t ldinv, choldiff_complex_float *adot, int64_t ldadot);
int64_t choldiff_ztrtri_fwd(int layout, char uplo, char diag, int64_t n,
    const choldiff_complex_double *inv, int64_t ldinv, choldiff_complex_double *adot,
    int64_t ldadot);
int64_t choldiff_strtri_rev(int layout, char uplo, char diag, int64_t n, const float *inv,
    int64_t ldinv, float *xbar, int64_t ldxbar, float *abar, int64_t ldabar);
int64_t choldiff_dtrtri_rev(int layout, char uplo, char diag, int64_t n, const double *inv,
    int64_t ldinv, double *xbar, int64_t ldxbar, double *abar, int64_t ldabar);
int64_t choldiff_ctrtri_rev(int layout, char uplo, char diag, int64_t n,
    const choldiff_complex_float *inv, int64_t ldinv, choldiff_complex_float *xbar, int64_t ldxbar,
    choldiff_complex_float *abar, int64_t ldabar);
int64_t choldiff_ztrtri_rev(int layout, char uplo, char diag, int64_t n,
    const choldiff_complex_double *inv, int64_t ldinv, choldiff_complex_double *xbar,
    int64_t ldxbar, choldiff_complex_double *abar, int64_t ldabar);
