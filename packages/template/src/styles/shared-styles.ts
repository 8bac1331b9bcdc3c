import { reportError } from '@vitrine/reactivity';
import { describeStyles, warnOnce } from './attach-styles';
import { compileStyles, styleId, type CompiledStyles, type StyleMode } from './compile-styles';
import { resolveSheet } from './resolve-sheet';

const inUse = new Set<SharedStyles>();

/** Sheets that are compiled once for all the hosts that have them, and forgotten with the last. */
export class SharedStyles {
  compiled!: CompiledStyles;
  /** For each use, what to call when `compiled` has changed. */
  private readonly users = new Set<() => void>();
  private readonly id: string;
  private isFetching = false;
  private resolved?: string;

  private constructor(
    private readonly texts: readonly string[],
    private readonly mode: StyleMode,
    private readonly hostSelector: string | undefined,
  ) {
    this.id = mode === 'none' ? '' : styleId(texts, mode, hostSelector);
    this.compile(texts);
  }

  static for(texts: readonly string[], mode: StyleMode, hostSelector: string | undefined): SharedStyles {
    // Comparing is quicker than making a key: the hosts of one widget pass the very same strings.
    for (const styles of inUse) {
      const isSame = styles.mode === mode && styles.hostSelector === hostSelector;
      if (
        isSame &&
        styles.texts.length === texts.length &&
        styles.texts.every((text, index) => text === texts[index])
      )
        return styles;
    }
    return new SharedStyles(texts, mode, hostSelector);
  }

  use(onChange: () => void): () => void {
    inUse.add(this);
    this.users.add(onChange);
    return () => {
      this.users.delete(onChange);
      if (!this.users.size) inUse.delete(this);
    };
  }

  /** Fetches what the sheets import, and compiles them again with it. What fails is tried again at the next call. */
  async fetchImports(): Promise<void> {
    if (!this.compiled.hasImports || this.isFetching) return;
    this.isFetching = true;
    const resolved = await resolveSheet(this.texts, document.baseURI, (url, reason) => {
      // Unscoped sheets keep the `@import`, and the browser may well load it.
      if (!this.compiled.hostAttribute || !this.users.size) return;
      const advice =
        'Check the URL. It is fetched to be scoped, so another origin must allow that with CORS.';
      reportError(
        new Error(describeStyles(this.hostSelector, `cannot import ${url} (${reason}). ${advice}`)),
      );
    });
    this.isFetching = false;
    if (!this.users.size || resolved === this.resolved) return;
    this.compile([(this.resolved = resolved)]);
    this.users.forEach((onChange) => onChange());
  }

  private compile(texts: readonly string[]): void {
    this.compiled = compileStyles(texts, this.mode, this.id, this.hostSelector);
    for (const problem of this.compiled.warnings) warnOnce(this.hostSelector, problem);
  }
}
