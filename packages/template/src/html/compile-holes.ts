// An `html` template is rewritten into an ordinary one whose holes are the local names $1, $2 and so on.
import { createCompiler, createPlan, type Compiler } from '../compiler/compiler';
import { compileChildren } from '../compiler/nodes';
import { createLocals, parsedLanguage } from '../compiler/parsed-language';
import { contentOf } from '../compiler/structure';
import { unwrap } from '../expression/members';
import { encodeCase, parseMarkup, TAG } from '../markup';
import { childrenOf, isElement, native } from '../native';
import { linkRowPlan, type Plan } from '../plan';
import type { ViewContext } from '../view';
import { addContentHole } from './content-hole';

// Characters of the private use area enclose a hole's name. In raw text, as in a <textarea>, its comment is text too.
const HOLE = /(?:<!--)?\ue000(\$\d+)\ue001(?:-->)?/;
const PREFIXES: Record<string, string> = { '@': 'x:on:', '.': 'x:prop:', '?': 'x:attr:' };

/** The expression for text with holes. A hole that stands alone keeps its value as it is. */
function toExpression(text: string): string {
  const parts = text.split(HOLE);
  if (parts.length === 3 && !parts[0] && !parts[2]) return parts[1];
  return parts.map((part, index) => (index % 2 ? `(${part} ?? '')` : JSON.stringify(part))).join(' + ');
}

function rewriteElement(node: Node, refuse: (node: Node, place: string) => void): void {
  if (!isElement(node)) return;
  const element = native(node);
  for (const { name, value } of [...element.attributes]) {
    if (HOLE.test(name) || (name.startsWith('x:') && HOLE.test(value) && value.match(HOLE)![0] !== value)) {
      refuse(node, "an attribute's name or part of a directive");
      element.removeAttribute(name);
    } else if (HOLE.test(value)) {
      const prefix = PREFIXES[name[0]];
      const directive = name.startsWith('x:')
        ? name
        : prefix
          ? prefix + name.slice(1)
          : `x:attr:${encodeCase(name)}`;
      element.removeAttribute(name);
      element.setAttribute(
        directive,
        name[0] === '?' ? `${toExpression(value)} ? true : null` : toExpression(value),
      );
    }
  }
  if (/^(textarea|title|style|script)$/.test(element.localName) && HOLE.test(element.textContent)) {
    if (element.localName === 'style') refuse(node, 'a stylesheet');
    else element.setAttribute('x:text', toExpression(element.textContent));
    element.textContent = '';
  }
  for (const child of childrenOf(contentOf(node))) rewriteElement(child, refuse);
}

function compileComment(comment: Comment, compiler: Compiler): void {
  const [whole, name] = comment.data.match(HOLE) || [];
  if (whole !== comment.data) return;
  comment.data = '';
  addContentHole(comment, name, compiler);
}

export function compileHoles(strings: readonly string[], svg: boolean, { nested }: ViewContext): Plan {
  const locals = createLocals();
  const plan = createPlan();
  const source = strings.reduce((joined, text, index) => {
    locals.names.set(`$${index}`, (frame) => unwrap((unwrap(frame.values[0]) as unknown[])[index - 1]));
    return `${joined}\ue000$${index}\ue001${text}`;
  });
  const refuse = (node: Node, place: string): void => {
    const error = new SyntaxError(
      `A hole cannot be ${place}. Put it between tags or in an attribute's value.`,
    );
    plan.mistakes.push({ node, label: 'html`…`', error });
  };

  // Between tags a hole becomes a comment, which the parser leaves in place even inside a table.
  const tagOrHole = new RegExp(`<!--[^]*?-->|${TAG.source}|(</?)?\ue000\\$\\d+\ue001`, 'gi');
  let hasTagHole = false;
  const markup = source.replace(tagOrHole, (part, bracket) => {
    hasTagHole ||= !!bracket;
    return part[0] === '<' ? (bracket ? '' : part) : `<!--${part}-->`;
  });
  const fragment = parseMarkup(markup, svg);
  if (hasTagHole) refuse(fragment, "a tag's name");
  for (const node of childrenOf(fragment)) rewriteElement(node, refuse);
  compileChildren(
    fragment,
    createCompiler(plan, {
      language: parsedLanguage(locals),
      interpolate: false,
      svg,
      nested,
      compileComment,
    }),
  );
  return linkRowPlan(plan, fragment);
}
