import type { PlayerConfig } from './host';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && !Array.isArray(value);
}

/** Reads an object or its JSON. The warning never quotes it, because a config may hold a token. */
export function parseConfig(config: unknown): PlayerConfig | undefined {
  try {
    if (typeof config === 'string') config = JSON.parse(config);
  } catch {
    // Still a string, so it is reported below.
  }
  if (Object(config) === config && !Array.isArray(config)) return config as PlayerConfig;
  if (config) console.warn('[vitrine] player.config: the value is not an object. Pass an object or JSON.');
}
