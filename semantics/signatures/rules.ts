/** The ways in which a written type, path or bound can fail to mean anything. */
import { errorRule, judgement } from "../rules/registry.js";

export const argumentCount = errorRule({
  name: "item.generic-argument-count",
  says: "A path gives one argument for each generic parameter; only trailing parameters with defaults may be left out.",
  spec: ["paths.expr.impl-trait-params", "items.fn.generics.explicit-arguments"],
  code: "E0107",
});
export const allocatorArgument = errorRule({
  name: "item.allocator-argument",
  says: "The allocator parameter of the standard library's types is unstable, and takes no argument.",
  spec: [],
  code: "E0658",
});
export const argumentSort = errorRule({
  name: "item.generic-argument-sort",
  says: "A type parameter takes a type, and a const parameter a constant.",
  spec: ["items.generics.const.type-ambiguity"],
  code: "E0747",
});
export const argumentsForbidden = errorRule({
  name: "item.generic-arguments-forbidden",
  says: "What has no generic parameters of its own, such as a type parameter, takes no generic arguments.",
  spec: ["paths.qualifiers.type-self.no-generics"],
  code: "E0109",
});
export const lateBoundArgument = errorRule({
  name: "item.late-bound-argument",
  says: "A path may not give lifetime arguments for a function's late-bound lifetimes.",
  spec: [],
  code: "E0794",
});
export const constraintForbidden = errorRule({
  name: "item.constraint-forbidden",
  says: "An associated type may be constrained only in a bound.",
  spec: [],
  code: "E0229",
});

export const callSugar = errorRule({
  name: "item.call-sugar",
  says: "The traits of the Fn family take their arguments in parentheses, and no other trait does.",
  spec: [],
  code: "E0658",
});
export const placeholderInSignature = errorRule({
  name: "item.placeholder-in-signature",
  says: "Nothing is inferred in an item's signature, so `_` may not stand there.",
  spec: ["type.inferred.constraint", "items.generics.const.inferred.constraint"],
  code: "E0121",
});
export const constArgumentType = errorRule({
  name: "item.const-argument-type",
  says: "A const parameter that is used as a const argument has exactly the type expected there.",
  spec: ["items.generics.const.argument"],
  code: null,
});
export const genericConstant = errorRule({
  name: "item.generic-constant",
  says: "A constant expression in a type or an array's length may not depend on a generic parameter.",
  spec: ["items.generics.const.standalone"],
  code: null,
});
export const noAssociatedType = errorRule({
  name: "item.no-associated-type",
  says: "An associated type that is named by a shorthand or a constraint belongs to one of the bounds in question.",
  spec: ["items.associated.type.param"],
  code: "E0220",
});
export const privateAssociatedType = errorRule({
  name: "item.private-associated-type",
  says: "An associated type may be named only where its trait is visible, even by way of a public subtrait.",
  spec: ["vis.access"],
  code: "E0624",
});
export const unstableAssociatedType = errorRule({
  name: "item.unstable-associated-type",
  says: "An unstable associated type of the standard library, such as those of the async call traits, may not be named.",
  spec: [],
  code: "E0658",
});

