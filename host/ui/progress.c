#include "ui/progress.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#define REDRAW_SECONDS 0.25

enum { BAR_WIDTH = 24, LINE_WIDTH = 60 };

void progress_show(Progress *progress, const char *label, double share, double now) {
    /* Each phase of a job may count from 0 again. */
    if (!progress->started || share < progress->share) {
        *progress = (Progress){.started = true,
                               .has_terminal = isatty(STDERR_FILENO),
                               .started_at = now,
                               .shown = progress->shown,
                               .shown_at = now};
    }
    progress->share = share;
    if (share <= 0 || now - progress->shown_at < REDRAW_SECONDS || !progress->has_terminal) {
        return;
    }
    char bar[BAR_WIDTH + 1] = "";
    for (int i = 0; i < BAR_WIDTH; i++) {
        bar[i] = i < share * BAR_WIDTH ? '#' : '-';
    }
    const long left = lround(ceil((now - progress->started_at) * (1 - share) / share));
    fprintf(stderr, "\r%-9s [%s] %3d%% %3ld:%02ld left", label, bar, (int)(100 * share), left / 60,
            left % 60);
    progress->shown = true;
    progress->shown_at = now;
}

void progress_erase(Progress *progress) {
    if (progress->shown) {
        fprintf(stderr, "\r%*s\r", LINE_WIDTH, "");
    }
    progress->shown = false;
}
