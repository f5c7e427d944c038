# Runs .script.sh, stops at its first failing command, and notes its line, exit statuses and text in .failure.
set -Eeuo pipefail
shopt -s inherit_errexit 2> /dev/null || true
ccsflow_folder=$PWD

# These inputs are too long for the environment, or are arrays, which it cannot hold.
for ccsflow_name in "$@"; do
  if [[ $ccsflow_name == *'[]' ]]; then
    ccsflow_items=()
    while IFS= read -r -d '' ccsflow_item; do ccsflow_items+=("$ccsflow_item"); done < ".input-$ccsflow_name"
    # Only the name, which has been checked, is evaluated.
    eval "${ccsflow_name%??}"'=(${ccsflow_items[@]+"${ccsflow_items[@]}"})'
  else
    IFS= read -r -d '' "$ccsflow_name" < ".input-$ccsflow_name" || true
  fi
done
set --

ccsflow_note() {
  [ "${BASH_SOURCE[2]-}" != ./.script.sh ] || printf '%s\n' "${BASH_LINENO[1]}" "$@" > "$ccsflow_folder/.failure"
}

# In `sort | head`, the closed pipe may end sort with status 141, which is no failure. The file tells the commands
# around a $(...) or a function, which see only that one status.
ccsflow_is_closed_pipe() {
  if [[ $1 =~ ^((0|141)\ )+0$ ]]; then : > "$ccsflow_folder/.closed-pipe"; fi
  [[ $1 =~ ^((0|141)\ ?)+$ && -e $ccsflow_folder/.closed-pipe ]]
}

ccsflow_failed() {
  if [[ $1 != 141 ]] || ! ccsflow_is_closed_pipe "$2"; then
    ccsflow_note "$2" "$3"
  elif [[ $- == *e* ]]; then
    # Strictness returns with the next command.
    set +e
    trap 'set -e; trap - DEBUG' DEBUG
  fi
}

exit() {
  local ccsflow_status=${1-$?}
  ccsflow_note "$ccsflow_status" exit
  builtin exit "$ccsflow_status"
}

trap 'ccsflow_failed $? "${PIPESTATUS[*]}" "$BASH_COMMAND"' ERR
. ./.script.sh
ccsflow_status=$?
[[ $ccsflow_status == 141 && -e $ccsflow_folder/.closed-pipe ]] || builtin exit "$ccsflow_status"
