#!/bin/sh
# Runs the kernel's tests under the undefined-behaviour sanitizer, and with very frequent collection.
set -eu
cd "$(dirname "$0")/.."

make -s -j"$(nproc)" sanitize collect
export REDSTART_FATAL_FAULTS=1
REDSTART_BUILD=build/sanitize python3 tests/run.py lisp/integers lisp/compiler lisp/forms \
    lisp/domains symbolic/lisp test_command_line test_files test_errors test_fuzz
REDSTART_BUILD=build/collect python3 tests/run.py lisp/compiler symbolic/lisp test_files test_fuzz
