const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** One and a bit in Berlin, and over a thousand in London. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
const DECIMAL_COMMA = /^[+-]?(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+$/;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;

/** `text` as JavaScript would write it, if its commas can mean only one thing. */
function withDecimalPoint(text: string): string {
  if (AMBIGUOUS.test(text)) return text;
  if (DECIMAL_COMMA.test(text)) return text.replace(/\./g, '').replace(',', '.');
  return GROUPED_BY_COMMAS.test(text) ? text.replace(/,/g, '') : text;
}

export function parseNumber(
  { min = -Infinity, max = Infinity, step }: { min?: number; max?: number; step?: number },
  text: string,
): number | undefined {
  const plain = withDecimalPoint(text);
  const value = DECIMAL.test(plain) ? Number(plain) : NaN;
  const steps = step ? (value - (isFinite(min) ? min : 0)) / step : 0;
  const isOffStep = Math.abs(steps - Math.round(steps)) > 1e-6;
  return !isFinite(value) || value < min || value > max || isOffStep ? undefined : value;
}
