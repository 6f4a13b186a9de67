#include "sim/world.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

World *world_shared(void) {
    static World *world;
    if (world == NULL) {
        const char *path = getenv("APPLE1TERM_WORLD");
        const int fd = path != NULL ? open(path, O_RDWR) : -1;
        if (fd < 0 || ftruncate(fd, sizeof *world) != 0) {
            abort();
        }
        world = mmap(NULL, sizeof *world, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
        close(fd);
    }
    return world;
}
