import fc from "fast-check";
import t from "tap";
import { librarySpan } from "#dist/grammar/source.js";
import { Packer, readFixed, Unpacker, writeFixed } from "#dist/semantics/resolve/image/packing.js";

const options = { seed: 1, numRuns: 300 };
const scalar = fc.oneof(fc.nat(2000), fc.maxSafeNat(), fc.string({ unit: "grapheme" }));
const { tree } = fc.letrec((tie) => ({
  tree: fc.record({
    kind: fc.constantFrom("call", "path"),
    value: fc.oneof(scalar, fc.boolean(), fc.constant(null)),
    parts: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(fc.oneof(scalar, tie("tree")), { maxLength: 3 })),
  }),
}));

t.test("unpacking gives back what was packed", async () => {
  const property = fc.property(fc.array(fc.tuple(tree, fc.nat(2000))), (records) => {
    const packer = new Packer();
    const texts = records.map(([record, id]) => packer.pack(record, id));
    const unpacker = new Unpacker(packer.dictionary());
    return records.every(
      ([record, id], at) => JSON.stringify(unpacker.unpack(texts[at], id)) === JSON.stringify(record),
    );
  });
  fc.assert(property, options);
});

t.test("every span becomes the library's", async (t) => {
  const packer = new Packer();
  const span = { file: 3, start: 1, end: 2 };
  const text = packer.pack({ span, nameSpan: span }, 0);
  t.strictSame(new Unpacker(packer.dictionary()).unpack(text, 0), { span: librarySpan, nameSpan: librarySpan });
});

t.test("offsets keep their width and value", async () => {
  const property = fc.property(fc.nat(60_000_000), (offset) => {
    const text = writeFixed(offset, 4);
    return text.length === 4 && readFixed(`#${text}`, 1, 4) === offset;
  });
  fc.assert(property, options);
});
