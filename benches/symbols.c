/* The Fortran symbols, as a Fortran program calls them, against OpenBLAS's. It prints CSV, for one thread.
 *
 * A sweep's time is a multiple of DPOTRF's, and a rule's a multiple of the routine that it follows.
 */
#include <choldiff.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef void Level3(const char *, const char *, const char *, const char *, const int *, const int *, const double *,
    const double *, const int *, double *, const int *);
Level3 dtrsm_, dtrmm_;
void dpotrf_(const char *, const int *, double *, const int *, int *);
void dtrtri_(const char *, const char *, const int *, double *, const int *, int *);
void openblas_set_num_threads(int);
char *openblas_get_corename(void);

enum { POTRF, TRSM, TRMM, TRTRI };
enum { RIVAL, FORWARD, REVERSE };

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec + 1e-9 * t.tv_nsec;
}

/* `form` is SIDE, UPLO and TRANSA. L and X are read, and B and BAR are written. */
static inline void call(int routine, int who, const char *form, int n, double *l, double *x, double *b, double *bar) {
    const char *side = form, *uplo = form + 1, *trans = form + 2;
    const double one = 1;
    int info = 0;
    if (routine == POTRF) {
        if (who == RIVAL) dpotrf_(uplo, &n, b, &n, &info);
        else (who == FORWARD ? dpotrf_fwd_ : dpotrf_rev_)(uplo, &n, l, &n, b, &n, &info);
    } else if (routine == TRTRI) {
        if (who == RIVAL) dtrtri_(uplo, "N", &n, b, &n, &info);
        else if (who == FORWARD) dtrtri_fwd_(uplo, "N", &n, l, &n, b, &n, &info);
        else dtrtri_rev_(uplo, "N", &n, l, &n, b, &n, bar, &n, &info);
    } else if (who == RIVAL) {
        (routine == TRSM ? dtrsm_ : dtrmm_)(side, uplo, trans, "N", &n, &n, &one, l, &n, b, &n);
    } else if (who == FORWARD) {
        (routine == TRSM ? dtrsm_fwd_ : dtrmm_fwd_)(side, uplo, trans, "N", &n, &n, &one, l, &n, bar, &n, x, &n, b, &n, &info);
    } else {
        (routine == TRSM ? dtrsm_rev_ : dtrmm_rev_)(side, uplo, trans, "N", &n, &n, &one, l, &n, x, &n, b, &n, bar, &n, &info);
    }
    if (info != 0) abort();
}

static void race(int routine, const char *form, int n) {
    static const char *names[] = {"DPOTRF", "DTRSM", "DTRMM", "DTRTRI"};
    const size_t size = (size_t)n * n, copies = n < 32 ? 2048 / size : 1;
    double *l = malloc(sizeof *l * size * (3 + copies)), best[] = {1e9, 1e9, 1e9};
    double *x = l + size, *bar = x + size, *b = bar + size;
    for (size_t k = 0; k < size; k++) l[k] = x[k] = k % (n + 1) ? sin(k) / n : 2, bar[k] = cos(k);
    for (double start = now(); now() - start < (copies > 1 ? 0.2 : 1);)
        for (int who = RIVAL; who <= REVERSE; who++) {
            for (size_t k = 0; k < copies; k++) memcpy(b + k * size, x, sizeof *x * size);
            const double before = now();
            for (size_t k = 0; k < copies; k++) call(routine, who, form, n, l, x, b + k * size, bar);
            best[who] = fmin(best[who], (now() - before) / copies);
        }
    for (int who = FORWARD; who <= REVERSE; who++)
        printf("%s_%s,%d,%s,%.3g,%.2f\n", names[routine], who == FORWARD ? "FWD" : "REV", n, form, best[RIVAL],
            best[who] / best[RIVAL]);
    free(l);
}

int main(void) {
    static const char *forms[] = {"LLN", "LUN", "LLT", "LUT", "RLN", "RUN", "RLT", "RUT"};
    openblas_set_num_threads(1);
    choldiff_set_threads(1);
    printf("# %s, against OpenBLAS's %s kernel\n", choldiff_backend(), openblas_get_corename());
    puts("routine,n,form,rival_seconds,ratio");
    for (int k = 0; k < 8; k++) race(POTRF, forms[k % 2], (int[]){2, 3, 4, 8}[k / 2]);
    for (int routine = TRSM; routine <= TRTRI; routine++)
        for (int k = 0; k < (routine == TRTRI ? 2 : 8); k++) race(routine, forms[k], 1000);
    return 0;
}
