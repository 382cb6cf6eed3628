import { common, format } from '../../../locales';
import { EditButton, Grid, Group, Matrix, Scope } from '../../../ui';
import { kindOfSeries, latestRow } from '../history';
import { pathLength, withPath, withShocks } from './edits';
import { type Outlook, type Scenario, scenarioName } from './outlook';
import { t } from './text';

const yearLabel = (index: number) => common('yearNumber', { number: index + 1 });

export function ScenarioFields({ input, areWeighted = false }: { input: Outlook; areWeighted?: boolean }) {
  const { scenarios } = input;
  const newRow = (index: number) => ({
    ...scenarios.at(-1),
    name: t('scenarioNumber', { number: index + 1 }),
    ...(areWeighted && { weight: index === 0 ? 1 : 0 }),
  });
  return (
    <Group label={t('scenarios')} hint={pathStart(input)}>
      <Grid
        path="scenarios"
        label={t(areWeighted ? 'weights' : 'names')}
        hint={areWeighted ? t('weightsHint') : ''}
        columns={[
          { key: 'name', label: common('name'), kind: 'text' },
          ...(areWeighted ? [{ key: 'weight', label: t('weight'), kind: 'percent' } as const] : []),
        ]}
        newRow={newRow}
      />
      {scenarios.map((scenario, index) => (
        <Scope key={index} path={['scenarios', index]}>
          {scenario.path ? (
            <PathField {...{ input, scenario, index }} />
          ) : (
            <ShocksField {...{ input, scenario, index }} />
          )}
        </Scope>
      ))}
    </Group>
  );
}

/** A shock comes from a change, so even a good year is a bad shock after a better one. */
function pathStart({ satellite, scenarios }: Outlook): string | undefined {
  const latest = latestRow(satellite?.history);
  const factors = Object.keys(scenarios.find(({ path }) => path)?.path ?? {});
  if (!latest || factors.length === 0) return undefined;
  const kind = kindOfSeries(satellite?.history, factors);
  const values = factors.map((name) => `${name} ${format.figure(Number(latest[name]), kind)}`);
  return t('pathStart', { year: Number(latest['year']), values: values.join(', ') });
}

interface FieldProps {
  input: Outlook;
  scenario: Scenario;
  index: number;
}

function PathField({ input, scenario, index }: FieldProps) {
  const years = pathLength(scenario);
  const factors = [...new Set([...(input.satellite?.factors ?? []), ...Object.keys(scenario.path ?? {})])];
  return (
    <Matrix
      path="path"
      label={t('pathOf', { name: scenarioName(scenario, index) })}
      hint=""
      kind={kindOfSeries(input.satellite?.history, factors)}
      rowKeys={factors}
      rowLabels={factors}
      columnLabels={Array.from({ length: years }, (_, year) => yearLabel(year))}
      actions={
        <>
          <EditButton path="" change={() => withPath(input, scenario, years + 1)}>
            + {t('addYear')}
          </EditButton>
          {years > 1 && (
            <EditButton path="" change={() => withPath(input, scenario, years - 1)}>
              {t('removeYear')}
            </EditButton>
          )}
          <EditButton path="" change={() => withShocks(input, scenario, index)}>
            {t('asShocks')}
          </EditButton>
        </>
      }
    />
  );
}

function ShocksField({ input, scenario, index }: FieldProps) {
  return (
    <Grid
      path="shocks"
      label={t('shocksOf', { name: scenarioName(scenario, index) })}
      hint={index === input.scenarios.findIndex(({ path }) => !path) ? t('shocksHint') : ''}
      columns={[{ key: '', label: t('shock'), kind: 'coefficient' }]}
      rowLabel={yearLabel}
      newRow={() => 0}
      actions={
        input.satellite && (
          <EditButton path="" change={() => withPath(input, scenario, scenario.shocks?.length || undefined)}>
            {t('asPath')}
          </EditButton>
        )
      }
    />
  );
}
