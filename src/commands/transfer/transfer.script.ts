import type { RawInputs } from '../../core/command.js';
import type { ScriptHook } from '../../core/script-form.js';
import { type Status, STATUS } from '../../engines/net/status.js';

// Scripts compare these, so they are the names that curl gives its numbers.
const STATUS_NAMES: Readonly<Record<Status, string>> = {
  0: 'No error',
  1: 'Unsupported protocol',
  3: 'URL using bad/illegal format or missing URL',
  5: 'Could not resolve proxy name',
  6: 'Could not resolve hostname',
  7: 'Could not connect to server',
  8: 'Weird server reply',
  9: 'Access denied to remote resource',
  18: 'Transferred a partial file',
  22: 'HTTP response code said error',
  23: 'Failed writing received data to disk/application',
  25: 'Upload failed (at start/before it took off)',
  26: 'Failed to open/read local data from file/application',
  28: 'Timeout was reached',
  33: 'Requested range was not delivered by the server',
  35: 'SSL connect error',
  36: 'Could not resume download',
  37: 'Could not read a file:// file',
  47: 'Number of redirects hit maximum amount',
  52: 'Server returned nothing (no headers, no data)',
  55: 'Failed sending data to the peer',
  56: 'Failure when receiving data from the peer',
  60: 'SSL peer certificate or SSH remote key was not OK',
  61: 'Unrecognized or bad HTTP Content or Transfer-Encoding',
  67: 'Login denied',
  77: 'Problem with the SSL CA cert (path? access rights?)',
  78: 'Remote file not found',
};

const UNSET_IF_EMPTY = ['path', 'userpwd', 'netrc', 'netrcFile', 'tlsCainfo', 'timeout', 'inactivityTimeout'];

/** Scripts pass on variables that may be empty. Of EXPECTED_HASH and EXPECTED_MD5, the last counts. */
function asCMakeReads(inputs: RawInputs, args: readonly string[]): RawInputs {
  const isUpload = typeof inputs.url === 'string';
  const unset = UNSET_IF_EMPTY.filter((name) => inputs[name] === '' && !(name === 'path' && isUpload));
  const overruled =
    args.lastIndexOf('EXPECTED_HASH') > args.lastIndexOf('EXPECTED_MD5') ? 'expectedMd5' : 'expectedHash';
  return {
    ...inputs,
    ...Object.fromEntries([...unset, overruled].map((name) => [name, undefined])),
    httpheader: [inputs.httpheader ?? []].flat().filter((header) => header !== ''),
  };
}

/** STATUS is a list of the number and its name in quotes. */
export const interpret: ScriptHook = async (args, tools) => {
  const call = tools.bind(args);
  const inputs = asCMakeReads(call.inputs, args);
  const outputs = await tools.perform({ ...call, inputs });
  const status = Object.values(STATUS).find((known) => known === outputs.status);
  if (call.variables.status === undefined || status === undefined) return;
  const digest = typeof inputs.expectedHash === 'string' ? inputs.expectedHash.replace(/=.*/s, ' hash') : 'MD5 sum';
  const isSkipped = outputs.source === 'existing' && inputs.checksumFile === undefined;
  const name = isSkipped ? `skipping download as file already exists with expected ${digest}` : STATUS_NAMES[status];
  tools.set(call.variables.status, [String(status), `"${name}"`]);
};
