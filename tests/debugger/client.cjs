// Attaches to the port, stops at the marked line of index.ts, prints what it sees there, and resumes.
// It stays attached until the other side closes.
const { readFileSync } = require('node:fs');
const { SourceMap } = require('node:module');
const connect = require('chrome-remote-interface');

const line = readFileSync(`${__dirname}/index.ts`, 'utf8')
  .split('\n')
  .findIndex((text) => text.includes('The client stops here'));

async function setBreakpoint(Debugger, { scriptId, sourceMapURL, endLine }) {
  const map = new SourceMap(JSON.parse(atob(sourceMapURL.split(',')[1])));
  for (let lineNumber = 0; lineNumber < endLine; lineNumber++) {
    const { originalSource, originalLine } = map.findEntry(lineNumber, 999);
    if (originalSource?.endsWith('/debugger/index.ts') && originalLine === line)
      return Debugger.setBreakpoint({ location: { scriptId, lineNumber } });
  }
  throw new Error('the source map does not have the line');
}

async function main() {
  const options = { host: '127.0.0.1', port: Number(process.argv[2]), local: true };
  let client;
  for (let tries = 0; !client; tries++) {
    client = await connect(options).catch((error) => {
      if (tries > 600) throw error;
      return new Promise((retry) => setTimeout(retry, 50));
    });
  }
  const { Debugger, Runtime } = client;
  Debugger.scriptParsed(async (script) => {
    if (!script.url.endsWith('.qtnode.js') || !script.sourceMapURL) return;
    await setBreakpoint(Debugger, script);
    console.log('armed');
  });
  Debugger.paused(async ({ callFrames: [{ callFrameId, functionName }] }) => {
    const { result } = await Debugger.evaluateOnCallFrame({ callFrameId, expression: 'amount' });
    console.log(`in ${functionName}, amount is ${result.value}`);
    setTimeout(() => Debugger.resume(), 700);
  });
  await Debugger.enable();
  await Runtime.runIfWaitingForDebugger();
}

main();
