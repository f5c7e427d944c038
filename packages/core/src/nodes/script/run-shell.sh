# Runs .script.sh, stops at its first failing command, and notes the line and the command in .failure.
set -Eeuo pipefail
shopt -s inherit_errexit 2> /dev/null || true
ccsflow_folder=$PWD

# These inputs are too long for the environment.
for ccsflow_name in "$@"; do
  IFS= read -r -d '' "$ccsflow_name" < ".input-$ccsflow_name" || true
done
set --

ccsflow_note() {
  [ "${BASH_SOURCE[2]-}" != ./.script.sh ] || printf '%s\n%s' "${BASH_LINENO[1]}" "$1" > "$ccsflow_folder/.failure"
}

ccsflow_failed() {
  if [[ $1 == 141 && $2 -gt 1 && $- == *e* ]]; then
    # In `sort | head`, sort may be ended by the closed pipe, which is no failure. Strictness returns at the next command.
    set +e
    trap 'ccsflow_be_strict' DEBUG
  else
    ccsflow_note "$3"
  fi
}

exit() {
  local ccsflow_status=${1-$?}
  ccsflow_note exit
  builtin exit "$ccsflow_status"
}

trap 'ccsflow_failed $? ${#PIPESTATUS[@]} "$BASH_COMMAND"' ERR
. ./.script.sh
