import { evaluateExpressions } from '../../../src/engines/cmake/genex/evaluate.js';
import { bytesFromText } from '../../../src/system/bytes.js';
import { generatedByCMake, REFUSED } from './oracle.js';

export function evaluate(text, { platform = 'linux', environment = {}, ...settings } = {}) {
  const host = { platform, environment };
  const defaults = { configuration: 'Debug', platformId: 'Linux', targets: new Map(), host };
  return evaluateExpressions(text, 'the text', { ...defaults, ...settings });
}

function outcome(text, settings) {
  try {
    return bytesFromText(evaluate(text, settings)).toString('latin1');
  } catch (error) {
    if (['INVALID_EXPRESSION', 'INVALID_PATTERN'].includes(error.code)) return REFUSED;
    throw error;
  }
}

/** Compares the evaluator with real CMake. `accepted` is the share of the texts that CMake did not refuse. */
export async function compareExpressions(texts, { settings, ...project } = {}) {
  const expected = await generatedByCMake(texts, project);
  const differences = texts
    .map((text, index) => ({ text, cmake: expected[index], filestep: outcome(text, settings) }))
    .filter(({ cmake, filestep }) => cmake !== filestep)
    .sort((left, right) => left.text.length - right.text.length)
    .map(({ text, cmake, filestep }) => `${text} gives "${filestep}", but in CMake "${cmake}"`);
  return { differences, accepted: expected.filter((value) => value !== REFUSED).length / texts.length };
}
