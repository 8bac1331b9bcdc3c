import { xinjectable } from '@vitrine/widget';

export interface Sailing {
  time: number;
  line: string;
  to: string;
  via: string;
  pier: number;
  /** Minutes. */
  delay: number;
}

const HEADWAY = 7 * 60_000;

const routes = [
  { line: 'A', to: 'Skerrow Isle', via: 'Direct', pier: 1 },
  { line: 'C', to: 'Old Tarnmouth', via: 'Via Gullwick', pier: 4 },
  { line: 'B', to: 'Cape Lumen', via: 'Via Eider Rock', pier: 2 },
  { line: 'D', to: 'Hollin Sands', via: 'Foot passengers', pier: 5 },
  { line: 'A', to: 'Little Skerrow', via: 'Via Skerrow Isle', pier: 1 },
  { line: 'B', to: 'Eider Rock', via: 'Direct', pier: 3 },
  { line: 'C', to: 'Gullwick', via: 'Bicycles welcome', pier: 4 },
];

/** Stands in for an operator's API. Put your fetch() in `load`. */
@xinjectable({ providedIn: 'root' })
export class Timetable {
  async load(): Promise<Sailing[]> {
    if (!navigator.onLine) throw new Error('The network is down');

    const first = Math.ceil(Date.now() / HEADWAY);
    return Array.from({ length: 24 }, (_, index) => {
      const run = first + index;
      const delay = run % 5 ? 0 : 4;
      return { ...routes[run % routes.length], time: run * HEADWAY, delay };
    });
  }
}
