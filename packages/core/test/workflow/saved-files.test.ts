import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { executeWorkflow, loadWorkflow } from '../../src/engine.ts';
import { createRig } from '../support/rig.ts';

const text = `nodes:
  area:
    shell: |
      unit=µm
      echo "$n $unit"
    with: { n: '\${{ 1 + 1 }}' }
outputs: { area: $area.stdout }
`;
const withMark = `\uFEFF${text.replaceAll('\n', '\r\n')}`;

async function runSaved(bytes: Buffer) {
  const rig = createRig();
  const file = rig.write('main.yaml', '');
  writeFileSync(file, bytes);
  const options = { cacheFolder: rig.cacheFolder, plugins: {}, config: { programs: {}, executors: {} } };
  return (await executeWorkflow(await loadWorkflow(file, {}), {}, options)).outputs;
}

test.each([
  ['UTF-8 from Windows', Buffer.from(withMark)],
  ['UTF-16 from PowerShell', Buffer.from(withMark, 'utf16le')],
  ['UTF-8 with a comment from Windows-1252', Buffer.concat([Buffer.from('# Å\n', 'latin1'), Buffer.from(text)])],
  ['big-endian UTF-16', Buffer.from(withMark, 'utf16le').swap16()],
])('a workflow saved as %s runs as a plain one does', async (_, bytes) => {
  expect(await runSaved(bytes)).toEqual({ area: '2 µm' });
});

test.each([
  ['Windows-1252', Buffer.from(text, 'latin1'), /main\.yaml:4:12\s.*Save the file as UTF-8/s],
  ['UTF-16 without its mark', Buffer.from(text, 'utf16le'), /Save the file as UTF-8/],
  ['tabs', Buffer.from(text.replace(/^ {2}(?=area)/m, '\t')), /main\.yaml:2:1\b.*Tabs/s],
])('a workflow saved with %s is refused with the cause', async (_, bytes, message) => {
  await expect(runSaved(bytes)).rejects.toThrow(message);
});
