// Preloaded into a Node program, to print its peak resident bytes as it ends.
process.on('exit', () => console.log(String(process.resourceUsage().maxRSS * 1024)));
