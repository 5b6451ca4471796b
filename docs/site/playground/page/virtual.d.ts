declare module "virtual:presets" {
  const presets: readonly import("./preset.js").Preset[];
  export default presets;
}

declare module "virtual:worker" {
  const script: string;
  export default script;
}

declare module "*.css";
