/** The settings in this page's address. A repeated name makes a list. */
export function readQuery(): Record<string, unknown> {
  const query = new URLSearchParams(location.search);
  const config: Record<string, unknown> = Object.create(null);
  for (const name of query.keys()) {
    const values = query.getAll(name);
    if (name !== 'preview') config[name] = values.length > 1 ? values : values[0];
  }
  return { ...config };
}
