import { InputError, quote } from '#core/input-error';

/** `kind (args) { ... }`, with its simple (`a : b`) and complex (`a (b, c)`) attributes. */
export interface Group {
  kind: string;
  args: string[];
  line: number;
  attributes: Map<string, string[]>;
  groups: Group[];
}

const MAX_DEPTH = 32;
const PUNCTUATION = '(){}:;,';
const WORD = /(?:[^\s(){}:;,"\\/[]|\/(?![*/])|\[[^\]\n]*\])+/y;

export function libertyError(file: string, line: number, cause: string): InputError {
  return new InputError(`${file}, line ${line}: ${cause}.`, 'files');
}

class Tokens {
  /** One punctuation mark, `word` for a word or quoted string, or `end`. */
  type = '';
  text = '';
  line = 1;
  /** Whether a line break that is not escaped came before this token. */
  startsLine = false;
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {
    this.advance();
  }

  fail(cause: string, line = this.line): never {
    throw libertyError(this.file, line, cause);
  }

  is(type: string): boolean {
    return this.type === type;
  }

  take(type: string, expected: string): string {
    const { text } = this;
    if (!this.is(type))
      this.fail(`expected ${expected}, but found ${this.is('end') ? 'the end of the file' : quote(text)}`);
    this.advance();
    return text;
  }

  skip(type: string): boolean {
    const found = this.is(type);
    if (found) this.advance();
    return found;
  }

  private advance(): void {
    this.skipBlank();
    const first = this.source[this.at];
    if (first === undefined) {
      this.type = 'end';
    } else if (PUNCTUATION.includes(first)) {
      this.type = this.text = this.source[this.at++];
    } else if (first === '"') {
      this.type = 'word';
      this.text = this.until('"', 1, 'a quoted string');
    } else {
      WORD.lastIndex = this.at;
      this.type = 'word';
      this.text = WORD.exec(this.source)?.[0] ?? this.fail(`unexpected ${quote(first)}`);
      this.at += this.text.length;
    }
  }

  private until(closer: string, openerLength: number, what: string): string {
    const start = this.at + openerLength;
    let end = this.source.indexOf(closer, start);
    while (closer === '"' && end > 0 && this.source[end - 1] === '\\')
      end = this.source.indexOf(closer, end + 1);
    if (end < 0) this.fail(`${what} is never closed`);
    const inside = this.source.slice(start, end);
    for (let i = inside.indexOf('\n'); i >= 0; i = inside.indexOf('\n', i + 1)) this.line++;
    this.at = end + closer.length;
    return inside;
  }

  private skipBlank(): void {
    const { source } = this;
    let escaped = false;
    this.startsLine = false;
    for (;;) {
      const next = source[this.at];
      if (next === '/' && source[this.at + 1] === '*') {
        this.until('*/', 2, 'a comment');
      } else if (next === '/' && source[this.at + 1] === '/') {
        while (this.at < source.length && source[this.at] !== '\n') this.at++;
      } else if (next === '\n') {
        this.startsLine ||= !escaped;
        escaped = false;
        this.line++;
        this.at++;
      } else if (next === ' ' || next === '\t' || next === '\r' || next === '\\') {
        escaped ||= next === '\\';
        this.at++;
      } else {
        return;
      }
    }
  }
}

function readStatement(tokens: Tokens, parent: Group, depth: number): void {
  const { line } = tokens;
  const kind = tokens.take('word', 'an attribute or a group');
  if (tokens.skip(':')) {
    // The semicolon is often left out, and an unquoted expression has several words.
    let value = tokens.take('word', `a value for ${quote(kind)}`);
    while (tokens.is('word') && !tokens.startsLine) value += ` ${tokens.take('word', '')}`;
    parent.attributes.set(kind, [value]);
  } else {
    tokens.take('(', `":" or "(" after ${quote(kind)}`);
    const args: string[] = [];
    while (!tokens.skip(')')) if (!tokens.skip(',')) args.push(tokens.take('word', '")"'));
    if (tokens.skip('{')) {
      if (depth === MAX_DEPTH) tokens.fail('groups are nested too deeply');
      const group: Group = { kind, args, line, attributes: new Map(), groups: [] };
      while (!tokens.skip('}')) {
        if (tokens.is('end'))
          tokens.fail(`the file ends inside this ${kind} group; it may be truncated`, line);
        readStatement(tokens, group, depth + 1);
      }
      parent.groups.push(group);
    } else {
      parent.attributes.set(kind, args);
    }
  }
  while (tokens.skip(';'));
}

/** The `library` groups of a Liberty file. */
export function parseLiberty(source: string, file: string): Group[] {
  const tokens = new Tokens(source, file);
  const root: Group = { kind: 'file', args: [], line: 1, attributes: new Map(), groups: [] };
  while (!tokens.is('end')) readStatement(tokens, root, 0);
  const libraries = subgroups(root, 'library');
  if (libraries.length === 0) tokens.fail('there is no library group, so this is not a Liberty file', 1);
  return libraries;
}

export function subgroups(group: Group, kind: string): Group[] {
  return group.groups.filter((candidate) => candidate.kind === kind);
}

export function attribute(group: Group, name: string): string | undefined {
  return group.attributes.get(name)?.[0];
}
