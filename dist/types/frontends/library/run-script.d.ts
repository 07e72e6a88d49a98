import type { OutputValues } from '../../core/outputs.js';
import { scriptCommand } from '../script/command.js';
import { type CallOptions } from './function.js';
/** Runs `file()` calls in CMake's syntax. Resolves to the variables that they set: text, or an array for a list. */
export declare function runScript(options: CallOptions<typeof scriptCommand>): Promise<OutputValues>;
