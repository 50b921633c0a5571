/* The installed library as a guest: each case is a process of its own, which must end well. */
#define _GNU_SOURCE
#include <choldiff.h>
#include <dlfcn.h>
#include <errno.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHECK(condition)                                                                           \
    ((condition) ? (void)0 : (printf("line %d: %s\n", __LINE__, #condition), fflush(stdout), _exit(1)))

enum { N = 700, SMALL = 12, COUNT = 3000, C = CHOLDIFF_COL_MAJOR };
static double l[N * N], a[N * N];
static float single[N * N];
static int embedded, started, refusing;

/* Stands in front of the C library's, to count threads and to refuse them. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
    int (*create)(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    int error = refusing ? EAGAIN : create(thread, attributes, run, argument);
    started += error == 0;
    return error;
}

/* Inverts n I + 1 1^T, so many times over, as the gradient of its log-determinant. */
static void invert(int n, int count) {
    const int size = n * n;
    for (int k = 0; k < size * count; k++) l[k] = single[k] = k % size % (n + 1) ? 1 : n + 1;
    CHECK(choldiff_spotrf_batch(C, 'U', n, single, n, size, count, NULL) == 0);
    CHECK((count == 1 ? choldiff_dpotrf(C, 'L', n, l, n) : choldiff_dpotrf_batch(C, 'L', n, l, n, size, count, NULL)) == 0);
    for (int k = 0; k < size * count; k++) a[k] = k % size % (n + 1) ? 0 : 2 / l[k];
    CHECK((count == 1 ? choldiff_dpotrf_rev(C, 'L', n, l, n, a, n)
                      : choldiff_dpotrf_rev_batch(C, 'L', n, l, n, size, a, n, size, count, NULL)) == 0);
    for (int k = 0; k < size * count; k++) {
        const int i = k % n, j = k % size / n;
        CHECK(i < j || fabs(a[k] * n - (i == j ? 1 - 0.5 / n : -1.0 / n)) < 1e-12);
    }
}

static void work(void) {
    invert(N, 1);
    invert(SMALL, COUNT);
}

static int ends_well(void (*run)(void)) {
    int status;
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        alarm(120);
        run();
        exit(0);
    }
    return waitpid(child, &status, 0) == child && status == 0;
}

static void work_on_new_threads(void) {
    started = 0;
    work();
    CHECK(!embedded || started == choldiff_threads() - 1);
}

static void three_generations(void) {
    static int generation;
    work_on_new_threads();
    CHECK(++generation == 3 || ends_well(three_generations));
    work();
}

static void *keep_busy(void *unused) {
    static double x[400 * 400], y[400 * 400];
    for (int k = 0; k < 400; k++) x[k * 401] = 1;
    for (;;) CHECK(choldiff_dpotrf_rev(C, 'L', 400, x, 400, y, 400) == 0);
    return unused;
}

static void fork_amid_a_call(void) {
    pthread_t thread;
    CHECK(pthread_create(&thread, NULL, keep_busy, NULL) == 0);
    for (int k = 0; k < 10; k++) CHECK(ends_well(work_on_new_threads));
}

static void no_threads(void) {
    refusing = 1;
    work();
    refusing = 0;
    work_on_new_threads();
}

static void *work_there(void *unused) { return work(), unused; }

static void small_stack(void) {
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, (embedded ? 128 : 512) << 10);
    CHECK(pthread_create(&thread, &attributes, work_there, NULL) == 0 && pthread_join(thread, NULL) == 0);
}

static void traps(void) {
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    work();
    for (int n = 1; n < 140; n++) invert(n, n < 40 ? 21 : 1);
    /* Helpers that began with traps follow the caller out of them. */
    fedisableexcept(FE_ALL_EXCEPT);
    invert(N, 1);
    for (int k = 0; k < N * N; k++) a[k] = INFINITY;
    CHECK(choldiff_dpotrf_rev(C, 'L', N, l, N, a, N) == 0);
}

static void with_spare(long mebibytes) {
    long pages;
    FILE *file = fopen("/proc/self/statm", "r");
    CHECK(file && fscanf(file, "%ld", &pages) == 1);
    const rlim_t bytes = pages * sysconf(_SC_PAGESIZE) + (mebibytes << 20);
    CHECK(setrlimit(RLIMIT_AS, &(struct rlimit){bytes, bytes}) == 0);
    work();
}

static void little_memory(void) { with_spare(48); }

static void no_memory(void) { with_spare(0); }

static void first_call_at_exit(void) { atexit(work); }

static void last_call_at_exit(void) {
    atexit(work);
    work();
}

static void pinned(void) {
    cpu_set_t one;
    CPU_ZERO(&one);
    CPU_SET(sched_getcpu(), &one);
    CHECK(sched_setaffinity(0, sizeof one, &one) == 0);
    started = 0;
    work();
    CHECK(started == 0 || sysconf(_SC_NPROCESSORS_ONLN) == 1);
}

/* A helper that took the signal would end the process. */
static void waits_for_a_signal(void) {
    sigset_t set;
    int got;
    work();
    sigemptyset(&set);
    sigaddset(&set, SIGUSR1);
    CHECK(pthread_sigmask(SIG_BLOCK, &set, NULL) == 0 && kill(getpid(), SIGUSR1) == 0);
    usleep(20000);
    CHECK(sigwait(&set, &got) == 0);
}

static volatile sig_atomic_t terminations;
static int draws_until_signal = -1;

static void count_termination(int signal) { terminations += signal == SIGTERM; }

/* METIS draws from this, so a signal that is sent here arrives while METIS runs. */
int rand(void) {
    if (draws_until_signal >= 0 && draws_until_signal-- == 0) {
        kill(getpid(), SIGTERM);
        usleep(20000);
    }
    return (int)random();
}

static void *dissect_a_chain(void *info) {
    enum { ORDER = 2000 };
    static int64_t pointers[ORDER + 1], rows[2 * ORDER];
    choldiff_pattern *pattern;
    for (int j = 0; j < ORDER; j++) rows[2 * j] = j, rows[2 * j + 1] = j + 1, pointers[j + 1] = 2 * j + 2;
    pointers[ORDER]--;
    draws_until_signal = 100;
    *(int64_t *)info = choldiff_sparse_pattern(C, ORDER, sizeof *rows, pointers, rows, CHOLDIFF_METIS, NULL, 0, &pattern);
    return NULL;
}

/* SIGTERM runs the host's handler if it has one, and otherwise ends the process. */
static void terminated_in_metis(void) {
    for (int k = 0; k < 4; k++) {
        int has_handler = k % 2, on_another_thread = k / 2, status;
        pid_t child = fork();
        if (child == 0) {
            int64_t info = -1;
            pthread_t thread;
            signal(SIGTERM, has_handler ? count_termination : SIG_DFL);
            if (on_another_thread)
                CHECK(pthread_create(&thread, NULL, dissect_a_chain, &info) == 0 && pthread_join(thread, NULL) == 0);
            else dissect_a_chain(&info);
            _exit(info != 0 || terminations != 1);
        }
        CHECK(waitpid(child, &status, 0) == child);
        CHECK(has_handler ? status == 0 : WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
    }
}

int main(void) {
    /* A system BLAS has its own threads and memory, so some cases are for the embedded backend alone. */
    static const struct {
        const char *name;
        void (*run)(void);
        int on_any_backend;
    } cases[] = {
#define CASE(name, on_any_backend) {#name, name, on_any_backend}
        CASE(three_generations, 1), CASE(fork_amid_a_call, 0), CASE(no_threads, 0), CASE(small_stack, 1),
        CASE(traps, 1), CASE(little_memory, 0), CASE(no_memory, 0), CASE(first_call_at_exit, 1),
        CASE(last_call_at_exit, 1), CASE(pinned, 0), CASE(waits_for_a_signal, 0),
        CASE(terminated_in_metis, 1)};
    int passed = 0, failed = 0;
    setenv("RAYON_NUM_THREADS", "2", 1);
    embedded = strcmp(choldiff_backend(), "embedded") == 0;
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        if (!embedded && !cases[k].on_any_backend) continue;
        if (ends_well(cases[k].run)) passed++;
        else failed++, printf("%s failed\n", cases[k].name);
    }
    printf("%d passed, %d failed\n", passed, failed);
    return failed != 0;
}
