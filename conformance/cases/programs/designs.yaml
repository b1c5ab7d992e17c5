- name: byte-code
  expect: run-pass
  edition: 2021
  source: |
    use std::convert::TryFrom;
    use std::io::{self, Write};
    #[repr(u8)]
    #[derive(Debug, Clone, Copy, PartialEq)]
    enum Op {
        Halt,
        Load = 0x10,
        Add,
        Mul,
        Dec,
        JumpIfSet = 0x20,
        Print,
    }
    impl TryFrom<u8> for Op {
        type Error = Fault;
        fn try_from(b: u8) -> Result<Op, Fault> {
            match b {
                0 | 0x10..=0x13 | 0x20 | 0x21 => Ok(unsafe { std::mem::transmute::<u8, Op>(b) }),
                _ => Err(Fault::Illegal(b)),
            }
        }
    }
    #[derive(Debug)]
    enum Fault {
        Illegal(u8),
        Overflow { pc: usize },
        Io(io::Error),
    }
    impl From<io::Error> for Fault {
        fn from(e: io::Error) -> Fault {
            Fault::Io(e)
        }
    }
    #[repr(C)]
    #[derive(Clone, Copy)]
    union Register {
        word: u16,
        bytes: [u8; 2],
    }
    struct Cpu<'o> {
        regs: [Register; 4],
        pc: usize,
        out: &'o mut dyn Write,
    }
    macro_rules! assemble {
        ($($op:ident $($arg:literal)*;)*) => {
            [$({
                let mut i = [Op::$op as u8, 0, 0];
                let args: &[u8] = &[$($arg),*];
                i[1..=args.len()].copy_from_slice(args);
                i
            }),*].concat()
        };
    }
    static mut CYCLES: u32 = 0;
    impl Cpu<'_> {
        fn get(&self, r: u8) -> u16 {
            unsafe { self.regs[r as usize].word }
        }
        fn run(&mut self, code: &[u8]) -> Result<(), Fault> {
            while let Some(&[op, a, b]) = code.chunks(3).nth(self.pc) {
                unsafe { CYCLES += 1 };
                self.pc += 1;
                let value = match Op::try_from(op)? {
                    Op::Halt => break,
                    Op::Load => Some(b.into()),
                    Op::Add => self.get(a).checked_add(self.get(b)),
                    Op::Mul => self.get(a).checked_mul(self.get(b)),
                    Op::Dec => Some(self.get(a).wrapping_sub(1)),
                    Op::JumpIfSet => {
                        if self.get(a) != 0 {
                            self.pc = b as _;
                        }
                        continue;
                    }
                    Op::Print => {
                        writeln!(self.out, "{:5} {:02X?}", self.get(a), unsafe {
                            self.regs[a as usize].bytes
                        })?;
                        continue;
                    }
                };
                self.regs[usize::from(a)].word = value.ok_or(Fault::Overflow { pc: self.pc })?;
            }
            Ok(())
        }
    }
    fn main() {
        for n in [5, 9] {
            let mut code = assemble! { Load 0 1; Load 1 0; Mul 0 1; Print 0; Dec 1; JumpIfSet 1 2; };
            code[5] = n;
            code.extend_from_slice(&[0xEE; 3]);
            let mut screen = Vec::new();
            let result = Cpu {
                regs: [Register { word: 0 }; 4],
                pc: 0,
                out: &mut screen,
            }
            .run(&code);
            io::stdout().write_all(&screen).unwrap();
            println!("{:x?} after {}", result, unsafe { CYCLES });
        }
    }
  stdout: |2
        5 [05, 00]
       20 [14, 00]
       60 [3C, 00]
      120 [78, 00]
      120 [78, 00]
    Err(Illegal(ee)) after 23
        9 [09, 00]
       72 [48, 00]
      504 [F8, 01]
     3024 [D0, 0B]
    15120 [10, 3B]
    60480 [40, EC]
    Err(Overflow { pc: 3 }) after 50

