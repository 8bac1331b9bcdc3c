import fc from 'fast-check';

// An expression is generated as a pair: our spelling, and JavaScript's, which needs `?.` to read through null.
type Pair = [ours: string, theirs: string];

const same = (...texts: string[]) => fc.constantFrom(...texts).map((text): Pair => [text, text]);
const form = (pattern: string, ...parts: fc.Arbitrary<Pair>[]) =>
  fc.tuple(...parts).map(
    (pairs) =>
      [0, 1].map((side) => {
        let next = 0;
        return pattern.replace(/•|#/g, (mark) =>
          mark === '#' ? pairs[next++][side] : side ? '?.' : pattern.includes('•[') ? '' : '.',
        );
      }) as Pair,
  );

// prettier-ignore
const atom = same(
  '0', '1', '2', '7', '.5', '1.5e1', '0x1f', '0b11', '1_000', "''", "'a'", '"2"', "'\\n\\x41\\u0042\\u{1F600}\\''", 'true', 'false', 'null',
  'undefined', 'NaN', 'Infinity', 'n', 'zero', 's', 'list', 'user', 'nothing', 'größe', 'Math.PI', '/a+/i.source', 'typeof missing',
);
// prettier-ignore
const binary = same(
  '+', '-', '*', '/', '%', '**', '==', '!=', '===', '!==', '<', '>', '<=', '>=', '&&', '||', '??', '&', '|', '^', '<<', '>>', '>>>', 'in',
);
const key = same('name', 'tags', 'length', 'address', 'absent');

export function expressions(withAssignment: boolean) {
  return fc.letrec<any>((tie) => {
    const any = tie('any');
    const object = fc.oneof(same('user', 'list', 's', 'nothing', 'user.address'), form('(#)', any));
    const target = same('größe', 'nothing', 'user.name', 'list[0]');
    const assignments = [
      form(
        '(# # #)',
        target,
        same('=', '+=', '-=', '*=', '**=', '%=', '&&=', '||=', '??=', '<<=', '>>>=', '|='),
        any,
      ),
      form('(##)', target, same('++', '--')),
      form('(##)', same('++', '--'), target),
    ];
    return {
      any: fc.oneof(
        { maxDepth: 4 },
        atom,
        { weight: 6, arbitrary: form('# # #', any, binary, any) },
        form('# #', same('!', '-', '+', '~', 'typeof', 'void'), any),
        form('# ? # : #', any, any, any),
        form('(#)', any),
        form('(#, #)', any, any),
        form('[#, ...list, #,]', any, any),
        form('[...#]', object),
        form('({ n, a: #, [#]: #, "b c": 1, ...# })', any, any, any, any),
        form('`<${#}\\${|${#}>`', any, any),
        form('#•#•#', object, key, key),
        form('#?.#', object, key),
        form('#•[#]', object, any),
        form('#•concat(#)', object, any),
        form('#?.greet?.(#)', object, any),
        form('user.greet(#)', any),
        form('log(#)', any),
        form('Math.max(#, ...list)', any),
        form('new Array(2).fill(#)', any),
        form('(# instanceof Array)', any),
        form('list.map((n, index) => [n + index, #])', any),
        form('[[1, user]].map(([zero, { name: s }]) => (#))', any),
        ...(withAssignment ? assignments : []),
      ),
    };
  }).any as fc.Arbitrary<Pair>;
}

export function outcome(run: (state) => unknown) {
  const calls = [];
  const data = {
    n: 3,
    zero: 0,
    s: 'ab',
    list: [1, 2],
    nothing: null,
    größe: 9,
    user: { name: 'Ada', tags: ['x'], address: null },
  };
  Object.defineProperty(data.user, 'greet', {
    value(word) {
      return [this.name, word];
    },
  });
  Object.defineProperty(data, 'log', { value: (value) => (calls.push(value), value) });
  try {
    return { value: run(data), calls, data };
  } catch (error) {
    return { error: error.name };
  }
}
