import { connectPlayer } from '@vitrine/player-bridge';
import { simulatePlayer } from '@vitrine/player-bridge/testing';

// On a real screen, leave out `host` and the player makes the calls.
const simulator = simulatePlayer();
const player = connectPlayer({ host: simulator.host });

const find = (selector: string): HTMLElement =>
  document.querySelector(selector)!;
let seconds = 0;

player.phase.subscribe((phase) => {
  find('h1').textContent = `Phase: ${phase}`;
});
// Counts only the time between start and hide.
player.every(1000, () => {
  find('output').textContent = `${++seconds} s on screen`;
});

simulator.next.subscribe((hook) => {
  find('button').textContent = `Call ${hook}`;
});
find('button').onclick = simulator.step;
