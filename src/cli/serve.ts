// `unboxed serve`: serves a built site on loopback.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CommandError, errorCode } from './terminal.ts';

const LOOPBACK = '127.0.0.1';

function siteHandler(folder: URL, base: string): RequestListener {
  // `dev` looks files up on each request, so a rebuild needs no restart.
  const files = sirv(fileURLToPath(folder), { dev: true, etag: true });
  const notFoundPage = readFileSync(new URL('404.html', folder));
  return (request, response) => {
    const notFound = () =>
      void response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(notFoundPage);
    const url = request.url ?? '/';
    if (request.method !== 'GET' && request.method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    else if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      // The library throws on a range that runs backwards, and no file here is worth resuming.
      delete request.headers.range;
      files(request, response, notFound);
    } else if (url === '/' || `${url}/` === base) response.writeHead(302, { Location: base }).end();
    else notFound();
  };
}

export async function serveSite(folder: URL, port: number): Promise<{ url: string; server: Server }> {
  const description = new URL('site.json', folder);
  if (!existsSync(description)) throw new CommandError('the site has not been built. Run `npm run build` first.');
  const { base }: { base: string } = JSON.parse(readFileSync(description, 'utf8'));
  const server = createServer(siteHandler(folder, base));
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${errorCode(error)})`;
    throw new CommandError(`port ${port} ${cause}. Choose another with --port.`);
  }
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${base}`, server };
}
