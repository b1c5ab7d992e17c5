- name: bowling-and-clocks
  expect: run-pass
  edition: 2018
  source: |
    use std::fmt;
    #[derive(Debug, PartialEq, Eq, Clone, Copy, Hash)]
    pub struct Clock {
        minutes: i32,
    }
    impl Clock {
        const DAY: i32 = 24 * 60;
        pub fn new(h: i32, m: i32) -> Self {
            Clock {
                minutes: (h * 60 + m).rem_euclid(Self::DAY),
            }
        }
    }
    impl fmt::Display for Clock {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{:0>2}:{:02}", self.minutes / 60, self.minutes % 60)
        }
    }
    fn bowl(rolls: &[u16], frames: u8) -> Option<u16> {
        match (frames, rolls) {
            (0, _) => Some(0),
            (_, [10, a, b, ..]) => Some(10 + a + b + bowl(&rolls[1..], frames - 1)?),
            (_, [a, b, c, ..]) if a + b == 10 => bowl(&rolls[2..], frames - 1).map(|s| s + 10 + c),
            (_, [a, b, rest @ ..]) if a + b < 10 => bowl(rest, frames - 1).map(|s| s + a + b),
            _ => None,
        }
    }
    fn luhn(code: &str) -> bool {
        code.chars()
            .rev()
            .filter(|c| !c.is_whitespace())
            .try_fold((0, 0), |(n, sum), c| {
                c.to_digit(10)
                    .map(|d| if n % 2 == 1 { d * 2 } else { d })
                    .map(|d| (n + 1, sum + if d > 9 { d - 9 } else { d }))
            })
            .map_or(false, |(n, sum)| n > 1 && sum % 10 == 0)
    }
    fn roman(mut n: u32) -> String {
        const TABLE: &[(u32, &str)] = &[
            (1000, "M"),
            (900, "CM"),
            (500, "D"),
            (400, "CD"),
            (100, "C"),
            (90, "XC"),
            (50, "L"),
            (40, "XL"),
            (10, "X"),
            (9, "IX"),
            (5, "V"),
            (4, "IV"),
            (1, "I"),
        ];
        TABLE
            .iter()
            .map(|(v, s)| {
                let times = n / v;
                n %= v;
                s.repeat(times as usize)
            })
            .collect()
    }
    fn rails(text: &str, n: usize) -> String {
        let mut tagged: Vec<_> = (0..n)
            .chain((1..n - 1).rev())
            .cycle()
            .zip(text.chars())
            .collect();
        tagged.sort_by_key(|&(rail, _)| rail);
        let (_, letters): (Vec<_>, String) = tagged.into_iter().unzip();
        letters
    }
    fn acronym(phrase: &str) -> String {
        phrase
            .split(&[' ', '-'][..])
            .flat_map(|w| {
                w.chars().take(1).chain(
                    w.chars()
                        .skip_while(|c| c.is_uppercase())
                        .filter(char::is_ascii_uppercase),
                )
            })
            .flat_map(char::to_uppercase)
            .collect()
    }
    fn main() {
        println!(
            "{} {}",
            Clock::new(-25, 160),
            Clock::new(24, 0) == Clock::new(0, 0)
        );
        println!(
            "{:?}",
            [bowl(&[10; 12], 10), bowl(&[5; 21], 10), bowl(&[3, 9], 1)]
        );
        println!("{} {}", luhn("059"), luhn("05a9"));
        println!(
            "{} {} {}",
            roman(1994),
            rails("meetmeatthebridge", 3),
            acronym("HyperText ßeta-form")
        );
    }
    #[cfg(test)]
    mod tests {
        use super::*;
        #[test]
        fn midnight() {
            assert_eq!(Clock::new(0, 0).to_string(), "00:00");
        }
    }
  stdout: |
    01:40 true
    [Some(300), Some(150), None]
    true false
    MCMXCIV mmtreetethbigeaed HTSSF

