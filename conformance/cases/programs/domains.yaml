- name: calendar
  expect: run-pass
  since: "1.82"
  source: |
    use std::iter;
    #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    struct Date {
        year: i32,
        month: u8,
        day: u8,
    }
    #[derive(Debug, Clone, Copy)]
    #[repr(u8)]
    enum Weekday {
        Mon,
        Tue,
        Wed,
        Thu,
        Fri,
        Sat,
        Sun,
    }
    impl Date {
        const fn month_length(year: i32, month: u8) -> u8 {
            match month {
                2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
                2 => 28,
                4 | 6 | 9 | 11 => 30,
                _ => 31,
            }
        }
        fn ordinal(self) -> i32 {
            let y = self.year - 1;
            y * 365 + y / 4 - y / 100
                + y / 400
                + (1..self.month).map(|m| i32::from(Self::month_length(self.year, m))).sum::<i32>()
                + self.day as i32
        }
        fn weekday(self) -> Weekday {
            use Weekday::*;
            [Mon, Tue, Wed, Thu, Fri, Sat, Sun][(self.ordinal() - 1).rem_euclid(7) as usize]
        }
    }
    impl TryFrom<&str> for Date {
        type Error = String;
        fn try_from(text: &str) -> Result<Date, String> {
            let parts: Vec<u16> = text
                .splitn(3, '-')
                .map(str::parse)
                .collect::<Result<_, _>>()
                .map_err(|e: std::num::ParseIntError| format!("{:?}", e.kind()))?;
            let [year, month, day]: [u16; 3] =
                parts.try_into().map_err(|v: Vec<_>| format!("{} parts", v.len()))?;
            let date =
                Date { year: year.into(), month: month.try_into().map_err(|e| format!("{e}"))?, day: day as u8 };
            if (1..=12).contains(&date.month)
                && (1..=Date::month_length(date.year, date.month)).contains(&date.day)
            {
                Ok(date)
            } else {
                Err(format!("no {date:?}"))
            }
        }
    }
    fn main() {
        for text in ["2024-02-29", "1900-02-29", "2000-1", "2000-300-1", "x"] {
            println!("{:?}", Date::try_from(text).map(Date::weekday));
        }
        let first: Date = "2031-02-01".try_into().unwrap();
        let cells: Vec<String> = iter::repeat_n(String::from(" ."), first.weekday() as usize)
            .chain((1..=Date::month_length(2031, 2)).map(|d| format!("{d:2}")))
            .collect();
        for week in cells.chunks(7) {
            println!("{}", week.join(" "));
        }
    }
  stdout: |
    Ok(Thu)
    Err("no Date { year: 1900, month: 2, day: 29 }")
    Err("2 parts")
    Err("out of range integral type conversion attempted")
    Err("InvalidDigit")
     .  .  .  .  .  1  2
     3  4  5  6  7  8  9
    10 11 12 13 14 15 16
    17 18 19 20 21 22 23
    24 25 26 27 28

