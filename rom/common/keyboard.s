; Reading a key, and the keys that leave every program.

.include "apple1.inc"

.import leave_program
.export keyboard_take

.code

; Takes the waiting key. Q and ESC return to the monitor instead.
; Out:      A the key, in upper case
.proc keyboard_take
        lda KEY_DATA
        and #$7F
        cmp #$60
        bcc :+
        and #$5F                ; serial bridges pass lower case through
:       cmp #'Q'
        beq leave
        cmp #ESC
        beq leave
        rts
leave:  jmp leave_program
.endproc
