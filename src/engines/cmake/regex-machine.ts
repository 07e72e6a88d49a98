// Matches by following all ways through a pattern at once, in the order in which CMake would try them. The time is
// linear in the text, whatever the pattern.
import type { Atom, Branches, Piece, Syntax } from './regex-syntax.js';

type Step =
  | { readonly kind: 'set'; readonly members: Uint8Array; readonly next: State }
  | { readonly kind: 'start' | 'end'; readonly next: State }
  | { readonly kind: 'mark'; readonly slot: number; readonly next: State }
  | { readonly kind: 'choice'; readonly ways: State[] }
  | { readonly kind: 'match' };

/** `visit` is the last round that reached the state, so that each round reaches it once, by the best way. */
export type State = Step & { readonly number: number; visit: number };

/** Where each group starts and ends, in pairs, or -1. Group 0 is the whole match. */
export type Marks = readonly number[];

export interface Thread {
  readonly state: State;
  readonly marks: Marks;
}

class Builder {
  count = 0;

  state(step: Step): State {
    // With all fields in one order, V8 sees one kind of object, and reads it much faster.
    const blank = { kind: '', members: undefined, next: undefined, slot: 0, ways: undefined };
    return { number: this.count++, visit: 0, ...blank, ...step };
  }

  atom(atom: Atom, next: State): State {
    if (atom.kind !== 'group') return this.state({ ...atom, next });
    const close = this.state({ kind: 'mark', slot: 2 * atom.number + 1, next });
    return this.state({ kind: 'mark', slot: 2 * atom.number, next: this.branches(atom.branches, close) });
  }

  private branches(branches: Branches, next: State): State {
    const ways = branches.map((pieces) => pieces.reduceRight((rest, piece) => this.piece(piece, rest), next));
    return this.state({ kind: 'choice', ways });
  }

  private piece({ atom, quantifier }: Piece, next: State): State {
    if (quantifier === undefined) return this.atom(atom, next);
    const ways: State[] = [];
    const choice = this.state({ kind: 'choice', ways });
    const body = this.atom(atom, quantifier === '?' ? next : choice);
    ways.push(body, next);
    return quantifier === '+' ? body : choice;
  }
}

export class RegexMachine {
  readonly first: Thread;
  readonly stateCount: number;
  /** Has a 1 at each byte where a match can start, other than at either end of the text. */
  private readonly openers: Uint8Array;
  private round = 0;

  constructor({ branches, groupCount }: Syntax) {
    const builder = new Builder();
    const state = builder.atom({ kind: 'group', number: 0, branches }, builder.state({ kind: 'match' }));
    this.stateCount = builder.count;
    this.first = { state, marks: new Array<number>(2 * groupCount + 2).fill(-1) };
    const opening = this.settle([this.first], 1, Infinity).map((thread) => thread.state);
    this.openers = new Uint8Array(256).map((_, byte) =>
      Number(opening.some((step) => step.kind !== 'set' || step.members[byte])),
    );
  }

  /** The first match at or after `offset`. With `mustAdvance`, an empty one at `offset` does not count. */
  find(bytes: string, offset: number, mustAdvance: boolean): Marks | undefined {
    let found: Marks | undefined;
    let threads: Thread[] = [];
    for (let position = offset; position <= bytes.length && (!found || threads.length > 0); position += 1) {
      if (threads.length === 0 && position > 0) position = this.nextOpener(bytes, position);
      if (!found) threads.push(this.first);
      const waiting = this.settle(threads, position, bytes.length);
      threads = [];
      for (const { state, marks } of waiting) {
        if (state.kind === 'set') {
          if (state.members[bytes.charCodeAt(position)]) threads.push({ state: state.next, marks });
        } else if (!mustAdvance || position > offset) {
          found = marks;
          break;
        }
      }
    }
    return found;
  }

  nextOpener(bytes: string, start: number): number {
    let position = start;
    while (position < bytes.length && !this.openers[bytes.charCodeAt(position)]) position += 1;
    return position;
  }

  /** Takes all steps that need no byte. What remains, best first, waits for a byte or has matched. */
  settle(threads: Thread[], position: number, length: number): Thread[] {
    this.round += 1;
    const waiting: Thread[] = [];
    const pending = threads.reverse();
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      const { state, marks } = thread;
      if (state.visit === this.round) continue;
      state.visit = this.round;
      if (state.kind === 'set' || state.kind === 'match') waiting.push(thread);
      else if (state.kind === 'choice') for (const way of state.ways.toReversed()) pending.push({ state: way, marks });
      else if (state.kind === 'mark') pending.push({ state: state.next, marks: marks.with(state.slot, position) });
      else if (position === (state.kind === 'start' ? 0 : length)) pending.push({ state: state.next, marks });
    }
    return waiting;
  }
}
