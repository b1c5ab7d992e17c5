- id: no-implicit-prelude-drops-macros-in-2015
  summary: In edition 2015, `no_implicit_prelude` takes the macros of std out of scope.
  seenIn: "1.95"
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
    source: ['#!?\[no_implicit_prelude\]']

- id: partly-moved-array-drops-back-to-front
  summary: When a pattern has moved elements out of the middle of an array, the later run of what is left is dropped first.
  seenIn: "1.95"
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
    output: reordered
    source: ["Drop for", 'let \[(_, )+(mut )?(\w{2,}|[a-z])( @ \.\.)?, [^\]]*(_|\.\.)[^\]]*\] =']

- id: if-let-captures-its-whole-scrutinee
  summary: In a closure, `if let`, `while let` and a `let` guard borrow their whole scrutinee, whatever the pattern reads.
  seenIn: "1.95"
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
  seenIn: "1.95"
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
  seenIn: "1.95"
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
    output: reordered
    source:
      - Drop for
      - '(\n\s*|let )(\w*\()*\[[^\n=]*(?<!ref |ref mut )\b(?!ref\b|mut\b)_?[a-z]\w*[^\n=]*\][^\n=]* ='

- id: last-macro-export-wins
  summary: Of two `macro_export` attributes on one macro, the last decides whether `local_inner_macros` applies.
  seenIn: "1.95"
  goneIn: "1.97"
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
    source: ['#\[macro_export\]\s*#\[macro_export\(local_inner_macros\)\]']

- id: result-leaks-when-a-local-panics-in-its-destructor
  summary: If the destructor of a local, a parameter or a temporary panics after a function has worked out its result, the result is never dropped.
  seenIn: "1.95"
  evidence: >-
    The Reference's rule panic.unwind.destruction says that unwinding runs the destructors of the live objects in each
    frame that it passes. The compiler's tracker has the leak as an open soundness bug, rust-lang/rust#47949.
  edition: 2021
  program: |
    struct Receipt;
    impl Drop for Receipt {
        fn drop(&mut self) {
            println!("filed");
        }
    }
    struct Till;
    impl Drop for Till {
        fn drop(&mut self) {
            panic!("jammed");
        }
    }
    fn sell() -> Receipt {
        let _till = Till;
        Receipt
    }
    fn main() {
        sell();
    }
  recognise:
    kinds: [wrong-behaviour]
    outcomes: [panic, abort]
    # The lines of the result's destructor are missing.
    output: one-gap
    source:
      # A destructor that prints, and one that can panic.
      - 'fn drop\(&mut self\) \{[^}]*print'
      - 'fn drop\(&mut self\) \{(?:[^{}]|\{[^{}]*\})*?(?:\{\s*)?panic!'
      # A function or closure whose result may have a destructor.
      - '[)|] -> [(\[]*[A-Z]|\|[^|;]*\| (\{(?:[^{}]|\{[^{}]*\})*?)?[(\[]*[A-Z]\w*(::\w+)?( \{|\()|\| (match|if) '

