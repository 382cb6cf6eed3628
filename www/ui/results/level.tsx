import { common, format } from '../../locales';
import { Segmented } from '../segmented';
import { useChoice } from './choice';

/** The index of the level on show, and buttons to pick another. It opens on `usual` if there is one, or else the highest. */
export function useLevel(measures: readonly { level: number }[], usual?: number) {
  const [chosen, choose] = useChoice<number>('level');
  const levels = measures.map(({ level }) => level);
  const value = [chosen, usual].find((wanted) => levels.some((level) => level === wanted)) ?? Math.max(...levels);
  const options = levels.map((level) => ({ value: level, label: format.level(level) }));
  return {
    at: levels.indexOf(value),
    picker: levels.length > 1 && <Segmented label={common('levelShown')} {...{ options, value }} onChange={choose} />,
  };
}
