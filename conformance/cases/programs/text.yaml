- name: expression-parser
  expect: run-pass
  source: |
    use std::collections::{HashMap, VecDeque};
    use std::iter;
    use std::iter::Peekable;
    use std::str::Chars;
    #[derive(Debug, Clone, PartialEq)]
    enum Token {
        Number(f64),
        Name(String),
        Symbol(char),
    }
    #[derive(Debug)]
    enum Expr {
        Number(f64),
        Name(String),
        Negate(Box<Expr>),
        Binary(Box<Expr>, char, Box<Expr>),
    }
    fn take_run(chars: &mut Peekable<Chars<'_>>, accept: impl Fn(char) -> bool) -> String {
        iter::from_fn(|| chars.next_if(|&c| accept(c))).collect()
    }
    fn lex(text: &str) -> Result<VecDeque<Token>, String> {
        let mut chars = text.chars().peekable();
        let mut tokens = VecDeque::new();
        while let Some(&c) = chars.peek() {
            match c {
                ' ' => {
                    chars.next();
                }
                '0'..='9' => {
                    let digits = take_run(&mut chars, |c| c.is_ascii_digit() || c == '.');
                    tokens.push_back(Token::Number(digits.parse().map_err(|e| format!("{digits}: {e}"))?));
                }
                c if c.is_alphabetic() => {
                    tokens.push_back(Token::Name(take_run(&mut chars, char::is_alphanumeric)))
                }
                _ => tokens.extend(chars.next().map(Token::Symbol)),
            }
        }
        Ok(tokens)
    }
    fn parse(tokens: &mut VecDeque<Token>, least: u8) -> Result<Expr, String> {
        let mut left = match tokens.pop_front().ok_or("unexpected end")? {
            Token::Number(n) => Expr::Number(n),
            Token::Name(name) => Expr::Name(name),
            Token::Symbol('-') => Expr::Negate(parse(tokens, 3)?.into()),
            Token::Symbol('(') => {
                let inner = parse(tokens, 0)?;
                if tokens.pop_front() != Some(Token::Symbol(')')) {
                    return Err("unclosed".to_owned());
                }
                inner
            }
            other => return Err(format!("unexpected {other:?}")),
        };
        while let Some(&Token::Symbol(op)) = tokens.front() {
            let power = match op {
                '+' | '-' => 1,
                '*' | '/' => 2,
                _ => break,
            };
            if power <= least {
                break;
            }
            tokens.pop_front();
            left = Expr::Binary(Box::new(left), op, Box::new(parse(tokens, power)?));
        }
        Ok(left)
    }
    impl Expr {
        fn value(&self, names: &HashMap<&str, f64>) -> Option<f64> {
            Some(match self {
                Expr::Number(n) => *n,
                Expr::Name(name) => *names.get(name.as_str())?,
                Expr::Negate(e) => -e.value(names)?,
                Expr::Binary(l, op, r) => {
                    let (l, r) = (l.value(names)?, r.value(names)?);
                    match op {
                        '+' => l + r,
                        '-' => l - r,
                        '*' => l * r,
                        _ => l / r,
                    }
                }
            })
        }
    }
    fn main() {
        let names = HashMap::from([("x", 2.5), ("π", std::f64::consts::PI)]);
        for text in ["1 + 2 * 3", "-(x - 4) / 3", "2 * π", "y", "1.2.3", "(1", "*", "1 / 0"] {
            match lex(text).and_then(|mut tokens| parse(&mut tokens, 0)) {
                Ok(e) => println!("{text:<14}= {:.3?}", e.value(&names)),
                Err(why) => println!("{text:<14}! {why}"),
            }
        }
    }
  stdout: |
    1 + 2 * 3     = Some(7.000)
    -(x - 4) / 3  = Some(0.500)
    2 * π         = Some(6.283)
    y             = None
    1.2.3         ! 1.2.3: invalid float literal
    (1            ! unclosed
    *             ! unexpected Symbol('*')
    1 / 0         = Some(inf)

- name: json-round-trip
  expect: run-pass
  source: |
    use std::collections::BTreeMap;
    use std::{fmt, iter};
    #[derive(Debug, PartialEq)]
    enum Json {
        Null,
        Flag(bool),
        Number(f64),
        Text(String),
        List(Vec<Json>),
        Object(BTreeMap<String, Json>),
    }
    struct Reader<'a> {
        rest: &'a str,
    }
    impl<'a> Reader<'a> {
        fn eat(&mut self, word: &str) -> bool {
            self.rest.trim_start().strip_prefix(word).map(|rest| self.rest = rest).is_some()
        }
        fn text(&mut self) -> Option<String> {
            let (text, rest) = self.rest.split_once('"')?;
            self.rest = rest;
            Some(text.replace("\\n", "\n"))
        }
        fn many<T, C: FromIterator<T>>(
            &mut self,
            close: &str,
            mut item: impl FnMut(&mut Self) -> Option<T>,
        ) -> Option<C> {
            iter::from_fn(|| {
                self.eat(",");
                (!self.eat(close)).then(|| item(self))
            })
            .collect()
        }
        fn value(&mut self) -> Option<Json> {
            if self.eat("null") {
                return Some(Json::Null);
            }
            for flag in [true, false] {
                if self.eat(&flag.to_string()) {
                    return Some(Json::Flag(flag));
                }
            }
            if self.eat("\"") {
                self.text().map(Json::Text)
            } else if self.eat("[") {
                self.many("]", Self::value).map(Json::List)
            } else if self.eat("{") {
                self.many("}", |r| {
                    r.eat("\"").then_some(())?;
                    let key = r.text()?;
                    r.eat(":");
                    Some((key, r.value()?))
                })
                .map(Json::Object)
            } else {
                let rest = self.rest.trim_start();
                let (number, rest) = rest.split_at(rest.find([',', ']', '}']).unwrap_or(rest.len()));
                self.rest = rest;
                number.trim().parse().ok().map(Json::Number)
            }
        }
    }
    impl fmt::Display for Json {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            match self {
                Json::Null => f.write_str("null"),
                Json::Flag(b) => b.fmt(f),
                Json::Number(n) => n.fmt(f),
                Json::Text(t) => write!(f, "{t:?}"),
                Json::List(items) => {
                    write!(f, "[{}]", items.iter().map(ToString::to_string).collect::<Vec<_>>().join(","))
                }
                Json::Object(fields) => {
                    f.write_str("{")?;
                    for (i, (key, value)) in fields.iter().enumerate() {
                        write!(f, "{}{key:?}:{value}", if i > 0 { "," } else { "" })?;
                    }
                    f.write_str("}")
                }
            }
        }
    }
    fn main() {
        let parsed = Reader { rest: r#"{"z": [1, -2.5e2, null], "a": {"ok": true, "t": "x\ny"}, "e": []}"# }
            .value()
            .unwrap();
        let printed = parsed.to_string();
        println!("{printed}\n{parsed:#?}");
        assert_eq!(Reader { rest: &printed }.value(), Some(parsed));
        println!("{:?}", Reader { rest: "[1, oops]" }.value());
    }
  stdout: |
    {"a":{"ok":true,"t":"x\ny"},"e":[],"z":[1,-250,null]}
    Object(
        {
            "a": Object(
                {
                    "ok": Flag(
                        true,
                    ),
                    "t": Text(
                        "x\ny",
                    ),
                },
            ),
            "e": List(
                [],
            ),
            "z": List(
                [
                    Number(
                        1.0,
                    ),
                    Number(
                        -250.0,
                    ),
                    Null,
                ],
            ),
        },
    )
    None

- name: word-statistics
  expect: run-pass
  source: |
    use std::collections::{BTreeSet, HashMap};
    const TEXT: &str = "The tide comes in, the tide goes out.\nBoats wait; the harbour sleeps - and gulls don't.\n\nIn the morning, boats go OUT.";
    #[derive(Default, Debug)]
    struct Summary {
        lines: usize,
        words: usize,
        longest: String,
    }
    fn words(text: &str) -> impl Iterator<Item = String> + '_ {
        text.split(|c: char| !c.is_alphabetic() && c != '\'').filter(|w| !w.is_empty()).map(str::to_lowercase)
    }
    fn wrap(text: &str, width: usize) -> Vec<String> {
        text.split_whitespace().fold(Vec::new(), |mut lines: Vec<String>, word| {
            match lines.last_mut() {
                Some(line) if line.len() + word.len() < width => {
                    line.push(' ');
                    line.push_str(word);
                }
                _ => lines.push(word.into()),
            }
            lines
        })
    }
    fn capitalised(word: &str) -> String {
        let mut chars = word.chars();
        chars.next().map(|c| c.to_uppercase().chain(chars).collect()).unwrap_or_default()
    }
    fn main() {
        let mut counts: HashMap<String, usize> = HashMap::new();
        let mut summary =
            Summary { lines: TEXT.lines().filter(|l| !l.trim().is_empty()).count(), ..Default::default() };
        for word in words(TEXT) {
            summary.words += 1;
            if word.len() > summary.longest.len() {
                summary.longest.clone_from(&word);
            }
            *counts.entry(word).or_default() += 1;
        }
        let mut ranked: Vec<_> =
            words(TEXT).collect::<BTreeSet<_>>().into_iter().map(|w| (counts[&w], w)).collect();
        ranked.sort_by(|a, b| b.0.cmp(&a.0).then_with(|| a.1.cmp(&b.1)));
        for (rank, (count, word)) in ranked.iter().take(5).enumerate() {
            println!(
                "{:>2}. {:.<10}{} {:5.1}%",
                rank + 1,
                capitalised(word),
                "#".repeat(*count),
                *count as f64 * 100.0 / summary.words as f64
            );
        }
        println!("{summary:?}");
        for line in wrap(TEXT, 30) {
            println!("|{line:^30}|");
        }
    }
  stdout: |2
     1. The.......####  18.2%
     2. Boats.....##   9.1%
     3. In........##   9.1%
     4. Out.......##   9.1%
     5. Tide......##   9.1%
    Summary { lines: 3, words: 22, longest: "harbour" }
    | The tide comes in, the tide  |
    |  goes out. Boats wait; the   |
    |  harbour sleeps - and gulls  |
    | don't. In the morning, boats |
    |           go OUT.            |

