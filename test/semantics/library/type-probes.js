// What a type's private fields give away: its auto traits, variance, drop check and need of dropping. Each probe is an
// item on one line, which compiles or not according to one such property of one public type of the library.
import { modelItems } from "#dist/scripts/standard-index/model.js";
import { loadLibrary } from "#dist/semantics/resolve/image/load-library.js";

const relatedTraits = [["Send", "Sync"], ["Unpin"], ["UnwindSafe", "RefUnwindSafe"]];
const autoTraits = relatedTraits.flat();

/** `Part` meets every bound that a type of the library asks of a parameter, but for those of `concreteArgument`. */
export const preamble = `use std::{io, mem::needs_drop, panic::{RefUnwindSafe, UnwindSafe}};
${autoTraits.map((name) => `fn is_${name}<T: ?Sized + ${name}>() {}`).join("\n")}
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)] struct Part<'x, Extra = ()>(&'x u8, Extra);
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)] struct Loud<'x>(&'x u8);
impl Drop for Loud<'_> { fn drop(&mut self) {} }
impl<E> Iterator for Part<'_, E> { type Item = Self; fn next(&mut self) -> Option<Self> { None } }
impl<E> io::Write for Part<'_, E> { fn write(&mut self, _: &[u8]) -> io::Result<usize> { Ok(0) } fn flush(&mut self) -> io::Result<()> { Ok(()) } }
fn main() {}`;

function describe(crate, path, { generics }) {
  const predicatesOn = (id) => generics.predicates.filter(({ subject }) => subject.path?.def === id);
  const parameters = generics.parameters.map((id) => {
    const { kind, name } = crate.definition(id);
    const bounds = predicatesOn(id).flatMap((predicate) => predicate.bounds);
    const traits = bounds.flatMap((bound) =>
      bound.kind === "trait" && !bound.relaxed ? crate.definition(bound.trait).name : [],
    );
    return { kind, name, bound: path.endsWith("DecodeUtf16") ? "Utf16" : traits[0] };
  });
  const ofKind = (wanted) => parameters.filter(({ kind, bound }) => kind === wanted && bound !== "ZeroablePrimitive");
  const written = (argumentFor) => {
    const args = parameters.map((parameter) => {
      if (parameter.kind === "constParameter") return "2";
      return parameter.bound === "ZeroablePrimitive" ? "u8" : argumentFor(parameter);
    });
    return `${path}<${args.join(", ")}>`;
  };
  return { path, lifetimes: ofKind("lifetimeParameter"), types: ofKind("typeParameter"), written };
}

function publicTypes() {
  const library = loadLibrary();
  const { crate } = library;
  const stable = modelItems(library).filter(({ id, unstable }) => id !== null && !unstable);
  const byId = new Map(stable.toReversed().map(({ id, name }) => [id, name]));
  return [...byId].flatMap(([id, path]) => {
    const definition = crate.definition(id);
    return definition.kind === "adt" ? describe(crate, path, definition) : [];
  });
}

/** Each as the parameter's bound, followed by the parameters that stand for its associated types. */
const genericBounds = {
  Iterator: ["Iterator<Item = Item>", "Item: IntoIterator<IntoIter = Inner>", "Inner: Iterator<Item = Item::Item>"],
  IntoIterator: ["IntoIterator<IntoIter = Inner>", "Inner: Iterator<Item = U::Item>"],
  Utf16: ["Iterator<Item = u16>"],
  ToOwned: ["ToOwned<Owned = Owned>", "Owned: std::borrow::Borrow<B>"],
  FnMut: ["FnMut(&T) -> bool"],
  Pattern: ["FnMut(char) -> bool"],
  Write: ["io::Write"],
  Ord: ["Ord"],
};

function declaredParameters({ types }) {
  return types.flatMap(({ name, bound }) => {
    const [own = "Sized", ...associated] = genericBounds[bound] ?? [];
    return [`${name}: ${own}`, ...associated];
  });
}

const byName = ({ kind, name }) => (kind === "lifetimeParameter" ? "'static" : name);

