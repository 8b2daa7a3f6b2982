#!/usr/bin/env bash
# The step of action.yml. Its inputs come in the environment, so that none is read as shell code.
set -euo pipefail

args=(check --format github --fail-on "$INPUT_FAIL_ON" "--strict=$INPUT_STRICT" --output "markdown=$GITHUB_STEP_SUMMARY")

# add PREFIX LINES adds an argument for each line that is not empty.
add() {
  local line
  while IFS= read -r line; do
    line=${line%$'\r'}
    if [ -n "$line" ]; then args+=("$1$line"); fi
  done <<<"$2"
}

if [ -n "$INPUT_BASELINE_REF" ]; then
  if ! git cat-file -e --end-of-options "$INPUT_BASELINE_REF^{commit}" 2>/dev/null; then
    git fetch --quiet --no-tags --depth=1 --end-of-options origin "$INPUT_BASELINE_REF"
    INPUT_BASELINE_REF=FETCH_HEAD
  fi
  args+=("--baseline-ref=$INPUT_BASELINE_REF")
fi
add --with= "$INPUT_WITH"
add --output= "$INPUT_OUTPUTS"
args+=(--)
add "" "$INPUT_PATHS"

exec clampcheck "${args[@]}"
