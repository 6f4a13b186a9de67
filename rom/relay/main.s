; The relay, which --relay types in: it prints every key. It takes two ESCs in
; a row to leave, or one damaged character would pour pictures into the monitor.

.include "apple1.inc"

.code
restart:
        ldx #2
wait:   wait_for_key
        cmp #ESC | $80
        beq escaped
:       bit DISPLAY
        bmi :-
        sta DISPLAY
        bpl restart             ; always

escaped:
        dex
        bne wait
        return_to_monitor
