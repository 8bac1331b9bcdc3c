export function widgetError(subject: string, problem: string): Error {
  return new Error(`[vitrine] ${subject}: ${problem}`);
}

/** Says where somebody else's error came from, and keeps it as the cause. */
export function attribute(subject: string, cause: unknown): Error {
  return Object.assign(widgetError(subject, `${(cause as Error | undefined)?.message || String(cause)}`), {
    cause,
  });
}

export function memberName(instance: object, key: PropertyKey): string {
  return `${instance.constructor.name}.${String(key)}`;
}
