- name: comment-separates-tokens
  expect: run-pass
  spec: [comments.normal.tokenization]
  source: |
    macro_rules! count {
        ($($token:tt)*) => { [$(stringify!($token)),*].len() };
    }
    fn main() {
        let/**/joined = count!(ab/* gap */cd);
        println!("{} {}", joined, count!(=/**/=));
    }
  stdout: |
    2 2

- name: which-comments-are-documentation
  expect: run-pass
  spec: [comments.syntax, comments.doc.syntax]
  source: |
    macro_rules! docs {
        ($(#[doc = $text:literal])*) => { [$($text),*] };
    }
    fn main() {
        let found = docs! {
            //// four slashes
            /// three slashes
            /**/ /***/ /*** three stars */
            /** two stars */
            ///
        };
        println!("{:?}", found);
    }
  stdout: |
    [" three slashes", " two stars ", ""]

- name: inner-comments-become-inner-attributes
  expect: run-pass
  spec: [comments.doc.inner-attributes, comments.doc.inner-syntax]
  source: |
    macro_rules! docs {
        ($(#![doc = $text:literal])*) => { [$($text),*] };
    }
    fn main() {
        let found = docs! {
            //!! "quoted" \n
            /*! outer /* nested */ end */
            /*!*/
        };
        println!("{:?}", found);
    }
  stdout: |
    ["! \"quoted\" \\n", " outer /* nested */ end ", ""]

- name: inner-comment-needs-no-following-item
  expect: check-pass
  spec: [comments.doc.inner-syntax]
  source: |
    mod empty {
        //! Nothing lives here.
    }
    fn main() {
        /*! Nor here. */
    }

- name: quotes-and-slashes-mean-nothing-in-a-block-comment
  expect: run-pass
  spec: [comments.syntax]
  source: |
    fn main() {
        let sum = 1 /* " */ + 2 /* // */ + 4 /*/ + 8 */; // /* never opened
        println!("{} {}", sum, "/* text */ // too");
    }
  stdout: |
    7 /* text */ // too

- name: unclosed-nested-comment
  expect: compile-fail
  spec: [comments.syntax]
  source: |
    fn main() {}
    /* outer /* inner */ //~ ERROR E0758

- name: carriage-return-in-a-doc-comment
  expect: compile-fail
  spec: [comments.doc.bare-crs]
  source: "\
    /** one\u000Dtwo */ //~ ERROR\n\
    fn main() {}\n"

- name: carriage-return-does-not-end-a-line-comment
  expect: run-pass
  spec: [comments.syntax]
  source: "\
    fn main() {\n\
    \    // one\u000Dpanic!();\n\
    \    println!(\"skipped\");\n\
    }\n"
  stdout: |
    skipped

- name: doc-comment-on-a-statement-and-an-arm
  expect: run-pass
  spec: [comments.doc.syntax]
  source: |
    fn main() {
        /// A statement.
        let value = match 1 {
            /** An arm. */
            one => [/** An element. */ one],
        };
        println!("{:?}", value);
    }
  stdout: |
    [1]

- name: doc-comment-is-not-whitespace
  expect: compile-fail
  spec: [comments.doc.syntax]
  source: |
    fn main() {
        let /* plain */ _first = 1;
        let /** documented */ _second = 2; //~ ERROR
    }

- name: doc-comment-on-a-parameter
  expect: compile-fail
  spec: [comments.doc.syntax]
  source: |
    fn scale(/** How much. */ _factor: u8) {} //~ ERROR
    fn main() {}

- name: bracket-after-a-doc-comment-is-a-shebang
  expect: run-pass
  source: |
    #! /** documentation */ [this line is removed
    fn main() {
        println!("shebang");
    }
  stdout: |
    shebang
