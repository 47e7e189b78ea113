import { zipSync } from 'fflate';
import { FILE_LIST, withFileList } from '#core/file-list';
import { withLlrsPerBeat } from '#core/stream-interface';
import { Refusal } from '../refusal';
import { listArtifacts, readArtifact } from './artifacts';

type Zip = Uint8Array<ArrayBuffer>;

const NO_FILES = 'The point has no files yet.';

/** All of a job's artifacts, zipped under their names. */
export async function bundleOf(jobId: string): Promise<Zip> {
  const artifacts = await listArtifacts(jobId);
  if (artifacts.length === 0) throw new Refusal(409, NO_FILES);
  const files: Record<string, Uint8Array> = {};
  for (const { name } of artifacts) files[name] = (await readArtifact(jobId, name)) ?? new Uint8Array();
  return zipSync(files, { level: 1 }) as Zip;
}

/** The files that a folder's files.f lists, in its order. `absent` is the refusal where there is none. */
async function listedFiles(jobId: string, folder: string, absent: string): Promise<Record<string, string>> {
  const list = await readArtifact(jobId, `${folder}/${FILE_LIST}`);
  if (!list) throw new Refusal(409, absent);
  const files: Record<string, string> = {};
  for (const name of String(list).trim().split('\n'))
    files[name] = String(await readArtifact(jobId, `${folder}/${name}`));
  return files;
}

/** What `orbgrand rtl` writes, from the stored files. With `llrsPerBeat`, the AXI4-Stream wrapper follows the decoder. */
export async function rtlOf(jobId: string, llrsPerBeat: number | null): Promise<Zip> {
  const files = await listedFiles(jobId, 'rtl', NO_FILES);
  if (llrsPerBeat !== null) {
    const wrapper = await listedFiles(
      jobId,
      'axis',
      'This run of the point made no wrapper. Run the point again for one.',
    );
    Object.assign(files, withLlrsPerBeat(wrapper, llrsPerBeat));
  }
  const all = Object.entries(withFileList({ sources: files }));
  return zipSync(Object.fromEntries(all.map(([name, text]) => [name, Buffer.from(text)])), {
    level: 1,
  }) as Zip;
}
