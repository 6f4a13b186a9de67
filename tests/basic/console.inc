; The keyboard, the display and the messages.

DISPLAY_MIRROR = $D0F2          ; where the real one prints
RUB_OUT        = '_'

.zeropage
padding:        .res 1

.rodata
messages:
stars:          .byte "*** ", 0
err:            .byte " ERR", CR, 0
syntax:         .byte "SYNTAX", 0
too_large:      .byte ">32767", 0
memory_full:    .byte "MEM FULL", 0
bad_branch:     .byte "BAD BRANCH", 0
no_end:         .byte "END", 0
out_of_range:   .byte "RANGE", 0
stopped_at:     .byte "STOPPED AT ", 0
retype_line:    .byte "RETYPE LINE", CR, 0
cancelled:      .byte $5C, CR, 0

powers_of_ten:  .word 1, 10, 100, 1000, 10000

.code

.proc new_line
        lda #CR
.endproc                        ; falls through

; Clobbers: A
.proc print_character
        ora #$80
:       bit DISPLAY_MIRROR
        bmi :-
        sta DISPLAY_MIRROR
        rts
.endproc

; In:       X, an offset into messages
; Clobbers: A, X
.proc print_message
:       lda messages,x
        beq :+
        jsr print_character
        inx
        bne :-
:       rts
.endproc

; In:       number (0..32767); A, what stands for a leading zero, or 0 for nothing
; Clobbers: A, X, Y, number
.proc print_number
        sta padding
        ldx #8
place:  ldy #'0'
count:  lda number
        cmp powers_of_ten,x
        lda number+1
        sbc powers_of_ten+1,x
        bcc counted
        sta number+1
        lda number
        sbc powers_of_ten,x
        sta number
        iny
        bne count
counted:
        txa
        beq digit
        cpy #'0'
        bne digit
        lda padding
        beq next
        bne show
digit:  lda #'0'
        sta padding
        tya
show:   jsr print_character
next:   dex
        dex
        bpl place
        rts
.endproc

; Echoes every key. ESC, one key too many or one rub-out too many starts again, with no new prompt.
; Out:      text and Y at the start of the line, which ends in CR
; Clobbers: A, X
.proc read_line
        set_word text, typed
        ldy #0
wait:   bit KEY_STATUS
        bpl wait
        lda KEY_DATA
        jsr print_character
        and #$7F
        sta typed,y
        cmp #CR
        beq done
        cmp #ESC
        beq cancel
        cmp #RUB_OUT
        beq rub_out
        cpy #LONGEST_LINE
        beq cancel
        iny
        bne wait
rub_out:
        tya
        beq cancel
        dey
        bpl wait
cancel: say cancelled
        jmp read_line
done:   ldy #0
        rts
.endproc
