/** What an expression runs against: the state, and the values of one level of local names. */
export interface Frame {
  state: object;
  outer?: Frame;
  values: unknown[];
}

export type Evaluate = (frame: Frame) => unknown;

export type CompiledHandler = (outer: Frame, element: Element, event: Event, args: unknown[]) => unknown;

/** The compile-time twin of a frame. */
export interface Locals {
  parent?: Locals;
  /** How to read each name from the frame of this level. */
  names: Map<string, Evaluate>;
  /** The source of the list, if these are loop variables. */
  list?: string;
}

/** Where a name or a member lives, for calls and assignments. */
export interface Place {
  owner: Evaluate;
  key(frame: Frame): PropertyKey;
  get(owner: unknown, key: PropertyKey): unknown;
}

/** A compiled piece of an expression, with what the pieces around it need to know. */
export interface Operand extends Evaluate {
  place?: Place;
  /** Set on a bare local name: why it cannot be assigned. */
  readOnly?: string;
  /** Set on a name, or a dotted path from one. */
  origin?: 'state' | 'local';
  /** Set on a bare name of the state: reads it as `typeof` does, without an error if it is unknown. */
  orUndefined?: Evaluate;
  /** The outermost operator, unless it is in parentheses. */
  operator?: string;
  /** Set on a whole binding that reads a local name and calls nothing. */
  isCheap?: boolean;
}

/** Builds `local === outer` for two paths. */
export type Compare = (local: Evaluate, outer: Evaluate) => Evaluate;

export interface Reference {
  get(): unknown;
  set(value: unknown): void;
}

/** What the parser is told about an expression, and what it finds out. */
export interface ParseContext {
  locals?: Locals;
  /** A handler may assign, and may have several statements. */
  handler?: boolean;
  compare?: Compare;
  readsLocal?: boolean;
  calls?: boolean;
}
