/* choldiff on ScaLAPACK: derivatives of PxPOTRF, on the same block-cyclic data. C99 and C++.
 *
 * sub(A) is A(IA:IA+N-1, JA:JA+N-1), and sub(B) is B(IB:IB+N-1, JB:JB+N-1). Every process of
 * the grid must call. These are Fortran's symbols; they need no hidden string length.
 *
 * uplo    [global in]   'L' or 'U', in either case. The other triangles are not referenced.
 * n       [global in]   The order of sub(A) and sub(B). n >= 0.
 * a       [local in]    The factor from PxPOTRF. It may be null on a process that holds none of it.
 * ia, ja  [global in]   The first row and column of sub(A), from 1, at the corner of a block.
 * desca   [in]          The descriptor of A. MB = NB.
 * b       [local in,out]  Forward: on entry, the triangle of a perturbation of Sigma, and on exit
 *                       that of the factor. Reverse: on entry, the derivatives of a real function
 *                       with respect to the factor, and on exit those with respect to the stored
 *                       triangle of Sigma. sub(B) must not overlap sub(A). The imaginary part of
 *                       the diagonal is ignored on entry and zero on exit.
 * ib, jb  [global in]   The first row and column of sub(B), from 1, at the corner of a block.
 * descb   [in]          The descriptor of B, with the context and block size of A. Its shape and
 *                       its source process may differ.
 * info    [global out]  Unless it is 0, B is unchanged.
 *                       -i: argument i is illegal, or differs between processes.
 *                       -(100 i + j): so is entry j of descriptor i. PXERBLA has been called.
 *                       k > 0: entry (k,k) of sub(A) is not finite and positive.
 *                       CHOLDIFF_MEMORY_ERROR: some process has no memory to work in.
 *                       A process outside the grid gets -602, and takes no part.
 */
#ifndef CHOLDIFF_SCALAPACK_H
#define CHOLDIFF_SCALAPACK_H

#include "choldiff.h"

#ifdef __cplusplus
extern "C" {
#endif

#define CHOLDIFF_DISTRIBUTED(name, type) \
    void name(const char *uplo, const int *n, const type *a, const int *ia, const int *ja, \
        const int *desca, type *b, const int *ib, const int *jb, const int *descb, int *info)

CHOLDIFF_DISTRIBUTED(pspotrf_fwd_, float);
CHOLDIFF_DISTRIBUTED(pdpotrf_fwd_, double);
CHOLDIFF_DISTRIBUTED(pcpotrf_fwd_, choldiff_complex_float);
CHOLDIFF_DISTRIBUTED(pzpotrf_fwd_, choldiff_complex_double);
CHOLDIFF_DISTRIBUTED(pspotrf_rev_, float);
CHOLDIFF_DISTRIBUTED(pdpotrf_rev_, double);
CHOLDIFF_DISTRIBUTED(pcpotrf_rev_, choldiff_complex_float);
CHOLDIFF_DISTRIBUTED(pzpotrf_rev_, choldiff_complex_double);

#undef CHOLDIFF_DISTRIBUTED

#ifdef __cplusplus
}
#endif

#endif
