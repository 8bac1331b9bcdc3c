const DAY = 24 * 60;
const TIME = /^(\d\d?)(?:[:.,h]?(\d\d)(?::\d\d)?)?(?:([ap])\.?m\.?|h|uhr)?$/;

/** Minutes after midnight, for `7:30`, `07.30`, `17h` or `5:30 pm`. */
export function readTime(text: string): number | undefined {
  const [found, hours, minutes = '0', half] =
    TIME.exec(text.toLowerCase().replace(/\s/g, '')) ?? [];
  if (!found || Number(minutes) > 59 || (half && Number(hours) > 12))
    return undefined;
  const hour = half
    ? (Number(hours) % 12) + (half === 'p' ? 12 : 0)
    : Number(hours);
  const time = hour * 60 + Number(minutes);
  return time <= DAY ? time % DAY : undefined;
}

export function minutesIn(timeZone: string, now: number): number {
  const [hours, minutes] = new Date(now)
    .toLocaleTimeString('en-GB', { timeZone })
    .split(':');
  return Number(hours) * 60 + Number(minutes);
}

/** A span may run past midnight. One that ends where it starts is all day. */
export function isBetween(time: number, from: number, until: number): boolean {
  return from < until
    ? time >= from && time < until
    : time >= from || time < until;
}
