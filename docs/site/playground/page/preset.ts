/** A program that the playground offers. */
export interface Preset {
  /** Its name in an address, as in `?preset=read-settings`. */
  readonly name: string;
  readonly title: string;
  readonly code: string;
}
