const http = require('node:http');

/** Answers each request with its path. Resolves to the port. */
exports.listen = () =>
  new Promise((resolve) => {
    const server = http.createServer((request, response) => response.end(`<${request.url}>`));
    server.listen(0, '127.0.0.1', () => resolve(server.address().port));
  });
