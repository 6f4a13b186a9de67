; Builds the table of squares from (v + 1)^2 = v^2 + 2v + 1.

.include "numbers.inc"

.export squares_build

.zeropage
up:     .res 2                  ; the entry for v
down:   .res 2                  ; the entry for -v
square: .res 3                  ; 2 * (v^2 + 128): its top two bytes are the entry
odd:    .res 2                  ; 2 * (2v + 1)

.code

; Clobbers: A, X, Y
.proc squares_build
        ldx #8
:       lda start,x
        sta up,x
        dex
        bpl :-
        .assert odd + 1 - up = 8, error, "one loop sets all four variables"

next:   ldy #0
        lda square+1
        and #$FE
        sta (up),y
        sta (down),y
        iny
        lda square+2
        sta (up),y
        sta (down),y

        clc
        lda square
        adc odd
        sta square
        lda square+1
        adc odd+1
        sta square+1
        bcc :+
        inc square+2
        clc
:       lda odd
        adc #4
        sta odd
        bcc :+
        inc odd+1

:       lda down
        bne :+
        dec down+1
:       dec down
        dec down
        inc up
        inc up
        bne next
        inc up+1
        lda up+1
        cmp #>(ZERO + $0400)
        bne next

        lda #<FOUR              ; -2 has no partner in the table
        sta SQUARES
        lda #>FOUR
        sta SQUARES+1
        rts

start:  .word ZERO, ZERO
        .faraddr 2 * 128
        .word 2
.endproc
