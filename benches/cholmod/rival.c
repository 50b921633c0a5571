/* CHOLMOD's supernodal factorization, behind an interface that shows none of its structures. */
#include <cholmod.h>
#include <string.h>

static cholmod_common common;
static cholmod_sparse *matrix;
static cholmod_factor *factor;

/* Takes a lower triangle and a permutation. Returns the flops of the factorization. */
double rival_analyze(int n, const int *pointers, const int *rows, const double *values, int *order) {
    if (matrix) {
        cholmod_free_sparse(&matrix, &common);
        cholmod_free_factor(&factor, &common);
    } else {
        cholmod_start(&common);
    }
    common.supernodal = CHOLMOD_SUPERNODAL;
    common.nmethods = 1;
    common.method[0].ordering = CHOLMOD_GIVEN;
    size_t order_of = (size_t)n, entries = (size_t)pointers[n];
    matrix = cholmod_allocate_sparse(order_of, order_of, entries, 0, 1, -1, CHOLMOD_REAL, &common);
    memcpy(matrix->p, pointers, (order_of + 1) * sizeof(int));
    memcpy(matrix->i, rows, entries * sizeof(int));
    memcpy(matrix->x, values, entries * sizeof(double));
    factor = cholmod_analyze_p(matrix, order, NULL, 0, &common);
    return common.fl;
}

/* Analyses the same matrix again, with CHOLMOD's own AMD ordering. Returns 0 if it succeeded. */
int rival_order(void) {
    common.method[0].ordering = CHOLMOD_AMD;
    cholmod_factor *other = cholmod_analyze(matrix, &common);
    cholmod_free_factor(&other, &common);
    return common.status;
}

/* Returns 0 if it succeeded. */
int rival_factor(void) {
    cholmod_factorize(matrix, factor, &common);
    return common.status;
}
