/* Semidefinite matrices, updates and the rules, for one type. The includer defines SCALAR, REAL,
 * EPSILON and NAMED. Every array here is N x N, and a triangle is the lower one or its adjoint. */
#ifndef FAMILY_N
#define FAMILY_N 9
#define FAMILY_K 2
#define F_AT(i, j) (layout == CHOLDIFF_COL_MAJOR ? (i) + (j)*FAMILY_N : (j) + (i)*FAMILY_N)
#define F_GET(a, i, j) ((i) < (j) ? 0 : uplo == 'L' ? a[F_AT(i, j)] : conj(a[F_AT(j, i)]))
#define F_HERMITIAN(a, i, j) ((i) >= (j) ? F_GET(a, i, j) : conj(F_GET(a, j, i)))
#define F_LOWER for (int i = 0; i < FAMILY_N; i++) for (int j = 0; j <= i; j++)
#define F_COLUMNS for (int i = 0; i < FAMILY_N; i++) for (int j = 0; j < FAMILY_K; j++)
#define F_ARRAY(name) SCALAR name[FAMILY_N * FAMILY_N]
#define F_COPY(name, from) F_ARRAY(name); memcpy(name, from, sizeof name)
#define F_NEAR(x, y) (cabs((double _Complex)(x) - (y)) < 2000 * EPSILON)
#define F_FIRST layout, uplo, FAMILY_N
#endif

/* Random entries, with a real diagonal near `diagonal`. */
static void NAMED(fill_, _square)(SCALAR *a, double diagonal) {
    for (int k = 0; k < FAMILY_N * FAMILY_N; k++) {
        a[k] = (SCALAR)(k % (FAMILY_N + 1) ? uniform() + uniform() * I : diagonal + uniform());
    }
}

static void NAMED(pivots_, _and_jitters)(int layout, char uplo) {
    const int n = FAMILY_N;
    int64_t piv[FAMILY_N], rank = -1, info[2];
    F_ARRAY(v), sigma[FAMILY_N * FAMILY_N], input[FAMILY_N * FAMILY_N];
    NAMED(fill_, _square)(v, 3), NAMED(fill_, _square)(input, 0);
    for (int i = 0; i < n; i++) for (int j = 0; j < n; j++) {
        sigma[F_AT(i, j)] = (SCALAR)(v[i] * conj(v[j]) + v[n + i] * conj(v[n + j]));
    }
    F_COPY(l, sigma); F_COPY(dot, input); F_COPY(t, input);
    CHECK(NAMED(choldiff_, pstrf)(F_FIRST, l, n, piv, &rank, -1, n) == 0 && rank == 2);
    CHECK(NAMED(choldiff_, pstrf_fwd)(F_FIRST, l, n, piv, rank, dot, n) == 0);
    CHECK(NAMED(choldiff_, pstrf_rev)(F_FIRST, l, n, piv, rank, t, n) == 0);
    int wrong = 0;
    double gap = 0;
    F_LOWER {
        double _Complex product = 0, moved = 0;
        for (int k = 0; k < n; k++) {
            product += F_GET(l, i, k) * conj(F_GET(l, j, k));
            moved += F_GET(dot, i, k) * conj(F_GET(l, j, k)) + F_GET(l, i, k) * conj(F_GET(dot, j, k));
        }
        wrong += !F_NEAR(product, sigma[F_AT(piv[i] - 1, piv[j] - 1)]);
        wrong += j < rank && !F_NEAR(moved, F_HERMITIAN(input, piv[i] - 1, piv[j] - 1));
        gap += creal(conj(F_GET(input, i, j)) * (F_GET(dot, i, j) - F_GET(t, i, j)));
    }
    CHECK(wrong == 0 && F_NEAR(gap, 0));
    memcpy(l, sigma, sizeof l);
    CHECK(NAMED(choldiff_, pstrf)(F_FIRST, l, n, piv, &rank, 0, 1) == 0 && rank == 1);

    /* One eigenvalue is below -1/1000 of the mean, and none below -1/10. */
    const double multiples[] = {1e-3, 0.1, 10};
    double mean = 0;
    for (int i = 0; i < n; i++) mean += creal(sigma[F_AT(i, i)]) / n;
    for (int i = 0; i < n; i++) sigma[F_AT(i, i)] -= (REAL)(mean / 100);
    SCALAR two[2 * FAMILY_N * FAMILY_N];
    REAL added[2] = {9, 9}, rcond[2] = {9, 9};
    CHECK(NAMED(choldiff_, potrf_jitter)(F_FIRST, sigma, n, l, n, added, multiples, 1) > 0);
    CHECK(added[0] == 9 && NAMED(choldiff_, potrf_rev)(F_FIRST, l, n, t, n) > 0);
    CHECK(NAMED(choldiff_, potrf_jitter)(F_FIRST, sigma, n, l, n, added, multiples, 3) == 0);
    CHECK(F_NEAR(added[0], 0.099 * mean) && F_NEAR(l[0] * l[0], sigma[0] + added[0]));
    CHECK(NAMED(choldiff_, potrf_jitter_batch)(F_FIRST, sigma, n, 0, two, n, n * n, added, multiples, 3,
                                               2, info) == 0);
    CHECK(F_NEAR(added[1], 0.099 * mean) && F_NEAR(two[2 * n * n - 1], l[n * n - 1]) && info[1] == 0);
    CHECK(NAMED(choldiff_, potrf_jitter_batch)(F_FIRST, sigma, n, 0, two, n, n * n, added, multiples, 1,
                                               2, info) == 2 && isnan(added[1]) && info[0] > 0);

    memset(l, 0, sizeof l);
    for (int i = 0; i < n; i++) l[F_AT(i, i)] = (REAL)(i == 4 ? 0.5 : 2);
    CHECK(NAMED(choldiff_, pocon)(F_FIRST, l, n, -1, rcond) == 0 && F_NEAR(rcond[0], 1.0 / 16));
    CHECK(NAMED(choldiff_, pocon)(F_FIRST, l, n, 8, rcond + 1) == 0 && F_NEAR(rcond[1], 1.0 / 32));
}

