#!/bin/sh
# Runs a compiler, and keeps what it says in OBJECT.warnings, on which scripts/test fails. Unlike -Werror, this lets a
# newer compiler build FlowPaint, and lets the tests use the objects of a plain build.
previous=
for word; do
  [ "$previous" != -o ] || said=$word.warnings
  previous=$word
done
"$@" 2>"$said"
status=$?
cat "$said" >&2
exit $status
