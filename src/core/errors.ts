import { type ErrorCode, USAGE_CODES } from './error-codes.js';
import type { OutputValues } from './outputs.js';

export interface SourceLocation {
  /** Absent for a script that was given as text. */
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** A call of a script's function or macro, or an `include`. */
export interface Call {
  readonly name: string;
  readonly location: SourceLocation;
}

export interface ErrorDetails {
  /** The way out, as a whole sentence. */
  readonly hint?: string | undefined;
  readonly cause?: unknown;
  /** Outputs that hold despite the failure, such as a transfer's `status`. */
  readonly outputs?: OutputValues | undefined;
  /** Stops a script even if the call has RESULT or STATUS. */
  readonly fatal?: boolean | undefined;
  readonly location?: SourceLocation | undefined;
  /** The calls that led to `location`, the last first. */
  readonly calls?: readonly Call[] | undefined;
  readonly command?: string | undefined;
}

/** Every failure that filestep reports. The message names the thing and the cause, the hint the way out. */
export class FileStepError extends Error {
  override readonly name = 'FileStepError';
  readonly code: ErrorCode;
  readonly hint: string | undefined;
  readonly outputs: OutputValues | undefined;
  readonly fatal: boolean | undefined;
  readonly location: SourceLocation | undefined;
  readonly calls: readonly Call[];
  readonly command: string | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
    this.outputs = details.outputs;
    this.fatal = details.fatal;
    this.location = details.location;
    this.calls = details.calls ?? [];
    this.command = details.command;
  }

  get isUsage(): boolean {
    return this.code in USAGE_CODES;
  }

  /** A copy with more details or another message, and the stack of the original. */
  with(changes: ErrorDetails & { readonly message?: string }): FileStepError {
    const { hint, cause, outputs, fatal, location, calls, command } = this;
    const message = changes.message ?? this.message;
    const details = { hint, cause, outputs, fatal, location, calls, command, ...changes };
    const copy = new FileStepError(this.code, message, details);
    copy.stack = this.stack?.replace(this.message, () => message);
    return copy;
  }
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file ?? 'script'}:${line}:${column}`;
}

const CALLS_AT_EACH_END = 10;

function formatCalls(calls: readonly Call[]): string[] {
  const lines = calls.map(({ name, location }) => `  in ${name}(), called at ${formatLocation(location)}`);
  const hidden = lines.length - 2 * CALLS_AT_EACH_END;
  return hidden > 1 ? lines.toSpliced(CALLS_AT_EACH_END, hidden, `  ... ${hidden} more calls`) : lines;
}

/** The text that a person sees: place, command, cause and code on the first line, then the calls and the hint. */
export function formatError(error: FileStepError): string {
  const [first, ...rest] = error.message.split('\n');
  const heading = [error.location && formatLocation(error.location), error.command, `${first} (${error.code})`];
  return [
    heading.filter(Boolean).join(': '),
    ...rest,
    ...formatCalls(error.calls),
    ...(error.hint ? [error.hint] : []),
  ].join('\n');
}
