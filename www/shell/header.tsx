import { analyses } from '../analyses';
import { HelpMenu } from '../help/entrances';
import { MadeUpBankItem } from '../help/made-up-bank/entrances';
import { useStore } from '../lib/store';
import { chooseLanguage } from '../locales';
import { t } from '../locales/frame';
import { language, languages } from '../locales/language';
import { showAnalysis } from '../sharing/on-demand';
import { justDeleted } from '../state/project';
import { isDark, setDark } from '../state/theme';
import { currentHistory, openModel, redo } from '../state/workspace';
import { type Listing, riskAreas } from '../ui/analysis';
import { analysisNamed } from '../ui/analysis-registry';
import { Menu, MenuItem } from '../ui/menu';
import { Actions } from './actions';
import { undoLast } from './model-actions';

const LANGUAGE_NAMES = { en: 'English', it: 'Italiano' };
const ICONS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  moon: 'M16.5 12A7 7 0 0 1 8 3.5 7 7 0 1 0 16.5 12Z',
};

export function Header({ analysis }: { analysis: Listing }) {
  const { past, future } = currentHistory();
  const dark = useStore(isDark);
  return (
    <header class="masthead">
      <button type="button" class="skip" onClick={() => document.getElementById('results')?.focus()}>
        {t('skipToResults')}
      </button>
      <span class="brand">
        <svg viewBox="0 0 32 20" aria-hidden="true">
          <path class="brand-body" d="M0 20C5 20 5 1 10 1s6 9 10 13v6Z" />
          <path class="brand-tail" d="M21 15c3 3 7 4 11 5H21Z" />
        </svg>
        Tailcap
      </span>
      <nav aria-label={t('analyses')}>
        {riskAreas.map((area) => {
          const members = analyses.filter((member) => member.area === area);
          const [first] = members;
          if (!first) return null;
          if (area === 'bank') {
            return (
              <button
                key={area}
                type="button"
                class="bar-button"
                title={first.summary()}
                aria-label={t(area)}
                aria-current={area === analysis.area}
                onClick={() => showAnalysis(first.name)}
              >
                <span class="if-wide">{t(area)}</span>
                <span class="if-narrow">{t('bankInBrief')}</span>
              </button>
            );
          }
          return (
            <Menu key={area} label={t(area)} current={area === analysis.area}>
              {members.map((member) => (
                <MenuItem
                  key={member.name}
                  label={member.title()}
                  note={member.summary()}
                  current={member.name === analysis.name}
                  onSelect={() => showAnalysis(member.name)}
                />
              ))}
            </Menu>
          );
        })}
        <HelpMenu />
      </nav>
      <div class="actions">
        <Menu label={t('examples')}>
          {analysisNamed(analysis.name)?.examples.map((example, index) => (
            <MenuItem
              key={index}
              label={example.title()}
              note={example.note()}
              onSelect={() => openModel(example.model)}
            />
          ))}
          <MadeUpBankItem />
        </Menu>
        <Actions />
      </div>
      <div class="settings">
        <IconButton
          label={t('undo')}
          icon={ICONS.undo}
          disabled={past.length === 0 && !justDeleted()}
          onClick={undoLast}
        />
        <IconButton label={t('redo')} icon={ICONS.redo} disabled={future.length === 0} onClick={redo} />
        <div class="languages" role="group" aria-label={t('language')}>
          {languages.map((code) => (
            <button
              key={code}
              type="button"
              class="bar-button"
              lang={code}
              title={LANGUAGE_NAMES[code]}
              aria-pressed={code === language.get()}
              onClick={() => void chooseLanguage(code)}
            >
              {code.toUpperCase()}
            </button>
          ))}
        </div>
        <IconButton label={t('darkTheme')} icon={ICONS.moon} aria-pressed={dark} onClick={() => setDark(!dark)} />
      </div>
    </header>
  );
}

interface IconButtonProps {
  label: string;
  icon: string;
  disabled?: boolean;
  'aria-pressed'?: boolean;
  onClick: () => void;
}

function IconButton({ label, icon, ...rest }: IconButtonProps) {
  return (
    <button type="button" class="bar-button icon" aria-label={label} title={label} {...rest}>
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={icon} />
      </svg>
    </button>
  );
}
