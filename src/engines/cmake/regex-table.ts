// Tells whether a pattern matches with one look-up for each byte, by remembering where the machine went before.
import type { RegexMachine, State, Thread } from './regex-machine.js';

/** All the states that the machine is in at once. */
interface Row {
  readonly waiting: readonly State[];
  readonly hasMatched: boolean;
  readonly matchesAtEnd: boolean;
  /** By byte, as far as it is known. */
  readonly next: (Row | undefined)[];
}

// Some patterns have a row for every text. Forgetting them all now and then bounds the memory.
const MOST_ROWS = 2000;

const isMatch = ({ state }: Thread): boolean => state.kind === 'match';

export class RegexTable {
  private readonly rows = new Map<string, Row>();
  private start: Row;

  constructor(private readonly machine: RegexMachine) {
    this.start = this.makeRow([], 0);
  }

  test(bytes: string): boolean {
    let row = this.start;
    for (let index = 0; index < bytes.length; index += 1) {
      if (row.hasMatched) return true;
      const byte = bytes.charCodeAt(index);
      const next = row.next[byte] ?? this.follow(row, byte);
      // An anchored pattern has failed, and no byte can change that.
      if (next === row && row.waiting.length === 0) break;
      row = next;
    }
    return row.matchesAtEnd;
  }

  private follow(from: Row, byte: number): Row {
    if (this.rows.size >= MOST_ROWS) {
      this.rows.clear();
      this.start = this.makeRow([], 0);
    }
    const states = from.waiting.flatMap((state) => (state.kind === 'set' && state.members[byte] ? [state.next] : []));
    const key = states.map((state) => state.number).join();
    const row = this.rows.get(key) ?? this.makeRow(states, 1);
    this.rows.set(key, row);
    from.next[byte] = row;
    return row;
  }

  /** Of `position` it matters only whether it is the start of the text. */
  private makeRow(states: readonly State[], position: 0 | 1): Row {
    const { first } = this.machine;
    const settle = (length: number): Thread[] =>
      this.machine.settle([...states.map((state) => ({ ...first, state })), first], position, length);
    const waiting = settle(Infinity);
    return {
      waiting: waiting.map(({ state }) => state),
      hasMatched: waiting.some(isMatch),
      matchesAtEnd: settle(position).some(isMatch),
      next: new Array<Row | undefined>(256).fill(undefined),
    };
  }
}
