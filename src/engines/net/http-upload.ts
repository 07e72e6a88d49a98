import type { ClientRequest, IncomingMessage } from 'node:http';
import { KIB, MIB } from '../../core/format.js';
import { splitLines } from '../../system/text.js';
import type { Address } from './address.js';
import { interruption, reasonOf } from './failure.js';
import { type Exchange, isSuccess, type Redirect, redirectOf, startRequest } from './http-request.js';
import { STATUS } from './status.js';
import type { Transfer, Watch } from './transfer.js';
import type { UploadSource } from './upload-source.js';

// Above this size we ask first, so that a refusal or a redirect does not cost the whole body.
const LARGEST_UNASKED = MIB;
// Servers that know nothing of `Expect` never say "continue".
const CONTINUE_WAIT_MS = 1000;
const EXPECTATION_FAILED = 417;
const LONGEST_NOTED_BODY = 16 * KIB;

function waitForContinue({ request, response }: Exchange, { settings }: Transfer): Promise<void> {
  return new Promise((resolve) => {
    setTimeout(resolve, Math.min(CONTINUE_WAIT_MS, settings.inactivityTimeout * 500 || Infinity)).unref();
    request.once('continue', resolve).flushHeaders();
    response.then(
      (early) => isSuccess(early) && resolve(),
      () => {},
    );
  });
}

async function sendBody(request: ClientRequest, source: UploadSource, watch: Watch): Promise<void> {
  for await (const chunk of source.chunks(watch)) {
    // The response, or the lack of one, tells why.
    if (request.destroyed) return new Promise(() => {});
    await new Promise((resolve) => request.write(chunk, resolve));
  }
  request.end();
}

/** The reply often says why an upload was refused, or where it can now be found. */
async function noteBody(response: IncomingMessage, transfer: Transfer): Promise<void> {
  let text = '';
  try {
    for await (const part of response.setEncoding('utf8')) {
      text += String(part);
      if (text.length > LONGEST_NOTED_BODY) return transfer.note('* The body of the reply is too long to show');
    }
  } catch {
    return transfer.note('* The body of the reply was cut short');
  }
  for (const line of splitLines(text.trim())) if (line !== '') transfer.note(line);
}

/** A refusal counts at once, but a success only when all was sent. */
async function put(exchange: Exchange, sending: Promise<void>): Promise<IncomingMessage> {
  const response = await Promise.race([exchange.response, sending.then(() => exchange.response)]);
  if (!isSuccess(response) || exchange.request.writableEnded) return response;
  const broken = new Promise<never>((_, reject) => {
    const fail = (error?: unknown): void => {
      const reason = error === undefined ? 'the connection ended' : reasonOf(error);
      reject(interruption(STATUS.cannotSend, `${reason} before the whole file was sent`, error));
    };
    exchange.request.on('error', fail).on('close', fail);
  });
  await Promise.race([sending, broken]);
  return response;
}

export async function uploadHttp(
  address: Address,
  source: UploadSource,
  transfer: Transfer,
  watch: Watch,
  mayAsk = true,
): Promise<Redirect | void> {
  const isForbidden = transfer.credentials.headersFor(address.url).some(({ name }) => /^expect$/i.test(name));
  const asks = mayAsk && !isForbidden && source.size > LARGEST_UNASKED;
  const headers = { 'Content-Length': String(source.size), Expect: asks ? '100-continue' : undefined };
  const exchange = await startRequest(address, { method: 'PUT', headers }, transfer, watch);
  const ready = asks ? waitForContinue(exchange, transfer) : Promise.resolve();
  const response = await put(
    exchange,
    ready.then(() => sendBody(exchange.request, source, watch)),
  );
  await noteBody(response, transfer);
  if (asks && response.statusCode === EXPECTATION_FAILED) return uploadHttp(address, source, transfer, watch, false);
  if (!isSuccess(response)) return redirectOf(response, address.url, transfer);
}

/** After "303 See Other": the server has the file, and the outcome is found at another address. */
export async function fetchOutcome(address: Address, transfer: Transfer, watch: Watch): Promise<Redirect | void> {
  const exchange = await startRequest(address, { method: 'GET', headers: {} }, transfer, watch);
  exchange.request.end();
  const response = await exchange.response;
  await noteBody(response, transfer);
  if (!isSuccess(response)) return redirectOf(response, address.url, transfer);
}
