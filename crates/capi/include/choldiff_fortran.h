/* The Fortran routines in LAPACK's manner, which choldiff.f90 documents. Include choldiff.h, which
 * includes this.
 *
 * They take no hidden string length. An illegal argument makes them call XERBLA, which may end the
 * process. dpotrf_rev_ has 32-bit integers, and dpotrf_rev_64_ has 64-bit ones.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

void spotrf_fwd_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda, float *b,
    const int32_t *ldb, int32_t *info);
void dpotrf_fwd_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda, double *b,
    const int32_t *ldb, int32_t *info);
void cpotrf_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, choldiff_complex_float *b, const int32_t *ldb, int32_t *info);
void zpotrf_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, choldiff_complex_double *b, const int32_t *ldb, int32_t *info);
void spotrf_fwd_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    float *b, const int64_t *ldb, int64_t *info);
void dpotrf_fwd_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    double *b, const int64_t *ldb, int64_t *info);
void cpotrf_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, choldiff_complex_float *b, const int64_t *ldb, int64_t *info);
void zpotrf_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, choldiff_complex_double *b, const int64_t *ldb, int64_t *info);

void spotrf_rev_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda, float *b,
    const int32_t *ldb, int32_t *info);
void dpotrf_rev_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda, double *b,
    const int32_t *ldb, int32_t *info);
void cpotrf_rev_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, choldiff_complex_float *b, const int32_t *ldb, int32_t *info);
void zpotrf_rev_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, choldiff_complex_double *b, const int32_t *ldb, int32_t *info);
void spotrf_rev_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    float *b, const int64_t *ldb, int64_t *info);
void dpotrf_rev_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    double *b, const int64_t *ldb, int64_t *info);
void cpotrf_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, choldiff_complex_float *b, const int64_t *ldb, int64_t *info);
void zpotrf_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, choldiff_complex_double *b, const int64_t *ldb, int64_t *info);

void dpofrt_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda, double *b,
    const int32_t *ldb, int32_t *info);
void dpofrt_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda, double *b,
    const int64_t *ldb, int64_t *info);

void dpo2ft_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda, double *b,
    const int32_t *ldb, int32_t *info);
void dpo2ft_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda, double *b,
    const int64_t *ldb, int64_t *info);

void spbtrf_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const float *ab,
    const int32_t *ldab, float *b, const int32_t *ldb, int32_t *info);
void dpbtrf_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const double *ab,
    const int32_t *ldab, double *b, const int32_t *ldb, int32_t *info);
void cpbtrf_fwd_(const char *uplo, const int32_t *n, const int32_t *kd,
    const choldiff_complex_float *ab, const int32_t *ldab, choldiff_complex_float *b,
    const int32_t *ldb, int32_t *info);
void zpbtrf_fwd_(const char *uplo, const int32_t *n, const int32_t *kd,
    const choldiff_complex_double *ab, const int32_t *ldab, choldiff_complex_double *b,
    const int32_t *ldb, int32_t *info);
void spbtrf_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const float *ab,
    const int64_t *ldab, float *b, const int64_t *ldb, int64_t *info);
void dpbtrf_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const double *ab,
    const int64_t *ldab, double *b, const int64_t *ldb, int64_t *info);
void cpbtrf_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd,
    const choldiff_complex_float *ab, const int64_t *ldab, choldiff_complex_float *b,
    const int64_t *ldb, int64_t *info);
void zpbtrf_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd,
    const choldiff_complex_double *ab, const int64_t *ldab, choldiff_complex_double *b,
    const int64_t *ldb, int64_t *info);

void spbtrf_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const float *ab,
    const int32_t *ldab, float *b, const int32_t *ldb, int32_t *info);
void dpbtrf_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const double *ab,
    const int32_t *ldab, double *b, const int32_t *ldb, int32_t *info);
void cpbtrf_rev_(const char *uplo, const int32_t *n, const int32_t *kd,
    const choldiff_complex_float *ab, const int32_t *ldab, choldiff_complex_float *b,
    const int32_t *ldb, int32_t *info);
void zpbtrf_rev_(const char *uplo, const int32_t *n, const int32_t *kd,
    const choldiff_complex_double *ab, const int32_t *ldab, choldiff_complex_double *b,
    const int32_t *ldb, int32_t *info);
void spbtrf_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const float *ab,
    const int64_t *ldab, float *b, const int64_t *ldb, int64_t *info);
void dpbtrf_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const double *ab,
    const int64_t *ldab, double *b, const int64_t *ldb, int64_t *info);
void cpbtrf_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd,
    const choldiff_complex_float *ab, const int64_t *ldab, choldiff_complex_float *b,
    const int64_t *ldb, int64_t *info);
void zpbtrf_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd,
    const choldiff_complex_double *ab, const int64_t *ldab, choldiff_complex_double *b,
    const int64_t *ldb, int64_t *info);

void spbtrs_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const float *ab, const int32_t *ldab, const float *abdot, const int32_t *ldabdot,
    const float *x, const int32_t *ldx, float *bdot, const int32_t *ldbdot, int32_t *info);
void dpbtrs_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const double *ab, const int32_t *ldab, const double *abdot, const int32_t *ldabdot,
    const double *x, const int32_t *ldx, double *bdot, const int32_t *ldbdot, int32_t *info);
void cpbtrs_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const choldiff_complex_float *ab, const int32_t *ldab, const choldiff_complex_float *abdot,
    const int32_t *ldabdot, const choldiff_complex_float *x, const int32_t *ldx,
    choldiff_complex_float *bdot, const int32_t *ldbdot, int32_t *info);
void zpbtrs_fwd_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const choldiff_complex_double *ab, const int32_t *ldab, const choldiff_complex_double *abdot,
    const int32_t *ldabdot, const choldiff_complex_double *x, const int32_t *ldx,
    choldiff_complex_double *bdot, const int32_t *ldbdot, int32_t *info);
void spbtrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const float *ab, const int64_t *ldab, const float *abdot, const int64_t *ldabdot,
    const float *x, const int64_t *ldx, float *bdot, const int64_t *ldbdot, int64_t *info);
void dpbtrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const double *ab, const int64_t *ldab, const double *abdot, const int64_t *ldabdot,
    const double *x, const int64_t *ldx, double *bdot, const int64_t *ldbdot, int64_t *info);
void cpbtrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const choldiff_complex_float *ab, const int64_t *ldab, const choldiff_complex_float *abdot,
    const int64_t *ldabdot, const choldiff_complex_float *x, const int64_t *ldx,
    choldiff_complex_float *bdot, const int64_t *ldbdot, int64_t *info);
void zpbtrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const choldiff_complex_double *ab, const int64_t *ldab, const choldiff_complex_double *abdot,
    const int64_t *ldabdot, const choldiff_complex_double *x, const int64_t *ldx,
    choldiff_complex_double *bdot, const int64_t *ldbdot, int64_t *info);

void spbtrs_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const float *ab, const int32_t *ldab, const float *x, const int32_t *ldx, float *xbar,
    const int32_t *ldxbar, float *abbar, const int32_t *ldabbar, int32_t *info);
void dpbtrs_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const double *ab, const int32_t *ldab, const double *x, const int32_t *ldx, double *xbar,
    const int32_t *ldxbar, double *abbar, const int32_t *ldabbar, int32_t *info);
void cpbtrs_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const choldiff_complex_float *ab, const int32_t *ldab, const choldiff_complex_float *x,
    const int32_t *ldx, choldiff_complex_float *xbar, const int32_t *ldxbar,
    choldiff_complex_float *abbar, const int32_t *ldabbar, int32_t *info);
void zpbtrs_rev_(const char *uplo, const int32_t *n, const int32_t *kd, const int32_t *nrhs,
    const choldiff_complex_double *ab, const int32_t *ldab, const choldiff_complex_double *x,
    const int32_t *ldx, choldiff_complex_double *xbar, const int32_t *ldxbar,
    choldiff_complex_double *abbar, const int32_t *ldabbar, int32_t *info);
void spbtrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const float *ab, const int64_t *ldab, const float *x, const int64_t *ldx, float *xbar,
    const int64_t *ldxbar, float *abbar, const int64_t *ldabbar, int64_t *info);
void dpbtrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const double *ab, const int64_t *ldab, const double *x, const int64_t *ldx, double *xbar,
    const int64_t *ldxbar, double *abbar, const int64_t *ldabbar, int64_t *info);
void cpbtrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const choldiff_complex_float *ab, const int64_t *ldab, const choldiff_complex_float *x,
    const int64_t *ldx, choldiff_complex_float *xbar, const int64_t *ldxbar,
    choldiff_complex_float *abbar, const int64_t *ldabbar, int64_t *info);
void zpbtrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *kd, const int64_t *nrhs,
    const choldiff_complex_double *ab, const int64_t *ldab, const choldiff_complex_double *x,
    const int64_t *ldx, choldiff_complex_double *xbar, const int64_t *ldxbar,
    choldiff_complex_double *abbar, const int64_t *ldabbar, int64_t *info);

void stbtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const float *ab, const int32_t *ldab,
    const float *abdot, const int32_t *ldabdot, const float *x, const int32_t *ldx, float *bdot,
    const int32_t *ldbdot, int32_t *info);
void dtbtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const double *ab, const int32_t *ldab,
    const double *abdot, const int32_t *ldabdot, const double *x, const int32_t *ldx, double *bdot,
    const int32_t *ldbdot, int32_t *info);
void ctbtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const choldiff_complex_float *ab, const int32_t *ldab,
    const choldiff_complex_float *abdot, const int32_t *ldabdot, const choldiff_complex_float *x,
    const int32_t *ldx, choldiff_complex_float *bdot, const int32_t *ldbdot, int32_t *info);
void ztbtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const choldiff_complex_double *ab, const int32_t *ldab,
    const choldiff_complex_double *abdot, const int32_t *ldabdot, const choldiff_complex_double *x,
    const int32_t *ldx, choldiff_complex_double *bdot, const int32_t *ldbdot, int32_t *info);
void stbtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const float *ab, const int64_t *ldab,
    const float *abdot, const int64_t *ldabdot, const float *x, const int64_t *ldx, float *bdot,
    const int64_t *ldbdot, int64_t *info);
void dtbtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const double *ab, const int64_t *ldab,
    const double *abdot, const int64_t *ldabdot, const double *x, const int64_t *ldx, double *bdot,
    const int64_t *ldbdot, int64_t *info);
void ctbtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const choldiff_complex_float *ab, const int64_t *ldab,
    const choldiff_complex_float *abdot, const int64_t *ldabdot, const choldiff_complex_float *x,
    const int64_t *ldx, choldiff_complex_float *bdot, const int64_t *ldbdot, int64_t *info);
void ztbtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const choldiff_complex_double *ab, const int64_t *ldab,
    const choldiff_complex_double *abdot, const int64_t *ldabdot, const choldiff_complex_double *x,
    const int64_t *ldx, choldiff_complex_double *bdot, const int64_t *ldbdot, int64_t *info);

void stbtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const float *ab, const int32_t *ldab, const float *x,
    const int32_t *ldx, float *xbar, const int32_t *ldxbar, float *abbar, const int32_t *ldabbar,
    int32_t *info);
void dtbtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const double *ab, const int32_t *ldab, const double *x,
    const int32_t *ldx, double *xbar, const int32_t *ldxbar, double *abbar, const int32_t *ldabbar,
    int32_t *info);
void ctbtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const choldiff_complex_float *ab, const int32_t *ldab,
    const choldiff_complex_float *x, const int32_t *ldx, choldiff_complex_float *xbar,
    const int32_t *ldxbar, choldiff_complex_float *abbar, const int32_t *ldabbar, int32_t *info);
void ztbtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *kd, const int32_t *nrhs, const choldiff_complex_double *ab, const int32_t *ldab,
    const choldiff_complex_double *x, const int32_t *ldx, choldiff_complex_double *xbar,
    const int32_t *ldxbar, choldiff_complex_double *abbar, const int32_t *ldabbar, int32_t *info);
void stbtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const float *ab, const int64_t *ldab, const float *x,
    const int64_t *ldx, float *xbar, const int64_t *ldxbar, float *abbar, const int64_t *ldabbar,
    int64_t *info);
void dtbtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const double *ab, const int64_t *ldab, const double *x,
    const int64_t *ldx, double *xbar, const int64_t *ldxbar, double *abbar, const int64_t *ldabbar,
    int64_t *info);
void ctbtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const choldiff_complex_float *ab, const int64_t *ldab,
    const choldiff_complex_float *x, const int64_t *ldx, choldiff_complex_float *xbar,
    const int64_t *ldxbar, choldiff_complex_float *abbar, const int64_t *ldabbar, int64_t *info);
void ztbtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *kd, const int64_t *nrhs, const choldiff_complex_double *ab, const int64_t *ldab,
    const choldiff_complex_double *x, const int64_t *ldx, choldiff_complex_double *xbar,
    const int64_t *ldxbar, choldiff_complex_double *abbar, const int64_t *ldabbar, int64_t *info);

void spotrs_fwd_(const char *uplo, const int32_t *n, const int32_t *nrhs, const float *a,
    const int32_t *lda, const float *b, const int32_t *ldb, const float *c, const int32_t *ldc,
    float *d, const int32_t *ldd, int32_t *info);
void dpotrs_fwd_(const char *uplo, const int32_t *n, const int32_t *nrhs, const double *a,
    const int32_t *lda, const double *b, const int32_t *ldb, const double *c, const int32_t *ldc,
    double *d, const int32_t *ldd, int32_t *info);
void cpotrs_fwd_(const char *uplo, const int32_t *n, const int32_t *nrhs,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *b,
    const int32_t *ldb, const choldiff_complex_float *c, const int32_t *ldc,
    choldiff_complex_float *d, const int32_t *ldd, int32_t *info);
void zpotrs_fwd_(const char *uplo, const int32_t *n, const int32_t *nrhs,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *b,
    const int32_t *ldb, const choldiff_complex_double *c, const int32_t *ldc,
    choldiff_complex_double *d, const int32_t *ldd, int32_t *info);
void spotrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *nrhs, const float *a,
    const int64_t *lda, const float *b, const int64_t *ldb, const float *c, const int64_t *ldc,
    float *d, const int64_t *ldd, int64_t *info);
void dpotrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *nrhs, const double *a,
    const int64_t *lda, const double *b, const int64_t *ldb, const double *c, const int64_t *ldc,
    double *d, const int64_t *ldd, int64_t *info);
void cpotrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *nrhs,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *b,
    const int64_t *ldb, const choldiff_complex_float *c, const int64_t *ldc,
    choldiff_complex_float *d, const int64_t *ldd, int64_t *info);
void zpotrs_fwd_64_(const char *uplo, const int64_t *n, const int64_t *nrhs,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *b,
    const int64_t *ldb, const choldiff_complex_double *c, const int64_t *ldc,
    choldiff_complex_double *d, const int64_t *ldd, int64_t *info);

void spotrs_rev_(const char *uplo, const int32_t *n, const int32_t *nrhs, const float *a,
    const int32_t *lda, const float *b, const int32_t *ldb, float *c, const int32_t *ldc, float *d,
    const int32_t *ldd, int32_t *info);
void dpotrs_rev_(const char *uplo, const int32_t *n, const int32_t *nrhs, const double *a,
    const int32_t *lda, const double *b, const int32_t *ldb, double *c, const int32_t *ldc,
    double *d, const int32_t *ldd, int32_t *info);
void cpotrs_rev_(const char *uplo, const int32_t *n, const int32_t *nrhs,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *b,
    const int32_t *ldb, choldiff_complex_float *c, const int32_t *ldc, choldiff_complex_float *d,
    const int32_t *ldd, int32_t *info);
void zpotrs_rev_(const char *uplo, const int32_t *n, const int32_t *nrhs,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *b,
    const int32_t *ldb, choldiff_complex_double *c, const int32_t *ldc, choldiff_complex_double *d,
    const int32_t *ldd, int32_t *info);
void spotrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *nrhs, const float *a,
    const int64_t *lda, const float *b, const int64_t *ldb, float *c, const int64_t *ldc, float *d,
    const int64_t *ldd, int64_t *info);
void dpotrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *nrhs, const double *a,
    const int64_t *lda, const double *b, const int64_t *ldb, double *c, const int64_t *ldc,
    double *d, const int64_t *ldd, int64_t *info);
void cpotrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *nrhs,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *b,
    const int64_t *ldb, choldiff_complex_float *c, const int64_t *ldc, choldiff_complex_float *d,
    const int64_t *ldd, int64_t *info);
void zpotrs_rev_64_(const char *uplo, const int64_t *n, const int64_t *nrhs,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *b,
    const int64_t *ldb, choldiff_complex_double *c, const int64_t *ldc, choldiff_complex_double *d,
    const int64_t *ldd, int64_t *info);

void strtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const float *a, const int32_t *lda, const float *b, const int32_t *ldb,
    const float *c, const int32_t *ldc, float *d, const int32_t *ldd, int32_t *info);
void dtrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const double *a, const int32_t *lda, const double *b, const int32_t *ldb,
    const double *c, const int32_t *ldc, double *d, const int32_t *ldd, int32_t *info);
void ctrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const choldiff_complex_float *a, const int32_t *lda,
    const choldiff_complex_float *b, const int32_t *ldb, const choldiff_complex_float *c,
    const int32_t *ldc, choldiff_complex_float *d, const int32_t *ldd, int32_t *info);
void ztrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const choldiff_complex_double *a, const int32_t *lda,
    const choldiff_complex_double *b, const int32_t *ldb, const choldiff_complex_double *c,
    const int32_t *ldc, choldiff_complex_double *d, const int32_t *ldd, int32_t *info);
void strtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const float *a, const int64_t *lda, const float *b, const int64_t *ldb,
    const float *c, const int64_t *ldc, float *d, const int64_t *ldd, int64_t *info);
void dtrtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const double *a, const int64_t *lda, const double *b, const int64_t *ldb,
    const double *c, const int64_t *ldc, double *d, const int64_t *ldd, int64_t *info);
void ctrtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const choldiff_complex_float *a, const int64_t *lda,
    const choldiff_complex_float *b, const int64_t *ldb, const choldiff_complex_float *c,
    const int64_t *ldc, choldiff_complex_float *d, const int64_t *ldd, int64_t *info);
void ztrtrs_fwd_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const choldiff_complex_double *a, const int64_t *lda,
    const choldiff_complex_double *b, const int64_t *ldb, const choldiff_complex_double *c,
    const int64_t *ldc, choldiff_complex_double *d, const int64_t *ldd, int64_t *info);

void strtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const float *a, const int32_t *lda, const float *b, const int32_t *ldb,
    float *c, const int32_t *ldc, float *d, const int32_t *ldd, int32_t *info);
void dtrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const double *a, const int32_t *lda, const double *b, const int32_t *ldb,
    double *c, const int32_t *ldc, double *d, const int32_t *ldd, int32_t *info);
void ctrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const choldiff_complex_float *a, const int32_t *lda,
    const choldiff_complex_float *b, const int32_t *ldb, choldiff_complex_float *c,
    const int32_t *ldc, choldiff_complex_float *d, const int32_t *ldd, int32_t *info);
void ztrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int32_t *n,
    const int32_t *nrhs, const choldiff_complex_double *a, const int32_t *lda,
    const choldiff_complex_double *b, const int32_t *ldb, choldiff_complex_double *c,
    const int32_t *ldc, choldiff_complex_double *d, const int32_t *ldd, int32_t *info);
void strtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const float *a, const int64_t *lda, const float *b, const int64_t *ldb,
    float *c, const int64_t *ldc, float *d, const int64_t *ldd, int64_t *info);
void dtrtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const double *a, const int64_t *lda, const double *b, const int64_t *ldb,
    double *c, const int64_t *ldc, double *d, const int64_t *ldd, int64_t *info);
void ctrtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const choldiff_complex_float *a, const int64_t *lda,
    const choldiff_complex_float *b, const int64_t *ldb, choldiff_complex_float *c,
    const int64_t *ldc, choldiff_complex_float *d, const int64_t *ldd, int64_t *info);
void ztrtrs_rev_64_(const char *uplo, const char *trans, const char *diag, const int64_t *n,
    const int64_t *nrhs, const choldiff_complex_double *a, const int64_t *lda,
    const choldiff_complex_double *b, const int64_t *ldb, choldiff_complex_double *c,
    const int64_t *ldc, choldiff_complex_double *d, const int64_t *ldd, int64_t *info);

void spotri_fwd_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda,
    const float *b, const int32_t *ldb, const float *c, const int32_t *ldc, float *d,
    const int32_t *ldd, int32_t *info);
void dpotri_fwd_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda,
    const double *b, const int32_t *ldb, const double *c, const int32_t *ldc, double *d,
    const int32_t *ldd, int32_t *info);
void cpotri_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, const choldiff_complex_float *b, const int32_t *ldb,
    const choldiff_complex_float *c, const int32_t *ldc, choldiff_complex_float *d,
    const int32_t *ldd, int32_t *info);
void zpotri_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, const choldiff_complex_double *b, const int32_t *ldb,
    const choldiff_complex_double *c, const int32_t *ldc, choldiff_complex_double *d,
    const int32_t *ldd, int32_t *info);
void spotri_fwd_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    const float *b, const int64_t *ldb, const float *c, const int64_t *ldc, float *d,
    const int64_t *ldd, int64_t *info);
void dpotri_fwd_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    const double *b, const int64_t *ldb, const double *c, const int64_t *ldc, double *d,
    const int64_t *ldd, int64_t *info);
void cpotri_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, const choldiff_complex_float *b, const int64_t *ldb,
    const choldiff_complex_float *c, const int64_t *ldc, choldiff_complex_float *d,
    const int64_t *ldd, int64_t *info);
void zpotri_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, const choldiff_complex_double *b, const int64_t *ldb,
    const choldiff_complex_double *c, const int64_t *ldc, choldiff_complex_double *d,
    const int64_t *ldd, int64_t *info);

void spotri_rev_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda,
    const float *b, const int32_t *ldb, float *c, const int32_t *ldc, float *d, const int32_t *ldd,
    int32_t *info);
void dpotri_rev_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda,
    const double *b, const int32_t *ldb, double *c, const int32_t *ldc, double *d,
    const int32_t *ldd, int32_t *info);
void cpotri_rev_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, const choldiff_complex_float *b, const int32_t *ldb,
    choldiff_complex_float *c, const int32_t *ldc, choldiff_complex_float *d, const int32_t *ldd,
    int32_t *info);
void zpotri_rev_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, const choldiff_complex_double *b, const int32_t *ldb,
    choldiff_complex_double *c, const int32_t *ldc, choldiff_complex_double *d, const int32_t *ldd,
    int32_t *info);
void spotri_rev_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    const float *b, const int64_t *ldb, float *c, const int64_t *ldc, float *d, const int64_t *ldd,
    int64_t *info);
void dpotri_rev_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    const double *b, const int64_t *ldb, double *c, const int64_t *ldc, double *d,
    const int64_t *ldd, int64_t *info);
void cpotri_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, const choldiff_complex_float *b, const int64_t *ldb,
    choldiff_complex_float *c, const int64_t *ldc, choldiff_complex_float *d, const int64_t *ldd,
    int64_t *info);
void zpotri_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, const choldiff_complex_double *b, const int64_t *ldb,
    choldiff_complex_double *c, const int64_t *ldc, choldiff_complex_double *d, const int64_t *ldd,
    int64_t *info);

void spologdet_(const int32_t *n, const float *a, const int32_t *lda, float *logdet, int32_t *info);
void dpologdet_(const int32_t *n, const double *a, const int32_t *lda, double *logdet,
    int32_t *info);
void cpologdet_(const int32_t *n, const choldiff_complex_float *a, const int32_t *lda,
    float *logdet, int32_t *info);
void zpologdet_(const int32_t *n, const choldiff_complex_double *a, const int32_t *lda,
    double *logdet, int32_t *info);
void spologdet_64_(const int64_t *n, const float *a, const int64_t *lda, float *logdet,
    int64_t *info);
void dpologdet_64_(const int64_t *n, const double *a, const int64_t *lda, double *logdet,
    int64_t *info);
void cpologdet_64_(const int64_t *n, const choldiff_complex_float *a, const int64_t *lda,
    float *logdet, int64_t *info);
void zpologdet_64_(const int64_t *n, const choldiff_complex_double *a, const int64_t *lda,
    double *logdet, int64_t *info);

void spologdet_fwd_(const int32_t *n, const float *a, const int32_t *lda, const float *adot,
    const int32_t *ldadot, float *logdetdot, int32_t *info);
void dpologdet_fwd_(const int32_t *n, const double *a, const int32_t *lda, const double *adot,
    const int32_t *ldadot, double *logdetdot, int32_t *info);
void cpologdet_fwd_(const int32_t *n, const choldiff_complex_float *a, const int32_t *lda,
    const choldiff_complex_float *adot, const int32_t *ldadot, float *logdetdot, int32_t *info);
void zpologdet_fwd_(const int32_t *n, const choldiff_complex_double *a, const int32_t *lda,
    const choldiff_complex_double *adot, const int32_t *ldadot, double *logdetdot, int32_t *info);
void spologdet_fwd_64_(const int64_t *n, const float *a, const int64_t *lda, const float *adot,
    const int64_t *ldadot, float *logdetdot, int64_t *info);
void dpologdet_fwd_64_(const int64_t *n, const double *a, const int64_t *lda, const double *adot,
    const int64_t *ldadot, double *logdetdot, int64_t *info);
void cpologdet_fwd_64_(const int64_t *n, const choldiff_complex_float *a, const int64_t *lda,
    const choldiff_complex_float *adot, const int64_t *ldadot, float *logdetdot, int64_t *info);
void zpologdet_fwd_64_(const int64_t *n, const choldiff_complex_double *a, const int64_t *lda,
    const choldiff_complex_double *adot, const int64_t *ldadot, double *logdetdot, int64_t *info);

void spologdet_rev_(const int32_t *n, const float *weight, const float *a, const int32_t *lda,
    float *abar, const int32_t *ldabar, int32_t *info);
void dpologdet_rev_(const int32_t *n, const double *weight, const double *a, const int32_t *lda,
    double *abar, const int32_t *ldabar, int32_t *info);
void cpologdet_rev_(const int32_t *n, const float *weight, const choldiff_complex_float *a,
    const int32_t *lda, choldiff_complex_float *abar, const int32_t *ldabar, int32_t *info);
void zpologdet_rev_(const int32_t *n, const double *weight, const choldiff_complex_double *a,
    const int32_t *lda, choldiff_complex_double *abar, const int32_t *ldabar, int32_t *info);
void spologdet_rev_64_(const int64_t *n, const float *weight, const float *a, const int64_t *lda,
    float *abar, const int64_t *ldabar, int64_t *info);
void dpologdet_rev_64_(const int64_t *n, const double *weight, const double *a, const int64_t *lda,
    double *abar, const int64_t *ldabar, int64_t *info);
void cpologdet_rev_64_(const int64_t *n, const float *weight, const choldiff_complex_float *a,
    const int64_t *lda, choldiff_complex_float *abar, const int64_t *ldabar, int64_t *info);
void zpologdet_rev_64_(const int64_t *n, const double *weight, const choldiff_complex_double *a,
    const int64_t *lda, choldiff_complex_double *abar, const int64_t *ldabar, int64_t *info);

void strsm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const float *alpha, const float *a, const int32_t *lda,
    const float *adot, const int32_t *ldadot, const float *x, const int32_t *ldx, float *bdot,
    const int32_t *ldbdot, int32_t *info);
void dtrsm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const double *alpha, const double *a, const int32_t *lda,
    const double *adot, const int32_t *ldadot, const double *x, const int32_t *ldx, double *bdot,
    const int32_t *ldbdot, int32_t *info);
void ctrsm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *adot,
    const int32_t *ldadot, const choldiff_complex_float *x, const int32_t *ldx,
    choldiff_complex_float *bdot, const int32_t *ldbdot, int32_t *info);
void ztrsm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *adot,
    const int32_t *ldadot, const choldiff_complex_double *x, const int32_t *ldx,
    choldiff_complex_double *bdot, const int32_t *ldbdot, int32_t *info);
void strsm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const float *alpha, const float *a, const int64_t *lda,
    const float *adot, const int64_t *ldadot, const float *x, const int64_t *ldx, float *bdot,
    const int64_t *ldbdot, int64_t *info);
void dtrsm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const double *alpha, const double *a, const int64_t *lda,
    const double *adot, const int64_t *ldadot, const double *x, const int64_t *ldx, double *bdot,
    const int64_t *ldbdot, int64_t *info);
void ctrsm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *adot,
    const int64_t *ldadot, const choldiff_complex_float *x, const int64_t *ldx,
    choldiff_complex_float *bdot, const int64_t *ldbdot, int64_t *info);
void ztrsm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *adot,
    const int64_t *ldadot, const choldiff_complex_double *x, const int64_t *ldx,
    choldiff_complex_double *bdot, const int64_t *ldbdot, int64_t *info);

void strsm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const float *alpha, const float *a, const int32_t *lda,
    const float *x, const int32_t *ldx, float *xbar, const int32_t *ldxbar, float *abar,
    const int32_t *ldabar, int32_t *info);
void dtrsm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const double *alpha, const double *a, const int32_t *lda,
    const double *x, const int32_t *ldx, double *xbar, const int32_t *ldxbar, double *abar,
    const int32_t *ldabar, int32_t *info);
void ctrsm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *x,
    const int32_t *ldx, choldiff_complex_float *xbar, const int32_t *ldxbar,
    choldiff_complex_float *abar, const int32_t *ldabar, int32_t *info);
void ztrsm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *x,
    const int32_t *ldx, choldiff_complex_double *xbar, const int32_t *ldxbar,
    choldiff_complex_double *abar, const int32_t *ldabar, int32_t *info);
void strsm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const float *alpha, const float *a, const int64_t *lda,
    const float *x, const int64_t *ldx, float *xbar, const int64_t *ldxbar, float *abar,
    const int64_t *ldabar, int64_t *info);
void dtrsm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const double *alpha, const double *a, const int64_t *lda,
    const double *x, const int64_t *ldx, double *xbar, const int64_t *ldxbar, double *abar,
    const int64_t *ldabar, int64_t *info);
void ctrsm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *x,
    const int64_t *ldx, choldiff_complex_float *xbar, const int64_t *ldxbar,
    choldiff_complex_float *abar, const int64_t *ldabar, int64_t *info);
void ztrsm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *x,
    const int64_t *ldx, choldiff_complex_double *xbar, const int64_t *ldxbar,
    choldiff_complex_double *abar, const int64_t *ldabar, int64_t *info);

void strmm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const float *alpha, const float *a, const int32_t *lda,
    const float *adot, const int32_t *ldadot, const float *b, const int32_t *ldb, float *bdot,
    const int32_t *ldbdot, int32_t *info);
void dtrmm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const double *alpha, const double *a, const int32_t *lda,
    const double *adot, const int32_t *ldadot, const double *b, const int32_t *ldb, double *bdot,
    const int32_t *ldbdot, int32_t *info);
void ctrmm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *adot,
    const int32_t *ldadot, const choldiff_complex_float *b, const int32_t *ldb,
    choldiff_complex_float *bdot, const int32_t *ldbdot, int32_t *info);
void ztrmm_fwd_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *adot,
    const int32_t *ldadot, const choldiff_complex_double *b, const int32_t *ldb,
    choldiff_complex_double *bdot, const int32_t *ldbdot, int32_t *info);
void strmm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const float *alpha, const float *a, const int64_t *lda,
    const float *adot, const int64_t *ldadot, const float *b, const int64_t *ldb, float *bdot,
    const int64_t *ldbdot, int64_t *info);
void dtrmm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const double *alpha, const double *a, const int64_t *lda,
    const double *adot, const int64_t *ldadot, const double *b, const int64_t *ldb, double *bdot,
    const int64_t *ldbdot, int64_t *info);
void ctrmm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *adot,
    const int64_t *ldadot, const choldiff_complex_float *b, const int64_t *ldb,
    choldiff_complex_float *bdot, const int64_t *ldbdot, int64_t *info);
void ztrmm_fwd_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *adot,
    const int64_t *ldadot, const choldiff_complex_double *b, const int64_t *ldb,
    choldiff_complex_double *bdot, const int64_t *ldbdot, int64_t *info);

void strmm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const float *alpha, const float *a, const int32_t *lda,
    const float *b, const int32_t *ldb, float *xbar, const int32_t *ldxbar, float *abar,
    const int32_t *ldabar, int32_t *info);
void dtrmm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const double *alpha, const double *a, const int32_t *lda,
    const double *b, const int32_t *ldb, double *xbar, const int32_t *ldxbar, double *abar,
    const int32_t *ldabar, int32_t *info);
void ctrmm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int32_t *lda, const choldiff_complex_float *b,
    const int32_t *ldb, choldiff_complex_float *xbar, const int32_t *ldxbar,
    choldiff_complex_float *abar, const int32_t *ldabar, int32_t *info);
void ztrmm_rev_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int32_t *m, const int32_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int32_t *lda, const choldiff_complex_double *b,
    const int32_t *ldb, choldiff_complex_double *xbar, const int32_t *ldxbar,
    choldiff_complex_double *abar, const int32_t *ldabar, int32_t *info);
void strmm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const float *alpha, const float *a, const int64_t *lda,
    const float *b, const int64_t *ldb, float *xbar, const int64_t *ldxbar, float *abar,
    const int64_t *ldabar, int64_t *info);
void dtrmm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const double *alpha, const double *a, const int64_t *lda,
    const double *b, const int64_t *ldb, double *xbar, const int64_t *ldxbar, double *abar,
    const int64_t *ldabar, int64_t *info);
void ctrmm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_float *alpha,
    const choldiff_complex_float *a, const int64_t *lda, const choldiff_complex_float *b,
    const int64_t *ldb, choldiff_complex_float *xbar, const int64_t *ldxbar,
    choldiff_complex_float *abar, const int64_t *ldabar, int64_t *info);
void ztrmm_rev_64_(const char *side, const char *uplo, const char *transa, const char *diag,
    const int64_t *m, const int64_t *n, const choldiff_complex_double *alpha,
    const choldiff_complex_double *a, const int64_t *lda, const choldiff_complex_double *b,
    const int64_t *ldb, choldiff_complex_double *xbar, const int64_t *ldxbar,
    choldiff_complex_double *abar, const int64_t *ldabar, int64_t *info);

void strtri_fwd_(const char *uplo, const char *diag, const int32_t *n, const float *x,
    const int32_t *ldx, float *adot, const int32_t *ldadot, int32_t *info);
void dtrtri_fwd_(const char *uplo, const char *diag, const int32_t *n, const double *x,
    const int32_t *ldx, double *adot, const int32_t *ldadot, int32_t *info);
void ctrtri_fwd_(const char *uplo, const char *diag, const int32_t *n,
    const choldiff_complex_float *x, const int32_t *ldx, choldiff_complex_float *adot,
    const int32_t *ldadot, int32_t *info);
void ztrtri_fwd_(const char *uplo, const char *diag, const int32_t *n,
    const choldiff_complex_double *x, const int32_t *ldx, choldiff_complex_double *adot,
    const int32_t *ldadot, int32_t *info);
void strtri_fwd_64_(const char *uplo, const char *diag, const int64_t *n, const float *x,
    const int64_t *ldx, float *adot, const int64_t *ldadot, int64_t *info);
void dtrtri_fwd_64_(const char *uplo, const char *diag, const int64_t *n, const double *x,
    const int64_t *ldx, double *adot, const int64_t *ldadot, int64_t *info);
void ctrtri_fwd_64_(const char *uplo, const char *diag, const int64_t *n,
    const choldiff_complex_float *x, const int64_t *ldx, choldiff_complex_float *adot,
    const int64_t *ldadot, int64_t *info);
void ztrtri_fwd_64_(const char *uplo, const char *diag, const int64_t *n,
    const choldiff_complex_double *x, const int64_t *ldx, choldiff_complex_double *adot,
    const int64_t *ldadot, int64_t *info);

void strtri_rev_(const char *uplo, const char *diag, const int32_t *n, const float *x,
    const int32_t *ldx, float *xbar, const int32_t *ldxbar, float *abar, const int32_t *ldabar,
    int32_t *info);
void dtrtri_rev_(const char *uplo, const char *diag, const int32_t *n, const double *x,
    const int32_t *ldx, double *xbar, const int32_t *ldxbar, double *abar, const int32_t *ldabar,
    int32_t *info);
void ctrtri_rev_(const char *uplo, const char *diag, const int32_t *n,
    const choldiff_complex_float *x, const int32_t *ldx, choldiff_complex_float *xbar,
    const int32_t *ldxbar, choldiff_complex_float *abar, const int32_t *ldabar, int32_t *info);
void ztrtri_rev_(const char *uplo, const char *diag, const int32_t *n,
    const choldiff_complex_double *x, const int32_t *ldx, choldiff_complex_double *xbar,
    const int32_t *ldxbar, choldiff_complex_double *abar, const int32_t *ldabar, int32_t *info);
void strtri_rev_64_(const char *uplo, const char *diag, const int64_t *n, const float *x,
    const int64_t *ldx, float *xbar, const int64_t *ldxbar, float *abar, const int64_t *ldabar,
    int64_t *info);
void dtrtri_rev_64_(const char *uplo, const char *diag, const int64_t *n, const double *x,
    const int64_t *ldx, double *xbar, const int64_t *ldxbar, double *abar, const int64_t *ldabar,
    int64_t *info);
void ctrtri_rev_64_(const char *uplo, const char *diag, const int64_t *n,
    const choldiff_complex_float *x, const int64_t *ldx, choldiff_complex_float *xbar,
    const int64_t *ldxbar, choldiff_complex_float *abar, const int64_t *ldabar, int64_t *info);
void ztrtri_rev_64_(const char *uplo, const char *diag, const int64_t *n,
    const choldiff_complex_double *x, const int64_t *ldx, choldiff_complex_double *xbar,
    const int64_t *ldxbar, choldiff_complex_double *abar, const int64_t *ldabar, int64_t *info);

void spstrf_fwd_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda,
    const int32_t *piv, const int32_t *rank, float *b, const int32_t *ldb, int32_t *info);
void dpstrf_fwd_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda,
    const int32_t *piv, const int32_t *rank, double *b, const int32_t *ldb, int32_t *info);
void cpstrf_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, const int32_t *piv, const int32_t *rank, choldiff_complex_float *b,
    const int32_t *ldb, int32_t *info);
void zpstrf_fwd_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, const int32_t *piv, const int32_t *rank, choldiff_complex_double *b,
    const int32_t *ldb, int32_t *info);
void spstrf_fwd_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    const int64_t *piv, const int64_t *rank, float *b, const int64_t *ldb, int64_t *info);
void dpstrf_fwd_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    const int64_t *piv, const int64_t *rank, double *b, const int64_t *ldb, int64_t *info);
void cpstrf_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, const int64_t *piv, const int64_t *rank, choldiff_complex_float *b,
    const int64_t *ldb, int64_t *info);
void zpstrf_fwd_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, const int64_t *piv, const int64_t *rank, choldiff_complex_double *b,
    const int64_t *ldb, int64_t *info);

void spstrf_rev_(const char *uplo, const int32_t *n, const float *a, const int32_t *lda,
    const int32_t *piv, const int32_t *rank, float *b, const int32_t *ldb, int32_t *info);
void dpstrf_rev_(const char *uplo, const int32_t *n, const double *a, const int32_t *lda,
    const int32_t *piv, const int32_t *rank, double *b, const int32_t *ldb, int32_t *info);
void cpstrf_rev_(const char *uplo, const int32_t *n, const choldiff_complex_float *a,
    const int32_t *lda, const int32_t *piv, const int32_t *rank, choldiff_complex_float *b,
    const int32_t *ldb, int32_t *info);
void zpstrf_rev_(const char *uplo, const int32_t *n, const choldiff_complex_double *a,
    const int32_t *lda, const int32_t *piv, const int32_t *rank, choldiff_complex_double *b,
    const int32_t *ldb, int32_t *info);
void spstrf_rev_64_(const char *uplo, const int64_t *n, const float *a, const int64_t *lda,
    const int64_t *piv, const int64_t *rank, float *b, const int64_t *ldb, int64_t *info);
void dpstrf_rev_64_(const char *uplo, const int64_t *n, const double *a, const int64_t *lda,
    const int64_t *piv, const int64_t *rank, double *b, const int64_t *ldb, int64_t *info);
void cpstrf_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_float *a,
    const int64_t *lda, const int64_t *piv, const int64_t *rank, choldiff_complex_float *b,
    const int64_t *ldb, int64_t *info);
void zpstrf_rev_64_(const char *uplo, const int64_t *n, const choldiff_complex_double *a,
    const int64_t *lda, const int64_t *piv, const int64_t *rank, choldiff_complex_double *b,
    const int64_t *ldb, int64_t *info);
