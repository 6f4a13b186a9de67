#include "support/simulated.h"

#include <stdarg.h>
#include <string.h>
#include <unistd.h>

static char path[] = BUILD_DIR "/tests/world-XXXXXX";

static void remove_file(void) {
    unlink(path);
}

World *simulated_world(void) {
    static bool has_file;
    if (!has_file) {
        const int fd = mkstemp(path);
        REQUIRE(fd >= 0);
        close(fd);
        setenv("APPLE1TERM_WORLD", path, 1);
        atexit(remove_file);
        has_file = true;
    }
    World *world = world_shared();
    memset(world, 0, sizeof *world);
    world->now = WORLD_START;
    return world;
}

World *simulated_machine(BridgeKind bridge, RamLayout ram, uint32_t seed) {
    World *world = simulated_world();
    world_plug_in(world, bridge, ram, seed);
    return world;
}

int simulated_serial(Child *child, const char *format, ...) {
    char flags[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(flags, sizeof flags, format, arguments);
    va_end(arguments);
    simulated_start(child, "</dev/null --serial sim %s", flags);
    const int status = child_finish(child);
    world_run(world_shared(), SIMULATED_AFTERMATH); /* the last keys are still on their way */
    return status;
}
