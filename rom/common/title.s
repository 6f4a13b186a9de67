; The title, and timed waits for a key. How long the first wait took is the
; only entropy that an Apple I has.

.include "apple1.inc"

.import title_text, keyboard_take, random_seed
.export title_show, title_waits, wait_4_seconds
.exportzp polls

; A full wait is 65,536 polls of 19 + 5 * delay cycles.
TITLE_DELAY = (10 * CYCLES_PER_SECOND / 65536 - 19 + 2) / 5
PAUSE_DELAY = (4 * CYCLES_PER_SECOND / 65536 - 19 + 2) / 5

.zeropage
polls:  .res 2

.code

; Prints title_text, waits up to 10 s for a key, and seeds the random numbers.
; Clobbers: A, X
.proc title_show
        ldx #0
poll:   inc polls
        bne :+
        inc polls+1
:       bit KEY_STATUS
        bmi pressed
        bit DISPLAY
        bmi poll
        lda title_text,x
        beq printed
        sta DISPLAY
        inx
        bne poll
printed:
        sta polls
        sta polls+1
::title_waits:                  ; apple1term's --seed sets `polls` here
        lda #TITLE_DELAY
        jsr count_polls
        jmp seed
pressed:
        jsr keyboard_take
seed:   lda polls
        ldx polls+1
        jmp random_seed
.endproc

; Waits 4 s, or until a key is pressed, which it takes.
; Clobbers: A, X
.proc wait_4_seconds
        lda #0
        sta polls
        sta polls+1
        lda #PAUSE_DELAY
.endproc                        ; falls through

; Counts `polls` up until it wraps or a key is pressed.
; In:       A the delay per poll
.proc count_polls
poll:   bit KEY_STATUS
        bmi pressed
        tax
delay:  dex
        bne delay
        nop
        nop
        inc polls
        bne poll
        assert_same_page poll
        inc polls+1
        bne poll
        rts
pressed:
        jmp keyboard_take
.endproc
