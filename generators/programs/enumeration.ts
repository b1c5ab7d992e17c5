/**
 * Every ownership program up to a number of statements, each with a number of its own. They share one frame: a function
 * with an owned pair, a borrowed one and two references, which returns a reference. A branch or a loop is a statement too.
 */
import { braces, indent } from "../choice/text.js";

const actions = [
  "drop(x);",
  "drop(x.0);",
  "x = (S, S);",
  "x.0 = S;",
  "see(&x);",
  "p.0 = S;",
  "r = &x.0;",
  "r = &p.0;",
  "r = &*m;",
  "m = &mut x.0;",
  "m = &mut x.1;",
  "m = &mut p.0;",
  "see(r);",
  "*m = S;",
  "drop(m);",
  "return r;",
  "return m;",
];

/** The ways to split `size` statements between two parts. */
const splits = (size: number): [number, number][] =>
  Array.from({ length: size + 1 }, (_, first) => [first, size - first]);

/** A family of things, and the text of each by its number. */
interface Family {
  readonly count: number;
  nth(index: number): string[];
}

function union(families: readonly Family[]): Family {
  return {
    count: families.reduce((sum, { count }) => sum + count, 0),
    nth(index) {
      let rest = index;
      for (const family of families) {
        if (rest < family.count) return family.nth(rest);
        rest -= family.count;
      }
      throw new RangeError(`there is no program ${index}`);
    },
  };
}

function product(left: Family, right: Family, join: (left: string[], right: string[]) => string[]): Family {
  return {
    count: left.count * right.count,
    nth: (index) => join(left.nth(Math.floor(index / right.count)), right.nth(index % right.count)),
  };
}

function statementsOf(size: number): Family {
  if (size === 1) return { count: actions.length, nth: (index) => [actions[index]] };
  // The first branch is never empty: that would be the mirror image of another program.
  const branches = splits(size - 1)
    .slice(1)
    .map(([first, second]) =>
      product(sequencesOf(first), sequencesOf(second), (yes, no) => [
        `if c ${braces(yes)}${no.length > 0 ? ` else ${braces(no)}` : ""}`,
      ]),
    );
  const body = sequencesOf(size - 1);
  return union([...branches, { count: body.count, nth: (index) => [`while c ${braces(body.nth(index))}`] }]);
}

const sequences: Family[] = [{ count: 1, nth: () => [] }];

function sequencesOf(size: number): Family {
  sequences[size] ??= union(
    splits(size)
      .slice(1)
      .map(([first, rest]) => product(statementsOf(first), sequencesOf(rest), (head, tail) => [...head, ...tail])),
  );
  return sequences[size];
}

const upTo = (bound: number): Family => union(Array.from({ length: bound }, (_, size) => sequencesOf(size + 1)));

export const enumerationSize = (bound: number): number => upTo(bound).count;

/** Smaller programs have smaller numbers. */
export function enumeratedProgram(index: number): string {
  let bound = 1;
  while (enumerationSize(bound) <= index) bound++;
  return indent(
    [
      "struct S;",
      "fn see<T>(_: &T) {}",
      `fn f<'a>(c: bool, mut x: (S, S), p: &'a mut (S, S), spare: &'a mut S) -> &'a S ${braces(["let (mut r, mut m) = (&S, spare);", ...upTo(bound).nth(index), "&S"])}`,
      "fn main() {}",
    ].join("\n"),
  );
}
