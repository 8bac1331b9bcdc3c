import type { ESTree } from 'vite';
import type { Edit } from './edits';
import { nodesOf } from './syntax';

// The method that Vitrine's field decorators leave on a prototype. Other decorators leave none, and are unaffected.
const ADOPT = "this[Symbol.for('vitrine.adopt')]?.()";

/**
 * With `experimentalDecorators` and `useDefineForClassFields`, a field hides the accessor that its decorator made.
 * These edits add private fields that undo this as soon as the instance can be read: before an initialiser that
 * uses `this`, and before the constructor's body.
 */
export function uncoverFields({ body: members, end }: ESTree.ClassBody): Edit[] {
  const places: number[] = [];
  let hidden = false;
  let previousEnd = 0;
  for (const member of members) {
    if (member.type !== 'PropertyDefinition' && member.type !== 'AccessorProperty') continue;
    if (member.static || member.declare) continue;
    if (
      hidden &&
      member.value &&
      nodesOf(member.value).some(({ type }) => /^(ThisExpression|Super)$/.test(type))
    ) {
      places.push(previousEnd);
      hidden = false;
    }
    hidden ||= member.type === 'PropertyDefinition' && member.decorators.length > 0;
    previousEnd = member.end;
  }
  if (hidden) places.push(end - 1);
  return places.map((at, index) => ({ start: at, end: at, text: `;#vitrineAdopt${index} = ${ADOPT};` }));
}
