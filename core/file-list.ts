/** Lists a folder's SystemVerilog files in compile order, a name a line. */
export const FILE_LIST = 'files.f';

/** The sources, which must be in compile order, with their list. */
export function withFileList({
  sources,
}: {
  sources: Readonly<Record<string, string>>;
}): Record<string, string> {
  return { ...sources, [FILE_LIST]: `${Object.keys(sources).join('\n')}\n` };
}