- name: error-context
  expect: run-pass
  edition: 2021
  source: |
    use std::error::Error;
    use std::fmt::{self, Debug, Display};
    use std::io::{self, Cursor, ErrorKind, Read, Seek, SeekFrom};
    use std::process::ExitCode;
    type Boxed = Box<dyn Error + Send + Sync + 'static>;
    type Result<T, E = Boxed> = std::result::Result<T, E>;
    #[derive(Debug)]
    struct Wrapped {
        note: String,
        cause: Boxed,
    }
    impl Display for Wrapped {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            Display::fmt(&self.note, f)?;
            if f.alternate() {
                write!(f, ": {:#}", self.cause)?;
            }
            Ok(())
        }
    }
    impl Error for Wrapped {
        fn source(&self) -> Option<&(dyn Error + 'static)> {
            Some(self.cause.as_ref())
        }
    }
    trait Context<T> {
        fn context<C: Display>(self, note: C) -> Result<T>;
    }
    impl<T, E: Into<Boxed>> Context<T> for Result<T, E> {
        fn context<C: Display>(self, note: C) -> Result<T> {
            self.map_err(|e| {
                Wrapped {
                    note: note.to_string(),
                    cause: e.into(),
                }
                .into()
            })
        }
    }
    macro_rules! ensure { ($cond:expr, $($arg:tt)+) => { if !$cond { return Err(format!($($arg)+).into()); } }; }
    fn take<const N: usize>(r: &mut impl Read) -> io::Result<[u8; N]> {
        let mut buf = [0; N];
        r.read_exact(&mut buf).map(|()| buf)
    }
    fn header<R: Read + Seek>(mut r: R) -> Result<(u16, String)> {
        let magic = take(&mut r).context("magic")?;
        ensure!(&magic == b"PK", "bad magic {magic:?}");
        r.seek(SeekFrom::Current(1))?;
        let len = u16::from_le_bytes(take(&mut r).context("length")?);
        let mut name = Vec::new();
        r.by_ref().take(len.into()).read_to_end(&mut name)?;
        if name.len() < len as usize {
            Err(io::Error::new(ErrorKind::InvalidData, "short name"))?;
        }
        Ok((len, String::from_utf8(name).context("name")?))
    }
    fn main() -> ExitCode {
        let samples: [&[u8]; 5] = [
            b"PK\0\x02\0hi",
            b"ZZ",
            b"PK\0\x01",
            b"PK\0\x09\0x",
            b"PK\0\x02\0a\xff",
        ];
        let mut failures = 0;
        for (i, bytes) in samples.iter().enumerate() {
            match header(Cursor::new(bytes)).context(format_args!("sample {i}")) {
                Ok(h) => println!("{h:?}"),
                Err(e) => {
                    failures += 1;
                    let root = std::iter::successors(Some(&*e as &dyn Error), |&e| e.source())
                        .last()
                        .unwrap();
                    println!(
                        "{e:#} [{:?}] {}",
                        root.downcast_ref::<io::Error>().map(io::Error::kind),
                        e.is::<Wrapped>()
                    );
                }
            }
        }
        if failures == 4 {
            ExitCode::SUCCESS
        } else {
            ExitCode::from(failures)
        }
    }
  stdout: |
    (2, "hi")
    sample 1: bad magic [90, 90] [None] true
    sample 2: length: failed to fill whole buffer [Some(UnexpectedEof)] true
    sample 3: short name [Some(InvalidData)] true
    sample 4: name: invalid utf-8 sequence of 1 bytes from index 1 [None] true

