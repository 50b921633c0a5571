/* The cases for one type. The includer defines SCALAR, EPSILON and NAMED. */
#define POTRF NAMED(choldiff_, potrf)
#define FWD NAMED(choldiff_, potrf_fwd)
#define REV NAMED(choldiff_, potrf_rev)

/* Where entry (i, j) of the lower problem lies. Upper storage holds its transpose. */
#define AT(i, j) ((layout == CHOLDIFF_COL_MAJOR) == (uplo == 'L') ? (i) + (j)*ld : (j) + (i)*ld)
#define EACH_ENTRY for (int i = 0; i < n; i++) for (int j = 0; j <= i; j++)

/* The rest of the array is left uninitialised and ends at the last entry, for valgrind to watch. */
static SCALAR *NAMED(random_, _triangle)(int layout, char uplo, int n, int ld, double diagonal) {
    SCALAR *a = malloc(((size_t)ld * (n - 1) + n) * sizeof *a);
    EACH_ENTRY a[AT(i, j)] = (SCALAR)(i == j ? diagonal + uniform() : uniform() + uniform() * I);
    return a;
}

/* Checks the three defining equations, entry by entry. */
static void NAMED(solves_, _equations)(int layout, char uplo, int n) {
    const int ld = n + 3;
    SCALAR *m[5];
    for (int k = 0; k < 5; k++) {
        srand(k < 2 ? 1 : 2);
        m[k] = NAMED(random_, _triangle)(layout, uplo, n, ld, k < 2 ? 2.0 * n : 0.0);
    }
    SCALAR *sigma = m[0], *l = m[1], *input = m[2], *dot = m[3], *t = m[4];
    CHECK(POTRF(layout, uplo, n, l, ld) == 0);
    CHECK(FWD(layout, uplo, n, l, ld, dot, ld) == 0);
    CHECK(REV(layout, uplo, n, l, ld, t, ld) == 0);

    int wrong = 0;
    EACH_ENTRY {
        /* Beyond the small sizes, a sample keeps the test quick. */
        if (n > 100 && (i * 7 + j) % 97 != 0) continue;
        double _Complex product = 0, forward = 0, reverse = 0;
        for (int k = 0; k <= j; k++) {
            product += l[AT(i, k)] * conj(l[AT(j, k)]);
            forward += dot[AT(i, k)] * conj(l[AT(j, k)]) + l[AT(i, k)] * conj(dot[AT(j, k)]);
        }
        for (int k = j; k < n; k++) {
            reverse += ((k <= i ? t[AT(i, k)] : 0) + (k >= i ? conj(t[AT(k, i)]) : 0)) * l[AT(k, j)];
        }
        const double bound = 8.0 * n * EPSILON;
        wrong += !(cabs(product - sigma[AT(i, j)]) < bound * n);
        wrong += !(cabs(forward - input[AT(i, j)]) < bound);
        wrong += !(cabs((i == j ? creal(reverse) : reverse) - input[AT(i, j)]) < bound);
    }
    CHECK(wrong == 0);
    for (int k = 0; k < 5; k++) free(m[k]);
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
    CHECK(POTRF(c, 'L', 2, NULL, 2) == -4 && POTRF(c, 'L', 2, a, 1) == -5);
    CHECK(a[0] == 1 && a[1] == 2 && a[2] == 3 && a[3] == 4);
    CHECK(POTRF(c, 'U', 2, a, 2) == 2 && POTRF(c, 'L', 2, l, 2) == 2);
}

static void NAMED(all_, _cases)(int largest) {
    const int sizes[] = {1, 2, 7, 13, 40, largest};
    for (int layout = CHOLDIFF_ROW_MAJOR; layout <= CHOLDIFF_COL_MAJOR; layout++) {
        for (const char *uplo = "LU"; *uplo; uplo++) {
            for (size_t k = 0; k < sizeof sizes / sizeof *sizes; k++) {
                NAMED(solves_, _equations)(layout, *uplo, sizes[k]);
            }
        }
    }
    NAMED(refuses_, _bad_input)();
}

#undef SCALAR
#undef EPSILON
#undef NAMED
