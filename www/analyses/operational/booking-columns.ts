import type { TableColumn } from '../../import';
import { defineText } from '../../locales';

const t = defineText({
  source: ['Source', 'Fonte'],
  internal: ['Internal', 'Interna'],
  external: ['External', 'Esterna'],
  eventId: ['Event ID', 'ID evento'],
});

/** Whose loss a row of a register is, and a booking of which event. */
export const bookingColumns = (): TableColumn[] => [
  {
    key: 'source',
    label: t('source'),
    optional: true,
    options: (['internal', 'external'] as const).map((value) => ({ value, label: t(value) })),
  },
  { key: 'event_id', label: t('eventId'), kind: 'text', optional: true },
];
