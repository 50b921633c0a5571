/* One type's comparison with the serial routines. c_test.c defines T, EPSILON and NAMED. */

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

#undef T
#undef EPSILON
#undef NAMED
