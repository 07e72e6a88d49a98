import { startsWith } from './byte-stream.js';

const CHECK_URL = 'A server may have sent it instead of the archive: check the URL and the credentials.';
const HTML = /^\s*(?:<(?:\?xml|!--)[^>]*>\s*)*<(?:!doctype\s+html|html|head|body|title|h1|script|meta)\b/i;

/** What files turn out to be that were taken for archives, by how they start. */
const IMPOSTORS: readonly (readonly [RegExp, what: string, hint: string])[] = [
  [HTML, 'an HTML page', CHECK_URL],
  [/^\s*<(?:\?xml|Error>)/, 'an XML document', CHECK_URL],
  [/^\s*\{\s*"/, 'a JSON document', CHECK_URL],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself, with `git lfs pull`.'],
];

export function impostorOf(head: Buffer): { what: string; hint: string } | undefined {
  const text = head.toString(startsWith(head, 'fffe') ? 'utf16le' : 'utf8');
  const found = IMPOSTORS.find(([pattern]) => pattern.test(text));
  return found && { what: found[1], hint: found[2] };
}
