import {
  connectPlayer,
  withPreview,
  yodeckHost,
} from '@vitrine/player-bridge';
import { XConBootstrap } from '@vitrine/widget';
import { readings } from './readings';
import { SensorTile } from './sensor-tile';

// This page plays the dashboard's part: it hands each tile its data
// and its mode. On ThingsBoard, thingsBoardHost(self) does that.
const player = connectPlayer({ host: withPreview(yodeckHost()) });
const tiles = document.querySelectorAll('.sensor-tile');
const edit = document.querySelector('#edit')!;
let minute = 0;

function feed(): void {
  tiles.forEach((tile, sensor) => {
    XConBootstrap.updateContext(tile, { data: readings(sensor, minute) });
  });
  minute++;
}

function toggleEditing(): void {
  const isEdit = edit.getAttribute('aria-pressed') === 'false';
  edit.setAttribute('aria-pressed', String(isEdit));
  tiles.forEach((tile) => XConBootstrap.updateContext(tile, { isEdit }));
}

void XConBootstrap.run({ widgets: [SensorTile], player }).then(() => {
  feed();
  player.every(1000, feed);
  edit.addEventListener('click', toggleEditing);
});
