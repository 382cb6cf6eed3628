import en from '../../../src/messages/en.json';

export const english = en;
