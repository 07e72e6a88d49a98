const CONTROL = /(?![\n\t])[\p{Cc}\u2028\u2029]/gu;

/**
 * Makes text safe for a log. A GitHub runner obeys `::name::` at the start of a line and `##[name]` anywhere, Azure
 * Pipelines obeys `##vso[name]`, and terminals and GitLab obey escape characters.
 */
export function harmlessText(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(CONTROL, (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`)
    .replace(/^([^\S\n]*)::/gm, '$1\\::')
    .replace(/(##(?:vso)?)\[/g, '$1\\[');
}