static void NAMED(updates_, _and_solves)(int layout, char uplo, int sign) {
    const int n = FAMILY_N, k = FAMILY_K;
    F_ARRAY(l), v[FAMILY_N * FAMILY_N], input[FAMILY_N * FAMILY_N], v_bar[FAMILY_N * FAMILY_N];
    NAMED(fill_, _square)(l, 9), NAMED(fill_, _square)(v, 0), NAMED(fill_, _square)(input, 0);
    F_COPY(lnew, l); F_COPY(dot, input); F_COPY(bar, input);
    CHECK(NAMED(choldiff_, potrf_update)(F_FIRST, k, sign, lnew, n, v, n) == 0);
    CHECK(NAMED(choldiff_, potrf_update_fwd)(F_FIRST, k, sign, l, n, v, n, lnew, n, dot, n, input, n) == 0);
    CHECK(NAMED(choldiff_, potrf_update_rev)(F_FIRST, k, sign, l, n, v, n, lnew, n, bar, n, v_bar, n) == 0);
    int wrong = 0;
    double gap = 0;
    F_LOWER {
        double _Complex product = 0, moved = 0;
        for (int p = 0; p < n; p++) {
            product += F_GET(lnew, i, p) * conj(F_GET(lnew, j, p)) - F_GET(l, i, p) * conj(F_GET(l, j, p));
            moved += F_GET(dot, i, p) * conj(F_GET(lnew, j, p)) + F_GET(lnew, i, p) * conj(F_GET(dot, j, p));
            moved -= F_GET(input, i, p) * conj(F_GET(l, j, p)) + F_GET(l, i, p) * conj(F_GET(input, j, p));
        }
        for (int p = 0; p < k; p++) {
            product -= sign * v[F_AT(i, p)] * conj(v[F_AT(j, p)]);
            moved -= sign * (input[F_AT(i, p)] * conj(v[F_AT(j, p)]) + v[F_AT(i, p)] * conj(input[F_AT(j, p)]));
        }
        wrong += !F_NEAR(product, 0) + !F_NEAR(moved, 0);
        gap += creal(conj(F_GET(input, i, j)) * (F_GET(dot, i, j) - F_GET(bar, i, j)));
    }
    F_COLUMNS gap -= creal(conj(input[F_AT(i, j)]) * v_bar[F_AT(i, j)]);
    CHECK(wrong == 0 && F_NEAR(gap, 0));

    /* Along Ldot = L, with B fixed, a solution falls as 1/L, or as its square. */
    for (int power = 1; power <= 2; power++) {
        const char trans = sign > 0 ? 'N' : 'C';
        SCALAR x_dot[FAMILY_N * FAMILY_N] = {0}, l_bar[FAMILY_N * FAMILY_N] = {0};
        F_COPY(x_bar, input);
        CHECK((power == 1 ? NAMED(choldiff_, trtrs_fwd)(layout, uplo, trans, 'N', n, k, l, n, l, n, v, n, x_dot, n)
                          : NAMED(choldiff_, potrs_fwd)(F_FIRST, k, l, n, l, n, v, n, x_dot, n)) == 0);
        CHECK((power == 1 ? NAMED(choldiff_, trtrs_rev)(layout, uplo, trans, 'N', n, k, l, n, v, n, x_bar, n, l_bar, n)
                          : NAMED(choldiff_, potrs_rev)(F_FIRST, k, l, n, v, n, x_bar, n, l_bar, n)) == 0);
        F_COLUMNS wrong += !F_NEAR(x_dot[F_AT(i, j)], -power * v[F_AT(i, j)]);
        F_COLUMNS gap += creal(conj(input[F_AT(i, j)]) * x_dot[F_AT(i, j)]);
        F_LOWER gap -= creal(conj(F_GET(l_bar, i, j)) * F_GET(l, i, j));
        CHECK(wrong == 0 && F_NEAR(gap, 0));
    }
    /* So does the inverse, which is the reverse sweep of diag(1/L_ii) with its diagonal doubled. */
    SCALAR x[FAMILY_N * FAMILY_N] = {0}, l_bar[FAMILY_N * FAMILY_N] = {0};
    for (int i = 0; i < n; i++) x[F_AT(i, i)] = 1 / l[F_AT(i, i)];
    CHECK(NAMED(choldiff_, potrf_rev)(F_FIRST, l, n, x, n) == 0);
    for (int i = 0; i < n; i++) x[F_AT(i, i)] *= 2;
    memcpy(bar, input, sizeof bar);
    CHECK(NAMED(choldiff_, potri_fwd)(F_FIRST, l, n, l, n, x, n, dot, n) == 0);
    CHECK(NAMED(choldiff_, potri_rev)(F_FIRST, l, n, x, n, bar, n, l_bar, n) == 0);
    F_LOWER wrong += !F_NEAR(100 * F_GET(dot, i, j), -200 * F_GET(x, i, j));
    F_LOWER gap += creal(conj(F_GET(input, i, j)) * F_GET(dot, i, j) - conj(F_GET(l_bar, i, j)) * F_GET(l, i, j));
    CHECK(wrong == 0 && F_NEAR(gap, 0));
}

