- name: callback-interface
  expect: run-pass
  edition: 2021
  since: "1.77"
  source: |
    use std::ffi::{c_char, c_int, c_void, CStr, CString};
    use std::ptr;
    type Callback = Option<unsafe extern "C" fn(word: *const c_char, data: *mut c_void) -> c_int>;
    mod engine {
        use super::*;
        pub struct Handle(Vec<CString>);
        pub unsafe extern "C" fn open(text: *const c_char, out: *mut *mut Handle) -> c_int {
            if text.is_null() {
                return -1;
            }
            let Ok(text) = CStr::from_ptr(text).to_str() else {
                return -2;
            };
            *out = Box::into_raw(Box::new(Handle(
                text.split(' ').flat_map(CString::new).collect(),
            )));
            0
        }
        pub unsafe extern "C" fn each(h: *const Handle, f: Callback, data: *mut c_void) -> c_int {
            let Some((h, f)) = h.as_ref().zip(f) else {
                return -1;
            };
            h.0.iter()
                .map(|w| f(w.as_ptr(), data))
                .find(|&c| c != 0)
                .unwrap_or(0)
        }
        pub unsafe extern "C" fn close(h: *mut Handle) {
            drop(Box::from_raw(h))
        }
    }
    struct Words(*mut engine::Handle);
    impl Words {
        fn new(text: &CStr) -> Result<Self, c_int> {
            let mut raw = ptr::null_mut();
            match unsafe { engine::open(text.as_ptr(), &mut raw) } {
                0 => Ok(Words(raw)),
                code => Err(code),
            }
        }
        fn visit<F: FnMut(&str) -> bool>(&self, mut f: F) -> bool {
            unsafe extern "C" fn trampoline<F: FnMut(&str) -> bool>(
                word: *const c_char,
                data: *mut c_void,
            ) -> c_int {
                (*(data as *mut F))(&CStr::from_ptr(word).to_string_lossy()) as c_int
            }
            unsafe {
                engine::each(
                    self.0,
                    Some(trampoline::<F>),
                    &mut f as *mut F as *mut c_void,
                ) == 1
            }
        }
    }
    impl Drop for Words {
        fn drop(&mut self) {
            unsafe { engine::close(self.0) }
        }
    }
    fn main() {
        let words = Words::new(c"over the hills and away").unwrap();
        let mut lengths = vec![];
        let stopped = words.visit(|w| {
            lengths.push(w.len());
            w == "and"
        });
        println!("{stopped} {lengths:?}");
        println!(
            "{:?} {:?}",
            Words::new(c"\xff").err(),
            CString::new("a\0b").map_err(|e| e.nul_position())
        );
        println!("{}", unsafe {
            engine::each(words.0, None, ptr::null_mut())
        });
    }
  stdout: |
    true [4, 3, 5, 3]
    Some(-2) Err(1)
    -1

