/* Patterns: one set of functions for dense, banded, block tridiagonal and sparse matrices. Include
 * choldiff.h, which includes this, and whose promises hold here too.
 *
 * A pattern says where the entries of a factor lie in an array of choldiff_pattern_size elements,
 * which you allocate. Such an array is called a triangle below. It holds Sigma and then L, or one of
 * their sensitivities. A pattern never changes, and serves any scalar type and any number of threads.
 *
 * A sparse factor is that of P Sigma P^T, for a permutation P. Vectors are in Sigma's own order, so
 * in a solve L means P^T L P. With uplo 'U', L means U^H.
 *
 * Each function returns 0;  -i if argument i is illegal, and nothing has been written;  or k > 0 if
 * the pivot or the factor's diagonal entry for row k of Sigma, counted from 1, is not finite and
 * positive.
 *
 * This file is generated from crates/capi/interface/functions.toml.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

typedef struct choldiff_pattern choldiff_pattern;

/* The values of `ordering`: approximate minimum degree, nested dissection, none, `permutation`, or
 * the first unless its factor is costly and the second gives a cheaper one. */
#define CHOLDIFF_AMD 0
#define CHOLDIFF_METIS 1
#define CHOLDIFF_NATURAL 2
#define CHOLDIFF_GIVEN 3
#define CHOLDIFF_AUTO 4

/* The INFO of an analysis whose factor would pass `limit`. */
#define CHOLDIFF_LIMIT_ERROR (-1020)

/* Analyses a sparse Hermitian matrix. It may hold one triangle or both: an entry above the diagonal
 * is read only if its mirror image is not stored. Entries that are stored twice are summed.
 *
 * layout      [in]   CHOLDIFF_COL_MAJOR for compressed columns, or CHOLDIFF_ROW_MAJOR for rows.
 * n           [in]   The order of the matrix. 0 <= n < 2^31.
 * index_size  [in]   4 or 8: the next two arrays are of int32_t, or of int64_t.
 * pointers    [in]   n + 1 integers that rise, by the number of entries in all. The first is 0 or 1, and
 *                    `indices` and `permutation` count from it.
 * indices     [in]   The row or column of each entry, in any order. The diagonal must be stored.
 * ordering    [in]   One of the five above.
 * permutation [in]   With CHOLDIFF_GIVEN, Sigma's row for each of the factor's. Otherwise unused.
 * limit       [in]   The most elements in a triangle and a sweep's workspace, or 0 for 2^30.
 * pattern     [out]  The new pattern.
 */
int64_t choldiff_sparse_pattern(int layout, int64_t n, int index_size, const void *pointers,
    const void *indices, int ordering, const int64_t *permutation, int64_t limit,
    choldiff_pattern **pattern);

/* The pattern of a lower factor that was computed elsewhere. It must be closed under
 * elimination. `permutation` may be NULL. Sigma is taken to have the factor's entries, as a lower
 * triangle in its own order, in sorted columns.
 */
int64_t choldiff_factor_pattern(int layout, int64_t n, int index_size, const void *pointers,
    const void *indices, const int64_t *permutation, choldiff_pattern **pattern);

/* The pattern whose triangles are bands with the leading dimension `ld`, as in choldiff_banded.h. */
int64_t choldiff_band_pattern(int layout, char uplo, int64_t n, int64_t kd, int64_t ld,
    choldiff_pattern **pattern);

/* The pattern whose triangles lie in n by n arrays with the leading dimension `ld`. */
int64_t choldiff_dense_pattern(int layout, char uplo, int64_t n, int64_t ld,
    choldiff_pattern **pattern);

/* The pattern of a block tridiagonal matrix of order count d < 2^31. A triangle is 2 count - 1 blocks,
 * each of d d elements in the given layout: the diagonal blocks, whose upper triangles are not used, and
 * then the blocks below them. An INFO of k > 0 is row (k - 1) % d of block (k - 1) / d.
 */
int64_t choldiff_block_tridiagonal_pattern(int layout, int64_t count, int64_t d,
    choldiff_pattern **pattern);

/* Frees a pattern. NULL is allowed. */
void choldiff_pattern_free(choldiff_pattern *pattern);

