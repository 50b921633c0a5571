/* The banded and sparse cases for one type, against the dense functions, which c_cases.h has checked.
 * The includer defines SCALAR, EPSILON and NAMED. A dense matrix is n by n, column-major and lower. */
#define ON(name) NAMED(choldiff_, pattern_##name)
#define PB(name) NAMED(choldiff_, pb##name)
#define DENSE(name) NAMED(choldiff_, po##name)
#define OWN(name) NAMED(name##_, _structured)
#define EACH_IN_BAND for (int j = 0; j < n; j++) for (int i = j; i < n && i <= j + kd; i++)
#define NEAR(a, b) OWN(near)(n, a, b)

static int OWN(near)(int n, double _Complex a, double _Complex b) {
    return cabs(a - b) <= 30 * n * EPSILON * (1 + cabs(b));
}

/* A band of random numbers, whose diagonal is about `diagonal`. */
static SCALAR *OWN(dense)(int n, int kd, double diagonal) {
    SCALAR *a = calloc((size_t)n * n, sizeof *a);
    EACH_IN_BAND a[i + j * n] = (SCALAR)(i == j ? diagonal + uniform() : uniform() + uniform() * I);
    return a;
}

/* Where entry (i, j) of the lower triangle lies in a band. Upper storage holds its conjugate. */
#define PLACE(row, column) (layout == CHOLDIFF_COL_MAJOR ? (row) + (column)*ld : (row)*ld + (column))
#define IN_BAND (uplo == 'L' ? PLACE(i - j, j) : PLACE(kd + j - i, i))
#define ORIENTED(x) (uplo == 'L' ? (x) : (SCALAR)conj(x))

/* `count` copies of a dense matrix. All the rest is left uninitialised, for valgrind to watch. */
static SCALAR *OWN(bands)(int layout, char uplo, int n, int kd, int ld, int count, const SCALAR *a) {
    const int size = PLACE(kd, n - 1) + 1;
    SCALAR *ab = malloc((size_t)count * size * sizeof *ab);
    for (int k = 0; k < count; k++) EACH_IN_BAND ab[k * size + IN_BAND] = ORIENTED(a[i + j * n]);
    return ab;
}

static double OWN(inner)(int len, const SCALAR *a, const SCALAR *b) {
    double sum = 0;
    for (int k = 0; k < len; k++) sum += creal(conj(a[k]) * b[k]);
    return sum;
}

/* What must hold along Sigma itself, where Ldot is L / 2. `spare` are three triangles. */
static void OWN(rules_scale)(const choldiff_pattern *p, int n, const SCALAR *l, const SCALAR *dot,
                             SCALAR *spare[3]) {
    double logdet = NAN, tangent = NAN, other = NAN;
    CHECK(ON(logdet)(p, l, &logdet) == 0 && ON(logdet)(p, dot, &other) == 0);
    CHECK(NEAR(other + n * log(4), logdet));
    CHECK(ON(logdet_fwd)(p, l, dot, &tangent) == 0 && NEAR(tangent, n));

    /* The reverse rules are read through the tangent of log det, which sums 2 a_kk / L_kk. */
    SCALAR *z = spare[0], *z_dot = spare[1], *sum = spare[2];
    CHECK(ON(selinv)(p, l, z) == 0 && ON(selinv_fwd)(p, l, z, dot, z_dot) == 0);
    CHECK(ON(logdet_fwd)(p, l, z, &tangent) == 0 && ON(logdet_fwd)(p, l, z_dot, &other) == 0);
    CHECK(tangent > 0 && NEAR(-other / tangent, 1));
    CHECK(ON(selinv)(p, l, sum) == 0 && ON(selinv_rev)(p, l, z, z, sum) == 0);
    CHECK(ON(selinv_rev)(p, l, z, z_dot, sum) == 0);
    CHECK(ON(logdet_fwd)(p, l, sum, &other) == 0 && NEAR(other / tangent, 1));

    SCALAR *b = OWN(dense)(n, n, 0), *x = malloc(3 * n * sizeof *x), *x_dot = x + n, *b_bar = x + 2 * n;
    for (const char *job = "SLh"; *job; job++) {
        for (int k = 0; k < n; k++) x[k] = b_bar[k] = b[k], x_dot[k] = 0;
        CHECK(ON(solve)(p, l, *job, CHOLDIFF_COL_MAJOR, 1, x, n) == 0);
        CHECK(ON(solve_fwd)(p, l, *job, CHOLDIFF_ROW_MAJOR, 1, x, 1, x_dot, 1, dot) == 0);
        CHECK(NEAR(OWN(inner)(n, x, x_dot) / OWN(inner)(n, x, x), *job == 'S' ? -1 : -0.5));
        CHECK(ON(solve_rev)(p, l, *job, CHOLDIFF_COL_MAJOR, 1, x, n, b_bar, n, sum) == 0);
        CHECK(NEAR(OWN(inner)(n, b_bar, b) / OWN(inner)(n, b, x), 1));
    }
    free(b), free(x);
}

