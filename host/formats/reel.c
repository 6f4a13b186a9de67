#include "formats/reel.h"

#include "base/units.h"

#define HUNDREDTH (10 * MILLISECOND)
#define LOOK_PERIOD (5 * HUNDREDTH)
/* A scroll repaints the whole screen, so scrolls make up nearly all of a file's size. */
#define SCROLL_PERIOD (20 * HUNDREDTH)
#define BLINK_PERIOD (500 * MILLISECOND)
#define LAST_HOLD (5 * SECOND)

enum { SCROLL_ROWS = TELETYPE_ROWS / 2 };

void reel_open(Reel *reel, FILE *out, Look look) {
    *reel = (Reel){.look = look};
    Rgb colours[INKS];
    const int32_t colour_count = raster_colours(look.tint, colours);
    gif_open(&reel->gif, out, RASTER_WIDTH, RASTER_HEIGHT, colours, colour_count);
}

static bool cells_match(ShotCell cell, ShotCell other) {
    return cell.glyph == other.glyph && cell.ink == other.ink;
}

/* In cells. Its height is 0 if the shots are the same. */
static GifArea changed_cells(const Shot *before, const Shot *after) {
    int32_t left = TELETYPE_COLUMNS;
    int32_t right = 0;
    int32_t top = TELETYPE_ROWS;
    int32_t bottom = 0;
    for (int32_t row = 0; row < TELETYPE_ROWS; row++) {
        for (int32_t column = 0; column < TELETYPE_COLUMNS; column++) {
            if (!cells_match(before->cells[row][column], after->cells[row][column])) {
                left = column < left ? column : left;
                right = column >= right ? column + 1 : right;
                top = row < top ? row : top;
                bottom = row + 1;
            }
        }
    }
    return bottom == 0 ? (GifArea){0} : (GifArea){left, top, right - left, bottom - top};
}

static GifArea pixels_of(GifArea cells) {
    return (GifArea){RASTER_BORDER + cells.left * RASTER_CELL_WIDTH,
                     RASTER_BORDER + cells.top * RASTER_CELL_HEIGHT,
                     cells.width * RASTER_CELL_WIDTH, cells.height * RASTER_CELL_HEIGHT};
}

/* Unchanged cells within the area are painted again: LZW packs them better than transparent ones.
 */
static void write_held(Reel *reel, int64_t until) {
    const bool is_first = reel->held_since == 0;
    const GifArea area = is_first ? (GifArea){0, 0, RASTER_WIDTH, RASTER_HEIGHT}
                                  : pixels_of(changed_cells(&reel->written, &reel->held));
    gif_start_frame(&reel->gif, area, (int32_t)((until - reel->held_since) / HUNDREDTH));
    for (int32_t y = area.top; y < area.top + area.height; y++) {
        uint8_t inks[RASTER_WIDTH];
        raster_line(&reel->held, y, inks);
        gif_put_row(&reel->gif, &inks[area.left]);
    }
    reel->written = reel->held;
}

static void look_at(Reel *reel, const Teletype *screen, int64_t time) {
    Shot shot;
    raster_shoot(&shot, screen, reel->look, time % BLINK_PERIOD < BLINK_PERIOD / 2);
    if (time > 0) {
        const int32_t rows = changed_cells(&reel->held, &shot).height;
        if (rows == 0 || (rows >= SCROLL_ROWS && time < reel->next_scroll)) {
            return;
        }
        if (rows >= SCROLL_ROWS) {
            reel->next_scroll = time + SCROLL_PERIOD;
        }
        write_held(reel, time);
    }
    reel->held = shot;
    reel->held_since = time;
}

void reel_show(Reel *reel, const Teletype *screen, int64_t duration) {
    reel->now += duration;
    for (; reel->next_look < reel->now; reel->next_look += LOOK_PERIOD) {
        look_at(reel, screen, reel->next_look);
    }
}

bool reel_has_failed(const Reel *reel) {
    return reel->gif.has_failed;
}

bool reel_close(Reel *reel, const Teletype *screen) {
    /* No frame may start so late that its delay would be too short. */
    reel_show(reel, screen, LAST_HOLD - LOOK_PERIOD);
    write_held(reel, reel->now + LOOK_PERIOD + HUNDREDTH / 2);
    return gif_close(&reel->gif);
}
