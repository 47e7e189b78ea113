const STORAGE_KEY = 'orbgrand-theme';

/** Runs before the first paint, so that a chosen theme does not flash. With no choice, the system's holds. */
export const RESTORE_THEME_SCRIPT = `try{const t=localStorage.getItem('${STORAGE_KEY}');if(t)document.documentElement.dataset.theme=t}catch{}`;

export function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = dark ? 'light' : 'dark';
  localStorage.setItem(STORAGE_KEY, dataset.theme);
}