static void OWN(band_agrees)(int layout, char uplo, int n, int kd) {
    const int ld = (layout == CHOLDIFF_COL_MAJOR ? kd + 1 : n) + 2, size = PLACE(kd, n - 1) + 1;
    const int c = CHOLDIFF_COL_MAJOR;
    SCALAR *dense[4], *band[4];
    for (int k = 0; k < 4; k++) {
        srand(k == 0 ? 1 : 2);
        dense[k] = OWN(dense)(n, kd, k == 0 ? 3.0 * kd + 2 : 0);
        band[k] = OWN(bands)(layout, uplo, n, kd, ld, 3, dense[k]);
    }
    SCALAR *l = band[0], *dot = band[1], *t = band[2];
    SCALAR *half = OWN(bands)(layout, uplo, n, kd, ld, 1, dense[0]);
    CHECK(DENSE(trf)(c, 'L', n, dense[0], n) == 0);
    CHECK(DENSE(trf_fwd)(c, 'L', n, dense[0], n, dense[1], n) == 0);
    CHECK(DENSE(trf_rev)(c, 'L', n, dense[0], n, dense[2], n) == 0);
    CHECK(DENSE(trf_rev_fwd)(c, 'L', n, dense[0], n, dense[1], n, dense[2], n, dense[3], n) == 0);

    /* The first band of each goes alone, and the other two as a batch. */
    int64_t info[2] = {9, 9};
    CHECK(PB(trf)(layout, uplo, n, kd, l, ld) == 0);
    CHECK(PB(trf_fwd)(layout, uplo, n, kd, l, ld, dot, ld) == 0);
    CHECK(PB(trf_rev)(layout, uplo, n, kd, l, ld, t, ld) == 0);
    CHECK(PB(trf_batch)(layout, uplo, n, kd, l + size, ld, size, 2, info) == 0 && !info[0] && !info[1]);
    CHECK(PB(trf_fwd_batch)(layout, uplo, n, kd, l, ld, 0, dot + size, ld, size, 2, NULL) == 0);
    CHECK(PB(trf_rev_batch)(layout, uplo, n, kd, l, ld, size, t + size, ld, size, 2, info) == 0);
    choldiff_pattern *p = NULL;
    CHECK(choldiff_band_pattern(layout, uplo, n, kd, ld, &p) == 0 && choldiff_pattern_size(p) == size);
    for (int k = 0; k < 3; k++) CHECK(ON(rev_fwd)(p, l, dot, t, band[3] + k * size) == 0);
    int wrong = 0;
    for (int k = 0; k < 12; k++) {
        EACH_IN_BAND wrong += !NEAR(ORIENTED(band[k / 3][k % 3 * size + IN_BAND]), dense[k / 3][i + j * n]);
    }
    CHECK(wrong == 0);
    CHECK(ON(fwd)(p, l, half) == 0);
    OWN(rules_scale)(p, n, l, half, band + 1);
    choldiff_pattern_free(p);
    for (int k = 0; k < 4; k++) free(dense[k]), free(band[k]);
    free(half);
}

