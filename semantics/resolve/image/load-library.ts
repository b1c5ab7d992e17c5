/** The library, decoded piece by piece from the image that the build made. */

import { defaultRecursionLimit } from "../../expand/expand-crate.js";
import { present } from "../../rules/diagnostics.js";
import { memberKey } from "../crate/local-crate.js";
import { DefTable } from "../def-table.js";
import type { Crate, Definition } from "../definitions.js";
import { type Module, newModule, slotOf } from "../names/entities.js";
import { itemBinding, type Library } from "../names/module-graph.js";
import type { Body, DefId } from "../tree.js";
import { type Extra, offsetWidth, type RecordKind, recordKinds, recordSeparator } from "./image-format.js";
import { image } from "./library-image.js";
import { readFixed, Unpacker } from "./packing.js";

export type { Library };

const root: DefId = 0;
const unpacker = new Unpacker(image);

function offsetOf(id: DefId): number {
  return readFixed(image.offsets, id * offsetWidth, offsetWidth);
}

function read<Value>(id: DefId, kind: RecordKind): Value | null {
  if (id < 0 || id >= image.definitionCount) return null;
  const text = image.records.slice(offsetOf(id), offsetOf(id + 1)).split(recordSeparator)[recordKinds.indexOf(kind)];
  return text ? unpacker.unpack<Value>(text, id) : null;
}

function remembered<Value>(decode: (id: DefId) => Value): (id: DefId) => Value {
  const values = new DefTable<Value>(root);
  return (id) => {
    let value = values.get(id);
    if (value === undefined) {
      value = decode(id);
      values.set(id, value);
    }
    return value;
  };
}

const definition = remembered((id) => present(read<Definition>(id, "definition"), `definition ${id}`));
const extra = remembered((id): Extra => read<Extra>(id, "extra") ?? {});
const members = remembered((id) => new Map(extra(id).members));
const macro: Library["macro"] = (id) => present(extra(id).macro, "a library macro");

const module = remembered((id): Module => {
  const { form, bindings } = present(extra(id).names, "a library module");
  const decoded = newModule(form, id, null);
  for (const [name, namespace, entity, visibility] of bindings)
    slotOf(decoded, name)[namespace] = itemBinding(entity, visibility);
  return decoded;
});

const pathOf: (id: DefId) => string = remembered((id) => {
  const { name, parent } = definition(id);
  return extra(id).path ?? (parent === null ? "std" : pathOf(parent) + (name && `::${name}`));
});

const noImpls: readonly never[] = [];

const crate: Crate = {
  edition: 2024,
  root,
  main: null,
  firstId: root,
  endId: image.definitionCount,
  usesUnsafe: false,
  recursionLimit: defaultRecursionLimit,
  definition,
  body: remembered((id) => read<Body>(id, "body")),
  langItem: (name) => present(image.langItems[name], `the lang item ${name}`),
  associatedItem: (container, name, namespace) => members(container).get(memberKey(name, namespace)) ?? null,
  traitImpls: (trait) => (trait < image.definitionCount ? extra(trait).impls : null) ?? noImpls,
  inherentImpls: () => extra(root).impls ?? noImpls,
  pathOf,
};

const library: Library = { crate, module, macro };

export function loadLibrary(): Library {
  return library;
}
