// The way in for every npm script.
require('./bootstrap.cjs');
void require('../src-ts/tasks/main').main(process.argv.slice(2));
