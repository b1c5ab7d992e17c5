/** Callees that have no body of their own. */
import { coreBody } from "../core/elaborate.js";
import type { CoreBody } from "../core/language.js";
import type { DefId } from "../resolve/tree.js";
import { invariant, present } from "../rules/diagnostics.js";
import { type Rule, stepRule } from "../rules/registry.js";
import { fnItemType } from "../terms/build.js";
import { instantiateErased } from "../terms/fold.js";
import type { Term, TyOf } from "../terms/term.js";
import { bodyCallee, calleeBehind, calleeOf, methodOf, untracked } from "./callees.js";
import { freshProgress } from "./coroutines.js";
import { dropCells, thenDrop } from "./drop.js";
import { passedWidth, shapeIn, tracksCaller } from "./instance.js";
import type { CallShape } from "./intrinsics/define.js";
import type { Callee, CallSite, Frame, Instruction } from "./state/configuration.js";
import { advance, allocate, blankCells, type Cell, type Pointer, readable } from "./state/memory.js";
import { perShape, pointeeOf, type Shape, shapeOf } from "./state/shape.js";
import { abortInstruction, builtIn, call } from "./state/stack.js";
import { cellsFrom, copyCells, copyValue, fillCells, filler, missing } from "./state/values.js";

const constructRule = stepRule({
  name: "step.construct",
  says: "A call of a tuple struct's or tuple variant's name builds the value from the arguments.",
  spec: ["type.fn-item.intro"],
});

const virtualRule = stepRule({
  name: "step.call-virtual",
  says: "A method of a trait object runs the implementation for the concrete type that its pointer carries.",
  spec: ["type.trait-object.unsized", "type.trait-object.impls"],
});

const callableRule = stepRule({
  name: "step.call-through-trait",
  says: "A call trait's method runs the function or closure. One that takes it by value drops it afterwards.",
  spec: ["expr.call.trait", "type.closure.call.intro", "type.fn-item.traits"],
});

const cloneRule = stepRule({
  name: "step.clone",
  says: "A tuple or closure is cloned field by field, and a panic drops the clones in reverse; a function item or pointer is copied.",
  spec: ["type.closure.traits.behavior"],
});

const widthOfAll = (shapes: readonly Shape[]): number => shapes.reduce((total, shape) => total + passedWidth(shape), 0);

/** A shim that looks at its first argument, and passes the others on behind what `route` puts in its place. */
function forwarding(
  rule: Rule,
  { inputs, output }: CallShape,
  route: (cells: Cell[], at: number, caller: Frame, site: CallSite) => readonly [Callee, readonly Cell[], CallSite],
): Callee {
  const [first, rest] = [passedWidth(inputs[0]), widthOfAll(inputs.slice(1))];
  return builtIn(rule, output.width, first + rest, (caller, cells, outer) => {
    const [callee, leading, site] = route(cells, output.width, caller, outer);
    const forwarded = callee.blank.slice();
    copyCells(leading, 0, forwarded, callee.resultWidth, leading.length);
    copyCells(cells, output.width + first, forwarded, callee.resultWidth + leading.length, rest);
    return callee.enter(caller, forwarded, site);
  });
}

export function constructorShim(shape: Shape, variant: number): Callee {
  const fields = shape.variants[variant];
  const given = widthOfAll(fields.map((field) => field.shape));
  return builtIn(constructRule, shape.width, given, (caller, cells, site) => {
    fillCells(cells, 0, shape.width, filler);
    if (shape.kind === "enum") cells[0] = variant;
    copyCells(cells, shape.width, cells, fields[0]?.offset ?? 0, given);
    return site.returned(caller, cells);
  });
}

const methodsOf = perShape(() => new Map<object, Callee>());

/** The implementations of a trait's method, by the type that `Self` turns out to be. */
function implementations(method: DefId, rest: readonly Term[]): (self: Shape, caller: Frame) => Callee {
  const forLibraryTypes = new Map<object, Callee>();
  return (self, { machine }) => {
    // The shim may be the library's and the type a program's, or the reverse. Neither may keep a program alive.
    const known = self.program.library ? methodsOf(self) : forLibraryTypes;
    const key = self.program.library ? forLibraryTypes : self;
    let callee = known.get(key);
    if (!callee) {
      const { program } = machine.globals;
      const item = shapeOf(program, fnItemType(method, [self.type, ...rest]));
      callee = tracksCaller(program, program.crate.definition(method)) ? calleeOf(item) : untracked(item);
      known.set(key, callee);
    }
    return callee;
  };
}

