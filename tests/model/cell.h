/* One cell's distance from the set, restated (rom/voyager/cell.s, leaps.s and kernel.s). */
#ifndef MODEL_CELL_H
#define MODEL_CELL_H

#include "model/orbit.h"

enum { CELL_FARTHEST = 0, CELL_NEAREST = 47, CELL_INSIDE };

typedef struct {
    const Orbit *orbit;
    bool is_copy;    /* then the view is drawn in the copy's own plane */
    Log kernel_size; /* the smallest cell that the kernel is given */
    int32_t most_work;
} Scene;

typedef struct {
    int32_t closeness; /* in eighths of a halving of the distance, or CELL_INSIDE */
    int32_t work;      /* in steps of the kernel */
    bool gave_up;
} Cell;

/* From the centre, in the view's units of 2^-level. */
Float cell_offset(int32_t columns, int32_t rows);
Cell cell_follow(const Scene *scene, int32_t column, int32_t row);

#endif
