/* The rules for what follows a factorization, and updates. Include choldiff.h, which includes this, and
 * whose promises hold here too. x is s, d, c or z.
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
 * choldiff_xpotrs_fwd, _rev: for the solution of Sigma X = B, as from xPOTRS.
 *
 * nrhs    [in]      The columns of X and B. 0 <= nrhs < 2^31.
 * sol     [in]      X.
 * bdot    [in,out]  On entry, Bdot. On exit, Xdot.
 * xbar    [in,out]  On entry, df/dX. On exit, df/dB.
 *
 * choldiff_xtrtrs_fwd, _rev: the same for op(l) X = B, as from xTRTRS.
 *
 * trans   [in]      'N' for l itself, or 'C' for its conjugate transpose. A real type has 'T' too.
 * diag    [in]      'N'.
 *
 * choldiff_xpotri_fwd, _rev: for the inverse X of Sigma, of which xPOTRI gives one triangle.
 *
 * inv     [in]      That triangle.
 * xdot    [out]     That of Xdot.
 * xbar    [in,out]  On entry, the gradient with respect to the stored triangle of X. It is used up.
 *
 * choldiff_xpotrf_update: the factor of Sigma + sign V V^H, by rotations, in O(n^2 k) flops.
 *
 * k       [in]      The columns of V. 0 <= k < 2^31.
 * sign    [in]      1 for an update, or -1 for a downdate.
 * l       [in,out]  On entry, the factor of Sigma. On exit, the new one.
 * v       [in]      V.
 *
 * It also returns j > 0 if the new minor of order j would not be positive definite, or not finite. l is
 * then unchanged, unless the norm of a row of L and V overflows.
 *
 * choldiff_xpotrf_update_fwd, _rev: its rules, in O(n^2 k) flops.
 *
 * l, lnew [in]      The factor before and after.
 * ldot    [in,out]  On entry, the tangent of l. On exit, that of lnew.
 * vdot    [in]      The tangent of V.
 * lbar    [in,out]  On entry, the gradient with respect to lnew. On exit, that with respect to l.
 * vbar    [out]     The gradient with respect to V.
 */
#define CHOLDIFF_DECLARE(x, scalar)                                                                \
    int64_t choldiff_##x##potrs_fwd(int layout, char uplo, int64_t n, int64_t nrhs,                \
        const scalar *l, int64_t ldl, const scalar *ldot, int64_t ldldot, const scalar *sol,       \
        int64_t ldsol, scalar *bdot, int64_t ldbdot);                                              \
    int64_t choldiff_##x##potrs_rev(int layout, char uplo, int64_t n, int64_t nrhs,                \
        const scalar *l, int64_t ldl, const scalar *sol, int64_t ldsol, scalar *xbar,              \
        int64_t ldxbar, scalar *lbar, int64_t ldlbar);                                             \
    int64_t choldiff_##x##trtrs_fwd(int layout, char uplo, char trans, char diag, int64_t n,       \
        int64_t nrhs, const scalar *l, int64_t ldl, const scalar *ldot, int64_t ldldot,            \
        const scalar *sol, int64_t ldsol, scalar *bdot, int64_t ldbdot);                           \
    int64_t choldiff_##x##trtrs_rev(int layout, char uplo, char trans, char diag, int64_t n,       \
        int64_t nrhs, const scalar *l, int64_t ldl, const scalar *sol, int64_t ldsol,              \
        scalar *xbar, int64_t ldxbar, scalar *lbar, int64_t ldlbar);                               \
    int64_t choldiff_##x##potri_fwd(int layout, char uplo, int64_t n, const scalar *l,             \
        int64_t ldl, const scalar *ldot, int64_t ldldot, const scalar *inv, int64_t ldinv,         \
        scalar *xdot, int64_t ldxdot);                                                             \
    int64_t choldiff_##x##potri_rev(int layout, char uplo, int64_t n, const scalar *l,             \
        int64_t ldl, const scalar *inv, int64_t ldinv, scalar *xbar, int64_t ldxbar, scalar *lbar, \
        int64_t ldlbar);                                                                           \
    int64_t choldiff_##x##potrf_update(int layout, char uplo, int64_t n, int64_t k, int sign,      \
        scalar *l, int64_t ldl, const scalar *v, int64_t ldv);                                     \
    int64_t choldiff_##x##potrf_update_fwd(int layout, char uplo, int64_t n, int64_t k, int sign,  \
        const scalar *l, int64_t ldl, const scalar *v, int64_t ldv, const scalar *lnew,            \
        int64_t ldlnew, scalar *ldot, int64_t ldldot, const scalar *vdot, int64_t ldvdot);         \
    int64_t choldiff_##x##potrf_update_rev(int layout, char uplo, int64_t n, int64_t k, int sign,  \
        const scalar *l, int64_t ldl, const scalar *v, int64_t ldv, const scalar *lnew,            \
        int64_t ldlnew, scalar *lbar, int64_t ldlbar, scalar *vbar, int64_t ldvbar);
CHOLDIFF_DECLARE(s, float)
CHOLDIFF_DECLARE(d, double)
CHOLDIFF_DECLARE(c, choldiff_complex_float)
CHOLDIFF_DECLARE(z, choldiff_complex_double)
#undef CHOLDIFF_DECLARE
