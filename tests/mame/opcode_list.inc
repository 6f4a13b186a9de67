; The documented opcodes. They are written as instructions, so their codes and lengths are the
; assembler's and owe nothing to the emulator under test.

.struct Entry
        preparer    .addr       ; the routine that makes the operand safe
        length      .byte
        instruction .res 3
.endstruct

.macro try text, routine
        .local first, last
    .ifblank routine
        .addr plain
    .else
        .addr routine
    .endif
        .byte last - first
first:  text
last:   .res 3 - (last - first)
.endmacro

.macro try_direct name
        try {name $12}
        try {name $1234}
.endmacro

.macro try_indexed name
        try_direct name
        try {name $12,x}
        try {name $1234,x}
.endmacro

.macro try_all_addresses name
        try_indexed name
        try {name $1234,y}
        try {name ($12,x)}, pre_indexed
        try {name ($12),y}, post_indexed
.endmacro

.macro try_arithmetic name
        try {name #0}
        try_all_addresses name
.endmacro

.macro try_shift name
        try {name a}
        try_indexed name
.endmacro

.macro try_branch name
        try {name *}, branch
.endmacro

; Gives each of up to eight names to the macro `kind`.
.macro each kind, first, n2, n3, n4, n5, n6, n7, n8
    .ifnblank first
        kind first
        each kind, n2, n3, n4, n5, n6, n7, n8
    .endif
.endmacro

entries:
        each try_arithmetic, ora, and, eor, adc, lda, cmp, sbc
        each try_shift, asl, rol, lsr, ror
        each try_indexed, inc, dec, ldy
        each try_direct, bit, cpx, cpy, ldx, stx, sty
        try_all_addresses sta
        each try, cpx #0, cpy #0, ldx #0, ldy #0
        try {ldx $12,y}
        try {ldx $1234,y}
        try {stx $12,y}
        try {sty $12,x}
        each try, tax, tay, txa, tya, tsx, txs
        each try, inx, iny, dex, dey, pha, php, pla, plp
        each try, clc, sec, cli, sei, cld, sed, clv, nop
        each try_branch, bpl, bmi, bvc, bvs, bcc, bcs, bne, beq
        try {jmp $1234}, jump
        try {jsr $1234}, jump
        try {jmp ($1234)}, jump_indirect
        try rts, return
        try rti, resume
        try brk
entries_end:
        .assert entries_end - entries = 151 * .sizeof(Entry), error, "the 6502 has 151 opcodes"
