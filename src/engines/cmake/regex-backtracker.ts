// Finds the same match as the machine, several times sooner, by trying one way after another. It notes where it has
// been, so the time stays linear, and that takes memory for each state and byte: it is for short texts.
import type { Marks, RegexMachine, State } from './regex-machine.js';

/** Either a way that is still to be tried, or the value that a mark gets back when the way after it has failed. */
interface Retreat {
  readonly state: State | undefined;
  readonly position: number;
  readonly slot: number;
}

const MOST_PLACES = 2 ** 18;

// For each state and position, the last search that was there. All patterns share it.
let visits: Float64Array | undefined;
let search = 0;

export class RegexBacktracker {
  constructor(private readonly machine: RegexMachine) {}

  suits(bytes: string): boolean {
    return (bytes.length + 1) * this.machine.stateCount <= MOST_PLACES;
  }

  /** As `RegexMachine.find`. */
  find(bytes: string, offset: number, mustAdvance: boolean): Marks | undefined {
    search += 1;
    const marks = this.machine.first.marks.slice();
    for (let start = offset; start <= bytes.length; start += 1) {
      if (start > 0) start = this.machine.nextOpener(bytes, start);
      if (this.matchesAt(bytes, start, mustAdvance ? offset : -1, marks)) return marks;
    }
    return undefined;
  }

  private matchesAt(bytes: string, start: number, forbiddenEnd: number, marks: number[]): boolean {
    const { first, stateCount } = this.machine;
    const seen = (visits ??= new Float64Array(MOST_PLACES));
    const retreats: Retreat[] = [{ state: first.state, position: start, slot: 0 }];
    for (let retreat = retreats.pop(); retreat; retreat = retreats.pop()) {
      let { state, position } = retreat;
      if (!state) marks[retreat.slot] = position;
      while (state && seen[position * stateCount + state.number] !== search) {
        seen[position * stateCount + state.number] = search;
        if (state.kind === 'set') {
          state = position < bytes.length && state.members[bytes.charCodeAt(position++)] ? state.next : undefined;
        } else if (state.kind === 'choice') {
          for (let way = state.ways.length - 1; way > 0; way -= 1) {
            retreats.push({ state: state.ways[way], position, slot: 0 });
          }
          state = state.ways[0];
        } else if (state.kind === 'mark') {
          retreats.push({ state: undefined, position: marks[state.slot] ?? -1, slot: state.slot });
          marks[state.slot] = position;
          state = state.next;
        } else if (state.kind === 'match') {
          if (position !== forbiddenEnd) return true;
        } else state = position === (state.kind === 'start' ? 0 : bytes.length) ? state.next : undefined;
      }
    }
    return false;
  }
}
