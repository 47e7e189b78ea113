import { zipSync } from 'fflate';
import { Refusal } from '../refusal';
import { listArtifacts, readArtifact } from './artifacts';

/** All of a job's artifacts, zipped under their names. */
export async function bundleOf(jobId: string): Promise<Uint8Array<ArrayBuffer>> {
  const artifacts = await listArtifacts(jobId);
  if (artifacts.length === 0) throw new Refusal(409, 'The point has no files yet.');
  const files: Record<string, Uint8Array> = {};
  for (const { name } of artifacts) files[name] = (await readArtifact(jobId, name)) ?? new Uint8Array();
  return zipSync(files, { level: 1 }) as Uint8Array<ArrayBuffer>;
}
