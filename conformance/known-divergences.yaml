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

- id: partly-moved-array-drops-back-to-front
  summary: When a pattern has moved elements out of the middle of an array, the later run of what is left is dropped first.
  compilers: ["^rustc 1\\.95\\."]
  evidence: >-
    The Reference's rule destructors.operation drops an array's elements from the first to the last, and
    destructors.intro only leaves out those that were moved. The compiler keeps that order inside each unbroken run of
    elements, but takes the runs from last to first: with element 2 of five moved out, it drops 3, 4, 0, 1.
  edition: 2024
  program: |
    struct Noisy(u8);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        let row = [Noisy(0), Noisy(1), Noisy(2), Noisy(3), Noisy(4)];
        let [_, _, _taken, ..] = row;
    }
  recognise:
    kinds: [wrong-behaviour]
    source: ['Drop for', 'let \[(_, )+(mut )?(\w{2,}|[a-z])( @ \.\.)?, [^\]]*(_|\.\.)[^\]]*\] =']

- id: if-let-captures-its-whole-scrutinee
  summary: In a closure, `if let`, `while let` and a `let` guard borrow their whole scrutinee, whatever the pattern reads.
  compilers: ["^rustc 1\\.95\\.", "^rustc 1\\.97\\.0-nightly"]
  evidence: >-
    The Reference's rules type.closure.capture.precision.wildcard.reads and wildcard.destructuring say that a closure
    captures only what it reads, and that neither `_` nor destructuring reads. The compiler obeys them for `match` and
    `let … else`: it accepts this program with `if let` rewritten as the equivalent `match`.
  edition: 2024
  program: |
    fn main() {
        let mut pair = (Some(1), 2);
        let test = || if let (Some(_), _) = pair {};
        pair.1 = 3;
        test();
    }
  recognise:
    kinds: [rejects-valid]
    detail: E0(382|499|502|503|505|506)
    source: ['\|[^|;]*\|[^;]*(if|while) let [^=;]*(\b_\b[^=;]*,|,[^=;]*\b_\b|\.\.)[^=;]*=']

- id: zero-width-joiners-in-identifiers
  summary: An identifier may contain U+200C or U+200D.
  compilers: ["^rustc 1\\.9[57]\\."]
  evidence: >-
    The Reference's rule ident.zero-width-chars forbids both characters in identifiers. The compiler accepts them, as
    it does every character that Unicode classes as XID_Continue, and only warns that they are uncommon.
  edition: 2024
  program: "fn main() {\n    let _left\u200Dright = 1;\n}\n"
  recognise:
    kinds: [accepts-invalid]
    detail: zero-width joiners
    source: ['\u200C|\u200D']

- id: whole-array-drops-back-to-front-after-an-untaken-move
  summary: An array from which a pattern might have moved an element, but did not, is dropped from last to first.
  compilers: ["^rustc 1\\.95\\.", "^rustc 1\\.97\\.0-nightly"]
  evidence: >-
    The Reference's rule destructors.operation drops an array's elements from the first to the last. Nothing is moved
    here, since the guard fails, and yet the compiler prints 1 before 0. With `ref _last`, or without that arm, it
    prints 0 before 1: code that never runs changes the order.
  edition: 2024
  program: |
    struct Noisy(u8);
    impl Drop for Noisy {
        fn drop(&mut self) {
            println!("{}", self.0);
        }
    }
    fn main() {
        match [Noisy(0), Noisy(1)] {
            [_, _last] if false => {}
            _ => {}
        };
    }
  recognise:
    kinds: [wrong-behaviour]
    source:
      - Drop for
      - '(\n\s*|let )(\w*\()*\[[^\n=]*(?<!ref |ref mut )\b(?!ref\b|mut\b)_?[a-z]\w*[^\n=]*\][^\n=]* ='

- id: last-macro-export-wins
  summary: Of two `macro_export` attributes on one macro, the last decides whether `local_inner_macros` applies.
  compilers: ["^rustc 1\\.95\\."]
  evidence: >-
    The Reference's rule macro.decl.scope.macro_export.duplicates gives only the first attribute any effect, and the
    compiler's own lint calls the second one unused. Yet here it looks for `helper` in the crate root, as the second asks.
  edition: 2024
  program: |
    macro_rules! helper { () => {} }
    #[macro_export]
    #[macro_export(local_inner_macros)]
    macro_rules! shared { () => { helper!() } }
    fn main() {
        shared!();
    }
  recognise:
    kinds: [rejects-valid]
    detail: cannot find
    source: [local_inner_macros]
