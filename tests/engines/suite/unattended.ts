import { connectPlayer, defineSettings, showDiagnostics } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';
import { check, text, until } from './check';

// Under another name, because the plugin makes the suite's one form from the call in lifecycle.ts.
const declareSettings = defineSettings;

/** A player that is on screen, and whose resources are kept by the browser. */
function play(action: (player: ReturnType<typeof connectPlayer>) => Promise<unknown>) {
  const simulator = simulatePlayer();
  const player = connectPlayer({ host: { connect: simulator.host.connect } });
  simulator.play();
  return action(player).then((result) => (player.dispose(), result));
}

const panelText = () => text(document.querySelector('[data-vitrine-diagnostics]')!);

check(
  'settings as operators type them',
  {
    price: 4.5,
    opens: '21:30',
    zone: 'Europe/Berlin',
    city: 'America/Sao_Paulo',
    locale: 'de-DE',
    feed: 'https://example.com/a',
  },
  () =>
    declareSettings({
      price: { type: 'number' },
      opens: { type: 'time' },
      zone: { type: 'timeZone' },
      city: { type: 'timeZone' },
      locale: { type: 'locale' },
      feed: { type: 'url' },
    }).read({
      price: '4,50',
      opens: '9.30 pm',
      zone: 'europe/berlin',
      city: 'são paulo',
      locale: 'de_DE',
      feed: 'example.com/a',
    }),
);

check('player.fetch in a legacy encoding', 'Käse €', () =>
  play((player) =>
    player.fetch('data:text/csv;charset=windows-1252,K%E4se %80').then((response) => response.text()),
  ),
);

check('player.now', true, () =>
  play(async (player) => {
    const first = player.now.value;
    await until(() => player.now.value > first);
    return Math.abs(player.now.value - Date.now()) < 5000;
  }),
);

check('a large value and a file, kept for the next player', [200_000, true], async () => {
  await play(async (player) => {
    showDiagnostics(player);
    player.resource(() => 'x'.repeat(200_000), { key: 'large' });
    player.media('/prelude.js');
    await until(() => /Large values ?1 kept.*Media ?1 kept/.test(panelText()));
  });
  return play(async (player) => {
    const { data } = player.resource<string>(() => Promise.reject(new Error('offline')), { key: 'large' });
    const address = player.media('/prelude.js');
    await until(() => data.value && address.value);
    const kept = await (await fetch(address.value)).text();
    return [data.value!.length, address.value.startsWith('blob:') && kept.includes('postResults')];
  });
});
