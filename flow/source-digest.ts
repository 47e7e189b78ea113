import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

let digest: string | undefined;

/**
 * A hash of all code and templates, comments included. It is quick, and suits a cache that only spares
 * loading the flow: after any edit, the steps' own keys decide what is made again.
 */
export function sourceDigest(): string {
  if (digest) return digest;
  const hash = createHash('sha256');
  for (const layer of ['core', 'flow', 'rtl-templates']) {
    const folder = new URL(`../${layer}/`, import.meta.url);
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
      /\.(ts|js|json|sv|c|cpp|h|mk)$/.test(name),
    );
    for (const name of names.sort()) hash.update(name).update(readFileSync(new URL(name, folder)));
  }
  digest = hash.digest('hex');
  return digest;
}
