#include "base/events.h"
#include "commands/commands.h"
#include "serial/port.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EXIT_USAGE = 2 };

/* Else a port could open as descriptor 0 or 1 and be taken for stdin or stdout. */
static void fill_closed_descriptors(void) {
    int fd = 0;
    do {
        fd = open("/dev/null", O_RDWR);
    } while (fd >= 0 && fd <= STDERR_FILENO);
    if (fd >= 0) {
        close(fd);
    }
}

static bool finish_stdout(Problem *problem) {
    return fflush(stdout) == 0 || errno == EPIPE ||
           problem_set(problem, "cannot write the output: %s", strerror(errno));
}

static bool perform(const Options *options, Problem *problem) {
    switch (options->mode) {
    case MODE_HELP:
        fputs(OPTIONS_HELP, stdout);
        return finish_stdout(problem);
    case MODE_VERSION:
        puts("apple1term " APPLE1TERM_VERSION);
        return finish_stdout(problem);
    case MODE_LIST_PORTS:
        if (port_list(stdout) == 0) {
            fputs("apple1term: no serial ports found; plug one in\n", stderr);
        }
        return finish_stdout(problem);
    case MODE_ATTACH:
        return command_attach(options, problem);
    case MODE_PLOT:
        return command_plot(options, problem);
    case MODE_UPLOAD:
        return command_upload(options, problem);
    default:
        return command_run(options, problem);
    }
}

int main(int argc, char *argv[]) {
    Options options;
    Problem problem;
    fill_closed_descriptors();
    events_catch_signals();
    const bool understood = options_parse(argc, argv, &options, &problem);
    if (understood && perform(&options, &problem)) {
        return EXIT_SUCCESS;
    }
    fprintf(stderr, "apple1term: %s\n", problem.text);
    return understood ? EXIT_FAILURE : EXIT_USAGE;
}
