/* One type's comparison with the serial routines. c_test.c defines T, REAL, EPSILON and NAMED. */

/* This rank's part of `whole`, with NaN outside the triangle, or null if it has no part. */
static T *NAMED(spread_, _)(const T *whole, char uplo, int n, const struct place *p) {
    T *part = local_size(p) ? malloc(sizeof(T) * local_size(p)) : NULL;
    for (int k = 0; k < local_size(p); k++) {
        int index = whole_index(p, uplo, n, k);
        part[k] = index < 0 ? (T)NAN : whole[index];
    }
    return part;
}

static void NAMED(compare_, _)(char uplo, int n, struct place l, struct place b) {
    T *factor = malloc(sizeof(T) * (n * n + 1)), *whole = malloc(sizeof(T) * (n * n + 1));
    char lower_case = (char)(uplo + 'a' - 'A');
    for (int mode = 0; mode < 2; mode++) {
        /* The diagonals have imaginary parts, which must be ignored. */
        for (int k = 0; k < n * n; k++) {
            factor[k] = (T)(k % (n + 1) ? cexp(I * k * k) / sqrt(n) : 3 + cexp(I * k));
            whole[k] = (T)cexp(0.7 * I * k * k + I);
        }
        T *a = NAMED(spread_, _)(factor, uplo, n, &l), *x = NAMED(spread_, _)(whole, uplo, n, &b);
        T *a_before = NAMED(spread_, _)(factor, uplo, n, &l);
        /* A number, unlike NaN, shows when something is added to it. */
        for (int k = 0; k < local_size(&b); k += 2)
            if (whole_index(&b, uplo, n, k) < 0) x[k] = 7;

        int info = -1, ld = n ? n : 1;
        (mode ? NAMED(p, potrf_rev_) : NAMED(p, potrf_fwd_))(mode ? &uplo : &lower_case, &n, a,
            &l.first[0], &l.first[1], l.descriptor, x, &b.first[0], &b.first[1], b.descriptor, &info);
        CHECK(info == 0);
        CHECK((mode ? NAMED(choldiff_, potrf_rev) : NAMED(choldiff_, potrf_fwd))(
                  CHOLDIFF_COL_MAJOR, uplo, n, factor, ld, whole, ld) == 0);

        for (int k = 0; k < local_size(&b); k++) {
            int index = whole_index(&b, uplo, n, k);
            if (index < 0) CHECK(k % 2 ? isnan(creal(x[k])) : x[k] == 7);
            else CHECK(cabs((double _Complex)x[k] - whole[index]) < 30 * EPSILON);
            if (index >= 0 && index % (n + 1) == 0) CHECK(cimag(x[k]) == 0);
        }
        CHECK(!a || memcmp(a, a_before, sizeof(T) * local_size(&l)) == 0);
        free(a), free(x), free(a_before);
        passed++;
    }
    free(factor), free(whole);
}

/* The four arguments of sub-matrix k, and the two of the whole matrix. */
#define PART(k) part[k], &at[k].first[0], &at[k].first[1], at[k].descriptor
#define WHOLE(k) whole[k], ld

/* Each rule in turn, on the factor, another triangle and two sets of vectors, which lie `at` those places. */
static void NAMED(rules_, _)(char uplo, const struct place at[4]) {
    const int c = CHOLDIFF_COL_MAJOR, n = at[0].size[0], nrhs = at[2].size[1], ld = n ? n : 1;
    const char kinds[] = {uplo, uplo, 'A', 'A'};
    const REAL weight = -0.75;
    for (int rule = 0; rule < 9; rule++) {
        T *whole[4], *part[4];
        for (int a = 0; a < 4; a++) {
            whole[a] = malloc(sizeof(T) * (n * at[a].size[1] + 1));
            for (int k = 0; k < n * at[a].size[1]; k++)
                whole[a][k] = (T)(a ? cexp(0.7 * I * k * k + I * a) : k % (n + 1) ? cexp(I * k * k) / sqrt(n) : 3 + cexp(I * k));
            part[a] = NAMED(spread_, _)(whole[a], kinds[a], n, &at[a]);
        }
        int info = -1;
        int64_t serial;
        REAL found = 0, expected = 0;
        const char trans = "NC"[rule % 2];
        if (rule == 0) {
            NAMED(p, potrs_fwd_)(&uplo, &n, &nrhs, PART(0), PART(1), PART(2), PART(3), &info);
            serial = NAMED(choldiff_, potrs_fwd)(c, uplo, n, nrhs, WHOLE(0), WHOLE(1), WHOLE(2), WHOLE(3));
        } else if (rule == 1) {
            NAMED(p, potrs_rev_)(&uplo, &n, &nrhs, PART(0), PART(2), PART(3), PART(1), &info);
            serial = NAMED(choldiff_, potrs_rev)(c, uplo, n, nrhs, WHOLE(0), WHOLE(2), WHOLE(3), WHOLE(1));
        } else if (rule < 4) {
            NAMED(p, trtrs_fwd_)(&uplo, &trans, "N", &n, &nrhs, PART(0), PART(1), PART(2), PART(3), &info);
            serial = NAMED(choldiff_, trtrs_fwd)(c, uplo, trans, 'N', n, nrhs, WHOLE(0), WHOLE(1), WHOLE(2), WHOLE(3));
        } else if (rule < 6) {
            NAMED(p, trtrs_rev_)(&uplo, &trans, "N", &n, &nrhs, PART(0), PART(2), PART(3), PART(1), &info);
            serial = NAMED(choldiff_, trtrs_rev)(c, uplo, trans, 'N', n, nrhs, WHOLE(0), WHOLE(2), WHOLE(3), WHOLE(1));
        } else if (rule == 6) {
            NAMED(p, pologdet_)(&n, PART(0), &found, &info);
            serial = NAMED(choldiff_, pologdet)(c, n, WHOLE(0), &expected);
        } else if (rule == 7) {
            NAMED(p, pologdet_fwd_)(&n, PART(0), PART(1), &found, &info);
            serial = NAMED(choldiff_, pologdet_fwd)(c, n, WHOLE(0), WHOLE(1), &expected);
        } else {
            NAMED(p, pologdet_rev_)(&n, &weight, PART(0), PART(1), &info);
            serial = NAMED(choldiff_, pologdet_rev)(c, n, weight, WHOLE(0), WHOLE(1));
        }
        CHECK(info == 0 && serial == 0 && found == expected);
        for (int a = 0; a < 4; a++) {
            for (int k = 0; k < local_size(&at[a]); k++) {
                int index = whole_index(&at[a], kinds[a], n, k);
                if (index < 0) CHECK(isnan(creal(part[a][k])));
                else CHECK(cabs((double _Complex)part[a][k] - whole[a][index]) < 30 * (n + nrhs) * EPSILON);
            }
            free(whole[a]), free(part[a]);
        }
        passed++;
    }
}

#undef T
#undef REAL
#undef EPSILON
#undef NAMED
