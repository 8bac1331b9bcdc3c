import { untracked } from '@vitrine/reactivity';

let waiting: (() => void)[] | undefined;

/** Calls `callback` once the outermost block that is being built is in place. */
export function afterInsert(callback: () => void): void {
  if (waiting) waiting.push(callback);
  else callback();
}

/** Builds and inserts blocks. Unless `outermost`, the callbacks of `afterInsert` join those of a build in progress. */
export function inserting(build: () => void, outermost = !waiting): void {
  untracked(() => {
    if (!outermost) return build();
    const outer = waiting;
    const callbacks: (() => void)[] = (waiting = []);
    try {
      build();
    } finally {
      waiting = undefined;
      for (const callback of callbacks) callback();
      waiting = outer;
    }
  });
}
