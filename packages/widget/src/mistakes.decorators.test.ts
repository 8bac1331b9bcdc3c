import { connectPlayer } from '@vitrine/player-bridge';
import { expect, test } from 'vitest';
import * as api from './index';
import { useCleanPage } from './test-support/page';

useCleanPage();

const classes = {
  field: (bare) => {
    class Board {
      @bare count = 0;
    }
    return Board;
  },
  getter: (bare) => {
    class Board {
      @bare get count() {
        return 0;
      }
    }
    return Board;
  },
  method: (bare) => {
    class Board {
      @bare count() {}
    }
    return Board;
  },
  class: (bare) => {
    @bare
    class Board {}
    return Board;
  },
};

test.each([
  ...['xproperty', 'Prop', 'xevent', 'xinject'].map((name) => [name, 'field']),
  ['xcomputed', 'getter'],
  ['Watch', 'method'],
  ...['Widget', 'xinjectable', 'xsingleton', 'xtransient', 'xscoped'].map((name) => [name, 'class']),
])('@%s without parentheses says to add them', (name, kind) => {
  expect(() => classes[kind](api[name])).toThrow(
    `[vitrine] @${name}: the parentheses are missing. Write @${name}().`,
  );
});

test.each([
  [{ encapsulation: 'scoped' }, 'unknown encapsulation "scoped". Use none,'],
  [{ initMode: 'lazy' }, 'unknown initMode "lazy". Use auto or manual.'],
])('of the options %j only the wrong one is named', (config, message) => {
  expect(() => api.registerWidget('.w', class Board {}, config)).toThrow(`@Widget Board: ${message}`);
});

test('connectPlayer in place of a player says to call it', async () => {
  await expect(api.XConBootstrap.run({ player: connectPlayer })).rejects.toThrow('Pass connectPlayer().');
});
