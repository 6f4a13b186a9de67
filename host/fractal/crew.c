#include "fractal/crew.h"

#include "base/events.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum { MOST_THREADS = 64 };

typedef struct {
    Jobs jobs;
    atomic_int next;
    atomic_bool is_over;
} Shift;

int32_t crew_cores(void) {
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    return cores < 1 ? 1 : (int32_t)cores;
}

static bool do_next_job(Shift *shift) {
    const int32_t job = atomic_fetch_add(&shift->next, 1);
    if (job < shift->jobs.end) {
        shift->jobs.run(shift->jobs.context, job);
    }
    return job < shift->jobs.end;
}

static void *help(void *context) {
    Shift *shift = context;
    for (bool more = true; more && !atomic_load(&shift->is_over);) {
        more = do_next_job(shift);
    }
    return NULL;
}

/* Signals stay with the caller's thread. If a thread is refused, the rest do its share. */
static int32_t hire(pthread_t *helpers, int32_t wanted, Shift *shift) {
    sigset_t every;
    sigset_t before;
    sigfillset(&every);
    pthread_sigmask(SIG_SETMASK, &every, &before);
    int32_t hired = 0;
    for (; hired < wanted && hired < MOST_THREADS; hired++) {
        if (pthread_create(&helpers[hired], NULL, help, shift) != 0) {
            break;
        }
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return hired;
}

int32_t crew_work(Jobs jobs, int32_t threads, int64_t duration) {
    Shift shift = {.jobs = jobs, .next = jobs.first};
    pthread_t helpers[MOST_THREADS];
    const int64_t end = events_now() + duration;
    const int32_t left = jobs.end - jobs.first;
    const int32_t hired = hire(helpers, (threads < left ? threads : left) - 1, &shift);
    bool more = false;
    do {
        more = do_next_job(&shift);
    } while (more && events_now() < end);
    atomic_store(&shift.is_over, true);
    for (int32_t i = 0; i < hired; i++) {
        pthread_join(helpers[i], NULL);
    }
    const int32_t next = atomic_load(&shift.next);
    return next < jobs.end ? next : jobs.end;
}
