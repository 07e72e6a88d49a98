import { type ErrorCode } from './error-codes.js';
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
export declare class FileStepError extends Error {
    readonly name = "FileStepError";
    readonly code: ErrorCode;
    readonly hint: string | undefined;
    readonly outputs: OutputValues | undefined;
    readonly fatal: boolean | undefined;
    readonly location: SourceLocation | undefined;
    readonly calls: readonly Call[];
    readonly command: string | undefined;
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
    get isUsage(): boolean;
    /** A copy with more details or another message, and the stack of the original. */
    with(changes: ErrorDetails & {
        readonly message?: string;
    }): FileStepError;
}
export declare function formatLocation({ file, line, column }: SourceLocation): string;
/** The text that a person sees: place, command, cause and code on the first line, then the calls and the hint. */
export declare function formatError(error: FileStepError): string;
