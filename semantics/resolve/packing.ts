/**
 * A compact text form for the library's trees. An object becomes an array of its shape's number and its varying
 * fields; the shape holds the keys, and the values that many objects share. Every span becomes `librarySpan`.
 */
import { librarySpan } from "../../grammar/source.js";

/** A template with every key, and the keys that each object of this shape fills in. */
export type Shape = readonly [template: Record<string, unknown>, varying: readonly string[]];

const plainArray = 0;
const noElements: readonly never[] = [];
const sharedKeys = new Set(["kind", "origin", "by", "form", "shape", "edition", "abi", "operator", "suffix"]);
const isSpanKey = (key: string): boolean => key === "span" || key.endsWith("Span");

function isShared(key: string, value: unknown): boolean {
  if (value === null || value === "public" || typeof value === "boolean") return true;
  return Array.isArray(value) ? value.length === 0 : sharedKeys.has(key);
}

export class Packer {
  /** Each in JSON; a shape's number is one more than its position. */
  readonly shapes: string[] = [];
  private readonly numbers = new Map<string, number>();

  pack(value: unknown): string {
    if (typeof value !== "object" || value === null) return JSON.stringify(value);
    if (Array.isArray(value)) return `[${[plainArray, ...value.map((element) => this.pack(element))]}]`;
    const object = value as Record<string, unknown>;
    let signature = "";
    let fields = "";
    for (const key in object) {
      const field = object[key];
      signature += `,${key}`;
      if (isSpanKey(key)) continue;
      if (isShared(key, field)) signature += `=${field}`;
      else fields += `,${this.pack(field)}`;
    }
    return `[${this.numbers.get(signature) ?? this.addShape(signature, object)}${fields}]`;
  }

  private addShape(signature: string, object: Record<string, unknown>): number {
    const keys = Object.keys(object);
    const varying = keys.filter((key) => !isSpanKey(key) && !isShared(key, object[key]));
    const template = Object.fromEntries(keys.map((key) => [key, isShared(key, object[key]) ? object[key] : null]));
    this.numbers.set(signature, this.shapes.push(JSON.stringify([template, varying])));
    return this.shapes.length;
  }
}

export class Unpacker {
  private readonly decoded: Shape[] = [];

  constructor(private readonly shapes: readonly string[]) {}

  unpack<Value>(text: string): Value {
    return this.rebuild(JSON.parse(text)) as Value;
  }

  private shape(number: number): Shape {
    const shape: Shape = JSON.parse(this.shapes[number - 1]);
    const [template] = shape;
    for (const key in template) {
      if (isSpanKey(key)) template[key] = librarySpan;
      else if (Array.isArray(template[key])) template[key] = noElements;
    }
    this.decoded[number] = shape;
    return shape;
  }

  private rebuild(packed: unknown): unknown {
    if (!Array.isArray(packed)) return packed;
    if (packed[0] === plainArray) return packed.slice(1).map((element) => this.rebuild(element));
    const [template, varying] = this.decoded[packed[0]] ?? this.shape(packed[0]);
    const object = { ...template };
    for (let index = 0; index < varying.length; index++) object[varying[index]] = this.rebuild(packed[index + 1]);
    return object;
  }
}
