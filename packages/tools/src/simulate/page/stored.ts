const VERSION = 1;

type Area = 'localStorage' | 'sessionStorage';

/** What `store` kept. Blocked or corrupt storage, or another version's, gives `undefined`. */
export function restore(area: Area, key: string): unknown {
  try {
    const { version, data } = JSON.parse(window[area].getItem(key)!);
    return version === VERSION ? data : undefined;
  } catch {
    return undefined;
  }
}

export function store(area: Area, key: string, data: unknown): void {
  try {
    window[area].setItem(key, JSON.stringify({ version: VERSION, data }));
  } catch {
    // Full or blocked: the value lasts until the page is closed.
  }
}
