- name: combinators
  expect: run-pass
  edition: 2021
  source: |
    use std::fmt::Debug;
    type Parsed<'a, T> = Result<(&'a str, T), &'a str>;
    trait Parser<'a, T> {
        fn parse(&self, input: &'a str) -> Parsed<'a, T>;
        fn map<U, F>(self, f: F) -> Boxed<'a, U>
        where
            Self: Sized + 'a,
            T: 'a,
            U: 'a,
            F: Fn(T) -> U + 'a,
        {
            Boxed(Box::new(move |input| {
                self.parse(input).map(|(rest, v)| (rest, f(v)))
            }))
        }
        fn or(self, other: impl Parser<'a, T> + 'a) -> Boxed<'a, T>
        where
            Self: Sized + 'a,
            T: 'a,
        {
            Boxed(Box::new(move |input| {
                self.parse(input).or_else(|_| other.parse(input))
            }))
        }
    }
    impl<'a, T, F: Fn(&'a str) -> Parsed<'a, T>> Parser<'a, T> for F {
        fn parse(&self, input: &'a str) -> Parsed<'a, T> {
            self(input)
        }
    }
    struct Boxed<'a, T>(Box<dyn Parser<'a, T> + 'a>);
    impl<'a, T> Parser<'a, T> for Boxed<'a, T> {
        fn parse(&self, input: &'a str) -> Parsed<'a, T> {
            self.0.parse(input)
        }
    }
    fn token<'a>(expected: &'static str) -> impl Parser<'a, ()> {
        move |input: &'a str| {
            input
                .trim_start()
                .strip_prefix(expected)
                .map(|rest| (rest, ()))
                .ok_or(input)
        }
    }
    fn span<'a>(test: fn(&char) -> bool) -> impl Parser<'a, &'a str> {
        move |input: &'a str| {
            let input = input.trim_start();
            let end = input.find(|c| !test(&c)).unwrap_or(input.len());
            match input.split_at(end) {
                ("", _) => Err(input),
                (word, rest) => Ok((rest, word)),
            }
        }
    }
    fn many<'a, T>(p: impl Parser<'a, T>) -> impl Parser<'a, Vec<T>> {
        move |mut input| {
            let mut all = vec![];
            while let Ok((rest, item)) = p.parse(input) {
                input = rest;
                all.push(item);
            }
            Ok((input, all))
        }
    }
    #[derive(Debug, PartialEq)]
    enum Tree<'a> {
        Number(u32),
        Word(&'a str),
        List(Vec<Tree<'a>>),
    }
    fn list(input: &str) -> Parsed<'_, Tree<'_>> {
        let (input, _) = token("(").parse(input)?;
        let (input, items) = many(tree).parse(input)?;
        let (input, ()) = token(")").parse(input)?;
        Ok((input, Tree::List(items)))
    }
    fn tree(input: &str) -> Parsed<'_, Tree<'_>> {
        span(char::is_ascii_digit)
            .map(|s| Tree::Number(s.parse().unwrap()))
            .or(span(char::is_ascii_alphabetic).map(Tree::Word))
            .or(list)
            .parse(input)
    }
    fn report<T: Debug>(r: Parsed<T>) {
        match r {
            Ok((rest, v)) => println!("{v:?} rest={rest:?}"),
            Err(at) => println!("stuck at {at:?}"),
        }
    }
    fn main() {
        for text in ["(add 1 (mul 22 x)) tail", "(a (b", "7 8", ")"] {
            report(tree(text));
        }
    }
  stdout: |
    List([Word("add"), Number(1), List([Word("mul"), Number(22), Word("x")])]) rest=" tail"
    stuck at " (b"
    Number(7) rest=" 8"
    stuck at ")"

- name: command-line
  expect: run-pass
  edition: 2015
  source: |
    use std::collections::HashMap;
    use std::fmt;
    use std::process;
    #[derive(Clone, Copy, PartialEq, Debug)]
    enum Kind {
        Flag,
        Value,
    }
    struct Opt {
        short: char,
        long: &'static str,
        kind: Kind,
    }
    static OPTIONS: &'static [Opt] = &[
        Opt {
            short: 'v',
            long: "verbose",
            kind: Kind::Flag,
        },
        Opt {
            short: 'o',
            long: "output",
            kind: Kind::Value,
        },
        Opt {
            short: 'j',
            long: "jobs",
            kind: Kind::Value,
        },
    ];
    #[derive(Debug)]
    enum Failure {
        Unknown(String),
        Missing(&'static str),
    }
    impl fmt::Display for Failure {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            match *self {
                Failure::Unknown(ref s) => write!(f, "unknown option {}", s),
                Failure::Missing(s) => write!(f, "--{} needs a value", s),
            }
        }
    }
    impl ::std::error::Error for Failure {
        fn description(&self) -> &str {
            "usage"
        }
    }
    #[derive(Default)]
    struct Matches {
        values: HashMap<&'static str, Vec<String>>,
        free: Vec<String>,
    }
    fn parse<I>(args: I) -> Result<Matches, Box<::std::error::Error>>
    where
        I: IntoIterator,
        I::Item: AsRef<str>,
    {
        let mut m = Matches::default();
        let mut args = args.into_iter().map(|a| a.as_ref().to_owned());
        while let Some(arg) = args.next() {
            if arg == "--" {
                m.free.extend(args.by_ref());
            } else if arg.starts_with("-") {
                let opt = try!(OPTIONS
                    .iter()
                    .find(|o| arg.trim_left_matches('-') == o.long || arg == format!("-{}", o.short))
                    .ok_or_else(|| Failure::Unknown(arg.clone())));
                let value = match opt.kind {
                    Kind::Flag => String::new(),
                    Kind::Value => try!(args.next().ok_or(Failure::Missing(opt.long))),
                };
                m.values
                    .entry(opt.long)
                    .or_insert_with(Vec::new)
                    .push(value);
            } else {
                m.free.push(arg)
            }
        }
        if let Some(jobs) = m.values.get("jobs") {
            match try!(jobs[0].parse::<u8>()) {
                1...64 => {}
                n => return Err(From::from(format!("{} jobs is too many", n))),
            }
        }
        Ok(m)
    }
    fn main() {
        if std::env::args().count() > 1 {
            process::exit(2);
        }
        for line in &[
            "-v --output a.txt in -v -- -j",
            "-j 300",
            "-j 99",
            "--jobs",
            "-x",
        ] {
            match parse(line.split(' ')) {
                Ok(m) => {
                    let mut v: Vec<_> = m.values.iter().collect();
                    v.sort();
                    println!("{:?} {:?}", v, m.free);
                }
                Err(e) => println!("error: {}", e),
            }
        }
    }
  stdout: |
    [("output", ["a.txt"]), ("verbose", ["", ""])] ["in", "-j"]
    error: number too large to fit in target type
    error: 99 jobs is too many
    error: --jobs needs a value
    error: unknown option -x

