/* --upload: serial/upload.h on a real port and the real clock. */
#include "serial/upload.h"
#include "base/events.h"
#include "base/message.h"
#include "base/signals.h"
#include "commands/attach.h"
#include "commands/commands.h"
#include "commands/program.h"
#include "commands/remote.h"
#include "ui/progress.h"

#include <unistd.h>

#define LONGEST_STALL (5 * SECOND)

typedef struct {
    Remote remote;
    Problem *problem;
    Program program;
    Progress progress;
} Session;

static int64_t link_now(void *context) {
    (void)context;
    return events_now();
}

/* Returns false if the user quits first. */
static bool wait_for_port(Session *session, Watch *watch, int64_t deadline) {
    do {
        events_wait(watch, 1, deadline);
        if (signals_quit_requested()) {
            return problem_set(session->problem,
                               "interrupted, so the program is incomplete; upload it again");
        }
    } while (!watch->ready && events_now() < deadline);
    return true;
}

static bool link_send(void *context, uint8_t byte) {
    Session *session = context;
    Port *port = &session->remote.port;
    Watch watch = {.fd = port->fd, .for_writing = true};
    if (!wait_for_port(session, &watch, events_now() + LONGEST_STALL)) {
        return false;
    }
    const int32_t sent = port_write(port, &byte, 1, session->problem);
    return sent == 1 ||
           (sent == 0 && problem_set(session->problem,
                                     "%s: the port takes no more; check the cable", port->name));
}

static int32_t link_receive(void *context, int64_t deadline) {
    Session *session = context;
    Watch watch = {.fd = session->remote.port.fd};
    if (!wait_for_port(session, &watch, deadline)) {
        return LINK_BROKEN;
    }
    uint8_t byte = 0;
    const int32_t count =
        watch.ready ? port_read(&session->remote.port, &byte, 1, session->problem) : 0;
    if (count == 0) {
        return LINK_SILENT;
    }
    return count == 1 && remote_log(&session->remote, &byte, 1, session->problem) ? byte
                                                                                  : LINK_BROKEN;
}

static void show_progress(void *context, const char *phase, double share) {
    Session *session = context;
    progress_show(&session->progress, phase, share, (double)events_now() / SECOND);
}

/* Owners often do not know which 8K they have, so each link of a built-in program is tried. */
static bool find_room(Upload *upload, Program *program, bool may_move) {
    while (!upload_probe(upload)) {
        if (upload->wozmon->failed || !may_move || builtin_next_link(program->builtin) == NULL) {
            return false;
        }
        program_use_builtin(program, builtin_next_link(program->builtin));
    }
    return true;
}

static bool upload_checked(Upload *upload, Program *program, const Options *options) {
    const bool may_move = program->builtin != NULL && options->run == OPTION_UNSET;
    const Load *load = upload->load;
    if (!wozmon_find(upload->wozmon)) {
        return false;
    }
    if (!find_room(upload, program, may_move)) {
        return false;
    }
    if (!upload_type(upload)) {
        return false;
    }
    if (!upload_verify(upload)) {
        return false;
    }
    return load->run == LOAD_NO_ADDRESS ? true : wozmon_run(upload->wozmon, (uint16_t)load->run);
}

static bool transfer(Session *session, const Options *options) {
    const Load *load = &session->program.load;
    Wozmon wozmon = {.link = {options->serial, (uint32_t)options->baud, session, link_now,
                              link_send, link_receive},
                     .problem = session->problem};
    Upload upload = {.wozmon = &wozmon, .load = load, .report = show_progress, .context = session};
    if (isatty(STDERR_FILENO)) {
        message_say("uploading to %s; Ctrl-C stops", options->serial);
    }
    const bool ok = options->delays_given
                        ? upload_blind(&upload, options->char_delay, options->line_delay)
                        : upload_checked(&upload, &session->program, options);
    progress_erase(&session->progress);
    if (ok && options->delays_given) {
        fprintf(stderr, "apple1term: typed %u bytes by the clock; nothing was verified\n",
                load_size(load));
    } else if (ok) {
        fprintf(stderr,
                "apple1term: %u bytes from $%04X verified; %u lines retyped, %u rows repaired\n",
                load_size(load), (uint16_t)load->first, wozmon.retyped_lines, upload.repaired_rows);
    }
    return ok;
}

bool command_upload(const Options *options, Problem *problem) {
    static Session session;
    session.problem = problem;
    const bool stays = options->attach || isatty(STDOUT_FILENO);
    if (options->chars != OPTION_UNSET && !stays) {
        message_say("--chars has no effect, as the upload ends the run; add --attach");
    }
    if (!program_read(&session.program, options, problem)) {
        return false;
    }
    if (!upload_check(&session.program.load, problem)) {
        return false;
    }
    bool ok = remote_open(&session.remote, options, problem);
    if (ok) {
        ok = transfer(&session, options);
    }
    if (ok && stays) {
        ok = attach_serve(&session.remote, options, problem);
    }
    remote_close(&session.remote);
    return ok;
}
