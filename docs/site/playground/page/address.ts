import presets from "virtual:presets";
import { useRouter } from "vitepress";
import { onMounted, onUnmounted } from "vue";
import type { Preset } from "./preset.js";

/** The page's address, which holds the program: a preset by its name, and any other code after the `#`. */
export interface Address {
  /** Puts the editor's code in the address now. */
  save(): void;
  /** Does so once the last change is a moment old, since browsers refuse changes as often as a held key repeats. */
  saveSoon(): void;
  /** Opens a preset. If that replaces the user's own code, Back returns to it. */
  open(preset: Preset): void;
}

const TIME_BETWEEN_SAVES: number = 150;

/** The preset that has exactly this code. */
export function presetWith(code: string): Preset | undefined {
  return presets.find((preset) => preset.code === code);
}

function addressOf(code: string): string {
  const preset = presetWith(code);
  return location.pathname + (preset ? `?preset=${preset.name}` : `#${new URLSearchParams({ code })}`);
}

function ownCodeInAddress(): string | null {
  return new URLSearchParams(location.hash.slice(1)).get("code");
}

/** The program that the address holds. If it holds none, that is the first preset. */
export function codeInAddress(): string {
  const name = new URLSearchParams(location.search).get("preset");
  return ownCodeInAddress() ?? (presets.find((preset) => preset.name === name) ?? presets[0])?.code ?? "";
}

/** Keeps the address and the editor in step while the component is mounted. `load` gets each program that is opened. */
export function useAddress(read: () => string, load: (code: string) => void): Address {
  const router = useRouter();
  const { pathname } = location;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let savedAt = 0;

  function cancelSave(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  // The address of the next page is there a moment before this one is unmounted.
  const isHere = (): boolean => location.pathname === pathname;

  function save(): void {
    cancelSave();
    savedAt = performance.now();
    if (isHere()) history.replaceState(history.state, "", addressOf(read()));
  }

  function saveIfDue(): void {
    if (timer !== undefined) save();
  }

  function follow(): void {
    cancelSave();
    if (isHere() && codeInAddress() !== read()) load(codeInAddress());
  }

  function onHashChange(): void {
    const isHeading = location.hash !== "" && ownCodeInAddress() === null;
    // A link to a heading leaves the editor alone, but has taken the place of its code in the address.
    if (!isHeading) follow();
    else if (!presetWith(read())) save();
  }

  const listening = new AbortController();
  onMounted(() => {
    const options = { signal: listening.signal };
    addEventListener("popstate", follow, options);
    addEventListener("hashchange", onHashChange, options);
    addEventListener("focusout", saveIfDue, options);
    router.onAfterRouteChange = follow;
  });
  onUnmounted(() => {
    cancelSave();
    listening.abort();
    router.onAfterRouteChange = undefined;
  });

  return {
    save,
    saveSoon(): void {
      timer ??= setTimeout(save, savedAt + TIME_BETWEEN_SAVES - performance.now());
    },
    open({ code }): void {
      saveIfDue();
      history[presetWith(read()) ? "replaceState" : "pushState"](history.state, "", addressOf(code));
      follow();
    },
  };
}
