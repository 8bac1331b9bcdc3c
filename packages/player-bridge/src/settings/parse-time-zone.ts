const REGIONS = ['Europe', 'America', 'Asia', 'Africa', 'Australia', 'Pacific', 'Atlantic', 'Indian'];
/** Old engines know these only by their former names. */
const FORMER_NAMES = new Map([
  ['Europe/Kyiv', 'Europe/Kiev'],
  ['America/Nuuk', 'America/Godthab'],
]);

function resolve(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    // A RangeError, for a zone that the engine does not know.
    return undefined;
  }
}

/** Keeps the name that was typed, since engines turn Asia/Kolkata into Asia/Calcutta. */
function findZone(name: string): string | undefined {
  const known = resolve(name);
  if (known) return known.toLowerCase() === name.toLowerCase() ? known : name;
  return FORMER_NAMES.get(name);
}

/**
 * A zone's name, from that name in any case or from its city. Abbreviations and offsets are refused: engines take
 * BST for Bangladesh, and an offset is an hour out for half of the year.
 */
export function parseTimeZone(text: string): string | undefined {
  if (/^(utc|gmt|z)$/i.test(text)) return 'UTC';
  const name = text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/\s*[/\\]\s*/g, '/')
    .replace(/\s+/g, '_')
    .toLowerCase()
    .replace(/^us(?=\/)|(^|[/_-])[a-z]/g, (start) => start.toUpperCase());
  if (name.includes('/')) return findZone(name);
  const zones = REGIONS.map((region) => findZone(`${region}/${name}`)).filter(Boolean) as string[];
  return new Set(zones.map(resolve)).size === 1 ? zones[0] : undefined;
}

export function deviceTimeZone(): string {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  // A device without a zone may give nothing, or a name that the engine itself refuses.
  return (timeZone && resolve(timeZone) && timeZone) || 'UTC';
}
