import type { SettingsField } from '@vitrine/player-bridge';

/** Shorter ones, as while a secret is being typed, would be found in ordinary words. */
const SHORTEST = 4;

export function holdsSecret(field: SettingsField): boolean {
  const parts = field.type === 'list' ? Object.values(field.fields ?? [field.item!]) : [field];
  return parts.some(({ type }) => type === 'secret');
}

function secretsOf(field: SettingsField, value: unknown): string[] {
  if (field.type === 'secret') return [String(value ?? '').trim()];
  if (field.type !== 'list' || !Array.isArray(value)) return [];
  return value.flatMap((row) => (field.fields ? secretsIn(field.fields, row) : secretsOf(field.item!, row)));
}

export function secretsIn(fields: Record<string, SettingsField>, config: Record<string, unknown>): string[] {
  return Object.entries(fields).flatMap(([name, field]) => secretsOf(field, config[name]));
}

/** For what a page logs itself, which may have a secret as it is, in JSON or in an address. */
export function hideSecrets(text: string, secrets: Iterable<string>): string {
  return [...secrets]
    .filter((secret) => secret.length >= SHORTEST)
    .flatMap((secret) => [
      secret,
      JSON.stringify(secret).slice(1, -1),
      // Half a surrogate pair cannot be encoded.
      ...(/\p{Surrogate}/u.test(secret) ? [] : [encodeURIComponent(secret), encodeURI(secret)]),
      String(new URLSearchParams({ '': secret })).slice(1),
    ])
    .sort((first, second) => second.length - first.length)
    .reduce((hidden, secret) => hidden.replaceAll(secret, '•••'), text);
}
