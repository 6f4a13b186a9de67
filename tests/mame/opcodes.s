; Runs each documented opcode on seeded registers and memory, and prints a line for it: the
; opcode, and a checksum of all that it left behind. Two 6502s that agree print the same.
; The pages that the opcodes work on are all theirs, so the variables here are absolute.

.include "apple1.inc"
.include "break.inc"

POINTER    = $00                ; only between opcodes
STACK      = $0100
OPERANDS   = $0E00              ; two pages, as an index can carry
SEED       = $6502
POLYNOMIAL = $100B              ; primitive: it serves as a CRC and as a generator
ROUNDS     = 2                  ; of 256 trials, each round on fresh memory

        jmp start
        .assert * = BREAK_HANDLER, lderror, "monitor.s sends BRK here"
        jmp ahead

.include "opcode_list.inc"

; Half of all random bytes are one of these, so that zeros, ties and wraps are common.
edges:  .byte $00, $01, $40, $7F, $80, $99, $FE, $FF
digits: .byte "0123456789ABCDEF"

.macro crc_table shift
    .repeat 256, index
        remainder .set index << 8
        .repeat 8
            remainder .set (remainder << 1 & $FFFF) ^ ((remainder >> 15) * POLYNOMIAL)
        .endrepeat
        .byte <(remainder >> shift)
    .endrepeat
.endmacro
crc_low:  crc_table 0
crc_high: crc_table 8

generator:      .word SEED
checksum:       .word 0
next_entry:     .addr entries
rounds_left:    .byte 0
trials_left:    .byte 0
entry:          .tag Entry
        .assert <entry <> $FF, lderror, "JMP (entry) would wrap within the page"

; What a trial starts with, and then what it ends with.
state:
state_a:        .byte 0
state_x:        .byte 0
state_y:        .byte 0
state_flags:    .byte 0
state_sp:       .byte 0
operand:        .word 0
RANDOM_STATE_SIZE = * - state
landing:        .byte 0         ; 0 fell through, 1 ahead, 2 behind
stack_top:      .res 3
STATE_SIZE = * - state

; In:       A, the byte to fold into the 16 bits at `crc`
; Out:      A, their new low byte
; Clobbers: X
.macro crc_step crc
        eor crc+1
        tax
        lda crc
        eor crc_high,x
        sta crc+1
        lda crc_low,x
        sta crc
.endmacro

; Out:      A
; Clobbers: X
.proc random
        lda #0
        crc_step generator
        bmi uniform
        and #7
        tax
        lda edges,x
        rts
uniform:
        lda #0
        crc_step generator
        rts
.endproc

; In:       A
; Clobbers: A, X
.proc add_to_checksum
        crc_step checksum
        rts
.endproc

; In:       A
; Clobbers: A, X
.proc print_hex
        pha
        .repeat 4
        lsr a
        .endrepeat
        jsr print_digit
        pla
        and #$0F
print_digit:
        tax
        lda digits,x
.endproc
.proc print
        bit DISPLAY
        bmi print
        sta DISPLAY
        rts
.endproc

.macro randomize page
        jsr random
        sta page,y
.endmacro

.macro add_page page
        lda page,y
        jsr add_to_checksum
.endmacro

start:  cld
        ldx #$FF
        txs
next_opcode:
        lda next_entry
        sta POINTER
        lda next_entry+1
        sta POINTER+1
        ldy #.sizeof(Entry) - 1
:       lda (POINTER),y
        sta entry,y
        dey
        bpl :-
        lda #ROUNDS
        sta rounds_left
        ldy #0
        sty checksum
        sty checksum+1

next_round:                     ; Y is 0
        randomize 0
        randomize STACK
        randomize OPERANDS
        randomize OPERANDS+$100
        iny
        bne next_round

next_trial:
        ldy #RANDOM_STATE_SIZE - 1
:       randomize state
        dey
        bpl :-
        jsr random
        ldx state_sp
        inx
        sta STACK,x             ; for the opcodes that pull
        lda #>OPERANDS
        sta operand+1
        jmp (entry + Entry::preparer)

; Each of these makes the operand safe for its kind of opcode, and goes on to `plain`.
; They call nothing, as they may write anywhere in the stack.
pre_indexed:
        lda operand
        clc
        adc state_x
        tax
        jmp aim_pointer
post_indexed:
        ldx operand
aim_pointer:
        inx
        lda #>OPERANDS
        sta $00,x
        jmp plain

branch: lda trials_left
        lsr a
        lda #ahead - (slot + 2)
        bcc :+
        lda #<(behind - (slot + 2))
:       sta operand
        jmp plain

jump:   lda #<ahead
        sta operand
        lda #>ahead
        sta operand+1
        jmp plain

jump_indirect:
        ldx operand
        lda #<ahead
        sta OPERANDS,x
        inx
        lda #>ahead
        sta OPERANDS,x
        jmp plain

return: ldx state_sp
        lda #<(ahead - 1)
        ldy #>(ahead - 1)
        jmp stack_address
resume: ldx state_sp
        inx                     ; past the flags
        lda #<ahead
        ldy #>ahead
stack_address:
        inx
        sta STACK,x
        inx
        tya
        sta STACK,x

plain:  lda entry + Entry::instruction
        sta slot
        lda operand
        sta slot+1
        lda operand+1
        sta slot+2
        ldy entry + Entry::length
        lda padding
:       cpy #3
        beq run
        sta slot,y
        iny
        bne :-
padding:
        nop

; Keeps the flags on the stack, A in its place, and where the opcode went.
.macro land where
        php
        sta state_a
        lda #where
        jmp record
.endmacro

behind: land 2
run:    ldx state_sp
        txs
        lda state_flags
        pha
        lda state_a
        ldx state_x
        ldy state_y
        plp
slot:   .res 3
        land 0
ahead:  land 1

record: cld
        sta landing
        stx state_x
        sty state_y
        pla
        sta state_flags
        tsx
        stx state_sp
        .repeat 3, depth
        pla
        sta stack_top + depth
        .endrepeat
        ldx #$FF
        txs
        ldy #STATE_SIZE - 1
:       add_page state
        dey
        bpl :-
        dec trials_left
        beq :+
        jmp next_trial

:       ldy #0
:       add_page 0
        add_page STACK
        add_page OPERANDS
        add_page OPERANDS+$100
        iny
        bne :-
        dec rounds_left
        beq report
        jmp next_round

report: lda entry + Entry::instruction
        jsr print_hex
        lda #' '
        jsr print
        lda checksum+1
        jsr print_hex
        lda checksum
        jsr print_hex
        lda #CR
        jsr print
        lda next_entry
        clc
        adc #.sizeof(Entry)
        sta next_entry
        bcc :+
        inc next_entry+1
:       cmp #<entries_end
        lda next_entry+1
        sbc #>entries_end
done:   bcs done
        jmp next_opcode

        .assert * <= OPERANDS, lderror, "the opcodes would overwrite the program"