- name: configuration-with-typed-errors
  expect: run-pass
  since: "1.65"
  source: |
    use std::collections::HashMap;
    use std::fmt;
    use std::{error::Error, num::ParseIntError, str::FromStr};
    #[derive(Debug)]
    enum Problem {
        Syntax { line: usize },
        Missing(&'static str),
        Number(ParseIntError),
    }
    impl fmt::Display for Problem {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match self {
                Self::Syntax { line } => write!(f, "line {line} is malformed"),
                Self::Missing(key) => write!(f, "no {key}"),
                Self::Number(_) => write!(f, "bad number"),
            }
        }
    }
    impl Error for Problem {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            if let Self::Number(e) = self { Some(e) } else { None }
        }
    }
    impl From<ParseIntError> for Problem {
        fn from(e: ParseIntError) -> Self {
            Self::Number(e)
        }
    }
    #[derive(Debug)]
    struct Server {
        name: String,
        port: u16,
        weights: Vec<i8>,
    }
    impl FromStr for Server {
        type Err = Problem;
        fn from_str(text: &str) -> Result<Self, Problem> {
            let mut section = "";
            let mut values = HashMap::new();
            for (line, content) in (1..).zip(text.lines()) {
                let content = content.split('#').next().unwrap().trim();
                if content.is_empty() {
                    continue;
                }
                if let Some(name) = content.strip_prefix('[').and_then(|s| s.strip_suffix(']')) {
                    section = name;
                    continue;
                }
                let Some((key, value)) = content.split_once('=') else { return Err(Problem::Syntax { line }) };
                values.insert(format!("{section}.{}", key.trim_end()), value.trim().trim_matches('"'));
            }
            let get = |key: &'static str| values.get(key).copied().ok_or(Problem::Missing(key));
            Ok(Server {
                name: get("s.name")?.to_string(),
                port: get("s.port")?.parse()?,
                weights: get("s.w")
                    .unwrap_or("")
                    .split_terminator(',')
                    .map(|w| w.trim().parse())
                    .collect::<Result<_, _>>()?,
            })
        }
    }
    fn load(text: &str) -> Result<Server, Box<dyn Error>> {
        Ok(text.parse::<Server>()?)
    }
    fn main() {
        for text in
            ["[s]\nname = \"a\" # note\nport=80\nw = 1, -2", "[s]\nname=b\nport=70000", "[s]\n\nport", "name=c"]
        {
            match load(text) {
                Ok(server) => println!("{server:?}"),
                Err(e) => println!("{e}: {:?}", e.source().map(|s| s.to_string())),
            }
        }
    }
  stdout: |
    Server { name: "a", port: 80, weights: [1, -2] }
    bad number: Some("number too large to fit in target type")
    line 3 is malformed: None
    no s.name: None

