import type * as TS from 'typescript';
import type { Compilation } from '../project/written-values';
import type { Tag } from '../read/tree';

/** TypeScript's older libraries give these a wider type, which a handler for the real one would not take. */
const REFINED_EVENTS: Record<string, string> = {
  input: 'InputEvent',
  click: 'PointerEvent',
  contextmenu: 'PointerEvent',
};

const tagMap = ({ svg }: Tag): string => (svg ? 'SVGElementTagNameMap' : 'HTMLElementTagNameMap');

/** What the project's own DOM library says about elements and events. Without one, nothing is known. */
export class DomTypes {
  readonly events: Set<string>;
  private readonly interfaces = new Map<string, TS.Type | undefined>();

  constructor(private readonly compilation: Compilation) {
    const maps = ['HTMLVideoElementEventMap', 'DocumentEventMap', 'WindowEventMap'];
    const events = maps.flatMap((map) => this.global(map)?.getProperties() ?? []);
    this.events = new Set(events.map(({ name }) => name));
  }

  /** As TypeScript source. */
  elementType(tag: Tag): string {
    return this.entry(tag.name, [tagMap(tag)]);
  }

  /** The properties of a built-in element, or else of any HTML element. */
  propertiesOf(tag: Tag): string[] {
    const symbol = this.global(tagMap(tag))?.getProperty(tag.name);
    const type = symbol ? this.compilation.checker.getTypeOfSymbol(symbol) : this.global('HTMLElement');
    return type?.getProperties().map(({ name }) => name) ?? [];
  }

  /** As TypeScript source. */
  eventType(name: string, target: 'window' | 'document' | 'element'): string {
    if (Object.hasOwn(REFINED_EVENTS, name)) return `globalThis.${REFINED_EVENTS[name]}`;
    const own = {
      window: 'WindowEventMap',
      document: 'DocumentEventMap',
      element: 'HTMLVideoElementEventMap',
    };
    return this.entry(name, [own[target], 'HTMLElementEventMap']);
  }

  private entry(key: string, maps: string[]): string {
    const map = maps.find((name) => this.global(name)?.getProperty(key));
    return map ? `globalThis.${map}[${JSON.stringify(key)}]` : 'any';
  }

  private global(name: string): TS.Type | undefined {
    if (!this.interfaces.has(name)) {
      const { ts, checker } = this.compilation;
      const symbol = checker.resolveName(name, undefined, ts.SymbolFlags.Type, false);
      this.interfaces.set(name, symbol && checker.getDeclaredTypeOfSymbol(symbol));
    }
    return this.interfaces.get(name);
  }
}