- name: csv-records
  expect: run-pass
  edition: 2018
  source: |
    use std::collections::BTreeMap;
    use std::convert::TryFrom;
    use std::error::Error;
    use std::fmt;
    use std::io::{self, BufRead, BufReader, Write};
    #[derive(Debug)]
    enum RowError {
        Arity { expected: usize, found: usize },
        Number(std::num::ParseFloatError),
    }
    impl fmt::Display for RowError {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            match self {
                RowError::Arity { expected, found } => {
                    write!(f, "expected {} fields, found {}", expected, found)
                }
                RowError::Number(_) => f.write_str("bad amount"),
            }
        }
    }
    impl Error for RowError {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            if let Self::Number(e) = self {
                Some(e)
            } else {
                None
            }
        }
    }
    fn fields(line: &str) -> Vec<String> {
        let mut out = vec![String::new()];
        let mut quoted = false;
        let mut chars = line.chars().peekable();
        while let Some(c) = chars.next() {
            match (c, quoted) {
                ('"', true) if chars.next_if_eq(&'"').is_some() => out.last_mut().unwrap().push('"'),
                ('"', _) => quoted ^= true,
                (',', false) => out.push(Default::default()),
                _ => out.last_mut().unwrap().push(c),
            }
        }
        out
    }
    #[derive(Debug, Clone)]
    struct Sale {
        region: String,
        item: String,
        amount: f64,
    }
    impl TryFrom<Vec<String>> for Sale {
        type Error = RowError;
        fn try_from(row: Vec<String>) -> Result<Self, Self::Error> {
            let [region, item, amount] = <[String; 3]>::try_from(row).map_err(|r| RowError::Arity {
                expected: 3,
                found: r.len(),
            })?;
            Ok(Sale {
                region,
                item,
                amount: amount.trim().parse().map_err(RowError::Number)?,
            })
        }
    }
    const DATA: &str = "region,item,amount\nnorth,\"nuts, salted\",12.5\nsouth,\"12\"\" pipe\",7\r\nnorth,bolts\nsouth,tape,abc\nnorth,glue, 1e2\n";
    fn main() -> Result<(), Box<dyn Error>> {
        let stdout = io::stdout();
        let mut out = io::BufWriter::new(stdout.lock());
        let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (n, line) in BufReader::new(DATA.as_bytes()).lines().enumerate().skip(1) {
            match Sale::try_from(fields(&line?)) {
                Ok(sale) => groups.entry(sale.region.clone()).or_default().push(sale),
                Err(e) => {
                    write!(out, "line {}: {}", n + 1, e)?;
                    if let Some(cause) = e.source() {
                        write!(out, " ({})", cause)?;
                    }
                    writeln!(out)?;
                }
            }
        }
        for (region, sales) in &groups {
            let total: f64 = sales.iter().map(|s| s.amount).sum();
            let best = sales
                .iter()
                .max_by(|a, b| a.amount.partial_cmp(&b.amount).unwrap())
                .ok_or("empty")?;
            writeln!(out, "{:<8}{:>9.2} {:?}", region, total, best.item)?;
        }
        out.flush()?;
        Ok(())
    }
  stdout: |
    line 4: expected 3 fields, found 2
    line 5: bad amount (invalid float literal)
    north      112.50 "glue"
    south        7.00 "12\" pipe"

