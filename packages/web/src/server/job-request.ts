// What a request may say. It gives content and choices, and never a path, a workflow or a flag of its own.
import { GAS_FORMULAS, readIdentifier } from '@ccsflow/chem';
import { findProblems, InputError, oneOf, Type } from '@ccsflow/core';
import { jobCommands, serverMethods, type JobRequest } from '../protocol/job.ts';

const Text = Type.String({ maxLength: 10_000, pattern: '^[^\\x00]*$' });

const Flags = Type.Object(
  {
    workflow: oneOf(['instant', ...serverMethods]),
    gas: oneOf([...GAS_FORMULAS]),
    adduct: Type.Array(Text, { maxItems: 50 }),
    fixed: Type.Array(Text, { maxItems: 50 }),
    structureColumn: Text,
    nameColumn: Text,
    adductColumn: Text,
    mzColumn: Text,
    massColumn: Text,
    formulaColumn: Text,
    inchikeyColumn: Text,
    derivativeColumn: Text,
    gasColumn: Text,
    ccsColumn: Text,
    sheet: Text,
    encoding: Text,
    charge: Type.Integer(),
    resolvingPower: Type.Number(),
    ppm: Type.Number(),
    change: Text,
    ccs: Type.Number(),
    parentCcs: Type.Number(),
  },
  { additionalProperties: false },
);

const Request = Type.Object(
  { command: oneOf([...jobCommands]), flags: Type.Partial(Flags), parent: Type.Optional(Text) },
  { additionalProperties: false },
);

export interface Submission extends JobRequest {
  table?: File | undefined;
  calibration?: File | undefined;
}

/** Reads a form with the JSON `request`, and the files `table` and `calibration`. */
export function readSubmission(form: Record<string, unknown>): Submission {
  const request = parseRequest(form.request);
  const [table, calibration] = [form.table, form.calibration].map(checkedFile);
  if ((table === undefined) === (request.parent === undefined))
    throw new InputError('A job needs either a table or a parent structure.');
  if (request.parent !== undefined) checkIsStructure(request.parent);
  return { ...request, table, calibration };
}

function parseRequest(text: unknown): JobRequest {
  let request: unknown;
  try {
    request = JSON.parse(String(text));
  } catch {
    throw new InputError('The field "request" must be JSON.');
  }
  const [problem] = findProblems(Request, request);
  if (problem) throw new InputError(`The request is refused. ${problem.path.join('.')}: ${problem.message}`);
  return request as JobRequest;
}

function checkedFile(file: unknown): File | undefined {
  if (file === undefined) return undefined;
  if (!(file instanceof File)) throw new InputError('Expected the content of a file, and got text.');
  if (/^\.*$|[/\\\p{Cc}]/u.test(file.name) || Buffer.byteLength(file.name) > 255)
    throw new InputError(`"${file.name}" is not the plain name of a file.`);
  return file;
}

/** A command takes any other argument for a path. */
function checkIsStructure(text: string): void {
  try {
    readIdentifier(text.trim());
  } catch (error) {
    throw new InputError(`The parent is not a structure: ${(error as Error).message}`);
  }
}