- name: ledger-transactions
  expect: run-pass
  edition: 2021
  since: "1.66"
  source: |
    use std::collections::BTreeMap;
    use std::fmt;
    use std::iter::Sum;
    use std::ops::{AddAssign, Deref, DerefMut, Neg};
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
    struct Cents(i64);
    impl AddAssign for Cents {
        fn add_assign(&mut self, Cents(n): Self) {
            self.0 += n
        }
    }
    impl Neg for Cents {
        type Output = Cents;
        fn neg(self) -> Cents {
            Cents(-self.0)
        }
    }
    impl<'a> Sum<&'a Cents> for Cents {
        fn sum<I: Iterator<Item = &'a Cents>>(iter: I) -> Self {
            Cents(iter.map(|c| c.0).sum())
        }
    }
    impl fmt::Display for Cents {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            let whole = (self.0.unsigned_abs() / 100).to_string();
            let groups: Vec<_> = whole
                .as_bytes()
                .rchunks(3)
                .rev()
                .map(String::from_utf8_lossy)
                .collect();
            f.pad_integral(
                self.0 >= 0,
                "$",
                &format!("{}.{:02}", groups.join(","), self.0.abs() % 100),
            )
        }
    }
    type Book = BTreeMap<&'static str, Cents>;
    #[derive(Debug)]
    enum Refusal {
        NoAccount(&'static str),
        Overdrawn { account: &'static str, by: Cents },
    }
    struct Transaction<'b> {
        book: &'b mut Book,
        undo: Option<Book>,
    }
    impl<'b> Transaction<'b> {
        fn begin(book: &'b mut Book) -> Self {
            Self {
                undo: Some(book.clone()),
                book,
            }
        }
        fn commit(mut self) {
            self.undo = None;
        }
    }
    impl Deref for Transaction<'_> {
        type Target = Book;
        fn deref(&self) -> &Book {
            self.book
        }
    }
    impl DerefMut for Transaction<'_> {
        fn deref_mut(&mut self) -> &mut Book {
            self.book
        }
    }
    impl Drop for Transaction<'_> {
        fn drop(&mut self) {
            if let Some(old) = self.undo.take() {
                println!("rolling back");
                self.book.clone_from(&old);
            }
        }
    }
    fn post(book: &mut Book, moves: &[(&'static str, &'static str, i64)]) -> Result<usize, Refusal> {
        let mut tx = Transaction::begin(book);
        for &(from, to, n) in moves {
            for (account, delta) in [(from, -Cents(n)), (to, Cents(n))] {
                let balance = tx.get_mut(account).ok_or(Refusal::NoAccount(account))?;
                *balance += delta;
                if let by @ Cents(..=-1) = *balance {
                    return Err(Refusal::Overdrawn { account, by });
                }
            }
        }
        tx.commit();
        Ok(moves.len())
    }
    fn main() {
        let mut book: Book = ["cash", "rent", "tax"]
            .into_iter()
            .zip([123_456_789, 0, 5].map(Cents))
            .collect();
        for batch in [
            &[("cash", "rent", 150_000), ("rent", "tax", 99)][..],
            &[("cash", "tax", 1), ("rent", "cash", 999_999)],
            &[("cash", "bar", 1)],
        ] {
            println!("{:?}", post(&mut book, batch));
        }
        for (name, amount) in &book {
            println!("{name:6}{amount:>#16}");
        }
        println!("{:=^22}\n{:+22}", "", -book.values().sum::<Cents>());
    }
  stdout: |
    Ok(2)
    rolling back
    Err(Overdrawn { account: "rent", by: Cents(-850098) })
    rolling back
    Err(NoAccount("bar"))
    cash     $1,233,067.89
    rent         $1,499.01
    tax              $1.04
    ======================
             -1,234,567.94

- name: lending-and-visitors
  expect: run-pass
  edition: 2024
  source: |
    use std::fmt::Debug;
    use std::ops::ControlFlow;
    trait Lending {
        type Item<'a>
        where
            Self: 'a;
        fn next(&mut self) -> Option<Self::Item<'_>>;
    }
    struct Overlaps<'s, T> {
        slice: &'s mut [T],
        at: usize,
    }
    impl<'s, T> Lending for Overlaps<'s, T> {
        type Item<'a>
            = &'a mut [T; 2]
        where
            Self: 'a;
        fn next<'a>(&'a mut self) -> Option<Self::Item<'a>> {
            self.at += 1;
            self.slice[self.at - 1..].first_chunk_mut()
        }
    }
    #[derive(Debug, Clone)]
    enum Expr {
        Lit(i32),
        Name(char),
        Sum(Vec<Expr>),
        Times(Box<(Expr, Expr)>),
    }
    trait Visitor {
        type Stop;
        fn leaf(&mut self, e: &Expr) -> ControlFlow<Self::Stop>;
        fn walk(&mut self, e: &Expr) -> ControlFlow<Self::Stop> {
            match e {
                Expr::Sum(all) => all.iter().try_for_each(|e| self.walk(e)),
                Expr::Times(pair) => {
                    self.walk(&pair.0)?;
                    self.walk(&pair.1)
                }
                leaf => self.leaf(leaf),
            }
        }
    }
    struct FirstName {
        seen: usize,
    }
    impl Visitor for FirstName {
        type Stop = char;
        fn leaf(&mut self, e: &Expr) -> ControlFlow<char> {
            self.seen += 1;
            if let &Expr::Name(c) = e {
                ControlFlow::Break(c)
            } else {
                ControlFlow::Continue(())
            }
        }
    }
    fn simplify(e: Expr) -> Expr {
        use Expr::*;
        match e {
            Times(pair) => match (simplify(pair.0), simplify(pair.1)) {
                (Lit(0), _) | (_, Lit(0)) => Lit(0),
                (Lit(1), e) | (e, Lit(1)) => e,
                (Lit(a), Lit(b)) => Lit(a * b),
                pair => Times(pair.into()),
            },
            Sum(all) => {
                let mut constant = 0;
                let mut rest: Vec<_> = all.into_iter().map(simplify).collect();
                rest.retain(|e| {
                    if let Lit(n) = e {
                        constant += n;
                        false
                    } else {
                        true
                    }
                });
                rest.extend((constant != 0).then_some(Lit(constant)));
                if rest.len() == 1 {
                    rest.swap_remove(0)
                } else {
                    Sum(rest)
                }
            }
            other => other,
        }
    }
    trait Runs: Iterator<Item: PartialEq + Debug> + Sized {
        fn runs(self) -> impl Iterator<Item = (Self::Item, usize)> {
            let mut it = self.peekable();
            std::iter::from_fn(move || {
                let first = it.next()?;
                let n = 1 + std::iter::from_fn(|| it.next_if_eq(&first)).count();
                Some((first, n))
            })
        }
    }
    impl<I: Iterator<Item: PartialEq + Debug>> Runs for I {}
    fn main() {
        let mut data = [1, 0, 0, 2, 0, 3];
        let mut pairs = Overlaps {
            slice: &mut data,
            at: 0,
        };
        while let Some([a, b]) = pairs.next() {
            *b += *a;
        }
        println!("{:?}", data.iter().runs().collect::<Vec<_>>());
        let times = |a, b| Expr::Times(Box::new((a, b)));
        let e = Expr::Sum(vec![
            times(Expr::Lit(2), Expr::Lit(4)),
            times(Expr::Lit(1), Expr::Name('x')),
            Expr::Lit(-3),
        ]);
        let mut v = FirstName { seen: 0 };
        println!("{:?} {} {:?}", v.walk(&e), v.seen, simplify(e));
    }
  stdout: |
    [(1, 3), (3, 2), (6, 1)]
    Break('x') 4 Sum([Name('x'), Lit(5)])

