/** Whether CMake takes a value for false. All else is true, even `00`. */
export function isFalse(value: string): boolean {
  return /^(?:|0|off|no|n|false|ignore)$/i.test(value) || value === 'NOTFOUND' || value.endsWith('-NOTFOUND');
}
