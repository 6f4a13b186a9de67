; A stand-in for the Apple I's Integer BASIC, for tests. It shares no code with it, but has its
; entry points, pointers, line editing, messages and ways with the keyboard.
;
;   Statements: PRINT ["text"|A|n][;]  INPUT A  GOTO n  REM  END  WAIT n
;   Commands:   RUN  LIST  SCR  LOMEM=n  HIMEM=n
;
; Its own: WAIT, which computes for n ms and looks for a key in each; and the form of a stored
; line, which LIST shows as it was typed. Like the real one, it trusts the monitor to have set up
; the PIA and cleared decimal mode.

.include "apple1.inc"

DEFAULT_LOMEM = $0800
DEFAULT_HIMEM = $1000
LONGEST_LINE  = 127             ; characters

.segment "LIMITS": zeropage
lomem:          .res 2
himem:          .res 2

.segment "POINTERS": zeropage
program:        .res 2          ; the first line; the last ends at himem
variables_end:  .res 2          ; they start at lomem

.zeropage
state:          .res 1
RUNNING         = $80
ASKING          = $40
line:           .res 2          ; the stored line that is running or being listed
text:           .res 2          ; what is being scanned, at offset Y
number:         .res 2

.bss
typed:          .res LONGEST_LINE + 1

.macro copy_word from, to
        lda from
        sta to
        lda from+1
        sta to+1
.endmacro

.macro set_word to, value
        lda #<(value)
        sta to
        lda #>(value)
        sta to+1
.endmacro

; C set if left >= right.
.macro compare_words left, right
        lda left
        cmp right
        lda left+1
        sbc right+1
.endmacro

; Keeps Y.
.macro say message
        ldx #message - messages
        jsr print_message
.endmacro

.macro fail_with message
        ldx #message - messages
        jmp fail
.endmacro

.include "console.inc"
.include "scan.inc"
.include "memory.inc"
.include "statements.inc"

.segment "ENTRY"
        jmp cold_start

.segment "STARTS"
cold_start:
        jsr set_defaults
warm_start:
        .assert warm_start = $E2B3, lderror, "saved programs end in E2B3R"
        jsr new_line
.proc prompt
        ldx #$FF
        txs
        lda #0
        sta state
        lda #'>'
        jsr print_character
        jsr read_line
        jsr peek
        cmp #CR
        beq warm_start
        jsr digit_value
        bcc enter_line
        jmp execute
.endproc

; Stores the numbered line that was typed, once it has proved sound. A number alone deletes.
.proc enter_line
        jsr scan_number
        copy_word number, line_number
        jsr peek
        sty body_start
        cmp #CR
        bne :+
        jsr delete_line
        jmp prompt
:       jsr scan_statement
        cpx #first_command - keywords
        bcc :+
        jmp syntax_error
:       sty body_end
        jsr delete_line
        jsr insert_line
        jmp prompt
.endproc

.proc set_defaults
        set_word lomem, DEFAULT_LOMEM
        set_word himem, DEFAULT_HIMEM
        jmp erase_program
.endproc

; Reports the error whose message is at offset X, and carries on as the state demands.
.proc fail
        txa
        tay
        say stars
        tya
        tax
        jsr print_message
        say err
        bit state
        bvs ask_again
        bmi stop
        jmp prompt
ask_again:
        ldx #$FF
        txs
        say retype_line
        jmp do_input
.endproc

; The key that stopped a program stays unread, so it begins the next typed line.
.proc stop
        say stopped_at
        jsr get_line_number
        lda #0
        jsr print_number
        jmp warm_start
.endproc