- name: handler-extractors
  expect: run-pass
  edition: 2024
  source: |
    use std::any::{Any, TypeId};
    use std::cell::{Ref, RefCell, RefMut};
    use std::collections::HashMap;
    use std::marker::PhantomData;
    type World = HashMap<TypeId, RefCell<Box<dyn Any>>>;
    trait Param {
        type Item<'w>;
        fn fetch(w: &World) -> Self::Item<'_>;
    }
    struct Res<'w, T: 'static>(Ref<'w, T>);
    struct ResMut<'w, T: 'static>(RefMut<'w, T>);
    impl<T> Param for Res<'_, T> {
        type Item<'w> = Res<'w, T>;
        fn fetch(w: &World) -> Res<'_, T> {
            Res(Ref::map(w[&TypeId::of::<T>()].borrow(), |b| {
                b.downcast_ref().unwrap()
            }))
        }
    }
    impl<T> Param for ResMut<'_, T> {
        type Item<'w> = ResMut<'w, T>;
        fn fetch(w: &World) -> ResMut<'_, T> {
            ResMut(RefMut::map(w[&TypeId::of::<T>()].borrow_mut(), |b| {
                b.downcast_mut().unwrap()
            }))
        }
    }
    trait System {
        fn run(&mut self, w: &World);
    }
    struct Function<In, F>(F, PhantomData<fn() -> In>);
    macro_rules! systems {
        ($($P:ident)*) => {
            impl<F, $($P: Param),*> System for Function<($($P,)*), F>
            where
                for<'a, 'b> &'a mut F: FnMut($($P),*) + FnMut($(<$P as Param>::Item<'b>),*),
            {
                fn run(&mut self, w: &World) {
                    fn call<$($P),*>(mut f: impl FnMut($($P),*), $($P: $P),*) { f($($P),*) }
                    call(&mut self.0, $($P::fetch(w)),*)
                }
            }
            impl<F: FnMut($($P),*) + 'static, $($P: Param + 'static),*> IntoSystem<($($P,)*)> for F
            where
                Function<($($P,)*), F>: System,
            {
                fn boxed(self) -> Box<dyn System> { Box::new(Function::<($($P,)*), F>(self, PhantomData)) }
            }
        };
    }
    trait IntoSystem<In> {
        fn boxed(self) -> Box<dyn System>;
    }
    systems!();
    systems!(A);
    systems!(A B);
    #[derive(Default)]
    struct App {
        world: World,
        systems: Vec<Box<dyn System>>,
    }
    impl App {
        fn resource<T: Any>(mut self, v: T) -> Self {
            self.world.insert(v.type_id(), RefCell::new(Box::new(v)));
            self
        }
        fn system<In>(mut self, s: impl IntoSystem<In>) -> Self {
            self.systems.push(s.boxed());
            self
        }
    }
    fn fall(g: Res<f32>, mut heights: ResMut<Vec<f32>>) {
        heights.0.iter_mut().for_each(|h| *h = (*h - *g.0).max(0.0));
    }
    fn main() {
        let mut frame = 0;
        let mut app = App::default()
            .resource(2.5f32)
            .resource(vec![3f32, 9.0])
            .system(move || {
                frame += 1;
                print!("{frame}: ")
            })
            .system(fall)
            .system(|h: Res<Vec<f32>>| println!("{:?}", h.0));
        for _ in 0..3 {
            for s in &mut app.systems {
                s.run(&app.world)
            }
        }
    }
  stdout: |
    1: [0.5, 6.5]
    2: [0.0, 4.0]
    3: [0.0, 1.5]

