// Runs statements. It knows no command: those are in the tables of language/. Blocks and calls are frames on a stack
// of its own, so that no script can overflow JavaScript's, and it awaits only where a command has to.
import { checkpoint } from '../../core/cancellation.js';
import type { Context } from '../../core/context.js';
import { type Call, FileStepError, formatError } from '../../core/errors.js';
import { formatNumber } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { fromByteString, toByteString } from '../../engines/cmake/byte-string.js';
import type { LookUp } from '../../engines/cmake/references.js';
import { variableName, variableValue } from '../../system/environment.js';
import { expandersOf } from './arguments.js';
import { unknownCommand } from './border.js';
import type { Statement } from './statements.js';
import { Variables } from './variables.js';

/** Carries out a statement. */
export type Handler = (script: Script, statement: Statement) => void | Promise<void>;

/** Some statements of a row, from `start` up to but without `end`. */
export interface Body {
  readonly statements: readonly Statement[];
  readonly start: number;
  readonly end: number;
}

export interface FrameSettings {
  readonly kind: 'file' | 'function' | 'macro' | 'loop' | 'block';
  /** It has variables of its own. */
  readonly isScope?: boolean;
  /** Prepares a round of a loop, the first too, or says that there is none. */
  readonly again?: () => boolean;
}

export interface Frame extends Body, FrameSettings {
  readonly opener: Statement | undefined;
  /** The number of calls and includes that lead here. */
  readonly depth: number;
  /** They run when the frame is left, however that happens, last first. */
  readonly cleanUps: (() => void)[];
  next: number;
}

const USUAL_DEPTH = 1000;
const GREATEST_DEPTH = 10_000;
// Reading the clock takes as long as a simple step.
const STEPS_PER_CHECKPOINT = 8;

const isCall = (kind: Frame['kind']): boolean => kind !== 'loop' && kind !== 'block';

export function wholeOf(statements: readonly Statement[]): Body {
  return { statements, start: 0, end: statements.length };
}

export class Script {
  readonly variables = new Variables();
  readonly frames: Frame[] = [];
  /** With the script's variables and environment. */
  readonly context: Context;
  /** The statement that is running, where errors and warnings are placed. */
  current: Statement | undefined;
  /** A copy, so that `set(ENV{...})` does not reach the program that runs the script. */
  private readonly environment: Record<string, string | undefined>;
  private readonly postponed: (() => Promise<void>)[] = [];
  private failure: FileStepError | undefined;

  constructor(
    outer: Context,
    readonly commands: Map<string, Handler>,
  ) {
    const get = (name: string): string | undefined => {
      const bytes = this.variables.get(toByteString(name));
      return bytes && fromByteString(bytes);
    };
    const has = (name: string): boolean => this.variables.get(toByteString(name)) !== undefined;
    this.environment = { ...outer.environment };
    this.context = {
      ...outer,
      variables: { get, has },
      environment: this.environment,
      log: { ...outer.log, warning: (text, location) => outer.log.warning(text, location ?? this.current?.location) },
    };
  }

  readonly lookUp: LookUp = (name, domain) => {
    if (domain === 'variable') return this.variables.get(name) ?? '';
    return (domain === 'CACHE' ? this.variables.cached(name) : this.environmentValue(name)) ?? '';
  };

  get frame(): Frame {
    const frame = this.frames[this.frames.length - 1];
    if (frame) return frame;
    throw new FileStepError('INTERNAL', 'no script is running');
  }

  environmentValue(name: string): string | undefined {
    const value = variableValue(fromByteString(name), this.context);
    return value && toByteString(value);
  }

  setEnvironment(name: string, value: string | undefined): void {
    this.environment[variableName(fromByteString(name), this.context)] = value && fromByteString(value);
  }

  expand(statement: Statement): string[] {
    const values: string[] = [];
    for (const expander of expandersOf(statement)) expander(this.lookUp, values);
    return values;
  }

  perform(statement: Statement): void | Promise<void> {
    const handler = this.commands.get(statement.name);
    if (!handler) throw unknownCommand(statement, [...this.commands.keys()]);
    return handler(this, statement);
  }

