function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, because another frame has its own.
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/** Keeps the walk off the end of the stack. */
const DEEPEST = 50;

/** Says what in `value` would not come back from JSON as it is, as in `[0].day is an instance of Date`. */
export function findJsonLoss(value: unknown, ancestors: unknown[] = []): string | undefined {
  if (typeof value === 'number') return isFinite(value) ? undefined : ` is ${value}`;
  if (typeof value === 'function' || typeof value === 'symbol') return ` is a ${typeof value}`;
  if (typeof value !== 'object' || !value) return undefined;
  if (!isPlain(value)) return ` is an instance of ${value.constructor?.name || 'a class'}`;
  if (ancestors.length > DEEPEST || ancestors.includes(value)) return undefined;
  const path = [...ancestors, value];
  for (const key of Object.keys(value)) {
    const loss = findJsonLoss((value as Record<string, unknown>)[key], path);
    if (loss) return (Array.isArray(value) ? `[${key}]` : `.${key}`) + loss;
  }
}
