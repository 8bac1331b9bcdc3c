import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

/** The project's own tsserver, spoken to as an editor does. */
export function startServer(folder: string) {
  const flags = [
    '--disableAutomaticTypingAcquisition',
    '--suppressDiagnosticEvents',
    '--pluginProbeLocations',
    folder,
  ];
  const child = spawn(process.execPath, [join(folder, 'node_modules/typescript/lib/tsserver.js'), ...flags]);
  const waiting = new Map<number, (response: any) => void>();
  createInterface(child.stdout).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message) waiting.get(message.request_seq)?.(message);
  });
  let seq = 0;
  return {
    stop: () => void child.kill(),
    request: (command: string, args: object) =>
      new Promise<any>((resolve, reject) => {
        waiting.set(++seq, ({ success, body, message }) =>
          success || message === 'No content available.' ? resolve(body) : reject(new Error(message)),
        );
        child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
      }),
  };
}