  /** The body of the block that the current statement opens. The statements after the block come next. */
  takeBlock({ span }: Statement): Body {
    const { frame } = this;
    const start = frame.next;
    frame.next += span;
    return { statements: frame.statements, start, end: start + span - 1 };
  }

  enter({ statements, start, end }: Body, { kind, isScope = false, again }: FrameSettings): Frame {
    const depth = (this.frames.at(-1)?.depth ?? -1) + Number(isCall(kind));
    if (isCall(kind)) this.checkDepth(depth);
    if (isScope) this.variables.enterScope();
    const [opener, next] = [this.current, again ? end : start];
    const frame: Frame = { statements, start, end, kind, isScope, again, opener, depth, cleanUps: [], next };
    this.frames.push(frame);
    return frame;
  }

  leave(): void {
    const { cleanUps, isScope } = this.frame;
    for (let cleanUp = cleanUps.pop(); cleanUp; cleanUp = cleanUps.pop()) cleanUp();
    if (isScope) this.variables.leaveScope();
    this.frames.pop();
  }

  /** Fails the script once it has run to its end. */
  failLater(error: FileStepError): void {
    const placed = this.placer()(error);
    this.failure ??= placed;
    this.context.log.warning(formatError(placed.with({ location: undefined })));
  }

  /** The work is done when the script has succeeded, and counts as that of the current statement. */
  atEnd(work: () => Promise<void>): void {
    const [statement, place] = [this.current, this.placer()];
    this.postponed.push(async () => {
      this.current = statement;
      await work().catch((error: unknown) => Promise.reject(place(error)));
    });
  }

  async run(statements: readonly Statement[]): Promise<void> {
    this.enter(wholeOf(statements), { kind: 'file' });
    try {
      while (this.frames.length > 0) await this.runUntilWait();
    } catch (thrown) {
      const error = this.placer()(thrown);
      this.abandon();
      throw error;
    }
    if (this.failure) throw this.failure;
    for (const work of this.postponed) await work();
  }

  private runUntilWait(): void | Promise<void> {
    for (let step = 0; this.frames.length > 0; step = (step + 1) % STEPS_PER_CHECKPOINT) {
      const { frame } = this;
      const pause = step === 0 ? checkpoint(this.context.signal) : undefined;
      if (pause) return pause;
      const statement = frame.next < frame.end ? frame.statements[frame.next++] : undefined;
      this.current = statement ?? frame.opener;
      if (statement) {
        const work = this.perform(statement);
        if (work) return work;
      } else if (frame.again?.()) frame.next = frame.start;
      else this.leave();
    }
  }

  /** Leaves all frames after a failure, so that only the variables of the top level remain. */
  private abandon(): void {
    while (this.frames.length > 0) {
      try {
        this.leave();
      } catch {
        // The first failure is the one to report, and the clean-up that has failed is not tried again.
      }
    }
  }

  private checkDepth(depth: number): void {
    const wanted = parseInt(this.variables.get('CMAKE_MAXIMUM_RECURSION_DEPTH') ?? '', 10);
    const limit = Math.min(wanted > 0 ? wanted : USUAL_DEPTH, GREATEST_DEPTH);
    if (depth <= limit) return;
    throw new FileStepError(
      'LIMIT_EXCEEDED',
      `calls and includes are nested beyond the limit of ${formatNumber(limit)}`,
      {
        hint: 'Look for a function or macro that calls itself, or a file that includes itself, without end.',
      },
    );
  }

  /** Returns a function that gives a failure the present place and chain of calls. */
  private placer(): (thrown: unknown) => FileStepError {
    const location = this.current?.location;
    const calls = this.frames.flatMap(({ kind, opener }): Call[] =>
      opener && isCall(kind) ? [{ name: opener.name, location: opener.location }] : [],
    );
    calls.reverse();
    return (thrown) => {
      const error = toFileStepError(thrown);
      return error.with({ location: error.location ?? location, calls: [...error.calls, ...calls] });
    };
  }
}