- name: markdown
  expect: run-pass
  edition: 2021
  since: "1.77"
  source: |
    #[derive(Debug, PartialEq)]
    enum Block<'a> {
        Heading(usize, &'a str),
        Item(&'a str),
        Text(&'a str),
        Blank,
    }
    impl<'a> From<&'a str> for Block<'a> {
        fn from(line: &'a str) -> Self {
            let hashes = line.bytes().take_while(|&b| b == b'#').count();
            match line.trim_end() {
                "" => Block::Blank,
                l if matches!(hashes, 1..=6) => Block::Heading(hashes, l[hashes..].trim()),
                l => l
                    .strip_prefix("- ")
                    .map(Block::Item)
                    .unwrap_or(Block::Text(l)),
            }
        }
    }
    fn inline(text: &str) -> String {
        [("**", "b"), ("_", "i"), ("`", "code")]
            .iter()
            .fold(text.to_string(), |acc, &(mark, tag)| {
                acc.split(mark)
                    .enumerate()
                    .map(|(i, s)| {
                        if i % 2 == 1 {
                            format!("<{tag}>{s}</{tag}>")
                        } else {
                            s.to_owned()
                        }
                    })
                    .collect()
            })
    }
    fn slug(title: &str) -> String {
        title
            .split(|c: char| !c.is_alphanumeric())
            .filter(|w| !w.is_empty())
            .map(str::to_lowercase)
            .collect::<Vec<_>>()
            .join("-")
    }
    fn wrap(text: &str, width: usize) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for word in text.split_whitespace() {
            match lines.last_mut() {
                Some(line) if line.chars().count() + word.len() < width => line.extend([" ", word]),
                _ => lines.push(word.into()),
            }
        }
        lines
    }
    fn main() {
        let source = r#"# Über Notes, part 1

    Some **bold** and _slanted_ words
    run over `two` lines.
    - first
    - second **one**
    ## End"#;
        let blocks: Vec<Block> = source.lines().map(Block::from).collect();
        for group in blocks.chunk_by(|a, b| std::mem::discriminant(a) == std::mem::discriminant(b)) {
            let texts = || {
                group.iter().filter_map(|b| match b {
                    Block::Item(t) | Block::Text(t) => Some(inline(t)),
                    _ => None,
                })
            };
            match group.first() {
                Some(&Block::Heading(n, t)) => println!("<h{n} id=\"{}\">{t}</h{n}>", slug(t)),
                Some(Block::Item(_)) => println!(
                    "<ul>{}</ul>",
                    texts()
                        .map(|t| ["<li>", &t, "</li>"].concat())
                        .collect::<String>()
                ),
                Some(Block::Text(_)) => println!(
                    "<p>{}</p>",
                    wrap(&texts().collect::<Vec<_>>().join(" "), 30).join("\n")
                ),
                Some(Block::Blank) | None => continue,
            }
        }
    }
  stdout: |
    <h1 id="über-notes-part-1">Über Notes, part 1</h1>
    <p>Some <b>bold</b> and
    <i>slanted</i> words run over
    <code>two</code> lines.</p>
    <ul><li>first</li><li>second <b>one</b></li></ul>
    <h2 id="end">End</h2>

