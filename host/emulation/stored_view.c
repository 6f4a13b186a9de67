#include "emulation/stored_view.h"

#include <string.h>

/* rom/explorer/explorer.inc */
enum {
    POINT = 2 * WIDE_BYTES,
    LEVEL = POINT,
    CONSTANT,
    IS_JULIA = CONSTANT + POINT,
    CAP,
    IS_PINNED
};

/* The voyager's. */
enum { FINE_X = 0, FINE_Y = FINE_BYTES, FINE_LEVEL = 2 * FINE_BYTES, FINE_CAP, FINE_IS_PINNED };

static void write_point(uint8_t *bytes, WidePoint point) {
    for (int i = 0; i < WIDE_BYTES; i++) {
        bytes[i] = (uint8_t)((uint64_t)point.x >> 8 * i);
        bytes[WIDE_BYTES + i] = (uint8_t)((uint64_t)point.y >> 8 * i);
    }
}

static WidePoint read_point(const uint8_t *bytes) {
    WidePoint point = {0};
    for (int i = 0; i < WIDE_BYTES; i++) {
        point.x |= (Wide)bytes[i] << 8 * i;
        point.y |= (Wide)bytes[WIDE_BYTES + i] << 8 * i;
    }
    return (WidePoint){wide_wrap(point.x), wide_wrap(point.y)};
}

static void write_wide_view(uint8_t *bytes, const View *view) {
    write_point(bytes, view->place.centre);
    bytes[LEVEL] = (uint8_t)view->place.level;
    write_point(bytes + CONSTANT, view->constant);
    bytes[IS_JULIA] = view->is_julia ? 0xFF : 0;
    bytes[CAP] = (uint8_t)view->cap;
    bytes[IS_PINNED] = view->cap_is_pinned ? 0xFF : 0;
}

static Place read_wide_place(const uint8_t *bytes) {
    return (Place){.centre = read_point(bytes), .level = bytes[LEVEL]};
}

static View read_wide_view(const uint8_t *bytes, const uint8_t *left_behind) {
    const bool is_julia = bytes[IS_JULIA] != 0;
    return (View){.place = read_wide_place(bytes),
                  .constant = read_point(bytes + CONSTANT),
                  .is_julia = is_julia,
                  .left_behind = read_wide_place(is_julia ? left_behind : bytes),
                  .cap = bytes[CAP],
                  .cap_is_pinned = bytes[IS_PINNED] != 0};
}

/* The voyager's cap is an effort, not a count, so its own stands unless one is asked for. */
static void write_fine_view(uint8_t *bytes, const View *view) {
    const FinePoint centre = place_full_centre(&view->place);
    memcpy(bytes + FINE_X, centre.x.bytes, FINE_BYTES);
    memcpy(bytes + FINE_Y, centre.y.bytes, FINE_BYTES);
    bytes[FINE_LEVEL] = (uint8_t)view->place.level;
    if (view->cap_is_pinned) {
        bytes[FINE_CAP] = (uint8_t)view->cap;
        bytes[FINE_IS_PINNED] = 0xFF;
    }
}

static View read_fine_view(const uint8_t *bytes) {
    FinePoint centre;
    memcpy(centre.x.bytes, bytes + FINE_X, FINE_BYTES);
    memcpy(centre.y.bytes, bytes + FINE_Y, FINE_BYTES);
    const Place place = place_at(centre, bytes[FINE_LEVEL]);
    return (View){.place = place,
                  .left_behind = place,
                  .cap = bytes[FINE_CAP],
                  .cap_is_pinned = bytes[FINE_IS_PINNED] != 0};
}

void stored_view_write(const Linked *program, uint8_t *memory, const View *view) {
    const int32_t start_view = linked_label(program, "start_view");
    if (start_view == LOAD_NO_ADDRESS) {
        return;
    }
    if (linked_is(program, "voyager")) {
        if (!view->is_julia) {
            write_fine_view(&memory[start_view], view);
        }
    } else if (view->place.level <= VIEW_DEEPEST) {
        write_wide_view(&memory[start_view], view);
    }
}

View stored_view_read(const Linked *program, const uint8_t *memory, const char *label) {
    const uint8_t *bytes = &memory[linked_label(program, label)];
    return linked_is(program, "voyager")
               ? read_fine_view(bytes)
               : read_wide_view(bytes, &memory[linked_label(program, "left_behind")]);
}
