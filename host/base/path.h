/* What a file's name says of it. */
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include <stdbool.h>

/* In any case. `ending` starts with its dot. */
bool path_has_ending(const char *path, const char *ending);

#endif