- name: network-addresses
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::BTreeSet;
    use std::net::{AddrParseError, Ipv4Addr};
    use std::str::FromStr;
    #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
    struct Block {
        prefix: u8,
        base: Ipv4Addr,
    }
    #[derive(Debug)]
    enum BadBlock {
        NoSlash,
        Address(AddrParseError),
        Prefix,
    }
    impl FromStr for Block {
        type Err = BadBlock;
        fn from_str(s: &str) -> Result<Self, Self::Err> {
            let (address, prefix) = s.rsplit_once('/').ok_or(BadBlock::NoSlash)?;
            let prefix = prefix
                .parse()
                .ok()
                .filter(|p| (0..=32).contains(p))
                .ok_or(BadBlock::Prefix)?;
            let address: Ipv4Addr = address.parse().map_err(BadBlock::Address)?;
            Ok(Block {
                prefix,
                base: (u32::from(address) & Self::mask(prefix)).into(),
            })
        }
    }
    impl Block {
        fn mask(prefix: u8) -> u32 {
            u32::MAX.checked_shl(32 - u32::from(prefix)).unwrap_or(0)
        }
        fn contains(&self, ip: Ipv4Addr) -> bool {
            u32::from_be_bytes(ip.octets()) & Self::mask(self.prefix) == self.base.into()
        }
        fn size(&self) -> u64 {
            1 << (32 - self.prefix)
        }
    }
    fn main() {
        let mut table = BTreeSet::new();
        for text in [
            "10.0.0.0/8",
            "10.1.2.3/16",
            "0.0.0.0/0",
            "192.168.1.0/24",
            "1.2.3/8",
            "1.2.3.4/33",
            "host",
        ] {
            match text.parse::<Block>() {
                Ok(block) => {
                    table.insert(block);
                }
                Err(why) => println!("{text}: {why:?}"),
            }
        }
        for ip in [
            Ipv4Addr::new(10, 1, 9, 9),
            Ipv4Addr::LOCALHOST,
            [192, 168, 1, 77].into(),
        ] {
            let route = table.iter().rfind(|b| b.contains(ip)).unwrap();
            println!(
                "{ip:<15} via {}/{} ({} hosts) private={}",
                route.base,
                route.prefix,
                route.size(),
                ip.is_private()
            );
        }
    }
  stdout: |
    1.2.3/8: Address(AddrParseError(Ipv4))
    1.2.3.4/33: Prefix
    host: NoSlash
    10.1.9.9        via 10.1.0.0/16 (65536 hosts) private=true
    127.0.0.1       via 0.0.0.0/0 (4294967296 hosts) private=false
    192.168.1.77    via 192.168.1.0/24 (256 hosts) private=true

