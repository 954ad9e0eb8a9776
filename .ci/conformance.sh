#!/bin/sh
# Runs the conformance transcripts and the problems in the folder $1. The floors only rise.
set -eu
cd "$(dirname "$0")/.."
shared=$1

floor() {
    echo "== $2: at least $1%"
    "$shared/conformance/run" build/redstart "$shared/conformance/$2" --at-least "$1" --seconds 60
}

floor 100 language
floor 100 algebra
floor 100 papers
floor 100 reports
floor 100 upstream/alg.txt
floor 98 upstream
floor 100 symbolic
floor 100 macsyma
floor 100 smp
floor 100 pucmat

boot/setup.sh python3-mpmath python3-sympy
"$shared/problems/check" build/redstart --at-least 99
