import type { TimelineEntry } from '@vitrine/player-bridge/testing';
import { xproperty } from '@vitrine/widget';

const LENGTH = 200;

export interface PageMessage {
  tone: 'log' | 'warn' | 'error';
  text: string;
}

interface Line {
  seconds: number;
  source: string;
  tone: PageMessage['tone'] | TimelineEntry['call'];
  /** The hook that was called. A page's own message has none. */
  hook?: string;
  text: string;
}

/** The hook calls, log lines and errors of all pages, oldest first. */
export class Timeline {
  @xproperty() lines: readonly Line[] = [];
  private readonly began = performance.now();

  addCall(source: string, { call, missing }: TimelineEntry): void {
    this.add({
      source,
      tone: call,
      hook: `${call}_widget()`,
      text: missing ? 'not defined by this page' : '',
    });
  }

  addMessage(source: string, message: PageMessage): void {
    this.add({ source, ...message });
  }

  clear(): void {
    this.lines = [];
  }

  private add(line: Omit<Line, 'seconds'>): void {
    const seconds = (performance.now() - this.began) / 1000;
    this.lines = [...this.lines, { seconds, ...line }].slice(-LENGTH);
  }
}
