#include "model/cell.h"

#include "model/kernel16.h"

enum {
    EDGE_SIZE = LOG_ONE + 5 * LOG_BIT,
    RESOLVED = 10 * LOG_BIT,
    INSIDE_SHRINK = 5 * LOG_BIT,
    SKIP_WORK = 9,
    FLOAT_WORK = 7,
    ESCAPE_WORK = 4,
    MOST_ESCAPE_STEPS = 8,
    COARSEST = 4,
    FIXED_TWO = 2 << KERNEL16_FRACTION_BITS,
};

typedef enum { GOES_ON, ESCAPED, ON_EDGE, IS_INSIDE, GAVE_UP } Fate;

typedef struct {
    const Scene *scene;
    Cell cell;
    Float offset, dc, c, z, delta;
    Log size, least_size, shrink;
    int32_t row, shrank_at;
} Walk;

Float cell_offset(int32_t columns, int32_t rows) {
    return float_of(19 * columns, 24 * rows, 8);
}

/* A cell never gets smaller than c's own spread makes it. What it would have lost shows a pull
 * towards a cycle. */
static Fate resize(Walk *walk, Log size, Log least) {
    if (size < least) {
        walk->shrink += least - size;
        size = least;
        walk->shrank_at = walk->cell.work;
    }
    walk->size = size;
    return walk->shrink >= INSIDE_SHRINK ? IS_INSIDE : size >= EDGE_SIZE ? ON_EDGE : GOES_ON;
}

static int32_t fixed(int16_t mantissa, int32_t exponent) {
    const int32_t shift = FLOAT_BIAS + 1 - exponent;
    return mantissa >> (shift < 15 ? shift : 15);
}

static bool in_range(int32_t value) {
    return value >= -FIXED_TWO && value < FIXED_TWO;
}

static Log doubling_log(int32_t s) {
    return s >= 2048 ? log_table((uint8_t)(s >> 8)) - 384
                     : log_table((uint8_t)(s < 0 ? 0 : s >> 3)) - 1024;
}

static Fate run_kernel(Walk *walk) {
    const int32_t cx = fixed(walk->c.x, walk->c.exponent);
    const int32_t cy = fixed(walk->c.y, walk->c.exponent);
    int32_t x = fixed(walk->z.x, walk->z.exponent);
    int32_t y = fixed(walk->z.y, walk->z.exponent);
    for (;;) {
        const int32_t x2 = kernel16_square(x);
        const int32_t y2 = kernel16_square(y);
        const Log grown = walk->size + (x2 + y2 < 2 * FIXED_TWO ? doubling_log(x2 + y2) : 0);
        if (x2 + y2 >= 2 * FIXED_TWO ||
            (grown < walk->scene->kernel_size && walk->least_size < walk->scene->kernel_size)) {
            walk->z = float_of(x, y, KERNEL16_FRACTION_BITS);
            return x2 + y2 >= 2 * FIXED_TWO ? ESCAPED : GOES_ON;
        }
        const Fate fate = resize(walk, grown, walk->least_size);
        if (fate != GOES_ON) {
            return fate;
        }
        if (++walk->cell.work % 16 == 0 && walk->cell.work >= walk->scene->most_work) {
            return GAVE_UP;
        }
        const int16_t real = (int16_t)(x2 - y2);
        const int16_t imaginary = (int16_t)(kernel16_square((int16_t)(x + y)) - x2 - y2);
        x = (int16_t)(real + cx);
        y = (int16_t)(imaginary + cy);
        if (!in_range(x) || !in_range(y)) {
            walk->z = float_add(float_of(real, imaginary, KERNEL16_FRACTION_BITS), walk->c);
            return ESCAPED;
        }
    }
}

static void land_on_row(Walk *walk) {
    walk->z = float_add(walk->delta, walk->scene->orbit->rows[walk->row].z);
}

/* Starts again from the orbit's beginning, and leaps as far as the leap is linear. */
static Fate skip(Walk *walk, Log z_log, Log grown) {
    const Orbit *orbit = walk->scene->orbit;
    const int32_t z_bits = z_log / LOG_BIT;
    const int32_t fine = walk->size / LOG_BIT - z_bits;
    const int32_t limit =
        (fine < -COARSEST ? fine : -COARSEST) - 1 + 3 * FLOAT_BIAS - 2 * z_bits - orbit->level - 1;
    for (walk->row = orbit->last_row; walk->row > 0 && orbit->rows[walk->row].worst > limit;) {
        walk->row--;
    }
    const Row *row = &orbit->rows[walk->row];
    const Float leap = float_multiply(float_multiply(walk->z, walk->z, 0), row->gain, orbit->level);
    walk->delta = float_add(float_multiply(walk->offset, row->slope, 0), leap);
    land_on_row(walk);
    walk->cell.work += SKIP_WORK;
    return resize(walk, grown + float_log(row->gain) + orbit->level * LOG_BIT - LOG_ONE,
                  float_log(row->slope) + CELL_LOG);
}

