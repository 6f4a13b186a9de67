#include "support/simulated.h"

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