- name: key-value-store
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::{btree_map, BTreeMap, LinkedList};
    use std::io::{self, BufRead, Cursor, Read, Write};
    use std::iter::Peekable;
    use std::ops::Bound;
    type Table = BTreeMap<Box<[u8]>, Option<Vec<u8>>>;
    #[derive(Default)]
    struct Store {
        active: Table,
        frozen: LinkedList<Table>,
        journal: Cursor<Vec<u8>>,
    }
    struct Scan<'a>(Vec<Peekable<btree_map::Range<'a, Box<[u8]>, Option<Vec<u8>>>>>);
    impl<'a> Iterator for Scan<'a> {
        type Item = (&'a [u8], &'a [u8]);
        fn next(&mut self) -> Option<Self::Item> {
            loop {
                let (key, value) = self
                    .0
                    .iter_mut()
                    .filter_map(|r| r.peek().copied())
                    .min_by_key(|(k, _)| *k)?;
                for r in &mut self.0 {
                    r.next_if(|(k, _)| *k == key);
                }
                if let Some(v) = value {
                    break Some((key, v));
                }
            }
        }
    }
    impl Store {
        fn write(&mut self, key: &[u8], value: Option<&[u8]>) -> io::Result<()> {
            self.journal.write_all(key)?;
            self.journal
                .write_all(&[0, value.map_or(0xFF, |v| v.len() as u8)])?;
            self.journal.write_all(value.unwrap_or_default())?;
            self.active.insert(key.into(), value.map(<[u8]>::to_vec));
            if self.active.len() >= 2 {
                self.frozen.push_front(std::mem::take(&mut self.active));
            }
            Ok(())
        }
        fn scan(&self, from: &[u8]) -> Scan<'_> {
            Scan(
                std::iter::once(&self.active)
                    .chain(&self.frozen)
                    .map(|t| {
                        t.range::<[u8], _>((Bound::Included(from), Bound::Unbounded))
                            .peekable()
                    })
                    .collect(),
            )
        }
        fn recover(mut log: impl BufRead) -> io::Result<Self> {
            let mut store = Self::default();
            loop {
                let mut key = vec![];
                if log.read_until(0, &mut key)? == 0 {
                    return Ok(store);
                }
                key.pop();
                let mut len = 0;
                log.read_exact(std::slice::from_mut(&mut len))?;
                let value = (len != 0xFF)
                    .then(|| {
                        let mut v = vec![0; len as usize];
                        log.read_exact(&mut v).map(|_| v)
                    })
                    .transpose()?;
                store.write(&key, value.as_deref())?;
            }
        }
    }
    fn main() -> io::Result<()> {
        let mut store = Store::default();
        for command in "b=1 a=2 c=3 b d=44 a=5 e=".split(' ') {
            let mut parts = command.splitn(2, '=').map(str::as_bytes);
            store.write(parts.next().unwrap(), parts.next())?;
        }
        for (k, v) in store.scan(b"") {
            println!("{} {:?}", char::from(k[0]), std::str::from_utf8(v).unwrap());
        }
        let log = store.journal.get_ref();
        println!(
            "{}",
            Store::recover(&log[..])?.scan(b"b").eq(store.scan(b"b"))
        );
        println!("{:?}", Store::recover(&log[..3]).err().map(|e| e.kind()));
        Ok(())
    }
  stdout: |
    a "5"
    c "3"
    d "44"
    e ""
    true
    Some(UnexpectedEof)

