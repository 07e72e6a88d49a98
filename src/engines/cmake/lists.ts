/** Splits a CMake list at each `;` outside square brackets, and turns `\;` into `;`. */
export function splitList(list: string, keepEmpty = false): string[] {
  if (!list.includes(';')) return list === '' && !keepEmpty ? [] : [list];
  const items: string[] = [];
  let [item, depth] = ['', 0];
  for (const [token] of list.matchAll(/\\;|[[\];\\]|[^[\];\\]+/g)) {
    if (token === '[') depth += 1;
    if (token === ']') depth -= 1;
    if (token === ';' && depth === 0) {
      items.push(item);
      item = '';
    } else item += token === '\\;' ? ';' : token;
  }
  items.push(item);
  return keepEmpty ? items : items.filter((entry) => entry !== '');
}