/* Returns the elements in a triangle. */
int64_t choldiff_pattern_size(const choldiff_pattern *pattern);

/* Returns the number of L's entries, for a sparse pattern. Each array that is not NULL is filled:
 * `permutation` with n integers as above, and the others with L's sorted columns, or with the
 * entries that choldiff_factor_pattern was given. They count from 0 in C, and from 1 in Fortran.
 */
int64_t choldiff_pattern_factor(const choldiff_pattern *pattern, int64_t *permutation,
    int64_t *pointers, int64_t *indices);

/* The values of `entries`, for scatter and gather. The first three are the entries of Sigma, as
 * they were analysed. Gathered from T, they are the three forms of the gradient.
 */
#define CHOLDIFF_TRIANGLE 0  /* Those that are read. Use it for Sigma and Sigmadot. */
#define CHOLDIFF_SYMMETRIC 1 /* All, with half weight off the diagonal. */
#define CHOLDIFF_MIRRORED 2  /* All. Use it for the selected inverse and its sensitivities. */
#define CHOLDIFF_FACTOR 3    /* The entries of L. */

/* Overwrites the triangle `a` with these `values`. It is for sparse patterns only. */
int64_t choldiff_spattern_scatter(const choldiff_pattern *pattern, int entries, const float *values,
    float *a);
int64_t choldiff_dpattern_scatter(const choldiff_pattern *pattern, int entries,
    const double *values, double *a);
int64_t choldiff_cpattern_scatter(const choldiff_pattern *pattern, int entries,
    const choldiff_complex_float *values, choldiff_complex_float *a);
int64_t choldiff_zpattern_scatter(const choldiff_pattern *pattern, int entries,
    const choldiff_complex_double *values, choldiff_complex_double *a);

/* Its adjoint: overwrites `values` from the triangle `a`. */
int64_t choldiff_spattern_gather(const choldiff_pattern *pattern, int entries, const float *a,
    float *values);
int64_t choldiff_dpattern_gather(const choldiff_pattern *pattern, int entries, const double *a,
    double *values);
int64_t choldiff_cpattern_gather(const choldiff_pattern *pattern, int entries,
    const choldiff_complex_float *a, choldiff_complex_float *values);
int64_t choldiff_zpattern_gather(const choldiff_pattern *pattern, int entries,
    const choldiff_complex_double *a, choldiff_complex_double *values);

/* Checks that the `values` of a sparse pattern are a Hermitian matrix, which no other function does.
 * Returns 0 if they are, or if they are one triangle. Otherwise it returns k, where value k, counted
 * from 1, and its mirror image differ by more than eps^(2/3) sqrt(Sigma_ii Sigma_jj). An upper triangle
 * also fails if it is hidden by zeros that are stored below the diagonal, as those would be read.
 */
int64_t choldiff_spattern_check(const choldiff_pattern *pattern, const float *values);
int64_t choldiff_dpattern_check(const choldiff_pattern *pattern, const double *values);
int64_t choldiff_cpattern_check(const choldiff_pattern *pattern,
    const choldiff_complex_float *values);
int64_t choldiff_zpattern_check(const choldiff_pattern *pattern,
    const choldiff_complex_double *values);

/* Overwrites Sigma with L. */
int64_t choldiff_spattern_trf(const choldiff_pattern *pattern, float *a);
int64_t choldiff_dpattern_trf(const choldiff_pattern *pattern, double *a);
int64_t choldiff_cpattern_trf(const choldiff_pattern *pattern, choldiff_complex_float *a);
int64_t choldiff_zpattern_trf(const choldiff_pattern *pattern, choldiff_complex_double *a);

/* Writes the factor of Sigma + added I, as choldiff_xpotrf_jitter does.
 *
 * scale   [in]      What the multiples are multiples of, or 0 for the mean of Sigma's diagonal. Give
 *                   it when that diagonal is itself rounding error.
 */
int64_t choldiff_spattern_jitter(const choldiff_pattern *pattern, const float *a, float *l,
    float *added, const double *multiples, int64_t tries, double scale);
int64_t choldiff_dpattern_jitter(const choldiff_pattern *pattern, const double *a, double *l,
    double *added, const double *multiples, int64_t tries, double scale);
