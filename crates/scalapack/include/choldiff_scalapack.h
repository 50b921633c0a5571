/* choldiff on ScaLAPACK: derivatives of PxPOTRF and of what follows it, on the same block-cyclic data.
 *
 *    PxPOTRF_FWD(UPLO, N, A.., B.., INFO)                x is S, D, C or Z
 *    PxPOTRF_REV(UPLO, N, A.., B.., INFO)
 *    PxPOTRS_FWD(UPLO, N, NRHS, A.., ADOT.., X.., BDOT.., INFO)
 *    PxPOTRS_REV(UPLO, N, NRHS, A.., X.., XBAR.., ABAR.., INFO)
 *    PxTRTRS_FWD(UPLO, TRANS, DIAG, N, NRHS, A.., ADOT.., X.., BDOT.., INFO)
 *    PxTRTRS_REV(UPLO, TRANS, DIAG, N, NRHS, A.., X.., XBAR.., ABAR.., INFO)
 *    PxPOLOGDET(N, A.., LOGDET, INFO)
 *    PxPOLOGDET_FWD(N, A.., ADOT.., LOGDETDOT, INFO)
 *    PxPOLOGDET_REV(N, WEIGHT, A.., ABAR.., INFO)
 *
 * A.. stands for A, IA, JA, DESCA: the local array, the first row and column of the sub-matrix, from 1,
 * and the descriptor. An array may be null on a process that holds none of its sub-matrix. All share
 * one context, and every process of its grid must call. No output may overlap another sub-matrix.
 *
 * A triangle is N by N, starts at the corner of a block, and has the square blocks of A. Its descriptor's
 * shape and source process are its own. The other triangle is not referenced, and the imaginary part of
 * the diagonal is ignored on entry and zero on exit. X, BDOT and XBAR are N by NRHS, and may lie anyhow.
 *
 * UPLO   [global in]     'L' or 'U', in either case.
 * TRANS  [global in]     'N' or 'C', as was given to PxTRTRS. A real type has 'T' too.
 * DIAG   [global in]     'N'.
 * A      [local in]      The factor from PxPOTRF.
 * B      [local in,out]  Forward: on entry, the triangle of a perturbation of Sigma, and on exit that of
 *                        the factor. Reverse: on entry, the derivatives of a real function f with respect
 *                        to the factor, and on exit those with respect to the stored triangle of Sigma.
 * ADOT   [local in]      The perturbation of the factor, from PxPOTRF_FWD.
 * X      [local in]      The solution.
 * BDOT   [local in,out]  On entry, the perturbation of the right-hand side. On exit, that of X.
 * XBAR   [local in,out]  On entry, the derivatives of f with respect to X. On exit, those with respect to
 *                        the right-hand side.
 * ABAR   [local in,out]  Those with respect to the factor, to which the rule adds its part.
 * LOGDET, LOGDETDOT [global out]  log det Sigma, and its perturbation. They are real.
 * WEIGHT [global in]     The derivative of f with respect to LOGDET.
 * INFO   [global out]    Unless it is 0, nothing has been written.
 *                        -i: argument i is illegal, or an integer or letter differs between processes.
 *                        -(100 i + j): so is entry j of descriptor i. PXERBLA has been called.
 *                        k > 0: entry (k,k) of the factor is not finite and positive.
 *                        -1010: some process has no memory to work in.
 *                        A process outside the grid is told that the context of A is illegal, and
 *                        takes no part.
 *
 * These Fortran symbols need no hidden string length.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_SCALAPACK_H
#define CHOLDIFF_SCALAPACK_H

#include "choldiff.h"

#ifdef __cplusplus
extern "C" {
#endif

void pspotrf_fwd_(const char *uplo, const int *n, const float *a, const int *ia, const int *ja,
    const int *desca, float *b, const int *ib, const int *jb, const int *descb, int *info);
void pdpotrf_fwd_(const char *uplo, const int *n, const double *a, const int *ia, const int *ja,
    const int *desca, double *b, const int *ib, const int *jb, const int *descb, int *info);
void pcpotrf_fwd_(const char *uplo, const int *n, const choldiff_complex_float *a, const int *ia,
    const int *ja, const int *desca, choldiff_complex_float *b, const int *ib, const int *jb,
    const int *descb, int *info);
void pzpotrf_fwd_(const char *uplo, const int *n, const choldiff_complex_double *a, const int *ia,
    const int *ja, const int *desca, choldiff_complex_double *b, const int *ib, const int *jb,
    const int *descb, int *info);

void pspotrf_rev_(const char *uplo, const int *n, const float *a, const int *ia, const int *ja,
    const int *desca, float *b, const int *ib, const int *jb, const int *descb, int *info);
void pdpotrf_rev_(const char *uplo, const int *n, const double *a, const int *ia, const int *ja,
    const int *desca, double *b, const int *ib, const int *jb, const int *descb, int *info);
void pcpotrf_rev_(const char *uplo, const int *n, const choldiff_complex_float *a, const int *ia,
    const int *ja, const int *desca, choldiff_complex_float *b, const int *ib, const int *jb,
    const int *descb, int *info);
void pzpotrf_rev_(const char *uplo, const int *n, const choldiff_complex_double *a, const int *ia,
    const int *ja, const int *desca, choldiff_complex_double *b, const int *ib, const int *jb,
    const int *descb, int *info);

void pspotrs_fwd_(const char *uplo, const int *n, const int *nrhs, const float *a, const int *ia,
    const int *ja, const int *desca, const float *adot, const int *iadot, const int *jadot,
    const int *descadot, const float *x, const int *ix, const int *jx, const int *descx,
    float *bdot, const int *ibdot, const int *jbdot, const int *descbdot, int *info);
void pdpotrs_fwd_(const char *uplo, const int *n, const int *nrhs, const double *a, const int *ia,
    const int *ja, const int *desca, const double *adot, const int *iadot, const int *jadot,
    const int *descadot, const double *x, const int *ix, const int *jx, const int *descx,
    double *bdot, const int *ibdot, const int *jbdot, const int *descbdot, int *info);
void pcpotrs_fwd_(const char *uplo, const int *n, const int *nrhs, const choldiff_complex_float *a,
    const int *ia, const int *ja, const int *desca, const choldiff_complex_float *adot,
    const int *iadot, const int *jadot, const int *descadot, const choldiff_complex_float *x,
    const int *ix, const int *jx, const int *descx, choldiff_complex_float *bdot, const int *ibdot,
    const int *jbdot, const int *descbdot, int *info);
void pzpotrs_fwd_(const char *uplo, const int *n, const int *nrhs, const choldiff_complex_double *a,
    const int *ia, const int *ja, const int *desca, const choldiff_complex_double *adot,
    const int *iadot, const int *jadot, const int *descadot, const choldiff_complex_double *x,
    const int *ix, const int *jx, const int *descx, choldiff_complex_double *bdot, const int *ibdot,
    const int *jbdot, const int *descbdot, int *info);

void pspotrs_rev_(const char *uplo, const int *n, const int *nrhs, const float *a, const int *ia,
    const int *ja, const int *desca, const float *x, const int *ix, const int *jx, const int *descx,
    float *xbar, const int *ixbar, const int *jxbar, const int *descxbar, float *abar,
    const int *iabar, const int *jabar, const int *descabar, int *info);
void pdpotrs_rev_(const char *uplo, const int *n, const int *nrhs, const double *a, const int *ia,
    const int *ja, const int *desca, const double *x, const int *ix, const int *jx,
    const int *descx, double *xbar, const int *ixbar, const int *jxbar, const int *descxbar,
    double *abar, const int *iabar, const int *jabar, const int *descabar, int *info);
void pcpotrs_rev_(const char *uplo, const int *n, const int *nrhs, const choldiff_complex_float *a,
    const int *ia, const int *ja, const int *desca, const choldiff_complex_float *x, const int *ix,
    const int *jx, const int *descx, choldiff_complex_float *xbar, const int *ixbar,
    const int *jxbar, const int *descxbar, choldiff_complex_float *abar, const int *iabar,
    const int *jabar, const int *descabar, int *info);
void pzpotrs_rev_(const char *uplo, const int *n, const int *nrhs, const choldiff_complex_double *a,
    const int *ia, const int *ja, const int *desca, const choldiff_complex_double *x, const int *ix,
    const int *jx, const int *descx, choldiff_complex_double *xbar, const int *ixbar,
    const int *jxbar, const int *descxbar, choldiff_complex_double *abar, const int *iabar,
    const int *jabar, const int *descabar, int *info);

void pstrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const float *a, const int *ia, const int *ja, const int *desca,
    const float *adot, const int *iadot, const int *jadot, const int *descadot, const float *x,
    const int *ix, const int *jx, const int *descx, float *bdot, const int *ibdot, const int *jbdot,
    const int *descbdot, int *info);
void pdtrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const double *a, const int *ia, const int *ja, const int *desca,
    const double *adot, const int *iadot, const int *jadot, const int *descadot, const double *x,
    const int *ix, const int *jx, const int *descx, double *bdot, const int *ibdot,
    const int *jbdot, const int *descbdot, int *info);
void pctrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const choldiff_complex_float *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_float *adot, const int *iadot, const int *jadot,
    const int *descadot, const choldiff_complex_float *x, const int *ix, const int *jx,
    const int *descx, choldiff_complex_float *bdot, const int *ibdot, const int *jbdot,
    const int *descbdot, int *info);
void pztrtrs_fwd_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const choldiff_complex_double *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_double *adot, const int *iadot, const int *jadot,
    const int *descadot, const choldiff_complex_double *x, const int *ix, const int *jx,
    const int *descx, choldiff_complex_double *bdot, const int *ibdot, const int *jbdot,
    const int *descbdot, int *info);

void pstrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const float *a, const int *ia, const int *ja, const int *desca, const float *x,
    const int *ix, const int *jx, const int *descx, float *xbar, const int *ixbar, const int *jxbar,
    const int *descxbar, float *abar, const int *iabar, const int *jabar, const int *descabar,
    int *info);
void pdtrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const double *a, const int *ia, const int *ja, const int *desca,
    const double *x, const int *ix, const int *jx, const int *descx, double *xbar, const int *ixbar,
    const int *jxbar, const int *descxbar, double *abar, const int *iabar, const int *jabar,
    const int *descabar, int *info);
void pctrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const choldiff_complex_float *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_float *x, const int *ix, const int *jx,
    const int *descx, choldiff_complex_float *xbar, const int *ixbar, const int *jxbar,
    const int *descxbar, choldiff_complex_float *abar, const int *iabar, const int *jabar,
    const int *descabar, int *info);
void pztrtrs_rev_(const char *uplo, const char *trans, const char *diag, const int *n,
    const int *nrhs, const choldiff_complex_double *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_double *x, const int *ix, const int *jx,
    const int *descx, choldiff_complex_double *xbar, const int *ixbar, const int *jxbar,
    const int *descxbar, choldiff_complex_double *abar, const int *iabar, const int *jabar,
    const int *descabar, int *info);

void pspologdet_(const int *n, const float *a, const int *ia, const int *ja, const int *desca,
    float *logdet, int *info);
void pdpologdet_(const int *n, const double *a, const int *ia, const int *ja, const int *desca,
    double *logdet, int *info);
void pcpologdet_(const int *n, const choldiff_complex_float *a, const int *ia, const int *ja,
    const int *desca, float *logdet, int *info);
void pzpologdet_(const int *n, const choldiff_complex_double *a, const int *ia, const int *ja,
    const int *desca, double *logdet, int *info);

void pspologdet_fwd_(const int *n, const float *a, const int *ia, const int *ja, const int *desca,
    const float *adot, const int *iadot, const int *jadot, const int *descadot, float *logdetdot,
    int *info);
void pdpologdet_fwd_(const int *n, const double *a, const int *ia, const int *ja, const int *desca,
    const double *adot, const int *iadot, const int *jadot, const int *descadot, double *logdetdot,
    int *info);
void pcpologdet_fwd_(const int *n, const choldiff_complex_float *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_float *adot, const int *iadot, const int *jadot,
    const int *descadot, float *logdetdot, int *info);
void pzpologdet_fwd_(const int *n, const choldiff_complex_double *a, const int *ia, const int *ja,
    const int *desca, const choldiff_complex_double *adot, const int *iadot, const int *jadot,
    const int *descadot, double *logdetdot, int *info);

void pspologdet_rev_(const int *n, const float *weight, const float *a, const int *ia,
    const int *ja, const int *desca, float *abar, const int *iabar, const int *jabar,
    const int *descabar, int *info);
void pdpologdet_rev_(const int *n, const double *weight, const double *a, const int *ia,
    const int *ja, const int *desca, double *abar, const int *iabar, const int *jabar,
    const int *descabar, int *info);
void pcpologdet_rev_(const int *n, const float *weight, const choldiff_complex_float *a,
    const int *ia, const int *ja, const int *desca, choldiff_complex_float *abar, const int *iabar,
    const int *jabar, const int *descabar, int *info);
void pzpologdet_rev_(const int *n, const double *weight, const choldiff_complex_double *a,
    const int *ia, const int *ja, const int *desca, choldiff_complex_double *abar, const int *iabar,
    const int *jabar, const int *descabar, int *info);

#ifdef __cplusplus
}
#endif

#endif