/* The matrix has the diagonals 0, 1 and kd, and so fills. */
static void OWN(sparse_agrees)(int n, int kd, int ordering) {
    const int c = CHOLDIFF_COL_MAJOR;
    int32_t *pointers = calloc(n + 1, sizeof *pointers), *rows = malloc(3 * n * sizeof *rows), count = 0;
    int64_t *order = malloc(n * sizeof *order), *l_pointers = malloc((n + 1) * sizeof *l_pointers);
    SCALAR *values = malloc(6 * n * sizeof *values), *found = values + 3 * n;
    SCALAR *full = OWN(dense)(n, kd, 8), *permuted = calloc((size_t)n * n, sizeof *permuted);
    EACH_IN_BAND {
        if (i - j > 1 && i - j < kd) full[i + j * n] = 0;
        else rows[count] = i, values[count] = full[i + j * n], pointers[j + 1] = ++count;
        full[j + i * n] = (SCALAR)conj(full[i + j * n]);
    }
    for (int k = 0; k < n; k++) order[k] = (k + n / 2) % n;
    choldiff_pattern *p = NULL, *given = NULL;
    CHECK(choldiff_sparse_pattern(c, n, 4, pointers, rows, ordering, order, 0, &p) == 0);
    const int64_t size = choldiff_pattern_size(p), entries = choldiff_pattern_factor(p, NULL, NULL, NULL);
    int64_t *l_rows = malloc(entries * sizeof *l_rows);
    CHECK(choldiff_pattern_factor(p, order, l_pointers, l_rows) == entries);
    SCALAR *m[5], *l_values = malloc(entries * sizeof *l_values);
    for (int k = 0; k < 5; k++) m[k] = malloc(size * sizeof *m[k]);
    SCALAR *l = m[0], *dot = m[1];
    CHECK(ON(scatter)(p, CHOLDIFF_TRIANGLE, values, l) == 0 && ON(trf)(p, l) == 0);
    CHECK(ON(scatter)(p, CHOLDIFF_TRIANGLE, values, dot) == 0 && ON(fwd)(p, l, dot) == 0);
    CHECK(ON(gather)(p, CHOLDIFF_FACTOR, l, l_values) == 0);

    for (int k = 0; k < n * n; k++) permuted[k] = full[order[k % n] + order[k / n] * n];
    CHECK(DENSE(trf)(c, 'L', n, permuted, n) == 0);
    int wrong = 0;
    for (int j = 0; j < n; j++) {
        for (int64_t k = l_pointers[j]; k < l_pointers[j + 1]; k++) wrong += !NEAR(l_values[k], permuted[l_rows[k] + j * n]);
    }
    CHECK(wrong == 0);

    /* The gradient of log det is the inverse, and its slope along Sigma is n. */
    memset(m[2], 0, size * sizeof *l);
    CHECK(ON(logdet_rev)(p, l, 1, m[2]) == 0 && ON(rev)(p, l, m[2]) == 0);
    CHECK(ON(gather)(p, CHOLDIFF_TRIANGLE, m[2], found) == 0 && NEAR(OWN(inner)(count, found, values), n));
    CHECK(ON(gather)(p, CHOLDIFF_SYMMETRIC, m[2], found) == 0);
    CHECK(ON(selinv)(p, l, m[2]) == 0 && ON(gather)(p, CHOLDIFF_MIRRORED, m[2], values) == 0);
    for (int k = 0; k < count; k++) wrong += !NEAR(found[k], values[k]);
    CHECK(wrong == 0);
    OWN(rules_scale)(p, n, l, dot, m + 2);

    double logdet = NAN, again = NAN;
    CHECK(choldiff_factor_pattern(c, n, 8, l_pointers, l_rows, order, &given) == 0);
    SCALAR *copy = malloc(choldiff_pattern_size(given) * sizeof *copy);
    CHECK(ON(scatter)(given, CHOLDIFF_FACTOR, l_values, copy) == 0);
    CHECK(ON(logdet)(p, l, &logdet) == 0 && ON(logdet)(given, copy, &again) == 0 && NEAR(again, logdet));
    choldiff_pattern_free(p), choldiff_pattern_free(given);
    for (int k = 0; k < 5; k++) free(m[k]);
    free(pointers), free(rows), free(order), free(l_pointers), free(l_rows);
    free(values), free(full), free(permuted), free(l_values), free(copy);
}

