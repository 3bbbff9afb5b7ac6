/** A file that was read. */
export interface XrcFile {
  readonly name: string;
  /** Where relative paths start. */
  readonly folder: string;
  /** The format version with a byte for each of its four parts; 0 if the file states none. */
  readonly version: number;
}

/** An element of a resource file, after the platform filter. */
export interface XrcNode {
  /** The tag, without a namespace prefix. */
  readonly name: string;
  /** With their values trimmed. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Properties and objects, in the file's order. */
  readonly children: readonly XrcNode[];
  /** Its own text, untrimmed. */
  readonly text: string;
  /** Where its start tag opens. */
  readonly line: number;
  /** The file that it stands in. */
  readonly file: XrcFile;
}

/** Whether a node describes an object, rather than a property. */
export function isObject(node: XrcNode): boolean {
  return node.name === 'object' || node.name === 'object_ref';
}
