/**
 * Raw pointers, unions and transmutes, used with little care. The machine says which programs are defined: those are
 * held to its output, and the others only to being accepted.
 */
import type { Choices } from "../choice/choices.js";
import { braces, withHelpers } from "../choice/text.js";

const helpers = {
  ptr: "use std::ptr;",
  transmute: "use std::mem::transmute;",
  MaybeUninit: "use std::mem::MaybeUninit;",
  FIXED: "static FIXED: u32 = 5;",
  Level: "#[derive(Debug, Clone, Copy)]\n#[repr(u8)]\nenum Level { Low, Middle, High }",
  Word: "#[repr(C)]\nunion Word { whole: u32, bytes: [u8; 4], half: u16, flag: bool, letter: char }",
  Noisy: 'struct Noisy(Box<u32>);\nimpl Drop for Noisy { fn drop(&mut self) { println!("drop {}", self.0); } }',
  both: "unsafe fn both(held: &mut u32, other: *mut u32) -> u32 { *held += 1; unsafe { *other += 2; } *held }",
  Sent: "#[derive(Clone, Copy)]\nstruct Sent(*mut u32);\nunsafe impl Send for Sent {}\nimpl Sent { fn bump(self) { unsafe { *self.0 += 1; } } }",
};

const show = (value: string): string => `println!("{:?}", ${value});`;

/** Steps on an array and a box, through pointers to them, to what has gone, or to nothing. */
function pointers(choices: Choices): string[] {
  const live = ["base", "heap"];
  const pointer = (): string => choices.pick(live);
  const offset = (): number => choices.pick([0, 1, 1, 2, 3, 5]);
  const derived = (): string =>
    choices.oneOf({
      offset: [4, () => `${choices.pick(["base", pointer()])}.${choices.pick(["add", "wrapping_add"])}(${offset()})`],
      unique: [4, () => `&mut *${pointer()} as *mut u32`],
      askew: [0.4, () => `${pointer()}.cast::<u8>().wrapping_add(${choices.pick([1, 4])}).cast()`],
      shared: [1, () => `&*${pointer()} as *const u32 as *mut u32`],
      constant: [0.7, () => "&raw const FIXED as *mut u32"],
      gone: [0.5, () => "{ let mut brief = 9; &raw mut brief }"],
      nowhere: [0.5, () => choices.pick(["ptr::null_mut()", "ptr::NonNull::dangling().as_ptr()"])],
    });
  const bind = (): string => {
    const statement = `let p${live.length}: *mut u32 = ${derived()};`;
    live.push(`p${live.length}`, `p${live.length}`);
    return statement;
  };
  const step = (): string =>
    choices.oneOf({
      read: [3, () => show(`{ *${pointer()} }`)],
      write: [5, () => `*${pointer()} = ${choices.between(10, 99)};`],
      bind: [3, bind],
      swap: [0.7, () => `ptr::swap(${pointer()}, ${pointer()});`],
      copy: [
        1,
        () => `ptr::${choices.pick(["copy", "copy_nonoverlapping"])}(base, ${pointer()}, ${choices.between(0, 2)});`,
      ],
      slice: [0.7, () => show(`std::slice::from_raw_parts(base, ${offset()})`)],
      call: [1, () => show(`both(&mut *${pointer()}, ${pointer()})`)],
      free: [0.7, () => `drop(Box::from_raw(${choices.pick(["heap", "heap", pointer()])}));`],
      // Rare, since a program with threads needs a process of its own.
      thread: [0.15, () => threaded(choices, pointer(), pointer())],
    });
  return [
    "let mut row = [1u32, 2, 3, 4];",
    "let base = &raw mut row as *mut u32;",
    "let heap = Box::into_raw(Box::new(7u32));",
    bind(),
    ...choices.several(2, 6, step),
    show("row"),
  ];
}

function threaded(choices: Choices, theirs: string, ours: string): string {
  const steps = ["other.join().unwrap();", `Sent(${ours}).bump();`];
  const ordered = choices.chance(0.5) ? steps : steps.toReversed();
  return [`let sent = Sent(${theirs});`, "let other = std::thread::spawn(move || sent.bump());", ...ordered].join("\n");
}

/** Bytes written at one type and read at another. */
function reinterpretation(choices: Choices): string[] {
  const number = (): string => choices.pick(["0", "1", "2", "3", "65"]);
  const written = (): string =>
    choices.pick([`whole: ${number()}`, "whole: 0xD800", `half: ${number()}`, "flag: true"]);
  const field = (): string => choices.pick(["whole", "bytes", "half", "flag", "letter"]);
  const filled = (): string => choices.maybe(0.8, `slot.write(${number()});\n`);
  return choices.several(1, 2, () =>
    choices.oneOf({
      byte: [2, () => show(`transmute::<u8, ${choices.pick(["i8", "bool", "Level", "[u8; 1]"])}>(${number()})`)],
      word: [1, () => show(`transmute::<u32, ${choices.pick(["f32", "char", "[u16; 2]"])}>(${number()} << 15)`)],
      union: [3, () => show(`Word { ${written()} }.${field()}`)],
      slot: [1, () => `let mut slot = MaybeUninit::<u32>::uninit();\n${filled()}${show("slot.assume_init()")}`],
      promise: [1, () => `if ${number()} == 1 { std::hint::unreachable_unchecked() }`],
      unchecked: [1, () => show(`${choices.pick(["Some(1u8)", "Some(2u8)", "None::<u8>"])}.unwrap_unchecked()`)],
    }),
  );
}

/** A value with a destructor, whose ownership is kept by hand. */
function ownership(choices: Choices): string[] {
  const owned = choices.pick(["Noisy(Box::new(_))", "(Box::new(_),)"]);
  const fresh = (): string => `Some(${owned.replace("_", `${choices.between(1, 9)}`)})`;
  const step = (): string =>
    choices.pick([
      "ptr::drop_in_place(place);",
      "drop(place.read());",
      "std::mem::forget(place.read());",
      `place.write(${fresh()});`,
      "place.write(None);",
      "*place = None;",
      show("(*place).as_ref().map(|held| *held.0)"),
    ]);
  return [`let mut owner = ${fresh()};`, "let place = &raw mut owner;", ...choices.several(1, 3, step)];
}

export function unsafeProgram(choices: Choices): string {
  const statements = choices.oneOf({
    pointers: [5, () => pointers(choices)],
    reinterpretation: [3, () => reinterpretation(choices)],
    ownership: [2, () => ownership(choices)],
  });
  return withHelpers(helpers, [`fn main() ${braces([`unsafe ${braces(statements)}`])}`]);
}
