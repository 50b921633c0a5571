/* Every C function of the installed library, for each type, layout and triangle. */
#include <choldiff.h>
#include <complex.h>
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int passed, failed;

#define CHECK(condition)                                                                           \
    ((condition) ? (void)passed++                                                                  \
                 : (void)(failed++, printf("%s, line %d: %s\n", __func__, __LINE__, #condition)))

static double uniform(void) { return 2.0 * rand() / RAND_MAX - 1.0; }

#define SCALAR float
#define REAL float
#define EPSILON FLT_EPSILON
#define NAMED(before, after) before##s##after
#include "c_structured.h"
#include "c_variants.h"
#include "c_cases.h"

#define SCALAR double
#define REAL double
#define EPSILON DBL_EPSILON
#define NAMED(before, after) before##d##after
#include "c_structured.h"
#include "c_variants.h"
#include "c_cases.h"

#define SCALAR float _Complex
#define REAL float
#define EPSILON FLT_EPSILON
#define NAMED(before, after) before##c##after
#include "c_structured.h"
#include "c_variants.h"
#include "c_cases.h"

#define SCALAR double _Complex
#define REAL double
#define EPSILON DBL_EPSILON
#define NAMED(before, after) before##z##after
#include "c_structured.h"
#include "c_variants.h"
#include "c_cases.h"

static int reported;

/* Stands in for the BLAS's. The embedded backend does not call it. */
void xerbla_(const char *name, const int32_t *position, size_t length) {
    CHECK(length == 10 && memcmp(name, "DPOTRF_REV", length) == 0);
    reported = *position;
}

static void fortran_symbols(int embedded) {
    double l[4] = {2, 1, 0, 1}, a[4] = {0, 0, 9, 1};
    int32_t n = 2, info = 9;
    int64_t n64 = 2, huge = INT64_MAX, info64 = 9;
    dpotrf_rev_("l", &n, l, &n, a, &n, &info);
    CHECK(info == 0 && a[0] == 0.125 && a[1] == -0.5 && a[2] == 9 && a[3] == 0.5);
    CHECK(reported == 0); /* The C functions' errors have not gone through XERBLA. */

#define REFUSED(position, info, call)                                                              \
    (call, CHECK(info == -position && reported == (embedded ? 0 : position)))
    REFUSED(1, info, dpotrf_rev_(NULL, &n, l, &n, a, &n, &info));
    REFUSED(2, info, dpotrf_rev_("L", NULL, l, &n, a, &n, &info));
    REFUSED(3, info, dpotrf_rev_("L", &n, NULL, &n, a, &n, &info));
    REFUSED(4, info, dpotrf_rev_("L", &n, l, NULL, a, &n, &info));
    REFUSED(5, info, dpotrf_rev_("L", &n, l, &n, NULL, &n, &info));
    REFUSED(6, info, dpotrf_rev_("L", &n, l, &n, a, NULL, &info));
    REFUSED(2, info64, dpotrf_rev_64_("L", &huge, l, &huge, a, &huge, &info64));
    REFUSED(6, info64, dpotrf_rev_64_("L", &n64, l, &n64, a, &huge, &info64));
    dpotrf_rev_("L", &n, l, &n, a, &n, NULL);
    CHECK(reported == (embedded ? 0 : 7) && a[0] == 0.125);
}

/* The arguments are the backend and version to expect, and the largest order to try. */
int main(int argc, char **argv) {
    if (argc != 4) return 2;
    CHECK(strcmp(choldiff_backend(), argv[1]) == 0);
    CHECK(strcmp(choldiff_version(), argv[2]) == 0);
    const int64_t threads = choldiff_threads();
    CHECK(choldiff_set_threads(1) == 0 && choldiff_threads() == 1);
    CHECK(choldiff_set_threads(0) == 0 && choldiff_threads() == threads);
    CHECK(choldiff_set_threads(-1) == -1);
    CHECK(choldiff_block_size("dpotrf_rev", 4000) > 1);
    CHECK(choldiff_block_size("CPOTRF_FWD", 0) > 1);
    CHECK(choldiff_block_size("dgemm", 9) == -1 && choldiff_block_size(NULL, 9) == -1);
    CHECK(choldiff_block_size("", 9) == -1 && choldiff_block_size("spotrf_fwd", -1) == -2);

    all_s_cases(atoi(argv[3]));
    all_d_cases(atoi(argv[3]));
    all_c_cases(atoi(argv[3]));
    all_z_cases(atoi(argv[3]));
    all_s_structured();
    all_d_structured();
    all_c_structured();
    all_z_structured();
    all_s_variants();
    all_d_variants();
    all_c_variants();
    all_z_variants();
    fortran_symbols(strcmp(argv[1], "embedded") == 0);
    printf("%d passed, %d failed\n", passed, failed);
    return failed != 0;
}
