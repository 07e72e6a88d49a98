import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { downloadTool } from '@actions/tool-cache';

const [url, file, expected] = process.argv.slice(2);
const hash = createHash('sha256');
await pipeline(createReadStream(await downloadTool(url, file), { highWaterMark: 2 ** 20 }), hash);
if (hash.digest('hex') !== expected) throw new Error('mismatch');