- name: logger
  expect: run-pass
  edition: 2021
  since: "1.74"
  source: |
    use std::fmt::{self, Arguments, Display};
    use std::io::{self, Write};
    use std::sync::atomic::{AtomicU8, Ordering};
    use std::sync::{Mutex, OnceLock};
    #[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
    #[repr(u8)]
    enum Level {
        Error = 1,
        Warn,
        Info,
    }
    impl Display for Level {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.pad(&format!("{self:?}").to_uppercase())
        }
    }
    trait Log: Sync + Send {
        fn log(&self, level: Level, message: Arguments);
        fn flush(&self) -> io::Result<()> {
            Ok(())
        }
    }
    static LOGGER: OnceLock<&'static dyn Log> = OnceLock::new();
    static MAX: AtomicU8 = AtomicU8::new(Level::Warn as u8);
    macro_rules! log {
        ($level:ident, $($key:ident = $value:expr),+; $($rest:tt)+) => {
            log!($level, "{}{}", format_args!($($rest)+), format_args!(concat!($(" ", stringify!($key), "={:?}"),+), $($value),+))
        };
        ($level:ident, $($rest:tt)+) => {
            if let Some(l) = LOGGER.get().filter(|_| Level::$level as u8 <= MAX.load(Ordering::Relaxed)) {
                l.log(Level::$level, format_args!($($rest)+))
            }
        };
    }
    struct Numbered<W> {
        inner: W,
        line: usize,
        fresh: bool,
    }
    impl<W: Write> Write for Numbered<W> {
        fn write(&mut self, buf: &[u8]) -> io::Result<usize> {
            let Some(piece) = buf.split_inclusive(|&b| b == b'\n').next() else {
                return Ok(0);
            };
            if self.fresh {
                self.line += 1;
                write!(self.inner, "{:03} ", self.line)?;
            }
            self.fresh = piece.ends_with(b"\n");
            self.inner.write_all(piece).and(Ok(piece.len()))
        }
        fn flush(&mut self) -> io::Result<()> {
            self.inner.flush()
        }
    }
    impl<W: Write + Send> Log for Mutex<W> {
        fn log(&self, level: Level, message: Arguments) {
            let _ = writeln!(self.lock().unwrap(), "[{level:^7}] {message}");
        }
        fn flush(&self) -> io::Result<()> {
            self.lock()
                .map_err(|e| io::Error::other(e.to_string()))?
                .flush()
        }
    }
    struct Defer<F: FnOnce()>(Option<F>);
    impl<F: FnOnce()> Drop for Defer<F> {
        fn drop(&mut self) {
            self.0.take().map(|f| f());
        }
    }
    fn main() {
        log!(Error, "lost");
        let sink: Box<dyn Write + Send> = if std::env::var("NO_SUCH_LOG_SETTING").is_ok() {
            Box::new(io::sink())
        } else {
            Box::new(io::LineWriter::new(io::stdout()))
        };
        assert!(LOGGER
            .set(Box::leak(Box::new(Mutex::new(Numbered {
                inner: sink,
                line: 0,
                fresh: true
            }))))
            .is_ok());
        let _flush = Defer(Some(|| {
            log!(Warn, "closing");
            LOGGER.get().unwrap().flush().unwrap()
        }));
        let user = "ada";
        log!(Info, "hidden");
        MAX.fetch_max(3, Ordering::SeqCst);
        log!(Info, user = user, tries = [1, 2]; "login by {user}");
        log!(Error, "two\nlines {:#?}", (1,));
    }
  stdout: |
    001 [ INFO  ] login by ada user="ada" tries=[1, 2]
    002 [ ERROR ] two
    003 lines (
    004     1,
    005 )
    006 [ WARN  ] closing

- name: serialiser-traits
  expect: run-pass
  edition: 2021
  source: |
    use std::collections::BTreeMap;
    use std::fmt::{self, Write};
    pub trait Serialize {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error>;
    }
    pub trait Serializer: Sized {
        type Ok;
        type Error: std::error::Error;
        type Seq: Sequence<Ok = Self::Ok, Error = Self::Error>;
        fn scalar(self, v: fmt::Arguments<'_>) -> Result<Self::Ok, Self::Error>;
        fn sequence(self, name: &'static str) -> Result<Self::Seq, Self::Error>;
        fn collect<I>(self, name: &'static str, items: I) -> Result<Self::Ok, Self::Error>
        where
            I: IntoIterator,
            <I as IntoIterator>::Item: Serialize,
        {
            let mut seq = self.sequence(name)?;
            items.into_iter().try_for_each(|i| seq.element(&i))?;
            seq.end()
        }
    }
    pub trait Sequence {
        type Ok;
        type Error;
        fn element<T: ?Sized + Serialize>(&mut self, v: &T) -> Result<(), Self::Error>;
        fn end(self) -> Result<Self::Ok, Self::Error>;
    }
    impl Serialize for u32 {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            s.scalar(format_args!("{self}"))
        }
    }
    impl Serialize for str {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            s.scalar(format_args!("'{}'", self.escape_default()))
        }
    }
    impl<T: ?Sized + Serialize> Serialize for &T {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            (**self).serialize(s)
        }
    }
    impl<T: Serialize> Serialize for Option<T> {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            s.collect("option", self)
        }
    }
    impl<K: Serialize, V: Serialize> Serialize for BTreeMap<K, V> {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            s.collect("map", self)
        }
    }
    impl<A: Serialize, B: Serialize> Serialize for (A, B) {
        fn serialize<S: Serializer>(&self, s: S) -> Result<S::Ok, S::Error> {
            let mut seq = s.sequence("pair")?;
            seq.element(&self.0)?;
            seq.element(&self.1)?;
            Sequence::end(seq)
        }
    }
    struct Text<W> {
        out: W,
        depth: usize,
    }
    impl<'a, W: Write> Serializer for &'a mut Text<W> {
        type Ok = ();
        type Error = fmt::Error;
        type Seq = Self;
        fn scalar(self, v: fmt::Arguments<'_>) -> fmt::Result {
            self.out.write_fmt(v)
        }
        fn sequence(self, name: &'static str) -> Result<Self, fmt::Error> {
            self.depth += 1;
            write!(self.out, "({name}").map(|_| self)
        }
    }
    impl<W: Write> Sequence for &mut Text<W> {
        type Ok = ();
        type Error = fmt::Error;
        fn element<T: ?Sized + Serialize>(&mut self, v: &T) -> fmt::Result {
            write!(self.out, "\n{:1$}", "", self.depth)?;
            v.serialize(&mut **self)
        }
        fn end(self) -> fmt::Result {
            self.depth -= 1;
            self.out.write_char(')')
        }
    }
    fn main() -> fmt::Result {
        let data = BTreeMap::from([("né", Some((1, "a\tb"))), ("zero", None)]);
        let mut text = Text {
            out: String::new(),
            depth: 0,
        };
        data.serialize(&mut text)?;
        println!("{}", text.out);
        Ok(())
    }
  stdout: |
    (map
     (pair
      'n\u{e9}'
      (option
       (pair
        1
        'a\tb')))
     (pair
      'zero'
      (option)))

