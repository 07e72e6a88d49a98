export type { ErrorCode } from './core/error-codes.js';
export { FileStepError, type SourceLocation } from './core/errors.js';
export type { CallSettings, Logger } from './frontends/library/function.js';
export * from './frontends/library/functions.generated.js';
export { runScript } from './frontends/library/run-script.js';
