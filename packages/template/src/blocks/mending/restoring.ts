/** While it is true, a directive compares the element with its value, and does not trust what it wrote before. */
export let restoring = false;

export function whileRestoring(action: () => void): void {
  const outer = restoring;
  restoring = true;
  try {
    action();
  } finally {
    restoring = outer;
  }
}
