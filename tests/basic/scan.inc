; Reads a statement at (text),Y without acting on it. Each scan_ routine moves Y past what it
; took, or fails. Spaces and control codes count only between quotes.

.zeropage
vector:         .res 2
keyword:        .res 1          ; the offset of the entry being tried
keyword_start:  .res 1
product:        .res 2
variable_name:  .res 1
operand:        .res 1          ; of PRINT: CR for none, a quote, '0' or 'A'
quote_start:    .res 1
stays_on_line:  .res 1

; An entry of the keyword table. The name follows, and ends in 0.
.struct Keyword
        scanner .addr
        action  .addr
.endstruct

.code

; Out:      A, the next character that counts, with Y on it
.proc peek
:       lda (text),y
        cmp #CR
        beq :+
        cmp #' ' + 1
        bcs :+
        iny
        bne :-
:       rts
.endproc

; Out:      C clear if A was a digit, and then A is its value
.proc digit_value
        eor #'0'
        cmp #10
        rts
.endproc

.proc syntax_error
        fail_with syntax
.endproc

; Out:      number
.proc scan_number
        set_word number, 0
        jsr peek
        jsr digit_value
        bcs syntax_error
digit:  sta product
        lda #0
        sta product+1
        ldx #10
add:    clc
        lda product
        adc number
        sta product
        lda product+1
        adc number+1
        sta product+1
        bmi overflow
        dex
        bne add
        copy_word product, number
        iny
        jsr peek
        jsr digit_value
        bcc digit
        rts
overflow:
        fail_with too_large
.endproc

; Out:      variable_name
.proc scan_variable
        jsr peek
        cmp #'A'
        bcc syntax_error
        cmp #'Z' + 1
        bcs syntax_error
        sta variable_name
        iny
.endproc                        ; falls through

.proc scan_nothing
        rts
.endproc

.proc scan_end
        jsr peek
        cmp #CR
        bne syntax_error
        rts
.endproc

.proc scan_remark
:       jsr peek
        cmp #CR
        beq scan_nothing
        iny
        bne :-
.endproc

; Out:      operand, with quote_start, number or variable_name; stays_on_line
.proc scan_print
        lda #0
        sta stays_on_line
        jsr peek
        sta operand
        cmp #CR
        beq done
        cmp #'"'
        beq quote
        jsr digit_value
        bcc constant
        jsr scan_variable
        lda #'A'
        bne known
constant:
        jsr scan_number
        lda #'0'
known:  sta operand
        bne ending
quote:  sty quote_start
:       iny
        lda (text),y
        cmp #CR
        beq unclosed
        cmp #'"'
        bne :-
        iny
ending: jsr peek
        cmp #';'
        bne done
        sta stays_on_line
        iny
done:   rts
unclosed:
        jmp syntax_error
.endproc

; Out:      X, the offset of the statement's entry in keywords; Y on the closing CR
.proc scan_statement
        sty keyword_start
        ldx #0
entry:  stx keyword
        ldy keyword_start
letter: lda keywords + .sizeof(Keyword),x
        beq matched
        jsr peek
        cmp keywords + .sizeof(Keyword),x
        bne skip
        iny
        inx
        bne letter
skip:   inx
        lda keywords + .sizeof(Keyword) - 1,x
        bne skip
        txa
        clc
        adc #.sizeof(Keyword)
        tax
        cpx #keywords_end - keywords
        bcc entry
        jmp syntax_error
matched:
        lda #Keyword::scanner
        jsr dispatch
        jsr scan_end
        ldx keyword
        rts
.endproc

; Jumps through field A of the matched keyword.
.proc dispatch
        clc
        adc keyword
        tax
        lda keywords,x
        sta vector
        lda keywords+1,x
        sta vector+1
        jmp (vector)
.endproc