- name: sha-digest
  expect: run-pass
  edition: 2021
  since: "1.73"
  source: |
    use std::fmt::{self, LowerHex};
    fn primes() -> impl Iterator<Item = u128> {
        (2u128..).filter(|n| (2..*n).take_while(|d| d * d <= *n).all(|d| n % d != 0))
    }
    fn root_bits(p: u128, k: u32) -> u32 {
        let target = p << (32 * k);
        (0..36).rev().fold(0u128, |r, bit| {
            if (r | 1 << bit).pow(k) <= target {
                r | 1 << bit
            } else {
                r
            }
        }) as u32
    }
    struct Digest([u8; 32]);
    impl LowerHex for Digest {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.iter().try_for_each(|b| write!(f, "{b:02x}"))
        }
    }
    fn sha256(message: &[u8]) -> Digest {
        let k: Vec<u32> = primes().take(64).map(|p| root_bits(p, 3)).collect();
        let mut state: [u32; 8] = primes()
            .take(8)
            .map(|p| root_bits(p, 2))
            .collect::<Vec<_>>()
            .try_into()
            .unwrap();
        let mut data = [message, &[0x80]].concat();
        data.resize((data.len() + 8).next_multiple_of(64) - 8, 0);
        data.extend((message.len() as u64 * 8).to_be_bytes());
        for block in data.chunks_exact(64) {
            let mut w = [0u32; 64];
            for (slot, bytes) in w.iter_mut().zip(block.chunks_exact(4)) {
                *slot = u32::from_be_bytes(bytes.try_into().unwrap());
            }
            for i in 16..64 {
                let mix = |x: u32, [a, b, c]: [u32; 3]| x.rotate_right(a) ^ x.rotate_right(b) ^ x >> c;
                w[i] = [
                    mix(w[i - 15], [7, 18, 3]),
                    w[i - 7],
                    mix(w[i - 2], [17, 19, 10]),
                ]
                .into_iter()
                .fold(w[i - 16], u32::wrapping_add);
            }
            let mut v = state;
            for (k, w) in k.iter().zip(w) {
                let [a, b, c, _, e, f, g, h] = v;
                let spin = |x: u32, by: [u32; 3]| by.iter().fold(0, |acc, &n| acc ^ x.rotate_right(n));
                let t1 = h
                    .wrapping_add(spin(e, [6, 11, 25]))
                    .wrapping_add(e & f ^ !e & g)
                    .wrapping_add(*k)
                    .wrapping_add(w);
                v.rotate_right(1);
                v[4] = v[4].wrapping_add(t1);
                v[0] = t1
                    .wrapping_add(spin(a, [2, 13, 22]))
                    .wrapping_add(a & b ^ a & c ^ b & c);
            }
            state = core::array::from_fn(|i| state[i].wrapping_add(v[i]));
        }
        Digest(unsafe { std::mem::transmute(state.map(u32::to_be)) })
    }
    fn main() {
        let leaves = ["abc", ""].map(|s| sha256(s.as_bytes()));
        for d in &leaves {
            println!("{d:x}");
        }
        println!(
            "{:x}",
            sha256(&leaves.iter().flat_map(|d| d.0).collect::<Vec<u8>>())
        );
    }
  stdout: |
    ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad
    e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
    6f1290896ee81a0349174d19f4473d267a10289c40480861d5c42affffbd79f9

