// The encodings that names in old archives have.
import { FileStepError } from '../../core/errors.js';
import { quote } from '../../core/format.js';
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

export function nameDecoder(encoding: string): Decode {
  const [, page = ''] = /^(?:cp|ibm|windows)?[-_]?(\d+)$/i.exec(encoding) ?? [];
  const decode = DOS_PAGES[page] ? dosDecoder(DOS_PAGES[page]) : decoderFor(WINDOWS_PAGES[page] ?? encoding);
  return (bytes) => {
    try {
      return decode(bytes);
    } catch (cause) {
      const hint = 'Set encoding to that of the system where the archive was made.';
      throw new FileStepError('INVALID_TEXT', `the name ${quote(bytes.toString())} is not ${encoding}`, {
        hint,
        cause,
      });
    }
  };
}
