#!/usr/bin/env bash
# Builds the Debian package into build-deb/, and has lintian check it.
set -euo pipefail
cd "$(dirname "$0")/.."

# Debian's tools write into the source and beside it, so they get a copy.
rm -rf build-deb
mkdir -p build-deb/source
tar --create --anchored --exclude='./build*' --exclude='./.*' . |
    tar --extract --directory=build-deb/source
(cd build-deb/source && dpkg-buildpackage --build=binary --no-sign)

lintian --fail-on error build-deb/*.changes
echo "To install it: sudo apt install $(ls "$PWD"/build-deb/millwright_*.deb)"
