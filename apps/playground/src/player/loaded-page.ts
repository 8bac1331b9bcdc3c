import { simulatePlayer, type SimulatedPlayer, type TimelineEntry } from '@vitrine/player-bridge/testing';
import { xproperty } from '@vitrine/widget';
import type { PlaylistItem } from '../catalog';
import type { Configs } from '../settings/configs';
import { hideSecrets, secretsIn } from '../settings/secrets';
import { steps, type Step } from './steps';
import type { PageMessage, Timeline } from './timeline';

/** One load of an example in a frame, and the simulated player that calls its hooks. */
export class LoadedPage {
  /** Missing until the frame has loaded. */
  @xproperty() player: SimulatedPlayer | undefined;
  /** The last step taken. Missing before init. */
  @xproperty() step: Step | undefined;
  /** Whether it has asked to leave during this showing. */
  @xproperty() exited = false;
  /** How far to take the page as soon as it has loaded. */
  private goal: 'init' | 'start' | undefined;
  private sent: object | undefined;
  /** All that the page has been sent, since it may still log an earlier one. */
  private readonly secrets = new Set<string>();

  constructor(
    readonly item: PlaylistItem,
    private readonly configs: Configs,
    private readonly timeline: Timeline,
  ) {}

  get playing(): boolean {
    return this.step?.hook === 'start';
  }

  /** For each `load` of the frame. A page that reloads itself is taken back to where it was. */
  attach(frame: HTMLIFrameElement): void {
    if (this.player) this.goal = this.playing ? 'start' : this.step && 'init';
    this.player?.dispose();
    this.step = undefined;
    this.player = simulatePlayer({ target: frame, onCall: (entry) => this.record(entry) });
    this.reportThrows(this.player);
    if (this.goal) this.reach(this.goal);
  }

  /** Calls the hooks that lead to `goal`, now or when the frame has loaded. */
  reach(goal: 'init' | 'start'): void {
    this.goal = goal;
    if (!this.step) this.sendConfig();
    if (goal === 'start') this.player?.play();
  }

  callNextHook(): void {
    if (this.step) this.player!.step();
    else this.sendConfig();
  }

  /** Sends the config again if the form has changed since init. */
  followSettings(): void {
    if (this.step && this.sent !== this.configs.changesTo(this.item)) this.sendConfig();
  }

  hear({ tone, text }: PageMessage): void {
    this.timeline.addMessage(this.item.title, { tone, text: hideSecrets(text, this.secrets) });
  }

  /** Ends the showing, if there is one. */
  close(): void {
    this.player?.finish();
    this.player?.dispose();
  }

  private sendConfig(): void {
    this.sent = this.configs.changesTo(this.item);
    const config = this.configs.of(this.item);
    for (const secret of secretsIn(this.item.settings?.fields ?? {}, config)) this.secrets.add(secret);
    // A copy, as from a real player: the page must not be able to change the form's values.
    this.player?.init(structuredClone(config));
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
