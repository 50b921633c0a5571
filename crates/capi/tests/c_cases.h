/* The cases for one type. The includer defines SCALAR, EPSILON and NAMED. */
#define POTRF NAMED(choldiff_, potrf)
#define FWD NAMED(choldiff_, potrf_fwd)
#define REV NAMED(choldiff_, potrf_rev)
#define REV_FWD NAMED(choldiff_, potrf_rev_fwd)
#define POTRF_BATCH NAMED(choldiff_, potrf_batch)
#define FWD_BATCH NAMED(choldiff_, potrf_fwd_batch)
#define REV_BATCH NAMED(choldiff_, potrf_rev_batch)

/* Where entry (i, j) of the lower problem lies. Upper storage holds its transpose. */
#define AT(i, j) ((layout == CHOLDIFF_COL_MAJOR) == (uplo == 'L') ? (i) + (j)*ld : (j) + (i)*ld)
/* Entry (i, k) of T + T^H. */
#define SYMMETRIZED(t) ((k <= i ? t[AT(i, k)] : 0) + (k >= i ? conj(t[AT(k, i)]) : 0))
#define EACH_ENTRY for (int i = 0; i < n; i++) for (int j = 0; j <= i; j++)

/* The rest of the array is left uninitialised and ends at the last entry, for valgrind to watch. */
static SCALAR *NAMED(random_, _triangle)(int layout, char uplo, int n, int ld, double diagonal) {
    SCALAR *a = malloc(((size_t)ld * (n - 1) + n) * sizeof *a);
    EACH_ENTRY a[AT(i, j)] = (SCALAR)(i == j ? diagonal + uniform() : uniform() + uniform() * I);
    return a;
}

/* Checks the four defining equations, entry by entry. */
static void NAMED(solves_, _equations)(int layout, char uplo, int n) {
    const int ld = n + 3;
    SCALAR *m[6];
    for (int k = 0; k < 6; k++) {
        srand(k < 2 ? 1 : 2);
        m[k] = NAMED(random_, _triangle)(layout, uplo, n, ld, k < 2 ? 2.0 * n : 0.0);
    }
    SCALAR *sigma = m[0], *l = m[1], *input = m[2], *dot = m[3], *t = m[4], *t_dot = m[5];
    CHECK(POTRF(layout, uplo, n, l, ld) == 0);
    CHECK(FWD(layout, uplo, n, l, ld, dot, ld) == 0);
    CHECK(REV(layout, uplo, n, l, ld, t, ld) == 0);
    CHECK(REV_FWD(layout, uplo, n, l, ld, dot, ld, t, ld, t_dot, ld) == 0);

    int wrong = 0;
    EACH_ENTRY {
        /* Beyond the small sizes, a sample keeps the test quick. */
        if (n > 100 && (i * 7 + j) % 97 != 0) continue;
        double _Complex product = 0, forward = 0, reverse = 0, second = 0;
        for (int k = 0; k <= j; k++) {
            product += l[AT(i, k)] * conj(l[AT(j, k)]);
            forward += dot[AT(i, k)] * conj(l[AT(j, k)]) + l[AT(i, k)] * conj(dot[AT(j, k)]);
        }
        for (int k = j; k < n; k++) {
            reverse += SYMMETRIZED(t) * l[AT(k, j)];
            second += SYMMETRIZED(t_dot) * l[AT(k, j)] + SYMMETRIZED(t) * dot[AT(k, j)];
        }
        const double bound = 8.0 * n * EPSILON;
        wrong += !(cabs(product - sigma[AT(i, j)]) < bound * n);
        wrong += !(cabs(forward - input[AT(i, j)]) < bound);
        wrong += !(cabs((i == j ? creal(reverse) : reverse) - input[AT(i, j)]) < bound);
        wrong += !(cabs((i == j ? creal(second) : second) - input[AT(i, j)]) < bound);
    }
    CHECK(wrong == 0);
    for (int k = 0; k < 6; k++) free(m[k]);
}