int64_t choldiff_cpattern_jitter(const choldiff_pattern *pattern, const choldiff_complex_float *a,
    choldiff_complex_float *l, float *added, const double *multiples, int64_t tries, double scale);
int64_t choldiff_zpattern_jitter(const choldiff_pattern *pattern, const choldiff_complex_double *a,
    choldiff_complex_double *l, double *added, const double *multiples, int64_t tries,
    double scale);

/* Forward mode: overwrites Sigmadot with Ldot. */
int64_t choldiff_spattern_fwd(const choldiff_pattern *pattern, const float *l, float *adot);
int64_t choldiff_dpattern_fwd(const choldiff_pattern *pattern, const double *l, double *adot);
int64_t choldiff_cpattern_fwd(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    choldiff_complex_float *adot);
int64_t choldiff_zpattern_fwd(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    choldiff_complex_double *adot);

/* Reverse mode: overwrites df/dL with T. */
int64_t choldiff_spattern_rev(const choldiff_pattern *pattern, const float *l, float *abar);
int64_t choldiff_dpattern_rev(const choldiff_pattern *pattern, const double *l, double *abar);
int64_t choldiff_cpattern_rev(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    choldiff_complex_float *abar);
int64_t choldiff_zpattern_rev(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    choldiff_complex_double *abar);

/* The factorization and the two modes for each triangle in a batch. The strides, count, info and the
 * return value are as for choldiff_xpotrf_fwd_batch.
 */
int64_t choldiff_spattern_trf_batch(const choldiff_pattern *pattern, float *a, int64_t stride_a,
    int64_t count, int64_t *info);
int64_t choldiff_dpattern_trf_batch(const choldiff_pattern *pattern, double *a, int64_t stride_a,
    int64_t count, int64_t *info);
int64_t choldiff_cpattern_trf_batch(const choldiff_pattern *pattern, choldiff_complex_float *a,
    int64_t stride_a, int64_t count, int64_t *info);
int64_t choldiff_zpattern_trf_batch(const choldiff_pattern *pattern, choldiff_complex_double *a,
    int64_t stride_a, int64_t count, int64_t *info);
int64_t choldiff_spattern_fwd_batch(const choldiff_pattern *pattern, const float *l,
    int64_t stride_l, float *adot, int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_dpattern_fwd_batch(const choldiff_pattern *pattern, const double *l,
    int64_t stride_l, double *adot, int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_cpattern_fwd_batch(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int64_t stride_l, choldiff_complex_float *adot,
    int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_zpattern_fwd_batch(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int64_t stride_l, choldiff_complex_double *adot,
    int64_t stride_adot, int64_t count, int64_t *info);
int64_t choldiff_spattern_rev_batch(const choldiff_pattern *pattern, const float *l,
    int64_t stride_l, float *abar, int64_t stride_abar, int64_t count, int64_t *info);
int64_t choldiff_dpattern_rev_batch(const choldiff_pattern *pattern, const double *l,
    int64_t stride_l, double *abar, int64_t stride_abar, int64_t count, int64_t *info);
int64_t choldiff_cpattern_rev_batch(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int64_t stride_l, choldiff_complex_float *abar,
    int64_t stride_abar, int64_t count, int64_t *info);
int64_t choldiff_zpattern_rev_batch(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int64_t stride_l, choldiff_complex_double *abar,
    int64_t stride_abar, int64_t count, int64_t *info);

/* choldiff_xpotrf_jitter_batch, for triangles on any pattern. */
int64_t choldiff_spattern_jitter_batch(const choldiff_pattern *pattern, const float *a,
    int64_t stride_a, float *l, int64_t stride_l, float *added, const double *multiples,
    int64_t tries, int64_t count, int64_t *info);
int64_t choldiff_dpattern_jitter_batch(const choldiff_pattern *pattern, const double *a,
    int64_t stride_a, double *l, int64_t stride_l, double *added, const double *multiples,
    int64_t tries, int64_t count, int64_t *info);
int64_t choldiff_cpattern_jitter_batch(const choldiff_pattern *pattern,
    const choldiff_complex_float *a, int64_t stride_a, choldiff_complex_float *l, int64_t stride_l,
    float *added, const double *multiples, int64_t tries, int64_t count, int64_t *info);
int64_t choldiff_zpattern_jitter_batch(const choldiff_pattern *pattern,
    const choldiff_complex_double *a, int64_t stride_a, choldiff_complex_double *l,
    int64_t stride_l, double *added, const double *multiples, int64_t tries, int64_t count,
    int64_t *info);

/* A solve for each factor in a batch, and its rules. job, layout and nrhs are as for
 * choldiff_xpattern_solve, and the rest as for choldiff_xsolve_batch.
 */
int64_t choldiff_spattern_solve_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, float *b, int64_t ldb, int64_t stride_b,
    int64_t count, int64_t *info);
int64_t choldiff_dpattern_solve_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, double *b, int64_t ldb, int64_t stride_b,
    int64_t count, int64_t *info);
int64_t choldiff_cpattern_solve_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l, choldiff_complex_float *b,
    int64_t ldb, int64_t stride_b, int64_t count, int64_t *info);
