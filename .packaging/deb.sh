#!/bin/sh
# usage: deb.sh FOLDER VERSION
# Packs what is installed under FOLDER/debian/hopviz, and puts the package beside FOLDER.
set -eu
cd "$1"
version=$2
root=debian/hopviz
architecture=$(dpkg --print-architecture)
package=hopviz_${version}_$architecture.deb

strip "$root/usr/bin/hopviz"
strip --strip-debug "$root/usr/lib/libhcst.a"
gzip -9n "$root/usr/share/man/man1/hopviz.1"

# dpkg-shlibdeps reads the libraries from the program itself, but wants a source package around it.
printf 'Source: hopviz\n\nPackage: hopviz\nArchitecture: any\n' >debian/control
install -d "$root/DEBIAN"
libraries=$(dpkg-shlibdeps -O "$root/usr/bin/hopviz")

# graphviz brings the plug-ins that lay out and draw, but newer Debian packs neato's apart.
neato=$(apt-cache search --names-only '^libgvplugin-neato-layout[0-9]+$' | cut -d' ' -f1 | tail -n 1)
cat >"$root/DEBIAN/control" <<END
Package: hopviz
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-hopviz maintainers} <${DEBEMAIL:-hopviz@example.invalid}>
Installed-Size: $(du -sk "$root/usr" | cut -f1)
Depends: ${libraries#shlibs:Depends=}, graphviz${neato:+, $neato}
Recommends: coinor-cbc, fonts-dejavu-core
Section: math
Priority: optional
Description: visualizer for hop-constrained Steiner tree heuristics
 Steps through Voss, MinHIG, MaxHIG, MM and NRBI in the terminal, and exports
 any step as a picture. Includes the C library libhcst.
END
dpkg-deb --root-owner-group --build "$root" "../$package" >/dev/null
echo "Wrote $(dirname "$1")/$package"
