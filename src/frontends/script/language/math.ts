import { toFileStepError } from '../../../core/system-errors.js';
import { calculate } from '../../../engines/cmake/values/arithmetic.js';
import { entryOf, shown } from '../../../engines/cmake/values/checks.js';
import { type Builtin, family, form, handlersOf, keywordValues } from './definition.js';

const FORMATS = {
  DECIMAL: (value: bigint) => value.toString(),
  HEXADECIMAL: (value: bigint) => `0x${BigInt.asUintN(64, value).toString(16)}`,
};

const evaluate: Builtin = (args, { variables, context }) => {
  const [name = '', expression = ''] = args;
  const { OUTPUT_FORMAT } = keywordValues(args.slice(2), ['OUTPUT_FORMAT']);
  const format = OUTPUT_FORMAT === undefined ? FORMATS.DECIMAL : entryOf(FORMATS, OUTPUT_FORMAT, 'OUTPUT_FORMAT');
  let strays = '';
  try {
    variables.publish(name, format(calculate(expression, (character) => (strays += character))));
  } catch (thrown) {
    const error = toFileStepError(thrown);
    throw error.with({ message: `cannot calculate ${shown(expression)}: ${error.message}` });
  }
  if (strays !== '')
    context.log.warning(`math() ignores ${shown(strays)} in ${shown(expression)}. A variable needs \${...}.`);
};

export const HANDLERS = handlersOf({
  math: family('math(', { EXPR: form('<variable> <expression> [OUTPUT_FORMAT <format>]', evaluate) }),
});