static void NAMED(refuses_, _bad_input)(void) {
    SCALAR l[4] = {2, 1, 1, 1}, a[4] = {1, 2, 3, 4};
    const int c = CHOLDIFF_COL_MAJOR;
    for (int mode = 0; mode < 2; mode++) {
#define SWEEP (mode ? REV : FWD)
        CHECK(SWEEP(0, 'L', 2, l, 2, a, 2) == -1);
        CHECK(SWEEP(c, 'X', 2, l, 2, a, 2) == -2);
        CHECK(SWEEP(c, 'L', -1, l, 2, a, 2) == -3);
        CHECK(SWEEP(c, 'L', INT64_C(1) << 31, l, INT64_C(1) << 31, a, INT64_C(1) << 31) == -3);
        CHECK(SWEEP(c, 'L', 2, NULL, 2, a, 2) == -4);
        CHECK(SWEEP(c, 'L', 2, l, 1, a, 2) == -5);
        CHECK(SWEEP(c, 'L', 2, l, INT64_MAX, a, 2) == -5);
        CHECK(SWEEP(c, 'L', 2, l, 2, NULL, 2) == -6);
        CHECK(SWEEP(c, 'L', 2, a, 2, a, 2) == -6);
        CHECK(SWEEP(c, 'L', 2, l, 2, a, 1) == -7);
        CHECK(SWEEP(c, 'u', 0, NULL, 1, NULL, 1) == 0);
        CHECK(SWEEP(c, 'u', 0, NULL, 0, NULL, 1) == -5);
        l[3] = mode ? NAN : 0;
        CHECK(SWEEP(c, 'l', 2, l, 2, a, 2) == 2);
    }
    CHECK(REV_FWD(c, 'L', 2, l, 2, NULL, 2, l, 2, a, 2) == -6);
    CHECK(REV_FWD(c, 'L', 2, l, 2, l, 2, l, 1, a, 2) == -9);
    CHECK(REV_FWD(c, 'L', 2, l, 2, l, 2, a, 2, a, 2) == -10);
    CHECK(REV_FWD(c, 'L', 2, l, 2, l, 2, l, 2, a, 1) == -11);
    CHECK(REV_FWD(c, 'L', 2, l, 2, l, 2, l, 2, a, 2) == 2);
    CHECK(POTRF(c, 'L', 2, NULL, 2) == -4 && POTRF(c, 'L', 2, a, 1) == -5);
    CHECK(a[0] == 1 && a[1] == 2 && a[2] == 3 && a[3] == 4);
    CHECK(POTRF(c, 'U', 2, a, 2) == 2 && POTRF(c, 'L', 2, l, 2) == 2);
}

/* Each matrix of a batch against the same one alone. Number 1 is not positive definite. */
static void NAMED(batch_, _agrees)(int layout, char uplo, int n, int count, int side_by_side) {
    const int ld = side_by_side && count ? n * count + 1 : n + 1, stride = side_by_side ? n : ld * n;
    const size_t bytes = (size_t)(n + 1) * n * (count + 1) * sizeof(SCALAR);
    SCALAR *l = calloc(bytes, 1), *sigma = malloc(bytes), *a = malloc(bytes), *alone = malloc(bytes);
    int64_t info[32];
    int wrong = 0;
#define EACH_MATRIX for (int k = 0; k < count; k++)
#define COUNT_DIFFERENCES(x) EACH_MATRIX if (k != 1) EACH_ENTRY                                    \
    wrong += !(cabs((double _Complex)x[k * stride + AT(i, j)] - alone[k * stride + AT(i, j)]) < 99 * n * EPSILON)
    EACH_MATRIX EACH_ENTRY {
        l[k * stride + AT(i, j)] = (SCALAR)(i > j ? uniform() + uniform() * I : k == 1 ? -1 : 2 * n);
    }
    memcpy(sigma, l, bytes);
    memcpy(alone, l, bytes);
    CHECK(POTRF_BATCH(layout, uplo, n, l, ld, stride, count, info) == (count > 1));
    EACH_MATRIX wrong += info[k] != POTRF(layout, uplo, n, alone + k * stride, ld);
    COUNT_DIFFERENCES(l);

    for (int mode = 0; mode < 4; mode++) {
        const int stride_l = mode < 2 ? stride : 0;
        memcpy(a, sigma, bytes);
        memcpy(alone, sigma, bytes);
        CHECK((mode % 2 ? REV_BATCH : FWD_BATCH)(layout, uplo, n, l, ld, stride_l, a, ld, stride,
                                                 count, info) == (count > 1 && stride_l));
        EACH_MATRIX wrong += info[k] != (mode % 2 ? REV : FWD)(layout, uplo, n, l + k * stride_l, ld,
                                                               alone + k * stride, ld);
        COUNT_DIFFERENCES(a);
    }
    CHECK(wrong == 0);
    free(l), free(sigma), free(a), free(alone);
}

