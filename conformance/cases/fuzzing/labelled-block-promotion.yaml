- name: labelled-block-without-a-break-is-promoted
  expect: run-pass
  since: "1.65"
  edition: 2021
  spec: [destructors.scope.const-promotion]
  source: |
    fn origin() -> &'static (u8, Option<char>) {
        &(1, 'unused: { Some('o') })
    }
    fn inner_break() -> &'static [u8; 1] {
        &['outer: {
            'inner: {
                break 'inner;
            }
            4
        }]
    }
    fn main() {
        println!("{:?} {:?}", origin(), inner_break());
    }
  stdout: |
    (1, Some('o')) [4]

- name: labelled-block-with-two-results-is-not-promoted
  expect: compile-fail
  since: "1.65"
  edition: 2021
  spec: [destructors.scope.const-promotion]
  source: |
    fn choose(early: bool) -> &'static (u8, u8) {
        &(1, 'pick: { if early { break 'pick 2; } 3 }) //~ ERROR E0515
    }
    fn main() {}
