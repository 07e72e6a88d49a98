// Expands `${NAME}`, `$ENV{NAME}`, `$CACHE{NAME}` and, for templates, `@NAME@`.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';

export type Domain = 'variable' | 'ENV' | 'CACHE';

export interface Expansion {
  /**
   * An `argument` of a script has backslash escapes. A `template` has `@NAME@` instead, and `at-only` nothing else.
   */
  readonly syntax: 'argument' | 'template' | 'at-only';
  readonly lookUp: (name: string, domain: Domain) => string;
}

const NAME = String.raw`[\w/.+-]`;
const AT_REFERENCE = `@${NAME}+@`;
const OPENING = String.raw`[$]${NAME}*\{`;
const TOKENS = {
  argument: new RegExp(String.raw`\\.?|${OPENING}|\}`, 'gs'),
  template: new RegExp(String.raw`${AT_REFERENCE}|${OPENING}|\}`, 'g'),
  'at-only': new RegExp(AT_REFERENCE, 'g'),
};
const DOMAINS: Readonly<Record<string, Domain>> = { '${': 'variable', '$ENV{': 'ENV', '$CACHE{': 'CACHE' };
const ESCAPES: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r' };

class Expander {
  private text = '';
  /** The references that are open, each with the text that came before it. */
  private readonly open: { domain: Domain; before: string }[] = [];

  constructor(private readonly expansion: Expansion) {}

  expand(source: string): string {
    let position = 0;
    for (const { 0: token, index } of source.matchAll(TOKENS[this.expansion.syntax])) {
      this.addLiteral(source.slice(position, index));
      this.addToken(token);
      position = index + token.length;
    }
    this.addLiteral(source.slice(position));
    if (this.open.length > 0) throw this.error(`the reference to ${quote(this.text)} has no closing "}"`);
    return this.text;
  }

  private addLiteral(literal: string): void {
    const [stray] = (this.open.length > 0 && /[^\w/.+$\n\\-]/u.exec(literal)) || [];
    if (stray !== undefined) throw this.error(`${quote(stray)} cannot be part of a variable's name`);
    this.text += literal;
  }

  private addToken(token: string): void {
    if (token.startsWith('\\')) this.text += this.unescape(token.slice(1));
    else if (token.startsWith('@')) this.text += this.expansion.lookUp(token.slice(1, -1), 'variable');
    else if (token === '}') {
      const reference = this.open.pop();
      this.text = reference ? reference.before + this.expansion.lookUp(this.text, reference.domain) : `${this.text}}`;
    } else {
      const domain = DOMAINS[token];
      if (!domain) throw this.error(`${token}} is no kind of reference: there are \${}, $ENV{} and $CACHE{}`);
      this.open.push({ domain, before: this.text });
      this.text = '';
    }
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
    return this.expansion.syntax === 'argument'
      ? new FileStepError('SCRIPT_SYNTAX', message, { hint: 'Text in [[double brackets]] is taken as it stands.' })
      : new FileStepError('INVALID_TEMPLATE', message, {
          hint: 'With at-only (@ONLY in scripts), only @NAME@ is replaced.',
        });
  }
}

export function expandReferences(source: string, expansion: Expansion): string {
  return new Expander(expansion).expand(source);
}
