#!/bin/sh
# Hands a chip image to minipro.
# Usage: burn.sh FOLDER CHIP FILE DEVICE FLAGS PROGRAM    an empty FILE or DEVICE takes the usual one
set -eu

# A name's control codes, C1 included, and broken UTF-8 must not reach the terminal.
say() {
    printf %s "$*" | iconv -c -f UTF-8 -t UTF-8 2>/dev/null | LC_ALL=C tr '\000-\037\177' '[?*]' |
        LC_ALL=C awk '{ gsub(/\302[\200-\237]/, "?"); print }'
}

refuse() {
    say "make burn: $*" >&2
    exit 1
}

command -v minipro >/dev/null ||
    refuse "minipro is missing; install it with your package manager (brew install minipro)," \
        "or build it from https://gitlab.com/DavidGriffith/minipro"

chip=$(printf %s "$2" | tr '[:upper:]' '[:lower:]')
case $chip in
2716) image=demo-2716 size=2048 device=M2716@DIP24 ;;
2732) image=explorer-2732 size=4096 device=M2732A@DIP24 ;;
27c64) image=boot-28c64 size=8192 device=27C64@DIP28 ;;
28c64) image=boot-28c64 size=8192 device=AT28C64B ;;
28c256) image=boot-28c256 size=32768 device=AT28C256 ;;
# No default: the wrong device's voltage can ruin a chip.
*) refuse "name the chip in the programmer: CHIP=2716, 2732, 27c64, 28c64 or 28c256" ;;
esac
if [ "${6:-}" = voyager ] && [ -z "$3" ]; then
    [ "$size" -ge 8192 ] || refuse "the voyager needs 8K, and a $chip is smaller; use CHIP=27c64, 28c64 or 28c256"
    image=voyager-${image#boot-}
fi
file=${3:-$1/$image.bin}
device=${4:-$device}

[ -f "$file" ] || refuse "$file: no such file; check the name"
actual=$(($(wc -c <"$file")))
[ "$actual" = "$size" ] || refuse "$file has $actual bytes, but a $chip holds $size; check CHIP="

case $chip in 2716 | 2732)
    echo "An NMOS $chip needs 21 to 25 V, and a TL866II Plus stops at 18 V." ;;
esac
set -f
# shellcheck disable=SC2086 # FLAGS is a list of words.
set -- -p "$device" ${5:-} -w "$file"
say "minipro $*"
exec minipro "$@"
