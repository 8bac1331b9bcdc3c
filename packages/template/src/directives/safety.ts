const TAKES_URL = /^((xlink:)?href|src|(form)?action|data|poster|protocol|to|from|values)$/i;

function holdsScriptUrl(name: string, value: unknown): boolean {
  // URL parsers skip leading controls and spaces, and tabs and line breaks anywhere.
  const text = String(value).replace(/[^!-\uffff]/g, '');
  const urls = name === 'values' ? text.split(';') : [name === 'protocol' ? `${text}:` : text];
  return urls.some((url) => /^javascript:/i.test(url));
}

/** Throws if giving `value` to the attribute or built-in property `name` would turn data into code or markup. */
export function refuseUnsafe(name: string, value: unknown): void {
  if (/^(on|x:|srcdoc$|(inn|out)erHTML$)/i.test(name)) {
    throw new Error(`Refused to set "${name}" from data. Use x:on for handlers and x:html for markup.`);
  }
  if (TAKES_URL.test(name) && holdsScriptUrl(name, value)) {
    throw new Error(`Refused a javascript: URL for "${name}". Use x:on:click to run code.`);
  }
}
