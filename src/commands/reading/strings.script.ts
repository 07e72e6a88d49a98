import { keywordCase } from '../../core/names.js';
import { parseOption } from '../../core/operation.js';
import { choice } from '../../core/options.js';
import type { OutputValue } from '../../core/outputs.js';
import type { ScriptHook, ScriptTools } from '../../core/script-form.js';
import { strings } from './strings.command.js';

const HIGHEST_GROUP = 9;
const POSITIONALS = 2;
const SCRIPT_ENCODING = choice(['UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'], { help: '' });

const KEYWORDS = new Map(
  Object.entries(strings.options)
    .filter(([name]) => name !== 'path')
    .map(([name, { shape }]) => [keywordCase(name), shape]),
);

/** CMake passes over a keyword that has no value, as in `LIMIT_COUNT ${unset}`. */
function withoutBareKeywords(args: readonly string[]): string[] {
  return args.filter((word, index) => {
    const next = args[index + 1];
    return index < POSITIONALS || KEYWORDS.get(word) !== 'single' || (next !== undefined && !KEYWORDS.has(next));
  });
}

function listOf(value: OutputValue | undefined): readonly string[] {
  return Array.isArray(value) ? value.map(String) : [];
}

function storeMatches(matches: readonly string[], tools: ScriptTools): void {
  const groups = matches.slice(0, HIGHEST_GROUP + 1);
  const oldCount = Number(tools.context.variables.get('CMAKE_MATCH_COUNT'));
  for (let group = 0; group <= HIGHEST_GROUP; group += 1) {
    const name = `CMAKE_MATCH_${group}`;
    const isStale = group <= oldCount && tools.context.variables.has(name);
    if (group < groups.length || isStale) tools.set(name, groups[group] ?? '');
  }
  const highest = groups.findLastIndex((text) => text !== '');
  tools.set('CMAKE_MATCH_COUNT', highest < 0 ? '' : String(highest));
}

export const interpret: ScriptHook = async (args, tools) => {
  const call = tools.bind(withoutBareKeywords(args));
  parseOption('ENCODING', SCRIPT_ENCODING, call.inputs.encoding, 'cmake');
  const outputs = await tools.perform({ ...call, variables: {} });
  const [items, matches] = [listOf(outputs.strings), listOf(outputs.matches)];
  if (matches.length > 0) storeMatches(matches, tools);
  tools.set(call.variables.strings ?? '', items, items.map((item) => item.replaceAll(';', '\\;')).join(';'));
};
