export interface Encoding {
  /** `binary` holds one byte in each character, and is never shown or edited. */
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252' | 'binary';
  readonly bom: boolean;
}

export interface Content {
  readonly text: string;
  readonly encoding: Encoding;
}

export type Directory = readonly (Content & { readonly path: string })[];
