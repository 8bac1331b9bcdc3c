function encodingOfMark([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // XML may go without a mark, since it starts with "<?".
  if (first === 0x3c && second === 0 && third === 0x3f && fourth === 0) return 'utf-16le';
  if (first === 0 && second === 0x3c && third === 0 && fourth === 0x3f) return 'utf-16be';
}

function encodingOfXml(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const encoding = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(start)?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return /^utf-?16/i.test(encoding ?? '') ? undefined : encoding;
}

/** Undefined for an encoding that the engine does not know, and with `fatal` for bytes that are not in it. */
function tryDecoding(bytes: Uint8Array, encoding: string | undefined, fatal: boolean): string | undefined {
  try {
    return encoding ? new TextDecoder(encoding, { fatal }).decode(bytes) : undefined;
  } catch {
    return undefined;
  }
}

/** UTF-8, unless nothing beyond ASCII makes sense as that: then it is what Windows writes in the West. */
function decodeUndeclared(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  const isLegacy = text.includes('\ufffd') && !/[\u0080-\ufffc]/.test(text);
  return (isLegacy && tryDecoding(bytes, 'windows-1252', true)) || text;
}

/**
 * Decodes by the byte-order mark, the header or the XML declaration, in that order. Servers add a charset
 * without looking at the file, so one that the bytes do not fit gives way to the next.
 */
export function decodeText(bytes: Uint8Array, contentType: string | null): string {
  const byHeader = /;\s*charset\s*=\s*["']?([^\s;,"']+)/i.exec(contentType ?? '')?.[1];
  return (
    tryDecoding(bytes, encodingOfMark(bytes), false) ??
    tryDecoding(bytes, byHeader, true) ??
    tryDecoding(bytes, encodingOfXml(bytes), true) ??
    tryDecoding(bytes, /^utf-?8$/i.test(byHeader ?? '') ? undefined : byHeader, false) ??
    decodeUndeclared(bytes)
  );
}
