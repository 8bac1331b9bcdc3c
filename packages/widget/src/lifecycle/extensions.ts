import type { WidgetController } from './controller';

// Optional decorators leave functions on an instance or its prototype, so that the core need not import them.

/** Called once a widget is constructed, before its first hook. */
export const START_TASKS = /* @__PURE__ */ Symbol();
/** Called after each change of a reactive field. */
export const CHANGE_LISTENERS = /* @__PURE__ */ Symbol();

export interface Extended {
  [START_TASKS]?: Map<unknown, (widget: WidgetController) => void>;
  [CHANGE_LISTENERS]?: Map<
    unknown,
    (instance: object, key: PropertyKey, value: unknown, old: unknown) => void
  >;
}

/** Copies the table, so that a subclass never changes its base's. An equal `id` replaces the earlier entry. */
export function extend<Table extends keyof Extended>(
  holder: Extended,
  table: Table,
  id: unknown,
  entry: Extended[Table] extends Map<unknown, infer Entry> | undefined ? Entry : never,
): void {
  const value = new Map<unknown, unknown>(holder[table]).set(id, entry);
  Object.defineProperty(holder, table, { value, configurable: true });
}
