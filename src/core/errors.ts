import { type ErrorCode, USAGE_CODES } from './error-codes.js';
import type { OutputValues } from './outputs.js';

export interface SourceLocation {
  /** Absent for a script that was given as text. */
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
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
  readonly command: string | undefined;

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
    this.outputs = details.outputs;
    this.fatal = details.fatal;
    this.location = details.location;
    this.command = details.command;
  }

  get isUsage(): boolean {
    return this.code in USAGE_CODES;
  }

  /** A copy with more details or another message, and the stack of the original. */
  with(changes: ErrorDetails & { readonly message?: string }): FileStepError {
    const { hint, cause, outputs, fatal, location, command } = this;
    const message = changes.message ?? this.message;
    const copy = new FileStepError(this.code, message, { hint, cause, outputs, fatal, location, command, ...changes });
    copy.stack = this.stack?.replace(this.message, () => message);
    return copy;
  }
}

export function formatLocation({ file, line, column }: SourceLocation): string {
  return `${file ?? 'script'}:${line}:${column}`;
}

/** The text that a person sees: place, command, cause and code on the first line, the hint on the last. */
export function formatError(error: FileStepError): string {
  const [first, ...rest] = error.message.split('\n');
  const heading = [error.location && formatLocation(error.location), error.command, `${first} (${error.code})`];
  return [heading.filter(Boolean).join(': '), ...rest, ...(error.hint ? [error.hint] : [])].join('\n');
}
