import { createPreference, createStore } from '../lib/store';

const choice = createPreference('theme', ['system', 'light', 'dark'], 'system');
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

export const isDark = createStore(false);

/** Choosing the system's own theme goes back to following the system. */
export function setDark(dark: boolean): void {
  choice.set(dark === systemIsDark.matches ? 'system' : dark ? 'dark' : 'light');
}

export function startTheme(): void {
  const apply = () => {
    isDark.set(choice.get() === 'system' ? systemIsDark.matches : choice.get() === 'dark');
    document.documentElement.dataset['theme'] = isDark.get() ? 'dark' : 'light';
  };
  apply();
  choice.subscribe(apply);
  systemIsDark.addEventListener('change', apply);
}
