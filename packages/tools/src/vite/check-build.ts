import type { Plugin } from 'vite';
import { startChecking, type Report } from './report';

/** Checks while Vite bundles, and fails the build before anything is written. */
export function checkBuild(): Plugin {
  let report: Promise<Report>;
  let stop: (() => Promise<unknown>) | undefined;
  return {
    name: 'vitrine:check',
    apply: 'build',
    // Rolldown would warn after each build that this plugin took most of its time.
    config: ({ build }) => ({
      build: {
        rolldownOptions: {
          checks: { bundlerTimings: build?.rolldownOptions?.checks?.bundlerTimings ?? false },
        },
      },
    }),
    buildStart(): void {
      const folder = this.environment.config.root;
      report = new Promise((resolve) => (stop = startChecking({ folder, watch: false }, resolve)));
    },
    async buildEnd(failure): Promise<void> {
      if (failure) return void (await stop?.());
      const { errors, warnings, summary } = await report;
      for (const warning of warnings) this.environment.logger.warn(`\n${warning}\n`);
      if (!errors.length) return;
      const message = summary ? [`[vitrine] check: ${summary}`, ...errors].join('\n\n') : errors.join('\n\n');
      this.error(Object.assign(new Error(message), { stack: '' }));
    },
  };
}
