/* Sparse matrices, and the rules that they share with bands. Include choldiff.h, which includes
 * this, and whose promises hold here too.
 *
 * A pattern says where the entries of a factor lie in an array of choldiff_pattern_size elements,
 * which you allocate. Such an array is called a triangle below. It holds Sigma and then L, or one of
 * their sensitivities. A pattern never changes, and serves any scalar type and any number of threads.
 *
 * A sparse factor is that of P Sigma P^T, for a permutation P. Vectors are in Sigma's own order, so
 * in a solve L means P^T L P. For a band with uplo 'U', L means U^H. Indices count from 0.
 *
 * Each function returns 0;  -i if argument i is illegal, and nothing has been written;  or k > 0 if
 * the pivot or the factor's diagonal entry for row k of Sigma, counted from 1, is not finite and
 * positive.
 */
#ifndef CHOLDIFF_H
#error "include choldiff.h instead"
#endif

typedef struct choldiff_pattern choldiff_pattern;

/* The values of `ordering`: approximate minimum degree, nested dissection, none, or `permutation`. */
#define CHOLDIFF_AMD 0
#define CHOLDIFF_METIS 1
#define CHOLDIFF_NATURAL 2
#define CHOLDIFF_GIVEN 3

/* The INFO of an analysis whose factor would pass `limit`. */
#define CHOLDIFF_LIMIT_ERROR (-1020)

/* Analyses a sparse Hermitian matrix. It may hold one triangle or both: an entry above the diagonal
 * is read only if its mirror image is not stored. Entries that are stored twice are summed.
 *
 * layout      [in]   CHOLDIFF_COL_MAJOR for compressed columns, or CHOLDIFF_ROW_MAJOR for rows.
 * n           [in]   The order of the matrix. 0 <= n < 2^31.
 * index_size  [in]   4 or 8: the next two arrays are of int32_t, or of int64_t.
 * pointers    [in]   n + 1 integers that rise from 0 to the number of entries.
 * indices     [in]   The row or column of each entry, in any order. The diagonal must be stored.
 * ordering    [in]   One of the four above.
 * permutation [in]   With CHOLDIFF_GIVEN, Sigma's row for each of the factor's. Otherwise unused.
 * limit       [in]   The most elements in a triangle and a sweep's workspace, or 0 for 2^30.
 * pattern     [out]  The new pattern.
 */
int64_t choldiff_sparse_pattern(int layout, int64_t n, int index_size, const void *pointers,
    const void *indices, int ordering, const int64_t *permutation, int64_t limit,
    choldiff_pattern **pattern);

/* The same for a lower factor that was computed elsewhere, whose pattern must be closed under
 * elimination. `permutation` may be NULL. Sigma is taken to have the factor's entries, as a lower
 * triangle in its own order, in sorted columns.
 */
int64_t choldiff_factor_pattern(int layout, int64_t n, int index_size, const void *pointers,
    const void *indices, const int64_t *permutation, choldiff_pattern **pattern);

/* The pattern whose triangles are bands with the leading dimension `ld`, as in choldiff_banded.h. */
int64_t choldiff_band_pattern(int layout, char uplo, int64_t n, int64_t kd, int64_t ld,
    choldiff_pattern **pattern);

/* Frees a pattern. NULL is allowed. */
void choldiff_pattern_free(choldiff_pattern *pattern);

/* Returns the elements in a triangle. */
int64_t choldiff_pattern_size(const choldiff_pattern *pattern);