- name: shapes-behind-trait-objects
  expect: run-pass
  since: "1.86"
  source: |
    use std::any::Any;
    use std::f64::consts::PI;
    use std::fmt;
    trait Shape: fmt::Debug + Any {
        fn area(&self) -> f64;
        fn name(&self) -> String {
            format!("{self:?}").split([' ', '(']).next().unwrap().to_lowercase()
        }
        fn scaled(&self, by: f64) -> Box<dyn Shape>;
    }
    #[derive(Debug, Clone)]
    struct Circle {
        radius: f64,
    }
    #[derive(Debug, Clone)]
    struct Polygon(Vec<(f64, f64)>);
    #[derive(Debug)]
    struct Group(Vec<Box<dyn Shape>>);
    impl Shape for Circle {
        fn area(&self) -> f64 {
            PI * self.radius.powi(2)
        }
        fn scaled(&self, by: f64) -> Box<dyn Shape> {
            Box::new(Circle { radius: self.radius * by })
        }
    }
    impl Shape for Polygon {
        fn area(&self) -> f64 {
            self.0
                .iter()
                .zip(self.0.iter().cycle().skip(1))
                .map(|(a, b)| a.0 * b.1 - a.1 * b.0)
                .sum::<f64>()
                .abs()
                / 2.0
        }
        fn scaled(&self, by: f64) -> Box<dyn Shape> {
            Box::new(Polygon(self.0.iter().map(|&(x, y)| (x * by, y * by)).collect()))
        }
    }
    impl Shape for Group {
        fn area(&self) -> f64 {
            self.0.iter().map(|s| s.area()).sum()
        }
        fn name(&self) -> String {
            format!("group of {}", self.0.len())
        }
        fn scaled(&self, by: f64) -> Box<dyn Shape> {
            Box::new(Group(self.0.iter().map(|s| s.scaled(by)).collect()))
        }
    }
    impl PartialEq for dyn Shape {
        fn eq(&self, other: &Self) -> bool {
            (self.area() - other.area()).abs() < f64::EPSILON
        }
    }
    fn main() {
        let mut shapes: Vec<Box<dyn Shape>> =
            vec![Box::new(Circle { radius: 1.5 }), Box::new(Polygon(vec![(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)]))];
        let group = Group(shapes.iter().map(|s| s.scaled(0.5)).collect());
        shapes.push(Box::new(group));
        shapes.sort_by(|a, b| a.area().total_cmp(&b.area()));
        for shape in &shapes {
            println!(
                "{:<12}{:>8.3} {:?}",
                shape.name(),
                shape.area(),
                (&**shape as &dyn Any).downcast_ref::<Circle>()
            );
        }
        println!("{:.1?} {}", shapes[0], *shapes[1] == *shapes[1].scaled(-1.0));
    }
  stdout: |
    group of 2     3.267 None
    polygon        6.000 None
    circle         7.069 Some(Circle { radius: 1.5 })
    Group([Circle { radius: 0.8 }, Polygon([(0.0, 0.0), (2.0, 0.0), (0.0, 1.5)])]) true

