import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';

export interface TestServer {
  url: string;
  close(): Promise<void>;
}

const contentTypes: Record<string, string> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves `routes`, a body or a handler for each path, on a free loopback port. */
export async function serve(
  routes: Record<string, string | Uint8Array | RequestListener>,
  headers: Record<string, string> = {},
): Promise<TestServer> {
  const server = createServer((request, response) => {
    const path = request.url!.split('?')[0];
    const route = routes[path];
    if (typeof route === 'function') return route(request, response);
    const type = contentTypes[extname(path)] ?? 'application/octet-stream';
    response.writeHead(route === undefined ? 404 : 200, { 'content-type': type, ...headers }).end(route);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
