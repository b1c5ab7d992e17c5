import t from "tap";
import { judge } from "#dist/semantics/judge.js";

function judgeFolder(files, options) {
  const readFile = (path) => files[path];
  return judge(files["src/main.rs"], { fileName: "src/main.rs", readFile, ...options });
}

function firstError(files) {
  const { errors, files: read } = judgeFolder(files);
  return { code: errors[0].code, rule: errors[0].rule, file: read[errors[0].file].name, line: errors[0].line };
}

t.test("file modules and included files are found where the Reference says", async (t) => {
  const verdict = judgeFolder(
    {
      "src/main.rs": `mod plain; mod nested; #[path = "else/where.rs"] mod moved;
        fn main() { println!("{} {} {} {}", plain::child::PLACE, plain::inline::leaf::PLACE, nested::child::PLACE, moved::TEXT); }`,
      "src/plain.rs": 'pub mod child; pub mod inline { #[path = "other.rs"] pub mod leaf; }',
      "src/plain/child.rs": "pub const PLACE: &str = module_path!();",
      "src/plain/inline/other.rs": "pub const PLACE: &str = file!();",
      "src/nested/mod.rs": "pub mod child;",
      "src/nested/child.rs": 'include!("items.in");',
      "src/nested/items.in": 'pub const PLACE: &str = "included";',
      "src/else/where.rs": 'pub const TEXT: &str = include_str!("note.txt");',
      "src/else/note.txt": "beside",
    },
    { run: true },
  );
  t.equal(verdict.run?.stdout, "main::plain::child src/plain/inline/other.rs included beside\n");
});

t.test("a module needs exactly one file, which may not hold itself", async (t) => {
  const main = { "src/main.rs": "mod a;\nfn main() {}" };
  t.match(firstError(main), { code: "E0583", file: "src/main.rs", line: 1 });
  t.match(firstError({ ...main, "src/a.rs": "", "src/a/mod.rs": "" }), { code: "E0761" });
  t.match(firstError({ ...main, "src/a.rs": '\n#[path = "./a.rs"] mod again;' }), {
    rule: "form.module-path",
    file: "src/a.rs",
    line: 2,
  });
});

t.test("a removed module's file is never read", async (t) => {
  t.equal(judgeFolder({ "src/main.rs": "#[cfg(false)] mod gone; fn main() {}" }).verdict, "accept");
});

t.test("without its folder, a program with a file module is unsupported", async (t) => {
  t.match(judge("mod a; fn main() {}"), { verdict: "unsupported", reason: /a\.rs/ });
});
