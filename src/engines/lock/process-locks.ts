// The locks that this process holds or waits for. Through the library, several scripts can run in it at once.
import { closeSync } from '../../system/calls.js';

/** Stands for one script or call. Undefined is the process as a whole. */
export type Owner = object | undefined;

interface Claim {
  readonly name: string;
  readonly owner: Owner;
  descriptor?: number;
}

const claims = new Set<Claim>();

/** A script shares the locks of its process, and not those of another script. */
function claimsOf(name: string, owner: Owner): Claim[] {
  return [...claims].filter((claim) => claim.name === name && (claim.owner === undefined || claim.owner === owner));
}

function drop(claim: Claim): void {
  if (claims.delete(claim) && claim.descriptor !== undefined) closeSync(claim.descriptor);
}

export function isClaimed(name: string, owner: Owner): boolean {
  return claimsOf(name, owner).length > 0;
}

/** Keeps the descriptor that `acquire` gives. Resolves to a function that releases it, if nothing else has. */
export async function holdInProcess(name: string, owner: Owner, acquire: () => Promise<number>): Promise<() => void> {
  const claim: Claim = { name, owner };
  claims.add(claim);
  try {
    claim.descriptor = await acquire();
  } catch (error) {
    drop(claim);
    throw error;
  }
  return () => drop(claim);
}

/** Returns whether there was a lock to release. */
export function releaseInProcess(name: string, owner: Owner): boolean {
  const held = claimsOf(name, owner).filter((claim) => claim.descriptor !== undefined);
  held.forEach(drop);
  return held.length > 0;
}