- name: lisp
  expect: run-pass
  edition: 2021
  since: "1.65"
  source: |
    use std::{cell::RefCell, collections::HashMap, fmt, rc::Rc};
    #[derive(Clone)]
    enum V {
        Num(f64),
        Sym(Rc<str>),
        List(Rc<[V]>),
        Native(fn(&[f64]) -> f64),
        Lambda(Rc<(V, V, Env)>),
    }
    #[derive(Clone, Default)]
    struct Env(Rc<RefCell<(HashMap<Rc<str>, V>, Option<Env>)>>);
    impl Env {
        fn get(&self, k: &str) -> Option<V> {
            let (vars, outer) = &*self.0.borrow();
            vars.get(k).cloned().or_else(|| outer.as_ref()?.get(k))
        }
        fn set(&self, k: impl Into<Rc<str>>, v: V) {
            self.0.borrow_mut().0.insert(k.into(), v);
        }
    }
    impl fmt::Display for V {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            match self {
                V::Num(n) => n.fmt(f),
                V::Sym(s) => s.fmt(f),
                V::List(l) => write!(
                    f,
                    "({})",
                    l.iter()
                        .map(ToString::to_string)
                        .collect::<Vec<_>>()
                        .join(" ")
                ),
                V::Native(..) | V::Lambda(..) => "<fn>".fmt(f),
            }
        }
    }
    fn read<'a>(t: &mut impl Iterator<Item = &'a str>) -> Option<V> {
        Some(match t.next()? {
            ")" => None?,
            "(" => V::List(std::iter::from_fn(|| read(t)).collect()),
            w => w
                .parse()
                .map(V::Num)
                .unwrap_or_else(|_| V::Sym(Rc::from(w))),
        })
    }
    fn eval(v: &V, env: &Env) -> Result<V, String> {
        let items = match v {
            V::Sym(s) => return env.get(s).ok_or(format!("unbound {s}")),
            V::List(l) => l,
            _ => return Ok(v.clone()),
        };
        match &items[..] {
            [V::Sym(k), V::Sym(name), e] if &**k == "def" => {
                env.set(name.clone(), eval(e, env)?);
                Ok(items[1].clone())
            }
            [V::Sym(k), p, body] if k.as_ref() == "fn" => {
                Ok(V::Lambda(Rc::new((p.clone(), body.clone(), env.clone()))))
            }
            [V::Sym(k), c, a, b] if **k == *"if" => eval(
                if matches!(eval(c, env)?, V::Num(n) if n != 0.0) {
                    a
                } else {
                    b
                },
                env,
            ),
            [f, args @ ..] => {
                let args = args
                    .iter()
                    .map(|a| eval(a, env))
                    .collect::<Result<Vec<_>, _>>()?;
                match eval(f, env)? {
                    V::Native(f) => args
                        .iter()
                        .map(|a| match a {
                            V::Num(n) => Some(*n),
                            _ => None,
                        })
                        .collect::<Option<Vec<_>>>()
                        .map(|n| V::Num(f(&n)))
                        .ok_or_else(|| "not numbers".into()),
                    V::Lambda(l) => {
                        let (V::List(names), body, outer) = l.as_ref() else {
                            return Err("bad parameters".to_owned());
                        };
                        let inner = Env(Rc::new((HashMap::new(), Some(outer.clone())).into()));
                        names
                            .iter()
                            .zip(args)
                            .for_each(|(n, a)| inner.set(n.to_string(), a));
                        eval(body, &inner)
                    }
                    other => Err(format!("cannot call {other}")),
                }
            }
            [] => Ok(v.clone()),
        }
    }
    fn main() {
        let env = Env::default();
        env.set("+", V::Native(|n| n.iter().sum()));
        env.set("*", V::Native(|n| n.iter().product()));
        env.set("<", V::Native(|n| (n[0] < n[1]) as u8 as f64));
        let source = "(def fib (fn (n) (if (< n 2) n (+ (fib (+ n -1)) (fib (+ n -2)))))) (fib 12) (((fn (a) (fn (b) (* a b))) 1.5) 1e21) (1 2) (+ fib) zip (+)".replace('(', " ( ").replace(')', " ) ");
        let mut tokens = source.split_whitespace();
        while let Some(form) = read(&mut tokens) {
            match eval(&form, &env) {
                Ok(v) => println!("{v}"),
                Err(e) => println!("{form}: {e}"),
            }
        }
    }
  stdout: |
    fib
    144
    1500000000000000000000
    (1 2): cannot call 1
    (+ fib): not numbers
    zip: unbound zip
    -0

