/**
 * A compact text form for the library's trees, since the time to load the image grows with its size. A value is a
 * sequence of numbers. An object is the number of its shape, then its varying fields; the shape holds the keys and the
 * values that many objects share. Strings are numbered, and every span becomes `librarySpan`.
 */
import { librarySpan } from "../../../grammar/source.js";
import { invariant } from "../../rules/diagnostics.js";

/** Printable ASCII that needs no escape in a string literal: `#` to `~`, without the backslash. */
const radix = 91;
const [firstCode, backslash] = [35, 92];
/** A digit below this ends a number; the others continue it. */
const finalDigits = 60;
const otherDigits = radix - finalDigits;

function characterOf(digit: number): string {
  return String.fromCharCode(firstCode + digit + (firstCode + digit >= backslash ? 1 : 0));
}

function digitAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code - firstCode - (code > backslash ? 1 : 0);
}

export function writeFixed(value: number, width: number): string {
  return width === 0 ? "" : writeFixed(Math.floor(value / radix), width - 1) + characterOf(value % radix);
}

export function readFixed(text: string, start: number, width: number): number {
  return width === 0 ? 0 : readFixed(text, start, width - 1) * radix + digitAt(text, start + width - 1);
}

function writeNumber(value: number): string {
  let text = characterOf(value % finalDigits);
  for (let rest = Math.floor(value / finalDigits); rest > 0; rest = Math.floor(rest / otherDigits)) {
    text = characterOf(finalDigits + (rest % otherDigits)) + text;
  }
  return text;
}

/** How a value is written. A "near" number is given by its distance from the record's own id. */
const encodings = ["object", "array", "string", "number", "near"] as const;
type Encoding = (typeof encodings)[number];
const reach = finalDigits / 2;

/** A template with every key, and the fields that each object of this shape fills in. */
type Shape = readonly [template: Record<string, unknown>, varying: readonly (readonly [string, Encoding])[]];

export interface Dictionary {
  /** Each in JSON. */
  readonly shapes: readonly string[];
  readonly strings: readonly string[];
}

const noElements: readonly never[] = [];
const sharedKeys = new Set(["kind", "origin", "by", "form", "shape", "edition", "abi", "operator", "suffix", "mark"]);
const isSpanKey = (key: string): boolean => key === "span" || key.endsWith("Span");

function isShared(key: string, value: unknown): boolean {
  if (value === null || value === "public" || typeof value === "boolean") return true;
  if (typeof value === "number" && value < 0) return true;
  return Array.isArray(value) ? value.length === 0 : sharedKeys.has(key);
}

export class Packer {
  private readonly shapes: string[] = [];
  private readonly shapeNumbers = new Map<string, number>();
  private readonly strings = new Map<string, number>();
  private id = 0;

  pack(record: object, id: number): string {
    this.id = id;
    return this.write(record, "object");
  }

  dictionary(): Dictionary {
    return { shapes: this.shapes, strings: [...this.strings.keys()] };
  }

  private encodingOf(value: unknown): Encoding {
    if (typeof value === "string") return "string";
    if (typeof value === "number") return value >= finalDigits && Math.abs(value - this.id) < reach ? "near" : "number";
    invariant(typeof value === "object" && value !== null, "the library's trees hold packable values alone");
    return Array.isArray(value) ? "array" : "object";
  }

  private write(value: unknown, encoding: Encoding): string {
    switch (encoding) {
      case "number":
        return writeNumber(value as number);
      case "near":
        return writeNumber((value as number) - this.id + reach);
      case "string":
        if (!this.strings.has(value as string)) this.strings.set(value as string, this.strings.size);
        return writeNumber(this.strings.get(value as string) ?? 0);
      case "array":
        return this.writeArray(value as readonly unknown[]);
      case "object":
        return this.writeObject(value as Record<string, unknown>);
    }
  }

  /** The length is doubled, and made odd where each element must be preceded by its encoding. */
  private writeArray(elements: readonly unknown[]): string {
    const ways = elements.map((element) => this.encodingOf(element));
    const isMixed = ways.some((way) => way !== "object");
    const tag = (way: Encoding): string => (isMixed ? writeNumber(encodings.indexOf(way)) : "");
    const written = elements.map((element, index) => tag(ways[index]) + this.write(element, ways[index]));
    return writeNumber(elements.length * 2 + Number(isMixed)) + written.join("");
  }

  private writeObject(object: Record<string, unknown>): string {
    let signature = "";
    let fields = "";
    for (const key in object) {
      const field = object[key];
      if (isSpanKey(key)) signature += `,${key}`;
      else if (isShared(key, field)) signature += `,${key}=${field}`;
      else {
        const encoding = this.encodingOf(field);
        signature += `,${key}:${encoding}`;
        fields += this.write(field, encoding);
      }
    }
    return writeNumber(this.shapeNumbers.get(signature) ?? this.addShape(signature, object)) + fields;
  }

  private addShape(signature: string, object: Record<string, unknown>): number {
    const fields = Object.entries(object);
    const template = Object.fromEntries(fields.map(([key, value]) => [key, isShared(key, value) ? value : null]));
    const varying = fields.filter(([key, value]) => !isSpanKey(key) && !isShared(key, value));
    const shape: Shape = [template, varying.map(([key, value]) => [key, this.encodingOf(value)])];
    this.shapeNumbers.set(signature, this.shapes.length);
    return this.shapes.push(JSON.stringify(shape)) - 1;
  }
}

export class Unpacker {
  private readonly shapes = new Map<number, Shape>();
  private text = "";
  private at = 0;
  private id = 0;

  constructor(private readonly dictionary: Dictionary) {}

  unpack<Value>(text: string, id: number): Value {
    this.text = text;
    this.at = 0;
    this.id = id;
    return this.read("object") as Value;
  }

  private number(): number {
    for (let value = 0; ; ) {
      const digit = digitAt(this.text, this.at++);
      if (!(digit >= finalDigits)) return value * finalDigits + digit;
      value = value * otherDigits + digit - finalDigits;
    }
  }

  private shape(number: number): Shape {
    const shape: Shape = JSON.parse(this.dictionary.shapes[number]);
    const [template] = shape;
    for (const key in template) {
      if (isSpanKey(key)) template[key] = librarySpan;
      else if (Array.isArray(template[key])) template[key] = noElements;
    }
    this.shapes.set(number, shape);
    return shape;
  }

  private read(encoding: Encoding): unknown {
    const number = this.number();
    if (encoding === "number") return number;
    if (encoding === "near") return number + this.id - reach;
    if (encoding === "string") return this.dictionary.strings[number];
    if (encoding === "array") {
      const elements: unknown[] = [];
      while (elements.length < number >> 1) elements.push(this.read(number & 1 ? encodings[this.number()] : "object"));
      return elements;
    }
    const [template, varying] = this.shapes.get(number) ?? this.shape(number);
    const object = { ...template };
    for (const [key, way] of varying) object[key] = this.read(way);
    return object;
  }
}
