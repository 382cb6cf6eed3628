import type { Lda } from '../../generated/types';
import { listOf } from '../../lib/path';
import type { Blank } from '../../ui/blank';
import { blankCell, cellNeeds } from '../operational/blank-cell';

export const blank: Blank<Lda> = {
  input: () => ({ cells: [blankCell], levels: [0.999] }),
  needs: (input) => {
    // Cells added to a blank one are blank too. They are asked for one at a time.
    const needs = listOf(input.cells).map((_, index) => cellNeeds(input, `cells[${index}]`));
    return needs.find((ofCell) => ofCell.some(Boolean)) ?? [];
  },
};
