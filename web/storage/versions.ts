// Which earlier versions of a drawing are kept.
import { type Content, sameKeys, sizeOf, type Version } from "./records.ts";

export const MOST_VERSIONS = 50;
/** Of what the versions hold and the drawing itself does not. */
export const MOST_VERSION_BYTES = 50e6;
/** Work that goes on for this long leaves a version. */
export const VERSION_EVERY_MS = 5 * 60_000;
/** The latest few are the likeliest to be wanted. */
const LATEST = 5;

function endsVisit({ why }: Version): boolean {
  return why === "visit" || why === "restore";
}

/** Adds a version as the latest. A state is listed once. */
export function withVersion(versions: Version[], added: Version): Version[] {
  const twin = versions.find(({ keys }) => sameKeys(keys, added.keys));
  const why = twin && endsVisit(twin) && !endsVisit(added) ? twin.why : added.why;
  return [...versions.filter((version) => version !== twin), { ...added, why }];
}

function bytesBeyond(versions: Version[], present: Content): number {
  const own = new Set(versions.flatMap(({ keys }) => keys));
  for (const key of present.keys) own.delete(key);
  return [...own].reduce((sum, key) => sum + sizeOf(key), 0);
}

/**
 * Thins versions, oldest first in the list, down to the budget. The one that came soonest after another goes first, so
 * that a burst of changes leaves the state from before it. The ends of visits go last, and the latest version never.
 */
export function withinBudget(all: Version[], present: Content): Version[] {
  const versions = [...all];
  while (
    versions.length > MOST_VERSIONS ||
    (versions.length > 1 && bytesBeyond(versions, present) > MOST_VERSION_BYTES)
  ) {
    const [least] = versions
      .slice(0, -1)
      .map((version, index) => ({
        index,
        rank: index >= versions.length - LATEST ? 2 : Number(endsVisit(version)),
        gap: Math.abs(version.modified - (versions[index - 1]?.modified ?? 0)),
      }))
      .sort((a, b) => a.rank - b.rank || a.gap - b.gap);
    versions.splice(least?.index ?? 0, 1);
  }
  return versions;
}