- name: pattern-matcher
  expect: run-pass
  since: "1.65"
  source: |
    use std::any::Any;
    #[derive(Debug, Clone)]
    enum Atom {
        Any,
        One(char),
        Class(Vec<std::ops::RangeInclusive<char>>),
    }
    #[derive(Debug)]
    struct Piece {
        atom: Atom,
        least: usize,
        most: usize,
    }
    impl Atom {
        fn accepts(&self, c: char) -> bool {
            match self {
                Atom::Any => true,
                Atom::One(own) => *own == c,
                Atom::Class(ranges) => ranges.iter().any(|r| r.contains(&c)),
            }
        }
    }
    fn compile(pattern: &str) -> Vec<Piece> {
        let mut chars = pattern.chars().peekable();
        let mut pieces = vec![];
        while let Some(c) = chars.next() {
            let atom = match c {
                '.' => Atom::Any,
                '[' => {
                    let inside: Vec<char> = chars.by_ref().take_while(|&c| c != ']').collect();
                    Atom::Class(inside.chunks_exact(3).map(|r| r[0]..=r[2]).collect())
                }
                c => Atom::One(c),
            };
            let (least, most) = match chars.next_if(|c| "*+?".contains(*c)) {
                Some('*') => (0, usize::MAX),
                Some('+') => (1, usize::MAX),
                Some(_) => (0, 1),
                None => (1, 1),
            };
            pieces.push(Piece { atom, least, most });
        }
        pieces
    }
    fn longest(pieces: &[Piece], text: &[char]) -> Option<usize> {
        let [first, rest @ ..] = pieces else { return Some(0) };
        let run = text.iter().take(first.most).take_while(|&&c| first.atom.accepts(c)).count();
        (first.least..=run).rev().find_map(|n| Some(n + longest(rest, &text[n..])?))
    }
    fn main() {
        let text: Vec<char> = "colour 42 color, naïve 7x".chars().collect();
        for pattern in ["colou?r", "[0-9]+", "na.ve", "[a-z0-9]*x", "q"] {
            let pieces = compile(pattern);
            let mut found = Vec::new();
            let mut at = 0;
            while at < text.len() {
                match longest(&pieces, &text[at..]) {
                    Some(n @ 1..) => {
                        found.push((at, String::from_iter(&text[at..][..n])));
                        at += n;
                    }
                    _ => at += 1,
                }
            }
            println!("{pattern:>12} {found:?}");
        }
        println!("{:?}", compile("[a-c]?"));
    }
  stdout: |2
         colou?r [(0, "colour"), (10, "color")]
          [0-9]+ [(7, "42"), (23, "7")]
           na.ve [(17, "naïve")]
      [a-z0-9]*x [(23, "7x")]
               q []
    [Piece { atom: Class(['a'..='c']), least: 0, most: 1 }]

