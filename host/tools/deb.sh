#!/bin/sh
# Packs an installed tree as a Debian package.
# Usage: deb.sh FOLDER VERSION OUTPUT    with the tree in FOLDER/debian/root
set -eu
umask 022

root=$1/debian/root
strip "$root/usr/bin/apple1term"
gzip -9n "$root/usr/share/man/man1/apple1term.1"
cp LICENSE "$root/usr/share/doc/apple1term/copyright"
mkdir -p "$root/DEBIAN" "$3"

# dpkg-shlibdeps runs only in what looks like a source package.
echo 'Source: apple1term' >"$1/debian/control"
libraries=$(cd "$1" && dpkg-shlibdeps -O debian/root/usr/bin/apple1term)

cat >"$root/DEBIAN/control" <<END
Package: apple1term
Version: $2
Architecture: $(dpkg --print-architecture)
Maintainer: The apple1term contributors
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}
Section: games
Priority: optional
Description: the Mandelbrot set on an Apple I
 ROM images that draw the set on a real Apple I or replica, and a program that
 runs them in a terminal or uploads them over a serial line.
END
dpkg-deb --root-owner-group --build "$root" "$3"
