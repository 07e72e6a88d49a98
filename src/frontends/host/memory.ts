const SHORT_RUN_MS = 250;

/**
 * Over many thousand files, V8 doubles its young generation up to 128 MB, more than all else that filestep holds. This
 * stops that growth once a run turns out to be long. It acts on the whole process, so it is not for the library.
 */
export function limitMemoryGrowth(): void {
  const stopGrowth = async (): Promise<void> =>
    (await import('node:v8')).setFlagsFromString('--semi-space-growth-factor=1');
  setTimeout(() => void stopGrowth(), SHORT_RUN_MS).unref();
}
