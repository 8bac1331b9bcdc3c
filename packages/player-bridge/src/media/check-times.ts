const MINUTE = 60_000;
export const FIRST_RETRY = MINUTE;
const LONGEST_RETRY = 10 * MINUTE;
const CHECK_AFTER = 60 * MINUTE;
const MOST_CHECKS = 2000;

/** `unfit`: the file came, and there is no room for it. */
type Outcome = 'kept' | 'failed' | 'unfit';

interface Check {
  outcome: Outcome;
  /** By the wall clock, which goes on during sleep. */
  time: number;
  wait: number;
}

/** Says when the server may be asked for a file again. */
export class CheckTimes {
  private readonly checks = new Map<string, Check>();

  isDue(url: string): boolean {
    const check = this.checks.get(url);
    return !check || Math.abs(Date.now() - check.time) >= check.wait;
  }

  record(url: string, outcome: Outcome): void {
    const { checks } = this;
    const last = checks.get(url);
    const retry = last?.outcome === 'failed' ? Math.min(2 * last.wait, LONGEST_RETRY) : FIRST_RETRY;
    checks.delete(url);
    checks.set(url, { outcome, time: Date.now(), wait: outcome === 'failed' ? retry : CHECK_AFTER });
    if (checks.size > MOST_CHECKS) checks.delete(checks.keys().next().value!);
  }

  /** For a file that is not on the device: if it was, it has since made room for others. */
  markMissing(url: string): void {
    if (this.checks.get(url)?.outcome === 'kept') this.checks.delete(url);
  }

  retryFailures(): void {
    for (const [url, { outcome }] of this.checks) if (outcome === 'failed') this.checks.delete(url);
  }
}