int64_t choldiff_zpattern_solve_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l, choldiff_complex_double *b,
    int64_t ldb, int64_t stride_b, int64_t count, int64_t *info);
int64_t choldiff_spattern_solve_fwd_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, const float *solution, int64_t ldsolution,
    int64_t stride_solution, const float *ldot, int64_t stride_ldot, float *bdot, int64_t ldbdot,
    int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_dpattern_solve_fwd_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, const double *solution, int64_t ldsolution,
    int64_t stride_solution, const double *ldot, int64_t stride_ldot, double *bdot, int64_t ldbdot,
    int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_cpattern_solve_fwd_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l,
    const choldiff_complex_float *solution, int64_t ldsolution, int64_t stride_solution,
    const choldiff_complex_float *ldot, int64_t stride_ldot, choldiff_complex_float *bdot,
    int64_t ldbdot, int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_zpattern_solve_fwd_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l,
    const choldiff_complex_double *solution, int64_t ldsolution, int64_t stride_solution,
    const choldiff_complex_double *ldot, int64_t stride_ldot, choldiff_complex_double *bdot,
    int64_t ldbdot, int64_t stride_bdot, int64_t count, int64_t *info);
int64_t choldiff_spattern_solve_rev_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, const float *solution, int64_t ldsolution,
    int64_t stride_solution, float *lbar, int64_t stride_lbar, float *xbar, int64_t ldxbar,
    int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_dpattern_solve_rev_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, const double *solution, int64_t ldsolution,
    int64_t stride_solution, double *lbar, int64_t stride_lbar, double *xbar, int64_t ldxbar,
    int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_cpattern_solve_rev_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l,
    const choldiff_complex_float *solution, int64_t ldsolution, int64_t stride_solution,
    choldiff_complex_float *lbar, int64_t stride_lbar, choldiff_complex_float *xbar, int64_t ldxbar,
    int64_t stride_xbar, int64_t count, int64_t *info);
int64_t choldiff_zpattern_solve_rev_batch(const choldiff_pattern *pattern, char job, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l,
    const choldiff_complex_double *solution, int64_t ldsolution, int64_t stride_solution,
    choldiff_complex_double *lbar, int64_t stride_lbar, choldiff_complex_double *xbar,
    int64_t ldxbar, int64_t stride_xbar, int64_t count, int64_t *info);

/* Forward over reverse: overwrites the tangent of df/dL with Tdot, given Ldot and T. */
int64_t choldiff_spattern_rev_fwd(const choldiff_pattern *pattern, const float *l,
    const float *ldot, const float *t, float *bardot);
int64_t choldiff_dpattern_rev_fwd(const choldiff_pattern *pattern, const double *l,
    const double *ldot, const double *t, double *bardot);
int64_t choldiff_cpattern_rev_fwd(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    const choldiff_complex_float *ldot, const choldiff_complex_float *t,
    choldiff_complex_float *bardot);
int64_t choldiff_zpattern_rev_fwd(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    const choldiff_complex_double *ldot, const choldiff_complex_double *t,
    choldiff_complex_double *bardot);

