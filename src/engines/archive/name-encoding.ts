// The encodings that names in old archives have.
import { isUtf8 } from 'node:buffer';
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
import { textFromBytes } from '../../system/bytes.js';
import { decoderFor } from '../../system/text.js';

type Decode = (bytes: Buffer) => string;

/** The upper halves of the DOS code pages that zip programs use and TextDecoder lacks. */
const DOS_PAGES: Readonly<Record<string, string>> = {
  437:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850:
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};
/** Windows' numbers for encodings that TextDecoder knows by other names. */
const WINDOWS_PAGES: Readonly<Record<string, string>> = {
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};

function dosDecoder(upperHalf = ''): Decode {
  return (bytes) =>
    bytes.toString('latin1').replace(/[\x80-\xff]/g, (byte) => upperHalf.charAt(byte.charCodeAt(0) - 128));
}

/** What the zip format prescribes for names that are not marked as UTF-8. */
export const decodeCp437 = dosDecoder(DOS_PAGES[437]);

function undecodable(name: Buffer, reason: string, cause?: unknown): FileStepError {
  const hint = 'Set encoding to that of the system where the archive was made.';
  return new FileStepError('INVALID_TEXT', `the name ${quote(name.toString())} ${reason}`, { hint, cause });
}

export function nameDecoder(encoding: string): Decode {
  const [, page = ''] = /^(?:cp|ibm|windows)?[-_]?(\d+)$/i.exec(encoding) ?? [];
  const decode = DOS_PAGES[page] ? dosDecoder(DOS_PAGES[page]) : decoderFor(WINDOWS_PAGES[page] ?? encoding);
  return (bytes) => {
    try {
      return decode(bytes);
    } catch (cause) {
      throw undecodable(bytes, `is not ${encoding}`, cause);
    }
  };
}

/** For a code page that an archive states. Undefined if it is not known. */
export function codePageDecoder(page: number): Decode | undefined {
  try {
    return nameDecoder(`cp${page}`);
  } catch {
    return undefined;
  }
}

/** In Shift JIS, GBK and Big5, the byte of a backslash is also the second half of other characters. */
export function refuseDoubtfulBackslash(name: Buffer): void {
  if (/[\x81-\xfe]\\/.test(name.toString('latin1')) && !isUtf8(name)) {
    throw undecodable(name, 'is in an unknown encoding, which leaves in doubt where its directories end');
  }
}

/** A name that has backslashes between its parts. In an unknown encoding, it is kept as bytes. */
export function dosPath(name: Buffer, decode: Decode | undefined): string {
  if (!decode) refuseDoubtfulBackslash(name);
  return (decode ?? textFromBytes)(name).replaceAll('\\', '/');
}
