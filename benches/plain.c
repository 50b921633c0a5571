/* Solves through the C library, against the loops that a user might write in their place. It prints CSV, for one thread.
 *
 * Each loop knows its order when it is compiled, checks nothing, and for a sparse factor is given the reciprocals of the
 * diagonal. Compile it with -O3 -mavx2 -mfma. A band's rival is DPBTRS.
 */
#include <choldiff.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

void dpbtrs_(const char *, const int *, const int *, const int *, const double *, const int *, double *, const int *,
    int *, size_t);
void openblas_set_num_threads(int);
char *openblas_get_corename(void);

#define FIXED static inline __attribute__((always_inline))
#define UNROLL _Pragma("GCC unroll 16")
enum { CAPACITY = 1 << 20, MOST_VECTORS = 16 };

/* `count` systems, each of order n with k vectors. The rival overwrites the vectors with their solutions. */
typedef struct {
    choldiff_pattern *pattern;
    int count, n, k, kd;
    char uplo;
    void (*rival)(double *);
} Problem;

static Problem problem;
static double factor[CAPACITY], factor_bar[CAPACITY], theirs[CAPACITY], inverses[CAPACITY], scratch[CAPACITY];
static int64_t starts[CAPACITY], indices[CAPACITY], permutation[CAPACITY];

