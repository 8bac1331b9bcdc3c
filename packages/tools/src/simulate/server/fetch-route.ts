import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { HEADERS, originOf } from '../protocol';
import { Declined, relay } from './relay';

/** A page uses its pass at once, so this is how many requests may be starting together. */
const MOST_PASSES = 1000;
const LARGEST_BODY = 100_000;

/** Vite lets any page on localhost read its answers, so the route makes a check of its own. */
function isFromOwnPage({ headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site === 'same-origin';
  // Browsers send that header only to localhost and over HTTPS.
  const origin = originOf(headers.origin ?? headers.referer);
  return !!origin && new URL(origin).host === headers.host;
}

function admit(request: IncomingMessage, method: string): void {
  if (!isFromOwnPage(request)) throw new Declined(403, 'the dev server serves only its own pages.');
  if (request.method !== method) throw new Declined(405, `this address takes only ${method}.`);
}

async function readOrigins(request: IncomingMessage): Promise<string[]> {
  const isSmall = Number(request.headers['content-length']) <= LARGEST_BODY;
  const list = isSmall && (await json(request).catch(() => undefined));
  if (!Array.isArray(list)) throw new Declined(400, 'the body is not a short list of origins in JSON.');
  // A program can send any header, so one on another machine could name whatever this one can reach.
  const isLocal = /^(::1$|(::ffff:)?127\.)/.test(request.socket.remoteAddress ?? '');
  return isLocal ? list.flatMap((each) => originOf(each) ?? []) : [];
}

/** Fetches for the dev server's own pages, from the origins that their settings or the Vite config name. */
export class FetchRoute {
  private readonly passes = new Map<string, string[]>();

  constructor(private readonly configured: readonly string[]) {}

  async givePass(request: IncomingMessage, response: ServerResponse): Promise<void> {
    admit(request, 'POST');
    const pass = randomUUID();
    this.passes.set(pass, [...this.configured, ...(await readOrigins(request))]);
    if (this.passes.size > MOST_PASSES) this.passes.delete(this.passes.keys().next().value!);
    response.end(pass);
  }

  async serve(request: IncomingMessage, response: ServerResponse, url: string): Promise<void> {
    admit(request, 'GET');
    const origins = this.passes.get(String(request.headers[HEADERS.pass]));
    if (!origins) throw new Declined(403, 'the request has no pass from this dev server. Reload the page.');
    await relay(url, origins, request, response);
  }
}

/** Answers for a request that has failed. */
export function decline(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  // Only the code is quoted, because a message may repeat an address, and with it a secret.
  const code = Object(Object(error).cause).code ?? 'no answer';
  const { status, message } =
    error instanceof Declined
      ? error
      : new Declined(
          502,
          `the dev server could not reach it either (${code}). Check the address and the network.`,
        );
  response.writeHead(status, { [HEADERS.problem]: message, 'content-type': 'text/plain' }).end(message);
}
