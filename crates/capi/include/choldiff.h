/* choldiff: derivatives of the Cholesky decomposition, for C99 and C++.
 *
 * Sigma = L L^H (uplo 'L') or U^H U (uplo 'U'). Each function comes for float (s), double (d),
 * complex float (c) and complex double (z), and all keep these promises:
 *
 * - The other triangle and any padding are never written, and never affect a result.
 * - A derivative that fails has written nothing. NaN off the factor's diagonal propagates.
 * - The imaginary part of a diagonal is ignored on entry and zero on exit.
 * - n = 0 succeeds, with null arrays too. Calls are re-entrant.
 * - An output that overlaps another array is illegal, and INFO names the later of the two.
 * - A thread with 128 KiB of stack is enough on the embedded backend, and 512 KiB on the others.
 * - Good input raises no invalid, divide-by-zero or overflow exception.
 * - They work in the child of a fork, in an atexit handler, and when no thread can be started.
 *
 * The choldiff_ functions never print. With no memory to work in they return
 * CHOLDIFF_MEMORY_ERROR. Only a system BLAS that is refused its memory or threads, or a heap
 * without the few hundred bytes that start a thread, can end the process.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#define CHOLDIFF_H

#include <stdint.h>

/* Define both names before this header to use other types of two reals, the real part first. */
#ifndef choldiff_complex_float
#ifdef __cplusplus
#include <complex>
#define choldiff_complex_float std::complex<float>
#define choldiff_complex_double std::complex<double>
#else
#define choldiff_complex_float float _Complex
#define choldiff_complex_double double _Complex
#endif
#endif

/* The values of `layout`, which are LAPACKE's. */
#define CHOLDIFF_ROW_MAJOR 101
#define CHOLDIFF_COL_MAJOR 102

/* The INFO of a fault in choldiff itself. The output is then undefined. */
#define CHOLDIFF_INTERNAL_ERROR (-1000)

/* The INFO when there is no memory to work in, as in LAPACKE. No matrix has been written. */
#define CHOLDIFF_MEMORY_ERROR (-1010)

