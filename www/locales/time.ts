import { language } from './language';

export const dateAndTime = (time: number) =>
  new Date(time).toLocaleString(language.get() === 'en' ? 'en-GB' : 'it', { dateStyle: 'medium', timeStyle: 'short' });
