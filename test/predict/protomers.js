import { setTimeout as sleep } from 'node:timers/promises';
import { NodeFailure } from 'ccsflow';

const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
const number = { type: 'number' };
const list = { type: 'array', items: {} };

export default {
  name: 'protomers',
  nodes: {
    measure: {
      description: 'Gives 100 Å² and 10 for each bond to the charged atom. It refuses OH+ beside S, and hangs on Br.',
      version: 1,
      inputs: object({ molecule: { type: 'object' } }),
      outputs: object({ site: { type: 'object' } }),
      async run({ molecule: { elements, formalCharges, bonds, site } }, { signal }) {
        const charged = formalCharges.indexOf(1);
        if (elements.includes('Br')) await sleep(600_000, undefined, { signal });
        if (elements.includes('S') && elements[charged] === 'O') throw new NodeFailure('the ion fell apart');
        const partners = bonds.filter(([first, second]) => first === charged || second === charged).length;
        return { site: { site, ccs: 100 + 10 * partners, smiles: `[${elements[charged]}+]` } };
      },
    },
    peaks: {
      description: 'Makes each site a peak, the largest first.',
      version: 1,
      trivial: true,
      inputs: object({ sites: list }),
      outputs: object({ ccs: number, low: number, high: number, error: number, peaks: list }),
      run({ sites }) {
        const peaks = sites
          .toSorted((a, b) => b.ccs - a.ccs)
          .map((site) => ({ ...site, low: site.ccs - 3, high: site.ccs + 3, reason: 'made up' }));
        const [{ ccs, low, high }] = peaks;
        return { ccs, low, high, error: 0.25, peaks };
      },
    },
  },
};