/* Returns the number of L's entries, for a sparse pattern. Each array that is not NULL is filled:
 * `permutation` with n integers as above, and the others with L's sorted columns, or with the
 * entries that choldiff_factor_pattern was given.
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

/* scatter   Overwrites the triangle `a` with these `values`. For sparse patterns only.
 * gather    Its adjoint: overwrites `values` from the triangle `a`.
 * trf       Overwrites Sigma with L.
 * fwd       Overwrites Sigmadot with Ldot.
 * rev       Overwrites df/dL with T.
 * rev_fwd   Overwrites the tangent of df/dL with Tdot, given Ldot and T.
 * logdet    log det Sigma.
 * solve     Overwrites the n by nrhs matrix B with X. `job` is 'S' for Sigma X = B, 'L' for L X = B,
 *           or 'H' for L^H X = B, which draws a sample whose precision is Sigma.
 * selinv    Overwrites the triangle `z` with the entries of Sigma's inverse.
 *
 * The last three each have two rules. The forward one takes Ldot, and gives the result's tangent.
 * The reverse one takes the result's gradient, and adds into df/dL, so that a model needs one rev.
 * For a solve they take the solution X, and overwrite Bdot with Xdot, or df/dX with df/dB.
 */
#define CHOLDIFF_DECLARE(x, scalar)                                                                \
    int64_t choldiff_##x##pattern_scatter(const choldiff_pattern *pattern, int entries,            \
        const scalar *values, scalar *a);                                                          \
    int64_t choldiff_##x##pattern_gather(const choldiff_pattern *pattern, int entries,             \
        const scalar *a, scalar *values);                                                          \
    int64_t choldiff_##x##pattern_trf(const choldiff_pattern *pattern, scalar *a);                 \
    int64_t choldiff_##x##pattern_fwd(const choldiff_pattern *pattern, const scalar *l,            \
        scalar *adot);                                                                             \
    int64_t choldiff_##x##pattern_rev(const choldiff_pattern *pattern, const scalar *l,            \
        scalar *abar);                                                                             \
    int64_t choldiff_##x##pattern_rev_fwd(const choldiff_pattern *pattern, const scalar *l,        \
        const scalar *ldot, const scalar *t, scalar *bardot);                                      \
    int64_t choldiff_##x##pattern_logdet(const choldiff_pattern *pattern, const scalar *l,         \
        double *logdet);                                                                           \
    int64_t choldiff_##x##pattern_logdet_fwd(const choldiff_pattern *pattern, const scalar *l,     \
        const scalar *ldot, double *tangent);                                                      \
    int64_t choldiff_##x##pattern_logdet_rev(const choldiff_pattern *pattern, const scalar *l,     \
        double weight, scalar *lbar);                                                              \
    int64_t choldiff_##x##pattern_solve(const choldiff_pattern *pattern, const scalar *l,          \
        char job, int layout, int64_t nrhs, scalar *b, int64_t ldb);                               \
    int64_t choldiff_##x##pattern_solve_fwd(const choldiff_pattern *pattern, const scalar *l,      \
        char job, int layout, int64_t nrhs, const scalar *solution, int64_t ldsolution,            \
        scalar *bdot, int64_t ldbdot, const scalar *ldot);                                         \
    int64_t choldiff_##x##pattern_solve_rev(const choldiff_pattern *pattern, const scalar *l,      \
        char job, int layout, int64_t nrhs, const scalar *solution, int64_t ldsolution,            \
        scalar *xbar, int64_t ldxbar, scalar *lbar);                                               \
    int64_t choldiff_##x##pattern_selinv(const choldiff_pattern *pattern, const scalar *l,         \
        scalar *z);                                                                                \
    int64_t choldiff_##x##pattern_selinv_fwd(const choldiff_pattern *pattern, const scalar *l,     \
        const scalar *z, const scalar *ldot, scalar *zdot);                                        \
    int64_t choldiff_##x##pattern_selinv_rev(const choldiff_pattern *pattern, const scalar *l,     \
        const scalar *z, const scalar *zbar, scalar *lbar);
CHOLDIFF_DECLARE(s, float)
CHOLDIFF_DECLARE(d, double)
CHOLDIFF_DECLARE(c, choldiff_complex_float)
CHOLDIFF_DECLARE(z, choldiff_complex_double)
#undef CHOLDIFF_DECLARE
