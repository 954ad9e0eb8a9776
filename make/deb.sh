#!/bin/sh
# usage: deb.sh FOLDER VERSION MAINTAINER
# Makes a Debian package, beside FOLDER, of the tree installed in FOLDER/debian/redstart.
set -eu

cd "$1"
tree=debian/redstart
architecture=$(dpkg --print-architecture)

strip --strip-unneeded $tree/usr/bin/redstart $tree/usr/lib/redstart/packages/*.so
gzip -9n $tree/usr/share/man/man1/redstart.1
mv $tree/usr/share/doc/redstart/COPYING $tree/usr/share/doc/redstart/copyright

mkdir -m 755 $tree/DEBIAN
: >debian/control
libraries=$(dpkg-shlibdeps -O $tree/usr/bin/redstart)

cat >$tree/DEBIAN/control <<END
Package: redstart
Version: $2
Architecture: $architecture
Maintainer: $3
Installed-Size: $(du -sk $tree/usr | cut -f1)
Depends: ${libraries#shlibs:Depends=}
Recommends: gcc, libc6-dev
Suggests: gnuplot-qt | gnuplot-nox
Section: math
Priority: optional
Description: computer algebra system compatible with REDUCE
 Redstart runs programs and packages written for REDUCE. With a C compiler
 it also compiles them to native code.
END

dpkg-deb --root-owner-group --build $tree "../redstart_$2_$architecture.deb"