/* The log density of N(0, Sigma), with its constant, summed over the nrhs columns of Y. For a complex
 * type the distribution is the circular one. A function whose name ends in _gradient goes all the way to
 * Sigma, so no sweep follows it.
 *
 * y       [in,out]  On entry, Y. On exit, L^-1 Y, or from _gradient the gradient with respect to Y.
 * density [out]     The result.
 * t       [out]     T, the gradient with respect to Sigma's stored triangle, on the factor's pattern.
 */
int64_t choldiff_spattern_logdensity(const choldiff_pattern *pattern, const float *l, int layout,
    int64_t nrhs, float *y, int64_t ldy, float *density);
int64_t choldiff_dpattern_logdensity(const choldiff_pattern *pattern, const double *l, int layout,
    int64_t nrhs, double *y, int64_t ldy, double *density);
int64_t choldiff_cpattern_logdensity(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int layout, int64_t nrhs, choldiff_complex_float *y,
    int64_t ldy, float *density);
int64_t choldiff_zpattern_logdensity(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int layout, int64_t nrhs, choldiff_complex_double *y,
    int64_t ldy, double *density);
int64_t choldiff_spattern_logdensity_gradient(const choldiff_pattern *pattern, const float *l,
    int layout, int64_t nrhs, float *y, int64_t ldy, float *density, float *t);
int64_t choldiff_dpattern_logdensity_gradient(const choldiff_pattern *pattern, const double *l,
    int layout, int64_t nrhs, double *y, int64_t ldy, double *density, double *t);
int64_t choldiff_cpattern_logdensity_gradient(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int layout, int64_t nrhs, choldiff_complex_float *y,
    int64_t ldy, float *density, choldiff_complex_float *t);
int64_t choldiff_zpattern_logdensity_gradient(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int layout, int64_t nrhs, choldiff_complex_double *y,
    int64_t ldy, double *density, choldiff_complex_double *t);

/* The gradients of X = Sigma^-1 B, with no sweep. It overwrites Xbar with Bbar, and writes T. */
int64_t choldiff_spattern_solve_gradient(const choldiff_pattern *pattern, const float *l,
    int layout, int64_t nrhs, const float *solution, int64_t ldsolution, float *xbar,
    int64_t ldxbar, float *t);
int64_t choldiff_dpattern_solve_gradient(const choldiff_pattern *pattern, const double *l,
    int layout, int64_t nrhs, const double *solution, int64_t ldsolution, double *xbar,
    int64_t ldxbar, double *t);
int64_t choldiff_cpattern_solve_gradient(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int layout, int64_t nrhs,
    const choldiff_complex_float *solution, int64_t ldsolution, choldiff_complex_float *xbar,
    int64_t ldxbar, choldiff_complex_float *t);
int64_t choldiff_zpattern_solve_gradient(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int layout, int64_t nrhs,
    const choldiff_complex_double *solution, int64_t ldsolution, choldiff_complex_double *xbar,
    int64_t ldxbar, choldiff_complex_double *t);

/* Those three for a batch, whose arguments are as for the other batches. density has count entries. The
 * arrays of a matrix that fails are unchanged.
 */
int64_t choldiff_spattern_logdensity_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, float *y, int64_t ldy, int64_t stride_y,
    float *density, int64_t count, int64_t *info);
int64_t choldiff_dpattern_logdensity_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, double *y, int64_t ldy, int64_t stride_y,
    double *density, int64_t count, int64_t *info);
int64_t choldiff_cpattern_logdensity_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l, choldiff_complex_float *y,
    int64_t ldy, int64_t stride_y, float *density, int64_t count, int64_t *info);
int64_t choldiff_zpattern_logdensity_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l, choldiff_complex_double *y,
    int64_t ldy, int64_t stride_y, double *density, int64_t count, int64_t *info);
int64_t choldiff_spattern_logdensity_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, float *y, int64_t ldy, int64_t stride_y,
    float *density, float *t, int64_t stride_t, int64_t count, int64_t *info);
int64_t choldiff_dpattern_logdensity_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, double *y, int64_t ldy, int64_t stride_y,
    double *density, double *t, int64_t stride_t, int64_t count, int64_t *info);
int64_t choldiff_cpattern_logdensity_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l, choldiff_complex_float *y,
    int64_t ldy, int64_t stride_y, float *density, choldiff_complex_float *t, int64_t stride_t,
    int64_t count, int64_t *info);
