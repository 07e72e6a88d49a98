import { MIB } from '../../core/format.js';
import { toFileStepError } from '../../core/system-errors.js';
import { openHandle } from '../../system/calls.js';
import { displayUrl, malformedUrl, pathOf } from './address.js';
import { withStatus } from './failure.js';
import type { Receiver } from './receiver.js';
import { STATUS } from './status.js';
import type { Watch } from './transfer.js';

export function localPathOf(url: URL, platform: string): string {
  const host = url.hostname === '127.0.0.1' ? '' : url.hostname;
  const file = pathOf(url);
  if (file.includes('\0') || (host !== '' && platform !== 'win32')) {
    throw malformedUrl(displayUrl(url), 'A file URL holds an absolute path: file:///path/to/file.');
  }
  if (platform !== 'win32') return file;
  return (host === '' ? file.replace(/^\/(?=[a-z]:)/i, '') : `//${host}${file}`).replaceAll('/', '\\');
}

export async function downloadFile(file: string, receiver: Receiver, watch: Watch): Promise<void> {
  const unreadable = (error: unknown): never => {
    throw withStatus(toFileStepError(error, `read "${file}"`), STATUS.unreadableFileUrl);
  };
  const handle = await openHandle(file).catch(unreadable);
  try {
    const stats = await handle.stat();
    // A pipe has no size and no offsets, and files such as those of /proc claim to be empty.
    const size = stats.isFile() && stats.size > 0 ? stats.size : undefined;
    const buffer = Buffer.allocUnsafeSlow(MIB);
    receiver.begin({ size, version: undefined }, size ? receiver.position : 0);
    while (!receiver.hasEnough) {
      const { bytesRead } = await handle.read(buffer, 0, MIB, size ? receiver.position : null).catch(unreadable);
      if (bytesRead === 0 || watch.signal.aborted) break;
      receiver.take(buffer.subarray(0, bytesRead));
      watch.touch();
    }
    receiver.finish();
  } finally {
    await handle.close();
  }
}
