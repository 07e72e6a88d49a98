// The options and outputs that download and upload share.
import { BadValue } from '../../core/option-type.js';
import {
  boolean,
  choice,
  flag,
  integer,
  listKind,
  optionKind,
  parseChoice,
  parseText,
  path,
  seconds,
  text,
} from '../../core/options.js';
import { output } from '../../core/outputs.js';
import { headerSecrets, loginSecrets } from '../../engines/net/secrets.js';

const TLS_VERSIONS = ['1.0', '1.1', '1.2', '1.3'] as const;

const tlsVersion = optionKind<(typeof TLS_VERSIONS)[number]>({
  shape: 'single',
  form: '1.0, 1.1, 1.2 or 1.3',
  // YAML turns an unquoted 1.0 into 1.
  parse: (input, dialect) => parseChoice(TLS_VERSIONS, input === '1' && dialect === 'plain' ? '1.0' : input, dialect),
});

/** As in curl, `Name:` leaves a header out and `Name;` sends it empty. */
const headerList = listKind<{ readonly name: string; readonly value: string | undefined }, string>(
  'headers of the form `Name: value`',
  (item) => {
    const line = parseText(item);
    if (/[^\t\x20-\x7e\x80-\uffff]/.test(line)) {
      throw new BadValue({ hint: 'A header cannot hold a line break or another control character.' });
    }
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)(?::(.*)|;\s*)$/s.exec(line) ?? [];
    if (name === undefined) throw new BadValue();
    return { name, value: value === undefined ? '' : value.trim() || undefined };
  },
);

export const transferOptions = {
  retries: integer({
    default: 3,
    max: 100,
    help: 'How often a URL is tried again after a broken connection, a stall, or HTTP 408, 429 or 5xx. A resumed download that gets further starts the count anew. In scripts, 0 unless set.',
  }),
  timeout: seconds({ help: 'Limit for the whole transfer, with all retries and mirrors. None if not set or 0.' }),
  inactivityTimeout: seconds({
    default: 60,
    help: 'End a try when no data has moved for this long. 0 waits for ever.',
  }),
  showProgress: flag({ help: 'Show progress even if the transfer is short. A long one always shows it.' }),
  userpwd: text({ secrets: loginSecrets, help: '`USER:PASSWORD`. It goes only to the origin of the first URL.' }),
  httpheader: headerList({
    repeated: true,
    secrets: headerSecrets,
    help: 'Sent only to the origin of the first URL, except for headers such as `Accept`, `Content-Type` and `User-Agent`.',
  }),
  netrc: choice(['IGNORED', 'OPTIONAL', 'REQUIRED'], {
    default: 'IGNORED',
    variable: 'CMAKE_NETRC',
    help: 'Whether logins are looked up in netrc. With REQUIRED the file must exist, and a login in the URL is not used.',
  }),
  netrcFile: path({ variable: 'CMAKE_NETRC_FILE', help: 'The netrc file; `~/.netrc` if not set.' }),
  tlsVerify: boolean({
    default: true,
    variable: 'CMAKE_TLS_VERIFY',
    environment: 'CMAKE_TLS_VERIFY',
    help: "Verify the server's certificate.",
  }),
  tlsVersion: tlsVersion({
    default: '1.2',
    variable: 'CMAKE_TLS_VERSION',
    environment: 'CMAKE_TLS_VERSION',
    help: 'The oldest TLS version to accept.',
  }),
  tlsCainfo: path({
    variable: 'CMAKE_TLS_CAINFO',
    help: 'File of the certificates to trust, instead of the default ones.',
  }),
};

export const transferOutputs = {
  status: output.integer("0, or curl's number for the failure, such as 22 for an HTTP error and 28 for a timeout."),
  log: output.text('The requests and responses, without secrets.'),
};

export const transferRules = {
  guessesScheme: false,
  takesUrlsLiterally: false,
  readsUpperCaseHttpProxy: true,
  distrustsStatus: true,
};

export const transferScript = {
  variables: { STATUS: 'status', LOG: 'log' },
  catches: 'STATUS',
  defaults: { retries: 0 },
  rules: { guessesScheme: true, takesUrlsLiterally: true, readsUpperCaseHttpProxy: false, distrustsStatus: false },
} as const;
