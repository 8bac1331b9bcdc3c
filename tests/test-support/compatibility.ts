import { createRequire } from 'node:module';

const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

export const floor = { chrome: 60, firefox: 60, safari: 12 };

/** A global (no `member`) or one of its members, and the browsers of the floor that lack it. */
export interface Feature {
  owner: string;
  member?: string;
  missingIn: string[];
}

function missingIn({ __compat }: any): string[] {
  if (!__compat) return [];
  return Object.entries(floor).flatMap(([browser, version]) => {
    const isSupported = [__compat.support[browser] ?? []].flat().some((statement) => {
      if (statement.flags || statement.prefix || statement.alternative_name) return false;
      const added = parseFloat(String(statement.version_added).replace('≤', ''));
      return added <= version && !(parseFloat(statement.version_removed) <= version);
    });
    return isSupported ? [] : browser;
  });
}

/** Every DOM and JavaScript API that MDN's compatibility data knows. */
export const features: Feature[] = Object.entries<any>({ ...data.api, ...data.javascript.builtins }).flatMap(
  ([owner, entry]) => [
    { owner, missingIn: missingIn(entry) },
    ...Object.keys(entry)
      .filter((key) => key !== owner && /^[a-z\d]+(_static)?$/i.test(key))
      .map((key) => ({ owner, member: key.replace('_static', ''), missingIn: missingIn(entry[key]) })),
  ],
);
