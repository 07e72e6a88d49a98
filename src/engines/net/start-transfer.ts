// Turns the options that download and upload share into a Transfer, and its failures into outputs.
import { existsSync } from 'node:fs';
import type { Command, Options } from '../../core/command.js';
import type { Context } from '../../core/context.js';
import type { FileStepError } from '../../core/errors.js';
import { toFileStepError } from '../../core/system-errors.js';
import { locate } from '../../system/paths/locate.js';
import { type Address, hasScheme, malformedUrl, parseAddress } from './address.js';
import { TransferFailure } from './failure.js';
import { splitOnce } from './secrets.js';
import type { Status } from './status.js';
import { Transfer } from './transfer.js';
import type { transferOptions } from '../../commands/options/transfer.js';

type Settings = Options<Command<typeof transferOptions>>;

/** CMake takes a URL without a scheme for http, and refuses spaces in all but file URLs. */
export function addressOf(url: string, { dialect }: Context): Address {
  if (dialect === 'plain' || /^file:/i.test(url)) return parseAddress(url);
  if (url.includes(' ')) throw malformedUrl(url, 'Write a space as %20.');
  return parseAddress(hasScheme(url) || !/^[\w[]/.test(url) ? url : `http://${url}`);
}

/** `first` is the URL that the credentials are meant for. */
export function startTransfer(options: Settings, first: Address, context: Context): Transfer {
  const { environment, dialect } = context;
  const [user, password] = splitOnce(options.userpwd ?? '', ':');
  const systemFile = environment.SSL_CERT_FILE;
  const authorities = options.tlsCainfo ?? (systemFile && existsSync(systemFile) ? systemFile : undefined);
  const settings = {
    timeout: options.timeout ?? 0,
    inactivityTimeout: options.inactivityTimeout,
    retries: options.retries,
    showProgress: options.showProgress,
    tls: {
      verify: options.tlsVerify,
      minVersion: options.tlsVersion,
      authoritiesFile: authorities && locate(authorities, context),
    },
    credentials: {
      origin: first.url.origin,
      login: options.userpwd ? { user, password } : undefined,
      headers: options.httpheader,
      netrc: options.netrc,
      netrcFile: options.netrcFile && locate(options.netrcFile, context),
    },
    // CMake ignores this one in upper case.
    proxies: dialect === 'cmake' && context.platform !== 'win32' ? { ...environment, HTTP_PROXY: '' } : environment,
  };
  if (!options.tlsVerify && dialect === 'plain' && first.url.protocol === 'https:') {
    context.log.warning(`The certificate of ${first.url.host} is not verified: tls-verify or CMAKE_TLS_VERIFY is off.`);
  }
  return new Transfer(settings, context);
}

interface Verdict {
  readonly transfer: Transfer | undefined;
  /** For a failure on this machine. As in CMake, that stops a script despite STATUS. */
  readonly localStatus: Status;
  readonly isFatal?: boolean;
}

/** Adds `status` and `log` to a failure. */
export function withOutcome(thrown: unknown, { transfer, localStatus, isFatal }: Verdict): FileStepError {
  const error = toFileStepError(thrown);
  const isRemote = error instanceof TransferFailure;
  return error.with({
    fatal: isFatal || !isRemote,
    outputs: { status: isRemote ? error.status : localStatus, log: transfer?.transcript ?? '' },
  });
}
