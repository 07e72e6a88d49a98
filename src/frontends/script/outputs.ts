// Makes outputs of the variables that a script leaves.
import type { Context } from '../../core/context.js';
import { FileStepError } from '../../core/errors.js';
import type { OutputValue } from '../../core/outputs.js';
import { fromByteString } from '../../engines/cmake/byte-string.js';
import { itemsOf, splitList } from '../../engines/cmake/lists.js';
import type { Publication, Variables } from './variables.js';

function outputOf(bytes: string, { form }: Publication): OutputValue {
  const text = fromByteString(bytes);
  try {
    return form === 'text' ? text : form === 'list' ? itemsOf(text) : splitList(text);
  } catch (error) {
    // A list of too many items is no reason to fail a script that has ended.
    if (error instanceof FileStepError) return text;
    throw error;
  }
}

/** Those of `file()` stand last, in the order of its calls. */
export function collectOutputs(variables: Variables, { incidentalOutputs }: Context): Map<string, OutputValue> {
  const published = variables
    .visible()
    .flatMap(([name, { publication, ...binding }]) => (publication ? [{ name, publication, ...binding }] : []))
    .sort((left, right) => (left.publication.fileCall ?? 0) - (right.publication.fileCall ?? 0));
  const outputs = new Map<string, OutputValue>();
  for (const { name, value, publication, exact } of published) {
    outputs.set(fromByteString(name), exact ?? outputOf(value, publication));
    if (publication.fileCall === undefined) incidentalOutputs.add(fromByteString(name));
  }
  return outputs;
}
