# Where rustc 1.97.0-nightly (2026-05-19) differs from 1.95.
format: 1
failures:
  attributes/builtin/feature-gate-on-stable: a nightly compiler allows feature gates
  attributes/malformed/collapse-debuginfo-twice: blames the second attribute, not the first
  macros/procedural/function-like-macro-marked-twice: blames the second attribute, not the first
  macros/procedural/derive-marked-twice: blames the second attribute, not the first
  macros/procedural/attribute-macro-marked-twice: blames the second attribute, not the first
  expressions/aggregates/numbered-field-has-no-shorthand: still rejects, without the follow-on E0063
  items/extern-blocks/raw-dylib-on-another-target: gives a feature gate (E0658) in place of E0455
  types/calls/base-of-another-instance: adds a feature gate (E0658) for a struct update that changes the type
  types/inference/type-that-contains-itself: rejects the cyclic type as an overflow (E0275), not a mismatch
  traits/rare-errors/opaque-types-ask-for-each-others-auto-traits: rejects it as a cycle (E0391)
  names/imports/self-outside-braces: accepts an import that ends in `::self`
  library/numbers/checked-conversions: std's TryFromIntError now shows its kind in Debug
  library/options/question-mark-boxes-errors: std's TryFromIntError now shows its kind in Debug
  library/text/text-slicing-panics: std's panic message no longer quotes the string
  names/early-resolution/empty-braces-after-a-type: wants a module or an enum before empty braces
