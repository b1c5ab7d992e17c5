- id: no-implicit-prelude-drops-macros-in-2015
  summary: In edition 2015, `no_implicit_prelude` takes the macros of std out of scope.
  compilers: ["^rustc 1\\.95\\."]
  evidence: >-
    The Reference's rule names.preludes.no_implicit_prelude.edition2018 says that the attribute leaves std's macros in
    scope in edition 2015, and removes them only from 2018 on. The compiler removes them in every edition.
  edition: 2015
  program: |
    #![no_implicit_prelude]
    fn main() {
        assert_eq!(1, 1);
    }
  recognise:
    kinds: [rejects-valid]
    detail: cannot find macro
    source: [no_implicit_prelude]
