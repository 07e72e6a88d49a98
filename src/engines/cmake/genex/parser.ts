// Finds the `$<...>` in text. A `$<` that is never closed is plain text.
import { formatNumber } from '../../../core/format.js';
import { beyond, checkDepth } from './definition.js';

export type Part = string | Expression;

export interface Expression {
  readonly name: readonly Part[];
  /** Empty without a colon. */
  readonly parameters: readonly (readonly Part[])[];
  /** Where it stands in the text. */
  readonly start: number;
  readonly end: number;
}

interface OpenExpression {
  readonly start: number;
  /** The name, then each parameter. */
  readonly sections: Part[][];
}

const MOST_TOKENS = 1_000_000;

function separatorBefore(section: number): string {
  return section === 0 ? '$<' : section === 1 ? ':' : ',';
}

export function parseExpressions(text: string): Part[] {
  const top: Part[] = [];
  const open: OpenExpression[] = [];
  const add = (part: Part): unknown => (open.at(-1)?.sections.at(-1) ?? top).push(part);
  let [done, tokens] = [0, 0];
  for (const { 0: token, index } of text.matchAll(/\$<|[>:,]/g)) {
    const inner = open.at(-1);
    const isSyntax = token === '$<' || (inner && (token === '>' || token === separatorBefore(inner.sections.length)));
    if (!isSyntax) continue;
    if (++tokens > MOST_TOKENS) throw beyond(`${formatNumber(MOST_TOKENS)} brackets and separators`);
    if (index > done) add(text.slice(done, index));
    done = index + token.length;
    if (token === '$<') checkDepth(open.push({ start: index, sections: [[]] }));
    else if (token !== '>') inner?.sections.push([]);
    else if (inner) {
      const [name = [], ...parameters] = inner.sections;
      open.pop();
      add({ name, parameters, start: inner.start, end: done });
    }
  }
  if (done < text.length) add(text.slice(done));
  const unclosed = open.flatMap(({ sections }) =>
    sections.flatMap((parts, index) => [separatorBefore(index), ...parts]),
  );
  return top.concat(unclosed);
}