static void check(int64_t info) {
    if (info != 0) abort();
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* Prints the rival's time, our solve's over that, and that of its reverse rule over our solve's. */
static void race(const char *name, int size) {
    static double given[CAPACITY], results[3][CAPACITY];
    const Problem p = problem;
    const int64_t each = (int64_t)p.n * p.k, total = each * p.count, stride = choldiff_pattern_size(p.pattern);
    double best[] = {1e9, 1e9, 1e9};
    for (int64_t i = 0; i < total; i++) given[i] = sin(i + 1);
    for (double start = now(); now() - start < 0.15;)
        for (int who = 0; who < 3; who++) {
            double *x = memcpy(results[who], given, sizeof *x * total);
            const double before = now();
            if (who == 0)
                p.rival(x);
            else if (who == 1)
                check(choldiff_dpattern_solve_batch(p.pattern, 'S', CHOLDIFF_COL_MAJOR, p.k, factor, stride, x, p.n, each,
                    p.count, NULL));
            else
                check(choldiff_dpattern_solve_rev_batch(p.pattern, 'S', CHOLDIFF_COL_MAJOR, p.k, factor, stride, results[1],
                    p.n, each, factor_bar, stride, x, p.n, each, p.count, NULL));
            best[who] = fmin(best[who], now() - before);
        }
    for (int64_t i = 0; i < total; i++) check(!(fabs(results[0][i] - results[1][i]) < 1e-10));
    printf("%s,%d,%d,%.1f,%.2f,%.2f\n", name, size, p.count, 1e6 * best[0], best[1] / best[0], best[2] / best[1]);
    choldiff_pattern_free(p.pattern);
}

/* Column-major squares of order d. The first `count` are factors, and the rest lie below those. */
static void fill_squares(int d, int count, int all) {
    for (int e = 0; e < all * d * d; e++) factor[e] = cos(e);
    for (int t = 0; t < count; t++)
        for (int i = 0; i < d; i++) factor[t * d * d + i * (d + 1)] = 2 * d;
}

FIXED void substitute(int d, bool is_transposed, const double *restrict l, double *restrict x) {
    UNROLL for (int step = 0; step < d; step++) {
        const int j = is_transposed ? d - 1 - step : step;
        if (is_transposed) UNROLL for (int i = d - 1; i > j; i--) x[j] -= l[j * d + i] * x[i];
        x[j] *= 1 / l[j * d + j];
        if (!is_transposed) UNROLL for (int i = j + 1; i < d; i++) x[i] -= l[j * d + i] * x[j];
    }
}

FIXED void over_batch(int d, double *restrict x) {
    for (long t = 0; t < problem.count; t++) {
        substitute(d, false, factor + t * d * d, x + t * d);
        substitute(d, true, factor + t * d * d, x + t * d);
    }
}

FIXED void over_blocks(int d, double *restrict x) {
    const long count = problem.n / d;
    for (long t = 0; t < count; t++) {
        const double *beside = factor + (count + t - 1) * d * d;
        if (t > 0)
            UNROLL for (int j = 0; j < d; j++) UNROLL for (int i = 0; i < d; i++)
                x[t * d + i] -= beside[j * d + i] * x[(t - 1) * d + j];
        substitute(d, false, factor + t * d * d, x + t * d);
    }
    for (long t = count - 1; t >= 0; t--) {
        const double *beside = factor + (count + t) * d * d;
        if (t < count - 1)
            UNROLL for (int i = 0; i < d; i++) UNROLL for (int j = 0; j < d; j++)
                x[t * d + j] -= beside[j * d + i] * x[(t + 1) * d + i];
        substitute(d, true, factor + t * d * d, x + t * d);
    }
}

/* L is in compressed columns. The k vectors are permuted into rows of k entries, and back. */
FIXED void over_columns(int k, double *restrict x) {
    const long n = problem.n;
    double(*restrict row)[k] = (void *)scratch, own[MOST_VECTORS];
    for (long i = 0; i < n; i++)
        for (int v = 0; v < k; v++) row[i][v] = x[v * n + permutation[i]];
    for (long j = 0; j < n; j++) {
        for (int v = 0; v < k; v++) row[j][v] = own[v] = row[j][v] * inverses[j];
        for (int64_t e = starts[j] + 1; e < starts[j + 1]; e++)
            for (int v = 0; v < k; v++) row[indices[e]][v] -= theirs[e] * own[v];
    }
    for (long j = n; j-- > 0;) {
        for (int v = 0; v < k; v++) own[v] = row[j][v];
        for (int64_t e = starts[j + 1]; --e > starts[j];)
            for (int v = 0; v < k; v++) own[v] -= theirs[e] * row[indices[e]][v];
        for (int v = 0; v < k; v++) row[j][v] = own[v] * inverses[j];
    }
    for (long i = 0; i < n; i++)
        for (int v = 0; v < k; v++) x[v * n + permutation[i]] = row[i][v];
}

#define ORDERS(with) with(2) with(3) with(4) with(6) with(7) with(8) with(9) with(12) with(16)
#define DEFINE(d) \
    static void batch_##d(double *x) { over_batch(d, x); } \
    static void blocks_##d(double *x) { over_blocks(d, x); }
ORDERS(DEFINE)
static void one_vector(double *x) { over_columns(1, x); }
static void many_vectors(double *x) { over_columns(MOST_VECTORS, x); }

static void by_lapack(double *x) {
    const int ld = problem.kd + 1;
    int info;
    dpbtrs_(&problem.uplo, &problem.n, &problem.kd, &problem.k, theirs, &ld, x, &problem.n, &info, 1);
}

static void race_batch(int d, void (*rival)(double *)) {
    problem = (Problem){.count = 16000 / (d * d), .n = d, .k = 1, .rival = rival};
    check(choldiff_dense_pattern(CHOLDIFF_COL_MAJOR, 'L', d, d, &problem.pattern));
    fill_squares(d, problem.count, problem.count);
    race("batch", d);
}

static void race_blocks(int d, void (*rival)(double *)) {
    problem = (Problem){.count = 1, .n = 500 * d, .k = 1, .rival = rival};
    check(choldiff_block_tridiagonal_pattern(CHOLDIFF_COL_MAJOR, 500, d, &problem.pattern));
    fill_squares(d, 500, 999);
    race("blocks", d);
}

/* LAPACK's band has contiguous columns, whichever ours has. */
static void race_band(int kd, char uplo, bool by_columns) {
    const int n = 4000, ld = kd + 1, diagonal = uplo == 'L' ? 0 : kd;
    problem = (Problem){.count = 1, .n = n, .k = 1, .kd = kd, .uplo = uplo, .rival = by_lapack};
    for (int j = 0; j < n; j++)
        for (int i = 0; i < ld; i++)
            factor[by_columns ? j * ld + i : i * n + j] = theirs[j * ld + i] = i == diagonal ? ld : cos(j * ld + i);
    const int layout = by_columns ? CHOLDIFF_COL_MAJOR : CHOLDIFF_ROW_MAJOR;
    check(choldiff_band_pattern(layout, uplo, n, kd, by_columns ? ld : n, &problem.pattern));
    race(by_columns ? "band by columns" : "band by rows", kd);
}

/* A square grid of this side. With no side, each row hangs from a recent one, and every ninth closes a loop. */
static void race_sparse(const char *name, int n, int side, int k) {
    problem = (Problem){.count = 1, .n = n, .k = k, .rival = k == 1 ? one_vector : many_vectors};
    int64_t entries = 0;
    srand(1);
    for (int i = 0; i < n; starts[++i] = entries) {
        const int others[] = {side ? i - side : i - 1 - rand() % 30, (side ? i % side != 0 : i % 9 == 0) ? i - 1 : -1};
        for (int e = 0; e < 2; e++)
            if (others[e] >= 0) indices[entries] = others[e], theirs[entries++] = -1;
        indices[entries] = i, theirs[entries++] = 50;
    }
    check(choldiff_sparse_pattern(CHOLDIFF_ROW_MAJOR, n, 8, starts, indices, CHOLDIFF_AMD, NULL, 0, &problem.pattern));
    check(choldiff_dpattern_scatter(problem.pattern, CHOLDIFF_TRIANGLE, theirs, factor));
    check(choldiff_dpattern_trf(problem.pattern, factor));
    choldiff_pattern_factor(problem.pattern, permutation, starts, indices);
    check(choldiff_dpattern_gather(problem.pattern, CHOLDIFF_FACTOR, factor, theirs));
    for (int j = 0; j < n; j++) inverses[j] = 1 / theirs[starts[j]];
    race(name, k);
}

int main(void) {
    openblas_set_num_threads(1);
    choldiff_set_threads(1);
    printf("# %s, against OpenBLAS's %s kernel\n", choldiff_backend(), openblas_get_corename());
    puts("storage,size,count,rival_us,solve,rev");
#define BATCH(d) race_batch(d, batch_##d);
#define BLOCKS(d) race_blocks(d, blocks_##d);
    ORDERS(BATCH)
    ORDERS(BLOCKS)
    for (int form = 0; form < 16; form++) race_band((int[]){16, 32, 64, 250}[form % 4], "LU"[form / 4 % 2], form < 8);
    for (int k = 1; k <= MOST_VECTORS; k += MOST_VECTORS - 1) {
        race_sparse("nearly a tree", 1100, 0, k);
        race_sparse("grid", 56 * 56, 56, k);
    }
    return 0;
}
