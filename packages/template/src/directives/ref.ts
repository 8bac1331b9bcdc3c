import { untracked } from '@vitrine/reactivity';
import { requireAssignable } from './context';
import type { Directive } from './directive';

export const ref: Directive = ({ expression }) => {
  const path = requireAssignable(expression());
  return {
    mount: (element, context) =>
      context.watch(() => {
        const field = context.reference(path);
        untracked(() => field.set(element));
        // Another branch or row may have taken the field since.
        return () => field.get() === element && field.set(null);
      }),
  };
};
