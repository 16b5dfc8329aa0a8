// Readies this Node to run qtnode's tools. Plain JavaScript, because it runs before any package is
// installed.
const childProcess = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const lock = path.join(root, 'package-lock.json');
// npm writes this record last, so it stamps a finished install, whoever ran it.
const stamp = path.join(root, 'node_modules', '.package-lock.json');

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockFile) {
  return JSON.parse(fs.readFileSync(lockFile, 'utf8')).packages;
}

function packagesAreCurrent() {
  const wanted = Object.entries(packagesIn(lock));
  try {
    const installed = packagesIn(stamp);
    return wanted.every(([folder, { version, optional }]) =>
      installed[folder]
        ? installed[folder].version === version && fs.existsSync(path.join(root, folder))
        : optional || folder === '',
    );
  } catch {
    return false; // No stamp, or half of one.
  }
}

/** @param {string} message */
function fail(message) {
  console.error(`qtnode: ${message}`);
  process.exit(1);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 17)) {
  fail(`Node 20.17 or later is needed, and this is ${process.version}.`);
}

// Only a checkout has a lock file. A published copy gets its packages from whoever installs it.
if (fs.existsSync(lock) && !packagesAreCurrent()) {
  console.log('qtnode: Installing npm packages');
  fs.rmSync(stamp, { force: true });
  const flags = [
    '--ignore-scripts',
    '--include=dev',
    '--include=optional',
    '--no-audit',
    '--no-fund',
  ];
  const { status, error } = childProcess.spawnSync('npm', ['ci', ...flags], {
    cwd: root,
    stdio: 'inherit',
  });
  if (status !== 0) fail(`\`npm ci\` failed${error ? `: ${error.message}` : ''}.`);
}

require('./typescript-hook.cjs');
