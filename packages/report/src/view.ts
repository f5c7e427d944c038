import { formula, toSmiles, type Molecule } from '@ccsflow/chem';
import { renderPage } from './html.ts';
import { geometryOf, topologyOf } from './structure.ts';

export interface NamedStructure {
  name: string;
  molecule: Molecule;
}

/** A page on which each structure can be rotated. All must have coordinates. */
export function renderGallery(title: string, structures: NamedStructure[]): string {
  return renderPage({
    kind: 'gallery',
    title,
    structures: structures.map(({ name, molecule }) => ({
      name: name || formula(molecule),
      smiles: toSmiles(molecule),
      topology: topologyOf(molecule),
      geometry: geometryOf(molecule)!,
      caption: caption(molecule),
    })),
  });
}

const cell = { width: 300, height: 220, text: 44 };

/** The structures in 2D, in a grid, each above its name. */
export async function renderDrawings(structures: NamedStructure[]): Promise<string> {
  const { toSvg } = await import('@ccsflow/chem/formats');
  const columns = Math.min(structures.length, 4);
  const [width, height] = [columns * cell.width, Math.ceil(structures.length / columns) * (cell.height + cell.text)];
  const cells = structures.map(({ name, molecule }, at) => {
    const [x, y] = [(at % columns) * cell.width, Math.floor(at / columns) * (cell.height + cell.text)];
    return `<g transform="translate(${x} ${y})">
${toSvg(molecule, { width: cell.width, height: cell.height, id: `structure${at}` })}
${label(name, cell.height + 14, 'font-size="13" font-weight="bold"', 38)}
${label(caption(molecule), cell.height + 31, 'font-size="11" fill="#555"', 52)}
</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" fill="white"/>
${cells.join('\n')}
</svg>
`;
}

function label(text: string, y: number, style: string, room: number): string {
  const characters = [...text.replace(/\p{Cc}/gu, ' ')];
  const fitted = characters.length > room ? `${characters.slice(0, room - 1).join('')}…` : characters.join('');
  const escaped = fitted.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<text x="${cell.width / 2}" y="${y}" text-anchor="middle" font-family="sans-serif" ${style}>${escaped}</text>`;
}

function caption(molecule: Molecule): string {
  const { charge, site, energy } = molecule;
  const parts = [formula(molecule), charge !== 0 && `charge ${charge > 0 ? '+' : ''}${charge}`, site];
  return [...parts, energy && `${energy.value.toFixed(6)} Eh`].filter(Boolean).join(' · ');
}
