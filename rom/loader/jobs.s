; What a block can do. Each job runs at JOB and returns its answer in A. The
; host fills in the operands that are exported, which are 0 here.

.include "loader.inc"

.export store, store_address, store_count, store_end
.export check, check_first, check_limit_low, check_limit_high, check_low, check_high, check_end
.export leave, leave_end

.segment "JOBS"

; Copies the bytes that follow it.
store:  ldx #0
:       lda JOB + store_end - store,x
store_address = * + 1
        sta a:0,x
        inx
store_count = * + 1
        cpx #0
        bne :-
        lda #DONE
        rts
store_end:

; Compares the CRC of a range of memory with the one expected.
pointer = JOB + check_first - check
check:
        lda #$FF
        sta crc+1
next:
check_first = * + 1
        ldx a:0
        stx bits
        ldx #8
shift:  asl bits
        rol a
        rol crc+1
        bcc :+
        eor #CRC_TAPS
:       dex
        bne shift
        inc pointer
        bne :+
        inc pointer+1
:       ldx pointer
check_limit_low = * + 1
        cpx #0
        bne next
        ldx pointer+1
check_limit_high = * + 1
        cpx #0
        bne next
check_low = * + 1
        cmp #0
        bne differs
        lda crc+1
check_high = * + 1
        cmp #0
        bne differs
        lda #DONE
        rts
differs:
        lda #DIFFERS
        rts
check_end:

leave:  return_to_monitor
leave_end:
