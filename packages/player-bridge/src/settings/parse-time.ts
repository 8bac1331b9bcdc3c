const NAMED = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['midnight', '00:00'],
]);
/** Hours, then perhaps minutes and zero seconds, then perhaps a half of the day or a word for "o'clock". */
const TIME = /^(\d{1,2}?)(?:\s*[:.,h]?\s*(\d{2})(?:[:.]00)?)?\s*(?:([ap])\.?\s?m\.?|h|uhr)?$/;

/** A time of day as `HH:MM`, so that times compare as text. `24:00` is the end of the day. */
export function parseTime(text: string): string | undefined {
  const lowerCase = text.toLowerCase();
  const [matches, hourDigits, minutes = '00', half] = TIME.exec(lowerCase) ?? [];
  if (!matches) return NAMED.get(lowerCase);
  const typed = Number(hourDigits);
  if (half && (typed < 1 || typed > 12)) return undefined;
  const hour = half ? (typed % 12) + (half === 'p' ? 12 : 0) : typed;
  const time = `${String(hour).padStart(2, '0')}:${minutes}`;
  return minutes < '60' && time <= '24:00' ? time : undefined;
}
