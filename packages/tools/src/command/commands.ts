import { suggest } from '@vitrine/template/language';
import { parseArgs } from 'node:util';
import { Refusal } from '../refusal';

export interface Command {
  /** What follows the command's name in the help. */
  usage: string;
  summary: string;
  options: Record<string, { type: 'boolean' | 'string'; short?: string }>;
  /** Gives the exit code. */
  run(options: Record<string, string | boolean | undefined>, positionals: string[]): number | Promise<number>;
}

function help(commands: Record<string, Command>): string {
  const entries = Object.entries(commands).map(
    ([name, { usage, summary }]) => `vitrine ${name} ${usage}\n  ${summary}`,
  );
  return entries.join('\n\n');
}

export async function runCommand(
  commands: Record<string, Command>,
  [name, ...args]: string[],
): Promise<number> {
  if (!name || name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    console.log(help(commands));
    return 0;
  }
  if (!Object.hasOwn(commands, name)) {
    const names = Object.keys(commands);
    throw new Refusal(
      name,
      `there is no such command. ${suggest(name, names) || `Use ${names.join(', ')}.`}`,
    );
  }
  const { options, usage, run } = commands[name];
  // Not strict, as Node's own messages are neither one line nor ours.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const type = Object.hasOwn(options, token.name) && options[token.name].type;
    const isRight = type === (token.value === undefined ? 'boolean' : 'string');
    const cause = !type
      ? `there is no option ${token.rawName}`
      : `${token.rawName} takes ${type === 'string' ? 'a' : 'no'} value`;
    if (!isRight) throw new Refusal(name, `${cause}. Write vitrine ${name} ${usage}.`);
  }
  return run(values, positionals);
}