int64_t choldiff_zpattern_logdensity_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l, choldiff_complex_double *y,
    int64_t ldy, int64_t stride_y, double *density, choldiff_complex_double *t, int64_t stride_t,
    int64_t count, int64_t *info);
int64_t choldiff_spattern_solve_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const float *l, int64_t stride_l, const float *solution, int64_t ldsolution,
    int64_t stride_solution, float *xbar, int64_t ldxbar, int64_t stride_xbar, float *t,
    int64_t stride_t, int64_t count, int64_t *info);
int64_t choldiff_dpattern_solve_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const double *l, int64_t stride_l, const double *solution, int64_t ldsolution,
    int64_t stride_solution, double *xbar, int64_t ldxbar, int64_t stride_xbar, double *t,
    int64_t stride_t, int64_t count, int64_t *info);
int64_t choldiff_cpattern_solve_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_float *l, int64_t stride_l,
    const choldiff_complex_float *solution, int64_t ldsolution, int64_t stride_solution,
    choldiff_complex_float *xbar, int64_t ldxbar, int64_t stride_xbar, choldiff_complex_float *t,
    int64_t stride_t, int64_t count, int64_t *info);
int64_t choldiff_zpattern_solve_gradient_batch(const choldiff_pattern *pattern, int layout,
    int64_t nrhs, const choldiff_complex_double *l, int64_t stride_l,
    const choldiff_complex_double *solution, int64_t ldsolution, int64_t stride_solution,
    choldiff_complex_double *xbar, int64_t ldxbar, int64_t stride_xbar, choldiff_complex_double *t,
    int64_t stride_t, int64_t count, int64_t *info);

/* log det Sigma, which is summed in double precision.
 *
 * This and the functions below have two rules each. The forward one takes Ldot, and gives the
 * result's tangent. The reverse one takes the result's gradient, here `weight`, and adds into
 * `lbar`, which is df/dL. So a whole model needs one reverse sweep at its end.
 */
int64_t choldiff_spattern_logdet(const choldiff_pattern *pattern, const float *l, double *logdet);
int64_t choldiff_dpattern_logdet(const choldiff_pattern *pattern, const double *l, double *logdet);
int64_t choldiff_cpattern_logdet(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    double *logdet);
int64_t choldiff_zpattern_logdet(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    double *logdet);
int64_t choldiff_spattern_logdet_fwd(const choldiff_pattern *pattern, const float *l,
    const float *ldot, double *tangent);
int64_t choldiff_dpattern_logdet_fwd(const choldiff_pattern *pattern, const double *l,
    const double *ldot, double *tangent);
int64_t choldiff_cpattern_logdet_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, const choldiff_complex_float *ldot, double *tangent);
int64_t choldiff_zpattern_logdet_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, const choldiff_complex_double *ldot, double *tangent);
int64_t choldiff_spattern_logdet_rev(const choldiff_pattern *pattern, const float *l, double weight,
    float *lbar);
int64_t choldiff_dpattern_logdet_rev(const choldiff_pattern *pattern, const double *l,
    double weight, double *lbar);
int64_t choldiff_cpattern_logdet_rev(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, double weight, choldiff_complex_float *lbar);
int64_t choldiff_zpattern_logdet_rev(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, double weight, choldiff_complex_double *lbar);

/* Overwrites the n by nrhs matrix B with X. `job` is 'S' for Sigma X = B, 'L' for L X = B, or 'H'
 * for L^H X = B, which draws a sample whose precision is Sigma. The rules take the solution X, and
 * overwrite Bdot with Xdot, or df/dX with df/dB.
 */
int64_t choldiff_spattern_solve(const choldiff_pattern *pattern, const float *l, char job,
    int layout, int64_t nrhs, float *b, int64_t ldb);
int64_t choldiff_dpattern_solve(const choldiff_pattern *pattern, const double *l, char job,
    int layout, int64_t nrhs, double *b, int64_t ldb);
