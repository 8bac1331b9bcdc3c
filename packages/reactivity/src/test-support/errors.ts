import { afterEach, beforeEach, expect } from 'vitest';
import { onError } from '../index';

/** Collects reported errors. A test takes those that it expects; any that are left fail it. */
export function collectErrors() {
  const errors: any[] = [];
  let restore;
  beforeEach(() => {
    restore = onError((error) => errors.push(error));
  });
  afterEach(() => {
    restore();
    expect(errors.splice(0)).toEqual([]);
  });
  return () => errors.splice(0).map((error) => error.message);
}
