; What apple1term puts at $FF00 when it is given no monitor: the three print
; routines that programs borrow, at their usual addresses. Every other byte is
; an undocumented opcode, so a jump back to the monitor stops the emulator.

.include "apple1.inc"

.segment "ROUTINES"

; Prints A as two hex digits.
; Clobbers: A
.proc print_byte
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr print_digit
        pla
.endproc                        ; falls through

; Prints A's low four bits as a hex digit, by way of decimal mode's carry.
; Clobbers: A
.proc print_digit
        php
        and #$0F
        sed
        cmp #10
        adc #'0'
        plp
.endproc                        ; falls through

; Prints A and keeps every register.
.proc print_character
:       bit DISPLAY
        bmi :-
        sta DISPLAY
        rts
.endproc

.segment "PRINT_BYTE"
        jmp print_byte
.segment "PRINT_DIGIT"
        jmp print_digit
.segment "PRINT_CHARACTER"
        jmp print_character

.segment "VECTORS"
        .word $0F00, $FF00, $0000       ; NMI, reset and IRQ, as on the Apple I
