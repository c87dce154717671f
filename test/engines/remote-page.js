import { FLOOR } from '../../scripts/browser-floor.js';
import { servePages } from '../support/serve.js';

const PAGE = 'test/engines/page.html';

/** Serves the test page, built for the browser floor, and runs functions in it. The page asks for them, so no browser needs a driver. */
export async function serveRemotePage() {
  const [tasks, askers, waiting] = [[], [], new Map()];
  const handOut = () => tasks.length > 0 && askers.length > 0 && askers.shift().end(JSON.stringify(tasks.shift()));
  const answer = async (request, response) => {
    const { id, value, error } = JSON.parse((await request.toArray()).join('') || '{}');
    waiting.get(id)?.(value, error);
    askers.push(response);
    response.on('close', () => askers.includes(response) && askers.splice(askers.indexOf(response), 1));
    handOut();
  };
  const files = new Map();
  const configurePreviewServer = ({ middlewares }) => {
    middlewares.use('/next', (request, response) => void answer(request.setEncoding('utf8'), response));
    middlewares.use('/files', ({ url }, response) =>
      response.setHeader('content-type', files.get(url).type).end(files.get(url).body),
    );
  };
  const target = Object.entries(FLOOR).map(([browser, version]) => browser + version);
  const server = await servePages([PAGE], { target, plugins: [{ name: 'remote-page', configurePreviewServer }] });
  let count = 0;
  return {
    url: server.url + PAGE,
    close: server.close,
    /** Returns the URL, which has no extension. */
    serveFile(type, body) {
      files.set(`/${files.size}`, { type, body });
      return `/files/${files.size - 1}`;
    },
    /** Runs a function in the page, with the globals of the browser tests. It is sent as text, so it must be in the floor's syntax. */
    run: (script, ...args) =>
      new Promise((resolve, reject) => {
        const id = count++;
        waiting.set(id, (value, error) => (error ? reject(new Error(error)) : resolve(value)));
        tasks.push({ id, code: `(${script})(...${JSON.stringify(args)})` });
        handOut();
      }),
  };
}
