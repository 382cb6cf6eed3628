// The key figures of a first look. An analysis needs no code for them: its results are drawn out of sight, as far as
// their tiles and no further, so that nothing else of such a report reaches the page or an export.
import { render } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { useStore } from '../lib/store';
import { language } from '../locales';
import type { Model } from '../state/model';
import type { Computed } from '../state/runner';
import type { Analysis } from './analysis';
import { Choices, createChoices } from './results/choice';
import { SeeksTiles, type Tile, TilesFound } from './results/tiles';

function tilesOf(analysis: Analysis, { model, report }: Computed, chosen: Record<string, unknown>) {
  const choices = createChoices();
  choices.set(chosen);
  const holder = document.createElement('div');
  try {
    render(
      <SeeksTiles.Provider value={true}>
        <Choices.Provider value={choices}>
          <analysis.Results input={model.analysis[analysis.name]} result={report.result} {...{ model, report }} />
        </Choices.Provider>
      </SeeksTiles.Provider>,
      holder,
    );
    render(null, holder);
  } catch (thrown) {
    if (thrown instanceof TilesFound) return thrown.tiles;
    console.error(thrown);
  }
  return undefined;
}

/** The tiles of `first`, and the store to provide as `Choices` around the results that they will stand in. */
export function useFirstFigures(analysis: Analysis, model: Model, first: Computed | undefined) {
  const choices = useMemo(createChoices, []);
  const chosen = useStore(choices);
  const [tiles, setTiles] = useState<readonly Tile[]>();
  // One drawing cannot begin inside another. This still comes before the browser paints.
  useLayoutEffect(
    () => setTiles(first && tilesOf(analysis, first, chosen)),
    [first, chosen, language.get(), model.currency],
  );
  return { choices, tiles: first && tiles };
}
