import { forEachAtRule, forEachDeclaration, type Rule } from '../rules';
import { decode } from '../syntax';
import { renameInValue, type Renaming, type Role } from './rename-in-value';

type Names = Omit<Renaming, 'onVariable'>;

interface Declaration {
  rule: Rule;
  /** As it was written. */
  property: string;
  value: string;
  role: Role;
}

function roleOf(property: string, value: string, parent: Rule): Role {
  const animation = /^(?:-\w+-)?(animation(?:-name)?)$/i.exec(property);
  if (animation) return animation[1].toLowerCase() as Role;
  const namesStyle =
    parent.at === 'counter-style'
      ? /^(?:fallback|speak-as)$/i.test(property) || /^\s*extends\s/i.test(value)
      : /^list-style(?:-type)?$/i.test(property);
  return namesStyle ? 'counter-style' : undefined;
}

function findDeclarations(rules: Rule[], pattern: RegExp): Declaration[] {
  const found: Declaration[] = [];
  forEachDeclaration(rules, pattern, (rule, parent) => {
    const colon = rule.text.indexOf(':');
    const property = rule.text.slice(0, colon).trim();
    const value = rule.text.slice(colon + 1);
    if (colon > 0) found.push({ rule, property, value, role: roleOf(property, value, parent) });
  });
  return found;
}

/** The custom properties that `value` reads, each with the role in which it does. */
function variablesIn({ value, role }: Declaration, names: Names): [name: string, role: Role][] {
  const found: [string, Role][] = [];
  if (/var\(/i.test(value))
    renameInValue(value, role, { ...names, onVariable: (name, used) => !found.push([name, used]) });
  return found;
}

/** The declarations of the custom properties whose values end up where a name can stand, each with that role. */
function followVariables(rules: Rule[], uses: Declaration[], names: Names): Declaration[] {
  const reached = [...uses];
  const seen = new Set<string>();
  let custom: Declaration[] | undefined;
  // The list grows as it is read.
  for (const declaration of reached) {
    for (const [name, role] of variablesIn(declaration, names)) {
      if (!role || seen.has(name)) continue;
      seen.add(name);
      custom ||= findDeclarations(rules, /(?:^|;)\s*--/);
      for (const each of custom) if (decode(each.property) === name) reached.push({ ...each, role });
    }
  }
  return reached.slice(uses.length);
}

/** Of the custom properties in `sources`, those that hold a name and are also read for something else. */
function findShared(rules: Rule[], uses: Declaration[], sources: Declaration[], names: Names): Set<string> {
  const holdsName = new Set<string>();
  const renaming = { ...names, onVariable: (name: string) => holdsName.has(name) };
  for (let size = -1; size < holdsName.size;) {
    size = holdsName.size;
    for (const { property, value, role } of sources)
      if (renameInValue(value, role, renaming) !== value) holdsName.add(decode(property));
  }

  const shared = new Set<string>();
  if (!holdsName.size) return shared;
  const renamed = new Set(uses.concat(sources).map(({ rule }) => rule));
  const shareAllIn = (text: string): void => {
    for (const name of text.match(/--[^\s,:()]+/g) || [])
      if (holdsName.has(decode(name))) shared.add(decode(name));
  };
  forEachAtRule(rules, ({ at, text }) => at === 'container' && shareAllIn(text));
  forEachDeclaration(rules, /var\(/i, (rule) => renamed.has(rule) || shareAllIn(rule.text));
  shared.forEach((name) => {
    for (const { property, value } of sources) if (decode(property) === name) shareAllIn(value);
  });
  return shared;
}

/**
 * Renames the uses of the sheet's keyframes and counter styles, also in the custom properties that they pass through.
 * A property that serves something else as well keeps its value, and gets a twin that holds the new name.
 */
export function renameUses(rules: Rule[], names: Names): void {
  const pattern = names.counterStyles.size
    ? /(?:^|[;\s])(?:(?:-\w+-)?animation(?:-name)?|list-style(?:-type)?|fallback|speak-as|system)\s*:|counters?\(/i
    : /(?:^|[;\s])(?:-\w+-)?animation(?:-name)?\s*:/i;
  const uses = findDeclarations(rules, pattern);
  const sources = followVariables(rules, uses, names);
  const shared = findShared(rules, uses, sources, names);
  const renaming: Renaming = { ...names, onVariable: (name, role) => !!role && shared.has(name) };
  for (const { rule, property, value, role } of uses.concat(sources)) {
    const renamed = renameInValue(value, role, renaming);
    rule.text = shared.has(decode(property))
      ? `${property}:${value};${property}${names.suffix}:${renamed}`
      : `${property}:${renamed}`;
  }
}
