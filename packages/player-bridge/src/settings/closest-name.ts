function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '');
}

/** How many letters have to be added, dropped, changed or swapped with their neighbour. */
function countEdits(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    rows[row] = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSwap =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** The one of `names` that `given` is probably a misspelling of. */
export function closestName(given: string, names: string[]): string | undefined {
  const typed = simplify(given).slice(0, 100);
  const allowed = typed.length < 3 ? 0 : typed.length < 7 ? 1 : 2;
  return names
    .map((name) => ({ name, edits: countEdits(typed, simplify(name)) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((first, second) => first.edits - second.edits)[0]?.name;
}