/** Calls a method that takes `self` by value, given a pointer to a value that may be a `dyn`. */
export function movingShim(method: DefId, rest: readonly Term[], shape: CallShape): Callee {
  const [receiver] = shape.inputs;
  const declared = receiver.tail === null ? present(pointeeOf(receiver), "a pointee") : receiver;
  const implementationFor = implementations(method, rest);
  return forwarding(virtualRule, shape, (cells, at, caller, site) => {
    const pointer = cells[at] as Pointer;
    const self = declared.kind === "dyn" ? (pointer.metadata as Shape) : declared;
    const value = blankCells(self.width);
    copyValue(self, readable(pointer, pointer.offset, self.width), pointer.offset, value, 0);
    return [implementationFor(self, caller), value, site];
  });
}

export function virtualShim({ def, args }: TyOf<"fnItem">, shape: CallShape): Callee {
  if (shape.inputs[0].tail !== null) return movingShim(def, args.slice(1), shape);
  const implementationFor = implementations(def, args.slice(1));
  const [{ width }, given] = [shape.output, widthOfAll(shape.inputs)];
  return builtIn(virtualRule, width, given, (caller, cells, site) => {
    const callee = implementationFor((cells[width] as Pointer).metadata as Shape, caller);
    const forwarded = callee.blank.slice();
    copyCells(cells, width, forwarded, width, given);
    return callee.enter(caller, forwarded, site);
  });
}

function closureBody({ program, type }: Shape): CoreBody {
  invariant(type.kind === "closure", "a closure's type names its body");
  return coreBody(program, type.def);
}

function takesReference(closure: Shape): boolean {
  return closureBody(closure).locals[1].type.kind === "reference";
}

/** An async closure lives on in the future that it returns. */
function thenLend(closure: Shape, pointer: Pointer, future: Shape, site: CallSite): CallSite {
  const returned: CallSite["returned"] = (caller, result) => {
    result[future.witness] = freshProgress({ shape: closure, pointer });
    return site.returned(caller, result);
  };
  return { ...site, returned };
}

/** A method of `Fn`, `FnMut`, `FnOnce` or their async twins. A tuple's cells are its elements', so none is unpacked. */
export function callableShim(callable: Shape, shape: CallShape): Callee {
  const byValue = shape.inputs[0] === callable;
  if (callable.type.kind === "fnItem") {
    return byValue
      ? calleeOf(callable)
      : forwarding(callableRule, shape, (_, __, ___, site) => [calleeOf(callable), [], site]);
  }
  if (callable.type.kind === "fnPointer") {
    return forwarding(callableRule, shape, (cells, at, _, site) => {
      const self = cells[at] as Pointer;
      const pointer = byValue ? self : readable(self, self.offset, 1)[self.offset];
      return [calleeBehind((pointer ?? missing(pointer)) as Pointer), [], site];
    });
  }
  const body = bodyCallee(callable);
  if (byValue !== takesReference(callable)) return body;
  invariant(byValue, "a closure that consumes itself is called by value");
  const lends = closureBody(callable).closure?.async;
  return forwarding(callableRule, shape, (cells, at, _, site) => {
    const pointer = allocate("stack", callable, cellsFrom(cells, at, callable.width));
    if (!callable.needsDrop) return [body, [pointer], site];
    return [
      body,
      [pointer],
      lends ? thenLend(callable, pointer, shape.output, site) : thenDrop(callable, pointer, site),
    ];
  });
}

export function closureAsFunction(closure: Shape): Callee {
  const body = bodyCallee(closure);
  const { program, type } = closure;
  if (!takesReference(closure) || type.kind !== "closure") return body;
  const self = [allocate("constant", closure, blankCells(0))];
  const { inputs, output } = instantiateErased(type.signature);
  const [result, ...parameters] = [output, ...inputs].map((part) => shapeIn({ program, args: [] }, part));
  const shape = { generics: [], inputs: [closure, ...parameters], output: result };
  return forwarding(callableRule, shape, (_, __, ___, site) => [body, self, site]);
}

export function cloneShim(shape: Shape): Callee {
  const { width } = shape;
  const fields = shape.kind === "record" ? shape.variants[0] : null;
  return builtIn(cloneRule, width, 1, (caller, cells, site) => {
    const self = cells[width] as Pointer;
    if (fields === null) copyValue(shape, readable(self, self.offset, width), self.offset, cells, 0);
    const { span } = site;
    const discardBefore = (index: number): Instruction => {
      const field = fields?.[index - 1];
      if (!field) return site.unwound(caller);
      const then = { span, returned: () => discardBefore(index - 1), unwound: () => abortInstruction };
      return dropCells(caller, field.shape, cellsFrom(cells, field.offset, field.shape.width), then);
    };
    const cloneFrom = (index: number): Instruction => {
      const field = fields?.[index];
      if (!field) return site.returned(caller, cells);
      const returned: CallSite["returned"] = (_, result) => {
        copyCells(result, 0, cells, field.offset, field.shape.width);
        return cloneFrom(index + 1);
      };
      const then = { span, returned, unwound: () => discardBefore(index) };
      return call(caller, methodOf(field.shape, "clone_fn"), [advance(self, field.offset)], then);
    };
    return cloneFrom(0);
  });
}
