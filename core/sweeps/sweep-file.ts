import { isScalar, parseDocument } from 'yaml';
import { parseInput } from '../api/parse-input';
import { type SweepRequest, sweepRequestSchema } from '../api/sweeps';
import { encodingOf } from '../codes/files/text-lines';
import { InputError } from '../input-error';

export const MAX_SWEEP_FILE_BYTES = 2 ** 20;

function decode(bytes: Uint8Array): string {
  if (bytes.length > MAX_SWEEP_FILE_BYTES) throw new InputError('A sweep file may be at most 1 MB.');
  const text = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\r?\n?/g, '\n');
  const damaged = text.search(/[\uFFFD\0]/);
  if (damaged >= 0) {
    const line = text.slice(0, damaged).split('\n').length;
    throw new InputError(`Line ${line} is not UTF-8 or UTF-16 text. Save the file as UTF-8.`);
  }
  // Text copied from a page or a word processor has no-break spaces, and DOS tools end a file with Ctrl-Z.
  return text
    .replace(/[\u00a0\u202f]/g, ' ')
    .replaceAll('\x1a', '')
    .replace(/^\uFEFF+/, '');
}

function parseYaml(text: string): unknown {
  const document = parseDocument(text, { logLevel: 'silent' });
  const [error] = document.errors;
  if (error)
    throw new InputError(`This is neither JSON nor YAML. ${error.message.split('\n')[0].replace(/:$/, '.')}`);
  // A name such as 2024 or 1.10 is text, as it was typed.
  const name = document.get('name', true);
  if (isScalar(name) && name.value !== null) name.value = name.source ?? name.value;
  try {
    return document.toJS();
  } catch (problem) {
    throw new InputError((problem as Error).message);
  }
}

/** The request that a JSON or YAML file describes. Without a name of its own, it takes the file's. */
export function readSweepFile(bytes: Uint8Array, fileName: string): SweepRequest {
  const content = parseYaml(decode(bytes));
  if (typeof content !== 'object' || content === null || !('parameters' in content)) {
    throw new InputError('A sweep file needs `parameters`, as in "parameters: { n: 32, qMax: [64, 128] }".');
  }
  const stem = fileName.replace(/^.*[/\\]|\.(ya?ml|json)$/gi, '').trim();
  const { name, ...request } = content as { name?: unknown };
  return parseInput(sweepRequestSchema, { ...request, name: name ?? (stem || undefined) });
}
