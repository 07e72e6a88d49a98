// Turns the options that download and upload share into a Transfer, and its failures into outputs.
import path from 'node:path';
import type { Context } from '../../core/context.js';
import type { FileStepError } from '../../core/errors.js';
import type { Path } from '../../core/path.js';
import { toFileStepError } from '../../core/system-errors.js';
import { existsSync } from '../../system/calls.js';
import { type Address, hasScheme, malformedUrl, parseAddress } from './address.js';
import type { CredentialSettings } from './credentials.js';
import { TransferFailure } from './failure.js';
import type { Status } from './status.js';
import type { TlsSettings } from './tls.js';
import { Transfer, type TransferSettings } from './transfer.js';
import { splitOnce } from './url-text.js';

export interface TransferOptions extends Pick<
  TransferSettings,
  'inactivityTimeout' | 'retries' | 'showProgress' | 'distrustsStatus'
> {
  readonly timeout: number | undefined;
  readonly userpwd: string | undefined;
  readonly httpheader: CredentialSettings['headers'];
  readonly netrc: CredentialSettings['netrc'];
  readonly netrcFile: Path | undefined;
  readonly tlsVerify: boolean;
  readonly tlsVersion: TlsSettings['minVersion'];
  readonly tlsCainfo: Path | undefined;
  /** CMake takes a URL without a scheme for http, and refuses spaces in all but file URLs. */
  readonly guessesScheme: boolean;
  /** CMake sends a query that is not ASCII as it is, and an empty login. Many servers refuse both. */
  readonly takesUrlsLiterally: boolean;
  /** CMake reads only `http_proxy`, but on Windows. */
  readonly readsUpperCaseHttpProxy: boolean;
  readonly advises: boolean;
}

export function addressOf(url: string, { guessesScheme, takesUrlsLiterally }: TransferOptions): Address {
  if (!guessesScheme || /^file:/i.test(url)) return parseAddress(url, takesUrlsLiterally);
  if (url.includes(' ')) throw malformedUrl(url, 'Write a space as %20.');
  const guess = /^(?:[^/?#]*@)?ftp\./i.test(url) ? 'ftp' : 'http';
  return parseAddress(hasScheme(url) || !/^[\w[]/.test(url) ? url : `${guess}://${url}`, takesUrlsLiterally);
}

/** `first` is the URL that the credentials are meant for. */
export function startTransfer(options: TransferOptions, first: Address, context: Context): Transfer {
  const { environment } = context;
  const [user, password] = splitOnce(options.userpwd ?? '', ':');
  const systemFile = environment.SSL_CERT_FILE;
  const authorities =
    options.tlsCainfo?.place ?? (systemFile && existsSync(systemFile) ? path.resolve(systemFile) : undefined);
  const settings = {
    timeout: options.timeout ?? 0,
    inactivityTimeout: options.inactivityTimeout,
    retries: options.retries,
    showProgress: options.showProgress,
    distrustsStatus: options.distrustsStatus,
    tls: {
      verify: options.tlsVerify,
      minVersion: options.tlsVersion,
      authoritiesFile: authorities,
    },
    credentials: {
      origin: first.url.origin,
      login: options.userpwd ? { user, password } : undefined,
      headers: options.httpheader,
      netrc: options.netrc,
      netrcFile: options.netrcFile?.place,
    },
    proxies:
      options.readsUpperCaseHttpProxy || context.platform === 'win32'
        ? environment
        : { ...environment, HTTP_PROXY: '' },
  };
  if (!options.tlsVerify && options.advises && first.url.protocol === 'https:') {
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
