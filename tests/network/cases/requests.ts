import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { dispose } from 'qtnode';
import { QBuffer, QIODevice } from 'qtnode/core';
import {
  QHttpMultiPart,
  QHttpPart,
  QNetworkAccessManager,
  QNetworkCookieJar,
  QNetworkProxy,
  QNetworkProxyFactory,
  QNetworkReply,
  QNetworkRequest,
} from 'qtnode/network';

async function echo(request, response) {
  response.end(`${request.method} ${await text(request).catch(String)}`);
}

/** Starts a server that ends with the runtime, and gives a request for it. */
async function serve(handler = echo) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = new QNetworkRequest(new URL(`http://127.0.0.1:${server.address().port}/`));
  request.setHeader(QNetworkRequest.ContentTypeHeader, 'text/plain');
  return request;
}

/** One that takes no proxy from the environment. */
function direct(manager = new QNetworkAccessManager()) {
  manager.setProxy(new QNetworkProxy(QNetworkProxy.NoProxy));
  return manager;
}

async function bodyOf(reply) {
  if (!reply.isFinished()) await reply.finished.once();
  return String(reply.readAll());
}

function bufferOf(content, parent = null) {
  const buffer = new QBuffer(parent);
  buffer.setData(Buffer.from(content));
  buffer.open(QIODevice.ReadOnly);
  return buffer;
}

export async function repliesHaveStatusHeadersAndBody() {
  const request = await serve((_, response) => response.writeHead(404, { 'X-A': 'b' }).end('no'));
  const manager = direct();
  const reply = manager.get(request);
  assert.equal(await bodyOf(reply), 'no');
  assert.equal(reply.error(), QNetworkReply.ContentNotFoundError);
  assert.equal(reply.attribute(QNetworkRequest.HttpStatusCodeAttribute), 404);
  assert.equal(String(reply.rawHeader('X-A')), 'b');
  assert.equal(reply.manager(), manager);
}

export async function aManagerAndABodyLastUntilTheReply({ collect }) {
  let resolve;
  const collected = new Promise((own) => (resolve = own));
  const request = await serve((...args) => collected.then(() => echo(...args)));
  const reply = direct().post(request, bufferOf('kept'));
  await collect();
  resolve();
  assert.equal(await bodyOf(reply), 'POST kept');
}

export async function deletingABodyEndsItsReply() {
  const [request, manager, body] = [await serve(), direct(), bufferOf('gone')];
  const reply = manager.sendCustomRequest(request, 'PATCH', body);
  const failure = reply.errorOccurred.once();
  dispose(body);
  assert.deepEqual(await failure, [QNetworkReply.OperationCanceledError]);
  assert.throws(() => reply.readAll(), /deleted/);
  assert.equal(await bodyOf(manager.sendCustomRequest(request, 'PATCH')), 'PATCH ');
}

export async function partsAreSent({ collect }) {
  const [request, manager] = [await serve(), direct()];
  const send = () => {
    const [parts, part] = [new QHttpMultiPart(), new QHttpPart()];
    assert.throws(() => part.setBodyDevice(bufferOf('')), /child of the QHttpMultiPart/);
    part.setBodyDevice(bufferOf('a file', parts));
    parts.append(part);
    return manager.put(request, parts);
  };
  const reply = send();
  await collect();
  assert.match(await bodyOf(reply), /^PUT --boundary.*a file/s);
}

export async function aListenerAuthenticates() {
  const request = await serve(({ headers: { authorization } }, response) =>
    authorization
      ? response.end(atob(authorization.split(' ')[1]))
      : response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="test"' }).end(),
  );
  const manager = direct();
  let kept;
  manager.authenticationRequired.connect((_, authenticator) => {
    kept = authenticator;
    authenticator.setUser('ada');
    authenticator.setPassword(authenticator.realm());
  });
  assert.equal(await bodyOf(manager.get(request)), 'ada:test');
  assert.throws(() => kept.user(), /only lent/);
}

export async function aManagerOwnsItsHelpers({ collect }) {
  const seen = [];
  class Jar extends QNetworkCookieJar {
    setCookiesFromUrl(cookies, url) {
      seen.push(String(cookies[0].name()));
      return super.setCookiesFromUrl(cookies, url);
    }
  }
  class Proxies extends QNetworkProxyFactory {
    queryProxy(query) {
      seen.push(query.peerHostName());
      return [new QNetworkProxy(QNetworkProxy.NoProxy)];
    }
  }
  class Manager extends QNetworkAccessManager {
    createRequest(operation, request, body) {
      request.setRawHeader('X-A', 'b');
      return super.createRequest(operation, request, body);
    }
  }
  const request = await serve(({ headers }, response) =>
    response.setHeader('Set-Cookie', 'crumb=1').end(`${headers['x-a']} ${headers.cookie}`),
  );
  const manager = direct(new Manager());
  manager.setCookieJar(new Jar());
  manager.setProxyFactory(new Proxies());
  await collect();
  assert.equal(await bodyOf(manager.get(request)), 'b undefined');
  assert.equal(await bodyOf(manager.get(request)), 'b crumb=1');
  assert.ok(seen.includes('crumb'));
  assert.throws(() => manager.setCookieJar(null), TypeError);
  assert.throws(() => dispose(manager.cookieJar()), TypeError);
  assert.throws(() => dispose(manager.proxyFactory()), TypeError);
}