static void NAMED(refuses_, _in_the_variants)(void) {
    const int c = CHOLDIFF_COL_MAJOR;
    const double falling[] = {2, 1};
    SCALAR l[4] = {2, 1, 7, 1}, a[4] = {1, NAN, 3, 4}, v[2] = {1, 2}, zero[4] = {0};
    int64_t piv[2] = {1, 1}, rank = 9;
    REAL x = 9;
    CHECK(NAMED(choldiff_, pstrf)(c, 'L', 2, a, 2, piv, &rank, -1, 2) == 2);
    CHECK(NAMED(choldiff_, pstrf)(c, 'L', 2, l, 2, NULL, &rank, -1, 2) == -6);
    CHECK(NAMED(choldiff_, pstrf)(c, 'L', 2, l, 2, piv, &rank, NAN, 2) == -8);
    CHECK(NAMED(choldiff_, pstrf)(c, 'L', 2, l, 2, piv, &rank, -1, 3) == -9);
    CHECK(NAMED(choldiff_, pstrf_rev)(c, 'L', 2, l, 2, piv, 1, a, 2) == -6 && rank == 9);
    CHECK(NAMED(choldiff_, pstrf)(c, 'L', 2, zero, 2, piv, &rank, -1, 2) == 0 && rank == 0 && piv[1] == 2);
    CHECK(NAMED(choldiff_, pstrf_rev)(c, 'L', 2, l, 2, piv, -1, a, 2) == -7);
    CHECK(NAMED(choldiff_, pstrf_fwd)(c, 'L', 2, l, 2, piv, 1, l, 2) == -8);
    CHECK(NAMED(choldiff_, pstrf)(c, 'U', 0, NULL, 1, NULL, &rank, -1, 0) == 0);
    CHECK(NAMED(choldiff_, potrf_jitter)(c, 'L', 2, l, 2, l, 2, &x, NULL, 0) == -6);
    CHECK(NAMED(choldiff_, potrf_jitter)(c, 'L', 2, l, 2, a, 2, &x, falling, 2) == -9);
    CHECK(NAMED(choldiff_, potrf_jitter)(c, 'L', 2, l, 2, a, 2, &x, falling, 0) == -10);
    CHECK(NAMED(choldiff_, pocon)(c, 'L', 2, l, 2, NAN, &x) == -6);
    CHECK(NAMED(choldiff_, pocon)(c, 'L', 2, a, 2, 1, &x) == 2 && x == 9);
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 1, 0, l, 2, v, 2) == -5);
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 1, 1, l, 2, l, 2) == -8);
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 1, 1, l, 2, v, 1) == -9);
    /* These fail at the second column, when the first would have been written. */
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 1, -1, l, 2, v, 2) == 2);
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 1, 1, l, 2, a, 2) == 2);
    CHECK(NAMED(choldiff_, potrf_update)(c, 'L', 2, 0, 1, l, 2, NULL, 2) == 0);
    CHECK(l[0] == 2 && l[1] == 1 && l[2] == 7 && l[3] == 1 && a[0] == 1 && a[3] == 4);
    CHECK(NAMED(choldiff_, potrs_rev)(c, 'L', 0, 3, NULL, 1, NULL, 1, NULL, 1, NULL, 1) == 0);
    CHECK(NAMED(choldiff_, potri_rev)(c, 'L', 2, l, 2, l, 2, a, 2, a, 2) == -10);
}

static void NAMED(all_, _variants)(void) {
    for (int layout = CHOLDIFF_ROW_MAJOR; layout <= CHOLDIFF_COL_MAJOR; layout++) {
        for (const char *uplo = "LU"; *uplo; uplo++) {
            NAMED(pivots_, _and_jitters)(layout, *uplo);
            NAMED(updates_, _and_solves)(layout, *uplo, 1);
            NAMED(updates_, _and_solves)(layout, *uplo, -1);
        }
    }
    NAMED(refuses_, _in_the_variants)();
}
