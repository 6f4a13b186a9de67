; Squaring a number with 13 fraction bits by the tables of squares.s. The number
; is stored plus $8000, and its high byte is also the low half of two pointers,
; so that (pointer),y forms h + l for nothing.

.import of_h_low, of_h_high, of_l_low, of_l_high, of_sum_low, of_sum_high

RAISED = 2048                   ; how much too high every square comes out
FOUR   = 4 << 13
MINUS_TWO_HIGH = $40

; In:       X, Y the high and low byte; C = 0
; Out:      result, with its high byte in A
.macro square pointers, result, may_carry
        lda of_h_low,x
        adc of_l_low,y
        sta result
        lda of_h_high,x
        adc of_l_high,y
        tax
    .ifnblank may_carry
        clc
    .endif
        lda result
        adc (pointers),y
        sta result
        txa
        adc (pointers+2),y
.endmacro

; Sets the high halves of three such pairs of pointers, which lie in a row.
; Clobbers: A, X
.macro point_at_squares pointers
        ldx #2 * 4
:       lda #>of_sum_low
        sta pointers+1,x
        lda #>of_sum_high
        sta pointers+3,x
        dex
        dex
        dex
        dex
        bpl :-
.endmacro
