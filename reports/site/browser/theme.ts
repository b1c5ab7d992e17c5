import { element } from "./dom.js";

const storageKey = "rust-assay-theme";

/** Some browsers deny storage to a page on disk; the choice then lasts until the page is closed. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** The system's theme holds until the reader chooses one. */
export function themeButton(): HTMLElement {
  const button = element("button", { type: "button" });
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = withStorage((storage) => storage.getItem(storageKey));
  const isDark = (): boolean => (chosen ? chosen === "dark" : system.matches);
  const apply = (): void => {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    button.textContent = isDark() ? "Light theme" : "Dark theme";
  };
  button.addEventListener("click", () => {
    const theme = isDark() ? "light" : "dark";
    chosen = theme;
    withStorage((storage) => storage.setItem(storageKey, theme));
    apply();
  });
  system.addEventListener("change", apply);
  apply();
  return button;
}
