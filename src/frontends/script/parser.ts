// CMake's lexical syntax: see "Syntax" in cmake-language(7).
import { FileStepError, type SourceLocation } from '../../core/errors.js';

export interface Argument {
  readonly kind: 'unquoted' | 'quoted' | 'bracket';
  /** Without its delimiters, and with escapes and references still in it. */
  readonly text: string;
  readonly location: SourceLocation;
}

export interface Invocation {
  /** In lower case. */
  readonly name: string;
  readonly args: readonly Argument[];
  readonly location: SourceLocation;
}

const SPACE = /[ \t\r]+/y;
const IDENTIFIER = /[A-Za-z_]\w*/y;
const BRACKET_OPENING = /\[=*\[/y;
const QUOTED_PART = /[^"\\]+|\\[^]/y;
// A plain run, an escape, or one of the two legacy forms: $(NAME) and, not at the start, "quoted text".
const UNQUOTED_PART = /\$\(\w*\)|\$|[^ \t\r\n()#"\\$\0]+|\\[^\n\0]/y;
const LEGACY_QUOTED_PART = /\$\(\w*\)|\$|[^\r\n()#"\\$\0]+|\\[^\n\0]/y;

class Parser {
  private position = 0;
  private counted = { position: 0, line: 1, lineStart: 0 };

  constructor(
    private readonly source: string,
    private readonly file: string | undefined,
  ) {}

  parse(): Invocation[] {
    const invocations: Invocation[] = [];
    let isLineFree = true;
    while (this.position < this.source.length) {
      if (this.take(SPACE)) continue;
      if (this.take(/\n/y)) isLineFree = true;
      else if (this.peek() === '#') isLineFree = this.skipComment() === 'line' && isLineFree;
      else if (isLineFree) {
        invocations.push(this.invocation());
        isLineFree = false;
      } else throw this.error('expected the end of the line', 'Put each command on a line of its own.');
    }
    return invocations;
  }

  private invocation(): Invocation {
    const location = this.here();
    const name = this.take(IDENTIFIER);
    if (name === undefined)
      throw this.error('expected the name of a command', 'A line looks like file(SIZE a.txt size).');
    this.take(SPACE);
    if (!this.take(/\(/y)) throw this.error(`expected "(" after ${name}`);
    const args: Argument[] = [];
    let previous: Argument['kind'] | 'space' = 'space';
    for (let depth = 1; ;) {
      const at = this.here();
      const next = this.peek();
      if (next === undefined) throw this.error(`${name}( has no closing ")"`, undefined, location);
      if (this.take(/[ \t\r\n]+/y)) previous = 'space';
      else if (next === '#') previous = this.skipComment() === 'bracket' ? 'bracket' : 'space';
      else if (this.take(/[()]/y)) {
        depth += next === '(' ? 1 : -1;
        if (depth === 0) return { name: name.toLowerCase(), args, location };
        args.push({ kind: 'unquoted', text: next, location: at });
        previous = next === '(' ? 'space' : 'unquoted';
      } else {
        const argument = this.argument(at);
        if (previous === 'bracket' || (previous !== 'space' && argument.kind === 'bracket')) {
          throw this.error('expected a space between these arguments', undefined, at);
        }
        args.push(argument);
        previous = argument.kind;
      }
    }
  }

  private argument(location: SourceLocation): Argument {
    const bracketed = this.bracketed(location);
    if (bracketed !== undefined) return { kind: 'bracket', text: bracketed, location };
    if (this.take(/"/y)) {
      const text = this.takeAll(QUOTED_PART)
        .filter((part) => part !== '\\\n')
        .join('');
      if (!this.take(/"/y)) throw this.error('this quote is never closed', undefined, location);
      return { kind: 'quoted', text, location };
    }
    const start = this.position;
    do this.takeAll(UNQUOTED_PART);
    while (this.skipLegacyQuotes());
    if (this.position === start)
      throw this.error(this.peek() === '\0' ? 'unexpected zero byte' : 'a backslash ends this line');
    return { kind: 'unquoted', text: this.source.slice(start, this.position), location };
  }

  private skipLegacyQuotes(): boolean {
    const start = this.position;
    if (!this.take(/"/y)) return false;
    this.takeAll(LEGACY_QUOTED_PART);
    if (this.take(/"/y)) return true;
    this.position = start;
    return false;
  }

  private bracketed(location: SourceLocation): string | undefined {
    const opening = this.take(BRACKET_OPENING);
    if (opening === undefined) return undefined;
    const closing = opening.replaceAll('[', ']');
    this.take(/\n/y);
    const end = this.source.indexOf(closing, this.position);
    if (end < 0) throw this.error(`${opening} has no closing ${closing}`, undefined, location);
    const text = this.source.slice(this.position, end);
    this.position = end + closing.length;
    return text;
  }

  private skipComment(): 'line' | 'bracket' {
    const location = this.here();
    this.position += 1;
    if (this.bracketed(location) !== undefined) return 'bracket';
    this.take(/[^\n]*/y);
    return 'line';
  }

  private peek(): string | undefined {
    return this.source[this.position];
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const text = pattern.exec(this.source)?.[0];
    this.position += text?.length ?? 0;
    return text;
  }

  private takeAll(pattern: RegExp): string[] {
    const parts: string[] = [];
    for (let part = this.take(pattern); part !== undefined; part = this.take(pattern)) parts.push(part);
    return parts;
  }

  /** Counts on from the last call, so that all calls together read the source once. */
  private here(): SourceLocation {
    const { counted } = this;
    for (; counted.position < this.position; counted.position += 1) {
      if (this.source[counted.position] === '\n')
        [counted.line, counted.lineStart] = [counted.line + 1, counted.position + 1];
    }
    return { file: this.file, line: counted.line, column: this.position - counted.lineStart + 1 };
  }

  private error(message: string, hint?: string, location = this.here()): FileStepError {
    return new FileStepError('SCRIPT_SYNTAX', message, { hint, location });
  }
}

export function parseScript(source: string, file?: string): Invocation[] {
  // To CMake a lone CR is a space. In a file with no LF at all, a first comment would then swallow the whole script.
  const lineEnd = source.includes('\n') ? '\r\n' : '\r';
  return new Parser(source.replace(/^\ufeff/, '').replaceAll(lineEnd, '\n'), file).parse();
}
