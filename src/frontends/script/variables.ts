// The variables of a running script. Names and values are byte strings (see engines/cmake/byte-string.ts).
import { FileStepError } from '../../core/errors.js';
import { formatSize, GIB, KIB, MIB } from '../../core/format.js';
import type { OutputValue } from '../../core/outputs.js';

/** How a variable becomes an output, if it is still there at the top level when the script ends. */
export interface Publication {
  /** `arguments` is a list without its empty items. */
  readonly form: 'text' | 'list' | 'arguments';
  /** Tells when `file()` has last set it. Absent if it has not. */
  readonly fileCall?: number | undefined;
}

export interface Binding {
  readonly value: string;
  readonly publication?: Publication | undefined;
  /** What `file()` gave, where `value` cannot tell it, as with a `;` in a name. */
  readonly exact?: OutputValue | undefined;
}

// Entries are emptied and never deleted, because deleting and adding one key again and again slows a large Map down.
type Table = Map<string, Binding | undefined>;

const MOST_BYTES = GIB;
const BYTES_PER_NAME = 256;

export const AS_TEXT: Publication = { form: 'text' };
export const AS_LIST: Publication = { form: 'list' };

const sizeOf = (binding: Binding | undefined): number => binding?.value.length ?? 0;

/** V8 keeps each piece that was added to a string as an object. Reading a character makes it one block again. */
function compact(value: string, oldLength: number): void {
  const shift = 27 - Math.clz32(value.length);
  if (value.length - oldLength < KIB && value.length >> shift > oldLength >> shift) value.charCodeAt(0);
}

/** What a variable's publication is after a command that publishes has set it. */
function merged(name: string, old: Publication | undefined, next: Publication): Publication | undefined {
  if (next.fileCall !== undefined) return next;
  if (old?.fileCall !== undefined) return { form: next.form, fileCall: old.fileCall };
  // The output of that name tells of the outcome.
  return name.length === 6 && name.toLowerCase() === 'result' ? undefined : next;
}

export class Variables {
  /** As the innermost scope sees them. */
  private readonly normal: Table = new Map();
  private readonly cache: Table = new Map();
  /** For each scope but the top level: what its parent has, for the names where the two may differ. */
  private readonly scopes: Table[] = [];
  private bytes = 0;

  get(name: string): string | undefined {
    return (this.normal.get(name) ?? this.cache.get(name))?.value;
  }

  binding(name: string): Binding | undefined {
    return this.normal.get(name);
  }

  cached(name: string): string | undefined {
    return this.cache.get(name)?.value;
  }

  /** A variable that is an output stays one. */
  set(name: string, value: string): void {
    const old = this.normal.get(name);
    this.replace(name, old, { value, publication: old?.publication, exact: undefined });
  }

  publish(name: string, value: string, publication = AS_TEXT, exact?: OutputValue): void {
    const old = this.normal.get(name);
    this.replace(name, old, { value, publication: merged(name, old?.publication, publication), exact });
  }

  /** Nothing of the old variable stays. Undefined unsets it. */
  bind(name: string, binding: Binding | undefined): void {
    const old = this.normal.get(name);
    if (old || binding) this.replace(name, old, binding);
  }

  unset(name: string): void {
    this.bind(name, undefined);
  }

  /** Undefined removes the entry. */
  setCached(name: string, value: string | undefined, isPublished = false): void {
    const old = this.cache.get(name);
    const publication = isPublished ? merged(name, undefined, AS_TEXT) : old?.publication;
    this.cache.set(name, value === undefined ? undefined : { value, publication });
    this.count((value?.length ?? 0) - sizeOf(old));
  }

  /** Calls `change` as if the innermost scope were not there. Returns false if that is the top level. */
  inParent(name: string, change: () => void): boolean {
    const scope = this.scopes.pop();
    if (!scope) return false;
    const own = this.normal.get(name);
    if (scope.has(name)) this.normal.set(name, scope.get(name));
    else this.bytes += sizeOf(own);
    try {
      change();
    } finally {
      scope.set(name, this.normal.get(name));
      this.normal.set(name, own);
      this.scopes.push(scope);
    }
    return true;
  }

  enterScope(): void {
    this.scopes.push(new Map());
  }

  leaveScope(): void {
    this.scopes.pop()?.forEach((outer, name) => {
      this.bytes -= sizeOf(this.normal.get(name));
      this.normal.set(name, outer);
    });
  }

  /** What each name stands for. */
  visible(): [name: string, binding: Binding][] {
    const cached = [...this.cache].filter(([name]) => !this.normal.get(name));
    return [...cached, ...this.normal].flatMap(([name, binding]) => (binding ? [[name, binding]] : []));
  }

  private replace(name: string, old: Binding | undefined, binding: Binding | undefined): void {
    const scope = this.scopes.length > 0 ? this.scopes[this.scopes.length - 1] : undefined;
    const isKept = scope !== undefined && !scope.has(name);
    if (isKept) scope.set(name, old);
    this.normal.set(name, binding);
    if (binding && binding.value.length > MIB) compact(binding.value, sizeOf(old));
    this.count(sizeOf(binding) - (isKept ? 0 : sizeOf(old)));
  }

  private count(added: number): void {
    this.bytes += added;
    if (this.bytes + BYTES_PER_NAME * (this.normal.size + this.cache.size) <= MOST_BYTES) return;
    throw new FileStepError('LIMIT_EXCEEDED', `the variables hold more than the limit of ${formatSize(MOST_BYTES)}`, {
      hint: 'unset() those that are no longer needed, or look for a loop that does not end.',
    });
  }
}
