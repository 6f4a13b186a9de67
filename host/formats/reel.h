/* The screen over time, as a GIF. It keeps two shots, however long the film.
 *
 *     reel_open(&reel, out, look);
 *     while (...) { teletype_put(&screen, code); reel_show(&reel, &screen, 16 * MILLISECOND); }
 *     const bool is_whole = reel_close(&reel, &screen);
 */
#ifndef FORMATS_REEL_H
#define FORMATS_REEL_H

#include "formats/gif.h"
#include "teletype/raster.h"

/* Times count from the film's start, in nanoseconds. */
typedef struct {
    Gif gif;
    Look look;
    Shot written; /* what the frames so far leave on show */
    Shot held;    /* the next frame, whose delay is known once there is another */
    int64_t now, held_since, next_look, next_scroll;
} Reel;

void reel_open(Reel *reel, FILE *out, Look look);
/* The screen stays like this for so long. */
void reel_show(Reel *reel, const Teletype *screen, int64_t duration);
bool reel_has_failed(const Reel *reel);
/* Holds the last screen for a while. False if memory ran out or a write failed. */
bool reel_close(Reel *reel, const Teletype *screen);

#endif
