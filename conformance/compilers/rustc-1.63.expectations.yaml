# What rustc 1.63 fails, apart from the cases whose `since` dates the later Rust that they need.
format: 1
failures:
  async/auto-traits/store-into-a-field-does-not-keep-its-variable: rejects the program with E0277
  attributes/builtin/cold-takes-no-input: reports an uncoded error instead of E0565
  attributes/builtin/inline-on-a-struct: reports E0518 instead of an uncoded error
  attributes/builtin/inline-with-unknown-mode: reports E0535 instead of E0539
  attributes/builtin/non-exhaustive-on-a-trait: reports E0701 instead of an uncoded error
  attributes/builtin/test-on-a-struct: accepts the program
  attributes/cfg/cfg-unknown-operator: reports E0565 instead of E0537
  attributes/cfg/cfg-value-is-a-string: reports E0565 instead of E0539
  attributes/cfg/cfg-with-two-predicates: reports an uncoded error instead of E0805
  attributes/cfg/cfg-without-predicate: reports an uncoded error instead of E0539
  attributes/derive/default-variant: derived `Default` bounds a parameter that the default variant does not use
  attributes/derive/enum-without-default-variant: reports an uncoded error instead of E0665
  attributes/malformed/automatically-derived-with-a-list: reports an uncoded error instead of E0565
  attributes/malformed/collapse-debuginfo-options: reports an uncoded error instead of E0539
  attributes/malformed/export-name-without-a-value: reports an uncoded error instead of E0539
  attributes/malformed/inline-with-two-modes: reports E0534 instead of E0805
  attributes/malformed/instruction-set-of-another-target: reports E0658 and E0779 instead of an uncoded error
  attributes/malformed/instruction-set-without-a-list: reports an uncoded error, E0658 and E0778 instead of E0539
  attributes/malformed/link-section-as-a-list: reports an uncoded error instead of E0539
  attributes/malformed/no-builtins-with-a-value: reports an uncoded error instead of E0565
  attributes/malformed/no-link-with-a-value: reports an uncoded error instead of E0565
  attributes/malformed/non-exhaustive-with-a-list: reports an uncoded error instead of E0565
  attributes/malformed/rust-and-c-representation: reports E0552 instead of E0566
  attributes/malformed/unknown-windows-subsystem: reports an uncoded error instead of E0539
  attributes/malformed/visualizer-with-an-unknown-key: reports E0658 and an uncoded error instead of E0539
  attributes/targets/feature-with-forced-inlining: reports E0658 on line 2 and an uncoded error on line 1 instead of E0658 on line 1
  borrowing/closures/requirement-on-a-type-parameter: reports E0310 on another line
  borrowing/constants/constant-argument-is-not-extended: also reports E0716 (temporary value dropped while borrowed)
  borrowing/drop-check/type-that-grows-as-it-unfolds: accepts the program
  constants/cycles/called-function-names-the-constant-in-a-branch-not-taken: reports E0391 on another line
  constants/expressions/length-is-evaluated-though-never-used: reports E0080 on another line
  constants/failures/generic-constant-fails-for-one-instance: reports E0080 on another line
  constants/failures/length-names-a-constant-that-the-impl-lacks: reports E0080 instead of E0046
  constants/failures/referenced-associated-constant-is-evaluated: reports E0080 on another line
  constants/instances/cloning-a-tuple-needs-each-clone: reports an uncoded error instead of E0080
  constants/instances/constant-repeated-no-times-is-not-evaluated: has no `const` blocks, and the version that leaves this one unevaluated is not established
  constants/instances/discriminant-needs-the-constants-it-skips: reports E0080 on another line
  constants/instances/endless-instances-through-a-blanket-vtable: accepts the program
  constants/instances/endless-instances-through-a-vtable: accepts the program
  constants/instances/evaluated-function-needs-the-constants-it-skips: accepts the program
  constants/instances/static-needs-its-destructor: reports an uncoded error instead of E0080
  constants/instances/vtable-in-a-constant-needs-its-methods: reports an uncoded error instead of E0080
  constants/instances/vtable-of-a-tail-needs-a-bounded-method: accepts the program
  constants/statics/static-reads-itself: reports E0391 instead of E0080
  constants/validity/box-of-a-promoted-value: accepts the program
  constants/validity/bytes-keep-a-pointer-whole: rejects a constant that holds a pointer as `MaybeUninit` bytes
  constants/validity/unreachable-hint-is-reached: reports E0080 on another line
  corners/async/block-that-never-awaits-may-outlive-its-borrow: reports E0597 for an async block that has nothing to drop
  corners/async/default-method-awaits-itself: reports E0706 and E0733 instead of E0792
  corners/regions/branches-bind-the-same-lifetimes: accepts the program
  corners/regions/hidden-type-is-well-formed-at-its-chosen-lifetimes: accepts the program
  corners/regions/pointer-cast-keeps-the-lifetimes-of-a-trait: accepts the program
  destructors/scopes/nested-pattern-variables: drops the bindings of nested patterns in another order
  destructors/unwinding/operands-of-an-arm-body-go-first: drops the operands of an arm in another order while unwinding
  evaluation/constant-code/comparing-strings: reports E0015 instead of E0658 and an uncoded error
  evaluation/constant-code/for-loop: reports E0658 instead of E0015
  evaluation/order/initialisation-follows-lazy-operators: does not follow `&&` under `!` when it checks initialisation
  expressions/calls/inline-on-a-closure-parameter: also reports E0518 (attribute should be applied to function or closure)
  expressions/calls/receiverless-call-needs-a-type: reports E0283 instead of E0790
  expressions/heads/let-is-no-expression: also reports E0658 (`let` expressions in this position are unstable)
  expressions/heads/negated-let-in-a-condition: also reports E0658 (`let` expressions in this position are unstable)
  expressions/loops/three-clause-for: also reports an uncoded error (missing `in` in `for` loop)
  expressions/places/underscore-is-not-compound-assigned: also reports E0067 (invalid left-hand side of assignment)
  expressions/statement-position/async-block-needs-a-semicolon: also reports E0308 (mismatched types)
  fuzzing/numeric-shorthand/numeric-shorthand-does-not-parse-where-it-is-configured-out: accepts the program
  fuzzing/numeric-shorthand/numeric-shorthand-is-no-pattern-fragment: accepts the program
  fuzzing/numeric-shorthand/numeric-shorthand-on-a-tuple-struct: reports E0769 instead of an uncoded error
  fuzzing/numeric-shorthand/numeric-shorthand-on-named-fields: reports E0026 instead of an uncoded error
  history/names-macros-library/macro-expands-to-a-whole-arm: does not report an uncoded error on line 2
  history/removed-syntax/machine-sized-type-names: reports E0412 instead of E0425
  history/removed-syntax/removed-macros: reports E0658 instead of an uncoded error
  items/data-types/tuple-struct-ends-in-a-semicolon: reports an uncoded error on another line
  items/extern-blocks/abis-of-32-bit-x86-alone: reports an uncoded error and E0658 instead of E0570
  items/extern-blocks/link-name-without-a-value: reports an uncoded error instead of E0539
  items/extern-blocks/unknown-library-kind: reports an uncoded error instead of E0539
  items/functions/const-and-async: also reports E0391 (cycle detected when computing type of `start::{opaque#0}`)
  items/functions/type-parameter-must-be-declared: reports E0412 instead of E0425
  items/traits-and-impls/inferred-const-in-a-signature: reports E0658 and an uncoded error instead of E0121
  lexical/identifiers/zero-width-joiner-in-a-name: also reports an uncoded error (expected one of `:`, `;`, `=`, `@`, or `|`, found `right`)
  lexical/lifetimes-and-punctuation/pound-after-a-lifetime: accepts the program
  lexical/lifetimes-and-punctuation/raw-self-lifetime: accepts the program
  library/iterators/side-effects-under-zip-skip-and-last: "`zip` takes one more item from its first iterator"
  library/iterators/zip-stops-before-mapping-a-surplus-chunk: its `zip` maps one more chunk
  library/numbers/durations: "`Duration` division is one nanosecond short"
  library/numbers/float-functions: the sum of no floats is 0.0, not -0.0
  library/pointers/ref-cell-counts-borrows: words the panic of `RefCell` differently
  library/sequences/slicing-panics: words a slicing panic differently
  library/sequences/tuples-put-the-operator-to-their-last-elements: compares the earlier elements of a tuple by other methods
  library/signatures/unstable-trait-is-not-imported: reports E0432 instead of E0658, since the trait had another name
  library/std/binary-heap/floats-are-not-pushed: "also reports E0277 (the trait bound `f64: Ord` is not satisfied)"
  library/text/text-slicing-panics: words a slicing panic differently
  library/threads/a-bounded-channel-fills-up: prints `TrySendError` differently
  library/threads/a-read-guard-is-covariant: its `RwLockReadGuard` is invariant
  lifetimes/async/async-function-returns-an-object: reports E0277 instead of E0746
  lifetimes/async/coercion-of-the-result-is-blamed-rather-than-the-body: blames the whole body
  lifetimes/closure-requirements/every-lower-bound-must-outlive: reports E0521 instead of an uncoded error
  lifetimes/closure-requirements/parameter-type-needs-a-named-lifetime-to-be-static: accepts the program
  lifetimes/closure-requirements/result-type-needs-a-named-lifetime-to-be-static: accepts the program
  lifetimes/higher-ranked/closure-inferred-for-one-lifetime: also reports E0308 (mismatched types)
  lifetimes/higher-ranked/generic-function-for-one-lifetime: also reports E0308 (mismatched types)
  lifetimes/objects/late-bound-lifetime-gives-the-default: rejects the program, as 1.95 does
  lifetimes/objects/trait-argument-defaults-to-the-next-lifetime: accepts the program
  lifetimes/objects/trait-argument-has-no-default: accepts the program
  lifetimes/region-corners/annotation-is-less-general-than-the-matched-place: rejects the program with E0308
  lifetimes/region-corners/function-pointer-proves-early-bound-signature: accepts the program
  lifetimes/region-corners/iterated-value-does-not-escape-as-an-argument: reports E0521 instead of an uncoded error
  lifetimes/repeated-holes/annotated-constructor-keeps-the-binders: accepts the program
  lifetimes/signatures/implied-by-impl-header: does not take implied bounds from an impl's header
  lifetimes/subtyping/opaque-type-names-a-bound-lifetime: reports an uncoded error instead of E0657
  macros/attributes/macro-export-with-a-value: reports an uncoded error instead of E0539
  macros/attributes/macro-use-list-with-a-path: reports E0466 instead of E0539
  macros/attributes/macro-use-list-with-a-value: reports E0466 instead of E0565
  macros/builtins/displayed-literal-needs-no-temporary: does not inline a literal argument of `format_args!`
  macros/procedural/attribute-macro-marked-twice: reports an uncoded error on another line
  macros/procedural/attribute-macro-with-a-value: reports an uncoded error instead of E0565
  macros/procedural/attribute-macro-with-one-parameter: reports E0593 instead of an uncoded error
  macros/procedural/derive-marked-twice: reports an uncoded error on another line
  macros/procedural/derive-without-a-name: reports an uncoded error instead of E0539
  macros/procedural/function-like-macro-marked-twice: reports an uncoded error on another line
  macros/procedural/function-like-macro-with-a-list: reports an uncoded error instead of E0565
  matrices/loans/access/captured/element/assign/after-join: also reports E0503
  matrices/loans/access/captured/element/assign/destructor: also reports E0503
  matrices/loans/access/captured/element/assign/next-iteration: also reports E0503
  matrices/loans/access/captured/element/assign/straight: also reports E0503
  matrices/loans/access/captured/element/borrow/after-join: also reports E0503
  matrices/loans/access/captured/element/borrow/destructor: also reports E0503
  matrices/loans/access/captured/element/borrow/next-iteration: also reports E0503
  matrices/loans/access/captured/element/borrow/straight: also reports E0503
  matrices/loans/access/captured/element/call/after-join: also reports E0503
  matrices/loans/access/captured/element/call/destructor: also reports E0503
  matrices/loans/access/captured/element/call/next-iteration: also reports E0503
  matrices/loans/access/captured/element/call/straight: also reports E0503
  matrices/loans/access/captured/element/read/after-join: also reports E0503
  matrices/loans/access/captured/element/read/destructor: also reports E0503
  matrices/loans/access/captured/element/read/next-iteration: also reports E0503
  matrices/loans/access/captured/element/read/straight: also reports E0503
  matrices/loans/access/captured/element/share/after-join: also reports E0503
  matrices/loans/access/captured/element/share/destructor: also reports E0503
  matrices/loans/access/captured/element/share/next-iteration: also reports E0503
  matrices/loans/access/captured/element/share/straight: also reports E0503
  matrices/loans/access/captured/element/take/after-join: also reports E0503
  matrices/loans/access/captured/element/take/destructor: also reports E0503
  matrices/loans/access/captured/element/take/next-iteration: also reports E0503
  matrices/loans/access/captured/element/take/straight: also reports E0503
  names/crates-and-preludes/no-std-uses-the-core-prelude: reports E0412 instead of E0425
  names/crates-and-preludes/prelude-names-are-not-members: reports E0412 instead of E0425
  names/elision/constant-in-an-impl-with-lifetimes-elides-nothing: reports E0106 instead of E0195
  names/elision/no-elision-in-bounds-or-associated-types: reports E0106 instead of E0637 and an uncoded error
  names/elision/no-elision-inside-impl-trait-parameter: reports E0106 instead of E0658
  names/elision/receiver-wins: "does not take an elided lifetime from `self: &Box<Self>`"
  names/generics/binder-on-a-bound-covers-that-bound: also reports E0283 (type annotations needed)
  names/generics/lifetime-in-a-repeat-count: reports E0658 and E0425 instead of an uncoded error
  names/generics/self-in-the-type-of-its-impl: reports E0391 instead of an uncoded error
  names/imports/extern-prelude-cannot-be-imported: reports E0431 instead of an uncoded error
  names/imports/self-needs-a-name: reports E0431 instead of an uncoded error
  names/imports/super-needs-a-name: reports E0432 instead of an uncoded error
  names/imports/trait-item-cannot-be-imported: reports E0253 instead of E0658
  names/macros-and-attributes/no-implicit-prelude-may-repeat: reports E0412 instead of E0425
  names/path-syntax/no-implicit-prelude-takes-no-list: reports an uncoded error instead of E0565
  names/path-syntax/no-std-takes-no-value: reports an uncoded error instead of E0565
  names/path-syntax/self-type-is-shadowed-like-a-name: does not allow an elided lifetime in an associated constant
  names/paths/missing-names-by-position: reports E0412 instead of E0425
  names/single-faults/anonymous-lifetime-in-a-where-clause: also reports E0310 (the parameter type `T` may not live long enough)
  names/single-faults/capture-list-names-nothing-in-scope: reports an uncoded error instead of E0800
  names/single-faults/capture-list-names-the-self-of-an-impl: reports an uncoded error instead of E0799
  names/single-faults/reference-in-an-associated-type: reports E0106 instead of an uncoded error
  numbers/floats/remainder-takes-the-dividend-sign: a zero remainder loses the sign of the dividend
  ownership/initialisation/condition-is-followed-through-a-trivial-cast: rejects the program with E0381
  ownership/mutability/several-borrows-blame-the-declaration: reports E0596 on another line
  patterns/constants/aggregate-constant: needs a derived `Eq` for a constant in a pattern
  patterns/constants/bound-that-does-not-fit: reports E0030 instead of an uncoded error
  patterns/constants/reference-to-mutable-static: also reports E0013 (constants cannot refer to statics)
  statements/items/let-takes-no-visibility: also reports E0658 (`let` expressions in this position are unstable)
  syntax/ambiguities/bound-on-a-reference-to-a-function-pointer: takes the colon for a misspelt arrow
  syntax/ambiguities/let-in-parentheses: also reports E0658 (`let` expressions in this position are unstable)
  syntax/ambiguities/let-joined-by-or: also reports E0658 (`let` expressions in this position are unstable)
  syntax/unclosed-and-reserved/attribute-rule-in-a-macro: reports an uncoded error instead of E0658
  syntax/unclosed-and-reserved/half-precision-literal: reports an uncoded error instead of E0658
  syntax/unclosed-and-reserved/metavariable-expression: reports an uncoded error instead of E0658
  syntax/unclosed-and-reserved/negative-inherent-impl: also reports E0658
  syntax/unclosed-and-reserved/static-closure: does not report E0658 on line 2
  syntax/unclosed-and-reserved/struct-update-without-a-base: reports an uncoded error instead of E0797
  traits/associated-types/default-on-generic-type: reports E0658 instead of an uncoded error
  traits/associated-types/function-as-type: reports E0220 instead of an uncoded error
  traits/circular-bounds/own-type-at-ever-larger-instances: also reports E0275 on the associated type
  traits/circular-bounds/own-type-at-one-instance: also reports E0275 on the associated type
  traits/circular-bounds/own-type-for-every-lifetime: also reports E0275 on the associated type
  traits/coherence/overlap-once-a-type-under-a-binder-is-known: accepts the program
  traits/generics/const-parameter-of-other-type: reports E0308 instead of an uncoded error
  traits/generics/late-bound-argument: reports an uncoded error instead of E0794
  traits/generics/relaxing-another-trait: accepts the program
  traits/impl-trait/synchronous-for-async: reports E0706 instead of an uncoded error
  traits/impls/generic-receiver: reports E0658 instead of E0801
  traits/normal-forms/receiver-named-by-an-associated-type-gives-the-lifetime: rejects the program with E0106
  traits/normal-forms/where-clause-is-checked-as-written: accepts the program
  traits/normal-forms/where-clause-without-bounds-is-not-normalised: rejects the program with E0277
  traits/objects/generic-associated-type: reports E0658 and E0191 instead of E0038
  traits/privacy-through-types/associated-type-of-a-sealed-supertrait: reports an uncoded error instead of E0624
  traits/rare-errors/call-trait-with-its-method: does not report E0053
  traits/rare-errors/call-trait-without-its-method: does not report E0046 on line 2
  traits/rare-errors/closure-is-later-bound-to-take-itself: reports E0631 instead of E0644
  traits/rare-errors/opaque-types-ask-for-each-others-auto-traits: reports E0391 instead of an uncoded error
  traits/recursive-impl-trait/inherent-method-decides-the-hidden-type: rejects the program with E0599
  traits/solver-corners/constraint-names-a-method: reports E0220 instead of an uncoded error
  traits/solving/impl-for-one-instance-ends-automatic-impl: accepts the program
  traits/solving/two-impls-leave-it-open: also reports E0282 (type annotations needed)
  traits/well-formedness/parameter-used-recursively: reports E0392 instead of an uncoded error
  traits/well-formedness/supertrait-for-other-lifetime: reports E0495 instead of E0803
  traits/well-formedness/transparent-with-aligned-empty-field: reports E0691 instead of E0690
  type-forms/coercion-sites/common-type-moves-with-each-element: does not coerce earlier elements a second time
  types/calls/self-names-a-private-constructor: reports an uncoded error instead of E0603
  types/captures/range-pattern-reads: accepts the program
  types/captures/uninhabited-variant-still-needs-the-discriminant: panics while it builds MIR
  types/casts/array-reference-to-other-element-pointer: reports E0308 instead of E0606
  types/closures/array-is-captured-whole: also reports E0503 (cannot use `pair` because it was mutably borrowed)
  types/closures/slice-length-is-read: panics while it builds MIR
  types/coercions/earlier-arms-are-coerced-twice: does not coerce earlier arms a second time
  types/inference/arm-diverges-in-its-guard: rejects the program with E0308
  types/inference/collection-never-decided: reports E0282 instead of E0283
  types/inference/const-argument-never-decided: reports E0282 instead of E0284
  types/inference/parse-target-never-decided: reports E0282 instead of E0284
  types/inference/value-of-a-private-type: also reports E0446 (private type `Key` in public interface)
  types/methods/pointer-to-an-unknown-type-in-2018: reports E0699 instead of E0282
  types/methods/trait-function-without-an-implementor: reports E0283 instead of E0790
  unsafe/runtime/panic-handler-must-diverge: reports an uncoded error instead of E0308
  macros/builtins/concat-of-a-negated-call: takes no negative number in `concat!`
