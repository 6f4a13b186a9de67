; demo: a title, then a five-level tour of the set, for ever.

.include "apple1.inc"

.import title_show, wait_4_seconds, reservoir_empty, reservoir_offer
.import squares_build, kernel_install, kernel_count
.import view_home, view_zoom, view_rewind, view_start_row, view_advance
.import shades_choose, shades
.importzp seen, level, chosen, cell_fraction, cell_low, cell_high, step_fraction, step_low
.importzp window_first, window_end
.export main, title_text

LAST_LEVEL = 4

.zeropage
columns_left:   .res 1
rows_left:      .res 1

.code

.proc main
        jsr squares_build
        jsr kernel_install
        jsr title_show
tour:   jsr view_home
show:   jsr new_line
        jsr shades_choose
        jsr draw
        jsr wait_4_seconds      ; a key that stopped the picture ends this too
        jsr new_line
        lda level
        cmp #LAST_LEVEL
        beq tour
        lda seen
        ora seen+1
        beq tour
        jsr view_zoom
        bmi show
.endproc

.proc new_line
:       bit DISPLAY
        bmi :-
        lda #CR
        sta DISPLAY
        rts
.endproc

; Prints the picture and picks the next centre. A key stops the printing at
; once and stays waiting; the search goes on only until it has a candidate.
; Out:      seen, chosen
.proc draw
        jsr reservoir_empty
        ldx #1
        jsr view_rewind
        lda #ROWS
        sta rows_left
row:    jsr view_start_row
        lda #COLUMNS
        ldx rows_left
        cpx #2
        sbc #0                  ; the screen's last cell would scroll
        sta columns_left

cell:   lda cell_low
        ldx cell_high
        jsr kernel_count
        lda shades,x
wait:   bit KEY_STATUS
        bmi skipping
        bit DISPLAY
        bmi wait
        sta DISPLAY
judge:  cpx window_end
        bcs advance
        cpx window_first
        bcs offer
advance:
        clc                     ; view_advance in line, as it runs for every cell
        lda cell_fraction
        adc step_fraction
        sta cell_fraction
        lda cell_low
        adc step_low
        sta cell_low
        bcc :+
        inc cell_high
:       dec columns_left
        bne cell

        dec rows_left
        beq done
.ifdef ROWS_END_IN_CR
        bit KEY_STATUS
        bmi :+
        jsr new_line
:
.endif
        ldx #1
        ldy #1
        jsr view_advance
        bmi row

skipping:
        lda seen
        ora seen+1
        beq judge
done:   rts

offer:  jsr reservoir_offer
        bne advance
        ldx #5
:       lda cell_fraction,x
        sta chosen,x
        dex
        bpl :-
        bmi advance
.endproc

.rodata
title_text:
        .byte CR, CR
        .byte "THE MANDELBROT SET", CR
        .byte "A TOUR TO 16X ON THE APPLE I", CR, CR
        .byte "A KEY SKIPS AHEAD, Q QUITS", CR
        .byte "PRESS ANY KEY", CR, 0
