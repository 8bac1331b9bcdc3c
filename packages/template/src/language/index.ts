/**
 * The template language as `@vitrine/tools` reads it. Not for users: any release may change this entry.
 * It needs no DOM, and no other entry imports it.
 *
 * @packageDocumentation
 */
export {
  findInterpolationEnd,
  interpolationSource,
  mentionsLoopVariable,
  splitDirective,
  splitLoop,
} from '../compiler/syntax';
export { DELAY } from '../directives/debounce';
export { readEvent, requireControl } from '../directives/modifiers';
export { safeGlobals } from '../expression/names';
export { camelCase } from '../markup';
export { suggest } from '../suggest';
export { directiveTable, type DirectiveForm, type DirectiveSyntax, type ValueKind } from './table';
export { validate, type Grammar } from './validate';