- name: huffman-coding
  expect: run-pass
  since: "1.65"
  source: |
    use std::cmp::Reverse;
    use std::collections::{BTreeMap, BinaryHeap};
    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    enum Tree {
        Leaf(u8),
        Fork(Box<[Tree; 2]>),
    }
    fn build(data: &[u8]) -> Option<Tree> {
        let mut counts = [0u32; 256];
        data.iter().for_each(|&b| counts[usize::from(b)] += 1);
        let mut heap: BinaryHeap<_> = counts
            .iter()
            .zip(0..=u8::MAX)
            .filter(|(n, _)| **n > 0)
            .map(|(&n, b)| Reverse((n, Tree::Leaf(b))))
            .collect();
        loop {
            let Reverse((a, left)) = heap.pop()?;
            let Some(Reverse((b, right))) = heap.pop() else { return Some(left) };
            heap.push(Reverse((a + b, Tree::Fork(Box::new([left, right])))));
        }
    }
    fn codes(tree: &Tree, path: &mut Vec<bool>, table: &mut BTreeMap<u8, Vec<bool>>) {
        match tree {
            Tree::Leaf(b) => {
                table.insert(*b, path.clone());
            }
            Tree::Fork(children) => {
                for (bit, child) in children.iter().enumerate() {
                    path.push(bit == 1);
                    codes(child, path, table);
                    path.pop();
                }
            }
        }
    }
    fn decode(root: &Tree, bits: impl IntoIterator<Item = bool>) -> Vec<u8> {
        let mut at = root;
        bits.into_iter()
            .filter_map(|bit| {
                if let Tree::Fork(children) = at {
                    at = &children[bit as usize];
                }
                let &Tree::Leaf(b) = at else { return None };
                at = root;
                Some(b)
            })
            .collect()
    }
    fn main() {
        let data = b"she sells sea shells";
        let tree = build(data).unwrap();
        let mut table = BTreeMap::new();
        codes(&tree, &mut vec![], &mut table);
        for (&b, code) in &table {
            println!(
                "{:?} {}",
                b as char,
                code.iter().map(|&bit| if bit { '1' } else { '0' }).collect::<String>()
            );
        }
        let bits: Vec<bool> = data.iter().flat_map(|b| &table[b]).copied().collect();
        let packed: Vec<u8> =
            bits.chunks(8).map(|c| c.iter().fold(0, |byte, &bit| byte << 1 | u8::from(bit))).collect();
        println!("{packed:02x?} {}", String::from_utf8(decode(&tree, bits)).unwrap());
    }
  stdout: |
    ' ' 110
    'a' 1110
    'e' 00
    'h' 1111
    'l' 01
    's' 10
    [bc, d0, b6, 8e, d7, 8b, 00] she sells sea shells

