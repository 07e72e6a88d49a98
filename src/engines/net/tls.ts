import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { isIP, type Socket } from 'node:net';
import { Duplex, finished } from 'node:stream';
import tls from 'node:tls';
import { MIB } from '../../core/format.js';
import { systemCode, toFileStepError } from '../../core/system-errors.js';
import { readLimited } from '../../system/read-file.js';
import { decodeText } from '../../system/text.js';
import { release } from './buffers.js';
import { reasonOf, TlsCut, TransferFailure, withStatus } from './failure.js';
import { STATUS } from './status.js';

export interface TlsSettings {
  readonly verify: boolean;
  readonly minVersion: '1.0' | '1.1' | '1.2' | '1.3';
  /** Absolute. Its authorities are trusted instead of the default ones. */
  readonly authoritiesFile: string | undefined;
  /** Trust the authorities of the operating system beside those of Node.js. */
  readonly trustsSystem?: boolean;
}

const VERSIONS = { '1.0': 'TLSv1', '1.1': 'TLSv1.1', '1.2': 'TLSv1.2', '1.3': 'TLSv1.3' } as const;
const PEM_BLOCK = /-----BEGIN (?:TRUSTED )?CERTIFICATE-----[^-]+-----END (?:TRUSTED )?CERTIFICATE-----/g;
const DER_SEQUENCE = 0x30;

/** Node.js passes over what it cannot read, and the user would be told only that the server is not trusted. */
function readAuthorities(file: string): string[] {
  const name = `the CA file "${file}"`;
  let blocks: (string | Buffer)[];
  try {
    const bytes = readLimited(file, name, 16 * MIB);
    const text = bytes[0] === DER_SEQUENCE ? bytes.toString() : decodeText(bytes, { name, keepRawBytes: true });
    blocks = text.match(PEM_BLOCK)?.map((block) => block.replace(/\s*[\r\n]\s*/g, '\n')) ?? [bytes];
  } catch (error) {
    throw withStatus(toFileStepError(error), STATUS.unusableAuthorities);
  }
  try {
    return blocks.map((block) => new X509Certificate(block).toString());
  } catch (cause) {
    const message = `${name} holds no certificate, or a damaged one`;
    const hint = 'Give certificates in PEM form, or one in DER form.';
    throw new TransferFailure('TLS_ERROR', STATUS.unusableAuthorities, message, { hint, cause });
  }
}

/** Undefined for those of Node.js. Before 22.15, it cannot read the system's. */
function authoritiesOf({ verify, authoritiesFile, trustsSystem }: TlsSettings): string[] | undefined {
  if (!verify) return undefined;
  if (authoritiesFile !== undefined) return readAuthorities(authoritiesFile);
  const { getCACertificates: list }: typeof tls & { getCACertificates?: (store: string) => string[] } = tls;
  return trustsSystem && list ? [...list('default'), ...list('system')] : undefined;
}

function handshakeFailure(error: unknown, socket: tls.TLSSocket, host: string, settings: TlsSettings): TransferFailure {
  if (settings.verify && socket.authorizationError) {
    const message = `the certificate of ${host} is not trusted: ${reasonOf(error)}`;
    const hint = "If the server or a proxy has a private authority, give that authority's certificate as tls-cainfo.";
    return new TransferFailure('TLS_ERROR', STATUS.untrusted, message, { hint, cause: error });
  }
  const isTransient = error instanceof TlsCut || ['ECONNRESET', 'EPIPE', 'ETIMEDOUT'].includes(systemCode(error) ?? '');
  const message = `the TLS handshake with ${host} failed: ${reasonOf(error)}`;
  return new TransferFailure(isTransient ? 'NETWORK_ERROR' : 'TLS_ERROR', STATUS.tlsHandshake, message, {
    hint: isTransient ? undefined : `Check that it speaks TLS ${settings.minVersion} or later on this port.`,
    isTransient,
    cause: error,
  });
}

/**
 * If Node.js reads the connection itself, it ends a TLS socket alike whether or not the server said close_notify. This
 * passes on all but the end of the connection, so that only the server can end the TLS socket.
 */
function relayOf(carrier: Socket): Duplex {
  const relay = new Duplex({
    read() {},
    write(chunk: Buffer, _encoding, done) {
      carrier.write(chunk, (error) => {
        release(chunk);
        done(error);
      });
    },
    final: (done) => carrier.end(done),
    destroy(error, done) {
      carrier.destroy();
      done(error);
    },
  });
  // Not pushed, since a chunk that waited in the stream would be overwritten.
  carrier.on('data', (chunk: Buffer) => relay.emit('data', chunk)).resume();
  return relay;
}

/** Starts TLS on a connection to `host`, direct or through a tunnel. */
export async function secure(carrier: Socket, host: string, settings: TlsSettings): Promise<Socket> {
  const { verify, minVersion } = settings;
  const authorities = authoritiesOf(settings);
  const socket = tls.connect({
    socket: relayOf(carrier),
    host,
    servername: isIP(host) ? undefined : host,
    rejectUnauthorized: verify,
    minVersion: VERSIONS[minVersion],
    // At its default level, OpenSSL refuses the signatures of the versions before 1.2.
    ciphers: minVersion < '1.2' ? `${tls.DEFAULT_CIPHERS}:@SECLEVEL=0` : undefined,
    ca: authorities,
    // Any of the certificates is trusted, not only a root.
    allowPartialTrustChain: authorities !== undefined,
  });
  // What has come before the end is read first.
  finished(carrier, { writable: false }, (error) => setImmediate(() => socket.destroy(error ?? new TlsCut())));
  // Whoever uses the socket hears of errors. One that comes after that must not end the process.
  socket.on('error', () => {});
  try {
    await once(socket, 'secureConnect');
    return socket;
  } catch (error) {
    throw handshakeFailure(error, socket, host, settings);
  }
}
