interface Installation {
  elements: HTMLStyleElement[];
  users: number;
}

const installed = new WeakMap<Node, Map<string[], Installation>>();

/** Puts `sheets` into `parent`, once for all who ask for the same array. Returns a function that gives up this use. */
export function installSheets(parent: Node, sheets: string[], nonce: string | undefined): () => void {
  if (!installed.has(parent)) installed.set(parent, new Map());
  const installations = installed.get(parent)!;
  if (!installations.has(sheets)) {
    const elements = sheets.map((css) => {
      const element = document.createElement('style');
      if (nonce) element.setAttribute('nonce', nonce);
      element.textContent = css;
      return element;
    });
    installations.set(sheets, { elements, users: 0 });
  }
  const installation = installations.get(sheets)!;
  const { elements } = installation;
  // A page that replaces its head, or a new template in a shadow root, takes the elements away.
  if (elements.some((element) => element.parentNode !== parent))
    for (const element of elements) parent.appendChild(element);
  installation.users++;

  return () => {
    if (--installation.users) return;
    for (const element of elements) element.remove();
    installations.delete(sheets);
    if (!installations.size) installed.delete(parent);
  };
}