int64_t choldiff_cpattern_solve(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    char job, int layout, int64_t nrhs, choldiff_complex_float *b, int64_t ldb);
int64_t choldiff_zpattern_solve(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    char job, int layout, int64_t nrhs, choldiff_complex_double *b, int64_t ldb);
int64_t choldiff_spattern_solve_fwd(const choldiff_pattern *pattern, const float *l, char job,
    int layout, int64_t nrhs, const float *solution, int64_t ldsolution, float *bdot,
    int64_t ldbdot, const float *ldot);
int64_t choldiff_dpattern_solve_fwd(const choldiff_pattern *pattern, const double *l, char job,
    int layout, int64_t nrhs, const double *solution, int64_t ldsolution, double *bdot,
    int64_t ldbdot, const double *ldot);
int64_t choldiff_cpattern_solve_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, char job, int layout, int64_t nrhs,
    const choldiff_complex_float *solution, int64_t ldsolution, choldiff_complex_float *bdot,
    int64_t ldbdot, const choldiff_complex_float *ldot);
int64_t choldiff_zpattern_solve_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, char job, int layout, int64_t nrhs,
    const choldiff_complex_double *solution, int64_t ldsolution, choldiff_complex_double *bdot,
    int64_t ldbdot, const choldiff_complex_double *ldot);
int64_t choldiff_spattern_solve_rev(const choldiff_pattern *pattern, const float *l, char job,
    int layout, int64_t nrhs, const float *solution, int64_t ldsolution, float *xbar,
    int64_t ldxbar, float *lbar);
int64_t choldiff_dpattern_solve_rev(const choldiff_pattern *pattern, const double *l, char job,
    int layout, int64_t nrhs, const double *solution, int64_t ldsolution, double *xbar,
    int64_t ldxbar, double *lbar);
int64_t choldiff_cpattern_solve_rev(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, char job, int layout, int64_t nrhs,
    const choldiff_complex_float *solution, int64_t ldsolution, choldiff_complex_float *xbar,
    int64_t ldxbar, choldiff_complex_float *lbar);
int64_t choldiff_zpattern_solve_rev(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, char job, int layout, int64_t nrhs,
    const choldiff_complex_double *solution, int64_t ldsolution, choldiff_complex_double *xbar,
    int64_t ldxbar, choldiff_complex_double *lbar);

/* Adds L Z to the n by nrhs matrix X. If X holds a mean and Z white noise, that draws a sample whose
 * covariance is Sigma. The rules add to Xdot and to df/dZ likewise.
 */
int64_t choldiff_spattern_product(const choldiff_pattern *pattern, const float *l, int layout,
    int64_t nrhs, const float *z, int64_t ldz, float *x, int64_t ldx);
int64_t choldiff_dpattern_product(const choldiff_pattern *pattern, const double *l, int layout,
    int64_t nrhs, const double *z, int64_t ldz, double *x, int64_t ldx);
int64_t choldiff_cpattern_product(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    int layout, int64_t nrhs, const choldiff_complex_float *z, int64_t ldz,
    choldiff_complex_float *x, int64_t ldx);
int64_t choldiff_zpattern_product(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    int layout, int64_t nrhs, const choldiff_complex_double *z, int64_t ldz,
    choldiff_complex_double *x, int64_t ldx);
int64_t choldiff_spattern_product_fwd(const choldiff_pattern *pattern, const float *l, int layout,
    int64_t nrhs, const float *z, int64_t ldz, const float *zdot, int64_t ldzdot, float *xdot,
    int64_t ldxdot, const float *ldot);
int64_t choldiff_dpattern_product_fwd(const choldiff_pattern *pattern, const double *l, int layout,
    int64_t nrhs, const double *z, int64_t ldz, const double *zdot, int64_t ldzdot, double *xdot,
    int64_t ldxdot, const double *ldot);
int64_t choldiff_cpattern_product_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int layout, int64_t nrhs, const choldiff_complex_float *z,
    int64_t ldz, const choldiff_complex_float *zdot, int64_t ldzdot, choldiff_complex_float *xdot,
    int64_t ldxdot, const choldiff_complex_float *ldot);
int64_t choldiff_zpattern_product_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int layout, int64_t nrhs, const choldiff_complex_double *z,
    int64_t ldz, const choldiff_complex_double *zdot, int64_t ldzdot, choldiff_complex_double *xdot,
    int64_t ldxdot, const choldiff_complex_double *ldot);