- name: editor-with-undo
  expect: run-pass
  source: |
    use std::mem;
    trait Command {
        fn apply(&mut self, text: &mut String);
        fn undo(&mut self, text: &mut String);
    }
    struct Insert(usize, &'static str);
    struct Delete(std::ops::Range<usize>, Option<String>);
    struct Transform<F>(F, String);
    impl Command for Insert {
        fn apply(&mut self, text: &mut String) {
            text.insert_str(self.0, self.1)
        }
        fn undo(&mut self, text: &mut String) {
            text.replace_range(self.0..self.0 + self.1.len(), "")
        }
    }
    impl Command for Delete {
        fn apply(&mut self, text: &mut String) {
            self.1 = Some(text.drain(self.0.clone()).collect())
        }
        fn undo(&mut self, text: &mut String) {
            text.insert_str(self.0.start, &self.1.take().unwrap())
        }
    }
    impl<F: Fn(&str) -> String> Command for Transform<F> {
        fn apply(&mut self, text: &mut String) {
            self.1 = (self.0)(text);
            mem::swap(text, &mut self.1)
        }
        fn undo(&mut self, text: &mut String) {
            *text = mem::take(&mut self.1)
        }
    }
    #[derive(Default)]
    struct Editor {
        text: String,
        done: Vec<Box<dyn Command>>,
        undone: Vec<Box<dyn Command>>,
    }
    impl Editor {
        fn run(&mut self, command: impl Command + 'static) {
            self.undone = vec![Box::new(command)];
            self.redo();
        }
        fn redo(&mut self) -> Option<()> {
            let mut command = self.undone.pop()?;
            command.apply(&mut self.text);
            self.done.push(command);
            println!("> {}", self.text);
            Some(())
        }
        fn undo(&mut self) -> Option<()> {
            let mut command = self.done.pop()?;
            command.undo(&mut self.text);
            self.undone.push(command);
            println!("< {}", self.text);
            Some(())
        }
    }
    fn main() {
        let mut editor = Editor::default();
        editor.run(Insert(0, "große welt"));
        editor.run(Transform(str::to_uppercase, String::new()));
        editor.run(Delete(2..7, None));
        editor.run(Transform(|s: &str| s.chars().rev().collect(), String::new()));
        editor.undo();
        editor.undo();
        editor.redo();
        editor.run(Insert(0, "¡"));
        assert!(editor.redo().is_none());
        while editor.undo().is_some() {
            println!("({} left)", editor.done.len());
        }
    }
  stdout: |
    > große welt
    > GROSSE WELT
    > GRWELT
    > TLEWRG
    < GRWELT
    < GROSSE WELT
    > GRWELT
    > ¡GRWELT
    < GRWELT
    (3 left)
    < GROSSE WELT
    (2 left)
    < große welt
    (1 left)
    < 
    (0 left)

- name: card-hands
  expect: run-pass
  since: "1.94"
  source: |
    use std::cmp::Reverse;
    use std::collections::HashSet;
    #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    enum Kind {
        High,
        Pair,
        TwoPair,
        Three,
        Straight,
        Flush,
        FullHouse,
        Four,
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Score(Kind, Vec<usize>);
    fn score(hand: &str) -> Option<Score> {
        let cards = hand
            .split(' ')
            .map(|card| {
                let mut chars = card.chars();
                Some(("23456789TJQKA".find(chars.next()?)? + 2, chars.next().filter(|s| "♠♥♦♣".contains(*s))?))
            })
            .collect::<Option<Vec<_>>>()?;
        let mut ranks: Vec<_> = cards.iter().map(|c| c.0).collect();
        ranks.sort_unstable_by(|a, b| b.cmp(a));
        let mut groups: Vec<_> = ranks.chunk_by(PartialEq::eq).map(|g| (g.len(), g[0])).collect();
        groups.sort_by_key(|&g| Reverse(g));
        let (sizes, order): (Vec<_>, Vec<_>) = groups.into_iter().unzip();
        let flush = cards.iter().map(|c| c.1).collect::<HashSet<_>>().len() == 1;
        Some(Score(
            match sizes[..] {
                [4, ..] => Kind::Four,
                [3, 2] => Kind::FullHouse,
                _ if flush => Kind::Flush,
                [_, _, _, _, _] if ranks.array_windows().all(|[a, b]| a - b == 1) => Kind::Straight,
                [3, ..] => Kind::Three,
                [2, 2, _] => Kind::TwoPair,
                [2, ..] => Kind::Pair,
                _ => Kind::High,
            },
            order,
        ))
    }
    fn main() {
        let hands = [
            "2♠ 2♥ K♦ K♣ 9♠",
            "5♥ 6♠ 7♥ 8♦ 9♣",
            "A♦ 3♦ 9♦ J♦ 4♦",
            "Q♠ Q♥ Q♦ 3♣ 3♠",
            "K♠ K♥ 2♦ 2♣ T♠",
            "1♠",
            "7♠ 4♥ A♦ 2♣ T♠",
        ];
        let (mut valid, invalid): (Vec<_>, Vec<_>) =
            hands.iter().map(|h| (score(h), h)).partition(|(s, _)| s.is_some());
        valid.sort();
        for (score, hand) in valid.iter().rev() {
            println!("{hand} {:?}", score.as_ref().unwrap());
        }
        println!("{invalid:?}");
    }
  stdout: |
    Q♠ Q♥ Q♦ 3♣ 3♠ Score(FullHouse, [12, 3])
    A♦ 3♦ 9♦ J♦ 4♦ Score(Flush, [14, 11, 9, 4, 3])
    5♥ 6♠ 7♥ 8♦ 9♣ Score(Straight, [9, 8, 7, 6, 5])
    K♠ K♥ 2♦ 2♣ T♠ Score(TwoPair, [13, 2, 10])
    2♠ 2♥ K♦ K♣ 9♠ Score(TwoPair, [13, 2, 9])
    7♠ 4♥ A♦ 2♣ T♠ Score(High, [14, 10, 7, 4, 2])
    [(None, "1♠")]

- name: directory-tree
  expect: run-pass
  since: "1.65"
  source: |
    use std::collections::BTreeMap;
    use std::path::{Component, Path, PathBuf};
    #[derive(Debug)]
    enum Entry {
        File(u64),
        Folder(BTreeMap<String, Entry>),
    }
    fn normalised(path: &Path) -> PathBuf {
        let mut result = PathBuf::new();
        for part in path.components() {
            match part {
                Component::ParentDir => {
                    result.pop();
                }
                Component::Normal(name) => result.push(name),
                _ => {}
            }
        }
        result
    }
    impl Entry {
        fn add(&mut self, path: &Path, size: u64) {
            let mut at = self;
            for name in path {
                let Entry::Folder(children) = at else { panic!("not a folder") };
                at = children
                    .entry(name.to_string_lossy().into_owned())
                    .or_insert_with(|| Entry::Folder(BTreeMap::new()));
            }
            *at = Entry::File(size);
        }
        fn size(&self) -> u64 {
            match self {
                Entry::File(size) => *size,
                Entry::Folder(children) => children.values().map(Self::size).sum(),
            }
        }
        fn show(&self, indent: &str) {
            let Entry::Folder(children) = self else { return };
            let mut rest = children.iter().peekable();
            while let Some((name, child)) = rest.next() {
                let last = rest.peek().is_none();
                println!("{indent}{} {name} ({})", if last { "└─" } else { "├─" }, child.size());
                child.show(&[indent, if last { "   " } else { "│  " }].concat());
            }
        }
    }
    fn main() {
        let mut root = Entry::Folder(BTreeMap::new());
        for (text, size) in
            [("/src/main.rs", 120), ("src/./util/../lib.rs", 80), ("docs/a.tar.gz", 4000), (".hidden", 1)]
        {
            let path = normalised(text.as_ref());
            println!(
                "{} {:?} {:?} {:?}",
                path.display(),
                path.file_stem(),
                path.extension().and_then(|e| e.to_str()),
                path.parent()
            );
            root.add(&path, size);
        }
        root.show("");
    }
  stdout: |
    src/main.rs Some("main") Some("rs") Some("src")
    src/lib.rs Some("lib") Some("rs") Some("src")
    docs/a.tar.gz Some("a.tar") Some("gz") Some("docs")
    .hidden Some(".hidden") None Some("")
    ├─ .hidden (1)
    ├─ docs (4000)
    │  └─ a.tar.gz (4000)
    └─ src (200)
       ├─ lib.rs (80)
       └─ main.rs (120)

- name: job-scheduler
  expect: run-pass
  source: |
    use std::cmp::Reverse;
    use std::collections::BinaryHeap;
    use std::time::Duration;
    #[derive(Debug, Clone)]
    struct Task {
        name: &'static str,
        arrives: Duration,
        needs: Duration,
        priority: u8,
    }
    #[derive(Debug, Default)]
    struct Outcome {
        order: Vec<&'static str>,
        waited: Duration,
    }
    trait Policy {
        type Key: Ord;
        const NAME: &'static str;
        fn key(task: &Task) -> Self::Key;
    }
    struct Shortest;
    struct Urgent;
    impl Policy for Shortest {
        type Key = Reverse<Duration>;
        const NAME: &'static str = "shortest";
        fn key(task: &Task) -> Self::Key {
            Reverse(task.needs)
        }
    }
    impl Policy for Urgent {
        type Key = (u8, Reverse<&'static str>);
        const NAME: &'static str = "urgent";
        fn key(task: &Task) -> Self::Key {
            (task.priority, Reverse(task.name))
        }
    }
    fn simulate<P: Policy>(tasks: &[Task]) {
        let (mut now, mut outcome, mut ready) = (Duration::ZERO, Outcome::default(), BinaryHeap::new());
        let mut coming = tasks.iter().enumerate().peekable();
        loop {
            while let Some((i, task)) = coming.next_if(|(_, t)| t.arrives <= now) {
                ready.push((P::key(task), i));
            }
            match (ready.pop(), coming.peek()) {
                (Some((_, i)), _) => {
                    outcome.order.push(tasks[i].name);
                    outcome.waited += now - tasks[i].arrives;
                    now += tasks[i].needs;
                }
                (None, Some((_, next))) => now = next.arrives,
                (None, None) => break,
            }
        }
        println!(
            "{:9}{outcome:?} mean {:.1?} end {:.2}s",
            P::NAME,
            outcome.waited / tasks.len() as u32,
            now.as_secs_f32()
        );
    }
    fn main() {
        let tasks =
            [("a", 0, 900, 1), ("b", 100, 400, 3), ("c", 150, 50, 2), ("d", 200, 700, 3), ("e", 5000, 1, 0)].map(
                |(name, arrives, needs, priority)| Task {
                    name,
                    arrives: Duration::from_millis(arrives),
                    needs: Duration::from_millis(needs),
                    priority,
                },
            );
        simulate::<Shortest>(&tasks);
        simulate::<Urgent>(&tasks);
    }
  stdout: |
    shortest Outcome { order: ["a", "c", "b", "d", "e"], waited: 2.75s } mean 550.0ms end 5.00s
    urgent   Outcome { order: ["a", "b", "d", "c", "e"], waited: 3.75s } mean 750.0ms end 5.00s

- name: binary-records
  expect: run-pass
  since: "1.80"
  source: |
    use std::io;
    use std::io::{Read, Write};
    trait Wire: Sized {
        fn put(&self, out: &mut impl Write) -> io::Result<()>;
        fn get(input: &mut impl Read) -> io::Result<Self>;
    }
    macro_rules! numbers { ($($t:ty),*) => { $(impl Wire for $t {
        fn put(&self, out: &mut impl Write) -> io::Result<()> { out.write_all(&self.to_be_bytes()) }
        fn get(input: &mut impl Read) -> io::Result<Self> {
            let mut bytes = [0; size_of::<$t>()];
            input.read_exact(&mut bytes).map(|()| <$t>::from_be_bytes(bytes))
        }
    })* } }
    numbers!(u8, i16, u32, f32);
    impl<T: Wire> Wire for Vec<T> {
        fn put(&self, out: &mut impl Write) -> io::Result<()> {
            u8::try_from(self.len()).map_err(io::Error::other)?.put(out)?;
            self.iter().try_for_each(|item| item.put(out))
        }
        fn get(input: &mut impl Read) -> io::Result<Self> {
            (0..u8::get(input)?).map(|_| T::get(input)).collect()
        }
    }
    impl Wire for String {
        fn put(&self, out: &mut impl Write) -> io::Result<()> {
            Vec::from(self.as_str()).put(out)
        }
        fn get(input: &mut impl Read) -> io::Result<Self> {
            String::from_utf8(Wire::get(input)?).map_err(|e| io::Error::new(io::ErrorKind::InvalidData, e))
        }
    }
    impl<A: Wire, B: Wire> Wire for (A, B) {
        fn put(&self, out: &mut impl Write) -> io::Result<()> {
            self.0.put(out).and_then(|_| self.1.put(out))
        }
        fn get(input: &mut impl Read) -> io::Result<Self> {
            Ok((A::get(input)?, B::get(input)?))
        }
    }
    type Record = (String, Vec<(i16, f32)>);
    fn main() -> Result<(), Box<dyn std::error::Error>> {
        let record: Record = ("né".to_owned(), vec![(-2, 1.5), (300, -0.0)]);
        let mut bytes = Vec::new();
        record.put(&mut bytes)?;
        for (i, row) in bytes.chunks(8).enumerate() {
            println!("{:04x}: {}", i * 8, row.iter().map(|b| format!("{b:02X}")).collect::<Vec<_>>().join(" "));
        }
        println!("{:?}", Record::get(&mut bytes.as_slice())?);
        println!("{:?}", Record::get(&mut &bytes[..9]).map_err(|e| e.kind()));
        bytes[2] = 0xff;
        println!("{}", Record::get(&mut io::Cursor::new(bytes)).unwrap_err());
        println!("{}", vec![0u32; 256].put(&mut io::sink()).unwrap_err());
        Ok(())
    }
  stdout: |
    0000: 03 6E C3 A9 02 FF FE 3F
    0008: C0 00 00 01 2C 80 00 00
    0010: 00
    ("né", [(-2, 1.5), (300, -0.0)])
    Err(UnexpectedEof)
    invalid utf-8 sequence of 1 bytes from index 1
    out of range integral type conversion attempted

- name: sudoku
  expect: run-pass
  since: "1.80"
  source: |
    use std::fmt;
    struct Board([[u8; 9]; 9]);
    impl Board {
        fn options(&self, row: usize, column: usize) -> u16 {
            let (top, left) = (row - row % 3, column - column % 3);
            let block = self.0[top..top + 3].iter().flat_map(|r| &r[left..left + 3]);
            !self.0[row]
                .iter()
                .chain(self.0.iter().map(|r| &r[column]))
                .chain(block)
                .fold(1u16, |used, d| used | 1 << d)
                & 0x3ff
        }
        fn solve(&mut self, guesses: &mut u32) -> bool {
            let open = (0..81)
                .map(|i| (i / 9, i % 9))
                .filter(|&(r, c)| self.0[r][c] == 0)
                .map(|(r, c)| (self.options(r, c), r, c))
                .min_by_key(|o| o.0.count_ones());
            let Some((options, r, c)) = open else { return true };
            for digit in (1..=9).filter(|d| options >> d & 1 != 0) {
                *guesses += 1;
                self.0[r][c] = digit;
                if self.solve(guesses) {
                    return true;
                }
            }
            self.0[r][c] = 0;
            false
        }
    }
    impl fmt::Display for Board {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            for row in self.0 {
                let blocks: Vec<String> = row
                    .chunks(3)
                    .map(|b| b.iter().filter_map(|&d| char::from_digit(d.into(), 10)).collect())
                    .collect();
                writeln!(f, "{}", blocks.join("|"))?;
            }
            Ok(())
        }
    }
    fn main() {
        let mut board = Board([[0; 9]; 9]);
        for (i, cell) in board.0.as_flattened_mut().iter_mut().enumerate() {
            let (r, c) = (i / 9, i % 9);
            if (i * 7 + r) % 3 != 0 {
                *cell = ((r * 3 + r / 3 + c) % 9 + 1) as u8;
            }
        }
        let mut guesses = 0;
        let solved = board.solve(&mut guesses);
        print!("{solved} after {guesses}\n{board}");
    }
  stdout: |
    true after 27
    123|456|789
    456|789|123
    789|123|456
    234|567|891
    567|891|234
    891|234|567
    345|678|912
    678|912|345
    912|345|678

- name: fractions
  expect: run-pass
  since: "1.87"
  source: |
    use std::collections::HashSet;
    use std::num::NonZero;
    use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};
    use std::{fmt, iter};
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    struct Ratio {
        top: i128,
        bottom: NonZero<u128>,
    }
    fn gcd(a: u128, b: u128) -> u128 {
        if b == 0 { a } else { gcd(b, a % b) }
    }
    impl Ratio {
        fn new(top: i128, bottom: i128) -> Ratio {
            let common = gcd(top.unsigned_abs(), bottom.unsigned_abs());
            Ratio {
                top: top * bottom.signum() / common as i128,
                bottom: NonZero::new(bottom.unsigned_abs() / common).expect("zero denominator"),
            }
        }
        fn parts(self) -> (i128, i128) {
            (self.top, self.bottom.get().cast_signed())
        }
    }
    macro_rules! operator {
        ($name:ident $method:ident |$a:ident, $b:ident, $c:ident, $d:ident| $top:expr, $bottom:expr) => {
            impl<R: Into<Ratio>> $name<R> for Ratio {
                type Output = Ratio;
                fn $method(self, other: R) -> Ratio {
                    let (($a, $b), ($c, $d)) = (self.parts(), other.into().parts());
                    Ratio::new($top, $bottom)
                }
            }
        };
    }
    operator!(Add add |a, b, c, d| a * d + c * b, b * d);
    operator!(Sub sub |a, b, c, d| a * d - c * b, b * d);
    operator!(Mul mul |a, b, c, d| a * c, b * d);
    operator!(Div div |a, b, c, d| a * d, b * c);
    impl From<i32> for Ratio {
        fn from(n: i32) -> Ratio {
            Ratio::new(n.into(), 1)
        }
    }
    impl Neg for Ratio {
        type Output = Ratio;
        fn neg(self) -> Ratio {
            self * -1
        }
    }
    impl AddAssign for Ratio {
        fn add_assign(&mut self, other: Ratio) {
            *self = *self + other
        }
    }
    impl PartialOrd for Ratio {
        fn partial_cmp(&self, other: &Ratio) -> Option<std::cmp::Ordering> {
            (*self - *other).top.partial_cmp(&0)
        }
    }
    impl fmt::Debug for Ratio {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match self.parts() {
                (top, 1) => write!(f, "{top}"),
                (top, bottom) => write!(f, "{top}/{bottom}"),
            }
        }
    }
    fn main() {
        let mut harmonic = Ratio::from(0);
        for n in 1..=30 {
            harmonic += Ratio::new(1, n);
        }
        let roots: Vec<_> =
            iter::successors(Some(Ratio::from(1)), |&x| Some((x + Ratio::from(2) / x) / 2)).take(5).collect();
        println!("{:?}", (harmonic, -harmonic < Ratio::from(-3), roots));
        println!(
            "{:?}",
            (1..=6).flat_map(|b| (0..b).map(move |a| Ratio::new(a, b))).collect::<HashSet<_>>().len()
        );
        println!("{}", message_of(|| harmonic / 0));
    }
    fn message_of<T>(action: impl FnOnce() -> T) -> String {
        let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(action)).err().unwrap();
        payload.downcast_ref::<&str>().map(|text| text.to_string()).or(payload.downcast_ref().cloned()).unwrap()
    }
  stdout: |
    (9304682830147/2329089562800, true, [1, 3/2, 17/12, 577/408, 665857/470832])
    12
    zero denominator

