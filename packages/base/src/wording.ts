/** With commas between thousands. The first use of a locale takes 20 ms, which a small number spares a command. */
export function grouped(count: number): string {
  return count < 1000 ? String(count) : count.toLocaleString('en');
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few, with commas between them and dots for the rest. */
export function firstFew(items: string[], most: number): string {
  return (items.length > most ? [...items.slice(0, most), '...'] : items).join(', ');
}
