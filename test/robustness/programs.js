const times = (count, piece, separator = "") =>
  Array.from({ length: count }, (_, index) => piece(index)).join(separator);
const main = (body, items = "") => `${items}\nfn main() {\n${body}\n}\n`;
const printing = (value, setUp = "", items = "") => main(`${setUp}\nprintln!("{}", ${value});`, items);

/** Legal programs far larger than people write, each with what it prints. */
export const large = {
  "else-if chain": [printing(`${times(1000, (i) => `if n == ${i} { ${i} } else `)}{ 0 }`, "let n = 999;"), "999"],
  "operator chain": [
    printing(
      times(2000, () => "one", " + "),
      "let one = 1u32;",
    ),
    "2000",
  ],
  "operator chain of literals": [printing(times(1000, () => "1", " + ")), "1000"],
  "condition chain": [
    printing(
      times(2000, () => "yes", " && "),
      "let yes = true;",
    ),
    "true",
  ],
  "method chain": [printing(`0u32${".wrapping_add(1)".repeat(2000)}`), "2000"],
  "iterator chain": [printing(`(0..3u32)${".map(|n| n + 1)".repeat(40)}.sum::<u32>()`), "123"],
  "array literal": [printing(`[${times(10000, (i) => i, ", ")}][9999]`), "9999"],
  "vector of tuples": [printing(`vec![${times(5000, (i) => `(${i}, "a")`, ", ")}].len()`), "5000"],
  "constant table": [
    printing("TABLE[9999]", "", `static TABLE: [u16; 10000] = [${times(10000, (i) => i, ", ")}];`),
    "9999",
  ],
  "match on numbers": [printing(`match 2999 { ${times(3000, (i) => `${i} => ${i}, `)} _ => 0 }`), "2999"],
  "match on strings": [printing(`match "k999" { ${times(1000, (i) => `"k${i}" => ${i}, `)} _ => 0 }`), "999"],
  "enum with derives": [
    main(
      'println!("{:?}", E::V999.clone());',
      `#[derive(Debug, Clone, PartialEq)] enum E { ${times(1000, (i) => `V${i}, `)} }`,
    ),
    "V999",
  ],
  "wide struct": [
    printing(
      "S::default().clone().f499",
      "",
      `#[derive(Default, Clone, PartialEq)] struct S { ${times(500, (i) => `f${i}: u8, `)} }`,
    ),
    "0",
  ],
  "many owners": [
    printing(
      "s999.len()",
      times(1000, (i) => `let s${i} = String::from("a");\n`),
    ),
    "1",
  ],
  "many borrows": [printing("v.len()", `let mut v = Vec::new();\n${times(2000, (i) => `v.push(${i});\n`)}`), "2000"],
  "many assertions": [printing("n", `let n = 1;\n${times(500, () => "assert_eq!(n, 1);\n")}`), "1"],
  "many impls": [
    printing(
      "S999.n()",
      "",
      `trait T { fn n(&self) -> u32; }\n${times(1000, (i) => `struct S${i}; impl T for S${i} { fn n(&self) -> u32 { ${i} } }\n`)}`,
    ),
    "999",
  ],
  "chain of constants": [
    printing("C100", "", `const C0: u32 = 0;\n${times(100, (i) => `const C${i + 1}: u32 = C${i} + 1;\n`)}`),
    "100",
  ],
  "deep macro recursion": [
    `#![recursion_limit = "2048"]\n${printing(`count!(${"x ".repeat(1000)})`, "", "macro_rules! count { () => { 0u32 }; ($head:tt $($tail:tt)*) => { 1u32 + count!($($tail)*) }; }")}`,
    "1000",
  ],
  "nested blocks": [printing(`${"{ (".repeat(100)}1${") }".repeat(100)}`), "1"],
  "deep recursion": [
    printing("depth(20000)", "", "fn depth(n: u32) -> u32 { if n == 0 { 0 } else { depth(n - 1) + 1 } }"),
    "20000",
  ],
  "large array": [printing("table[999_999]", "let table = vec![7u8; 1_000_000];"), "7"],
};

const doubling = (count) => times(count, (i) => `let t${i + 1} = (t${i}, t${i});\n`);

