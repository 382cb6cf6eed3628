export type { ImportColumn, OtherColumns, TableColumn, TableValue } from './columns';
export { editableRow, keysOf, rowNames } from './columns';
export type { Imported } from './importer';
export { TableField } from './table-field';
export { useTextPreview } from './use-text-preview';
