/** A language tag, from that or from a POSIX name such as `de_DE.UTF-8`. */
export function parseLocale(text: string): string | undefined {
  const tag = text
    .replace(/[.@].*/, '')
    .replace(/[_\s]+/g, '-')
    .replace(/-uk$/i, '-GB');
  // "German" has the form of a tag too.
  if (!/^[a-z]{2,3}(-|$)/i.test(tag)) return undefined;
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    // A RangeError, for a malformed tag.
    return undefined;
  }
}

/** For any other tag, `Intl` falls back to the device's language without a word. */
export function isLocaleKnown(tag: string): boolean {
  return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
}

export function deviceLocale(): string {
  return new Intl.NumberFormat().resolvedOptions().locale;
}
