// `string(JSON ...)`.
import { FileStepError } from '../../../core/errors.js';
import { countOf } from '../../../core/format.js';
import { toByteString } from '../../../engines/cmake/byte-string.js';
import { onOff } from '../../../engines/cmake/truth.js';
import { entryOf, invalid, shown } from '../../../engines/cmake/values/checks.js';
import { type Json, readJson } from '../../../engines/cmake/values/json-reader.js';
import { memberNames, writeJson } from '../../../engines/cmake/values/json-writer.js';
import type { Script } from '../interpreter.js';
import { form, usage } from './definition.js';

// A loop that asks one question in each round reads the text only once.
const lastRead = new WeakMap<Script, { readonly text: string; readonly value: Json }>();

function typeOf(value: Json): string {
  if (value === null) return 'NULL';
  if (typeof value === 'object') return Array.isArray(value) ? 'ARRAY' : 'OBJECT';
  return typeof value === 'bigint' ? 'NUMBER' : (typeof value).toUpperCase();
}

function isEqual(left: Json, right: Json | undefined): boolean {
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isEqual(item, right[index]));
  }
  if (left instanceof Map && right instanceof Map) {
    return left.size === right.size && [...left].every(([name, member]) => isEqual(member, right.get(name)));
  }
  return left === right;
}

function wrongType(value: Json, expected: string): FileStepError {
  return invalid(`expected ${expected}, not a value of the type ${typeOf(value)}`);
}

function containerOf(value: Json): Json[] | Map<string, Json> {
  if (typeof value === 'object' && value !== null) return value;
  throw wrongType(value, 'an OBJECT or ARRAY');
}

function indexOf(word: string, length: number): number {
  if (!/^\s*\+?\d+$/.test(word)) throw invalid(`${shown(word)} is no index`);
  if (Number(word) < length) return Number(word);
  throw invalid(`the index ${word} is out of range for ${countOf(length, 'element')}`);
}

class Query {
  /** The members and indexes up to the one that is being looked up, for the value that tells of a failure. */
  trail: string[] | undefined;

  constructor(
    readonly text: string,
    readonly words: string[],
    private readonly script: Script,
  ) {}

  /** It is shared with later queries, and must not be changed. */
  get document(): Json {
    let last = lastRead.get(this.script);
    if (last?.text !== this.text) lastRead.set(this.script, (last = { text: this.text, value: readJson(this.text) }));
    return last.value;
  }

  takeLast(what: string): string {
    const word = this.words.pop();
    if (word === undefined) throw invalid(`${what} is missing`);
    return word;
  }

  /** Follows the words that have not been taken. */
  find(root = this.document): Json {
    this.trail = [];
    let value = root;
    for (const word of this.words) {
      this.trail.push(word);
      const container = containerOf(value);
      const next = container instanceof Map ? container.get(word) : container[indexOf(word, container.length)];
      if (next === undefined) throw invalid(`there is no member ${shown(this.trail.join(' '))}`);
      value = next;
    }
    return value;
  }

  /** For an index that was taken from the words. */
  lastIndex(word: string, length: number): number {
    this.trail?.push(word);
    return indexOf(word, length);
  }
}

const MODES: Readonly<Record<string, (query: Query) => string>> = {
  GET(query) {
    const value = query.find() ?? '';
    return typeof value === 'string' ? value : typeof value === 'boolean' ? onOff(value) : writeJson(value);
  },
  GET_RAW: (query) => writeJson(query.find()),
  TYPE: (query) => typeOf(query.find()),
  LENGTH(query) {
    const value = containerOf(query.find());
    return String(value instanceof Map ? value.size : value.length);
  },
  MEMBER(query) {
    const index = query.takeLast('the index');
    const value = query.find();
    if (!(value instanceof Map)) throw wrongType(value, 'an OBJECT');
    return memberNames(value)[query.lastIndex(index, value.size)] ?? '';
  },
  REMOVE(query) {
    const [word, root] = [query.takeLast('the member or index'), readJson(query.text)];
    const parent = containerOf(query.find(root));
    if (parent instanceof Map) parent.delete(word);
    else parent.splice(query.lastIndex(word, parent.length), 1);
    return writeJson(root);
  },
  SET(query) {
    const [value, word] = [readJson(query.takeLast('the value')), query.takeLast('the member or index')];
    const root = readJson(query.text);
    const parent = query.find(root);
    if (Array.isArray(parent)) parent[Math.min(query.lastIndex(word, Infinity), parent.length)] = value;
    else if (parent instanceof Map) parent.set(word, value);
    else {
      query.trail = undefined;
      throw wrongType(parent, 'an OBJECT or ARRAY');
    }
    return writeJson(root);
  },
  EQUAL: (query) => onOff(isEqual(query.document, readJson(query.words[0] ?? ''))),
  STRING_ENCODE: ({ text }) => writeJson(text),
};

export const JSON_FORM = form(
  '<variable> [ERROR_VARIABLE <variable>] <mode> [<json> <member-or-index>...]',
  ([output = '', ...args], script) => {
    const { variables } = script;
    const [keyword, errorName] = args[0] === 'ERROR_VARIABLE' ? args.splice(0, 2) : [];
    if (keyword && !errorName) throw usage('a variable after ERROR_VARIABLE');
    if (errorName) variables.publish(errorName, 'NOTFOUND');
    const [mode = '', text, ...words] = args;
    const query = new Query(text ?? '', words, script);
    try {
      const answer = entryOf(MODES, mode, 'mode of JSON');
      if (text === undefined) throw invalid('the JSON text is missing', 'Put the argument in quotes, as in "${json}".');
      variables.publish(output, answer(query));
    } catch (error) {
      if (!errorName || !(error instanceof FileStepError) || error.code !== 'INVALID_EXPRESSION') throw error;
      variables.publish(errorName, toByteString(error.message));
      variables.publish(output, query.trail ? `${query.trail.join('-')}-NOTFOUND` : 'NOTFOUND');
    }
  },
);
