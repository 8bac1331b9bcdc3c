import { claimClass } from '../directives/class';
import { listenOn } from '../directives/listeners';
import { atNextFrame, timingOf } from './timing';

/** The classes of one direction: for all of it, for its first frame, and for the rest. */
export interface Stages {
  during: string[];
  start: string[];
  end: string[];
}

/** Takes one element through the classes of entering or leaving. Each direction interrupts the one before. */
export class Transition {
  private classes: string[] = [];
  private stops: (() => void)[] = [];
  private done?: () => void;

  constructor(
    private readonly element: Element,
    private readonly entering: Stages,
    private readonly leaving: Stages,
  ) {}

  enter(): void {
    this.run(this.entering);
  }

  /** `done` is not called if the element enters again first. */
  leave(done: () => void): void {
    // A slide that pans for ten seconds must not stay for as long.
    this.run(this.leaving, window.getComputedStyle(this.element).animationName);
    this.done = done;
  }

  /** Jumps to the end. */
  finish(): void {
    const { done } = this;
    this.interrupt();
    done?.();
  }

  private interrupt(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.done = undefined;
    this.setClasses([]);
  }

  private setClasses(classes: string[]): void {
    for (const name of classes) claimClass(this.element, name, 1);
    for (const name of this.classes) claimClass(this.element, name, -1);
    this.classes = classes;
  }

  private run({ during, start, end }: Stages, ownAnimation?: string): void {
    this.interrupt();
    this.setClasses([...during, ...start]);
    const begin = atNextFrame(() => {
      // The browser must have seen the first stage, to have something to start from.
      timingOf(this.element);
      return () => {
        if (!this.stops.includes(begin)) return;
        this.setClasses([...during, ...end]);
        this.awaitEnd(ownAnimation);
      };
    });
    this.stops.push(begin);
  }

  private awaitEnd(ownAnimation?: string): void {
    const { element } = this;
    const timing = timingOf(element, ownAnimation);
    if (!timing) return this.finish();
    const onEnd = (event: Event): unknown => timing.isLast(event) && this.finish();
    const timer = setTimeout(() => this.finish(), timing.limit);
    this.stops.push(
      () => clearTimeout(timer),
      listenOn(element, 'transitionend', onEnd),
      listenOn(element, 'animationend', onEnd),
    );
  }
}
