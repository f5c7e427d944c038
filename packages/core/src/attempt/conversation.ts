import { Fault } from '../errors/fault.ts';
import { lastLines, type CommandRecord } from '../processes/log.ts';
import { Tail } from '../processes/tail.ts';
import { WarmProcess, type WarmCommand } from '../processes/warm-process.ts';
import { accidentIn, lastWords } from './accidents.ts';

const capturedBytes = 64 * 1024;

/** All that one task asks of one warm process. The process is the task's own from the first request until `end`. */
export class Conversation {
  readonly #name: string;
  readonly #record: CommandRecord & { requests: number };
  readonly #stderr = new Tail(capturedBytes);
  readonly #process: Promise<WarmProcess>;
  #latest: Promise<unknown> = Promise.resolve();

  /** `shown` is the command as the log gives it. */
  constructor(name: string, shown: string[], command: WarmCommand, onOutput?: (chunk: Buffer) => void) {
    this.#name = name;
    this.#record = { command: shown, requests: 0, seconds: 0, stdout: '', stderr: '' };
    this.#process = WarmProcess.take(command, (chunk) => {
      this.#stderr.add(chunk);
      onOutput?.(chunk);
    });
  }

  /** Requests that are made side by side are answered in turn. */
  ask(request: string, signal: AbortSignal): Promise<string> {
    const answer = this.#latest.then(() => this.#askNow(request, signal));
    this.#latest = answer.catch(() => {});
    return answer;
  }

  /** Returns the entry for the task's log, unless the program could not be started. */
  async end(): Promise<CommandRecord | undefined> {
    await this.#latest;
    const process = await this.#process.catch(() => undefined);
    await process?.release();
    return process && { ...this.#record, stderr: this.#stderr.text() };
  }

  async #askNow(request: string, signal: AbortSignal): Promise<string> {
    const start = performance.now();
    const reply = await (await this.#process).ask(request, signal);
    this.#record.requests++;
    this.#record.seconds += (performance.now() - start) / 1000;
    if ('exit' in reply) Object.assign(this.#record, reply.exit);
    signal.throwIfAborted();
    if ('answer' in reply) return reply.answer;
    if ('unasked' in reply) {
      throw new Fault('set-up', `${this.#name} printed more than one line for a request: ${lastLines(reply.unasked)}`);
    }
    const end = { ...reply.exit, stdout: '', stderr: this.#stderr.text() };
    const message = `${this.#name} exited with status ${end.exitCode} before it answered${lastWords(end)}`;
    throw accidentIn(this.#name, end) ?? new Fault('killed', message);
  }
}
