/* Small things that tests and the benchmark share. */
#ifndef SUPPORT_BASICS_H
#define SUPPORT_BASICS_H

#include "base/file.h"

#include <stdlib.h>

/* Stops the run when the test's own set-up fails. */
#define REQUIRE(condition) ((condition) ? (void)0 : give_up(__FILE__, __LINE__, #condition))
_Noreturn void give_up(const char *file, int line, const char *condition);

/* A seeded random number below `limit`. */
uint32_t random_below(uint64_t *seed, uint32_t limit);

/* A file under the build folder. Release it with file_release. */
Contents built_file(const char *name);
void write_file(const char *path, const char *contents);

#endif