- name: type-inference
  expect: run-pass
  edition: 2024
  source: |
    use std::cell::RefCell;
    use std::collections::HashMap;
    use std::fmt;
    use std::rc::Rc;
    #[derive(Clone, Debug)]
    enum Ty {
        Int,
        Fun(Rc<Ty>, Rc<Ty>),
        Var(u8, Rc<RefCell<Option<Ty>>>),
    }
    enum Term {
        Num,
        Var(char),
        Lam(char, Box<Term>),
        App(Box<Term>, Box<Term>),
    }
    impl<T: Into<Term>> std::ops::Shl<T> for Term {
        type Output = Term;
        fn shl(self, arg: T) -> Term {
            Term::App(self.into(), Box::new(arg.into()))
        }
    }
    impl From<char> for Term {
        fn from(c: char) -> Self {
            Self::Var(c)
        }
    }
    fn lam(names: &str, body: impl Into<Term>) -> Term {
        names
            .chars()
            .rev()
            .fold(body.into(), |b, c| Term::Lam(c, Box::new(b)))
    }
    impl Ty {
        fn pruned(&self) -> Ty {
            if let Ty::Var(_, link) = self
                && let Some(t) = &*link.borrow()
            {
                return t.pruned();
            }
            self.clone()
        }
        fn mentions(&self, v: u8) -> bool {
            match self.pruned() {
                Ty::Int => false,
                Ty::Var(n, _) => n == v,
                Ty::Fun(a, b) => [a, b].iter().any(|t| t.mentions(v)),
            }
        }
    }
    impl fmt::Display for Ty {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            match self.pruned() {
                Ty::Int => f.write_str("Int"),
                Ty::Var(n, _) => write!(f, "{}", (b'a' + n) as char),
                Ty::Fun(a, b) if matches!(a.pruned(), Ty::Fun(..)) => write!(f, "({a}) → {b}"),
                Ty::Fun(a, b) => write!(f, "{a} → {b}"),
            }
        }
    }
    fn unify(a: &Ty, b: &Ty) -> Result<(), String> {
        match (a.pruned(), b.pruned()) {
            (Ty::Int, Ty::Int) => Ok(()),
            (Ty::Var(m, _), Ty::Var(n, _)) if m == n => Ok(()),
            (Ty::Var(n, link), t) | (t, Ty::Var(n, link)) if !t.mentions(n) => {
                link.replace(Some(t));
                Ok(())
            }
            (Ty::Fun(a, b), Ty::Fun(c, d)) => unify(&a, &c).and_then(|()| unify(&b, &d)),
            (a, b) => Err(format!("{a} is not {b}")),
        }
    }
    fn infer(t: &Term, env: &HashMap<char, Ty>, fresh: &mut dyn FnMut() -> Ty) -> Result<Ty, String> {
        Ok(match t {
            Term::Num => Ty::Int,
            Term::Var(c) => env.get(c).cloned().ok_or(format!("{c:?} is free"))?,
            Term::Lam(c, body) => {
                let mut env = env.clone();
                let arg = env.entry(*c).insert_entry(fresh()).get().clone();
                Ty::Fun(arg.into(), infer(body, &env, fresh)?.into())
            }
            Term::App(f, x) => {
                let (f, x, out) = (infer(f, env, fresh)?, infer(x, env, fresh)?, fresh());
                unify(&f, &Ty::Fun(Rc::new(x), Rc::new(out.clone())))?;
                out
            }
        })
    }
    fn main() {
        use Term::{Num, Var};
        for term in [
            lam("fgx", Var('f') << 'x' << (Var('g') << 'x')),
            lam("x", 'x') << Num,
            lam("x", Var('x') << 'x'),
            Num << Num,
            lam("x", 'y'),
        ] {
            let mut ids = 0..;
            let ty = infer(&term, &HashMap::new(), &mut || {
                Ty::Var(ids.next().unwrap(), Rc::default())
            });
            println!(
                "{}",
                ty.map_or_else(|e| format!("error: {e}"), |t| t.to_string())
            );
        }
    }
  stdout: |
    (c → e → f) → (c → e) → c → f
    Int
    error: a is not a → b
    error: Int is not Int → a
    error: 'y' is free

