/** A source map, in the form that Vite's plug-ins return. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** Each word and each mark gets a mapping of its own. */
const TOKENS = /\n|[\w$]+|[^\s\w$]|[^\S\n]+/g;

function toVlq(number: number): string {
  let rest = number < 0 ? (-number << 1) | 1 : number << 1;
  let text = '';
  do {
    text += BASE64[(rest & 31) | (rest > 31 ? 32 : 0)];
  } while ((rest >>>= 5) > 0);
  return text;
}

/** Code that is put together from parts of a source and from new text, with the map between the two. */
export class Output {
  code = '';
  private mappings = '';
  private readonly lineStarts = [0];
  private column = 0;
  private last = { column: 0, sourceLine: 0, sourceColumn: 0 };
  private isLineMapped = false;

  constructor(private readonly source: string) {
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1))
      this.lineStarts.push(at + 1);
  }

  copy(start: number, end: number): void {
    const text = this.source.slice(start, end);
    for (const { 0: token, index } of text.matchAll(TOKENS)) {
      if (token === '\n') this.beginLine();
      else if (token.trim() === '') this.column += token.length;
      else this.map(start + index, token.length);
    }
    this.code += text;
  }

  /** Adds text of one line, which stands for the source at `offset`. */
  write(text: string, offset: number): void {
    if (text) this.map(offset, text.length);
    this.code += text;
  }

  sourceMap(file: string): SourceMap {
    return { version: 3, sources: [file], sourcesContent: [this.source], names: [], mappings: this.mappings };
  }

  private beginLine(): void {
    this.mappings += ';';
    this.column = this.last.column = 0;
    this.isLineMapped = false;
  }

  private map(offset: number, length: number): void {
    const { lineStarts, last, column } = this;
    // The next offset is seldom far from the last.
    let sourceLine = last.sourceLine;
    while (lineStarts[sourceLine]! > offset) sourceLine--;
    while ((lineStarts[sourceLine + 1] ?? Infinity) <= offset) sourceLine++;
    const sourceColumn = offset - lineStarts[sourceLine]!;
    const changes = [column - last.column, 0, sourceLine - last.sourceLine, sourceColumn - last.sourceColumn];
    this.mappings += (this.isLineMapped ? ',' : '') + changes.map(toVlq).join('');
    this.isLineMapped = true;
    this.last = { column, sourceLine, sourceColumn };
    this.column += length;
  }
}
