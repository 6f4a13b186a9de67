; An 8K ROM with a small monitor, laid out as Krusader's is: only $FF00, $FFDC, $FFE5 and $FFEF
; are where they usually are, and typed keys reach routines in $FExx. All else is FILL.
; With MENU, RESET goes to that address in place of the monitor.
number = $24
place = $26
storing = $28
digits = $29

.macro at address
        .res address - *, FILL
.endmacro

        .org $E000
        at $FE40
digit:  cmp #'A' | $80
        bcc :+
        sbc #7
:       and #$0F
        ldx #4
:       asl number
        rol number+1
        dex
        bne :-
        ora number
        sta number
        inc digits
        rts

word:   lda digits
        beq done
        lda storing
        bne store
        lda number
        sta place
        lda number+1
        sta place+1
        jsr byte
        lda place
        jsr byte
        lda #':'
        jsr print
        lda #' '
        jsr print
        lda (place),y
        jsr byte
        jmp done
store:  lda number
        sta (place),y
        inc place
done:   sty number
        sty number+1
        sty digits
        rts

        at $FF00
reset:  cld
        ldy #$7F
        sty $D012
        lda #$A7
        sta $D011
        sta $D013
        lda #'\'
        jsr print
        ldy #0
        sty number
        sty number+1
        sty digits
line:   sty storing
key:    lda $D011
        bpl key
        lda $D010
        jsr print
        cmp #'R' | $80
        beq go
        cmp #':' | $80
        beq colon
        cmp #'0' | $80
        bcc gap
        jsr digit
        jmp key
colon:  jsr word
        inc storing
        bne key
gap:    pha
        jsr word
        pla
        cmp #$8D
        beq line
        bne key
go:     jmp (number)

glyphs: .byte "0123456789ABCDEF"

        at $FFDC
byte:   pha
        lsr
        lsr
        lsr
        lsr
        jsr nibble
        pla
nibble: and #$0F
        tax
        lda glyphs,x
        jmp print
        at $FFEF
print:  bit $D012
        bmi print
        sta $D012
        rts
        at $FFFC
.ifdef MENU
        .word MENU, reset
.else
        .word reset, reset
.endif
