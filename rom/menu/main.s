; The boot images' menu. It sits where programs return to the monitor, and
; uses no RAM, so that a machine with bad RAM still gets as far as BAD RAM.

.include "apple1.inc"

; As rom/chips.mk lays the image out.
EXPLORER = $E000
DEMO     = $F000

WAIT_SECONDS = 8
WAIT_ROUNDS  = WAIT_SECONDS * CYCLES_PER_SECOND / (11 * 65536)

.segment "RESET"
reset:  cld
        set_up_pia
        jmp menu

.code

.proc menu
        greet_as_monitor text
wait:   lda #WAIT_ROUNDS
        ldy #0
poll:   bit KEY_STATUS
        bmi pressed
        dex
        bne poll
        dey
        bne poll
        sec
        sbc #1
        bne poll
demo:   jmp DEMO

pressed:
        lda KEY_DATA
        cmp #'1' | $80
        beq demo
        cmp #'2' | $80
        bne wait
        jmp EXPLORER
.endproc

.rodata
text:   .byte CR, CR, "MANDELBROT MENU", CR
        .byte "1 DEMO (STARTS BY ITSELF)", CR
        .byte "2 EXPLORER", CR, 0

.segment "VECTORS"
        .word menu, reset, menu         ; NMI, reset, IRQ
