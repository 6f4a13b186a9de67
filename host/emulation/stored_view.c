#include "emulation/stored_view.h"

enum {
    POINT = 2 * WIDE_BYTES,
    LEVEL = POINT,
    CONSTANT,
    IS_JULIA = CONSTANT + POINT,
    CAP,
    IS_PINNED
};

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

void stored_view_write(uint8_t *bytes, const View *view) {
    write_point(bytes, view->place.centre);
    bytes[LEVEL] = (uint8_t)view->place.level;
    write_point(bytes + CONSTANT, view->constant);
    bytes[IS_JULIA] = view->is_julia ? 0xFF : 0;
    bytes[CAP] = (uint8_t)view->cap;
    bytes[IS_PINNED] = view->cap_is_pinned ? 0xFF : 0;
}

Place stored_place_read(const uint8_t *bytes) {
    return (Place){.centre = read_point(bytes), .level = bytes[LEVEL]};
}

View stored_view_read(const uint8_t *bytes) {
    return (View){.place = stored_place_read(bytes),
                  .constant = read_point(bytes + CONSTANT),
                  .is_julia = bytes[IS_JULIA] != 0,
                  .cap = bytes[CAP],
                  .cap_is_pinned = bytes[IS_PINNED] != 0};
}