/** Whether the type has each auto trait when its parameters have them all, and when one parameter lacks one. */
function autoTraitProbes(type) {
  const declared = declaredParameters(type);
  const related = (trait) => relatedTraits.find((group) => group.includes(trait));
  return autoTraits.flatMap((trait) => {
    const gaps = declared.flatMap((_, index) => related(trait).map((lacking) => ({ index, lacking })));
    return [{}, ...gaps].map(({ index, lacking }) => {
      const having = (at) => autoTraits.filter((other) => at !== index || other !== lacking);
      const generics = declared.map((parameter, at) => [parameter, "'static", ...having(at)].join(" + "));
      const gap = lacking ? ` if ${declared[index].split(":")[0]} is not ${lacking}` : "";
      return {
        asks: `${type.path} is ${trait}${gap}`,
        item: `fn probe<${generics.join(", ")}>() { is_${trait}::<${type.written(byName)}>() }`,
      };
    });
  });
}

function concreteArgument({ kind, bound }, region, extra = "()") {
  if (kind === "lifetimeParameter") return region;
  if (bound === "FnMut") return `&${region} for<'p> fn(&Part<'p, ${extra.replace(/'\w+/, "'p")}>) -> bool`;
  if (bound === "Pattern") return `&${region} fn(char) -> bool`;
  if (bound === "Utf16") return `std::iter::Copied<std::slice::Iter<${region}, u16>>`;
  return `Part<${region}, ${extra}>`;
}

const borrowsNothing = ({ path }) => path === "std::thread::LocalKey";

function varianceProbes(type) {
  if (borrowsNothing(type)) return [];
  return [...type.lifetimes, ...type.types].flatMap((varied) => {
    const at = (region) => type.written((each) => concreteArgument(each, each === varied ? region : "'other"));
    const probe = (variance, from, to) => ({
      asks: `${type.path} is ${variance} in ${varied.name}`,
      item: `fn probe<'long: 'short, 'short, 'other>(value: ${at(from)}) -> ${at(to)} { value }`,
    });
    return [probe("covariant", "'long", "'short"), probe("contravariant", "'short", "'long")];
  });
}

/** Whether a value may be dropped after what one of its parameters borrows, with and without a destructor there. */
function dropCheckProbes(type) {
  if (borrowsNothing(type)) return [];
  const probe = (varied, extra) => {
    const regionOf = (each) => (each === varied || each.kind === "lifetimeParameter" ? "'x" : "'static");
    const extraOf = (each) => (each === varied || each.bound === "FnMut" ? extra : "()");
    const written = type.written((each) => concreteArgument(each, regionOf(each), extraOf(each)));
    return {
      asks: `${type.path} may outlive ${varied.name}${extra === "()" ? "" : " that has a destructor"}`,
      item: `fn probe() { fn make<'x>(_: &'x u8) -> ${written} { loop {} } let _value; let local = 0; _value = make(&local); }`,
    };
  };
  const plain = type.types.filter(({ bound }) => !["FnMut", "Pattern", "Utf16"].includes(bound));
  return [
    ...[...type.lifetimes.slice(0, 1), ...type.types].map((varied) => probe(varied, "()")),
    ...plain.map((varied) => probe(varied, "Loud<'x>")),
  ];
}

function needsDropProbes(type) {
  return (type.types.length > 0 ? ["()", "Loud<'static>"] : ["()"]).map((extra) => ({
    asks: `${type.path} needs no drop${extra === "()" ? "" : " though its parameters do"}`,
    item: `fn probe() { let [] = [(); needs_drop::<${type.written((each) => concreteArgument(each, "'static", extra))}>() as usize]; }`,
  }));
}

/** Whether the type can be named with one parameter unbounded, or unsized. */
function boundProbes(type) {
  const declared = declaredParameters(type);
  return type.types.flatMap(({ name }) => {
    const probe = (what, replace) => {
      const generics = declared.map((each) => (each.startsWith(`${name}:`) ? replace(each) : each));
      return {
        asks: `${type.path} takes ${name} ${what}`,
        item: `fn probe<${generics.map((each) => `${each} + 'static`).join(", ")}>(_: &${type.written(byName)}) {}`,
      };
    };
    const unsized = probe("unsized", (each) => `${each.replace(": Sized", ": 'static")} + ?Sized`);
    const isMentioned = declared.some((each) => each.includes(`${name}::`));
    return isMentioned ? [unsized] : [unsized, probe("unbounded", () => `${name}: Sized`)];
  });
}

const types = publicTypes();

/** Each kind is a program of its own, since the errors of one phase hide those of the next. */
export const probesByKind = {
  bounds: types.flatMap(boundProbes),
  "auto traits": types.flatMap(autoTraitProbes),
  variance: types.flatMap(varianceProbes),
  "drop check": types.flatMap(dropCheckProbes),
  "need of dropping": types.flatMap(needsDropProbes),
};
