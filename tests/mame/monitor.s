; A $FF00 page for MAME. It sets up the PIA and waits for drive.lua to name a
; start address, and an end address if the program is to come from tape.

.include "apple1.inc"
.include "break.inc"

START = $30
END   = $32                     ; one past the last byte, or 0 for no tape
GO    = $34
LEVEL = $35
WHERE = $36
GO_CODE = $5A

TAPE_INPUT = $C081              ; reads one of two ROM bytes, by the signal's level
CYCLES_PER_POLL = 12
SYNC_POLLS = 400 / CYCLES_PER_POLL      ; a shorter half cycle is no leader
ONE_POLLS  = 700 / CYCLES_PER_POLL      ; a longer whole cycle is a 1

.segment "RESET"
reset:  cld
        ldx #$FF
        txs
        set_up_pia
        jmp wait

.code
wait:   lda GO
        cmp #GO_CODE
        bne wait
        lda END+1
        beq run
        lda START
        sta WHERE
        lda START+1
        sta WHERE+1

        ldx #100
settle: jsr next_edge
        dex
        bne settle
leader: ldy #0
        jsr next_edge
        cpy #SYNC_POLLS
        bcs leader
        jsr next_edge

byte:   lda #1                  ; leaves in the carry after eight bits
bit_:   pha
        ldy #0
        jsr next_edge
        jsr next_edge
        cpy #ONE_POLLS
        pla
        rol a
        bcc bit_
        sta (WHERE,x)
        inc WHERE
        bne :+
        inc WHERE+1
:       lda WHERE
        cmp END
        lda WHERE+1
        sbc END+1
        bcc byte
run:    jmp (START)

; Out:      Y counted up once a poll
next_edge:
        iny
        lda TAPE_INPUT
        cmp LEVEL
        beq next_edge
        sta LEVEL
        rts

.rodata

.segment "VECTORS"
        .word reset, reset, BREAK_HANDLER
