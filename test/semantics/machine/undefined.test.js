import t from "tap";
import { judge } from "#dist/semantics/judge.js";
import { allRules } from "#dist/semantics/rules/registry.js";

const main = (body, items = "") => `${items}\nfn main() {\n${body}\n}`;

/** Safe programs that only the ownership check keeps from these rules. */
const unsound = [
  ["use-of-moved", main("let a = String::new(); let b = a; let c = a;")],
  ["use-of-moved", main("let a = (Token, 1); let b = a.0; let c = a;", "struct Token;")],
  ["use-of-uninitialized", main("for round in 0..2 { let x: u8; if round == 0 { x = 1; } let y = x; }")],
  ["use-of-dead", main("let r; { let x = 1; r = &x; } let y = *r;")],
  ["use-of-dead", main("let y = *escape();", "fn escape<'a>() -> &'a u8 { let x = 1; &x }")],
  ["use-of-dead", main("let mut v = vec![1, 2, 3]; let first = &v[0]; v.push(4); let y = *first;")],
  ["double-drop", main("let mut a = Box::new(1); let r = &mut a; let b = *r;")],
  ["write-to-immutable", main("LIMIT = 2;", "static LIMIT: u8 = 1;")],
  ["alias-disabled", main("let mut x = 1; let r = &x; x = 2; let y = *r;")],
  ["alias-disabled", main("let mut x = 1; let a = &mut x; let b = &mut x; *b = 2; *a = 3;")],
  ["alias-disabled", main("let mut v = vec![1]; let r = v.first().unwrap(); v[0] = 2; let y = *r;")],
  ["alias-frozen", main("let mut x = 1; let r = &mut x; *r = 2; let y = x; *r = 3;")],
  ["alias-shared-write", main("let mut x = 1; let r = &x; *r = 2;")],
  ["alias-protected", main("let mut x = 1; set(&mut x, &x);", "fn set(a: &mut u8, b: &u8) { *a = 2; }")],
  [
    "wrong-variant",
    main("let mut x = Some(1); match x { None => {} Some(_) if { x = None; false } => {} Some(y) => {} }"),
  ],
  [
    "unreachable",
    main("let mut x = (true, 0); match x { (false, _) => {} (_, 0) if { x.0 = false; false } => {} (true, _) => {} }"),
  ],
];

const unsafe = (body, items) => main(`unsafe { ${body} }`, items);

const misused = [
  ["use-of-uninitialized", unsafe("let x: u8 = std::mem::MaybeUninit::uninit().assume_init();")],
  ["dangling-pointer", unsafe("let x = *std::ptr::null::<u8>();")],
  ["dangling-pointer", unsafe("let r = &*std::ptr::null::<()>();")],
  ["misaligned", unsafe("let x = *(1 as *const [u32; 0]);")],
  ["misaligned", unsafe("let s = std::slice::from_raw_parts(2 as *const u32, 0);")],
  [
    "misaligned",
    unsafe(
      "let a = Row([0; 8]); let x = *(a.0[1..].as_ptr() as *const u32);",
      "#[repr(align(4))] struct Row([u8; 8]);",
    ),
  ],
  ["out-of-bounds", unsafe("let row = [1, 2]; let x = *row.as_ptr().add(2);")],
  ["out-of-bounds", unsafe("let row = [1, 2]; let end = row.as_ptr().add(3);")],
  ["write-to-immutable", unsafe('*("text".as_ptr() as *mut u8) = 0;')],
  ["invalid-value", unsafe("let x: char = std::mem::transmute(0xd800u32);")],
  ["double-drop", unsafe("let a = Box::new(1); let b = std::ptr::read(&a);")],
  ["invalid-free", unsafe("let mut x = 1; drop(Box::from_raw(&raw mut x));")],
  [
    "broken-contract",
    unsafe("let mut row = [1u8, 2, 3]; let p = row.as_mut_ptr(); p.copy_to_nonoverlapping(p.add(1), 2);"),
  ],
  [
    "broken-contract",
    unsafe(
      "let mut row = [1u32; 4]; let p = row.as_mut_ptr(); p.copy_to_nonoverlapping(p.cast::<u8>().add(4).cast(), 2);",
    ),
  ],
  ["broken-contract", unsafe("let mut x = 1u8; std::ptr::swap_nonoverlapping(&raw mut x, &raw mut x, 1);")],
  ["broken-contract", unsafe("let (a, b) = (1u8, 2u8); (&raw const a).offset_from(&raw const b);")],
  [
    "data-race",
    unsafe("let other = std::thread::spawn(|| HITS += 1); HITS += 1; other.join();", "static mut HITS: u8 = 0;"),
  ],
];

for (const [rule, source] of unsound) {
  t.test(`a rejected program, run unchecked, breaks ${rule}`, async (t) => {
    t.equal(judge(source).verdict, "reject");
    t.match(judge(source, { run: true, unchecked: true }).run, { outcome: "undefined", rule: `undefined.${rule}` });
  });
}

for (const [rule, source] of misused) {
  t.test(`unsafe code breaks ${rule}`, async (t) => {
    t.match(judge(source, { run: true }).run, { outcome: "undefined", rule: `undefined.${rule}`, line: 3 });
  });
}

t.test("a safe program that slips through the static rules breaks type-confusion", async (t) => {
  const items = `trait Pick { type Picked; }
    impl<T: ?Sized> Pick for T { type Picked = u8; }
    fn pass<T: ?Sized>() -> <T as Pick>::Picked { 1 }`;
  const { run } = judge(main("let _text = pass::<dyn Pick<Picked = String>>();", items), { run: true });
  t.match(run, { outcome: "undefined", rule: "undefined.type-confusion" });
});

t.test("every undefined rule has a program here", async (t) => {
  const covered = new Set([...unsound, ...misused, ["type-confusion"]].map(([rule]) => `undefined.${rule}`));
  t.same(
    allRules().filter(({ kind, name }) => kind === "undefined" && !covered.has(name)),
    [],
  );
});

t.test("sound aliasing raises no alarm", async (t) => {
  const source = main(
    `let mut v = vec![1, 2];
     v.push(v.len());
     let (left, right) = v.split_at_mut(1);
     add(&mut left[0], &right[1]);
     let mut rest = &mut v[..];
     while let [first, others @ ..] = rest { *first += 1; rest = others; }
     let mut counter = Counter(std::cell::Cell::new(0));
     counter.grow(counter.0.replace(5));
     let mut deep = 0;
     descend(&mut deep, 100);
     static mut HITS: u8 = 0;
     std::thread::spawn(|| unsafe { HITS += 1 }).join().unwrap();
     println!("{v:?} {} {deep} {}", counter.0.get(), unsafe { HITS });`,
    `struct Counter(std::cell::Cell<u8>);
     impl Counter { fn grow(&mut self, by: u8) { *self.0.get_mut() += by + 1; } }
     fn add(a: &mut usize, b: &usize) { *a += *b; }
     fn descend(total: &mut u32, n: u32) { if n > 0 { *total += 1; descend(total, n - 1); *total += 1; } }`,
  );
  t.match(judge(source, { run: true }).run, { outcome: "exit", stdout: "[4, 3, 3] 6 200 1\n" });
});
