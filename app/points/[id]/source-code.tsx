import hljs from 'highlight.js/lib/core';
import cpp from 'highlight.js/lib/languages/cpp';
import makefile from 'highlight.js/lib/languages/makefile';
import verilog from 'highlight.js/lib/languages/verilog';
import { type ReactNode, useMemo } from 'react';

hljs.registerLanguage('verilog', verilog);
hljs.registerLanguage('cpp', cpp);
hljs.registerLanguage('makefile', makefile);

const LANGUAGES: readonly [RegExp, string][] = [
  [/\.s?vh?$/, 'verilog'],
  [/\.(cpp|h)$/, 'cpp'],
  [/Makefile$/, 'makefile'],
];

/** A file's text, highlighted where its name gives its language. */
export function SourceCode({ name, text }: { name: string; text: string }): ReactNode {
  const language = LANGUAGES.find(([pattern]) => pattern.test(name))?.[1];
  const html = useMemo(() => language && hljs.highlight(text, { language }).value, [text, language]);
  // biome-ignore lint/security/noDangerouslySetInnerHtml: highlight.js escapes the text and adds only its own spans
  return html ? <code dangerouslySetInnerHTML={{ __html: html }} /> : <code>{text}</code>;
}
