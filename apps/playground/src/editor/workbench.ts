import { reactive } from '@vitrine/reactivity';
import { bind, type View } from '@vitrine/template';
import { onError, xproperty } from '@vitrine/widget';
import type { Draft } from './presets';
import { stateProblem, templateProblem, type Problem } from './problems';
import { readState } from './read-state';

const VIEW_NAME = 'preview';

/** Runs a draft, and collects what is wrong with it. */
export class Workbench {
  @xproperty() problems: readonly Problem[] = [];
  /** The last state that could be read. It outlives an edit of the template, with what the visitor did to it. */
  @xproperty() state: object | undefined;
  private draft: Draft = { template: '', state: '' };
  private stateSource: string | undefined;
  private view: View | undefined;
  private readonly restoreErrors = onError((error) => this.report(error));

  run(root: Element, draft: Draft): void {
    this.draft = draft;
    this.problems = [];
    try {
      if (draft.state !== this.stateSource) this.state = reactive(readState(draft.state));
      this.stateSource = draft.state;
    } catch (error) {
      this.problems = [stateProblem(draft.state, error)];
    }
    this.view?.dispose();
    if (this.state) this.view = bind(root, this.state, { template: draft.template, name: VIEW_NAME });
  }

  /** Makes the next run start from the state as written. */
  forgetState(): void {
    this.stateSource = undefined;
  }

  onServiceDestroy(): void {
    this.view?.dispose();
    this.restoreErrors();
  }

  private report(error: unknown): void {
    // The handler hears the playground's own widgets too.
    if (!String(error).includes(`<${VIEW_NAME}>`)) return console.error(error);
    const problem = templateProblem(this.draft.template, error);
    // Each row of a loop reports the same mistake.
    if (this.problems.some(({ from, message }) => from === problem.from && message === problem.message))
      return;
    this.problems = [...this.problems, problem].sort(
      (a, b) => a.part.localeCompare(b.part) || a.from - b.from,
    );
  }
}
