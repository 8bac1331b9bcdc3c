export function widgetError(subject: string, problem: string): Error {
  return new Error(`[vitrine] ${subject}: ${problem}`);
}

/** A decorator without its parentheses gets a class, or a member and its context, in place of its options. */
export function assertCalled(decorator: string, bare: boolean): void {
  if (bare) throw widgetError(decorator, `the parentheses are missing. Write ${decorator}().`);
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
