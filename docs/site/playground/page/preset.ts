/** A program that the playground offers. */
export interface Preset {
  /** Its name in an address, as in `?preset=populate-orders`. */
  readonly name: string;
  readonly title: string;
  readonly code: string;
}
