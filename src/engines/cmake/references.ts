// Expands `${NAME}`, `$ENV{NAME}`, `$CACHE{NAME}` and, for templates, `@NAME@`.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';

export type Domain = 'variable' | 'ENV' | 'CACHE';
export type LookUp = (name: string, domain: Domain) => string;

/** An `argument` of a script has backslash escapes. A `template` has `@NAME@` instead, and `at-only` nothing else. */
type Syntax = 'argument' | 'template' | 'at-only';

export interface Expansion {
  readonly syntax: Syntax;
  readonly lookUp: LookUp;
}

/** A name that holds references itself is all the steps between an `open` and its `close`. */
export interface Step {
  readonly kind: 'text' | 'reference' | 'open' | 'close';
  /** The text, or the name of the reference. */
  readonly text: string;
  readonly domain: Domain;
}

const NAME = String.raw`[\w/.+-]`;
const AT_REFERENCE = `@${NAME}+@`;
// With its name and its end, if the name is plain.
const OPENING = String.raw`[$]${NAME}*\{(?:${NAME}*\})?`;
const TOKENS = {
  argument: new RegExp(String.raw`\\.?|${OPENING}|\}`, 'gs'),
  template: new RegExp(String.raw`${AT_REFERENCE}|${OPENING}|\}`, 'g'),
  'at-only': new RegExp(AT_REFERENCE, 'g'),
};
const DOMAINS = new Map<string, Domain>([
  ['${', 'variable'],
  ['$ENV{', 'ENV'],
  ['$CACHE{', 'CACHE'],
]);
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

class Scanner {
  private readonly steps: Step[] = [];
  private readonly open: Domain[] = [];

  constructor(private readonly syntax: Syntax) {}

  scan(source: string): Step[] {
    const tokens = TOKENS[this.syntax];
    let position = (tokens.lastIndex = 0);
    for (let token = tokens.exec(source); token; token = tokens.exec(source)) {
      this.addLiteral(source.slice(position, token.index));
      this.addToken(token[0]);
      position = tokens.lastIndex;
    }
    this.addLiteral(source.slice(position));
    if (this.open.length === 0) return this.steps;
    throw this.error(`the reference to ${quote(this.steps.at(-1)?.text ?? '')} has no closing "}"`);
  }

  private add(kind: Step['kind'], text: string, domain: Domain = 'variable'): void {
    this.steps.push({ kind, text, domain });
  }

  private addLiteral(literal: string): void {
    if (literal === '') return;
    const [stray] = (this.open.length > 0 && /[^\w/.+$\n\\-]/u.exec(literal)) || [];
    if (stray !== undefined) throw this.error(`${quote(stray)} cannot be part of a variable's name`);
    this.add('text', literal);
  }

  private addToken(token: string): void {
    if (token.startsWith('\\')) return this.add('text', this.unescape(token.slice(1)));
    if (token.startsWith('@')) return this.add('reference', token.slice(1, -1));
    if (token === '}') return this.open.length > 0 ? this.add('close', '', this.open.pop()) : this.add('text', token);
    const opening = token.slice(0, token.indexOf('{') + 1);
    const domain = DOMAINS.get(opening);
    if (!domain) throw this.error(`${opening}} is no kind of reference: there are \${}, $ENV{} and $CACHE{}`);
    if (token !== opening) return this.add('reference', token.slice(opening.length, -1), domain);
    this.open.push(domain);
    this.add('open', '');
  }

  private unescape(character: string): string {
    // The backslash stays, so that the semicolon does not split a list.
    if (character === ';' && this.open.length === 0) return '\\;';
    const escaped = ESCAPES[character];
    if (escaped !== undefined) return escaped;
    if (/^[a-z\d]?$/i.test(character)) throw this.error(`\\${character} is not an escape sequence`);
    return character;
  }

  private error(message: string): FileStepError {
    return this.syntax === 'argument'
      ? new FileStepError('SCRIPT_SYNTAX', message, { hint: 'Text in [[double brackets]] is taken as it stands.' })
      : new FileStepError('INVALID_TEMPLATE', message, {
          hint: 'With at-only (@ONLY in scripts), only @NAME@ is replaced.',
        });
  }
}

/** Reads a text once, for `runSteps` to expand any number of times. */
export function scanReferences(source: string, syntax: Syntax): Step[] {
  return new Scanner(syntax).scan(source);
}

export function runSteps(steps: readonly Step[], lookUp: LookUp): string {
  let result = '';
  let before: string[] | undefined;
  for (const { kind, text, domain } of steps) {
    if (kind === 'text') result += text;
    else if (kind === 'reference') result += lookUp(text, domain);
    else if (kind === 'close') result = (before?.pop() ?? '') + lookUp(result, domain);
    else {
      (before ??= []).push(result);
      result = '';
    }
  }
  return result;
}

export function expandReferences(source: string, { syntax, lookUp }: Expansion): string {
  return runSteps(scanReferences(source, syntax), lookUp);
}
