import { forEachAtRule, type Rule } from '../rules';
import { decode, withTokens } from '../syntax';
import { RESERVED, withSuffix } from './rename-in-value';
import { renameUses } from './rename-uses';

const DEFINITION = /* @__PURE__ */ withTokens(/^(@[\w-]+\s*)(STRING|NAME)\s*$/i);
const LAYER = /* @__PURE__ */ withTokens(/(^@layer\s+|,\s*)(NAME)/gi);
const FIXED_COUNTER_STYLE = /^(?:decimal|disc|square|circle|disclosure-(?:open|closed))$/i;

/**
 * A shadow root has keyframes, counter styles and layers of its own. This gives those of `rules` the same privacy,
 * by adding `suffix` to their names. Returns the names of the keyframes as they were written.
 */
export function localizeNames(rules: Rule[], suffix: string): string[] {
  const keyframes = new Set<string>();
  const counterStyles = new Set<string>();
  const define = (rule: Rule, names: Set<string>): void => {
    const [, keyword, name] = DEFINITION.exec(rule.text) || [];
    // A name that is not allowed must not become one that is.
    if (!name || RESERVED.test(name) || (names === counterStyles && FIXED_COUNTER_STYLE.test(name))) return;
    names.add(decode(name));
    rule.text = keyword + withSuffix(name, suffix);
  };
  forEachAtRule(rules, (rule) => {
    if (rule.at === 'layer') rule.text = rule.text.replace(LAYER, `$1$2${suffix}`);
    else if (rule.at === 'counter-style') define(rule, counterStyles);
    else if (/^(?:-\w+-)?keyframes$/.test(rule.at!)) define(rule, keyframes);
  });
  if (keyframes.size || counterStyles.size) renameUses(rules, { keyframes, counterStyles, suffix });
  return [...keyframes];
}
