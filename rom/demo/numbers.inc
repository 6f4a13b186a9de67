; The demo's numbers have 8 fraction bits. A value v (in 256ths) is stored as
; ZERO + 2v, which for -2 <= v < 2 is the address of its own square in a table
; of words. Squares are stored doubled too, but without ZERO.

.import __DATA_START__

SQUARES = $0800
ZERO    = SQUARES + $0400
FOUR    = 2 * 4 * 256           ; as a square

.assert SQUARES = __DATA_START__, lderror, "the range test needs the table at $0800"
