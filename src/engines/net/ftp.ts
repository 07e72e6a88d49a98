// FTP in passive, binary mode. The data connection always goes to the host of the control connection.
// A transfer succeeds when its data connection has ended in good order and the server has confirmed it, and a download
// only with as many bytes as the server stated anywhere.
import { Readable, Writable } from 'node:stream';
import { Client, FTPError } from 'basic-ftp';
import { FileStepError } from '../../core/errors.js';
import { toFileStepError } from '../../core/system-errors.js';
import { type Address, displayUrl, hostOf, malformedUrl, pathOf, portOf } from './address.js';
import { release } from './buffers.js';
import { connectionFailure, interruption, reasonOf, TransferFailure } from './failure.js';
import type { Receiver } from './receiver.js';
import { type Status, STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';
import type { UploadBody } from './upload-source.js';

const NOT_LOGGED_IN = 530;
const TRANSFER_ABORTED = 426;
// A chunk is larger than a stream's buffer, so the source and the socket each hold back at most two.
const CHUNKS_UNDER_WAY = 8;
const ANONYMOUS = { user: 'anonymous', password: 'ftp@example.com' };

/** `refusal` is the status for a permanent "no" from the server. */
function ftpFailure(error: unknown, refusal: Status): FileStepError {
  if (error instanceof FileStepError) return error;
  if (!(error instanceof FTPError)) return interruption(STATUS.cannotReceive, reasonOf(error), error);
  const message = `FTP ${error.message.replace(/\s+/g, ' ').replace(/\.? ?$/, '')}`;
  if (error.code < 500) {
    return interruption(error.code === TRANSFER_ABORTED ? STATUS.shortBody : STATUS.cannotReceive, message);
  }
  const status = error.code === NOT_LOGGED_IN ? STATUS.loginDenied : refusal;
  const hint = status === STATUS.loginDenied ? 'Check the credentials: userpwd or netrc.' : 'Check the path.';
  return new TransferFailure('NETWORK_ERROR', status, message, { hint });
}

function refusedAs(refusal: Status): (error: unknown) => never {
  return (error) => {
    throw ftpFailure(error, refusal);
  };
}

/** Logs in, enters the directory of the URL, and returns the name of the file there. */
async function open(address: Address, transfer: Transfer, watch: Watch): Promise<[Client, string]> {
  const { url } = address;
  const [, directory = '', name = ''] = /^\/(?:(.*)\/)?([^/\p{Cc}]+)$/u.exec(pathOf(url)) ?? [];
  if (name === '' || /\p{Cc}/u.test(directory)) throw malformedUrl(displayUrl(url), 'An FTP URL names a file.');
  const { user, password = '' } = transfer.credentials.loginFor(address) ?? ANONYMOUS;
  if (/[\r\n\0]/.test(user + password)) {
    throw new TransferFailure('NETWORK_ERROR', STATUS.loginDenied, 'an FTP login cannot hold a line break');
  }

  watch.signal.throwIfAborted();
  const client = new Client(0);
  watch.signal.addEventListener('abort', () => client.close());
  client.ftp.log = (text) => {
    watch.touch();
    if (/^[<>] /.test(text)) transfer.note(text.trim().replace(/^> (USER|PASS) .*/s, '> $1 ***'));
  };
  transfer.note(`* Connecting to ${url.host}`);
  await client.connect(hostOf(url), portOf(url)).catch((error: unknown) => {
    throw error instanceof FTPError ? ftpFailure(error, STATUS.malformedReply) : connectionFailure(error, url.host);
  });
  await client.login(user, password).catch(refusedAs(STATUS.loginDenied));
  await client.useDefaultSettings().catch(refusedAs(STATUS.malformedReply));
  // The path starts at the directory of the login, unless its slash is doubled.
  if (pathOf(url).lastIndexOf('/') > 0) await client.cd(directory || '/').catch(refusedAs(STATUS.accessDenied));
  return [client, name];
}

/** The answer to a command that a server need not know. */
async function ask(client: Client, command: string): Promise<string | undefined> {
  const { code, message } = await client.sendIgnoringError(command).catch(refusedAs(STATUS.malformedReply));
  return code < 400 ? message.slice(4).trim() : undefined;
}

function sizeIn(reply: string | undefined, form: RegExp): number | undefined {
  const digits = form.exec(reply ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export async function downloadFtp(address: Address, to: Receiver, transfer: Transfer, watch: Watch): Promise<void> {
  const [client, name] = await open(address, transfer, watch);
  const size = sizeIn(await ask(client, `SIZE ${name}`), /^(\d+)/);
  const remote = { size, version: await ask(client, `MDTM ${name}`) };
  if (!to.isUnchanged(remote)) to.restart();
  // After REST, some servers announce the size of the file and others that of the rest. So it has to be known before.
  const isSizeKnown = size !== undefined || (to.isResuming && to.remote?.size !== undefined);
  const canSeek = to.position > 0 && isSizeKnown && (await ask(client, 'REST 0')) !== undefined;
  const offset = canSeek ? to.position : 0;
  if (!canSeek) to.restart();
  to.begin(remote, offset);

  let replies = '';
  const note = client.ftp.log.bind(client.ftp);
  client.ftp.log = (text) => {
    note(text);
    if (text.startsWith('< ') && !isSizeKnown) replies += text.slice(2);
  };
  /** Servers that know no SIZE still tell it when they start to send. Some then say 0 for "unknown". */
  const learnSize = (): void => {
    const announced = sizeIn(replies, /^(?:150|125)[ -].*\((\d+) bytes\)/im);
    replies = '';
    if (announced) to.begin({ ...remote, size: announced }, offset);
  };

  await new Promise<unknown>((resolve, reject) => {
    const destination = new Writable({
      write(chunk: Buffer, _encoding, next) {
        if (watch.signal.aborted) return;
        try {
          learnSize();
          to.take(chunk);
          release(chunk);
          watch.touch();
          if (to.hasEnough) resolve(undefined);
          else next();
        } catch (error) {
          reject(toFileStepError(error));
        }
      },
    });
    client.downloadTo(destination, name, offset).then(resolve, reject);
  }).catch(refusedAs(STATUS.remoteNotFound));
  learnSize();
  to.finish();
}

export async function uploadFtp(address: Address, from: UploadBody, transfer: Transfer, watch: Watch): Promise<void> {
  const [client, name] = await open(address, transfer, watch);
  const stream = Readable.from(from.chunks(watch, CHUNKS_UNDER_WAY), { objectMode: false });
  await client.uploadFrom(stream, name).catch(refusedAs(STATUS.uploadRefused));
}
