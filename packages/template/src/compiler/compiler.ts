import type { Locals } from '../expression/types';
import { decodeCase } from '../markup';
import { native } from '../native';
import type { Mistake, Plan } from '../plan';
import type { Nested } from '../view';

/** What holds for the nodes that are being compiled into one plan. */
export interface Compiler {
  plan: Plan;
  /** The names of the plan's own frame. */
  locals: Locals;
  /** How many blocks, and how many elements, are around the nodes. */
  blockDepth: number;
  elementDepth: number;
  interpolate: boolean;
  /** Whether the plan's top-level nodes go into SVG. */
  svg: boolean;
  nested: Nested | undefined;
  /** Lets `html` claim the comments that mark its holes. */
  compileComment?(comment: Comment, compiler: Compiler): void;
}

export function createPlan(mistakes: Mistake[] = []): Plan {
  return { parents: [-1], texts: [], hosts: new Set(), steps: [], values: [], shared: [], mistakes };
}

/** A plan for the page's own nodes. They keep their directives, so that they can be bound again. */
export function createPlanInPlace(): Plan {
  return { ...createPlan(), inPlace: { sources: [], branches: new Set() } };
}

export function createCompiler(plan: Plan, options: Omit<Compiler, 'plan' | `${string}Depth`>): Compiler {
  return { plan, blockDepth: 0, elementDepth: 0, ...options };
}

export function createLocals(parent?: Locals, list?: string): Locals {
  return { parent, names: new Map(), list };
}

/** Compiles one directive. A mistake in it is kept for `bind` to report, and spoils no other. */
export function attempt<T>({ plan }: Compiler, node: Node, label: string, compile: () => T): T | undefined {
  try {
    return compile();
  } catch (error) {
    plan.mistakes.push({ node, label, error });
  }
}

export function labelOf(element: Element, name: string): string {
  const source = native(element).getAttribute(name);
  const written = decodeCase(name);
  return source ? `${written}="${source}"` : written;
}