- name: path-tree
  expect: run-pass
  edition: 2024
  source: |
    use std::collections::BTreeMap;
    use std::ffi::OsStr;
    use std::path::{Component, Path, PathBuf};
    #[derive(Default)]
    struct Folder {
        folders: BTreeMap<String, Folder>,
        files: Vec<(PathBuf, u64)>,
    }
    fn normalise(path: impl AsRef<Path>) -> PathBuf {
        let mut out = PathBuf::new();
        for part in path.as_ref().components() {
            match part {
                Component::ParentDir => {
                    out.pop();
                }
                Component::CurDir => {}
                other => out.push(other),
            }
        }
        out
    }
    impl Folder {
        fn add(&mut self, path: &Path, size: u64) {
            let folder = path
                .parent()
                .into_iter()
                .flat_map(Path::iter)
                .fold(self, |at, name| {
                    at.folders
                        .entry(name.to_string_lossy().into_owned())
                        .or_default()
                });
            folder.files.push((path.to_path_buf(), size));
        }
        fn size(&self) -> u64 {
            self.files.iter().map(|(_, s)| s).sum::<u64>()
                + self.folders.values().map(Self::size).sum::<u64>()
        }
        fn walk(&self) -> Box<dyn Iterator<Item = &Path> + '_> {
            Box::new(
                self.files
                    .iter()
                    .map(|(p, _)| p.as_path())
                    .chain(self.folders.values().flat_map(|f| f.walk())),
            )
        }
        fn show(&self, depth: usize) {
            for (name, f) in &self.folders {
                println!("{:indent$}{name}/ {}", "", f.size(), indent = depth * 2);
                f.show(depth + 1);
            }
        }
    }
    fn main() {
        let mut root = Folder::default();
        for (path, size) in [
            ("src/./main.rs", 120),
            ("src/net/../lib.rs", 300),
            ("src/net/tcp.rs", 75),
            ("docs/guide.md", 40),
            ("README", 9),
        ] {
            root.add(&normalise(path), size);
        }
        root.show(0);
        for path in root
            .walk()
            .filter(|p| p.extension().and_then(OsStr::to_str) == Some("rs"))
        {
            let object = Path::new("target")
                .join(path.strip_prefix("src").unwrap())
                .with_extension("o");
            println!(
                "{} -> {:?} ({:?})",
                path.display(),
                object,
                path.file_stem()
            );
        }
    }
  stdout: |
    docs/ 40
    src/ 495
      net/ 75
    src/main.rs -> "target/main.o" (Some("main"))
    src/lib.rs -> "target/lib.o" (Some("lib"))
    src/net/tcp.rs -> "target/net/tcp.o" (Some("tcp"))

- name: semantic-versions
  expect: run-pass
  edition: 2024
  source: |
    use std::{
        cmp::Ordering,
        fmt::{self, Display},
        num::ParseIntError,
        str::FromStr,
    };
    #[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    enum Part {
        Numeric(u64),
        Text(Box<str>),
    }
    #[derive(Debug, Clone, PartialEq, Eq, Default)]
    struct Version {
        core: [u64; 3],
        pre: Vec<Part>,
    }
    #[derive(Debug, PartialEq)]
    enum Invalid {
        Shape(usize),
        Digit(ParseIntError),
    }
    impl From<ParseIntError> for Invalid {
        fn from(e: ParseIntError) -> Self {
            Self::Digit(e)
        }
    }
    impl FromStr for Version {
        type Err = Invalid;
        fn from_str(s: &str) -> Result<Self, Invalid> {
            let s = s
                .trim_start_matches(['v', 'V'])
                .split('+')
                .next()
                .unwrap_or_default();
            let (core, pre) = s.split_once('-').unwrap_or((s, ""));
            let numbers = core
                .split('.')
                .map(str::parse)
                .collect::<Result<Vec<u64>, _>>()?;
            let core = numbers
                .as_slice()
                .try_into()
                .map_err(|_| Invalid::Shape(numbers.len()))?;
            let pre = pre
                .split_terminator('.')
                .map(|p| {
                    p.parse()
                        .map_or_else(|_| Part::Text(p.into()), Part::Numeric)
                })
                .collect();
            Ok(Self { core, pre })
        }
    }
    impl Ord for Version {
        fn cmp(&self, other: &Self) -> Ordering {
            self.core
                .cmp(&other.core)
                .then_with(|| match (&self.pre[..], &other.pre[..]) {
                    ([], []) => Ordering::Equal,
                    ([], _) => Ordering::Greater,
                    (_, []) => Ordering::Less,
                    (a, b) => a.cmp(b),
                })
        }
    }
    impl PartialOrd for Version {
        fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
            Some(self.cmp(other))
        }
    }
    impl Display for Version {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            let mut text = self.core.map(|n| n.to_string()).join(".");
            for (i, part) in self.pre.iter().enumerate() {
                text.push(if i == 0 { '-' } else { '.' });
                match part {
                    Part::Numeric(n) => text += &n.to_string(),
                    Part::Text(t) => text += t,
                }
            }
            f.pad(&text)
        }
    }
    fn main() {
        let inputs =
            "1.0.0 v1.0.0-rc.1 1.0.0-alpha.beta 1.0.0-alpha.1 0.9.12+build 1.2 1.x.0 2.0.0 1.4.7";
        let (good, bad): (Vec<_>, Vec<_>) = inputs
            .split_ascii_whitespace()
            .map(Version::from_str)
            .partition(Result::is_ok);
        let mut versions: Vec<Version> = good.into_iter().flatten().collect();
        versions.sort_unstable();
        let wanted = Version {
            core: [1, 0, 0],
            ..Default::default()
        }.."2.0.0".parse().unwrap();
        for v in &versions {
            println!("{v:.<20}{}", wanted.contains(v));
        }
        bad.into_iter()
            .filter_map(Result::err)
            .for_each(|e| println!("{e:?}"));
    }
  stdout: |
    0.9.12..............false
    1.0.0-alpha.1.......false
    1.0.0-alpha.beta....false
    1.0.0-rc.1..........false
    1.0.0...............true
    1.4.7...............true
    2.0.0...............false
    Shape(2)
    Digit(ParseIntError { kind: InvalidDigit })

