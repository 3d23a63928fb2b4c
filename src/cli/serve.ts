import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Refusal } from '../open/limits';
import { Reader } from '../open/reader';
import type { Tree } from '../open/tree';
import { diskTree } from './disk';
import { line, type Output } from './output';

const TYPES: Partial<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
  '.webmanifest': 'application/manifest+json',
};

/** Serves only the paths that were listed when the server started, so that no request can reach another file. */
async function answer(
  tree: Tree,
  site: readonly string[],
  { url = '/', method }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = url.split('?')[0]?.slice(1) || 'index.html';
  const isServed = (method === 'GET' || method === 'HEAD') && site.includes(path);
  const bytes = isServed ? await tree.read(path).catch(() => undefined) : undefined;
  const type = bytes ? (TYPES[extname(path)] ?? 'application/octet-stream') : 'text/plain';
  response.writeHead(bytes ? 200 : 404, {
    'Content-Type': type,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(bytes ?? 'Not found\n');
}

/** Serves the built editor, which lies beside the built command. */
export async function serve(port: number, output: Output): Promise<void> {
  const tree = diskTree(fileURLToPath(new URL('..', import.meta.url)), 'the site');
  const site = await new Reader(tree).walk('', (folder) => folder !== 'cli/');
  const server = createServer((request, response) => void answer(tree, site, request, response)).listen(
    port,
    '127.0.0.1',
  );
  await once(server, 'listening').catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      `Port ${port} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code ?? ''})`}. Choose another with --port.`,
    );
  });
  output.out(line(`F´ Config is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`));
}
