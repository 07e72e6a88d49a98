import type { Source } from '../entry.js';

const JAR_NAME = /\.(?:[jwe]ar|[hj]pi)$/i;
const MANIFEST = /^META-INF\/MANIFEST\.MF$/i;
const SIGNATURE = /^META-INF\/(?:SIG-[^/]*|[^/]*\.(?:SF|RSA|DSA|EC))$/i;
const LEADING = [/^META-INF$/i, MANIFEST, SIGNATURE];

export function isJarName(archiveName: string): boolean {
  return JAR_NAME.test(archiveName);
}

/** Java's JarInputStream sees the manifest, and after it the signatures, only at the start. Other zips stay as they are. */
export function inJarOrder(sources: readonly Source[], archiveName: string): readonly Source[] {
  if (!isJarName(archiveName) || !sources.some(({ name }) => MANIFEST.test(name))) return sources;
  const leading = LEADING.flatMap((form) => sources.filter(({ name }) => form.test(name)));
  return [...new Set([...leading, ...sources])];
}
