/* The exported routines against the serial ones, on every grid. Run it on four ranks. */
#include <choldiff_scalapack.h>
#include <complex.h>
#include <float.h>
#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void Cblacs_pinfo(int *rank, int *size);
void Cblacs_get(int context, int what, int *value);
void Cblacs_gridinit(int *context, const char *order, int rows, int columns);
void Cblacs_gridinfo(int context, int *rows, int *columns, int *row, int *column);
void Cblacs_gridexit(int context);
void Cblacs_exit(int keep_mpi);
int numroc_(const int *n, const int *nb, const int *own, const int *source, const int *count);
int indxl2g_(const int *local, const int *nb, const int *own, const int *source, const int *count);

enum { KIND, CONTEXT, ROWS, COLUMNS, ROW_BLOCK, COLUMN_BLOCK, ROW_SOURCE, COLUMN_SOURCE, LEADING };

static int context, shape[2], own[2], passed, reported;
static char reported_name[16];

#define CHECK(condition) \
    do { \
        if (!(condition)) { \
            printf("line %d fails at (%d,%d) of %dx%d\n", __LINE__, own[0], own[1], shape[0], shape[1]); \
            exit(1); \
        } \
    } while (0)

void pxerbla_(const int *grid, const char *name, const int *position, size_t len) {
    (void)grid;
    snprintf(reported_name, sizeof reported_name, "%.*s", (int)len, name);
    reported = *position;
}

/* Where a sub-matrix of some size lies within a larger matrix. */
struct place {
    int size[2], first[2], descriptor[9], local[2];
};

static struct place vectors_at(int m, int n, int mb, int nb, int down, int across, int source) {
    struct place p = {{m, n}, {1 + down, 1 + across},
        {1, context, m + down + 1, n + across + 2, mb, nb, source % shape[0], source % shape[1], 0}, {0, 0}};
    for (int k = 0; k < 2; k++)
        p.local[k] = numroc_(
            &p.descriptor[ROWS + k], &p.descriptor[ROW_BLOCK + k], &own[k], &p.descriptor[ROW_SOURCE + k], &shape[k]);
    p.descriptor[LEADING] = p.local[0] + 2;
    return p;
}

/* A square, so many blocks down and across. */
static struct place place_at(int n, int nb, int down, int across, int source) {
    return vectors_at(n, n, nb, nb, down * nb, across * nb, source);
}

static int local_size(const struct place *p) { return p->descriptor[LEADING] * p->local[1]; }

/* The index of local entry k in an array of n rows, or -1 if that is outside the triangle. 'A' stands for all. */
static int whole_index(const struct place *p, char uplo, int n, int k) {
    int at[2] = {k % p->descriptor[LEADING] + 1, k / p->descriptor[LEADING] + 1};
    if (at[0] > p->local[0]) return -1;
    for (int axis = 0; axis < 2; axis++) {
        const int *nb = &p->descriptor[ROW_BLOCK + axis], *source = &p->descriptor[ROW_SOURCE + axis];
        at[axis] = indxl2g_(&at[axis], nb, &own[axis], source, &shape[axis]) - p->first[axis];
        if (at[axis] < 0 || at[axis] >= p->size[axis]) return -1;
    }
    return (uplo == 'A' || (uplo == 'L' ? at[0] >= at[1] : at[0] <= at[1])) ? at[0] + n * at[1] : -1;
}

#define T float
#define REAL float
#define EPSILON FLT_EPSILON
#define NAMED(before, after) before##s##after
#include "c_cases.h"
#define T double
#define REAL double
#define EPSILON DBL_EPSILON
#define NAMED(before, after) before##d##after
#include "c_cases.h"
#define T float _Complex
#define REAL float
#define EPSILON FLT_EPSILON
#define NAMED(before, after) before##c##after
#include "c_cases.h"
#define T double _Complex
#define REAL double
#define EPSILON DBL_EPSILON
#define NAMED(before, after) before##z##after
#include "c_cases.h"

/* Argument `position`, numbered as in INFO, gets `value`: on all ranks, or on the last alone. */
static void error_exit(int position, int value, int everywhere, int expected) {
    int n = 7, info = 0, is_last = own[0] == shape[0] - 1 && own[1] == shape[1] - 1;
    struct place l = place_at(n, 2, 1, 1, 0), b = l;
    double factor[200], sensitivity[200], *pointers[2] = {factor, sensitivity};
    char uplo = 'L';
    for (int k = 0; k < 200; k++) {
        int index = k < local_size(&l) ? whole_index(&l, 'L', n, k) : -1;
        /* Position 0 stands for the fourth and sixth entries of the diagonal. */
        factor[k] = position == 0 && (index == 3 * (n + 1) || index == 5 * (n + 1)) ? (value ? NAN : 0) : 2;
        sensitivity[k] = 1;
    }
    if (everywhere || is_last) {
        if (position == 1) uplo = (char)value;
        if (position == 2) n = value;
        if (position == 3 || position == 7) pointers[position / 7] = value ? factor : NULL;
        if (position == 4 || position == 5) l.first[position - 4] = value;
        if (position == 8 || position == 9) b.first[position - 8] = value;
        if (position > 600) (position > 1000 ? &b : &l)->descriptor[position % 100 - 1] = value;
    }
    for (int mode = 0; mode < 2; mode++) {
        reported = 0;
        (mode ? pdpotrf_rev_ : pdpotrf_fwd_)(&uplo, &n, pointers[0], &l.first[0], &l.first[1],
            l.descriptor, pointers[1], &b.first[0], &b.first[1], b.descriptor, &info);
        if (info != expected) printf("argument %d = %d gives INFO = %d\n", position, value, info);
        CHECK(info == expected && reported == (info < 0 ? -info : 0));
        CHECK(info > 0 || strcmp(reported_name, mode ? "PDPOTRF_REV" : "PDPOTRF_FWD") == 0);
        for (int k = 0; k < 200; k++) CHECK(sensitivity[k] == 1);
    }
    passed++;
}

