// Finds the reason in the body of a refusal. That is a stranger's text, so what is shown of it is one short line.
const LONGEST_EXCERPT = 200;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** S3 and Azure answer in XML, where other elements echo the request. Of a web page, only the title says much. */
function fromMarkup(body: string): string[] {
  const names = /<html|<!doctype html|<title/i.test(body) ? ['title'] : ['Code', 'Message'];
  return names
    .flatMap((name) => new RegExp(`<${name}>([^<]+)<`, 'i').exec(body)?.[1] ?? [])
    .map((text) => text.replace(/&(amp|lt|gt|quot|apos);/g, (entity, name: string) => ENTITIES[name] ?? entity));
}

function fromJson(body: string): string[] {
  const texts = ['message', 'error_description', 'detail', 'reason', 'errors?'].flatMap(
    (name) => new RegExp(`"${name}"\\s*:[\\s[]*("(?:[^"\\\\]|\\\\.)+")`, 'i').exec(body)?.[1] ?? [],
  );
  try {
    return texts.slice(0, 1).map((text) => String(JSON.parse(text)));
  } catch {
    return [];
  }
}

/** `isTextWorthless` leaves out a body without structure. */
export function reasonsIn(body: string, isTextWorthless: boolean): string[] {
  const text = body.trim();
  if (text.startsWith('<')) return fromMarkup(text);
  if (/^(?:\{|\[\s*\{)/.test(text)) return fromJson(text);
  return isTextWorthless || /[\0\ufffd]/.test(text) ? [] : [text];
}

/** Secrets are hidden before the text is changed or cut, after which they would not be found. */
export function excerptOf(reasons: readonly string[], redact: (text: string) => string): string {
  const line = redact(reasons.join(': '))
    .replace(/\?[^\s?=]*=\S*/g, '?...')
    .replace(/[\s\p{C}]+/gu, ' ')
    .trim();
  const characters = Array.from(line);
  return characters.length > LONGEST_EXCERPT
    ? `${characters.slice(0, LONGEST_EXCERPT).join('')}...`
    : line.replace(/\.$/, '');
}
