/* A view as a bitmap of counts, drawn a little at a time so that it can be watched and stopped.
 * It is as wide as the view's 40 columns, with square pixels and the same centre.
 *
 *     render_start(&render, &view, (RenderStyle){.bits = FIXED_BITS}, 640, 480);
 *     while (render_advance(&render)) { ... render_count(&render, x, y) ... }
 *     render_release(&render);
 */
#ifndef FRACTAL_RENDER_H
#define FRACTAL_RENDER_H

#include "fractal/fixed.h"
#include "fractal/view.h"

#include <stdlib.h>

enum {
    RENDER_MOST_CAP = 50000,
    RENDER_LONGEST_SIDE = 16384,
    RENDER_MOST_PIXELS = 1 << 26,
    RENDER_UNKNOWN = UINT16_MAX,
};

typedef struct {
    int32_t bits;
    bool integers; /* of that many bits, in place of doubles */
    bool exact;    /* computes every pixel */
    bool dissolve; /* likewise, in LFSR order, with no preview */
} RenderStyle;

typedef struct {
    View view; /* with the cap that is in use */
    RenderStyle style;
    int32_t width, height;
    int32_t rows;       /* that are computed; the rest mirror them */
    lldiv_t half_pixel; /* its width, with a remainder in parts of `width` */
    uint16_t lowest;    /* count, by a few samples */
    uint16_t *counts;
    int64_t known, computed; /* pixels */
    bool previewing;
    int32_t box, x, y; /* the size and corner of the next box */
    uint32_t lfsr, lfsr_taps;
} Render;

/* Fails only for lack of memory. An unpinned cap grows with the level. */
bool render_start(Render *render, const View *view, RenderStyle style, int32_t width,
                  int32_t height);
void render_release(Render *render);
/* Does one box or one pixel. Returns false once the picture is whole. */
bool render_advance(Render *render);
double render_share_done(const Render *render);
/* The pixel's count, or a neighbour's while it is being refined, or RENDER_UNKNOWN. */
uint16_t render_count(const Render *render, int32_t x, int32_t y);

/* The taps of a maximal LFSR with at least that many states. */
uint32_t render_lfsr_taps(uint32_t states);

#endif
