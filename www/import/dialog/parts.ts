import type { TablePreview, TableSource } from '../../generated/types';
import type { ImportColumn, OtherColumns, TableColumn } from '../columns';
import type { Ambiguities } from '../reading/ambiguities';
import type { Choices } from '../reading/reader';

/** The table that a file is read for. */
export interface Destination {
  /** The engine's name for it. */
  table: string;
  label: string;
  columns: readonly TableColumn[];
  importColumns?: readonly ImportColumn[] | undefined;
  others?: OtherColumns | undefined;
  choices?: Choices | undefined;
}

/** What each part of the dialog is given. */
export interface PartProps {
  destination: Destination;
  preview: TablePreview;
  ambiguities: Ambiguities;
  settings: TableSource;
  change: (settings: TableSource) => void;
}

export const namedColumns = ({ columns, importColumns = [] }: Destination) => [...importColumns, ...columns];
