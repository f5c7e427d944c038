// Takes the recording machine's paths and name out of a project folder, and mends the checksums that cover them.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir, hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

const ENTRY = /^(\{"format":\d+,"checksum":")\w+","task":(.*)\}\n$/s;

const digestOf = (text: string) => createHash('sha256').update(text).digest('hex');
const read = (file: string) => (file.endsWith('.gz') ? gunzipSync(readFileSync(file)) : readFileSync(file)).toString();
const write = (file: string, text: string) => writeFileSync(file, file.endsWith('.gz') ? gzipSync(text) : text);

/** `paths` gives a stand-in for each real path, the longest first. */
export function makeAnonymous(project: string, paths: Record<string, string>) {
  const files = readdirSync(project, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.geometries'))
    .map((entry) => join(entry.parentPath, entry.name));
  const replacements = Object.entries({
    ...paths,
    [`${homedir()}/`]: '/home/user/',
    [`${tmpdir()}/`]: '/scratch/',
    [`"host":"${hostname()}"`]: '"host":"workstation"',
  });
  for (const file of files) {
    const text = replacements.reduce((text, [real, standIn]) => text.replaceAll(real, standIn), read(file));
    write(file, text.replace(/^(System: uname_result| *hostname +:).*\n/gm, ''));
  }
  for (const file of files) {
    const [, opening, stored] = ENTRY.exec(read(file)) ?? [];
    if (!stored) continue;
    const entry = JSON.parse(stored);
    for (const name in entry.keptDigests)
      entry.keptDigests[name] = digestOf(read(join(file, '..', entry.folder, name)));
    const body = JSON.stringify(entry);
    write(file, `${opening}${digestOf(body)}","task":${body}}\n`);
  }
}