export const ambiguousShorthand = errorRule({
  name: "item.ambiguous-shorthand",
  says: "`T::Name` must be declared by only one of the bounds on `T`.",
  spec: ["items.associated.type.param"],
  code: "E0221",
});
export const ambiguousConstraint = errorRule({
  name: "item.ambiguous-constraint",
  says: "`Trait<Name = T>` must name an associated type of the trait itself, or else of only one of its supertraits.",
  spec: [],
  code: "E0222",
});
export const unqualifiedAssociatedType = errorRule({
  name: "item.unqualified-associated-type",
  says: "Only a type parameter or `Self` may name an associated type without naming its trait.",
  spec: ["items.associated.type.alias"],
  code: "E0223",
});
export const variantAsType = errorRule({
  name: "item.variant-as-type",
  says: "An enum's variant is not a type.",
  spec: ["items.enum.constructor-namespace"],
  code: null,
});
export const valueAsType = errorRule({
  name: "item.associated-value-as-type",
  says: "An associated function or constant is not a type.",
  spec: ["items.traits.associated-item-namespaces"],
  code: null,
});
export const shorthandUnderBinder = errorRule({
  name: "item.shorthand-under-binder",
  says: "In a signature, `T::Name` may not come from a higher-ranked bound, whose lifetimes it would leave open.",
  spec: [],
  code: "E0212",
});
export const shorthandCycle = errorRule({
  name: "item.shorthand-cycle",
  says: "The bound that gives `T::Name` its meaning may not need `T::Name` itself.",
  spec: [],
  code: "E0391",
});
export const unconstrainedOutput = errorRule({
  name: "item.unconstrained-output-lifetime",
  says: "A bound lifetime in a function pointer's return type must be determined by its parameter types.",
  spec: [],
  code: "E0581",
});
export const unconstrainedConstraint = errorRule({
  name: "item.unconstrained-constraint-lifetime",
  says: "A bound lifetime in the value of an associated type must be determined by the trait's arguments.",
  spec: [],
  code: "E0582",
});
export const relaxedBound = errorRule({
  name: "item.relaxed-bound",
  says: "`?` relaxes only `Sized`.",
  spec: ["bound.sized"],
  code: null,
});
export const repeatedRelaxation = errorRule({
  name: "item.repeated-relaxation",
  says: "`?Sized` is said at most once of a type.",
  spec: [],
  code: "E0203",
});

export const objectWithTwoTraits = errorRule({
  name: "item.object-with-two-traits",
  says: "All but one of a trait object's traits are auto traits.",
  spec: ["type.trait-object.constraint"],
  code: "E0225",
});

export const objectLifetimeAmbiguous = errorRule({
  name: "item.object-lifetime-ambiguous",
  says: "A trait object whose trait has several lifetime bounds must say which is its own.",
  spec: ["lifetime-elision.trait-object.trait-unique"],
  code: "E0227",
});
export const objectLifetimeUnknown = errorRule({
  name: "item.object-lifetime-unknown",
  says: "A trait object must state its lifetime where the containing type puts several bounds on it.",
  spec: ["lifetime-elision.trait-object.containing-type-explicit"],
  code: "E0228",
});
export const objectMissingType = errorRule({
  name: "item.object-missing-type",
  says: "A trait object gives a value to each associated type of its trait and the supertraits.",
  spec: [],
  code: "E0191",
});
export const objectConstraint = errorRule({
  name: "item.object-constraint",
  says: "A trait object gives its associated types values, not bounds.",
  spec: [],
  code: null,
});
export const objectRepeatedConstraint = errorRule({
  name: "item.object-repeated-constraint",
  says: "A trait object gives each associated type its value once.",
  spec: [],
  code: "E0719",
});
export const objectSelfDefault = errorRule({
  name: "item.object-self-default",
  says: "A trait object must give the arguments whose defaults mention `Self`.",
  spec: [],
  code: "E0393",
});
export const opaqueUnderBinder = errorRule({
  name: "item.opaque-captures-bound-lifetime",
  says: "An opaque type may not capture a lifetime that an enclosing `for<…>` binds.",
  spec: [],
  code: "E0657",
});

export const objectLifetimeFromTrait = judgement({
  name: "item.object-lifetime-from-trait",
  says: "A trait object without a lifetime takes the one that its trait requires `Self` to outlive.",
  spec: ["lifetime-elision.trait-object.trait-unique", "lifetime-elision.trait-object.static-lifetime"],
});
export const objectLifetimeFromContainer = judgement({
  name: "item.object-lifetime-from-container",
  says: "Otherwise it takes the lifetime that the innermost containing type requires it to outlive.",
  spec: ["lifetime-elision.trait-object.containing-type-unique", "lifetime-elision.trait-object.innermost-type"],
});
export const objectLifetimeDefault = judgement({
  name: "item.object-lifetime-default",
  says: "Where nothing else decides it, a trait object's lifetime is inferred in a body and `'static` elsewhere.",
  spec: ["lifetime-elision.trait-object.default"],
});
export const implicitSized = judgement({
  name: "item.implicit-sized",
  says: "A type parameter, associated type or opaque type is `Sized` unless it is declared `?Sized`.",
  spec: ["lang-types.sized.implicit-sized", "items.associated.type.sized"],
});
