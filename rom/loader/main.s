; The loader, which an upload types in: it takes keys without printing them.
; Each key holds six bits of a block, and ESC ends it. A block is a small
; program, which runs only if its length and CRC are right, so a damaged
; address stores nothing. It lives in the monitor's own scratch memory.

.include "loader.inc"

.export start, typed_end

.zeropage
crc:    .res 2                  ; the block so far, modulo the polynomial
bits:   .res 1                  ; what is left of a key, then a 1

.code

ended:  lda #DAMAGED            ; X = the bytes received
        ldy crc
        bne answer
        ldy crc+1
        bne answer
        cpx BLOCK
        bne answer
        jsr JOB
answer: sta DISPLAY             ; the host has had the last answer, so it is free

start:  ldx #$FF
        txs
        stx crc
        stx crc+1
        inx
        ldy #8                  ; bits to the end of the byte

wait:   wait_for_key
        cmp #ESC | $80
        beq ended
        sec
        rol a
        asl a
        sta bits
next_bit:
        asl bits
        beq wait
        php
        rol BLOCK,x
        plp
        rol crc
        rol crc+1
        bcc :+
        lda crc
        eor #CRC_TAPS
        sta crc
:       dey
        bne next_bit
        inx
        ldy #8
        bne next_bit            ; always
typed_end:
