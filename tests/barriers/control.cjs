// Prints what the same code gives in plain Node.
const { describeTodos, Syntax, Todos } = require('./index.ts');

process.stdout.write(
  process.argv[2] === 'syntax' ? new Syntax().run() : describeTodos(new Todos()),
);
