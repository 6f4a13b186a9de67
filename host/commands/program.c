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

void program_use_builtin(Program *program, const Linked *builtin) {
    const Patches patches = {.palette = &program->palette, .view = &program->view};
    program->builtin = builtin;
    builtin_load(builtin, patches, &program->load);
    if (program->run == OPTION_NONE) {
        program->load.run = LOAD_NO_ADDRESS;
    }
}

bool program_try_next_link(Program *program) {
    if (program->builtin == NULL || program->run >= 0 ||
        builtin_next_link(program->builtin) == NULL) {
        return false;
    }
    program_use_builtin(program, builtin_next_link(program->builtin));
    return true;
}

/* --run picks the link that holds its address. */
static bool choose_builtin(Program *program, const Options *options, Problem *problem) {
    const Linked *first = builtin_find(options->rom != NULL ? options->rom : "demo");
    for (const Linked *link = first; link != NULL; link = builtin_next_link(link)) {
        program_use_builtin(program, link);
        if (options->run < 0 || options->run >= MAP_MONITOR_START ||
            program->load.present[options->run]) {
            return true;
        }
    }
    return problem_set(problem,
                       "--run %04X: %s is not loaded there; drop --run, or give --run none",
                       (uint16_t)options->run, first->image.name);
}

static void warn_of_idle_flags(const Program *program, const Options *options) {
    const bool has_title =
        program->builtin != NULL && linked_label(program->builtin, "polls") != LOAD_NO_ADDRESS;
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
    program->run = options->run;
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
        if (!choose_builtin(program, options, problem)) {
            return false;
        }
    }
    const bool can_reset = options->monitor != NULL || load->present[CPU_RESET_VECTOR];
    if (options->run != OPTION_UNSET) {
        load->run = options->run == OPTION_NONE ? LOAD_NO_ADDRESS : (int32_t)options->run;
    } else if (load->run == LOAD_NO_ADDRESS && !can_reset) {
        load->run = load->first;
    }
    if (options->run == OPTION_NONE && options->mode != MODE_UPLOAD && !can_reset) {
        return problem_set(problem, "--run none leaves nothing to run; add --upload or --monitor");
    }
    warn_of_idle_flags(program, options);
    return true;
}
