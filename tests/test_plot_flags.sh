#!/bin/sh
# --bits and --exact reach the renderer. test_plot.c checks what it does with them.
# shellcheck source=tests/support/shell.sh
. tests/support/shell.sh

# plot NAME FLAG...: a view in which filling boxes misses a few pixels.
plot() {
    file=$scratch/$1.png
    shift
    run --plot --view 0,-0.76,0 --julia 0.15,0.58 --iter 200 --size 102x27 --output "$file" "$@"
    check "a plot with \"$*\" is written" [ -s "$file" ]
}

plot default
plot exact --exact
plot dissolved --dissolve
plot narrow --bits 5
plot widest --bits 58
check "--exact finds what filling misses" differ "$scratch/default.png" "$scratch/exact.png"
check "as --dissolve does" cmp "$scratch/exact.png" "$scratch/dissolved.png"
check "--bits 5 changes the picture" differ "$scratch/default.png" "$scratch/narrow.png"
check "--bits 58 is the default" cmp "$scratch/default.png" "$scratch/widest.png"

finish
