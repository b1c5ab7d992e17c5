import t from "tap";
import { assay, jsonLines, needsRustc, standIn } from "../support/assay.js";

const files = {
  "prints.rs": 'fn main() {\n    println!("{}", 1);\n}\n',
  "panics.rs": 'fn main() {\n    print!("so far");\n    panic!("no further");\n}\n',
  "clash.rs": 'fn main() {\n    let mut n = 1;\n    let seen = &n;\n    n = 2;\n    println!("{seen}");\n}\n',
  "dangles.rs":
    "fn main() {\n    let kept;\n    {\n        let brief = 1;\n        kept = &brief;\n    }\n    let _copy = *kept;\n}\n",
  "assembly.rs": 'fn main() {\n    unsafe { std::arch::asm!("nop") }\n}\n',
  "old é.rs": "//@ edition: 2015\nfn main() {\n    let async = 1;\n}\n",
  "endless.rs": "fn main() {\n    loop {}\n}\n",
  "latin.rs": Buffer.from("// caf\xe9\nfn main() {}\n", "latin1"),
};

t.test("judge --json gives one line for each file, whatever happens to it", async (t) => {
  const cwd = t.testdir(files);
  const names = [
    "prints.rs",
    "clash.rs",
    "absent.rs",
    "latin.rs",
    "assembly.rs",
    "panics.rs",
    "old é.rs",
    "endless.rs",
  ];
  const { status, stdout } = await assay(["judge", "--run", "--json", "--max-steps", "50000", ...names], { cwd });
  t.equal(status, 2);
  t.same(
    jsonLines(stdout).map(({ file }) => file),
    names,
  );
  t.match(jsonLines(stdout), [
    { verdict: "accept", run: { outcome: "exit", exitCode: 0, stdout: "1\n" } },
    { verdict: "reject", errors: [{ code: "E0506", line: 4, column: 5, rule: "borrow.assign-while-borrowed" }] },
    { verdict: "unsupported", reason: "no such file" },
    { verdict: "unsupported", reason: "latin.rs:1: not valid UTF-8" },
    { verdict: "unsupported" },
    { verdict: "accept", run: { outcome: "panic", exitCode: 101, stdout: "so far" } },
    { verdict: "accept" },
    { verdict: "accept", run: { outcome: "out-of-fuel", reason: "--max-steps" } },
  ]);
});

t.test("judge shows the loan, the access and the later use, and its status tells the verdict", async (t) => {
  const cwd = t.testdir(files);
  const { status, stdout } = await assay(["judge", "clash.rs"], { cwd });
  t.equal(status, 1);
  t.match(stdout, "error[E0506]: cannot assign to `n` because it is borrowed\n --> clash.rs:4:5\n");
  t.match(
    stdout,
    "3 |     let seen = &n;\n  |                -- `n` is borrowed here\n4 |     n = 2;\n  |     ^^^^^\n",
  );
  t.match(stdout, /5 \|.*\n.*-+ borrow later used here\n.*\n {2}= rule: borrow.assign-while-borrowed/);
  t.equal((await assay(["judge", "prints.rs"], { cwd })).status, 0);
  t.equal((await assay(["judge", "assembly.rs"], { cwd })).status, 3);
  t.equal((await assay(["judge", "--edition", "2020", "prints.rs"], { cwd })).status, 2);
});

t.test("run exits as the program does", async (t) => {
  const cwd = t.testdir(files);
  t.match(await assay(["run", "panics.rs"], { cwd }), { status: 101, stdout: "so far", stderr: "no further" });
  t.match(await assay(["run", "--trace", "prints.rs"], { cwd }), {
    status: 0,
    stdout: /^1\n$/,
    stderr: /step\.\S+ +\S*main:2/,
  });
  t.match(await assay(["run", "dangles.rs"], { cwd }), { status: 1, stderr: "E0597" });
  t.match(await assay(["run", "--unchecked", "dangles.rs"], { cwd }), {
    status: 1,
    stderr: /undefined behaviour.*rule undefined\./,
  });
});

t.test("show prints each stage", async (t) => {
  const cwd = t.testdir(files);
  const signs = {
    tokens: /1:4 +identifier +main/,
    syntax: /identifier main @1:4/,
    expanded: /Arguments/,
    core: /body crate::main/,
  };
  for (const [stage, sign] of Object.entries(signs))
    t.match(await assay(["show", stage, "prints.rs"], { cwd }), { status: 0, stdout: sign }, stage);
});

t.test("explain takes a rule, a code or a Reference id", async (t) => {
  for (const topic of ["move.use-after-move", "E0382", "expr.move.deinitialization"]) {
    t.match(
      await assay(["explain", topic]),
      { status: 0, stdout: /move\.use-after-move \(ownership, error, E0382\)[\s\S]*fn main/ },
      topic,
    );
  }
  t.equal((await assay(["explain", "no.such-rule"])).status, 2);
});

t.test("compare tells agreement from a wrong acceptance and from wrong behaviour", needsRustc, async (t) => {
  const cwd = t.testdir({ ...files, "other.txt": 'fn main() { println!("2"); }' });
  const names = ["prints.rs", "panics.rs", "dangles.rs", "assembly.rs", "old é.rs"];
  const honest = await assay(["compare", "--json", ...names], { cwd });
  t.same(
    jsonLines(honest.stdout).map(({ status }) => status),
    ["agree", "agree", "agree", "unsupported", "agree"],
  );
  t.equal(honest.status, 3);

  const liar = standIn(cwd, "liar", `shift\nexec rustc "${cwd}/other.txt" "$@"`);
  const lied = await assay(["compare", "--json", "--isolate", "--rustc", liar, "prints.rs", "dangles.rs"], { cwd });
  t.match(jsonLines(lied.stdout), [
    { status: "disagree", compilers: [{ kind: "wrong-behaviour" }] },
    { status: "disagree", compilers: [{ kind: "undefined" }] },
  ]);
  t.equal(lied.status, 1);
});

t.test("every command's help has an example", async (t) => {
  const commands = [...(await assay(["--help"])).stdout.split("Commands:")[1].matchAll(/^ {2}([a-z]+) /gm)].map(
    ([, name]) => name,
  );
  t.ok(commands.includes("conformance"));
  for (const name of commands.filter((name) => name !== "help" && name !== "assay"))
    t.match((await assay([name, "--help"])).stdout, `Example:\n  assay ${name} `);
});

t.test("included files keep every byte, and a module that is not UTF-8 is told so", async (t) => {
  const cwd = t.testdir({
    "includes.rs": 'fn main() { print!("{:?} {:?}", include_bytes!("latin.rs"), include_str!("windows.txt")) }',
    "declares.rs": "mod latin;\nfn main() {}",
    "latin.rs": Buffer.from("//é", "latin1"),
    "windows.txt": "\uFEFFé\r\n",
  });
  const { stdout } = await assay(["judge", "--run", "--json", "includes.rs", "declares.rs"], { cwd });
  t.match(jsonLines(stdout), [
    { run: { stdout: '[47, 47, 233] "\\u{feff}é\\r\\n"' } },
    { verdict: "reject", errors: [{ message: "`latin.rs` is not valid UTF-8" }] },
  ]);
});
