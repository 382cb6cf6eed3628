import type { Scoring, ScoringResult } from '../../../generated/types';
import { common } from '../../../locales';
import { type ResultsProps, Tabs, type Tile, Tiles, workingTab } from '../../../ui';
import { t } from '../text/results';
import { type Area, showAuc } from './figures';
import { NextSteps } from './next-steps';
import { RatiosPanel } from './ratios-panel';
import { RocChart } from './roc-chart';
import { AucTable, ClassTable, PdTable } from './tables';
import { ScoringWorking } from './working';

export function Results({ input, result, model }: ResultsProps<Scoring, ScoringResult>) {
  const { defaults } = result;
  const applicants = { names: result.applicant_names, pds: result.applicant_pds, classes: result.applicant_classes };
  const firms = { names: result.names, pds: result.pds, classes: result.firm_classes, defaulted: result.defaulted };
  const classes = (
    <>
      <ClassTable result={result} />
      <AucTable result={result} />
    </>
  );
  return (
    <>
      <Headline result={result} />
      <NextSteps {...{ result, model }} />
      <RocChart result={result} />
      <Tabs
        label={common('details')}
        tabs={[
          applicants.pds.length > 0 && {
            id: 'applicants',
            label: t('applicantsTab'),
            content: <PdTable title={t('applicantTable')} {...applicants} defaults={defaults} />,
          },
          { id: 'ratios', label: t('ratiosTab'), content: <RatiosPanel result={result} /> },
          { id: 'classes', label: t('classesTab'), content: classes },
          {
            id: 'firms',
            label: t('firmsTab'),
            content: <PdTable title={t('firmTable')} {...firms} defaults={defaults} />,
          },
          workingTab(<ScoringWorking {...{ input, result }} />),
        ]}
      />
    </>
  );
}

/** A tile's own `interval` is for amounts. */
function aucTile(label: string, area: Area, remark = ''): Tile {
  const [low, high] = (area.auc_interval ?? []).map((end) => showAuc(area, end));
  const range = low && high ? t('range', { low, high }) : t('noRange');
  return { label, kind: 'coefficient', value: area.auc, shown: showAuc(area), note: `${range} ${remark}`.trim() };
}

function Headline({ result }: { result: ScoringResult }) {
  const { out_of_sample: out, defaults, pds } = result;
  const tested: Tile = out
    ? aucTile(t('aucOut'), out)
    : { label: t('aucOut'), value: null, missing: '–', note: t('tooFew') };
  return (
    <>
      <Tiles
        tiles={[
          { ...tested, lead: true },
          aucTile(t('aucIn'), result, t('flatters')),
          {
            label: t('defaultRate'),
            kind: 'percent',
            value: result.default_rate,
            roundTo: result.default_rate / 5,
            note: t('defaultRateNote', { defaults, firms: pds.length }),
          },
        ]}
      >
        {out ? t('lead', { times: Math.round(out.auc * 100) }) : t('leadUntested')}
      </Tiles>
      <p class="warnings note">{t('limits')}</p>
    </>
  );
}