- name: line-diff
  expect: run-pass
  since: "1.77"
  source: |
    use std::mem;
    #[derive(Debug, Clone, Copy, PartialEq)]
    enum Edit<T> {
        Keep(T),
        Add(T),
        Remove(T),
    }
    fn diff<T: PartialEq + Copy>(old: &[T], new: &[T]) -> Vec<Edit<T>> {
        let mut common = vec![vec![0usize; new.len() + 1]; old.len() + 1];
        for i in (0..old.len()).rev() {
            for j in (0..new.len()).rev() {
                common[i][j] = if old[i] == new[j] {
                    common[i + 1][j + 1] + 1
                } else {
                    common[i + 1][j].max(common[i][j + 1])
                };
            }
        }
        let (mut i, mut j, mut edits) = (0, 0, Vec::new());
        loop {
            edits.push(match (old.get(i), new.get(j)) {
                (None, None) => break edits,
                (Some(a), Some(b)) if a == b => {
                    i += 1;
                    j += 1;
                    Edit::Keep(*a)
                }
                (Some(a), b) if b.is_none() || common[i + 1][j] >= common[i][j + 1] => {
                    i += 1;
                    Edit::Remove(*a)
                }
                _ => {
                    j += 1;
                    Edit::Add(new[j - 1])
                }
            });
        }
    }
    fn distance(a: &str, b: &str) -> usize {
        let mut row: Vec<usize> = (0..=b.chars().count()).collect();
        for (i, x) in a.chars().enumerate() {
            let mut corner = mem::replace(&mut row[0], i + 1);
            for (j, y) in b.chars().enumerate() {
                let best = [corner + (x != y) as usize, row[j] + 1, row[j + 1] + 1].into_iter().min().unwrap();
                corner = mem::replace(&mut row[j + 1], best);
            }
        }
        *row.last().unwrap()
    }
    fn main() {
        let (old, new): (Vec<_>, Vec<_>) =
            ("a b c d e f".split(' ').collect(), "a c x y e f g".split(' ').collect());
        let edits = diff(&old, &new);
        for group in edits.chunk_by(|a, b| mem::discriminant(a) == mem::discriminant(b)) {
            println!("{group:?}");
        }
        println!("{:?}", (distance("kitten", "sitting"), distance("", "añb")));
    }
  stdout: |
    [Keep("a")]
    [Remove("b")]
    [Keep("c")]
    [Remove("d")]
    [Add("x"), Add("y")]
    [Keep("e"), Keep("f")]
    [Add("g")]
    (3, 3)

