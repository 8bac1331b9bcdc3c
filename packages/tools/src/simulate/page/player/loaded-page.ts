import type { PlayerEvent } from '@vitrine/player-bridge';
import { simulatePlayer, type SimulatedPlayer, type TimelineEntry } from '@vitrine/player-bridge/testing';
import { xproperty } from '@vitrine/widget';
import type { PageMessage } from '../../probe/messages';
import type { Declaration } from '../../probe/players';
import type { Configs } from '../settings/configs';
import type { Item } from './programme';
import { steps, type Step } from './steps';
import type { Timeline } from './timeline';

/** An item in a frame, and the simulated player that calls its hooks. */
export class LoadedPage {
  /** Missing until the frame has loaded. */
  @xproperty() player: SimulatedPlayer | undefined;
  /** The last step taken. Missing before init. */
  @xproperty() step: Step | undefined;
  /** Whether it has asked to leave during this showing. */
  @xproperty() exited = false;
  /** The text of Vite's error overlay, while the page has one. */
  @xproperty() overlay = '';
  /** How far to take the page as soon as it has loaded. */
  private goal: PlayerEvent | undefined;
  private sent: object | undefined;

  constructor(
    readonly item: Item,
    private readonly configs: Configs,
    private readonly timeline: Timeline,
  ) {}

  get playing(): boolean {
    return this.step?.hook === 'start';
  }

  /** When the frame begins a page. After a save, or a reload of its own, it will be taken back to where it was. */
  detach(): void {
    this.goal ??= this.step?.hook;
    this.player?.dispose();
    this.player = undefined;
    this.overlay = '';
  }

  /** For each `load` of the frame. */
  attach(frame: HTMLIFrameElement): void {
    if (this.player) this.detach();
    this.step = undefined;
    this.player = simulatePlayer({ target: frame, onCall: (entry) => this.record(entry) });
    this.reportThrows(this.player);
    if (this.goal) this.reach(this.goal);
  }

  /** For each `connectPlayer` in the page. One that comes after `load` has missed the hooks so far. */
  connect(frame: HTMLIFrameElement, declaration: Declaration | undefined): void {
    this.configs.declare(this.item, declaration);
    for (const name of this.configs.unknownNames(this.item)) {
      const text = `[vitrine] setting "${name}": there is no such setting, so it is not sent. Use one of ${Object.keys(declaration?.fields ?? {}).join(', ')}.`;
      this.hear({ tone: 'warn', text });
    }
    if (this.player) queueMicrotask(() => this.attach(frame));
  }

  /** Calls the hooks that lead to `goal`, now or when the frame has loaded. */
  reach(goal: PlayerEvent): void {
    this.goal = this.player ? undefined : goal;
    while (this.player && this.step?.hook !== goal) this.callNextHook();
  }

  callNextHook(): void {
    if (this.step) this.player?.step();
    else this.sendConfig();
  }

  /** Sends the config again if the form has changed since init. */
  followSettings(): void {
    const hasChanged = this.sent !== this.configs.changesTo(this.item);
    if (this.step && hasChanged && !this.configs.isBeingEdited) this.sendConfig();
  }

  hear({ tone, text }: PageMessage): void {
    this.timeline.addMessage(this.item.title, { tone, text: this.configs.hide(text) });
  }

  showOverlay(text: string): void {
    this.overlay = this.configs.hide(text);
    if (text) this.hear({ tone: 'error', text: text.split('\n')[0] });
  }

  /** Ends the showing, if there is one. */
  close(): void {
    this.player?.finish();
    this.player?.dispose();
    this.player = undefined;
  }

  private sendConfig(): void {
    this.sent = this.configs.changesTo(this.item);
    // A copy, as from a real player: the page must not be able to change the form's values.
    this.player?.init(structuredClone(this.configs.of(this.item)));
  }

  /** What a hook throws is added to its entry after the call. */
  private reportThrows({ timeline }: SimulatedPlayer): void {
    const reported = new WeakSet<TimelineEntry>();
    timeline.subscribe((entries) => {
      for (const entry of entries.filter((each) => 'error' in each && !reported.has(each))) {
        reported.add(entry);
        this.hear({ tone: 'error', text: String(entry.error) });
      }
    });
  }

  private record(entry: TimelineEntry): void {
    this.timeline.addCall(this.item.title, entry);
    if (entry.call === 'exit') this.exited = true;
    // A second init only brings new settings.
    else if (entry.call !== 'init' || !this.step) this.step = steps.find(({ hook }) => hook === entry.call);
    if (entry.call === 'show') this.exited = false;
  }
}
