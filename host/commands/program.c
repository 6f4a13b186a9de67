#include "commands/program.h"

#include "formats/program_file.h"

#include <string.h>

static bool read_monitor(const char *path, uint8_t monitor[MONITOR_SIZE], Problem *problem) {
    Contents contents;
    if (!file_read(path, &contents, problem)) {
        return false;
    }
    const bool fits = contents.size == MONITOR_SIZE;
    if (fits) {
        memcpy(monitor, contents.bytes, MONITOR_SIZE);
    }
    file_release(&contents);
    return fits || problem_set(problem, "%s: has %zu bytes; a monitor is a binary of exactly %d",
                               path, contents.size, MONITOR_SIZE);
}

void program_use_builtin(Program *program, const Builtin *builtin) {
    const Patches patches = {.palette = &program->palette, .view = &program->view};
    program->builtin = builtin;
    builtin_load(builtin, patches, &program->load);
}

bool program_read(Program *program, const Options *options, Problem *problem) {
    Load *load = &program->load;
    load_clear(load);
    program->view = options->view;
    if ((options->monitor != NULL && !read_monitor(options->monitor, program->monitor, problem)) ||
        !builtin_palette(options->palette, &program->palette, problem) ||
        (options->load != NULL && !load_read(options->load, load, problem))) {
        return false;
    }
    if (options->rom != NULL || (options->load == NULL && options->monitor == NULL)) {
        program_use_builtin(program, builtin_find(options->rom != NULL ? options->rom : "demo"));
    }
    const bool can_reset = options->monitor != NULL || load->present[CPU_RESET_VECTOR];
    if (options->run != OPTION_UNSET) {
        load->run = (int32_t)options->run;
    } else if (load->run == LOAD_NO_ADDRESS && !can_reset) {
        load->run = load->first;
    }
    return true;
}
