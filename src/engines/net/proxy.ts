// Chooses the proxy for a URL from the environment, by the rules that curl has made common.
import { BlockList, isIP } from 'node:net';
import type { Environment } from '../../core/context.js';
import { type Address, hasScheme, hostOf, portOf, readAddress } from './address.js';
import { TransferFailure } from './failure.js';
import { STATUS } from './status.js';
import { splitOnce } from './url-text.js';

function isInNetwork(host: string, network: string): boolean {
  const [base, bits] = splitOnce(network, '/');
  const [family, allBits] = isIP(host) === 6 ? (['ipv6', 128] as const) : (['ipv4', 32] as const);
  const prefix = bits === '' ? allBits : Number(bits);
  if (isIP(base) !== isIP(host) || !/^\d*$/.test(bits) || prefix > allBits) return false;
  const list = new BlockList();
  list.addSubnet(base, prefix, family);
  return list.check(host, family);
}

/** An entry of no_proxy: `*`, a domain with all below it, an address or a network, each with or without a port. */
function isExempt(url: URL, entry: string): boolean {
  const [, bracketed, plain, port] = /^(?:\[(.*)\]|([^:]*))(?::(\d+))?$/.exec(entry) ?? [];
  if (port !== undefined && Number(port) !== portOf(url)) return false;
  const name = bracketed ?? plain ?? entry;
  const host = hostOf(url).replace(/\.$/, '');
  if (name === '*') return true;
  return isIP(host) ? isInNetwork(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
}

export function proxyFor(url: URL, environment: Environment): Address | undefined {
  const firstSet = (...names: string[]): string | undefined =>
    names.flatMap((name) => [name, name.toUpperCase()]).find((name) => environment[name]?.trim());
  const valueOf = (name = ''): string => environment[name]?.trim() ?? '';

  const variable = firstSet(`${url.protocol.slice(0, -1)}_proxy`, 'all_proxy');
  const exemptions =
    valueOf(firstSet('no_proxy'))
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  if (variable === undefined || exemptions.some((entry) => isExempt(url, entry))) return undefined;

  const text = hasScheme(valueOf(variable)) ? valueOf(variable) : `http://${valueOf(variable)}`;
  // A proxy has no path, so an @ after its host ends a password that holds a bare / ? or #.
  const proxy = /^https?:\/+(?![^/?#]+[/?#].*@)[^/]/i.test(text) ? readAddress(text) : undefined;
  if (proxy) return proxy;
  throw new TransferFailure('INVALID_URL', STATUS.unknownProxy, `${variable} is not an http or https URL`, {
    hint: `Set it to http://HOST:PORT, or add ${url.hostname} to no_proxy. In a password, write / ? # as %2F %3F %23. SOCKS is not supported.`,
  });
}
