; The top page of the voyager's chips. RESET starts the voyager, and when that
; returns to the monitor's place, a key starts it again. It uses no RAM.

.include "apple1.inc"

VOYAGER = $E000                 ; as rom/chips.mk lays the image out

.segment "RESET"
reset:  cld
        set_up_pia
        jmp VOYAGER

.code

.proc ask_to_start
        greet_as_monitor text
        wait_for_key
        jmp VOYAGER
.endproc

.rodata
text:   .byte CR, "PRESS A KEY TO START AGAIN", CR, 0

.segment "VECTORS"
        .word ask_to_start, reset, ask_to_start         ; NMI, reset, IRQ
