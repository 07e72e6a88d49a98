// What @actions/glob, tool-cache and cache get in the bundle when they import @actions/core, which would print
// workflow commands on the stdout of the CLI and of the library's user. Copied beside the compiled sources.
import { toolkitLog } from '../engines/store/toolkit-log.js';

export const debug = (message) => toolkitLog()?.debug(String(message));
export const info = (message) => toolkitLog()?.info(String(message));
export const warning = (message) => toolkitLog()?.warning(String(message));
export const error = warning;
export const setSecret = (secret) => toolkitLog()?.mask(secret);
export const isDebug = () => false;
