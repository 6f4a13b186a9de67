#include "machine/pia.h"

#include <assert.h>

enum {
    CONTROL_WRITABLE = 0x3F,
    CONTROL_SELECTS_DATA = 0x04,
    CONTROL_STROBE_MODE = 0x30,
    STROBE_ON_WRITE = 0x20,
    TOP_BIT = 0x80,
};

void pia_reset(Pia *pia) {
    *pia = (Pia){0};
}

void pia_set_up(Pia *pia) {
    pia_write(pia, PIA_DISPLAY, 0x7F);
    pia_write(pia, PIA_KEY_CONTROL, 0xA7);
    pia_write(pia, PIA_DISPLAY_CONTROL, 0xA7);
}

static bool selects_data(const PiaPort *port) {
    return (port->control & CONTROL_SELECTS_DATA) != 0;
}

static uint8_t pins(const PiaPort *port, uint8_t inputs) {
    return (uint8_t)((port->output & port->direction) | (inputs & ~port->direction));
}

uint8_t pia_read(Pia *pia, PiaRegister which) {
    assert(which <= PIA_DISPLAY_CONTROL);
    switch (which) {
    case PIA_KEY:
        if (!selects_data(&pia->keyboard)) {
            return pia->keyboard.direction;
        }
        pia->key_waiting = false;
        return pins(&pia->keyboard, pia->key | TOP_BIT);
    case PIA_KEY_CONTROL:
        pia->key_polls++;
        return (uint8_t)(pia->keyboard.control | (pia->key_waiting ? TOP_BIT : 0));
    case PIA_DISPLAY:
        if (!selects_data(&pia->display)) {
            return pia->display.direction;
        }
        return pins(&pia->display, pia->display_busy ? TOP_BIT : 0);
    default:
        return pia->display.control;
    }
}

void pia_write(Pia *pia, PiaRegister which, uint8_t value) {
    assert(which <= PIA_DISPLAY_CONTROL);
    PiaPort *port = which < PIA_DISPLAY ? &pia->keyboard : &pia->display;
    if (which == PIA_KEY_CONTROL || which == PIA_DISPLAY_CONTROL) {
        port->control = value & CONTROL_WRITABLE;
    } else if (!selects_data(port)) {
        port->direction = value;
    } else {
        port->output = value;
        if (which == PIA_DISPLAY && (port->control & CONTROL_STROBE_MODE) == STROBE_ON_WRITE) {
            pia->overruns += pia->display_busy;
            pia->display_busy = true;
        }
    }
}

void pia_press_key(Pia *pia, uint8_t code) {
    pia->key = code;
    pia->key_waiting = true;
}

uint8_t pia_take_character(Pia *pia) {
    assert(pia->display_busy);
    pia->display_busy = false;
    /* Pins that are not driven float high. */
    return pins(&pia->display, 0xFF) & 0x7F;
}
