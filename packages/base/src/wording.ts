/** With commas between thousands. The first use of a locale takes 20 ms, which a small number spares a command. */
export function grouped(count: number): string {
  return count < 1000 ? String(count) : count.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}
