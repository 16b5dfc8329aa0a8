import { once } from 'node:events';
import { createServer } from 'node:http';
import { Octokit } from '@octokit/rest';

/** Lists one repository, which is named after the request. */
export async function serve() {
  const server = createServer((request, response) => {
    response.writeHead(200, { 'content-type': 'application/json', connection: 'close' });
    response.end(JSON.stringify([{ name: request.url }]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export async function use(baseUrl) {
  const octokit = new Octokit({ baseUrl });
  const { status, data } = await octokit.rest.repos.listForOrg({ org: 'crafts', type: 'public' });
  return `${status} ${data[0].name}`;
}