static void OWN(refuses_bad_input)(void) {
    const int c = CHOLDIFF_COL_MAJOR, r = CHOLDIFF_ROW_MAJOR;
    SCALAR l[6] = {2, 1, 1, 1, -1, 0}, a[6] = {1, 2, 3, 4, 5, 6};
    CHECK(PB(trf)(0, 'L', 3, 1, a, 2) == -1 && PB(trf)(c, '?', 3, 1, a, 2) == -2);
    CHECK(PB(trf)(c, 'L', -1, 1, a, 2) == -3 && PB(trf)(c, 'L', 3, -1, a, 2) == -4);
    CHECK(PB(trf)(c, 'L', 3, 1, NULL, 2) == -5 && PB(trf)(c, 'L', 3, 1, a, 1) == -6);
    CHECK(PB(trf)(r, 'L', 3, 1, a, 2) == -6 && PB(trf)(c, 'L', 3, 1, a, INT64_MAX) == -6);
    CHECK(PB(trf_rev)(c, 'L', 3, 1, l, 1, a, 2) == -6 && PB(trf_rev)(c, 'L', 3, 1, a, 2, a, 2) == -7);
    CHECK(PB(trf_fwd)(c, 'L', 3, 1, l, 2, a, 1) == -8 && PB(trf_fwd)(c, 'L', 3, 1, l, 2, a, 2) == 3);
    CHECK(PB(trf_batch)(c, 'L', 2, 1, a, 2, 2, 2, NULL) == -7 && PB(trf_batch)(c, 'L', 2, 1, a, 2, 4, -1, NULL) == -8);
    CHECK(PB(trf_rev_batch)(c, 'L', 3, 1, l, 2, 0, a, 2, 6, 1, NULL) == 1);
    CHECK(PB(trf)(c, 'U', 0, 5, NULL, 6) == 0 && PB(trf_rev)(r, 'U', 0, 5, NULL, 1, NULL, 1) == 0);

    choldiff_pattern *p = NULL;
    const int32_t pointers[] = {0, 3, 4, 5}, falling[] = {0, 3, 2, 5}, rows[] = {0, 1, 2, 1, 2};
    const int32_t outside[] = {0, 1, 3, 1, 2}, no_diagonal[] = {0, 1, 2, 2, 2};
    const int64_t repeated[] = {0, 1, 1}, reversed[] = {2, 1, 0};
#define ANALYSED(size, pointers, rows, ordering, order, limit)                                     \
    choldiff_sparse_pattern(c, 3, size, pointers, rows, ordering, order, limit, &p)
    CHECK(ANALYSED(2, pointers, rows, 0, NULL, 0) == -3 && ANALYSED(4, falling, rows, 0, NULL, 0) == -4);
    CHECK(ANALYSED(4, pointers, outside, 0, NULL, 0) == -5 && ANALYSED(4, pointers, no_diagonal, 0, NULL, 0) == -5);
    CHECK(ANALYSED(4, pointers, rows, 9, NULL, 0) == -6 && ANALYSED(4, pointers, rows, 0, NULL, -1) == -8);
    CHECK(ANALYSED(4, pointers, rows, CHOLDIFF_GIVEN, repeated, 0) == -7);
    CHECK(ANALYSED(4, pointers, rows, CHOLDIFF_GIVEN, NULL, 0) == -7);
    CHECK(ANALYSED(4, pointers, rows, 0, NULL, 4) == CHOLDIFF_LIMIT_ERROR);
    CHECK(choldiff_factor_pattern(c, 3, 4, pointers, rows, NULL, &p) == -5 && p == NULL);
    CHECK(ON(trf)(NULL, a) == -1 && choldiff_pattern_size(NULL) == -1);
    CHECK(ANALYSED(4, pointers, rows, CHOLDIFF_GIVEN, reversed, 0) == 0 && choldiff_pattern_size(p) <= 9);
    SCALAR values[5] = {9, 1, 1, 1, -1}, failed_factor[9], other[9];
    CHECK(ON(scatter)(p, 7, values, other) == -2 && ON(scatter)(p, 0, NULL, other) == -3);
    CHECK(ON(scatter)(p, 0, values, failed_factor) == 0 && ON(trf)(p, failed_factor) == 3);
    CHECK(ON(solve)(p, failed_factor, 'S', c, 1, a, 3) > 0);
    values[4] = 1;
    CHECK(ON(scatter)(p, 0, values, other) == 0 && ON(trf)(p, other) == 0 && ON(rev)(p, other, other) == -3);
    CHECK(ON(solve)(p, other, '?', c, 1, a, 3) == -3 && ON(solve)(p, other, 'S', c, 2, a, 2) == -7);
    for (int k = 0; k < 6; k++) CHECK(a[k] == k + 1);
    choldiff_pattern_free(p), choldiff_pattern_free(NULL);
}

static void OWN(all)(void) {
    const int shapes[][2] = {{1, 0}, {9, 0}, {12, 1}, {5, 7}, {40, 9}, {75, 66}};
    for (int k = 0; k < 24; k++) {
        OWN(band_agrees)(k % 2 ? CHOLDIFF_ROW_MAJOR : CHOLDIFF_COL_MAJOR, "LU"[k / 2 % 2], shapes[k / 4][0], shapes[k / 4][1]);
    }
    for (int ordering = CHOLDIFF_AMD; ordering <= CHOLDIFF_AUTO; ordering++) OWN(sparse_agrees)(60, 12, ordering);
    OWN(refuses_bad_input)();
}
