#!/usr/bin/env bash
# Lints the C, Python and shell, and keeps RLISP to 100 columns. The build itself checks RLISP for
# undefined procedures, argument counts and undeclared variables.
set -euo pipefail
cd "$(dirname "$0")/.."

git ls-files -z '*.c' '*.h' | xargs -0 clang-format --dry-run --Werror
git ls-files -z '*.c' | xargs -0 -P "$(nproc)" -I{} \
    clang-tidy --quiet {} -- -std=gnu11 -D_GNU_SOURCE -Ikernel 2> >(grep -v 'generated\.$' >&2)
git ls-files -z '*.py' | xargs -0 flake8
git ls-files -z '*.sh' .ci/run | xargs -0 shellcheck
if git ls-files -z '*.red' '*.lsp' | LC_ALL=C.UTF-8 xargs -0 grep -n -E '^.{101,}'; then
    echo "Those lines are longer than 100 columns."
    exit 1
fi