static Fate float_step(Walk *walk, Log grown) {
    const Orbit *orbit = walk->scene->orbit;
    const Float twice = float_add(walk->z, orbit->rows[walk->row++].z);
    walk->delta = float_add(float_multiply(twice, walk->delta, 0), walk->dc);
    land_on_row(walk);
    walk->cell.work += FLOAT_WORK;
    return resize(walk, grown, walk->least_size);
}

static Fate advance(Walk *walk) {
    if (walk->z.exponent > FLOAT_BIAS) {
        return ESCAPED;
    }
    if (walk->cell.work >= walk->scene->most_work) {
        return GAVE_UP;
    }
    Log z_log = float_log(walk->z);
    if (walk->size + z_log + LOG_BIT - LOG_ONE >= walk->scene->kernel_size ||
        walk->least_size >= walk->scene->kernel_size) {
        const Fate fate = walk->c.exponent > FLOAT_BIAS ? ESCAPED : run_kernel(walk);
        if (fate != GOES_ON) {
            return fate;
        }
        z_log = float_log(walk->z);
    } else if (walk->size + RESOLVED < z_log && walk->row < walk->scene->orbit->last_row) {
        return float_step(walk, walk->size + z_log + LOG_BIT - LOG_ONE);
    }
    return skip(walk, z_log, walk->size + z_log + LOG_BIT - LOG_ONE);
}

/* The distance is |z| ln|z| over the size, once z is well clear of the set. */
static int32_t closeness_at_escape(Walk *walk) {
    Log z_log = float_log(walk->z) - LOG_ONE;
    for (int i = 0; i < MOST_ESCAPE_STEPS && z_log < 3 * LOG_BIT / 2; i++) {
        walk->size += z_log + LOG_BIT;
        walk->z = float_add(float_multiply(walk->z, walk->z, 0), walk->c);
        z_log = float_log(walk->z) - LOG_ONE;
        walk->cell.work += ESCAPE_WORK;
    }
    const int32_t sixteenths = z_log < LOG_BIT ? 16 : z_log / 16;
    const Log of_ln = 2 * log_table((uint8_t)sixteenths) - 1024 - 135;
    const int32_t closeness = (walk->size - LOG_ONE - z_log - of_ln + 3 * LOG_BIT) >> 5;
    return closeness < CELL_FARTHEST  ? CELL_FARTHEST
           : closeness > CELL_NEAREST ? CELL_NEAREST
                                      : closeness;
}

Cell cell_follow(const Scene *scene, int32_t column, int32_t row) {
    const Orbit *orbit = scene->orbit;
    const Row *last = scene->is_copy ? &orbit->now : &orbit->rows[orbit->last_row];
    Walk walk = {
        .scene = scene, .offset = cell_offset(column - 20, row - 12), .row = orbit->last_row};
    walk.delta = float_multiply(walk.offset, last->slope, 0);
    walk.z = float_add(walk.delta, last->z);
    walk.size = float_log(last->slope) + CELL_LOG;
    if (scene->is_copy) {
        walk.c = walk.z = float_multiply(walk.z, last->gain, orbit->level);
        walk.size += float_log(last->gain) + orbit->level * LOG_BIT - LOG_ONE;
        walk.least_size = walk.size;
    } else {
        walk.dc = walk.offset;
        walk.dc.exponent =
            (uint8_t)(walk.dc.exponent < orbit->level ? 0 : walk.dc.exponent - orbit->level);
        walk.c = float_add(walk.dc, orbit->rows[0].z);
        walk.least_size = LOG_ONE + CELL_LOG - orbit->level * LOG_BIT;
    }
    Fate fate = GOES_ON;
    while (fate == GOES_ON) {
        fate = advance(&walk);
    }
    walk.cell.gave_up = fate == GAVE_UP;
    const bool is_inside =
        fate == IS_INSIDE || (fate == GAVE_UP && 2 * walk.shrank_at >= walk.cell.work);
    walk.cell.closeness = fate == ESCAPED ? closeness_at_escape(&walk)
                          : is_inside     ? CELL_INSIDE
                                          : CELL_NEAREST;
    return walk.cell;
}
