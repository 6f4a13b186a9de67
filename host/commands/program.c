#include "commands/program.h"

#include "base/message.h"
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

static void warn_of_idle_flags(const Program *program, const Options *options) {
    const bool has_title =
        program->builtin != NULL && builtin_label(program->builtin, "polls") != LOAD_NO_ADDRESS;
    if (options->seed != OPTION_UNSET && !has_title) {
        message_say("--seed has no effect on this program; it is for the built-in tours");
    }
    if (options->palette != NULL && program->builtin == NULL) {
        message_say("--palette has no effect on a monitor; add --rom");
    }
    if (options->monitor != NULL && program->load.present[CPU_RESET_VECTOR]) {
        message_say("--monitor has no effect, as the program covers it; drop it");
    }
}

bool program_read(Program *program, const Options *options, Problem *problem) {
    Load *load = &program->load;
    load_clear(load);
    program->view = options->view;
    if (options->monitor != NULL && !read_monitor(options->monitor, program->monitor, problem)) {
        return false;
    }
    if (!builtin_palette(options->palette, &program->palette, problem)) {
        return false;
    }
    if (options->load != NULL && !load_read(options->load, load, problem)) {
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
    warn_of_idle_flags(program, options);
    return true;
}
