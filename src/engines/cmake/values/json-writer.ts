// Writes JSON in CMake's layout, with the members of an object sorted by name.
import { fromByteString } from '../byte-string.js';
import { checkLength, join } from './checks.js';
import type { Json } from './json-reader.js';

const DIGITS = 17;
const LINE_WIDTH = 74;

export function memberNames(members: ReadonlyMap<string, Json>): string[] {
  return [...members.keys()].sort();
}

/** As printf's `%.17g`, but it never looks like an integer. */
function realText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? '-1e+9999' : '1e+9999';
  const [mantissa = '', power = ''] = value.toExponential(DIGITS - 1).split('e');
  if (Number(power) < -4 || Number(power) >= DIGITS) {
    return `${mantissa.replace(/\.?0+$/, '')}e${power.replace(/(?<=[-+])\d$/, '0$&')}`;
  }
  const fixed = (Object.is(value, -0) ? '-' : '') + value.toFixed(DIGITS - 1 - Number(power));
  return fixed.includes('.') ? fixed.replace(/(?<=\.\d+?)0+$/, '') : `${fixed}.0`;
}

/** All in ASCII. */
function quoted(bytes: string): string {
  const text = fromByteString(bytes).replace(/[\udc80-\udcff]/gu, '\ufffd');
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const written = JSON.stringify(text).replace(/[\x80-\uffff]/g, escape);
  checkLength(written.length);
  return written;
}

function isFilled(value: Json): boolean {
  return Array.isArray(value) ? value.length > 0 : value instanceof Map && value.size > 0;
}

function lines(opening: string, entries: readonly string[], closing: string, indent: string): string {
  return `${opening}\n${indent}  ${join(entries, `,\n${indent}  `)}\n${indent}${closing}`;
}

export function writeJson(value: Json, indent = ''): string {
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    if (value.length === 0) return '[]';
    const items = value.map((item) => writeJson(item, inner));
    const line = value.length * 3 < LINE_WIDTH && !value.some(isFilled) && `[ ${join(items, ', ')} ]`;
    return line && line.length < LINE_WIDTH ? line : lines('[', items, ']', indent);
  }
  if (value instanceof Map) {
    const members = memberNames(value).map((name) => {
      const text = writeJson(value.get(name) ?? null, inner);
      return `${quoted(name)} : ${text[1] === '\n' ? `\n${inner}` : ''}${text}`;
    });
    return members.length === 0 ? '{}' : lines('{', members, '}', indent);
  }
  if (typeof value === 'string') return quoted(value);
  return typeof value === 'number' ? realText(value) : String(value);
}