- name: contest-input
  expect: run-pass
  edition: 2021
  source: |
    #![allow(unused_imports, non_snake_case)]
    use std::cmp::*;
    use std::collections::*;
    use std::io::{self, prelude::*};
    struct Scanner<R> {
        reader: R,
        words: Vec<String>,
    }
    impl<R: BufRead> Scanner<R> {
        fn next<T: std::str::FromStr>(&mut self) -> T
        where
            T::Err: std::fmt::Debug,
        {
            loop {
                if let Some(w) = self.words.pop() {
                    return w.parse().unwrap();
                }
                let mut line = String::new();
                self.reader.read_line(&mut line).expect("read");
                self.words = line.split_whitespace().rev().map(String::from).collect();
            }
        }
    }
    macro_rules! read {
        ($s:ident, [$t:tt; $n:expr]) => { (0..$n).map(|_| read!($s, $t)).collect::<Vec<_>>() };
        ($s:ident, ($($t:tt),*)) => { ($(read!($s, $t)),*) };
        ($s:ident, Usize1) => { read!($s, usize) - 1 };
        ($s:ident, $t:ty) => { $s.next::<$t>() };
    }
    #[derive(Clone, Copy, PartialEq, Debug)]
    struct Mod<const M: u64>(u64);
    impl<const M: u64> std::ops::MulAssign for Mod<M> {
        fn mul_assign(&mut self, o: Self) {
            self.0 = (self.0 as u128 * o.0 as u128 % M as u128) as u64;
        }
    }
    impl<const M: u64> Mod<M> {
        fn pow(mut self, mut e: u64) -> Self {
            let mut r = Self(1);
            while e > 0 {
                if e & 1 == 1 {
                    r *= self;
                }
                self *= self;
                e >>= 1;
            }
            r
        }
    }
    type Mint = Mod<998_244_353>;
    fn find(p: &mut Vec<isize>, x: usize) -> usize {
        if p[x] < 0 {
            x
        } else {
            p[x] = find(p, p[x] as usize) as isize;
            p[x] as usize
        }
    }
    fn main() {
        let mut sc = Scanner {
            reader: io::Cursor::new("5 6\n1 2 7\n2 3 1\n1 3 4\n\n3 4 9 4 5 2\n2 5 30\n3 1 4 1 5\n"),
            words: vec![],
        };
        let out = &mut io::BufWriter::new(io::stdout());
        let (N, M) = read!(sc, (usize, usize));
        let mut E = read!(sc, [(Usize1, Usize1, u64); M]);
        let A = read!(sc, [i64; N]);
        E.sort_by_key(|e| e.2);
        let mut p = vec![-1; N];
        let mut cost = 0;
        for &(a, b, w) in &E {
            let (a, b) = (find(&mut p, a), find(&mut p, b));
            if a != b {
                let (big, small) = if p[a] <= p[b] { (a, b) } else { (b, a) };
                p[big] += p[small];
                p[small] = big as isize;
                cost += w;
            }
        }
        let prefix: Vec<i64> = A
            .iter()
            .scan(0, |s, x| {
                *s += x;
                Some(*s)
            })
            .collect();
        let mut bag = BTreeMap::<i64, usize>::new();
        for a in &A {
            *bag.entry(*a).or_insert(0) += 1;
        }
        writeln!(out, "{} {:?}", cost, Mint { 0: cost }.pow(998_244_351)).ok();
        writeln!(
            out,
            "{:?} {:?} {}",
            prefix,
            bag.range(..4).next_back(),
            max(min(cost, 1e9 as u64), 3)
        )
        .ok();
    }
  stdout: |
    16 Mod(935854081)
    [3, 4, 8, 9, 14] Some((3, 1)) 16

- name: reactive-cells
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::{BTreeMap, BTreeSet};
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub struct CellId(usize);
    struct Slot<'a, T> {
        value: T,
        rule: Option<(Vec<CellId>, Box<dyn Fn(&[T]) -> T + 'a>)>,
        watchers: BTreeMap<u32, Box<dyn FnMut(T) + 'a>>,
    }
    pub struct Sheet<'a, T> {
        slots: Vec<Slot<'a, T>>,
        tickets: std::ops::RangeFrom<u32>,
    }
    impl<'a, T: Copy + PartialEq> Sheet<'a, T> {
        pub fn new() -> Self {
            Sheet {
                slots: vec![],
                tickets: 1..,
            }
        }
        pub fn input(&mut self, value: T) -> CellId {
            self.slots.push(Slot {
                value,
                rule: None,
                watchers: BTreeMap::new(),
            });
            CellId(self.slots.len() - 1)
        }
        fn values(&self, ids: &[CellId]) -> Result<Vec<T>, CellId> {
            ids.iter()
                .map(|&id| self.slots.get(id.0).map(|s| s.value).ok_or(id))
                .collect()
        }
        pub fn formula<F: Fn(&[T]) -> T + 'a>(
            &mut self,
            inputs: &[CellId],
            f: F,
        ) -> Result<CellId, CellId> {
            let id = self.input(f(&self.values(inputs)?));
            self.slots[id.0].rule = Some((inputs.into(), Box::new(f)));
            Ok(id)
        }
        pub fn watch(&mut self, CellId(i): CellId, f: impl FnMut(T) + 'a) -> Option<u32> {
            let ticket = self.tickets.next()?;
            self.slots.get_mut(i)?.watchers.insert(ticket, Box::new(f));
            ticket.into()
        }
        pub fn set(&mut self, id: CellId, value: T) {
            self.slots[id.0].value = value;
            let mut dirty = BTreeSet::from([id]);
            for i in id.0 + 1..self.slots.len() {
                let fresh = match &self.slots[i].rule {
                    Some((inputs, f)) if !dirty.is_disjoint(&inputs.iter().cloned().collect()) => {
                        f(&self.values(inputs).unwrap())
                    }
                    _ => continue,
                };
                let Slot {
                    value, watchers, ..
                } = &mut self.slots[i];
                if std::mem::replace(value, fresh) != fresh {
                    dirty.insert(CellId(i));
                    for w in watchers.values_mut() {
                        w(fresh)
                    }
                }
            }
        }
    }
    fn main() {
        let mut seen = Vec::new();
        let offset = 100;
        {
            let mut sheet = Sheet::new();
            let a = sheet.input(1);
            let double = sheet.formula(&[a], |v| v[0] * 2).unwrap();
            let sign = sheet.formula(&[a], |v| i32::signum(v[0])).unwrap();
            let total = sheet
                .formula(&[double, sign], |v| v.iter().sum::<i32>() + offset)
                .unwrap();
            println!("{:?}", sheet.formula(&[CellId(9)], |_| 0));
            sheet.watch(total, |v| seen.push(v));
            sheet.watch(sign, |v| println!("sign is now {v}"));
            for v in [3, 3, -2, 0] {
                sheet.set(a, v);
            }
        }
        println!("{seen:?}");
    }
  stdout: |
    Err(CellId(9))
    sign is now -1
    sign is now 0
    [107, 95, 100]