static void NAMED(refuses_, _bad_batches)(void) {
    SCALAR l[2] = {2, 4}, a[2] = {4, 8};
    int64_t info[2] = {9, 9};
    const int c = CHOLDIFF_COL_MAJOR;
    CHECK(FWD_BATCH(c, 'L', 1, NULL, 1, 1, a, 1, 1, 2, info) == -4);
    CHECK(FWD_BATCH(c, 'L', 1, l, 0, 1, a, 1, 1, 2, info) == -5);
    CHECK(FWD_BATCH(c, 'L', 1, l, 1, -1, a, 1, 1, 2, info) == -6);
    CHECK(FWD_BATCH(c, 'L', 1, l, 1, INT64_MAX, a, 1, 1, 2, info) == -6);
    CHECK(REV_BATCH(c, 'L', 1, l, 1, 1, l, 1, 1, 2, info) == -7);
    CHECK(REV_BATCH(c, 'L', 1, l, 1, 1, a, 0, 1, 2, info) == -8);
    CHECK(REV_BATCH(c, 'L', 1, l, 1, 1, a, 1, 0, 2, info) == -9);
    CHECK(REV_BATCH(c, 'L', 1, l, 1, 1, a, 1, 1, -1, info) == -10);
    CHECK(POTRF_BATCH(c, 'L', 2, a, 2, 3, 2, info) == -6); /* They would overlap. */
    CHECK(POTRF_BATCH(c, 'L', 1, a, 1, 1, -1, info) == -7);
    CHECK(POTRF_BATCH(c, 'L', 3, NULL, 3, 9, 0, info) == 0);
    CHECK(a[0] == 4 && a[1] == 8 && info[0] == 9 && info[1] == 9);
    CHECK(POTRF_BATCH(c, 'L', 0, NULL, 1, 0, 2, info) == 0 && info[0] == 0 && info[1] == 0);
    CHECK(REV_BATCH(c, 'L', 1, l, 1, 1, a, 1, 1, 2, NULL) == 0 && a[0] == 1 && a[1] == 1);
}

static void NAMED(all_, _cases)(int largest) {
    const int sizes[] = {1, 2, 7, 13, 40, largest};
    for (int layout = CHOLDIFF_ROW_MAJOR; layout <= CHOLDIFF_COL_MAJOR; layout++) {
        for (const char *uplo = "LU"; *uplo; uplo++) {
            for (size_t k = 0; k < sizeof sizes / sizeof *sizes; k++) {
                NAMED(solves_, _equations)(layout, *uplo, sizes[k]);
            }
            for (int count = 0; count < 32; count = 4 * count + 1) {
                NAMED(batch_, _agrees)(layout, *uplo, 5, count, 0);
                NAMED(batch_, _agrees)(layout, *uplo, 5, count, 1);
                NAMED(batch_, _agrees)(layout, *uplo, 34, count, 0);
            }
        }
    }
    NAMED(refuses_, _bad_input)();
    NAMED(refuses_, _bad_batches)();
}

#undef SCALAR
#undef REAL
#undef EPSILON
#undef NAMED
