# shellcheck shell=bash
# Runs commands beside each other. The caller sets `jobs_folder`, and calls `stop_jobs` when it exits.

# start_job NAME COMMAND...: runs it in the background. `finish_job` shows its output if it has failed.
start_job() {
  local name=$1 log=${jobs_folder:?}/$1.log
  shift
  say "Started: $name"
  # Job control gives it a process group, so that it can be stopped with all that it has started.
  set -m
  run_job "$name" "$log" "$@" </dev/null &
  set +m
  echo $! >"$jobs_folder/$name.pid"
}

# run_job NAME LOG COMMAND...
run_job() {
  local name=$1 log=$2 started=$SECONDS
  shift 2
  if ! "$@" >"$log" 2>&1; then
    say "Failed: $name"
    return 1
  fi
  say "Done in $((SECONDS - started)) s: $name"
}

# finish_job NAME: waits for it, and ends the script if it has failed.
finish_job() {
  local name=$1 status=0
  wait "$(cat "$jobs_folder/$name.pid")" || status=$?
  rm "$jobs_folder/$name.pid"
  [ $status != 0 ] || return 0
  show_failure "$jobs_folder/$name.log"
  fail "\"$name\" failed, so mend the error above and run this again."
}

stop_jobs() {
  local file
  for file in "$jobs_folder"/*.pid; do
    [ ! -f "$file" ] || kill -- "-$(cat "$file")" 2>/dev/null || true
  done
}
