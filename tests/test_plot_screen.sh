#!/bin/sh
# The plot in a terminal, read back through tmux.
# shellcheck source=tests/support/terminal.sh
. tests/support/terminal.sh

# fills ROWS COLUMNS with half blocks
fills() { [ "$(capture | sed 's/▀/h/g' | grep -cx "h\{$2\}")" = "$1" ]; }
has_colours() { [ "$(capture_colours | grep -o '\[38;5;[0-9]*m' | sort -u | wc -l)" -ge 6 ]; }
has_no_colour() { ! capture_colours | grep -q '\[[34][0-8][;m]'; }

open_terminal 100 30
enter 'TERM=screen-256color apple1term --plot; echo "status $?"'
check "it fills the window" eventually fills 29 100
check "in colour" eventually has_colours
check "and names the view" shows 'X=-0.6093750000000 Y=+0.0000000000000 ZOOM=2^0 ITER=200'
press + Right w .
check "the explorer's keys steer" eventually shows 'X=-0.2382812500000 Y=-0.2812500000000 ZOOM=2^1 ITER=226'
press j 6
check "J gives the Julia set" eventually shows 'JULIA -0.22828 -0.28125'
press '?'
check "? lists the keys" eventually shows 'WASD pan'
resize 1 1
resize 60 20
check "it follows a resize" eventually fills 19 60
press q
check "Q quits" eventually shows 'status 0'

open_terminal 200 60
enter 'apple1term --plot --exact --view 0.25,0,14 --iter 50000'
eventually shows 'ZOOM=2^14'
press h
check "a key interrupts a long drawing" eventually shows 'ZOOM=2^0'

open_terminal 80 24
enter 'NO_COLOR=1 apple1term --plot --dissolve'
check "without colour it has shades" eventually shows '░░░'
check "and no colour" has_no_colour
open_terminal 80 24
enter 'LC_ALL=C NO_COLOR=1 apple1term --plot --palette digits'
check "without UTF-8 either, characters" eventually shows '00001111'

open_terminal 100 30
enter 'apple1term --view 0,1,20 --seed 1'
eventually shows 'ZOOM=2^20'
press Tab
check "Tab plots the explorer's view" eventually fills 29 100
check "the same one" shows 'X=+0.0000000000000 Y=+1.0000000000000 ZOOM=2^20'
press Tab
check "and Tab returns" eventually shows 'Tab plot'

finish
