/* Under OMP_PROC_BIND, a call has the cores of the process, but keeps to its own in a parallel region. */

#define _GNU_SOURCE
#include <choldiff.h>
#include <dirent.h>
#include <omp.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 900 };

static void factor(void) {
  double *a = calloc(N * N, sizeof *a);
  for (int k = 0; k < N; k++) a[k * N + k] = 4;
  if (choldiff_dpotrf(CHOLDIFF_COL_MAJOR, 'L', N, a, N) != 0 || a[0] != 2) exit(1);
  free(a);
}

/* The number of cores that any thread of this process may run on. */
static int cores_in_use(void) {
  cpu_set_t all, own;
  CPU_ZERO(&all);
  DIR *tasks = opendir("/proc/self/task");
  for (struct dirent *task; (task = readdir(tasks));)
    if (atoi(task->d_name) > 0 && sched_getaffinity(atoi(task->d_name), sizeof own, &own) == 0)
      CPU_OR(&all, &all, &own);
  closedir(tasks);
  return CPU_COUNT(&all);
}

int main(void) {
  /* A worker moves when it first gets a turn, which may take a few calls. */
  for (int k = 0; k < 200 && cores_in_use() == 1; k++) factor();
  int outside = (int)choldiff_threads(), has_spread = cores_in_use() > 1, inside = 0;
#pragma omp parallel reduction(max : inside)
  inside = (int)choldiff_threads();
  printf("%d %d %d\n", outside == omp_get_num_places(), has_spread, inside);
  return 0;
}
