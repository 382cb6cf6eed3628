export { chooseLanguage, loadCatalogue } from './catalogues';
export { common } from './common';
export * as format from './format';
export type { Kind } from './format';
export { language } from './language';
export { translate } from './messages';
export { defineText, inLanguage } from './text';