- name: template-engine
  expect: run-pass
  edition: 2024
  source: |
    use std::borrow::Cow;
    use std::collections::HashMap;
    use std::fmt::Write as _;
    #[derive(Clone, Debug)]
    enum Value {
        Text(Cow<'static, str>),
        Int(i64),
        List(Vec<Value>),
    }
    impl From<&'static str> for Value {
        fn from(s: &'static str) -> Self {
            Value::Text(s.into())
        }
    }
    impl From<i64> for Value {
        fn from(n: i64) -> Self {
            Value::Int(n)
        }
    }
    impl<T: Into<Value>, const N: usize> From<[T; N]> for Value {
        fn from(items: [T; N]) -> Self {
            Value::List(items.into_iter().map(Into::into).collect())
        }
    }
    #[derive(Debug)]
    enum Node<'t> {
        Raw(&'t str),
        Var(&'t str),
        Each(&'t str, Vec<Node<'t>>),
    }
    fn parse<'t>(rest: &mut &'t str) -> Vec<Node<'t>> {
        let mut nodes = Vec::new();
        loop {
            let Some((raw, tail)) = rest.split_once("{{") else {
                nodes.push(Node::Raw(std::mem::take(rest)));
                break nodes;
            };
            nodes.push(Node::Raw(raw));
            let (tag, tail) = tail.split_once("}}").expect("unclosed tag");
            *rest = tail;
            match tag.as_bytes() {
                [b'/', ..] => break nodes,
                [b'#', ..] => nodes.push(Node::Each(&tag[1..], parse(rest))),
                _ => nodes.push(Node::Var(tag.trim())),
            }
        }
    }
    fn escape(s: &str) -> Cow<'_, str> {
        if s.contains(&['<', '&'][..]) {
            s.replace('&', "&amp;").replace('<', "&lt;").into()
        } else {
            s.into()
        }
    }
    fn render(
        nodes: &[Node],
        vars: &HashMap<&str, Value>,
        it: Option<&Value>,
        out: &mut String,
    ) -> Result<(), String> {
        for node in nodes {
            match *node {
                Node::Raw(s) => out.push_str(s),
                Node::Var(name) => match it.filter(|_| name == ".").or_else(|| vars.get(name)) {
                    Some(Value::Text(t)) => *out += &escape(t),
                    Some(Value::Int(n)) => write!(out, "{n:+}").map_err(|e| e.to_string())?,
                    other => return Err(format!("{name}: cannot show {other:?}")),
                },
                Node::Each(name, ref body) => {
                    if let Some(v) = vars.get(name)
                        && let Value::List(items) = v
                    {
                        items
                            .iter()
                            .try_for_each(|item| render(body, vars, Some(item), out))?;
                    }
                }
            }
        }
        Ok(())
    }
    fn main() {
        let vars = HashMap::from([
            ("who", Value::from("R&D <team>")),
            ("scores", [3, -4, 5].into()),
        ]);
        for mut source in [
            "Hi {{ who }}:{{#scores}} [{{.}}]{{/scores}}!",
            "{{scores}}",
            "{{nobody}}",
        ] {
            let mut out = String::with_capacity(source.len());
            let result = render(&parse(&mut source), &vars, None, &mut out);
            println!("{:?}", result.and(Ok(out)));
        }
    }
  stdout: |
    Ok("Hi R&amp;D &lt;team>: [+3] [-4] [+5]!")
    Err("scores: cannot show Some(List([Int(3), Int(-4), Int(5)]))")
    Err("nobody: cannot show None")
