import presets from "virtual:presets";
import { type Component, defineComponent, h, onMounted, onUnmounted, ref, shallowRef, type VNode } from "vue";
import { createEditor, type Editor } from "./editor.js";
import { type Run, startRun } from "./run.js";
import { timeline } from "./timeline.js";

function results(run: Run | undefined): VNode[] {
  if (!run) return [h("p", { class: "hint" }, "Press Run, or Ctrl+Enter in the editor.")];
  const entries = run.output.map(({ kind, text }) => h("pre", { class: kind }, text));
  return [
    h("div", { class: "heading" }, "Timeline"),
    ...timeline(run),
    h("div", { class: "heading" }, "Output"),
    h("div", { class: "output", tabindex: 0 }, entries),
  ];
}

/** The playground: its controls, its editor, and the results of the last run. */
export const Playground: Component = defineComponent(() => {
  const host = ref<Element>();
  const chosen = ref("");
  const notice = ref("");
  const run = shallowRef<Run>();
  let editor: Editor;

  function reset(message: string): void {
    run.value?.stop();
    run.value = undefined;
    notice.value = message;
  }

  function start(): void {
    reset("");
    run.value = startRun(editor.read());
    // On a narrow screen the results are below the editor, and would start out of sight.
    if (matchMedia("(max-width: 959px)").matches) host.value?.parentElement?.scrollIntoView();
  }

  function loadAddress(): void {
    const shared = new URLSearchParams(location.hash.slice(1)).get("code");
    const name = new URLSearchParams(location.search).get("preset");
    const preset = shared === null ? (presets.find((preset) => preset.name === name) ?? presets[0]) : undefined;
    reset(preset ? "" : "This code came from a link. Read it before you run it.");
    chosen.value = preset?.name ?? "";
    editor.write(shared ?? preset?.code ?? "");
  }

  function onHashChange(): void {
    // A link to a heading leaves the editor alone.
    if (location.hash.startsWith("#code=")) loadAddress();
  }

  function choose({ target }: Event): void {
    history.replaceState(history.state, "", `?preset=${(target as HTMLSelectElement).value}`);
    loadAddress();
  }

  async function share(): Promise<void> {
    history.replaceState(history.state, "", `${location.pathname}#${new URLSearchParams({ code: editor.read() })}`);
    try {
      await navigator.clipboard.writeText(location.href);
      notice.value = "Link copied.";
    } catch {
      notice.value = "The link is in the address bar.";
    }
  }

  onMounted(() => {
    editor = createEditor(host.value as Element, start);
    loadAddress();
    addEventListener("hashchange", onHashChange);
  });
  onUnmounted(() => {
    removeEventListener("hashchange", onHashChange);
    run.value?.stop();
    editor.destroy();
  });

  return () =>
    h("div", { class: "playground" }, [
      h("div", { class: "controls" }, [
        h("select", { "aria-label": "Preset", value: chosen.value, onChange: choose }, [
          chosen.value === "" && h("option", { value: "" }, "From a link"),
          ...presets.map(({ name, title }) => h("option", { key: name, value: name }, title)),
        ]),
        h("button", { type: "button", class: "primary", onClick: start }, "Run"),
        h("button", { type: "button", disabled: !run.value?.isAlive, onClick: () => run.value?.stop() }, "Stop"),
        h("button", { type: "button", onClick: share }, "Copy link"),
        h("span", { role: "status" }, [run.value?.status, notice.value].filter(Boolean).join(". ")),
      ]),
      h("div", { class: "editor", ref: host }),
      h("div", { class: "results" }, results(run.value)),
    ]);
});
