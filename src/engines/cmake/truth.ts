/** Whether CMake takes a value for false. All else is true, even `00`. */
export function isFalse(value: string): boolean {
  return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || isNotFound(value);
}

export function isNotFound(value: string): boolean {
  return value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}

/** Whether a value is one of the words for true. Many values are neither this nor false. */
export function isTrueWord(value: string): boolean {
  return /^(?:1|on|yes|y|true)$/i.test(value);
}

export const onOff = (value: boolean): string => (value ? 'ON' : 'OFF');
export const bit = (value: boolean): string => (value ? '1' : '0');