- name: typed-event-bus
  expect: run-pass
  edition: 2024
  source: |
    use std::any::{Any, TypeId};
    use std::cell::RefCell;
    use std::collections::{HashMap, VecDeque};
    use std::fmt::Debug;
    use std::rc::Rc;
    trait Event: Any + Debug {
        fn urgent(&self) -> bool {
            false
        }
    }
    type Handler = Box<dyn FnMut(&dyn Any, &mut Outbox)>;
    #[derive(Default)]
    struct Outbox(VecDeque<Box<dyn Event>>);
    impl Outbox {
        fn send(&mut self, e: impl Event) {
            if e.urgent() {
                self.0.push_front(Box::new(e))
            } else {
                self.0.push_back(Box::new(e))
            }
        }
    }
    #[derive(Default)]
    struct Bus {
        handlers: HashMap<TypeId, Vec<Handler>>,
        outbox: Outbox,
    }
    impl Bus {
        fn on<E: Event>(&mut self, mut f: impl FnMut(&E, &mut Outbox) + 'static) -> &mut Self {
            self.handlers
                .entry(TypeId::of::<E>())
                .or_default()
                .push(Box::new(move |e, out| f(e.downcast_ref().unwrap(), out)));
            self
        }
        fn run(&mut self) {
            while let Some(event) = self.outbox.0.pop_front() {
                let any: &dyn Any = &*event;
                match self.handlers.get_mut(&any.type_id()) {
                    Some(list) => list.iter_mut().for_each(|h| h(any, &mut self.outbox)),
                    None => println!("unhandled {event:?}"),
                }
            }
        }
    }
    #[derive(Debug)]
    struct Ordered {
        item: &'static str,
        count: u32,
    }
    #[derive(Debug)]
    struct Shipped(String);
    #[derive(Debug)]
    struct SoldOut;
    impl Event for Ordered {}
    impl Event for Shipped {}
    impl Event for SoldOut {
        fn urgent(&self) -> bool {
            true
        }
    }
    fn main() {
        let log = Rc::new(RefCell::new(Vec::new()));
        let mut bus = Bus::default();
        let mut stock = 5u32;
        bus.on(
            move |&Ordered { item, count }, out| match stock.checked_sub(count) {
                Some(left) => {
                    stock = left;
                    out.send(Shipped(format!("{count} x {item}")))
                }
                None => out.send(SoldOut),
            },
        )
        .on::<Shipped>({
            let log = log.clone();
            move |Shipped(what), _| log.borrow_mut().push(what.to_uppercase())
        });
        for count in [2, 4, 3] {
            bus.outbox.send(Ordered {
                item: "lamp",
                count,
            });
        }
        bus.run();
        drop(bus);
        println!("{stock} {:?}", Rc::try_unwrap(log).map(RefCell::into_inner));
    }
  stdout: |
    unhandled SoldOut
    5 Ok(["2 X LAMP", "3 X LAMP"])