- name: inventory-with-builders
  expect: run-pass
  since: "1.87"
  source: |
    use std::collections::{BTreeMap, BTreeSet};
    use std::marker::PhantomData;
    #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Default)]
    enum Category {
        #[default]
        Other,
        Tool,
        Food,
    }
    #[derive(Debug, Clone, Default, PartialEq)]
    struct Item {
        name: String,
        category: Category,
        stock: u16,
        tags: BTreeSet<Box<str>>,
    }
    struct Unnamed;
    struct Named;
    struct Builder<State>(Item, PhantomData<State>);
    impl Builder<Unnamed> {
        fn named(self, name: impl Into<String>) -> Builder<Named> {
            Builder(Item { name: name.into(), ..self.0 }, PhantomData)
        }
    }
    impl<State> Builder<State> {
        fn with(mut self, change: impl FnOnce(&mut Item)) -> Self {
            change(&mut self.0);
            self
        }
        fn tags<'a>(self, tags: impl IntoIterator<Item = &'a str>) -> Self {
            self.with(|item| item.tags.extend(tags.into_iter().map(Box::from)))
        }
    }
    struct Store(Vec<Item>);
    impl std::ops::Deref for Store {
        type Target = [Item];
        fn deref(&self) -> &[Item] {
            &self.0
        }
    }
    impl Store {
        fn add(&mut self, Builder(item, _): Builder<Named>) {
            match self.binary_search_by(|other| other.name.cmp(&item.name)) {
                Ok(i) => {
                    let old = &mut self.0[i];
                    old.stock = old.stock.saturating_add(item.stock);
                    old.tags = &old.tags | &item.tags;
                }
                Err(i) => self.0.insert(i, item),
            }
        }
    }
    fn main() {
        let mut store = Store(vec![]);
        for (name, category, stock, tags) in [
            ("saw", Category::Tool, 3, "sharp metal"),
            ("fig", Category::Food, 60000, "sweet"),
            ("awl", Category::Tool, 0, "sharp"),
            ("fig", Category::Food, 9000, "dried sweet"),
        ] {
            store.add(
                Builder::<Unnamed>(Item::default(), PhantomData)
                    .tags(tags.split(' '))
                    .named(name)
                    .with(|item| (item.category, item.stock) = (category, stock)),
            );
        }
        let by_category = store.iter().fold(BTreeMap::<_, Vec<_>>::new(), |mut map, item| {
            map.entry(item.category).or_default().push(item.name.as_str());
            map
        });
        println!("{by_category:?} {}", store.iter().filter(|item| item.tags.contains("sharp")).count());
        let sold_out: Vec<_> = store.0.extract_if(.., |item| item.stock == 0).map(|item| item.name).collect();
        println!("{sold_out:?} {:#?}", store.first());
    }
  stdout: |
    {Tool: ["awl", "saw"], Food: ["fig"]} 2
    ["awl"] Some(
        Item {
            name: "fig",
            category: Food,
            stock: 65535,
            tags: {
                "dried",
                "sweet",
            },
        },
    )
