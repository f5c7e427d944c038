const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });

export default {
  name: 'counting',
  nodes: {
    atoms: {
      description: 'Gives 10 Å² for each atom, and refuses germanium.',
      version: 1,
      trivial: true,
      inputs: object({ molecule: { type: 'object' } }),
      outputs: object({ ccs: { type: 'number' }, heavy: { type: 'integer' }, note: { type: 'string' } }),
      run({ molecule: { elements } }) {
        if (elements.includes('Ge')) throw new Error('no parameters for Ge');
        const heavy = elements.filter((element) => element !== 'H').length;
        return { ccs: 10 * elements.length, heavy, note: elements.includes('I') ? 'Iodine is unusual.' : '' };
      },
    },
  },
};
