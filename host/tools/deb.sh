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

# Debian requires an address and a changelog. The domain is one reserved for examples.
maintainer='The apple1term contributors <apple1term@example.org>'
gzip -9n >"$root/usr/share/doc/apple1term/changelog.gz" <<END
apple1term ($2) unstable; urgency=medium

  * Version $2.

 -- $maintainer  $(date -u -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
END

# dpkg-shlibdeps runs only in what looks like a source package.
echo 'Source: apple1term' >"$1/debian/control"
libraries=$(cd "$1" && dpkg-shlibdeps -O debian/root/usr/bin/apple1term)

cat >"$root/DEBIAN/control" <<END
Package: apple1term
Version: $2
Architecture: $(dpkg --print-architecture)
Maintainer: $maintainer
Installed-Size: $(du -sk "$root/usr" | cut -f 1)
Depends: ${libraries#shlibs:Depends=}
Section: math
Priority: optional
Description: Mandelbrot set for the Apple I
 ROM images that draw the set on a real Apple I or replica, and a program that
 runs them in a terminal or uploads them over a serial line.
END
dpkg-deb --root-owner-group --build "$root" "$3"
