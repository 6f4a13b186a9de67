; Spreads the whole ramp over the counts of the current view.

.include "apple1.inc"

.import ramp, ramp_length, kernel_set_row, kernel_count, view_rewind, view_advance
.importzp cap, cell_low, cell_high
.export shades_choose, shades

PROBES      = 3                 ; each way
FEWEST_BANDS = 8                ; in case every probe falls inside the set
LARGEST_CAP = 39

.zeropage
most_left:      .res 1          ; steps left at the lowest count
probes_across:  .res 1
probes_down:    .res 1
error:          .res 1

.bss
shades: .res LARGEST_CAP + 1    ; the glyph, by steps left

.code

; The lowest count lies on the picture's rim, so a few probes come close to it.
; Out:      most_left
.proc probe
        lda #FEWEST_BANDS
        sta most_left
        lda #PROBES
        sta probes_down
        ldx #1
        jsr view_rewind
row:    lda cell_low+1
        ldx cell_high+1
        jsr kernel_set_row
        lda #PROBES
        sta probes_across
        ldx #0
        jsr view_rewind
cell:   lda cell_low
        ldx cell_high
        jsr kernel_count
        cpx most_left
        bcc :+
        stx most_left
:       ldx #0
        ldy #(COLUMNS - 1) / (PROBES - 1)
        jsr view_advance
        dec probes_across
        bne cell
        inx
        ldy #(ROWS - 1) / (PROBES - 1)
        jsr view_advance
        dec probes_down
        bne row
        rts
.endproc

; Draws a straight line from (1 step left, last glyph) to (most_left, first glyph).
; Clobbers: A, X, Y, the current cell
.proc shades_choose
        jsr probe
        dec most_left
        lda most_left
        lsr a
        sta error
        lda #' '
        sta shades
        ldy ramp_length
        ldx #0
next:   lda ramp-1,y
        sta shades+1,x
        clc
        lda error
        adc ramp_length
        sbc #0                  ; C = 0, so this adds length - 1
darken: cmp most_left
        bcc :+
        sbc most_left
        cpy #1
        beq darken
        dey
        bne darken
:       sta error
        inx
        cpx cap
        bne next
        rts
.endproc