- name: typestate-builder
  expect: run-pass
  edition: 2021
  source: |
    mod http {
        use std::{collections::BTreeMap, marker::PhantomData, time::Duration};
        mod sealed {
            pub trait Sealed {}
        }
        pub trait State: sealed::Sealed {}
        #[derive(Debug)]
        pub struct NoUrl;
        #[derive(Debug)]
        pub struct Ready;
        impl sealed::Sealed for NoUrl {}
        impl sealed::Sealed for Ready {}
        impl<T: sealed::Sealed> State for T {}
        #[derive(Debug, Default, Clone, Copy, PartialEq)]
        #[non_exhaustive]
        pub enum Method {
            #[default]
            Get,
            Post,
        }
        #[derive(Debug, Default, Clone)]
        pub struct Request {
            pub method: Method,
            pub url: String,
            pub headers: BTreeMap<String, String>,
            pub timeout: Option<Duration>,
        }
        #[must_use]
        pub struct Builder<S: State = NoUrl>(Request, PhantomData<S>);
        impl Builder {
            pub fn new() -> Self {
                Builder(Request::default(), PhantomData)
            }
            pub fn url(self, url: impl Into<String>) -> Builder<Ready> {
                Builder(
                    Request {
                        url: url.into(),
                        ..self.0
                    },
                    PhantomData,
                )
            }
        }
        impl<S: State> Builder<S> {
            pub fn header<V: ToString + ?Sized>(mut self, k: &str, v: &V) -> Self {
                self.0.headers.insert(k.to_ascii_lowercase(), v.to_string());
                self
            }
            pub fn with(mut self, f: impl FnOnce(&mut Request)) -> Self {
                f(&mut self.0);
                self
            }
        }
        impl Builder<Ready> {
            pub fn build(self) -> Request {
                self.0
            }
        }
    }
    use http::*;
    use std::time::Duration;
    trait Service {
        fn call(&mut self, r: Request) -> (u16, String);
        fn layer<F>(self, f: F) -> Layer<Self, F>
        where
            Self: Sized,
            F: FnMut(Request, &mut dyn Service) -> (u16, String),
        {
            Layer(self, f)
        }
    }
    struct Layer<S, F>(S, F);
    struct Echo;
    impl Service for Echo {
        fn call(&mut self, r: Request) -> (u16, String) {
            match (r.method, &*r.url.split('/').skip(1).collect::<Vec<_>>()) {
                (Method::Get, ["users", id]) => (200, format!("user {id}")),
                (Method::Post, [first, rest @ ..]) => (201, format!("{first}+{}", rest.len())),
                _ => (404, String::new()),
            }
        }
    }
    impl<S: Service, F> Service for Layer<S, F>
    where
        F: for<'a> FnMut(Request, &'a mut (dyn Service + 'a)) -> (u16, String),
    {
        fn call(&mut self, r: Request) -> (u16, String) {
            (self.1)(r, &mut self.0)
        }
    }
    fn main() {
        let mut spent = Duration::ZERO;
        let mut app = Echo
            .layer(|r, next| {
                if r.headers.contains_key("token") {
                    next.call(r)
                } else {
                    (401, "who?".into())
                }
            })
            .layer(|r, next| {
                spent += r.timeout.unwrap_or(Duration::from_millis(250));
                next.call(r)
            });
        let post = Builder::new()
            .header("Token", &7)
            .url("/a/b/c")
            .with(|r| {
                r.method = Method::Post;
                r.timeout = Some(Duration::from_secs_f32(1.5));
            })
            .build();
        println!("{post:#?}");
        for r in [
            post,
            Builder::new().url("/users/4").build(),
            Builder::new().url("/users/4").header("TOKEN", "x").build(),
        ] {
            println!("{:?}", app.call(r));
        }
        println!("{spent:?} {:.1?}", spent / 3);
    }
  stdout: |
    Request {
        method: Post,
        url: "/a/b/c",
        headers: {
            "token": "7",
        },
        timeout: Some(
            1.5s,
        ),
    }
    (201, "a+2")
    (401, "who?")
    (200, "user 4")
    2s 666.7ms
