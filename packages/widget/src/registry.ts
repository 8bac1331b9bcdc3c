import type { Nested } from '@vitrine/template';
import type { WidgetClass, WidgetConfig, WidgetRegistration } from './config';
import { widgetError } from './errors';
import type { Assets } from './rendering/assets';

export interface Definition extends WidgetRegistration {
  /** The `@Prop`s that were declared since the widget before this one. */
  readonly propNames: string[];
  /** Plain JavaScript has no decorators, so all its fields are made reactive. */
  plain?: boolean;
  /** By URL. One that has failed is `undefined`. */
  files?: Record<string, Promise<string> | undefined>;
  loaded?: Assets;
  nested?: Nested;
}

export const definitions = new Map<string, Definition>();

/** A standard field decorator is not told its class, but is applied just before the class's own decorator. */
export const unclaimedPropNames: string[] = [];

export function addDefinition(widgetClass: WidgetClass, config: WidgetConfig): Definition {
  const { selector, initMode = 'auto', encapsulation = 'none' } = config || {};
  const refuse = (problem: string): never => {
    throw widgetError(`@Widget ${widgetClass?.name}`, problem);
  };
  if (typeof widgetClass !== 'function') refuse('it is not a class. Check for a circular import.');
  try {
    if (!selector.trim()) throw selector;
    // In a list, as scanning uses it: alone, an unclosed bracket would pass.
    if (typeof document !== 'undefined') document.head.matches(`${selector},a`);
  } catch {
    refuse(`the selector "${selector}" is empty or invalid. Give a CSS selector such as ".clock".`);
  }
  const taken = definitions.get(selector)?.widgetClass;
  if (taken) refuse(`the selector "${selector}" is taken by ${taken.name}. Give each widget its own.`);
  if (!/^(auto|manual)$/.test(initMode)) refuse(`unknown initMode "${initMode}". Use auto or manual.`);
  if (!/^(none|emulated|component|shadow)$/.test(encapsulation)) {
    refuse(`unknown encapsulation "${encapsulation}". Use none, emulated, component or shadow.`);
  }
  // Plans that were compiled so far do not know this widget.
  definitions.forEach((other) => (other.nested = undefined));
  const definition = { selector, widgetClass, config, initMode, propNames: unclaimedPropNames.splice(0) };
  definitions.set(selector, definition);
  return definition;
}

export function definitionOf(widgetClass: WidgetClass): Definition {
  for (const definition of definitions.values())
    if (definition.widgetClass === widgetClass) return definition;
  throw widgetError(
    `${widgetClass?.name}`,
    'not a widget. Decorate it with @Widget, and check for a circular import.',
  );
}

export function definitionFor(element: Element): Definition | undefined {
  for (const [selector, definition] of definitions) if (element.matches(selector)) return definition;
}
