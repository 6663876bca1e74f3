/** Reads the XML parts of a workbook as streams. */
import { SaxesParser } from "saxes";
import { corrupt, unpack, type Entry } from "../zip";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Called between pieces with the share read so far. True stops the reading. */
  stop?(share: number): boolean;
}

export function* textOfEntry(entry: Entry): Generator<[text: string, share: number]> {
  let decoder: TextDecoder | undefined;
  let done = 0;
  for (const piece of unpack(entry)) {
    if (!piece.length) continue;
    decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
    done += piece.length;
    yield [decoder.decode(piece, { stream: true }), done / entry.size];
  }
}

export function wholeText(entry: Entry): string {
  return Array.from(textOfEntry(entry), ([text]) => text).join("");
}

function local(name: string): string {
  return name.length < 3 ? name : name.slice(name.indexOf(":") + 1);
}

export function readXml(entry: Entry, { open, text, close, stop }: XmlVisitor): void {
  const parser = new SaxesParser({ position: false });
  parser.on("error", (error) => {
    throw corrupt(`${entry.name} is not well-formed XML (${error.message.replace(/\.$/, "")})`);
  });
  if (open) parser.on("opentag", (tag) => open(local(tag.name), tag.attributes as Attributes));
  if (close) parser.on("closetag", (tag) => close(local(tag.name)));
  if (text) {
    parser.on("text", text);
    parser.on("cdata", text);
  }
  for (const [piece, share] of textOfEntry(entry)) {
    parser.write(piece);
    if (stop?.(share)) return;
  }
  parser.close();
}

/** The attributes of every element of one name. */
export function elements(entry: Entry, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  readXml(entry, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
  return found;
}

/** Workbooks write characters that XML cannot hold as _x000D_. */
export function unescapeText(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}

const ENTITIES: Readonly<Record<string, string | undefined>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
const SPECIAL = /[&<>\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)/g;

export function escapeText(text: string): string {
  return text.replace(
    SPECIAL,
    (found) => ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}