static void error_exits(void) {
    static const int illegal[][2] = {{1, 'X'}, {2, -1}, {2, 9}, {2, INT_MAX}, {3, 0}, {4, 0}, {4, 2},
        {5, 0}, {5, 2}, {7, 0}, {7, 1}, {8, 0}, {8, 2}, {9, 0}, {9, 2}, {601, 2}, {602, -1}, {603, -1},
        {604, -1}, {605, 0}, {606, 0}, {606, 1}, {607, 5}, {608, -1}, {609, 1}, {1001, 2}, {1002, -1},
        {1003, -1}, {1004, -1}, {1005, 0}, {1006, 0}, {1006, 1}, {1007, 5}, {1008, -1}, {1009, 1}};
    for (size_t k = 0; k < sizeof illegal / sizeof *illegal; k++)
        for (int everywhere = 0; everywhere < 2; everywhere++)
            error_exit(illegal[k][0], illegal[k][1], everywhere, -illegal[k][0]);
    error_exit(0, 0, 1, 4);
    error_exit(0, 1, 1, 4);
    if (shape[0] * shape[1] > 1) {
        /* Each is legal by itself, but differs from the others'. */
        error_exit(1, 'U', 0, -1);
        error_exit(2, 6, 0, -2);
        error_exit(8, 1, 0, -8);
    }
}

#include "c_exits.h"

static void outside_the_grid(void) {
    int one = 1, info = 0, descriptor[9] = {1, -1, 1, 1, 1, 1, 0, 0, 1};
    pdpotrf_rev_("L", &one, NULL, &one, &one, descriptor, NULL, &one, &one, descriptor, &info);
    CHECK(info == -602 && reported == 602);
}

int main(void) {
    static const int grids[][2] = {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}, {1, 4}, {4, 1}};
    static const int sizes[][2] = {{0, 4}, {1, 4}, {3, 8}, {7, 1}, {16, 4}, {37, 5}, {150, 64}};
    int rank, size;
    Cblacs_pinfo(&rank, &size);
    for (int g = 0; g < 8; g++) {
        Cblacs_get(-1, 0, &context);
        Cblacs_gridinit(&context, "Row", grids[g][0], grids[g][1]);
        Cblacs_gridinfo(context, &shape[0], &shape[1], &own[0], &own[1]);
        if (shape[0] < 0) {
            outside_the_grid();
            continue;
        }
        for (int k = 0; k < 7 * 6; k++) {
            int n = sizes[k / 6][0], nb = sizes[k / 6][1], variant = k % 3;
            char uplo = "LU"[k % 2];
            /* Both at the origin; both moved alike; each with its own corner and source. */
            struct place l = place_at(n, nb, variant, 2 * variant, variant);
            struct place b = variant < 2 ? l : place_at(n, nb, 1, 0, 2 * shape[0] - 2 + (shape[1] > 1));
            compare_s_(uplo, n, l, b), compare_d_(uplo, n, l, b);
            compare_c_(uplo, n, l, b), compare_z_(uplo, n, l, b);
        }
        error_exits();
        for (int k = 0; k < 18; k++) {
            static const int shapes[][3] = {{0, 4, 2}, {3, 2, 0}, {1, 4, 1}, {3, 8, 2}, {6, 1, 1}, {23, 5, 7}};
            int n = shapes[k / 3][0], nb = shapes[k / 3][1], nrhs = shapes[k / 3][2], v = k % 3;
            /* All at the origin, or each with its own corner and source, and the vectors with their own blocks. */
            struct place at[] = {place_at(n, nb, v, 2 * v, v), place_at(n, nb, v / 2, v, 2 * v),
                vectors_at(n, nrhs, nb + v, nb + 2 * v, 3 * v, v, v / 2), vectors_at(n, nrhs, nb + v / 2, nb, v, 0, v)};
            char uplo = "LU"[(k + g) % 2];
            rules_d_(uplo, at), rules_z_("UL"[(k + g) % 2], at);
            if (g == 3) rules_s_("UL"[(k + g) % 2], at), rules_c_(uplo, at);
        }
        /* So many vectors are taken in two parts. */
        struct place wide[] = {place_at(3, 2, 0, 0, 0), place_at(3, 2, 0, 0, 1), vectors_at(3, 1030, 2, 100, 0, 1, 0),
            vectors_at(3, 1030, 2, 300, 1, 0, 1)};
        rules_d_('L', wide);
        error_exits_of_rules();
        Cblacs_gridexit(context);
    }
    if (rank == 0) printf("C: %d passed, 0 failed\n", passed);
    Cblacs_exit(0);
    return 0;
}
