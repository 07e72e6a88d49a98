// Wraps a file in multipart/form-data without reading it, so that the length is known beforehand.
import { randomBytes } from 'node:crypto';
import { bytesFromText } from '../../system/bytes.js';
import type { UploadBody } from './upload-source.js';
import { percentEncode } from './url-text.js';

export interface Form {
  readonly fields: readonly (readonly [name: string, value: string])[];
  /** The file's field, which comes last, as S3 demands. */
  readonly field: string;
  readonly fileName: string;
  readonly fileType: string | undefined;
}

/** No name can end its quotes or its line. */
function quoted(name: string): string {
  return `"${percentEncode(name, /\p{Cc}+/gu).replace(/["\\]/g, '\\$&')}"`;
}

export function asForm(file: UploadBody, { fields, field, fileName, fileType }: Form): UploadBody {
  const boundary = `filestep-${randomBytes(16).toString('hex')}`;
  const opening = (name: string): string => `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
  const parts = [
    ...fields.map(([name, value]) => `${opening(name)}\r\n\r\n${value}\r\n`),
    `${opening(field)}; filename=${quoted(fileName)}\r\nContent-Type: ${fileType ?? 'application/octet-stream'}\r\n\r\n`,
  ];
  const [before, after] = [bytesFromText(parts.join('')), Buffer.from(`\r\n--${boundary}--\r\n`)];
  return {
    size: before.length + file.size + after.length,
    type: `multipart/form-data; boundary=${boundary}`,
    async *chunks(watch) {
      yield before;
      yield* file.chunks(watch);
      yield after;
    },
  };
}
