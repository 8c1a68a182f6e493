declare module 'unicode-name' {
  export function unicodeBaseName(codePoint: number): string | undefined;
}

declare module 'unicode-block' {
  export function listUnicodeBlocks(): Set<string>;
  export function unicodeBlockInfo(name: string): { first: number; last: number } | undefined;
}

declare module 'unicode-property-aliases-ecmascript' {
  const namesByAlias: Map<string, string>;
  export default namesByAlias;
}

declare module 'unicode-property-value-aliases-ecmascript' {
  const valuesByProperty: Map<string, Map<string, string>>;
  export default valuesByProperty;
}
