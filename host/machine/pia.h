/* The 6821 PIA with the Apple I's keyboard on port A and its display on port B.
 *
 *     Pia pia;
 *     pia_reset(&pia);
 *     pia_set_up(&pia);
 *     pia_write(&pia, PIA_DISPLAY, 'A');
 *     uint8_t code = pia_take_character(&pia);
 */
#ifndef MACHINE_PIA_H
#define MACHINE_PIA_H

#include <stdbool.h>
#include <stdint.h>

typedef enum { PIA_KEY, PIA_KEY_CONTROL, PIA_DISPLAY, PIA_DISPLAY_CONTROL } PiaRegister;

typedef struct {
    uint8_t output;
    uint8_t direction; /* 1 bits drive their pin */
    uint8_t control;
} PiaPort;

typedef struct {
    PiaPort keyboard;
    PiaPort display;
    uint8_t key; /* there is no queue: a new key replaces an unread one */
    bool key_waiting;
    bool display_busy;
    uint32_t key_polls;
    uint32_t overruns; /* characters lost by writing to a busy display */
} Pia;

/* Zeroes every register, which selects the direction registers. */
void pia_reset(Pia *pia);
/* Leaves the registers as the monitor does before it runs a program. */
void pia_set_up(Pia *pia);

uint8_t pia_read(Pia *pia, PiaRegister which);
void pia_write(Pia *pia, PiaRegister which, uint8_t value);

void pia_press_key(Pia *pia, uint8_t code);
/* The display's side of the handshake. Call it only while display_busy. */
uint8_t pia_take_character(Pia *pia);

#endif