- id: implied-bound-lost-in-a-function-pointer
  summary: A function that relies on a bound implied by `&'a &'b T` coerces to a pointer type that no longer implies it.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. The fix proposed in rust-lang/rust#156077 describes the hole,
    which the compiler's tracker has as rust-lang/rust#25860.
  edition: 2021
  program: |
    fn shorten<'short, 'long>(_: &'short &'long (), text: &'long str, _: &()) -> &'short str {
        text
    }
    fn forever(text: &str) -> &'static str {
        let pointer: for<'any> fn(_, &'any str, &()) -> &'static str = shorten;
        pointer(&&(), text, &())
    }
    fn main() {
        let text = forever(&String::from("gone"));
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: ['\(\w+: &''\w+ &''\w+ ', 'let \w+: for<[^>]*> fn\([^;]*-> &''\w+ [^;]*= \w+;']

- id: implied-bound-lost-in-a-closure-pointer
  summary: A closure that relies on a bound implied by `&'static &'a T` becomes a pointer whose supertype does not imply it.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. The closure may assume that `'any` outlives `'static`, and
    subtyping between the two pointer types forgets that a caller must show it.
  edition: 2021
  program: |
    type Honest = for<'any> fn(&'any str, [&'static &'any (); 0]) -> &'static str;
    type Careless = for<'any> fn(&'any str, [&'static &'static (); 0]) -> &'static str;
    fn main() {
        let honest: Honest = |text, _| text;
        let careless: Careless = honest;
        let text = careless(&String::from("gone"), []);
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: ['for<''(\w+)> fn\([^;]*&''static &''\1 ', 'fn\([^;]*&''static &''static ']

- id: implied-bound-lost-in-a-normalised-parameter
  summary: A bound implied by the arguments of a parameter's associated type is not proved when the function becomes a pointer.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. The body assumes that `'long` outlives `'short` from the type as
    written, and the coercion looks only at the type once it is normalised.
  edition: 2021
  program: |
    trait Erase {
        type Unit;
    }
    impl<T> Erase for T {
        type Unit = ();
    }
    fn shorten<'short, 'long>(_: <&'short &'long () as Erase>::Unit, text: &'long str) -> &'short str {
        text
    }
    fn main() {
        let pointer: fn((), &str) -> &'static str = shorten;
        let text = pointer((), &String::from("gone"));
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: [': <&''\w+ &''\w+ [^>]* as \w+>::', 'let \w+: (for<[^>]*> )?fn\(']

- id: implied-bound-lost-in-an-impl-header
  summary: An impl assumes a bound implied by the arguments of an associated type in its header, and no user of the impl proves it.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. The impl is matched as one for `()`, which implies nothing.
  edition: 2021
  program: |
    trait Erase {
        type Unit;
    }
    impl<T> Erase for T {
        type Unit = ();
    }
    trait Carry<'short, 'long> {
        fn carry(text: &'long str) -> &'short str;
    }
    impl<'short, 'long> Carry<'short, 'long> for <&'short &'long u8 as Erase>::Unit
    where
        for<'x, 'y> &'x &'y u8: Erase,
    {
        fn carry(text: &'long str) -> &'short str {
            text
        }
    }
    fn main() {
        let text = <() as Carry>::carry(&String::from("gone"));
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: ['impl<[^{]* for <&''\w+ &''\w+ [^>]* as \w+>::']

- id: implied-bound-lost-in-a-supertrait
  summary: A higher-ranked bound whose arguments imply an outlives bound gives a supertrait bound that holds for all lifetimes.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. The fix proposed in rust-lang/rust#156077 describes the hole.
  edition: 2021
  program: |
    trait Carry<'short, 'long> {
        fn carry(text: &'long str) -> &'short str;
    }
    trait Witnessed<'short, 'long, Witness>: Carry<'short, 'long> {}
    impl<'short, 'long: 'short> Carry<'short, 'long> for () {
        fn carry(text: &'long str) -> &'short str {
            text
        }
    }
    impl<'short, 'long> Witnessed<'short, 'long, &'short &'long ()> for () {}
    fn plain<P: for<'x, 'y> Carry<'x, 'y>>(text: &str) -> &'static str {
        P::carry(text)
    }
    fn witnessed<P: for<'x, 'y> Witnessed<'x, 'y, &'x &'y ()>>(text: &str) -> &'static str {
        plain::<P>(text)
    }
    fn main() {
        let text = witnessed::<()>(&String::from("gone"));
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: ['for<[^>]*> (\w+)<[^>]*&''\w+ &''\w+ ', 'trait \w+<''[^>]*>: \w+<''']

- id: static-closure-with-a-borrowed-output
  summary: A closure or async block is `'static` whatever its output borrows, and its output is then taken to be `'static` too.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and reads freed memory. An associated type is assumed to outlive whatever its trait's
    arguments do, but a closure's type does not count the lifetimes in its signature. The fix proposed in
    rust-lang/rust#156776 lists the reports of this family.
  edition: 2021
  program: |
    use std::fmt::Display;
    trait Maker {
        type Made: Display;
    }
    impl<F: FnOnce() -> R, R: Display> Maker for F {
        type Made = R;
    }
    fn keep<M: Maker + 'static>(_: M, made: M::Made) -> Box<dyn Display> {
        Box::new(made)
    }
    fn forever<'any>(text: &'any str) -> Box<dyn Display> {
        keep(|| -> &'any str { "" }, text)
    }
    fn main() {
        let text = forever(&String::from("gone"));
        println!("{text}");
    }
  recognise:
    kinds: [undefined]
    rule: use-of-dead
    source: ['<(\w+): [^>]*\+ ''static>\([^)]*: \1::\w+', '\|\| -> &''|\(async \{']

- id: trait-object-overlaps-a-blanket-impl
  summary: A blanket impl for unsized types also covers the trait's own objects, which may give an associated type another value.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and turns an integer into a reference. The Reference's rule
    items.impl.trait.coherence.overlapping forbids two implementations for one type. The compiler's tracker has it as
    rust-lang/rust#57893.
  edition: 2021
  program: |
    trait Pick {
        type Picked;
    }
    impl<T: ?Sized> Pick for T {
        type Picked = usize;
    }
    fn pass<T: ?Sized>(number: usize) -> <T as Pick>::Picked {
        number
    }
    fn main() {
        println!("{}", pass::<dyn Pick<Picked = &'static u8>>(8));
    }
  recognise:
    kinds: [undefined]
    rule: type-confusion|use-of-dead
    source: ['impl<[^>]*?(\w+): \?Sized[^>]*> (\w+)(<[^>]*>)? for \1 \{\s*type (\w+)[^]*(dyn|:) \2<[^>]*\b\4 =']

- id: trait-object-overlaps-an-impl-through-an-alias
  summary: An impl of a trait for its own object is accepted if the object is named through an associated type.
  seenIn: "1.95"
  evidence: >-
    The program has no `unsafe` and turns an integer into a reference. With the object written out, the compiler rejects
    the impl with E0371. Its tracker has this as rust-lang/rust#152783.
  edition: 2021
  program: |
    trait Pick<Key> {
        type Picked;
    }
    trait Name {
        type Named: ?Sized;
    }
    impl Name for () {
        type Named = dyn Pick<u8, Picked = usize>;
    }
    impl<Key> Pick<Key> for <() as Name>::Named {
        type Picked = &'static u8;
    }
    fn pass<Key>(picked: <<() as Name>::Named as Pick<Key>>::Picked) -> &'static u8 {
        picked
    }
    fn main() {
        println!("{}", pass::<u8>(8));
    }
  recognise:
    kinds: [undefined]
    rule: type-confusion
    source: ['type \w+ = dyn (\w+)<[^;]*;[^]*impl<\w+> \1<\w+> for <']

- id: numeric-shorthand-parses
  summary: A struct pattern may name a field by its number alone, as in `Pair { 0 }`, so long as it is never type-checked.
  seenIn: "1.95"
  goneIn: "1.97"
  evidence: >-
    The Reference's rule patterns.struct.syntax allows the shorthand only for an identifier. rust-lang/rust#155698 calls
    its acceptance a regression, and makes it a syntax error again.
  edition: 2024
  program: |
    #[cfg(any())]
    fn absent(Pair { 0 }: Pair) {}
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    rule: ^(syntax|macro)\.
    source: ['([A-Z]\w*|[(,|@] ?\w+) \{([^{}]*,)? (ref )?(mut )?\d+(,| \})']

- id: colon-after-a-nested-function-pointer
  summary: In a where clause, the colon after `&fn()` or `*const fn()` is taken for a misspelt `->`.
  seenIn: "1.95"
  evidence: >-
    The Reference's rule items.generics.where.syntax allows any type before the colon, and type.fn-pointer.syntax makes the
    return type optional. The compiler accepts the same bound on a bare `fn()`, and on `&(fn())`.
  edition: 2024
  program: |
    fn copies() where &'static fn(): Copy {}
    fn main() {}
  recognise:
    kinds: [rejects-valid]
    detail: return types are denoted using
    source: ['\bwhere\b[^{;]*[&*][^,{;]*\bfn ?\([^{;]*\) ?:']

- id: underscore-cannot-follow-return
  summary: The operand of `return` or `break` cannot start with `_`.
  seenIn: "1.95"
  evidence: >-
    The Reference's rules expr.return.syntax and expr.loop.break.syntax allow any expression there, and
    expr.placeholder.syntax lets one start with `_`. The compiler accepts the same assignment in parentheses, and as the
    body of a closure.
  edition: 2024
  program: |
    fn main() {
        return _ = 1;
    }
  recognise:
    kinds: [rejects-valid]
    detail: found reserved identifier `_`
    source: ['\b(return|break(\s+''\w+)?)\s+_\s*=']

- id: crash-on-a-join-that-dereferences-twice
  summary: The compiler crashes if the common type of some branches or elements changes twice by dereferencing.
  seenIn: "1.95"
  evidence: >-
    The Reference's rule coerce.least-upper-bound lets each later element change the common type. The compiler's tracker
    has the crash as rust-lang/rust#148283.
  edition: 2024
  program: |
    fn main() {
        let nested = Box::new(Box::new(1));
        let _views = [&nested, &*nested, &**nested];
    }
  recognise:
    kinds: [compiler-crash]
    detail: while adjusting Expr
    source: ["&"]

- id: crash-on-a-condition-of-an-opaque-type
  summary: The compiler crashes on a function that uses its own `impl Trait` result, a `bool`, as a condition.
  seenIn: "1.95"
  evidence: It ends in an internal compiler error. With `-Znext-solver=globally`, 1.97 accepts the program.
  edition: 2024
  program: |
    fn settled(tries: u8) -> impl Sized {
        if tries > 0 {
            if settled(tries - 1) {}
        }
        true
    }
    fn main() {
        settled(1);
    }
  recognise:
    kinds: [compiler-crash]
    detail: bad SwitchInt discr ty Alias
    source: ["-> impl "]

- id: crash-on-a-struct-base-of-an-opaque-type
  summary: The compiler crashes on a function that uses its own `impl Trait` result as the base of a struct expression.
  seenIn: "1.95"
  evidence: It ends in an internal compiler error. With `-Znext-solver=globally`, 1.97 accepts the program.
  edition: 2024
  program: |
    struct Span {
        from: u8,
        to: u8,
    }
    fn widest(depth: u8) -> impl Sized {
        if depth > 0 {
            let _ = Span { from: 1, ..widest(depth - 1) };
        }
        Span { from: 0, to: 9 }
    }
    fn main() {
        widest(1);
    }
  recognise:
    kinds: [compiler-crash]
    detail: can't project out of Alias
    source: ["-> impl ", '\.\.\S']

- id: hang-on-an-impl-for-an-endless-struct
  summary: The compiler hangs on an impl for a `'static` reference to a struct that holds itself and has no other use for a type parameter.
  seenIn: "1.95"
  goneIn: "1.97"
  evidence: It reports E0072, as it should, and then does not end. The program that this was reduced from was stopped after three minutes.
  edition: 2021
  program: |
    struct Endless<T>(Self);
    impl<T> Clone for &'static mut Endless<T> {
        fn clone(&self) -> Self {
            loop {}
        }
    }
    fn main() {}
  recognise:
    kinds: [compiler-hang]
    source: ['(struct|enum|union) (\w+)<[^>]*>[^;]*?[(,:] ?Self[,) ][^]*impl<[^{]* for &''static (mut )?\2<']

- id: uncaptured-early-lifetime-counts-as-captured
  summary: An impl's `impl Trait + use<>` is said to capture an early-bound lifetime of the method that its trait's `use<…>` leaves out too.
  seenIn: "1.95"
  evidence: >-
    By the Reference's rule type.impl-trait.generic-capture.precise.use, only what the list names is captured, and here
    neither list names a lifetime. Without the bound `'any: 'any`, which makes the lifetime early-bound, the compiler accepts it.
  edition: 2024
  program: |
    trait Measure {
        fn measure<'any: 'any>(_: &'any u8) -> impl Sized + use<Self>;
    }
    impl Measure for () {
        fn measure<'any: 'any>(_: &'any u8) -> impl Sized + use<> {}
    }
    fn main() {}
  recognise:
    kinds: [rejects-valid]
    detail: return type captures more lifetimes than trait definition
    source: ['fn \w+<''[^{;]*use<Self>', 'fn \w+<''[^{;]*use<>']

- id: late-bound-lifetime-gives-no-object-default
  summary: A trait's lifetime bound gives its object no default lifetime where it is a function's late-bound lifetime.
  seenIn: "1.95"
  evidence: >-
    By the Reference's rule lifetime-elision.trait-object.trait-unique, the result here is `Box<dyn Within<'a> + 'a>`. The
    compiler makes it `'static`, unless `'a: 'a` is added, which makes the lifetime early-bound. Its tracker has that as
    rust-lang/rust#47078.
  edition: 2024
  program: |
    trait Within<'a>: 'a {}
    fn keep<'a>(object: Box<dyn Within<'a> + 'a>) -> Box<dyn Within<'a>> {
        object
    }
    fn main() {}
  recognise:
    kinds: [rejects-valid, accepts-invalid]
    source: ['trait (\w+)<(''\w+)[^{]*:[^{]*\2\b[^]*<dyn \1<''[^>]*>>']

- id: trailing-self-in-a-path
  summary: A path may end in `::self` outside braces.
  cause: change
  seenIn: "1.97"
  evidence: rust-lang/rust#155137 allows it and retires E0429, and rust-lang/reference#2237 changes the Reference to match.
  edition: 2024
  program: |
    use std::fmt::self;
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    rule: ^name\.
    source: ['\w::self( as \w+)?;']

- id: import-braces-need-a-module
  summary: Only a module, an enum or a trait may stand before `::{self}` or `::{}`.
  cause: change
  seenIn: "1.97"
  evidence: >-
    rust-lang/rust#152996 refuses any other type before `::{self}`, and rust-lang/reference#2221 adds the rule. That the
    same change refuses empty braces is our inference; rust-lang/rust#38012 asked for it.
  edition: 2024
  program: |
    struct Plain;
    use Plain::{self as Other};
    fn main() {}
  recognise:
    kinds: [rejects-valid]
    detail: E0432
    source: ['\b([A-Z]\w*|[iuf]\d+|[iu]size|bool|char|str)::\{(\s*\}|[^}]*\bself\b)']

- id: conversion-error-shows-its-kind
  summary: The `Debug` text of std's `TryFromIntError` says why the conversion failed.
  cause: change
  seenIn: "1.97"
  evidence: rust-lang/rust#153178 gives the error a kind.
  edition: 2024
  program: |
    fn main() {
        println!("{:?}", i8::try_from(200u8));
    }
  recognise:
    kinds: [wrong-behaviour]
    detail: TryFromIntError\(\w+\).* instead of .*TryFromIntError\(\(\)\)
    source: [try_from|try_into]

- id: slicing-panic-omits-the-string
  summary: The panic for a bad index into a `str` no longer quotes the string.
  cause: change
  seenIn: "1.97"
  evidence: std does not promise the text of a panic. The new messages are reworded throughout, and panic for the same indices.
  edition: 2024
  program: |
    fn main() {
        let payload = std::panic::catch_unwind(|| "né"[..2].len()).unwrap_err();
        println!("{}", payload.downcast_ref::<String>().unwrap());
    }
  recognise:
    kinds: [wrong-behaviour]
    detail: byte index \d+ is (not a char boundary|out of bounds).* instead of .*byte index \d+ is \1
    source: [catch_unwind]

- id: next-solver-assumes-bounds-of-a-hidden-type
  summary: The next solver lets a function assume the outlives bounds that its `impl Trait`'s hidden type implies, and no caller proves them.
  seenIn: "1.97"
  flag: &next-solver '-Z ?next-solver(=globally)?(\s|$)'
  evidence: >-
    The program has no `unsafe` and reads freed memory; without the flag it is rejected with E0310. The tracker has it
    as rust-lang/trait-system-refactor-initiative#159.
  edition: 2021
  program: |
    use std::fmt::Display;
    fn stretch<T: Display>(shown: T) -> (Box<dyn Display>, impl Sized) {
        (Box::new(shown), None::<&'static T>)
    }
    fn main() {
        let (shown, _) = stretch(&String::from("gone"));
        println!("{shown}");
    }
  recognise:
    kinds: [accepts-invalid, undefined]
    rule: ^region\.type-outlives|use-of-dead
    # The hidden type holds a lifetime that it need not capture: in a parameter's position, or `'static`.
    source: ['fn \w+<[^(]*\b[A-Z]\w*[^{]*-> [^{]*\bimpl ', 'fn\(|Sink<|dyn Fn|&''static [A-Z]']

- id: next-solver-assumes-bounds-of-an-async-result
  summary: The next solver lets an `async fn` assume the outlives bounds that its result implies, and no caller proves them.
  seenIn: "1.97"
  flag: *next-solver
  evidence: The program has no `unsafe` and reads freed memory; without the flag it is rejected with E0310.
  edition: 2024
  program: |
    use std::fmt::Display;
    use std::task::{Context, Waker};
    async fn stash<T: Display>(shown: T, out: &mut Option<Box<dyn Display>>) -> Option<&'static T> {
        *out = Some(Box::new(shown));
        None
    }
    fn drive(future: impl Future) {
        let _ = std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()));
    }
    fn main() {
        let mut out = None;
        drive(stash(&String::from("gone"), &mut out));
        println!("{}", out.unwrap());
    }
  recognise:
    kinds: [accepts-invalid, undefined]
    rule: ^region\.type-outlives|use-of-dead
    source: ['async fn \w+<[^{]*-> [^{]*(&''\w+ |<''\w+, )[^{]*\b[A-Z]']

- id: next-solver-reveals-a-function-its-own-opaque-type
  summary: To the next solver, a function's call of itself has the hidden type, not the opaque one, whatever its generic arguments.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    rust-lang/types-team#129 proposes that opaque types are always revealed where they are defined, and
    rust-lang/rust#145711 allows uses whose arguments are not generic. So more programs are accepted: the call's result
    has the hidden type's impls, and holds only its loans.
  edition: 2024
  program: |
    fn unit() -> impl Sized {
        let first = unit();
        drop(first);
        drop(first);
    }
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    # A call of the function before the next function begins.
    source: ['(?:async fn (?=\w)|fn (?=[^{]*-> [^{]*\bimpl ))(\w+)[^{]*\{(?:(?!\bfn \w)[^])*?\b\1(::<[^(]*>)?\(']

- id: next-solver-crashes-on-a-default-method-that-awaits-itself
  summary: The next solver crashes on a trait's default `async` method that calls itself through a reborrow.
  seenIn: "1.97"
  flag: *next-solver
  evidence: It ends in an internal compiler error. Without the flag the program is rejected with E0792.
  edition: 2024
  program: |
    trait Walk {
        async fn walk(&self) {
            Box::pin(self.walk()).await
        }
    }
    fn main() {}
  recognise:
    kinds: [compiler-crash]
    detail: "errors selecting obligation during MIR typeck: InstantiateOpaqueType"
    source: ['trait [^]*async fn (\w+)[^]*\.\1\(']

- id: next-solver-survives-an-overflow
  summary: The next solver accepts an impl whose where clause grows without end, so long as nothing needs the impl.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    An overflow ends compilation in the old solver, and is only an ambiguous answer in the next. Its authors list the
    effect as rust-lang/trait-system-refactor-initiative#67, "non-fatal overflow makes more code compile".
  edition: 2024
  program: |
    trait Deep {}
    impl<T> Deep for T where Option<T>: Deep {}
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    rule: ^trait\.overflow$
    source: ['impl<[^{]*? (\w+)(<[^{]*>)? for [^{]*\bwhere\b[^{]*: \1\b']

- id: next-solver-keeps-a-circular-method-candidate
  summary: To the next solver, a trait that could hold only by a cycle of impls may yet hold, so its method is a rival to others.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    Its authors make such a cycle ambiguous, not false, and label that a breaking change in
    rust-lang/trait-system-refactor-initiative#20. The old solver still drops the candidate in method lookup.
  edition: 2024
  program: |
    trait Hen {
        fn lay(&self) {}
    }
    trait Egg {}
    impl<T: Egg> Hen for T {}
    impl<T: Hen> Egg for T {}
    trait Mason {
        fn lay(&self) {}
    }
    impl Mason for char {}
    fn main() {
        'x'.lay();
    }
  recognise:
    kinds: [rejects-valid]
    detail: E0034|E0275
    source: ['impl<(\w+): (\w+)> (\w+) for \1 [^]*impl<(\w+): \3> \2 for \4 ']

- id: next-solver-prefers-a-higher-ranked-bound
  summary: The next solver accepts a bound at one lifetime beside the same bound for all lifetimes, which the old one finds ambiguous.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    rust-lang/rust#109724 has the next solver take a where clause that constrains nothing, as the higher-ranked one does
    here. The tracker has the old solver's ambiguity between two such clauses as rust-lang/rust#27834.
  edition: 2024
  program: |
    trait Lend<'x> {}
    fn borrow<'a, T: Lend<'a> + for<'any> Lend<'any>>() {}
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    detail: E0283
    source: ['\b(\w+)<''\w+>[^{;]*for<''\w+> (\w+: )?\1<|for<''\w+> (?:\w+: )?(\w+)<[^{;]*\b\3<''']

- id: next-solver-allows-a-type-bound-to-itself
  summary: The next solver accepts a bound that sets an associated type equal to itself, on which the old one overflows.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    The bound says nothing false. No report names this program, but it follows from the design that rust-lang/rust#163159
    describes: a cycle has no solution, so that where clauses can be normalised. rust-lang/rust#158643 later moves that
    normalisation back toward the old solver's.
  edition: 2024
  program: |
    fn idle<I: Iterator<Item = <I as Iterator>::Item>>() {}
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    detail: E0275
    source: ['\b(\w+): \w+<(\w+) = (<\1 as \w+>|\1)::\2>']

- id: next-solver-normalises-late-under-a-binder
  summary: The next solver normalises a higher-ranked associated type once its arguments are inferred; the old one has given up by then.
  cause: change
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    Its authors list it among the gains, as rust-lang/trait-system-refactor-initiative#9, "impls with higher ranked
    projections are now usable".
  edition: 2024
  program: |
    fn each<T>(_: &T)
    where
        for<'any> &'any T: IntoIterator,
        for<'any> <&'any T as IntoIterator>::Item: Copy,
    {
    }
    fn main() {
        each(&[0u8]);
    }
  recognise:
    kinds: [accepts-invalid]
    detail: 'E0277.*<[^`]*\b_\b[^`]* as '
    source: ['for<(''\w+)> <[^,{]*\1\b[^,{]*::\w+']

- id: next-solver-skips-a-missing-impl-under-a-binder
  summary: The next solver lets a higher-ranked where clause name an associated type of a trait that nothing implements there.
  seenIn: "1.97"
  flag: *next-solver
  evidence: >-
    The clause names a type that does not exist. The old solver rejects it, and so does the next if `'any` is a parameter
    of the function. No report of it was found, and no undefined behaviour is known to follow.
  edition: 2024
  program: |
    fn each<T>(_: &T)
    where
        for<'any> <&'any T as IntoIterator>::Item: Copy,
    {
    }
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    rule: ^trait\.unsatisfied$
    # Such a clause, and nowhere one that gives the same type the trait.
    source: ['(?<![^])(?=[^]*?for<(''\w+)> <([^,{]*\1\b[^,{]*) as (\w+))(?![^]*\2: \3)']

- id: glob-ambiguity-with-a-std-item-is-only-a-warning
  summary: Where glob imports give a name two meanings and the first is an item that std re-exports, the compiler takes the first.
  seenIn: "1.95"
  evidence: >-
    The Reference's rule names.resolution.expansion.imports.ambiguity.glob-vs-glob forbids using such a name, and 1.63
    rejects the program with E0659. The compiler itself warns, as `ambiguous_glob_imports`, that accepting it is being
    phased out. The tracker has it as rust-lang/rust#114095.
  edition: 2024
  program: |
    use std::io::*;
    use std::fmt::*;
    fn report(_: Error) {}
    fn main() {}
  recognise:
    kinds: [accepts-invalid]
    detail: E0659 on line \d+. `\w+` is ambiguous
    source: ['use (::)?(std|core|alloc)::[^;]*\*']

- id: manually-drop-constant-is-no-pattern
  summary: A constant that holds a `ManuallyDrop` is refused as a pattern.
  seenIn: "1.95"
  goneIn: "1.97"
  evidence: >-
    std's documentation gives the type structural equality, and both 1.63 and nightly accept the program. It is a
    regression from a change to the type's private field: rust-lang/rust#154890, mended by rust-lang/rust#154891.
  edition: 2021
  program: |
    use std::mem::ManuallyDrop;
    const KEPT: ManuallyDrop<u8> = ManuallyDrop::new(1);
    fn main() {
        if let KEPT = ManuallyDrop::new(2) {}
    }
  recognise:
    kinds: [rejects-valid]
    detail: constant of non-structural type `MaybeDangling<
    source: ['ManuallyDrop']

- id: crash-on-a-generic-self-in-a-closure-in-a-length
  summary: The compiler crashes on a closure inside an array length that names a `Self` with a lifetime or const parameter.
  seenIn: "1.95"
  goneIn: "1.97"
  evidence: It ends in an internal compiler error. 1.97 rejects the program, as the model does.
  edition: 2024
  program: |
    struct Row<'a>(&'a u8);
    impl<'a> Row<'a> {
        fn cells() {
            let _: [u8; { || { let _: Self; }; 1 }];
        }
    }
    fn main() {}
  recognise:
    kinds: [compiler-crash]
    detail: to a region vid|cannot find `\w+/#\d+` in param-env
    source: ['; *\{[^\]]*\|[^\]]*\bSelf\b']