- name: type-level-units
  expect: run-pass
  edition: 2018
  source: |
    use std::fmt;
    use std::marker::PhantomData;
    use std::ops::{Add, Mul};
    #[derive(Default, Clone, Copy)]
    struct Z;
    #[derive(Default, Clone, Copy)]
    struct S<N>(N);
    trait Nat: Default {
        const N: usize;
    }
    impl Nat for Z {
        const N: usize = 0;
    }
    impl<N: Nat> Nat for S<N> {
        const N: usize = N::N + 1;
    }
    impl<B> Add<B> for Z {
        type Output = B;
        fn add(self, b: B) -> B {
            b
        }
    }
    impl<A: Add<B>, B> Add<B> for S<A> {
        type Output = S<A::Output>;
        fn add(self, b: B) -> Self::Output {
            S(self.0 + b)
        }
    }
    #[derive(Clone, Copy)]
    struct Metres<P>(f64, PhantomData<P>);
    impl<P: Add<Q>, Q> Mul<Metres<Q>> for Metres<P> {
        type Output = Metres<<P as Add<Q>>::Output>;
        fn mul(self, o: Metres<Q>) -> Self::Output {
            Metres(self.0 * o.0, PhantomData)
        }
    }
    impl<P: Nat> fmt::Display for Metres<P> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            write!(f, "{} m{}", self.0, ["⁰", "", "²", "³"][P::N])
        }
    }
    #[derive(Debug)]
    struct Nil;
    #[derive(Debug)]
    struct Cons<H, T>(H, T);
    trait Pluck<Target, Index> {
        type Rest;
        fn pluck(self) -> (Target, Self::Rest);
    }
    impl<H, T> Pluck<H, Z> for Cons<H, T> {
        type Rest = T;
        fn pluck(self) -> (H, T) {
            (self.0, self.1)
        }
    }
    impl<H, T: Pluck<X, I>, X, I> Pluck<X, S<I>> for Cons<H, T> {
        type Rest = Cons<H, T::Rest>;
        fn pluck(self) -> (X, Self::Rest) {
            let (x, rest) = self.1.pluck();
            (x, Cons(self.0, rest))
        }
    }
    fn main() {
        let side = Metres::<S<Z>>(1.5, PhantomData);
        println!("{} {} {}", side, side * side, side * side * side);
        let list = Cons(1u8, Cons("two", Cons(3.0f32, Cons('4', Nil))));
        let (float, rest): (f32, _) = list.pluck();
        let (byte, rest): (u8, _) = rest.pluck();
        println!("{} {} {:?}", float, byte, rest);
    }
  stdout: |
    1.5 m 2.25 m² 3.375 m³
    3 1 Cons("two", Cons('4', Nil))
