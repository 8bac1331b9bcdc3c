function editDistance(from: string, to: string): number {
  let row = new Array(to.length + 1).fill(0).map((_, column) => column);
  for (let line = 0; line < from.length; line++) {
    const next = [line + 1];
    for (let column = 0; column < to.length; column++) {
      next.push(Math.min(next[column] + 1, row[column + 1] + 1, row[column] + +(from[line] !== to[column])));
    }
    row = next;
  }
  return row[to.length];
}

/** The sentence that offers the candidate nearest to a misspelt `name`, or nothing if none is near. */
export function suggest(name: string, candidates: string[]): string {
  let suggestion = '';
  let limit = Math.min(name.length / 2 + 0.5, 3);
  for (const candidate of candidates) {
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < limit) {
      limit = distance;
      suggestion = `Did you mean "${candidate}"?`;
    }
  }
  return suggestion;
}
