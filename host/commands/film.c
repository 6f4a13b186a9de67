/* --output without --plot: a run as a GIF, or its last screen as a PNG. */
#include "base/events.h"
#include "base/file.h"
#include "base/path.h"
#include "base/signals.h"
#include "commands/commands.h"
#include "commands/take.h"
#include "formats/reel.h"
#include "formats/still.h"
#include "ui/progress.h"

#define SLIDE_TIME SECOND

enum { FRAMES_BETWEEN_LOOKS = 64 };

/* At a pace of 0 drawing takes no time, which leaves a slide of each picture. */
static int64_t time_on_film(const Take *take, bool ends_picture) {
    if (take->options->pace > 0) {
        return take->options->pace;
    }
    return ends_picture && take->state == EMULATOR_RUNNING ? SLIDE_TIME : 0;
}

/* `reel` is NULL when only the last screen is wanted. */
static void run_take(Take *take, Reel *reel, Problem *problem) {
    Progress progress = {0};
    for (uint64_t frame = 0; take->state == EMULATOR_RUNNING && !signals_quit_requested() &&
                             (reel == NULL || !reel_has_failed(reel));
         frame++) {
        const uint64_t pictures = take->emulator.pictures;
        const bool is_filmed = take_frame(take, problem);
        if (reel != NULL && is_filmed) {
            reel_show(reel, &take->screen, time_on_film(take, take->emulator.pictures > pictures));
        }
        if (frame % FRAMES_BETWEEN_LOOKS == 0) {
            progress_show(&progress, "filming", take_share_done(take),
                          (double)events_now() / SECOND);
        }
    }
    progress_erase(&progress);
}

static bool write_gif(Take *take, Look look, FILE *out, Problem *problem) {
    static Reel reel;
    reel_open(&reel, out, look);
    run_take(take, &reel, problem);
    return reel_close(&reel, &take->screen);
}

static bool write_png(Take *take, Look look, FILE *out, Problem *problem) {
    Shot shot;
    run_take(take, NULL, problem);
    if (take->state != EMULATOR_ENDED) {
        return false;
    }
    raster_shoot(&shot, &take->screen, look, true);
    return still_write(&shot, look.tint, out);
}

static bool record(Take *take, const NewFile *file, Problem *problem) {
    const Look look = {take->options->tint, program_ramp(&take->program)};
    const bool is_written = path_has_ending(file->path, ".gif")
                                ? write_gif(take, look, file->stream, problem)
                                : write_png(take, look, file->stream, problem);
    if (signals_quit_requested()) {
        return problem_set(problem, "interrupted; nothing was written");
    }
    if (take->state == EMULATOR_FAILED) {
        return false;
    }
    /* A failed write is for new_file_commit to explain. */
    return is_written || ferror(file->stream) ||
           problem_set(problem, "out of memory; close some other programs");
}

bool command_film(const Options *options, Problem *problem) {
    static Take take;
    NewFile file;
    if (!take_start(&take, options, problem)) {
        return false;
    }
    if (!new_file_open(&file, options->output, problem)) {
        return false;
    }
    if (!record(&take, &file, problem)) {
        new_file_abandon(&file);
        return false;
    }
    if (!new_file_commit(&file, problem)) {
        return false;
    }
    take_explain_end(&take);
    return true;
}
