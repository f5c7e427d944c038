// Preloaded into the driver, which alone can tell its own peak memory.
process.on('exit', () => process.stderr.write(`\n${JSON.stringify(process.resourceUsage())}\n`));
