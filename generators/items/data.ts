/** Structs, enums, unions and aliases, with their representations and marker impls. */
import type { Choices } from "../choice/choices.js";
import { angled, braces } from "../choice/text.js";
import { someType, usually } from "./vocabulary.js";

function representation(choices: Choices, hints: readonly string[]): string {
  return choices.maybe(
    0.5,
    `#[repr(${usually(choices, choices.pick(hints), "C, packed, align(4)", "transparent, C")})]\n`,
  );
}

function variants(choices: Choices, field: () => string): string[] {
  return choices.several(0, 3, (index) => {
    const fields = choices.pick(["", "", `(${field()})`, ` { a: ${field()} }`]);
    return `V${index}${fields}${choices.maybe(0.3, ` = ${choices.pick(["0", "1", "127", "-1", "255", "1u8"])}`)},`;
  });
}

function markerImpl(choices: Choices, generics: string): string {
  const header = (trait: string): string =>
    usually(
      choices,
      `impl${generics} ${trait} for Subject${generics}`,
      `impl${generics.replace("T", "T: Copy")} ${trait} for Subject${generics}`,
      `impl ${trait} for Subject${generics.replace("T", "u8").replace("'a", "'static")}`,
      `impl${generics} ${trait} for &'static mut Subject${generics}`,
    );
  const copy = (): string => `${header("Clone")} { fn clone(&self) -> Self { loop {} } }\n${header("Copy")} {}`;
  const drop = (): string => `${header("Drop")} { fn drop(&mut self) {} }`;
  return choices.oneOf({
    none: [3, () => ""],
    copy: [2, copy],
    drop: [2, drop],
    both: [0.5, () => `${copy()}\n${drop()}`],
    auto: [1, () => `${usually(choices, "unsafe ", "")}${header("Send")} {}`],
  });
}

export function dataItem(choices: Choices): string {
  const written: string[] = [];
  const field = (): string => {
    const type = someType(choices, ["T"], ["'a"]);
    const recursive = ["Box<Self>", "Option<Box<Self>>", "Self", "<Self as Same>::Is"];
    written.push(choices.chance(0.04) ? choices.pick(recursive) : type);
    return written[written.length - 1];
  };
  const named = (): string =>
    braces(choices.several(1, 3, (index) => `${usually(choices, "abc"[index], "a")}: ${field()},`));
  const [head, body] = choices.oneOf<[string, string]>({
    struct: [3, () => [`${representation(choices, ["C", "transparent", "packed", "align(16)"])}struct`, ` ${named()}`]],
    tuple: [
      2,
      () => [
        `${representation(choices, ["transparent", "packed(2)"])}struct`,
        `(${choices.several(0, 2, field).join(", ")});`,
      ],
    ],
    enum: [
      3,
      () => [
        `${representation(choices, ["u8", "i8", "C", "transparent"])}enum`,
        ` ${braces(variants(choices, field))}`,
      ],
    ],
    union: [2, () => [`${representation(choices, ["C", "packed"])}union`, ` ${named()}`]],
    alias: [1, () => ["type", ` = ${someType(choices, ["T"], ["'a"])};`]],
  });
  const parameters = ["'a", "T"].filter((name) => new RegExp(`${name}\\b`).test(body) || choices.chance(0.06));
  const generics = angled(parameters);
  const impl = head === "type" ? "" : markerImpl(choices, generics);
  return `${head} Subject${generics}${body}\n${impl}`;
}
