; What each statement and command does, and the loop that runs a program.

.macro define name, scanner, action
        .addr scanner, action
        .byte name, 0
.endmacro

.rodata
keywords:
        define "PRINT",  scan_print,    do_print
        define "INPUT",  scan_variable, start_input
        define "GOTO",   scan_number,   do_goto
        define "REM",    scan_remark,   carry_on
        define "END",    scan_nothing,  warm_start
        define "WAIT",   scan_number,   do_wait
first_command:                  ; a numbered line cannot hold these
        define "RUN",    scan_nothing,  do_run
        define "LIST",   scan_nothing,  do_list
        define "SCR",    scan_nothing,  do_scratch
        define "LOMEM=", scan_number,   do_lomem
        define "HIMEM=", scan_number,   do_himem
keywords_end:

.zeropage
sign:           .res 1

.code

.proc do_run
        jsr erase_variables
        copy_word program, line
        jmp run_line
.endproc

.proc do_goto
        copy_word number, line_number
        copy_word line, source
        jsr find_line
        bcs run_line
        copy_word source, line
        fail_with bad_branch
.endproc

; Where every statement ends.
.proc carry_on
        bit state
        bmi :+
        jmp warm_start
:       jsr step_line
.endproc                        ; falls through

; The real one also looks for a key once, before each line.
.proc run_line
        compare_words line, himem
        bcc :+
        lda #0
        sta state
        fail_with no_end
:       bit KEY_STATUS
        bpl :+
        jmp stop
:       lda #RUNNING
        sta state
        copy_word line, text
        ldy #.sizeof(Line)
.endproc                        ; falls through

.proc execute
        jsr scan_statement
        lda #Keyword::action
        jmp dispatch
.endproc

.proc do_wait
        TURN_CYCLES = 5
        OTHER_CYCLES = 35
round:  lda number
        bne :+
        dec number+1
        bmi carry_on
:       dec number
        ldx #(CYCLES_PER_SECOND / 1000 - OTHER_CYCLES) / TURN_CYCLES
turn:   dex
        bne turn
        assert_same_page turn
        bit state
        bpl round
        bit KEY_STATUS
        bpl round
        jmp stop
.endproc

.proc negate_number
        sec
        lda #0
        sbc number
        sta number
        lda #0
        sbc number+1
        sta number+1
        rts
.endproc

.proc do_print
        lda operand
        cmp #CR
        beq ending
        cmp #'"'
        beq quote
        cmp #'0'
        beq digits
        jsr find_variable
        lda (variable),y
        sta number
        iny
        lda (variable),y
        sta number+1
        bpl digits
        lda #'-'
        jsr print_character
        jsr negate_number
digits: lda #0
        jsr print_number
        jmp ending
quote:  ldy quote_start
:       iny
        lda (text),y
        cmp #'"'
        beq ending
        jsr print_character
        jmp :-
ending: lda stays_on_line
        bne :+
        jsr new_line
:       jmp carry_on
.endproc

.proc start_input
        jsr find_variable
        lda state
        ora #ASKING
        sta state
.endproc                        ; falls through

.proc do_input
        lda #'?'
        jsr print_character
        jsr read_line
        jsr peek
        eor #'-'
        sta sign
        bne :+
        iny
:       jsr scan_number
        jsr scan_end
        lda sign
        bne :+
        jsr negate_number
:       ldy #Variable::value
        lda number
        sta (variable),y
        iny
        lda number+1
        sta (variable),y
        jmp carry_on
.endproc

; No key stops a listing.
.proc do_list
        copy_word program, line
next:   compare_words line, himem
        bcc :+
        jmp warm_start
:       jsr get_line_number
        lda #' '
        jsr print_number
        lda #' '
        ldy #.sizeof(Line) - 1
:       jsr print_character
        iny
        lda (line),y
        cmp #CR
        bne :-
        jsr new_line
        jsr step_line
        jmp next
.endproc

.proc range_error
        fail_with out_of_range
.endproc

.proc do_lomem
        compare_words number, himem
        bcs range_error
        copy_word number, lomem
        jmp do_scratch
.endproc

.proc do_himem
        compare_words number, lomem
        bcc range_error
        copy_word number, himem
.endproc                        ; falls through

.proc do_scratch
        jsr erase_program
        jmp warm_start
.endproc
