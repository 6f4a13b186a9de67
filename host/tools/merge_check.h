/* Judges a merge by booting the dump before and after it. */
#ifndef TOOLS_MERGE_CHECK_H
#define TOOLS_MERGE_CHECK_H

#include "tools/placement.h"

typedef struct {
    const Contents *dump;
    const Contents *image;
    int32_t bank;
    Block place;
    size_t offset; /* of `place` in the dump */
} Merge;

/* A refusal names a place that passes. A pass sets `finding` to what could be tried. */
bool merge_check(const Merge *merge, const char **finding, Problem *problem);

#endif
