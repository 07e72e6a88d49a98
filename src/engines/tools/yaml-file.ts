// Reads YAML in which every value is text, and keeps the line of each for errors.
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { ErrorCode } from '../../core/error-codes.js';
import { FileStepError, type SourceLocation } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { suggest } from '../../core/names.js';
import { hasRawBytes } from '../../system/bytes.js';
import { splitLines } from '../../system/text.js';

export interface YamlSettings {
  /** Its name in errors. */
  readonly file: string;
  /** Of every fault in it. */
  readonly code: ErrorCode;
  /** The way out of a fault that has no better one. */
  readonly hint?: string;
}

interface Source extends YamlSettings {
  readonly document: Document;
  readonly lines: LineCounter;
}

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7})(?: |$)/;
const QUOTE_IT = 'Put a value in quotes if it starts with {, [, * or !, or holds ": ".';

function locationAt(offset: number, { file, lines }: Source): SourceLocation {
  const { line, col: column } = lines.linePos(offset);
  return { file, line, column };
}

/** A value, with the name and the place of its key. */
export class Field {
  private readonly node: unknown;

  constructor(
    readonly name: string,
    readonly location: SourceLocation,
    node: unknown,
    private readonly source: Source,
  ) {
    this.node = isAlias(node) ? node.resolve(source.document) : node;
    if (isAlias(node) && !this.node) throw this.fault(`there is no anchor ${quote(node.source)}`, QUOTE_IT);
  }

  get isTable(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  fault(message: string, hint = this.source.hint): FileStepError {
    return new FileStepError(this.source.code, message, { hint, location: this.location });
  }

  text(): string {
    const value = isScalar(this.node) ? this.node.value : (this.node ?? '');
    if (typeof value !== 'string') throw this.fault(`${this.name} has to be text`, this.source.hint ?? QUOTE_IT);
    // Only a comment may be in a legacy code page.
    if (hasRawBytes(value)) throw this.fault(`${this.name} is not valid UTF-8`, 'Save the file as UTF-8.');
    return value;
  }

  items(): Field[] {
    return (isSeq(this.node) ? this.node.items : []).map((item) => this.child(this.name, item, item));
  }

  /** An empty value is an empty table. Keys that differ only in letter case count as the same. */
  table(): Map<string, Field> {
    const { node } = this;
    if (node === null || (isScalar(node) && node.value === '')) return new Map();
    if (!isMap(node)) throw this.fault(`${this.name} has to be a table of "key: value" lines`);
    const fields = new Map<string, Field>();
    for (const { key, value } of node.items) {
      const field = this.child(this.child(`a key of ${this.name}`, key, key).text(), key, value);
      const earlier = fields.get(field.name.toLowerCase());
      if (earlier) throw field.fault(`${quote(field.name)} is a duplicate of the key on line ${earlier.location.line}`);
      fields.set(field.name.toLowerCase(), field);
    }
    return new Map([...fields.values()].map((field) => [field.name, field]));
  }

  /** A table that has no other keys than these. */
  tableOf(keys: readonly string[]): Map<string, Field> {
    const fields = this.table();
    const unknown = [...fields.values()].find(({ name }) => !keys.includes(name));
    if (!unknown) return fields;
    const hint = this.source.hint ?? suggest(unknown.name, keys, `The keys are ${keys.join(', ')}.`);
    throw unknown.fault(`unknown key ${quote(unknown.name)} in ${this.name}`, hint);
  }

  private child(name: string, placed: unknown, node: unknown): Field {
    const location = isNode(placed) && placed.range ? locationAt(placed.range[0], this.source) : this.location;
    return new Field(name, location, node, this.source);
  }
}

export function parseYaml(text: string, settings: YamlSettings): Field {
  const { file, code, hint } = settings;
  const rows = splitLines(text);
  const line = rows.findIndex((row) => CONFLICT_MARKER.test(row)) + 1;
  if (line > 0) {
    const location = { file, line, column: 1 };
    throw new FileStepError(code, 'it holds the conflict markers of a merge', { hint, location });
  }
  const lines = new LineCounter();
  // Its pretty errors would quote the line, which may hold a secret. Its check of keys takes quadratic time.
  const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false, uniqueKeys: false };
  const source = { ...settings, lines, document: parseDocument(rows.join('\n'), options) };
  const [problem] = [...source.document.errors, ...source.document.warnings];
  if (!problem) return new Field(quote(file), { file, line: 1, column: 1 }, source.document.contents, source);
  const reason = problem.code === 'MULTIPLE_DOCS' ? 'it holds several documents' : problem.message;
  throw new FileStepError(code, `it is not valid YAML: ${reason}`, {
    hint: hint ?? `Indent with spaces. ${QUOTE_IT}`,
    location: locationAt(problem.pos[0], source),
  });
}
