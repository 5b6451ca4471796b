import presets from "virtual:presets";
import { type Component, defineComponent, h, onMounted, onUnmounted, ref, shallowRef } from "vue";
import { codeInAddress, presetWith, useAddress } from "./address.js";
import { createEditor, type Editor } from "./editor.js";
import { results } from "./results.js";
import { type Run, startRun } from "./run.js";
import { statusOf } from "./status.js";

/** The playground: its controls, its editor, and the results of the last run. */
export const Playground: Component = defineComponent(() => {
  const host = ref<Element>();
  const code = ref("");
  const notice = ref("");
  const run = shallowRef<Run>();
  const address = useAddress(() => code.value, load);
  let editor: Editor;

  function reset(message: string): void {
    run.value?.stop();
    run.value = undefined;
    notice.value = message;
  }

  function start(): void {
    reset("");
    run.value = startRun(code.value);
    // On a narrow screen the results are below the editor, and would start out of sight.
    if (matchMedia("(max-width: 959px)").matches) host.value?.parentElement?.scrollIntoView();
  }

  function load(program: string): void {
    reset(presetWith(program) ? "" : "This code came from the address. Read it before you run it.");
    code.value = program;
    editor.open(program);
  }

  function onEdit(edited: string): void {
    code.value = edited;
    notice.value = "";
    address.saveSoon();
  }

  function choose({ target }: Event): void {
    const preset = presets.find(({ name }) => name === (target as HTMLSelectElement).value);
    if (preset) address.open(preset);
  }

  async function share(): Promise<void> {
    address.save();
    try {
      await navigator.clipboard.writeText(location.href);
      notice.value = "Link copied.";
    } catch {
      notice.value = "The link is in the address bar.";
    }
  }

  onMounted(() => {
    editor = createEditor(host.value as Element, onEdit, start);
    load(codeInAddress());
  });
  onUnmounted(() => {
    run.value?.stop();
    editor.destroy();
  });

  return () => {
    const chosen = presetWith(code.value);
    return h("div", { class: "playground" }, [
      h("div", { class: "controls" }, [
        h("select", { "aria-label": "Preset", value: chosen?.name ?? "", onChange: choose }, [
          !chosen && h("option", { value: "" }, "Your own code"),
          ...presets.map(({ name, title }) => h("option", { key: name, value: name }, title)),
        ]),
        h("button", { type: "button", onClick: share }, "Copy link"),
        h("button", { type: "button", disabled: !run.value?.isAlive, onClick: () => run.value?.stop() }, "Stop"),
        h("button", { type: "button", class: "primary", "aria-describedby": "unchecked", onClick: start }, "Run"),
        h("span", { id: "unchecked" }, "Types are not checked."),
        h("span", { role: "status" }, [run.value && statusOf(run.value), notice.value].filter(Boolean).join(". ")),
      ]),
      h("div", { class: "editor", ref: host }),
      h("div", { class: "results" }, results(run.value)),
    ]);
  };
});
