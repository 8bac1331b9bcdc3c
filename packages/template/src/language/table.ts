// The built-in directives as data. The registry's type holds it to these names, and `modifiers.ts` to these modifiers.
import type { EVENT_MODIFIERS, HELD_KEYS, MODEL_MODIFIERS, MOUSE_BUTTONS } from '../directives/modifiers';
import type { TRANSITION_STAGES } from '../directives/transition';

/**
 * What an attribute's value is: nothing, plain `text`, an `expression`, one that is read as a `condition`,
 * a `target` that can be assigned, a `handler`'s statements, or a `loop`.
 */
export type ValueKind = 'none' | 'text' | 'expression' | 'condition' | 'target' | 'handler' | 'loop';

/** One way to write a directive. */
export interface DirectiveForm {
  value: ValueKind;
  /** What an editor says about it, in Markdown. */
  summary: string;
  /** Each modifier, with what it does. With `debounce` comes a delay, such as `500ms`. */
  modifiers?: Record<string, string>;
  /** Dotted parts that are no modifiers may belong to the argument, as in `x:class:p-0.5`. */
  dotted?: boolean;
}

export interface DirectiveSyntax {
  /** `x:name`, if it may stand without an argument. */
  bare?: DirectiveForm;
  /** `x:name:argument`, for each argument that the directive defines. */
  fixed?: Record<string, DirectiveForm>;
  /** `x:name:argument`, where the author chooses the argument. `example` is such an argument. */
  free?: DirectiveForm & { example: string };
  /** The element's children are not bound. */
  ownsContent?: boolean;
}

const eventModifiers: Record<
  (typeof EVENT_MODIFIERS | typeof HELD_KEYS | typeof MOUSE_BUTTONS)[number],
  string
> = {
  prevent: 'Calls `preventDefault()`.',
  stop: 'Calls `stopPropagation()`.',
  self: "Only for the element's own events.",
  once: 'Only the first time.',
  capture: 'Listens on the way down.',
  passive: 'Promises not to prevent the default.',
  window: 'Listens on the window.',
  document: 'Listens on the document.',
  outside: 'Only for events outside the element, while it is shown.',
  debounce: 'Waits for a pause: 250 ms, or as in `.debounce.500ms`.',
  camel: '`after-swap` means `afterSwap`.',
  ctrl: 'Only while Ctrl is held.',
  shift: 'Only while Shift is held.',
  alt: 'Only while Alt is held.',
  meta: 'Only while Meta is held.',
  exact: 'Only if no other of Ctrl, Shift, Alt and Meta is held.',
  left: 'Only the main mouse button, or the left arrow key.',
  middle: 'Only the middle mouse button.',
  right: 'Only the second mouse button, or the right arrow key.',
};

const modelModifiers: Record<(typeof MODEL_MODIFIERS)[number], string> = {
  trim: 'Trims the text.',
  number: 'Turns numeric text into a number.',
  lazy: 'Writes on `change`.',
  debounce: 'Writes after a pause: 250 ms, or as in `.debounce.500ms`.',
};

const transitionStages: Record<(typeof TRANSITION_STAGES)[number], DirectiveForm> = {
  enter: { value: 'text', summary: 'Classes for as long as the element enters.' },
  'enter-start': { value: 'text', summary: 'Classes for the first frame of entering.' },
  'enter-end': { value: 'text', summary: 'Classes for the rest of entering.' },
  leave: { value: 'text', summary: 'Classes for as long as the element leaves.' },
  'leave-start': { value: 'text', summary: 'Classes for the first frame of leaving.' },
  'leave-end': { value: 'text', summary: 'Classes for the rest of leaving.' },
};

const table = {
  attr: {
    bare: { value: 'expression', summary: 'Sets the attributes of an object, or of an array of objects.' },
    free: { value: 'expression', example: 'href', summary: 'Sets the attribute. `null` removes it.' },
  },
  class: {
    bare: {
      value: 'expression',
      summary: 'Adds classes from a string, an array or an object of conditions.',
    },
    free: { value: 'condition', example: 'active', dotted: true, summary: 'Adds the class while true.' },
  },
  html: {
    bare: { value: 'expression', summary: 'Inserts markup. Set a sanitiser unless you wrote that markup.' },
    ownsContent: true,
  },
  model: {
    bare: {
      value: 'target',
      modifiers: modelModifiers,
      summary: 'Binds a form control to a field, both ways.',
    },
    fixed: {
      config: { value: 'expression', summary: 'Options of `x:model`, such as `{ debounce: 300 }`.' },
      change: { value: 'handler', summary: "Called with the old and the new value after the user's edit." },
    },
  },
  on: {
    free: {
      value: 'handler',
      example: 'click',
      modifiers: eventModifiers,
      dotted: true,
      summary:
        'Handles the event with a method, or with statements that may use `$event`, `$target` and `$el`.',
    },
  },
  prop: {
    free: {
      value: 'expression',
      example: 'name',
      summary: "Assigns the element's or the widget's property.",
    },
  },
  ref: { bare: { value: 'target', summary: 'Assigns the element to a field, and `null` when it goes.' } },
  show: { bare: { value: 'condition', summary: 'Sets `display: none` while false.' } },
  style: {
    bare: { value: 'expression', summary: 'Sets styles from an object, CSS text or an array of them.' },
    free: { value: 'expression', example: 'width', summary: 'Sets the style. Numbers get no unit.' },
  },
  text: { bare: { value: 'expression', summary: 'Shows the value as text.' }, ownsContent: true },
  transition: {
    bare: {
      value: 'text',
      modifiers: { appear: 'Also enters when it is first shown.' },
      summary: 'With `fade`, sets `fade-enter-from`, `-active` and `-to`, and the same for `leave`.',
    },
    fixed: transitionStages,
  },
  cloak: { bare: { value: 'none', summary: 'Is removed once the element is bound.' } },
  if: { bare: { value: 'condition', summary: 'Renders the element while true.' } },
  for: {
    bare: { value: 'loop', summary: 'Repeats the element: `item in items` or `(item, index) in items`.' },
  },
  key: { bare: { value: 'expression', summary: 'Identifies a row of `x:for`, which then keeps its nodes.' } },
  isolate: { bare: { value: 'none', summary: "The element's content is not bound." }, ownsContent: true },
  else: { bare: { value: 'none', summary: 'Renders the element when no condition before it is true.' } },
  'else-if': { bare: { value: 'condition', summary: 'A further condition after `x:if`.' } },
  switch: {
    bare: { value: 'expression', summary: 'Renders the child whose `x:switch:case` matches the value.' },
    fixed: {
      case: { value: 'text', summary: 'A literal that the value of `x:switch` is compared with.' },
      default: { value: 'none', summary: 'Renders the element when no case matches.' },
    },
  },
} satisfies Record<string, DirectiveSyntax>;

export type DirectiveName = keyof typeof table;

export const directiveTable: Record<string, DirectiveSyntax> = table;
