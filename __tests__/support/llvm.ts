import { execFileSync } from 'node:child_process';

/** Debian puts some of LLVM's tools only beside clang, and not on the PATH. */
export function llvmTool(name) {
  return execFileSync('clang', [`-print-prog-name=${name}`], { encoding: 'utf8' }).trim();
}
