// @types/papaparse brings in Node's types, and with them functions that old
// players lack would pass the check.
declare module 'papaparse' {
  export function parse(
    text: string,
    options: { delimiter: string; newline: string },
  ): { data: string[][]; errors: { code: string; row: number }[] };
}
