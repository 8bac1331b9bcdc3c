import type { Result } from '../check/check-program';
import { checkProject, watchProject } from '../check/check-project';
import { isError } from '../check/finding';
import { formatFinding, formatSummary } from '../check/format';
import { Refusal } from '../refusal';
import type { Command } from './commands';

function format(result: Result): string {
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  const findings = result.findings.map((finding) => formatFinding(finding, process.cwd(), coloured));
  return [...findings, formatSummary(result)].join('\n\n');
}

export const check: Command = {
  usage: '[--watch] [--project <tsconfig>]',
  summary: "Type-checks the project as tsc does, and each widget's template against its class.",
  options: { watch: { type: 'boolean', short: 'w' }, project: { type: 'string', short: 'p' } },
  run({ watch, project }, [file]) {
    if (file)
      throw new Refusal(
        'check',
        `it checks a whole project, not "${file}". Name its tsconfig with --project.`,
      );
    const place = { folder: process.cwd(), project: project as string | undefined };
    if (watch) {
      watchProject(place, (result) => {
        console.clear();
        console.log(`${format(result)} Watching for changes.\n`);
      });
      return 0;
    }
    const result = checkProject(place);
    console.log(format(result));
    return result.findings.some(isError) ? 1 : 0;
  },
};
