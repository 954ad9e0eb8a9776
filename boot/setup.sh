#!/bin/sh
# Installs the Debian packages that Redstart and its tests need, and any named as arguments.
# It does nothing if all are there. On other systems it lists them.
set -eu

wanted="gcc libc6-dev libgc-dev libgmp-dev libedit-dev libmpfr-dev libflint-dev python3 $*"

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
    echo "Redstart needs what Debian calls: $wanted(and Arb, if FLINT is older than 3)"
    exit 0
fi

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

install_missing() {
    missing=""
    for package in "$@"; do
        dpkg-query -W -f '${Status}\n' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing$missing"
    as_root apt-get update -qq
    # shellcheck disable=SC2086 # one word for each package
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing
}

# shellcheck disable=SC2086 # one word for each package
install_missing $wanted
[ -e /usr/include/flint/arb.h ] || install_missing libflint-arb-dev
