#!/usr/bin/env bash
# Gradescope copies this to /autograder, and runs it for each submission.
cd "$(dirname "$0")" || exit
[ -d source ] || cd ..

# This has no score, and stands unless the grading ends well.
mkdir -p results
cat >results/results.json <<'JSON'
{
  "output": "The autograder failed, through no fault of yours. This is not a mark: tell your instructor.",
  "output_format": "text",
  "stdout_visibility": "hidden"
}
JSON

# The student's program runs as another user, who may neither read the tests nor write the results.
chmod go-rwx source results || exit
[ ! -e submission_metadata.json ] || chmod go-rwx submission_metadata.json

PATH="$PWD/node/bin:$PATH" exec node source/grade.mjs
