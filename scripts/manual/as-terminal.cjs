// The manual shows what a reader sees in a terminal: an aligned table, where a pipe would get CSV.
Object.assign(process.stdout, { isTTY: true, columns: 120 });
