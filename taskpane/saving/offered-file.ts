/** A file that the pane gives its user. */
export interface OfferedFile {
  readonly name: string;
  readonly type: string;
  readonly content: string | Uint8Array<ArrayBuffer>;
}
