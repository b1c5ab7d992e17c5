/** The programs that the benchmark times, apart from the suite's. */

const numbered = (count: number, piece: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join("");

export const smallProgram = `
fn main() {
    let squares: Vec<u32> = (1..=5).map(|side| side * side).collect();
    println!("{squares:?} add up to {}", squares.iter().sum::<u32>());
}
`;

/** Calls, loops, a growing vector and indexing. */
export const busyProgram = `
fn next(state: u64) -> u64 { state.wrapping_mul(6364136223846793005).wrapping_add(1) }
fn main() {
    let mut counts = vec![0u32; 64];
    let mut peaks = Vec::new();
    let mut state = 1;
    for turn in 0..400_000u32 {
        state = next(state);
        let bucket = (state >> 58) as usize;
        counts[bucket] += 1;
        if counts[bucket] % 100 == 0 { peaks.push(turn); }
    }
    println!("{}", peaks.len());
}
`;

/** Six lines with a move, loans, a branch and a drop. */
const paragraph = (index: number): string => `
    let mut items${index} = vec![total % 7, ${index}];
    let first${index} = &mut items${index}[0];
    *first${index} += 1;
    let moved${index} = items${index};
    match moved${index}.last() { Some(last) if *last > 2 => total += last, _ => total += 1 }
`;

export const scaledPrograms = {
  functions: (size: number): string =>
    `${numbered(size, (index) => `fn part${index}(mut total: u64) -> u64 {${paragraph(index)}total }\n`)}
fn main() { let mut total = 0; ${numbered(size, (index) => `total = part${index}(total);\n`)} println!("{total}"); }`,
  statements: (size: number): string =>
    `fn main() { let mut total = 0u64; ${numbered(size, paragraph)} println!("{total}"); }`,
};
