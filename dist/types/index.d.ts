export type { ErrorCode } from './core/error-codes.js';
export { FileStepError, type SourceLocation } from './core/errors.js';
export type { CallSettings, Logger } from './library/function.js';
export * from './library/functions.generated.js';
export { runScript } from './library/run-script.js';
