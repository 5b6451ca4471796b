import Twoslash from "@shikijs/vitepress-twoslash/client";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme";
import { defineAsyncComponent } from "vue";
import "@shikijs/vitepress-twoslash/style.css";
import "./site.css";
import "../../playground/page/playground.css";

const theme: Theme = {
  extends: DefaultTheme,
  enhanceApp({ app }): void {
    app.use(Twoslash);
    app.component(
      "WendPlayground",
      defineAsyncComponent(async () => (await import("../../playground/page/playground.js")).Playground),
    );
  },
};

export default theme;
