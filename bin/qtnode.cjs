#!/usr/bin/env node
require('./bootstrap.cjs');
void require('../src-ts/cli/main').main(process.argv.slice(2));
