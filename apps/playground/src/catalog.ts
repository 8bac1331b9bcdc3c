import type { SettingsDeclaration } from '@vitrine/player-bridge';
import { settings as bookingForm } from '../examples/booking-form/settings';
import { settings as departures } from '../examples/departures/settings';
import { settings as menuBoard } from '../examples/menu-board/settings';
import { settings as slideshow } from '../examples/slideshow/settings';

export interface Example {
  /** Its folder under `examples/`. */
  name: string;
  title: string;
  summary: string;
  /** The file to read first. */
  entry: string;
}

export interface PlaylistItem extends Example {
  feature: string;
  /** How long the player shows it. Without a duration it plays until it calls `exit()`. */
  seconds?: number;
  settings?: SettingsDeclaration;
}

export const playlistItems: PlaylistItem[] = [
  {
    name: 'menu-board',
    title: 'Menu board',
    feature: 'Settings and a service',
    summary: 'A decorated widget, fed by an injected service. Change a dish under Settings.',
    entry: 'menu-board.ts',
    seconds: 7,
    settings: menuBoard,
  },
  {
    name: 'departures',
    title: 'Departures',
    feature: 'Data that survives offline',
    summary: 'Switch to Offline. The last good timetable stays up, even after a reload.',
    entry: 'departures.ts',
    seconds: 8,
    settings: departures,
  },
  {
    name: 'slideshow',
    title: 'Slideshow',
    feature: 'Leaves with exit()',
    summary: 'It has no fixed duration: after its last slide it asks for the next item.',
    entry: 'slideshow.ts',
    settings: slideshow,
  },
  {
    name: 'dashboard',
    title: 'Dashboard tiles',
    feature: 'Resize, edit and mobile',
    summary: 'One widget, three times. Try “Edit tiles” and the phone size.',
    entry: 'sensor-tile.ts',
    seconds: 8,
  },
  {
    name: 'booking-form',
    title: 'Booking form',
    feature: 'Nested widgets',
    summary: 'Props go down and events come up. It forgets its visitor when it stops.',
    entry: 'booking-form.html',
    seconds: 8,
    settings: bookingForm,
  },
  {
    name: 'enhanced-page',
    title: 'Enhanced page',
    feature: 'Server HTML, bound in place',
    summary: 'No template and no player. The widget brings the server’s own HTML to life.',
    entry: 'programme.ts',
    seconds: 8,
  },
];

export const packageExamples: Example[] = Object.entries({
  reactivity: 'Signals and deep state, with one update for any number of writes. It needs no DOM.',
  template: 'Directives and full expressions on any element, under a strict content policy.',
  di: 'Typed tokens and child containers, with no dependency and no reflection.',
  'player-bridge': 'A player’s hooks as signals, and timers that run only on screen. For any framework.',
}).map(([name, summary]) => ({
  name: `${name}-alone`,
  title: `@vitrine/${name}`,
  summary,
  entry: 'main.ts',
}));
