import connect from 'chrome-remote-interface';
import { expect, onTestFinished } from 'vitest';
import { launch, type Engine } from './engines';

/** A tab of a Chromium of any age, until the test ends. `problems` gathers what the page logs or throws. */
export async function openTab(engine: Engine, profile?: string) {
  const { debuggingPort, crashed, quit } = launch(engine, 'about:blank', profile);
  const port = await Promise.race([debuggingPort, crashed]);
  const address = { host: '127.0.0.1', port };
  const findPage = async () => (await connect.List(address)).find(({ type }) => type === 'page');
  await expect.poll(findPage, { timeout: 30_000 }).toBeDefined();
  const client = await connect({ ...address, target: await findPage(), local: true });
  onTestFinished(() => client.close());

  const problems: unknown[] = [];
  client.Runtime.exceptionThrown(({ exceptionDetails }) => problems.push(exceptionDetails));
  client.Runtime.consoleAPICalled(({ args }) => problems.push(args));
  await Promise.all([client.Page.enable(), client.Runtime.enable()]);
  return {
    problems,
    quit,
    load: (url: string) => Promise.all([client.Page.loadEventFired(), client.Page.navigate({ url })]),
    evaluate: async (expression: string) => {
      const { result, exceptionDetails } = await client.Runtime.evaluate({ expression, returnByValue: true });
      if (exceptionDetails) throw new Error(result.description);
      return result.value;
    },
  };
}
