import type { ComponentChildren } from 'preact';
import { translate } from '../../locales';
import { t } from '../../locales/frame';
import type { Message } from '../../locales/messages';

interface WarningsProps {
  warnings: readonly Message[];
  /** A button that mends what a warning is about. */
  remedy?: (warning: Message) => ComponentChildren;
}

export function Warnings({ warnings, remedy }: WarningsProps) {
  if (warnings.length === 0) return null;
  return (
    <ul class="warnings">
      {warnings.map((warning, index) => (
        <li key={index} class="notice">
          <strong>{t('warning')}</strong>{' '}
          <span>
            {translate(warning)} {remedy?.(warning)}
          </span>
        </li>
      ))}
    </ul>
  );
}
