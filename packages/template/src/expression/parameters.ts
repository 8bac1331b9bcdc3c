import { unwrap, type Dictionary } from './members';
import { staticKey } from './literals';
import { eat, list, nested } from './scanner';
import type { Evaluate, Locals } from './types';

function declare(locals: Locals, read: Evaluate): void {
  const part =
    (key: PropertyKey): Evaluate =>
    (frame) =>
      unwrap((read(frame) as Dictionary | undefined)?.[key]);
  nested(() => {
    if (eat('[')) list(']', (index) => declare(locals, part(index)));
    else if (eat('{')) {
      list('}', () => {
        const key = staticKey();
        if (eat(':')) declare(locals, part(key));
        else locals.names.set(key, part(key));
      });
    } else locals.names.set(staticKey(), read);
  });
}

/** Parses names and destructuring patterns into `locals`, and returns how many values they take. */
export function parseParameters(locals: Locals, closer: string): number {
  return list(closer, (index) => declare(locals, (frame) => unwrap(frame.values[index]))).length;
}