- name: table-report
  expect: run-pass
  since: "1.74"
  source: |
    use std::collections::BTreeMap;
    use std::fmt::Write as _;
    use std::io;
    use std::io::{BufRead, Write};
    #[derive(Debug, Clone)]
    struct Sale {
        region: String,
        units: u32,
        price: f64,
    }
    fn read(input: impl BufRead) -> io::Result<Vec<Sale>> {
        let invalid = |what: String| io::Error::new(io::ErrorKind::InvalidData, what);
        input
            .lines()
            .skip(1)
            .map(|line| {
                let line = line?;
                match line.split(',').map(str::trim).collect::<Vec<_>>()[..] {
                    [region, units, price] => Ok(Sale {
                        region: region.into(),
                        units: units.parse().map_err(io::Error::other)?,
                        price: price.parse().map_err(io::Error::other)?,
                    }),
                    _ => Err(invalid(format!("bad row {line:?}"))),
                }
            })
            .collect()
    }
    fn grouped(mut n: u64) -> String {
        let mut parts = vec![];
        while n >= 1000 {
            parts.push(format!("{:03}", n % 1000));
            n /= 1000;
        }
        parts.push(n.to_string());
        parts.reverse();
        parts.join(",")
    }
    fn report(sales: &[Sale], out: &mut dyn Write) -> io::Result<()> {
        let mut totals = BTreeMap::<&str, (u32, f64)>::new();
        for s in sales {
            let (units, money) = totals.entry(&s.region).or_default();
            *units += s.units;
            *money += f64::from(s.units) * s.price;
        }
        let width = totals.keys().map(|k| k.chars().count()).max().unwrap_or(0);
        writeln!(out, "{:=<1$}", "", width + 24)?;
        for (region, (units, money)) in totals {
            let mut row = String::new();
            write!(
                row,
                "{region:width$} {units:>6} {:>12}.{:02}",
                grouped(money as u64),
                (money.fract() * 100.0).round()
            )
            .unwrap();
            out.write_all(row.as_bytes())?;
            out.write_all(b"\n")?;
        }
        out.flush()
    }
    fn main() -> io::Result<()> {
        let sales = read("region,units,price\nnorth, 1200, 999.5\nsüd,3,0.25\nnorth,1,0.75".as_bytes())?;
        report(&sales, &mut io::stdout().lock())?;
        for bad in ["h\na,b", "h\na,-1,2"] {
            println!("{}", read(io::Cursor::new(bad)).unwrap_err());
        }
        Ok(())
    }
  stdout: |
    =============================
    north   1201    1,199,400.75
    süd        3            0.75
    bad row "a,b"
    invalid digit found in string

