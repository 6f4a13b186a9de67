; The 16-bit kernel, with 13 fraction bits. With s = x^2 + y^2, a step is
;
;       x' = x^2 - y^2 + cx         y' = (x + y)^2 - s + cy
;
; squares.inc says how x and y are stored.

.include "explorer.inc"
.include "squares.inc"

.export kernel_install, kernel_run
.exportzp kernel_inputs

BURST  = 32                     ; steps between visits to the display

.zeropage
kernel_inputs:                  ; plain 3.13 numbers; the run spoils them
x_low:  .res 2
y_low:  .res 2
cx:     .res 2
cy:     .res 2
x_high: .res 4                  ; pointers into of_sum_low and of_sum_high
y_high: .res 4
sum_high: .res 4
x2:     .res 2
y2:     .res 2
s:      .res 2
part:   .res 2
burst_left: .res 1
later:  .res 1                  ; steps left after this burst

.segment "KERNEL"

; Iterates from z.
; In:       kernel_inputs z and c; A the most steps to take (1..255)
; Out:      A how many of them were left, so 0 for a blank cell
; Clobbers: X, Y
kernel_run:
        sta later
        lda #0
        sta burst_left
        lda cx+1
        eor #$80
        sta cx+1
        lda cy+1
        clc
        adc #>($8000 + RAISED)  ; (x + y)^2 - s is RAISED too low
        sta cy+1
        lda x_low+1
        eor #$80
        sta x_high
        sta x_high+2
        cmp #MINUS_TWO_HIGH
        bmi escaped
        ldy y_low
        lda y_low+1
        eor #$80
        jmp check_y

; A burst ends on a step that has not escaped and is still to be counted.
next_burst:
        inc burst_left
        lda later
        sec
        sbc #1
        beq leave
        ldx #BURST - 1
        cmp #BURST
        bcs :+
        tax
        dex
:       stx burst_left
        sec
        sbc burst_left
        sta later
        lda #0
        jsr output_serve
        clc
        bcc step

escaped:
        lda burst_left
        clc
        adc later
leave:  rts

kernel_loop:                    ; X, Y = y, and C = 0
        square y_high, y2
        sta y2+1
        ldx x_high
        ldy x_low
        square x_high, x2
        sta x2+1
        lda x2
        adc y2
        sta s
        lda x2+1
        adc y2+1
        bcs escaped
        cmp #>(FOUR + 2 * RAISED)
        bcs escaped
        sta s+1
        dec burst_left
        bmi next_burst

step:   lda x_low               ; C = 0
        adc y_low
        tay
        lda x_high
        adc y_high
        eor #$80
        sta sum_high
        sta sum_high+2
        tax
        clc
        square sum_high, part, may_carry
        sta part+1

        sec
        lda x2
        sbc y2
        tay
        lda x2+1
        sbc y2+1
        tax
        clc
        tya
        adc cx
        sta x_low
        txa
        adc cx+1
        sta x_high
        sta x_high+2
        cmp #MINUS_TWO_HIGH     ; N = 0 only in -2..2, and then C = 1
        bmi out

        lda part
        sbc s
        tay
        lda part+1
        sbc s+1
        tax
        clc
        tya
        adc cy
        sta y_low
        tay
        txa
        adc cy+1
check_y:
        sta y_high
        sta y_high+2
        tax
        cmp #MINUS_TWO_HIGH
        bmi out
        clc
        jmp kernel_loop
out:    jmp escaped

.code

; Clobbers: A, X
.proc kernel_install
        point_at_squares x_high
        rts
.endproc
