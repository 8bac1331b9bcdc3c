import type { Pattern } from 'acorn';
import type { SourceText } from '../../read/source-text';
import { Obstacle } from '../obstacle';

/** The names that one loop, handler or arrow function declares, with the code that reads each. */
export interface Level {
  parent?: Level;
  /** Whether it has a frame of its own at run time, as a block does. Its names are then read from that frame. */
  isFrame: boolean;
  names: Map<string, (frame: string) => string>;
}

/** What the functions of one module share. */
export class Module {
  readonly imports = new Set<string>();
  readonly constants = new Map<string, string>();

  /** Imports a helper, and gives its name. */
  use(name: string): string {
    this.imports.add(name);
    return name;
  }

  /** Makes `code` a constant of the module, and gives its name. */
  hoist(code: string): string {
    if (!this.constants.has(code)) this.constants.set(code, `c${this.constants.size}`);
    return this.constants.get(code)!;
  }
}

/** Writes one function. Its frame is `f`. */
export class Writer {
  readsLocal = false;
  calls = false;
  private readonly temporaries: string[] = [];

  constructor(
    readonly module: Module,
    readonly source: SourceText,
    readonly level: Level,
    /** Whether `row.id === selected` may go through a selector. */
    readonly compares = false,
    readonly depth = 0,
  ) {}

  helper(name: string, ...args: string[]): string {
    return `${this.module.use(name)}(${args.join(', ')})`;
  }

  temporary(): string {
    const name = `t${this.depth}_${this.temporaries.length}`;
    this.temporaries.push(name);
    return name;
  }

  /** A writer for a function of its own, inside this one or beside it. */
  inner(level = this.level): Writer {
    return new Writer(this.module, this.source, level, false, this.depth + 1);
  }

  arrow(parameters: string, result: string): string {
    if (!this.temporaries.length) return `(${parameters}) => (${result})`;
    return `(${parameters}) => { let ${this.temporaries.join(', ')}; return ${result}; }`;
  }
}

/** Declares the names of `patterns` in a new level. `valueAt` gives the code for the value of each. */
export function declare(
  module: Module,
  patterns: Pattern[],
  level: Omit<Level, 'names'>,
  valueAt: (index: number, frame: string) => string,
): Level {
  const names: Level['names'] = new Map();
  const add = (pattern: Pattern | null, raw: (frame: string) => string): void => {
    const read = (frame: string): string => `${module.use('unwrap')}(${raw(frame)})`;
    if (pattern?.type === 'Identifier') names.set(pattern.name, read);
    else if (pattern?.type === 'ArrayPattern')
      pattern.elements.forEach((part, index) => add(part, (frame) => `${read(frame)}?.[${index}]`));
    else if (pattern?.type === 'ObjectPattern') {
      for (const part of pattern.properties) {
        if (part.type !== 'Property' || part.key.type !== 'Identifier')
          throw new Obstacle('a pattern is unusual');
        const { name } = part.key;
        add(part.value, (frame) => `${read(frame)}?.${name}`);
      }
    } else throw new Obstacle('a pattern is unusual');
  };
  patterns.forEach((pattern, index) => add(pattern, (frame) => valueAt(index, frame)));
  return { ...level, names };
}
