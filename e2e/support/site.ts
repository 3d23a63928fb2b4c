import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const BASE = '/some/sub-path/';

/** Serves the built site under a sub-path, as a plain static host would. */
export async function host() {
  let version = 1;
  const strays = [];
  const server = createServer(({ url }, response) => {
    try {
      if (!url.startsWith(BASE)) throw new Error('outside');
      const path = url.slice(BASE.length).split('?')[0] || 'index.html';
      const content = readFileSync(new URL(`../../dist/${path}`, import.meta.url));
      response.writeHead(200, {
        'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
        'Cache-Control': 'no-store',
      });
      response.end(path === 'sw.js' ? `${content}\n// ${version}` : content);
    } catch {
      strays.push(url);
      response.writeHead(404).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}${BASE}`,
    /** The requests for anything that the site does not hold. */
    strays,
    publishAgain: () => version++,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
