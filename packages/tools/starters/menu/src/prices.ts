const AMOUNT =
  /^(?:[A-Z]{0,2}[$€£¥₹]|[A-Z]{3}|kr\.?)?\s*(\d[\d.,'’\s]*?)(?:[.,]-)?\s*(?:[$€£¥₹]|[A-Z]{3}|kr\.?)?$/;

function readAmount(text: string, locale: string): number {
  const digits = AMOUNT.exec(text)?.[1].replace(/['’\s](?=\d{3})/g, '') ?? '';
  const [found, whole, mark, fraction] =
    /^(\d+(?:[.,]\d{3})*?)(?:([.,])(\d+))?$/.exec(digits) ?? [];
  if (!found) return NaN;
  // Only the locale can tell whether 1.200 is over a thousand.
  const isGroup =
    fraction?.length === 3 &&
    (whole.includes(mark) || !(1.5).toLocaleString(locale).includes(mark));
  return Number(
    whole.replace(/\D/g, '') + (isGroup ? '' : '.') + (fraction ?? ''),
  );
}

/** What is not one amount, such as "3 / 5" or "Ask us", stays as it was typed. */
export function formatPrice(
  text: string,
  locale: string,
  currency: string,
): string {
  const amount = readAmount(text, locale);
  if (isNaN(amount)) return text;
  const code = currency.trim();
  return /^[a-z]{3}$/i.test(code)
    ? amount.toLocaleString(locale, { style: 'currency', currency: code })
    : `${amount.toLocaleString(locale, { minimumFractionDigits: 2 })} ${code}`.trim();
}
