// Reads from and writes to the connection of one request.
import type { Socket } from 'node:net';
import { finished } from 'node:stream';
import { toFileStepError } from '../../core/system-errors.js';
import { release } from './buffers.js';
import type { Watch } from './transfer.js';

/** Takes a chunk, which is valid only during the call. Once it has enough, it returns the part that it has not used. */
export type Reader = (chunk: Buffer) => Buffer | undefined;

/** Why reading stopped: the reader had enough, or the connection was closed in good order, or it broke. */
export type Ending = 'enough' | 'closed' | Error;

/** Rejects only with what the reader throws. */
export function readFrom(socket: Socket, watch: Watch, read: Reader): Promise<Ending> {
  return new Promise((resolve, reject) => {
    const stopWaiting = finished(socket, { writable: false }, (error) => resolve(error ?? 'closed'));
    const take = (chunk: Buffer): void => {
      // After a stall, data that was under way must not reach the next try's file.
      if (watch.signal.aborted) return;
      try {
        const rest = read(chunk);
        watch.touch();
        if (!rest) return release(chunk);
        stopWaiting();
        socket.off('data', take).pause();
        if (rest.length > 0) socket.unshift(Buffer.from(rest));
        resolve('enough');
      } catch (error) {
        reject(toFileStepError(error));
        socket.off('data', take).destroy();
      }
    };
    socket.on('data', take).resume();
  });
}

/** Resolves when the system has taken the bytes, or to the error for which it has not. */
export function writeTo(socket: Socket, bytes: Buffer): Promise<Error | undefined> {
  return new Promise((resolve) => socket.write(bytes, (error) => resolve(error ?? undefined)));
}

/** Undefined if the work takes longer. It then goes on until the connection ends. */
export async function within<Result>(milliseconds: number, work: Promise<Result>): Promise<Result | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, milliseconds, undefined).unref()));
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}
