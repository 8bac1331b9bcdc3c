import { nextTick, type Scope } from '@vitrine/reactivity';

/** What has to happen before a widget has settled. The widgets that start inside it add to that. */
export class StartUp {
  /** Resolves when start-up is over, however it went, or the widget is destroyed. */
  readonly settled: Promise<void>;
  private steps: unknown[] | undefined = [];

  constructor(scope: Scope) {
    this.settled = new Promise((resolve) => {
      scope.onCleanup(resolve);
      Promise.resolve()
        .then(() => this.settle())
        .then(resolve);
    });
  }

  /** Has no effect once start-up is over. */
  waitFor(step: unknown): void {
    this.steps?.push(step);
  }

  private async settle(): Promise<void> {
    // The list grows while it is walked.
    for (const step of this.steps!) await step;
    this.steps = undefined;
    await nextTick();
  }
}
