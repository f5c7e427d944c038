import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';

// Its input ends when this process does, even by kill -9. A shell waits for that in a megabyte, where Node needs forty.
// The script is fixed: process ids and folders arrive as data.
const script = `
groups=' '
while IFS= read -r line; do
  item=\${line#?}
  case $line in
    +*) groups="$groups$item " ;;
    -*) groups="\${groups%% $item *} \${groups#* $item }" ;;
    /*) set -- "$@" "$line" ;;
  esac
done
stop() {
  signal=$1
  for group in $groups; do kill -s "$signal" -- "-$group"; done
  # Members of the same sessions that have made groups of their own.
  for file in /proc/[0-9]*/stat; do
    read -r stat < "$file" || continue
    set -- \${stat##*) }
    case $groups in *" \${4:-none} "*) kill -s "$signal" "\${stat%% *}" ;; esac
  done
}
if [ "$groups" != ' ' ]; then stop TERM; sleep 1; stop KILL; fi
rm -rf -- "$@"
`;

let input: Socket | undefined;

/** Starts the watchdog, if it is not running yet. */
export function startWatchdog(): Socket {
  if (input) return input;
  const watchdog = spawn('/bin/sh', ['-c', script, 'ccsflow-watchdog'], {
    cwd: '/',
    env: { PATH: `/usr/bin:/bin:${process.env.PATH}` },
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  input = watchdog.stdin as Socket;
  // Work goes on without it.
  for (const emitter of [watchdog, input]) emitter.on('error', () => {}).unref();
  return input;
}

/** Has a process group killed if this process dies first. Call the result once the group has ended. */
export function guardProcessGroup(leader: number): () => void {
  const watchdog = startWatchdog();
  watchdog.write(`+${leader}\n`);
  sendHeldBack();
  return () => {
    // Each write wakes the shell, so this one waits to go with the next child's, if that starts at once.
    watchdog.cork();
    watchdog.write(`-${leader}\n`);
    setImmediate(sendHeldBack);
  };
}

function sendHeldBack(): void {
  while (input?.writableCorked) input.uncork();
}

/** Has a folder removed when this process ends. */
export function guardFolder(absolutePath: string): void {
  if (!absolutePath.includes('\n')) startWatchdog().write(`${absolutePath}\n`);
  sendHeldBack();
}
