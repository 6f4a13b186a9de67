; tiny: the home picture from a cold reset, in place of the monitor.
;
; Numbers are 4.12. A step is two products, made in place by one loop:
;
;       x' = (x - y) * (x + y) + cx             y' = y * x * 2 + cy
;
; A cell escapes when an operand reaches 2.81, and the larger of |x + y| and
; |x - y| is |x| + |y|. Below that no sum exceeds 11.2, and one would need 13.2
; to wrap round to a size that passes, so overflow draws no false shapes.
;
; To save bytes, negating is a complement and stray carries are left in. Each
; costs 1/4096 at most.

.include "apple1.inc"

.export code_end

SCALE     = 16                  ; from 256ths
LEFT      = (HOME_X - CELL_WIDTH * COLUMNS / 2) * SCALE
PAST_EDGE = LEFT + CELL_WIDTH * COLUMNS * SCALE
ABOVE_TOP = -CELL_HEIGHT * (ROWS / 2 + 1) * SCALE
LAST_X    = PAST_EDGE - CELL_WIDTH * SCALE
LAST_Y    = ABOVE_TOP + CELL_HEIGHT * ROWS * SCALE
ESCAPE    = $2D                 ; a high byte, just under 2 * sqrt(2)

; Each array holds x, y, and what each is multiplied by.
.zeropage
low:    .res 4
high:   .res 4
count:  .res 1                  ; runs up to 0; its low bits are the glyph
c_low:  .res 4                  ; the same again, as every cell starts
c_high: .res 4
first_count: .res 1
sign:   .res 4                  ; 0 or $FF
middle: .res 1                  ; a product is A, middle, low, high

.code
reset:  cld
        set_up_pia

; The opening CR poses as the last cell of a row above the picture.
redraw: lda #<ABOVE_TOP
        sta c_low
        sta c_low+1
        lda #>ABOVE_TOP
        sta c_high+1
        sta first_count         ; happens to give 20 steps, from the glyph ","
        lda #CR
        sta c_high
        .assert (CR * 256 + <ABOVE_TOP + CELL_WIDTH * SCALE) / 256 = >PAST_EDGE, error

print:  bit DISPLAY
        bmi print
        sta DISPLAY

        ldx #0
        lda #<(CELL_WIDTH * SCALE)
advance:                        ; along axis X, by $100 + A
        clc
        adc c_low,x
        sta c_low,x
        lda c_high,x
        adc #1
        sta c_high,x
        cmp #>PAST_EDGE         ; which y steps over
        bne placed
.ifdef ROWS_END_IN_CR
:       bit DISPLAY
        bmi :-
        lda #CR
        sta DISPLAY
.endif
        inx
        lda #>LEFT
        sta c_high
        lda #<LEFT
        sta c_low
        .assert <LEFT = <(CELL_HEIGHT * SCALE), error, "A is also the step down"
        bne advance

placed: adc c_high+1
        cmp #>LAST_X + >LAST_Y  ; the screen's last cell would scroll
        bne cell
wait:   lda KEY_STATUS
        bpl wait
        lda KEY_DATA
        bmi redraw

cell:   ldx #count - low
:       lda c_low,x
        sta low,x
        dex
        bpl :-

step:   lda low
        sta low+3
        adc low+1
        sta low+2
        lda high
        sta high+3
        adc high+1
        sta high+2
        lda low
        sbc low+1
        sta low
        lda high
        sbc high+1
        sta high

        ldx #3
magnitude:
        ldy #0
        lda high,x
        bpl :+
        dey
:       sty sign,x
        eor sign,x
        sta high,x
        cmp #ESCAPE
        bcs shade
        tya
        eor low,x
        sta low,x
        dex
        bpl magnitude

; The multiplier leaves at the top as the product enters at the bottom. Four
; more shifts scale it, and a fifth doubles xy.
        ldx #1
product:
        txa
        ora #16 + 4
        tay
        lda #0
        sta middle
shift:  asl a
        rol middle
        rol low,x
        rol high,x
        bcc added
        adc low+2,x
        pha
        lda middle
        adc high+2,x
        sta middle
        pla
        bcc added
        inc low,x
        bne added
        inc high,x
added:  dey
        bne shift

        lda low,x
        eor sign,x
        eor sign+2,x
        adc c_low,x
        sta low,x
        lda high,x
        eor sign,x
        eor sign+2,x
        adc c_high,x
        sta high,x
        dex
        bpl product
        inc count
        bne step

shade:  lda count
        and #$1F
        ora #' '
        jmp print
code_end:

.segment "VECTORS"
        .word reset, reset, reset
