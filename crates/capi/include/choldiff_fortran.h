/* The Fortran routines, which choldiff.f90 documents. Include choldiff.h, which includes this.
 *
 * They take no hidden string length. An illegal argument makes them call XERBLA, which may end the
 * process. dpotrf_rev_ has 32-bit integers, and dpotrf_rev_64_ has 64-bit ones.
 */
#define CHOLDIFF_SWEEP(name, scalar, integer)                                                      \
    void name(const char *uplo, const integer *n, const scalar *a, const integer *lda, scalar *b,  \
        const integer *ldb, integer *info);
#define CHOLDIFF_DIRECTION(x, end, scalar, integer, third)                                         \
    CHOLDIFF_SWEEP(x##potrf##end, scalar, integer)                                                 \
    void x##pbtrf##end(const char *uplo, const integer *n, const integer *kd, const scalar *ab,    \
        const integer *ldab, scalar *b, const integer *ldb, integer *info);                        \
    void x##pstrf##end(const char *uplo, const integer *n, const scalar *a, const integer *lda,    \
        const integer *piv, const integer *rank, scalar *b, const integer *ldb, integer *info);    \
    void x##potrs##end(const char *uplo, const integer *n, const integer *nrhs, const scalar *a,   \
        const integer *lda, const scalar *b, const integer *ldb, third *c, const integer *ldc,     \
        scalar *d, const integer *ldd, integer *info);                                             \
    void x##trtrs##end(const char *uplo, const char *trans, const char *diag, const integer *n,    \
        const integer *nrhs, const scalar *a, const integer *lda, const scalar *b,                 \
        const integer *ldb, third *c, const integer *ldc, scalar *d, const integer *ldd,           \
        integer *info);                                                                            \
    void x##potri##end(const char *uplo, const integer *n, const scalar *a, const integer *lda,    \
        const scalar *b, const integer *ldb, third *c, const integer *ldc, scalar *d,              \
        const integer *ldd, integer *info);
#define CHOLDIFF_DECLARE(x, scalar)                                                                \
    CHOLDIFF_DIRECTION(x, _fwd_, scalar, int32_t, const scalar)                                    \
    CHOLDIFF_DIRECTION(x, _rev_, scalar, int32_t, scalar)                                          \
    CHOLDIFF_DIRECTION(x, _fwd_64_, scalar, int64_t, const scalar)                                 \
    CHOLDIFF_DIRECTION(x, _rev_64_, scalar, int64_t, scalar)
CHOLDIFF_DECLARE(s, float)
CHOLDIFF_DECLARE(d, double)
CHOLDIFF_DECLARE(c, choldiff_complex_float)
CHOLDIFF_DECLARE(z, choldiff_complex_double)
CHOLDIFF_SWEEP(dpofrt_, double, int32_t)
CHOLDIFF_SWEEP(dpo2ft_, double, int32_t)
CHOLDIFF_SWEEP(dpofrt_64_, double, int64_t)
CHOLDIFF_SWEEP(dpo2ft_64_, double, int64_t)
#undef CHOLDIFF_DECLARE
#undef CHOLDIFF_DIRECTION
#undef CHOLDIFF_SWEEP
