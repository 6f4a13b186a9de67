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
        .assert ask_to_start = MONITOR_INPUT, lderror, "Q must come here"
        lda #0
        .assert MONITOR_INPUT_OPCODE = $A9, error, "programs look for this LDA"
        tax
print:  lda text,x
        beq wait
:       bit DISPLAY
        bmi :-
        sta DISPLAY
        inx
        bne print
wait:   wait_for_key
        jmp VOYAGER
.endproc

.rodata
text:   .byte CR, "PRESS A KEY TO START AGAIN", CR, 0

.segment "VECTORS"
        .word ask_to_start, reset, ask_to_start         ; NMI, reset, IRQ