/** Programs that would take for ever, or all of the memory, each with the limit or the answer that ends it. */
export const explosive = {
  "doubling tuples": [main(`let t0 = 1u8;\n${doubling(60)}`), "memory"],
  "doubling empty tuples": [main(`let t0 = ();\n${doubling(60)}`), "accept"],
  "doubling variables": [main(`let t0 = 1;\n${doubling(60)}`), "typeSize"],
  "doubling tuples in an error": [main(`let t0 = 1u8;\n${doubling(60)}let _: bool = t60;`), "typeSize"],
  "doubling aliases": [
    main("let _x: Option<T60> = None;", `type T0 = u8;\n${times(60, (i) => `type T${i + 1} = (T${i}, T${i});\n`)}`),
    "typeSize",
  ],
  "doubling aliases in signatures": [
    main(
      "",
      `type T0<'a> = &'a u8;\n${times(60, (i) => `type T${i + 1}<'a> = (T${i}<'a>, T${i}<'a>);\n`)}fn f(_: T60<'_>) {}`,
    ),
    "typeSize",
  ],
  "doubling structs": [
    main(
      "let _x: Option<S60> = None; std::mem::size_of::<S60>();",
      `struct S0(u8);\n${times(60, (i) => `struct S${i + 1}(S${i}, S${i});\n`)}`,
    ),
    "memory",
  ],
  "squaring types": [
    main(
      "f6(1u8);",
      `fn f0<T: Copy>(x: T) -> impl Copy { (x, x) }\n${times(6, (i) => `fn f${i + 1}<T: Copy>(x: T) -> impl Copy { f${i}(f${i}(x)) }\n`)}`,
    ),
    "typeSize",
  ],
  "doubling macro input": [
    main("grow!(x);", "macro_rules! grow { ($($t:tt)*) => { grow!($($t)* $($t)*) }; }"),
    "expansion",
  ],
  "doubling macro calls": [
    main(
      `twice!(${"x ".repeat(60)});`,
      "macro_rules! twice { () => {}; ($h:tt $($t:tt)*) => { twice!($($t)*); twice!($($t)*); }; }",
    ),
    "expansion",
  ],
  "doubling fragments": [
    main(
      `let _ = grow!(1; ${"x ".repeat(60)});`,
      "macro_rules! grow { ($e:expr;) => { $e }; ($e:expr; $h:tt $($t:tt)*) => { grow!($e + $e; $($t)*) }; }",
    ),
    "expansion",
  ],
  "endless macro": [
    `#![recursion_limit = "100000000"]\n${main("again!();", "macro_rules! again { () => { again!() }; }")}`,
    "expansion",
  ],
  "endless instantiation": [main("grow(1u8);", "fn grow<T>(x: T) { grow(Some(x)) }"), "reject"],
  "doubling instantiation": [main("grow(1u8);", "fn grow<T: Copy>(x: T) { grow((x, x)) }"), "reject"],
  "branching instantiation": [
    main(
      "f40::<u8>();",
      `fn f0<T>() {}\n${times(40, (i) => `fn f${i + 1}<T>() { f${i}::<(T,)>(); f${i}::<[T; 1]>() }\n`)}`,
    ),
    "instances",
  ],
  "branching goals": [
    main(
      `fn is<T: P<u8>>() {} is::<${"Option<".repeat(60)}()${">".repeat(60)}>();`,
      "trait P<U> {} impl<U> P<U> for () {} impl<U, T: P<(U,)> + P<[U; 1]>> P<U> for Option<T> {}",
    ),
    "goals",
  ],
  "huge array": [main("let table = [0u8; 1 << 40]; let _first = table[0];"), "memory"],
  "huge nested array": [main("let mut table = [[[0u8; 4000]; 4000]; 4000]; table[1][1][1] = 1;"), "memory"],
  "huge static": [main("", "static TABLE: [u64; 1 << 32] = [0; 1 << 32];"), "memory"],
  "huge empty array": [main("let units = [(); usize::MAX]; let _copy = units;"), "elements or more"],
  "huge vector": [main("let _table = vec![0u8; 1 << 40];"), "memory"],
  "huge slice pattern": [
    main("", "fn f(table: [bool; 1 << 40]) { match table { [true, .., false] => {} [..] => {} } }"),
    "accept",
  ],
  "huge match": [
    main(
      "",
      `fn f(b: (${"bool, ".repeat(60)})) { match b { ${times(30, (row) => times(2, (side) => `(${times(60, (i) => (i === row || i === row + 30 ? String(side === 0) : "_"), ", ")}) => {}\n`))} _ => {} } }`,
    ),
    "accept",
  ],
  "many alternatives": [
    main("", `fn f(b: (${"u8, ".repeat(40)})) { match b { (${"0 | 1, ".repeat(40)}) => {} _ => {} } }`),
    "accept",
  ],
  "many bound alternatives": [
    main(
      "",
      `fn f(b: (${"Result<u8, u8>, ".repeat(40)})) { let (${times(40, (i) => `Ok(_x${i}) | Err(_x${i}), `)}) = b; }`,
    ),
    "patterns",
  ],
  "endless loop": [main("loop {}"), "steps"],
  "endless constant": [main("", "const N: u8 = loop {};"), "steps"],
  "endless recursion": [main("main()"), "stack"],
  "endless output": [main(`let line = "x".repeat(10000); loop { println!("{line}"); }`), "output"],
  "endless allocation": [main("loop { std::mem::forget(Vec::<u8>::with_capacity(100000)); }"), "memory"],
  "endless copying": [
    main("let mut table = [0u8; 1_000_000]; loop { table[0] = 1; let mut copy = table; copy[0] = 2; }"),
    "steps",
  ],
  "endless threads": [main("loop { std::thread::spawn(|| loop { std::thread::park() }); }"), "threads"],
  "deep parentheses": [main(`${"(".repeat(100000)}1${")".repeat(100000)};`), "nesting"],
  "deep negation": [main(`${"!".repeat(100000)}true;`), "nesting"],
  "deep references": [main(`let _x: ${"&".repeat(100000)}u8;`), "nesting"],
  "endless operator chain": [main(`${times(300000, () => "1u32", " + ")};`), "nesting"],
  "endless else-if chain": [main(`${"if true {} else ".repeat(100000)}{}`), "nesting"],
};
