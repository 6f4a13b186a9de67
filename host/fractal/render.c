#include "fractal/render.h"

#include <string.h>

#define FROM_WIDE (FIXED_ONE / WIDE_ONE)

enum { PREVIEW_SPACING = 8, LARGEST_BOX = 64, SMALLEST_FILLED_BOX = 4, SAMPLES_EACH_WAY = 8 };
enum { HOME_CAP = 200, CAP_PER_LEVEL = 50 };

/* From the centre to the middle of a pixel. Far outside the set, it is clamped. */
static int64_t offset(const Render *render, int32_t pixel, int32_t pixels) {
    const lldiv_t half_pixel = render->half_pixel;
    const int64_t halves = 2 * pixel + 1 - pixels;
    if (llabs(halves) > 8 * FIXED_ONE / half_pixel.quot) {
        return halves < 0 ? -8 * FIXED_ONE : 8 * FIXED_ONE;
    }
    return halves * half_pixel.quot + halves * half_pixel.rem / render->width;
}

static FixedPoint point_at(const Render *render, int32_t x, int32_t y) {
    const WidePoint centre = render->view.place.centre;
    return (FixedPoint){centre.x * FROM_WIDE + offset(render, x, render->width),
                        centre.y * FROM_WIDE + offset(render, y, render->height)};
}

static uint16_t count_from(const Render *render, FixedPoint z) {
    const View *view = &render->view;
    const FixedPoint constant = {view->constant.x * FROM_WIDE, view->constant.y * FROM_WIDE};
    return fixed_count(z, view->is_julia ? constant : z, render->style.bits, (uint16_t)view->cap);
}

static uint16_t *pixel(const Render *render, int32_t x, int32_t y) {
    return &render->counts[(size_t)y * (size_t)render->width + (size_t)x];
}

static uint16_t resolve(Render *render, int32_t x, int32_t y) {
    uint16_t *count = pixel(render, x, y);
    if (*count == RENDER_UNKNOWN) {
        *count = count_from(render, point_at(render, x, y));
        render->known++;
        render->computed++;
    }
    return *count;
}

uint32_t render_lfsr_taps(uint32_t states) {
    static const uint32_t TAPS[] = {
        0x1,     0x3,     0x6,      0xC,      0x14,     0x30,     0x60,      0xB8,      0x110,
        0x240,   0x500,   0xE08,    0x1C80,   0x3802,   0x6000,   0xD008,    0x12000,   0x20400,
        0x72000, 0x90000, 0x140000, 0x300000, 0x420000, 0xE10000, 0x1200000, 0x2000023, 0x4000013};
    size_t bits = 1;
    while (states >> bits != 0) {
        bits++;
    }
    return TAPS[bits - 1];
}

static uint16_t sample_lowest(const Render *render) {
    uint16_t lowest = (uint16_t)render->view.cap;
    for (int32_t i = 0; i < SAMPLES_EACH_WAY * SAMPLES_EACH_WAY; i++) {
        const int32_t x = i % SAMPLES_EACH_WAY * (render->width - 1) / (SAMPLES_EACH_WAY - 1);
        const int32_t y = i / SAMPLES_EACH_WAY * (render->height - 1) / (SAMPLES_EACH_WAY - 1);
        const uint16_t count = count_from(render, point_at(render, x, y));
        lowest = count < lowest ? count : lowest;
    }
    return lowest;
}

bool render_start(Render *render, const View *view, RenderStyle style, int32_t width,
                  int32_t height) {
    style.exact = style.exact || style.dissolve;
    const bool is_mirrored =
        !style.exact && view->place.centre.y == 0 && (!view->is_julia || view->constant.y == 0);
    const int64_t half_view = view_scaled(view, VIEW_CELL_WIDTH * VIEW_COLUMNS / 2) * FROM_WIDE;
    *render = (Render){.view = *view,
                       .style = style,
                       .width = width,
                       .height = height,
                       .rows = is_mirrored ? (height + 1) / 2 : height,
                       .half_pixel = lldiv(half_view, width),
                       .previewing = true,
                       .box = PREVIEW_SPACING,
                       .lfsr = 1,
                       .lfsr_taps = render_lfsr_taps((uint32_t)(width * height))};
    if (!view->cap_is_pinned) {
        render->view.cap = HOME_CAP + CAP_PER_LEVEL * view->place.level;
    }
    render->lowest = sample_lowest(render);
    const size_t size = (size_t)width * (size_t)render->rows * sizeof *render->counts;
    render->counts = malloc(size);
    if (render->counts != NULL) {
        memset(render->counts, 0xFF, size);
    }
    return render->counts != NULL;
}

void render_release(Render *render) {
    free(render->counts);
    render->counts = NULL;
}

/* Boxes share their borders, and each size halves the last, so size 2 leaves one pixel. */
static void do_box(Render *render) {
    const int32_t left = render->x;
    const int32_t top = render->y;
    const int32_t right =
        left + render->box < render->width ? left + render->box : render->width - 1;
    const int32_t bottom = top + render->box < render->rows ? top + render->box : render->rows - 1;
    const uint16_t count = resolve(render, left, top);
    int32_t differences = 0;
    for (int32_t x = left; x <= right; x++) {
        differences += (resolve(render, x, top) != count) + (resolve(render, x, bottom) != count);
    }
    for (int32_t y = top; y <= bottom; y++) {
        differences += (resolve(render, left, y) != count) + (resolve(render, right, y) != count);
    }
    const bool is_last_size = render->box < SMALLEST_FILLED_BOX;
    if (!is_last_size && (differences > 0 || render->style.exact)) {
        return;
    }
    for (int32_t y = top + 1; y < bottom; y++) {
        for (int32_t x = left + 1; x < right; x++) {
            if (is_last_size) {
                resolve(render, x, y);
            } else if (*pixel(render, x, y) == RENDER_UNKNOWN) {
                *pixel(render, x, y) = count;
                render->known++;
            }
        }
    }
}

static void next_box(Render *render) {
    render->x += render->box;
    if (render->x >= render->width) {
        render->x = 0;
        render->y += render->box;
    }
    if (render->y >= render->rows) {
        render->y = 0;
        render->box = render->previewing ? LARGEST_BOX : render->box / 2;
        render->previewing = false;
    }
}

static void dissolve_one(Render *render) {
    uint32_t index = 0;
    do {
        index = render->lfsr - 1;
        render->lfsr = render->lfsr >> 1 ^ (render->lfsr & 1 ? render->lfsr_taps : 0);
    } while (index >= (uint32_t)(render->width * render->height));
    resolve(render, (int32_t)index % render->width, (int32_t)index / render->width);
}

static bool is_whole(const Render *render) {
    return render->known == (int64_t)render->width * render->rows;
}

bool render_advance(Render *render) {
    if (is_whole(render)) {
        return false;
    }
    if (render->style.dissolve) {
        dissolve_one(render);
    } else if (render->previewing) {
        resolve(render, render->x, render->y);
        next_box(render);
    } else {
        do_box(render);
        next_box(render);
    }
    return !is_whole(render);
}

double render_share_done(const Render *render) {
    return (double)render->known / render->width / render->rows;
}

uint16_t render_count(const Render *render, int32_t x, int32_t y) {
    y = y < render->rows ? y : render->height - 1 - y;
    uint16_t count = *pixel(render, x, y);
    for (int32_t grid = 2;
         count == RENDER_UNKNOWN && grid <= PREVIEW_SPACING && !render->style.dissolve; grid *= 2) {
        count = *pixel(render, x - x % grid, y - y % grid);
    }
    return count;
}