int64_t choldiff_spattern_product_rev(const choldiff_pattern *pattern, const float *l, int layout,
    int64_t nrhs, const float *z, int64_t ldz, const float *xbar, int64_t ldxbar, float *zbar,
    int64_t ldzbar, float *lbar);
int64_t choldiff_dpattern_product_rev(const choldiff_pattern *pattern, const double *l, int layout,
    int64_t nrhs, const double *z, int64_t ldz, const double *xbar, int64_t ldxbar, double *zbar,
    int64_t ldzbar, double *lbar);
int64_t choldiff_cpattern_product_rev(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, int layout, int64_t nrhs, const choldiff_complex_float *z,
    int64_t ldz, const choldiff_complex_float *xbar, int64_t ldxbar, choldiff_complex_float *zbar,
    int64_t ldzbar, choldiff_complex_float *lbar);
int64_t choldiff_zpattern_product_rev(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, int layout, int64_t nrhs, const choldiff_complex_double *z,
    int64_t ldz, const choldiff_complex_double *xbar, int64_t ldxbar, choldiff_complex_double *zbar,
    int64_t ldzbar, choldiff_complex_double *lbar);

/* The selected inverse: overwrites the triangle `z` with those entries of Sigma's inverse. */
int64_t choldiff_spattern_selinv(const choldiff_pattern *pattern, const float *l, float *z);
int64_t choldiff_dpattern_selinv(const choldiff_pattern *pattern, const double *l, double *z);
int64_t choldiff_cpattern_selinv(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    choldiff_complex_float *z);
int64_t choldiff_zpattern_selinv(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    choldiff_complex_double *z);
int64_t choldiff_spattern_selinv_fwd(const choldiff_pattern *pattern, const float *l,
    const float *z, const float *ldot, float *zdot);
int64_t choldiff_dpattern_selinv_fwd(const choldiff_pattern *pattern, const double *l,
    const double *z, const double *ldot, double *zdot);
int64_t choldiff_cpattern_selinv_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, const choldiff_complex_float *z,
    const choldiff_complex_float *ldot, choldiff_complex_float *zdot);
int64_t choldiff_zpattern_selinv_fwd(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, const choldiff_complex_double *z,
    const choldiff_complex_double *ldot, choldiff_complex_double *zdot);
int64_t choldiff_spattern_selinv_rev(const choldiff_pattern *pattern, const float *l,
    const float *z, const float *zbar, float *lbar);
int64_t choldiff_dpattern_selinv_rev(const choldiff_pattern *pattern, const double *l,
    const double *z, const double *zbar, double *lbar);
int64_t choldiff_cpattern_selinv_rev(const choldiff_pattern *pattern,
    const choldiff_complex_float *l, const choldiff_complex_float *z,
    const choldiff_complex_float *zbar, choldiff_complex_float *lbar);
int64_t choldiff_zpattern_selinv_rev(const choldiff_pattern *pattern,
    const choldiff_complex_double *l, const choldiff_complex_double *z,
    const choldiff_complex_double *zbar, choldiff_complex_double *lbar);

/* Writes the n diagonal entries of Sigma's inverse. It allocates one triangle to work in. */
int64_t choldiff_spattern_invdiag(const choldiff_pattern *pattern, const float *l, float *diagonal);
int64_t choldiff_dpattern_invdiag(const choldiff_pattern *pattern, const double *l,
    double *diagonal);
int64_t choldiff_cpattern_invdiag(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    float *diagonal);
int64_t choldiff_zpattern_invdiag(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    double *diagonal);

/* An estimate of the reciprocal condition number, as from choldiff_xpocon. */
int64_t choldiff_spattern_rcond(const choldiff_pattern *pattern, const float *l, float anorm,
    float *rcond);
int64_t choldiff_dpattern_rcond(const choldiff_pattern *pattern, const double *l, double anorm,
    double *rcond);
int64_t choldiff_cpattern_rcond(const choldiff_pattern *pattern, const choldiff_complex_float *l,
    float anorm, float *rcond);
int64_t choldiff_zpattern_rcond(const choldiff_pattern *pattern, const choldiff_complex_double *l,
    double anorm, double *rcond);
