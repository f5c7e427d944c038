import { definePlugin } from '@ccsflow/backend-kit';
import { cationize } from './cationize.ts';
import { conformers } from './conformers.ts';
import { deprotonate } from './deprotonate.ts';
import { protonate } from './protonate.ts';
import { tautomerize } from './tautomerize.ts';

export default definePlugin({
  name: 'crest',
  description: 'Searches for conformers, ionization sites and tautomers through CREST',
  nodes: { conformers, protonate, deprotonate, tautomerize, cationize },
});