- name: base64-and-checksums
  expect: run-pass
  source: |
    use std::num::Wrapping;
    const ALPHABET: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    const CRC_TABLE: [u32; 256] = {
        let mut table = [0; 256];
        let mut i = 0;
        while i < table.len() {
            let (mut c, mut k) = (i as u32, 0);
            while k < 8 {
                c = if c & 1 == 1 { 0xedb8_8320 ^ (c >> 1) } else { c >> 1 };
                k += 1;
            }
            table[i] = c;
            i += 1;
        }
        table
    };
    fn encode(data: impl AsRef<[u8]>) -> String {
        data.as_ref()
            .chunks(3)
            .flat_map(|chunk| {
                let mut word = [0; 4];
                word[1..=chunk.len()].copy_from_slice(chunk);
                let n = u32::from_be_bytes(word);
                let used = chunk.len();
                (0..4).map(
                    move |i| if i <= used { ALPHABET[(n >> (18 - 6 * i)) as usize & 63] as char } else { '=' },
                )
            })
            .collect()
    }
    fn decode(text: &str) -> Result<Vec<u8>, (usize, char)> {
        let (mut bits, mut count, mut out) = (0u32, 0, vec![]);
        for (i, c) in text.trim_end_matches('=').char_indices() {
            bits = bits << 6 | ALPHABET.iter().position(|&a| char::from(a) == c).ok_or((i, c))? as u32;
            count += 6;
            if count >= 8 {
                count -= 8;
                out.push((bits >> count) as u8);
            }
        }
        Ok(out)
    }
    fn crc(data: &[u8]) -> u32 {
        !data.iter().fold(!0u32, |c, &b| CRC_TABLE[((c ^ b as u32) & 0xff) as usize] ^ (c >> 8))
    }
    fn fnv(data: &[u8]) -> u64 {
        data.iter()
            .fold(Wrapping(0xcbf29ce484222325u64), |h, &b| (h ^ Wrapping(b.into())) * Wrapping(0x100000001b3))
            .0
    }
    fn main() {
        for text in ["", "a", "ab", "Grüße!"] {
            let coded = encode(text);
            assert_eq!(decode(&coded).as_deref(), Ok(text.as_bytes()));
            println!(
                "{coded:12} {:#010x} {:016X} {}",
                crc(text.as_bytes()),
                fnv(text.as_bytes()),
                text.as_bytes().escape_ascii()
            );
        }
        println!("{:?}", decode("ab!c"));
    }
  stdout: |2
                 0x00000000 CBF29CE484222325 
    YQ==         0xe8b7be43 AF63DC4C8601EC8C a
    YWI=         0x9e83486d 089C4407B545986A ab
    R3LDvMOfZSE= 0xb9926d09 0D83E164F75813FB Gr\xc3\xbc\xc3\x9fe!
    Err((2, '!'))

- name: prefix-tree
  expect: run-pass
  edition: 2024
  source: |
    use std::collections::BTreeMap;
    #[derive(Default)]
    struct Trie {
        children: BTreeMap<char, Trie>,
        count: u32,
    }
    impl Trie {
        fn add(&mut self, word: &str) {
            word.chars().fold(self, |node, c| node.children.entry(c).or_default()).count += 1;
        }
        fn find(&self, prefix: &str) -> Option<&Trie> {
            prefix.chars().try_fold(self, |node, c| node.children.get(&c))
        }
        fn walk<'a>(&'a self, prefix: String) -> Box<dyn Iterator<Item = (String, u32)> + 'a> {
            let own = (self.count > 0).then(|| (prefix.clone(), self.count));
            Box::new(
                own.into_iter()
                    .chain(self.children.iter().flat_map(move |(c, child)| child.walk(format!("{prefix}{c}")))),
            )
        }
        fn remove(&mut self, word: &str) -> bool {
            let mut chars = word.chars();
            match chars.next() {
                None => self.count = 0,
                Some(c) => {
                    if let std::collections::btree_map::Entry::Occupied(mut child) = self.children.entry(c)
                        && child.get_mut().remove(chars.as_str())
                    {
                        child.remove();
                    }
                }
            }
            self.count == 0 && self.children.is_empty()
        }
        fn size(&self) -> usize {
            1 + self.children.values().map(Trie::size).sum::<usize>()
        }
    }
    impl<S: AsRef<str>> Extend<S> for Trie {
        fn extend<I: IntoIterator<Item = S>>(&mut self, words: I) {
            words.into_iter().for_each(|w| self.add(w.as_ref()))
        }
    }
    fn main() {
        let mut trie = Trie::default();
        trie.extend("tea ten to tea inn in té".split(' '));
        trie.extend([String::from("tent")]);
        for prefix in ["te", "", "x"] {
            println!(
                "{prefix:?}: {:?}",
                trie.find(prefix).map(|node| node.walk(prefix.into()).collect::<Vec<_>>())
            );
        }
        let before = trie.size();
        trie.remove("tent");
        trie.remove("inn");
        println!("{before} -> {}", trie.size());
    }
  stdout: |
    "te": Some([("tea", 2), ("ten", 1), ("tent", 1)])
    "": Some([("in", 1), ("inn", 1), ("tea", 2), ("ten", 1), ("tent", 1), ("to", 1), ("té", 1)])
    "x": None
    11 -> 9
