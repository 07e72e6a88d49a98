// Requests to the REST API of GitHub or of an Enterprise Server, and what its refusals mean.
import type { Context, Environment } from '../../core/context.js';
import { quote } from '../../core/format.js';
import { parseJson } from '../../system/list-text.js';
import { type Address, displayUrl, parseAddress, readAddress, resolveLocation } from '../net/address.js';
import { TransferFailure } from '../net/failure.js';
import { fetchReply, type Reply } from '../net/fetch-reply.js';
import { isPublicHeader } from '../net/secrets.js';
import { startTransfer, type TransferOptions } from '../net/start-transfer.js';
import { STATUS } from '../net/status.js';
import type { Transfer } from '../net/transfer.js';

const PUBLIC_API = 'https://api.github.com';
const MOST_PAGES = 100;
const CHECK_ROOT = 'Check GITHUB_API_URL. For an Enterprise Server it ends in /api/v3.';

export interface ApiSettings extends TransferOptions {
  readonly token: string | undefined;
}

/** What is asked for, and what to check if the API says that there is no such thing. */
export interface Subject {
  readonly name: string;
  readonly ifAbsent: string;
}

export function apiAddress({ GITHUB_API_URL: given }: Environment, route: string): Address {
  return parseAddress((given?.trim() || PUBLIC_API).replace(/\/+$/, '') + route);
}

export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

export function strangeReply(subject: Subject): TransferFailure {
  const message = `cannot look up ${subject.name}: the reply is not one of GitHub's API`;
  return new TransferFailure('NETWORK_ERROR', STATUS.malformedReply, message, { hint: CHECK_ROOT });
}

function limitEnd({ headers }: Reply): string {
  if (headers['retry-after']) return ` Try again in ${headers['retry-after']} s.`;
  const end = new Date(Number(headers['x-ratelimit-reset']) * 1000);
  return Number.isNaN(end.getTime()) ? '' : ` The limit starts anew at ${end.toISOString().replace('.000', '')}.`;
}

export class GitHubApi {
  /** It sends the credentials to the origin of the API alone, and asks for an asset's bytes unless told otherwise. */
  readonly transfer: Transfer;
  readonly hasCredentials: boolean;
  private readonly root: URL;

  constructor(
    settings: ApiSettings,
    private readonly context: Context,
  ) {
    const { token, userpwd, httpheader, netrc } = settings;
    const root = apiAddress(context.environment, '/');
    const own = [
      { name: 'Accept', value: 'application/octet-stream' },
      ...(token === undefined ? [] : [{ name: 'Authorization', value: `Bearer ${token}` }]),
    ];
    const others = httpheader.filter(({ name }) => !own.some((ours) => ours.name.toLowerCase() === name.toLowerCase()));
    this.transfer = startTransfer({ ...settings, httpheader: [...others, ...own] }, root, context);
    this.hasCredentials =
      Boolean(token ?? userpwd) || others.some(({ name }) => !isPublicHeader(name)) || netrc !== 'IGNORED';
    this.root = root.url;
  }

  address(route: string): Address {
    return apiAddress(this.context.environment, route);
  }

  /** A URL from a reply. It may lead neither to a local file nor from https to http. */
  linked(url: unknown): Address | undefined {
    const address = typeof url === 'string' ? readAddress(url) : undefined;
    return address && ['https:', this.root.protocol].includes(address.url.protocol) ? address : undefined;
  }

  /** The URL from a reply, which holds after a move. Behind a proxy it has another origin, and `route` serves. */
  linkedOr(url: unknown, route: string): Address {
    const address = this.linked(url);
    return address?.url.origin === this.root.origin ? address : this.address(route);
  }

  async get(address: Address, subject: Subject): Promise<unknown> {
    return this.contentOf(await this.request(address), subject);
  }

  /** The items of all pages, or undefined if there is no such list. */
  async list(address: Address, subject: Subject): Promise<unknown[] | undefined> {
    const pages: unknown[][] = [];
    for (let link: string | undefined = '?per_page=100'; link !== undefined;) {
      const linked = resolveLocation(link, address);
      // Of a link to another origin only the query is taken, so that the request stays with the API.
      const page =
        linked?.url.origin === this.root.origin ? linked : linked && resolveLocation(linked.url.search, address);
      if (!page) throw strangeReply(subject);
      const reply = await this.request(page);
      if (reply.status === 404 && pages.length === 0) return undefined;
      const items = this.contentOf(reply, subject);
      if (!Array.isArray(items) || pages.push(items) > MOST_PAGES) throw strangeReply(subject);
      link = /<([^>]+)>;\s*rel="next"/.exec(reply.headers.link ?? '')?.[1];
    }
    return pages.flat();
  }

  private request(address: Address): Promise<Reply> {
    return fetchReply(address, { Accept: 'application/vnd.github+json' }, this.transfer);
  }

  private contentOf(reply: Reply, subject: Subject): unknown {
    const content = parseJson(reply.body.toString());
    if (reply.status < 400) return content;
    const { message } = fieldsOf(content);
    const reason = typeof message === 'string' ? message : '';
    const isLimited =
      [403, 429].includes(reply.status) &&
      (reply.headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(reason));
    const answer = `HTTP ${reply.status} from ${displayUrl(this.root)}${reason && `: ${quote(reason)}`}`;
    const cause = isLimited ? `the rate limit is used up (${answer})` : answer;
    const hint = isLimited ? this.limitHint(reply) : this.refusalHint(reply.status, subject);
    throw new TransferFailure('HTTP_ERROR', STATUS.httpError, `cannot look up ${subject.name}: ${cause}`, { hint });
  }

  private limitHint(reply: Reply): string {
    return (this.hasCredentials ? 'Make fewer requests.' : 'Set token, which raises the limit.') + limitEnd(reply);
  }

  private refusalHint(status: number, { ifAbsent }: Subject): string | undefined {
    const access = this.hasCredentials
      ? "token has to be valid, and allowed to read the repository's contents. That of a workflow reads no other private repository."
      : 'A private repository needs token.';
    if (status === 404) return `${ifAbsent} GitHub also answers so where it denies access. ${access}`;
    return status === 401 || status === 403 ? access : undefined;
  }
}