#ifdef __cplusplus
extern "C" {
#endif

/* The Cholesky factorization.
 *
 * layout  [in]      CHOLDIFF_ROW_MAJOR or CHOLDIFF_COL_MAJOR. Neither is copied.
 * uplo    [in]      'L' or 'U', in either case: the triangle that is stored.
 * n       [in]      The order of the matrix. 0 <= n < 2^31.
 * a       [in,out]  On entry, the triangle of Sigma. On exit, L or U.
 * lda     [in]      The leading dimension of a. lda >= max(1, n).
 *
 * Returns 0;  -i if argument i is illegal, and nothing has been written;  or k > 0 if the
 * leading minor of order k is not positive definite or not finite, and the triangle holds
 * an unfinished factorization, which every derivative refuses. For a matrix that is nearly
 * positive definite, see choldiff_semidefinite.h.
 */
int64_t choldiff_spotrf(int layout, char uplo, int64_t n, float *a, int64_t lda);
int64_t choldiff_dpotrf(int layout, char uplo, int64_t n, double *a, int64_t lda);
int64_t choldiff_cpotrf(int layout, char uplo, int64_t n, choldiff_complex_float *a, int64_t lda);
int64_t choldiff_zpotrf(int layout, char uplo, int64_t n, choldiff_complex_double *a, int64_t lda);

/* Forward mode: Ldot such that Ldot L^H + L Ldot^H = Sigmadot.
 *
 * layout, uplo, n   As for the factorization.
 * l       [in]      The factor.
 * ldl     [in]      The leading dimension of l. ldl >= max(1, n).
 * adot    [in,out]  On entry, the triangle of Sigmadot. On exit, Ldot or Udot.
 * ldadot  [in]      The leading dimension of adot. ldadot >= max(1, n).
 *
 * Returns 0;  -i if argument i is illegal;  or k > 0 if diagonal entry k of the factor,
 * counted from 1, is not finite and positive.
 */
int64_t choldiff_spotrf_fwd(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    float *adot, int64_t ldadot);
int64_t choldiff_dpotrf_fwd(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    double *adot, int64_t ldadot);
int64_t choldiff_cpotrf_fwd(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, choldiff_complex_float *adot, int64_t ldadot);
int64_t choldiff_zpotrf_fwd(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, choldiff_complex_double *adot, int64_t ldadot);

/* Reverse mode: the gradient T of a real function f with respect to the stored triangle of
 * Sigma, so that df is the sum of Re(conj(T_ij) dSigma_ij) over that triangle. The gradient
 * with respect to a full Hermitian matrix, as PyTorch and JAX give it, is (T + T^H) / 2.
 *
 * layout, uplo, n, l, ldl   As for forward mode.
 * abar    [in,out]  On entry, the triangle of df/dL or df/dU. On exit, T.
 * ldabar  [in]      The leading dimension of abar. ldabar >= max(1, n).
 *
 * Returns INFO as forward mode does.
 */
int64_t choldiff_spotrf_rev(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    float *abar, int64_t ldabar);
int64_t choldiff_dpotrf_rev(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    double *abar, int64_t ldabar);
int64_t choldiff_cpotrf_rev(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, choldiff_complex_float *abar, int64_t ldabar);
int64_t choldiff_zpotrf_rev(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, choldiff_complex_double *abar, int64_t ldabar);

/* Forward over reverse, the step of a Hessian-vector product: the tangent Tdot of reverse mode's
 * result, when L and its sensitivity both move.
 *
 * layout, uplo, n, l, ldl   As for forward mode.
 * ldot     [in]      The tangent of the factor, from forward mode.
 * t        [in]      T, from reverse mode.
 * bardot   [in,out]  On entry, the tangent of df/dL or df/dU. On exit, Tdot.
 * ldldot, ldt, ldbardot   [in]  Their leading dimensions, each >= max(1, n).
 *
 * Returns INFO as forward mode does.
 */
int64_t choldiff_spotrf_rev_fwd(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    const float *ldot, int64_t ldldot, const float *t, int64_t ldt, float *bardot,
    int64_t ldbardot);
int64_t choldiff_dpotrf_rev_fwd(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    const double *ldot, int64_t ldldot, const double *t, int64_t ldt, double *bardot,
    int64_t ldbardot);
int64_t choldiff_cpotrf_rev_fwd(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, const choldiff_complex_float *ldot, int64_t ldldot,
    const choldiff_complex_float *t, int64_t ldt, choldiff_complex_float *bardot, int64_t ldbardot);
int64_t choldiff_zpotrf_rev_fwd(int layout, char uplo, int64_t n, const choldiff_complex_double *l,
    int64_t ldl, const choldiff_complex_double *ldot, int64_t ldldot,
    const choldiff_complex_double *t, int64_t ldt, choldiff_complex_double *bardot,
    int64_t ldbardot);

/* The factorization of each matrix in a batch. One that fails leaves the others unaffected.
 *
 * layout, uplo, n, lda   As for one matrix.
 * a        [in,out] The first matrix.
 * stride_a [in]     The elements from one matrix to the next. The matrices must follow one
 *                   another, stride_a >= lda (n - 1) + n, or stand side by side,
 *                   stride_a >= n and lda >= stride_a (count - 1) + n. Unused if count <= 1.
 * count    [in]     The number of matrices. count >= 0.
 * info     [out]    NULL, or count integers that get each matrix's INFO: 0 or k > 0.
 *
 * Returns the number of matrices that failed, or -i if argument i is illegal, and nothing has
 * been written.
 */
int64_t choldiff_spotrf_batch(int layout, char uplo, int64_t n, float *a, int64_t lda,
    int64_t stride_a, int64_t count, int64_t *info);
int64_t choldiff_dpotrf_batch(int layout, char uplo, int64_t n, double *a, int64_t lda,
    int64_t stride_a, int64_t count, int64_t *info);
int64_t choldiff_cpotrf_batch(int layout, char uplo, int64_t n, choldiff_complex_float *a,
    int64_t lda, int64_t stride_a, int64_t count, int64_t *info);
int64_t choldiff_zpotrf_batch(int layout, char uplo, int64_t n, choldiff_complex_double *a,
    int64_t lda, int64_t stride_a, int64_t count, int64_t *info);

/* Forward and reverse mode for each matrix in a batch. One that fails is not written.
 *
 * l           [in]      The first factor.
 * stride_l    [in]      The elements from one factor to the next. stride_l >= 0, and 0 shares one.
 * adot, abar  [in,out]  The first sensitivity. Its stride is as stride_a above.
 *
 * The other arguments are as for one matrix or as above, and so is the return value.
 */
int64_t choldiff_spotrf_fwd_batch(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    int64_t stride_l, float *adot, int64_t ldadot, int64_t stride_adot, int64_t count,
    int64_t *info);
int64_t choldiff_dpotrf_fwd_batch(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    int64_t stride_l, double *adot, int64_t ldadot, int64_t stride_adot, int64_t count,
    int64_t *info);
int64_t choldiff_cpotrf_fwd_batch(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, choldiff_complex_float *adot, int64_t ldadot,
    int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_zpotrf_fwd_batch(int layout, char uplo, int64_t n,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l, choldiff_complex_double *adot,
    int64_t ldadot, int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_spotrf_rev_batch(int layout, char uplo, int64_t n, const float *l, int64_t ldl,
    int64_t stride_l, float *abar, int64_t ldabar, int64_t stride_abar, int64_t count,
    int64_t *info);
int64_t choldiff_dpotrf_rev_batch(int layout, char uplo, int64_t n, const double *l, int64_t ldl,
    int64_t stride_l, double *abar, int64_t ldabar, int64_t stride_abar, int64_t count,
    int64_t *info);
int64_t choldiff_cpotrf_rev_batch(int layout, char uplo, int64_t n, const choldiff_complex_float *l,
    int64_t ldl, int64_t stride_l, choldiff_complex_float *abar, int64_t ldabar,
    int64_t stride_abar, int64_t count, int64_t *info);
int64_t choldiff_zpotrf_rev_batch(int layout, char uplo, int64_t n,
    const choldiff_complex_double *l, int64_t ldl, int64_t stride_l, choldiff_complex_double *abar,
    int64_t ldabar, int64_t stride_abar, int64_t count, int64_t *info);

/* The version, such as "0.1.0". The string is static. */
const char *choldiff_version(void);

/* "embedded", "openblas-system", "intel-mkl" or "blas". The string is static. */
const char *choldiff_backend(void);

/* The most columns in a panel: the tuned number, or the environment variable CHOLDIFF_NB.
 *
 * routine [in]      A name such as "dpotrf_rev" or "CPOTRF_FWD".
 * n       [in]      The order of the matrix. 0 <= n < 2^31.
 *
 * Returns the block size, or -i if argument i is illegal.
 */
int64_t choldiff_block_size(const char *routine, int64_t n);

/* Sets the threads of later calls, for the whole process. A system BLAS's setting is its own,
 * so the application's calls follow it too. One from BLAS_LIBS is left as it is.
 *
 * threads [in]      The number, or 0 for the default.
 *
 * Returns 0, or -1 if the number is negative.
 */
int64_t choldiff_set_threads(int64_t threads);

/* The threads that a large call uses. */
int64_t choldiff_threads(void);

#include "choldiff_banded.h"
#include "choldiff_pattern.h"
#include "choldiff_rules.h"
#include "choldiff_triangular.h"
#include "choldiff_semidefinite.h"
#include "choldiff_fortran.h"

#ifdef __cplusplus
}
#endif

#endif
