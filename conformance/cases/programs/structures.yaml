- name: bit-set-flags
  expect: run-pass
  edition: 2021
  source: |
    use std::fmt;
    use std::ops::{BitAnd, BitOr, BitOrAssign, Not};
    macro_rules! flags {
        ($(#[$meta:meta])* $vis:vis struct $name:ident: $repr:ty { $(const $flag:ident = $value:expr;)+ }) => {
            $(#[$meta])* $vis struct $name($repr);
            impl $name {
                $(pub const $flag: Self = Self($value);)+
                const ALL: &'static [(&'static str, Self)] = &[$((stringify!($flag), Self::$flag)),+];
                pub const fn all() -> Self { Self(0 $(| $value)+) }
            }
            flags!(@op $name, BitOr, bitor, |);
            flags!(@op $name, BitAnd, bitand, &);
        };
        (@op $name:ident, $tr:ident, $method:ident, $op:tt) => {
            impl $tr for $name {
                type Output = Self;
                #[inline]
                fn $method(self, o: Self) -> Self { Self(self.0 $op o.0) }
            }
        };
    }
    flags! {
        #[derive(Clone, Copy, PartialEq, Eq, Default)]
        pub struct Access: u8 {
            const READ = 1 << 2;
            const WRITE = 0b10;
            const RUN = 1;
        }
    }
    impl Not for Access {
        type Output = Self;
        fn not(self) -> Self {
            Self(!self.0) & Self::all()
        }
    }
    impl BitOrAssign for Access {
        fn bitor_assign(&mut self, o: Self) {
            *self = *self | o
        }
    }
    impl fmt::Debug for Access {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.debug_set()
                .entries(
                    Self::ALL
                        .iter()
                        .filter(|(_, v)| *self & *v == *v)
                        .map(|p| p.0),
                )
                .finish()
        }
    }
    impl fmt::Binary for Access {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            fmt::Binary::fmt(&self.0, f)
        }
    }
    struct Ones(u64);
    impl Iterator for Ones {
        type Item = u32;
        fn next(&mut self) -> Option<u32> {
            let low = std::num::NonZeroU64::new(self.0)?.trailing_zeros();
            self.0 &= self.0 - 1;
            Some(low)
        }
        fn size_hint(&self) -> (usize, Option<usize>) {
            let n = self.0.count_ones() as _;
            (n, Some(n))
        }
    }
    impl ExactSizeIterator for Ones {}
    impl std::iter::FusedIterator for Ones {}
    const PRIMES: u64 = {
        let (mut bits, mut n) = (!3u64, 2);
        while n < 8 {
            let mut m = n * n;
            while m < 64 {
                bits &= !(1 << m);
                m += n;
            }
            n += 1;
        }
        bits
    };
    fn main() {
        let mut mode = Access::default();
        mode |= Access::READ | Access::RUN;
        println!("{mode:?} {:#06b} {:?}", mode, !mode);
        match !mode {
            Access::WRITE => println!("only write is missing"),
            _ => unimplemented!(),
        }
        println!(
            "{} primes in {PRIMES:#018x}: {:?}",
            Ones(PRIMES).len(),
            Ones(PRIMES).collect::<Vec<_>>()
        );
    }
  stdout: |
    {"READ", "RUN"} 0b0101 {"WRITE"}
    only write is missing
    18 primes in 0x28208a20a08a28ac: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61]

- name: const-matrix
  expect: run-pass
  edition: 2024
  source: |
    use std::fmt::{self, Display};
    use std::iter::Sum;
    use std::ops::{Add, AddAssign, Index, IndexMut, Mul, Neg};
    #[derive(Clone, Copy, PartialEq, Debug)]
    struct Matrix<T, const R: usize, const C: usize>([[T; C]; R]);
    impl<T: Copy, const R: usize, const C: usize> Matrix<T, R, C> {
        fn build(mut f: impl FnMut(usize, usize) -> T) -> Self {
            Self(std::array::from_fn(|r| std::array::from_fn(|c| f(r, c))))
        }
        fn transpose(&self) -> Matrix<T, C, R> {
            Matrix::build(|r, c| self[(c, r)])
        }
        fn map<U>(self, f: impl Fn(T) -> U) -> Matrix<U, R, C> {
            Matrix(self.0.map(|row| row.map(&f)))
        }
    }
    impl<T, const N: usize> Matrix<T, N, N>
    where
        T: Copy + From<bool> + Mul<Output = T> + Sum,
    {
        fn pow(self, e: u32) -> Self {
            (0..u32::BITS - e.leading_zeros()).rev().fold(
                Self::build(|r, c| (r == c).into()),
                |acc, bit| {
                    if e >> bit & 1 == 1 {
                        acc * acc * self
                    } else {
                        acc * acc
                    }
                },
            )
        }
    }
    impl<T, const R: usize, const C: usize> Index<(usize, usize)> for Matrix<T, R, C> {
        type Output = T;
        fn index(&self, (r, c): (usize, usize)) -> &T {
            &self.0[r][c]
        }
    }
    impl<T, const R: usize, const C: usize> IndexMut<(usize, usize)> for Matrix<T, R, C> {
        fn index_mut(&mut self, (r, c): (usize, usize)) -> &mut T {
            &mut self.0[r][c]
        }
    }
    impl<T: Copy + Mul<Output = T> + Sum, const R: usize, const K: usize, const C: usize>
        Mul<Matrix<T, K, C>> for Matrix<T, R, K>
    {
        type Output = Matrix<T, R, C>;
        fn mul(self, rhs: Matrix<T, K, C>) -> Self::Output {
            Matrix::build(|r, c| (0..K).map(|k| self[(r, k)] * rhs[(k, c)]).sum())
        }
    }
    impl<const R: usize, const C: usize> Mul<Matrix<f32, R, C>> for f32 {
        type Output = Matrix<f32, R, C>;
        fn mul(self, m: Self::Output) -> Self::Output {
            m.map(|x| x * self)
        }
    }
    impl<T: Copy + Add<Output = T>, const R: usize, const C: usize> AddAssign<&Self>
        for Matrix<T, R, C>
    {
        fn add_assign(&mut self, rhs: &Self) {
            for (a, b) in self.0.iter_mut().flatten().zip(rhs.0.as_flattened()) {
                *a = *a + *b;
            }
        }
    }
    impl<T: Copy + Neg, const R: usize, const C: usize> Neg for Matrix<T, R, C> {
        type Output = Matrix<T::Output, R, C>;
        fn neg(self) -> Self::Output {
            self.map(T::neg)
        }
    }
    impl<T: Display, const R: usize, const C: usize> Display for Matrix<T, R, C> {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            for row in &self.0 {
                for x in row {
                    x.fmt(f)?;
                }
                writeln!(f)?;
            }
            Ok(())
        }
    }
    fn main() {
        println!("{}", Matrix([[1u128, 1], [1, 0]]).pow(150)[(0, 1)]);
        let mut a = Matrix([[1, 2, 3], [4, 5, 6]]);
        a[(1, 1)] *= -2;
        let copy = a;
        a += &copy;
        print!("{:6}", a * -a.transpose());
        print!("{:8.2}", 0.3 * a.map(|x| x as f32));
    }
  stdout: |
    9969216677189303386214405760200
       -56    -8
        -8  -608
        0.60    1.20    1.80
        2.40   -6.00    3.60

- name: generational-arena
  expect: run-pass
  edition: 2021
  since: "1.65"
  source: |
    use std::marker::PhantomData;
    use std::mem;
    use std::ops::{Index, IndexMut};
    struct Id<T> {
        slot: u32,
        generation: u16,
        kind: PhantomData<fn() -> T>,
    }
    impl<T> Clone for Id<T> {
        fn clone(&self) -> Self {
            *self
        }
    }
    impl<T> Copy for Id<T> {}
    impl<T> std::fmt::Debug for Id<T> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(f, "#{}v{}", self.slot, self.generation)
        }
    }
    enum Slot<T> {
        Used(T),
        Free { next: Option<u32> },
    }
    struct Arena<T> {
        slots: Vec<(u16, Slot<T>)>,
        free: Option<u32>,
    }
    impl<T> Arena<T> {
        const fn new() -> Self {
            Arena {
                slots: Vec::new(),
                free: None,
            }
        }
        fn insert(&mut self, value: T) -> Id<T> {
            let slot = self.free.unwrap_or_else(|| {
                self.slots.push((0, Slot::Free { next: None }));
                (self.slots.len() - 1).try_into().unwrap()
            });
            let (generation, entry) = &mut self.slots[slot as usize];
            let Slot::Free { next } = mem::replace(entry, Slot::Used(value)) else {
                unreachable!("corrupt free list at {slot}")
            };
            self.free = next;
            Id {
                slot,
                generation: *generation,
                kind: PhantomData,
            }
        }
        fn get(&self, id: Id<T>) -> Option<&T> {
            match self.slots.get(id.slot as usize)? {
                (g, Slot::Used(v)) if *g == id.generation => Some(v),
                _ => None,
            }
        }
        fn remove(&mut self, id: Id<T>) -> Option<T> {
            self.get(id)?;
            let entry = &mut self.slots[id.slot as usize];
            entry.0 += 1;
            match mem::replace(
                &mut entry.1,
                Slot::Free {
                    next: self.free.replace(id.slot),
                },
            ) {
                Slot::Used(v) => Some(v),
                Slot::Free { .. } => None,
            }
        }
        fn values_mut(&mut self) -> impl DoubleEndedIterator<Item = &mut T> {
            self.slots
                .iter_mut()
                .filter_map(|(_, s)| if let Slot::Used(v) = s { Some(v) } else { None })
        }
    }
    impl<T> Index<Id<T>> for Arena<T> {
        type Output = T;
        #[track_caller]
        fn index(&self, id: Id<T>) -> &T {
            self.get(id).unwrap_or_else(|| panic!("stale {id:?}"))
        }
    }
    impl<T> IndexMut<Id<T>> for Arena<T> {
        fn index_mut(&mut self, id: Id<T>) -> &mut T {
            match &mut self.slots[id.slot as usize].1 {
                Slot::Used(v) => v,
                _ => panic!(),
            }
        }
    }
    #[derive(Debug)]
    struct Unit {
        name: &'static str,
        health: i8,
        target: Option<Id<Unit>>,
    }
    fn main() {
        let mut world = Arena::new();
        let [orc, elf] = ["orc", "elf"].map(|name| {
            world.insert(Unit {
                name,
                health: 10,
                target: None,
            })
        });
        world[elf].target = Some(orc);
        while let Some(t) = world[elf].target.filter(|&t| world.get(t).is_some()) {
            world[t].health -= 4;
            if world[t].health.is_negative() {
                println!("{:?}", world.remove(t));
            }
        }
        let imp = world.insert(Unit {
            name: "imp",
            health: 120,
            target: Some(elf),
        });
        for u in world.values_mut().rev() {
            u.health = u.health.saturating_add(20);
            println!("{u:?}");
        }
        let failure = std::panic::catch_unwind(|| world[orc].name).unwrap_err();
        println!(
            "{imp:?} {:?} {}",
            failure.downcast_ref::<String>(),
            world.slots.len()
        );
    }
  stdout: |
    Some(Unit { name: "orc", health: -2, target: None })
    Unit { name: "elf", health: 30, target: Some(#0v0) }
    Unit { name: "imp", health: 127, target: Some(#1v0) }
    #0v1 Some("stale #0v0") 2

- name: persistent-list
  expect: run-pass
  edition: 2021
  since: "1.70"
  source: |
    use std::cell::OnceCell;
    use std::rc::Rc;
    #[derive(Debug)]
    enum List<T> {
        Nil,
        Cons(T, Rc<List<T>>),
    }
    use List::{Cons, Nil};
    macro_rules! list {
        () => { Rc::new(Nil) };
        ($head:expr $(, $tail:expr)* $(,)?) => { Rc::new(Cons($head, list![$($tail),*])) };
    }
    impl<T> List<T> {
        fn fold<'a, A>(&'a self, init: A, f: &dyn Fn(A, &'a T) -> A) -> A {
            match self {
                Nil => init,
                Cons(h, t) => t.fold(f(init, h), f),
            }
        }
    }
    struct Stream<T> {
        head: T,
        next: Rc<dyn Fn() -> Rc<Stream<T>>>,
        forced: OnceCell<Rc<Stream<T>>>,
    }
    impl<T: Copy + 'static> Stream<T> {
        fn new(head: T, next: impl Fn() -> Rc<Self> + 'static) -> Rc<Self> {
            Rc::new(Stream {
                head,
                next: Rc::new(next),
                forced: OnceCell::new(),
            })
        }
        fn tail(&self) -> Rc<Self> {
            self.forced.get_or_init(|| (self.next)()).clone()
        }
        fn filter(mut self: Rc<Self>, keep: Rc<dyn Fn(T) -> bool>) -> Rc<Self> {
            while !keep(self.head) {
                self = self.tail();
            }
            Self::new(self.head, move || self.tail().filter(keep.clone()))
        }
    }
    fn from(n: u32) -> Rc<Stream<u32>> {
        Stream::new(n, move || from(n + 1))
    }
    fn sieve(s: Rc<Stream<u32>>) -> Rc<Stream<u32>> {
        let p = s.head;
        Stream::new(p, move || {
            sieve(s.tail().filter(Rc::new(move |n| n % p != 0)))
        })
    }
    fn compose<A, B, C>(f: impl Fn(A) -> B, g: impl Fn(B) -> C) -> impl Fn(A) -> C {
        move |x| g(f(x))
    }
    fn main() {
        let shared = list![2, 3];
        let (a, b) = (Cons(1, shared.clone()), Cons(9, Rc::clone(&shared)));
        println!(
            "{a:?} {} {}",
            b.fold(1, &|p, x| p * x),
            Rc::strong_count(&shared)
        );
        let reversed = a.fold(list![], &|acc, x| Rc::new(Cons(x, acc)));
        println!("{reversed:?}");
        let describe = compose(compose(|s: Rc<Stream<u32>>| s.head, f64::from), f64::sqrt);
        let roots: Vec<_> = std::iter::successors(Some(sieve(from(2))), |s| Some(s.tail()))
            .take(15)
            .map(describe)
            .collect();
        println!("{roots:.3?}");
    }
  stdout: |
    Cons(1, Cons(2, Cons(3, Nil))) 54 3
    Cons(3, Cons(2, Cons(1, Nil)))
    [1.414, 1.732, 2.236, 2.646, 3.317, 3.606, 4.123, 4.359, 4.796, 5.385, 5.568, 6.083, 6.403, 6.557, 6.856]

- name: raw-linked-lru
  expect: run-pass
  edition: 2024
  source: |
    use std::{borrow::Borrow, collections::HashMap, hash::Hash, marker::PhantomData, ptr::NonNull};
    type Link<K, V> = Option<NonNull<Node<K, V>>>;
    struct Node<K, V> {
        key: K,
        value: V,
        prev: Link<K, V>,
        next: Link<K, V>,
    }
    pub struct Lru<K, V> {
        map: HashMap<K, NonNull<Node<K, V>>>,
        head: Link<K, V>,
        tail: Link<K, V>,
        capacity: std::num::NonZeroUsize,
    }
    pub struct Iter<'a, K, V> {
        at: Link<K, V>,
        life: PhantomData<&'a Node<K, V>>,
    }
    impl<K: Hash + Eq + Clone, V> Lru<K, V> {
        pub fn new(capacity: usize) -> Self {
            Self {
                map: HashMap::with_capacity(capacity),
                head: None,
                tail: None,
                capacity: capacity.try_into().expect("zero"),
            }
        }
        unsafe fn unlink(&mut self, node: NonNull<Node<K, V>>) {
            unsafe {
                let Node { prev, next, .. } = *node.as_ptr();
                match prev {
                    Some(mut p) => p.as_mut().next = next,
                    None => self.head = next,
                }
                match next {
                    Some(n) => (*n.as_ptr()).prev = prev,
                    None => self.tail = prev,
                }
            }
        }
        unsafe fn push_front(&mut self, mut node: NonNull<Node<K, V>>) {
            unsafe {
                (node.as_mut().prev, node.as_mut().next) = (None, self.head);
                match self.head.replace(node) {
                    Some(mut old) => old.as_mut().prev = Some(node),
                    None => self.tail = Some(node),
                }
            }
        }
        pub fn get<Q>(&mut self, key: &Q) -> Option<&mut V>
        where
            K: Borrow<Q>,
            Q: Hash + Eq + ?Sized,
        {
            let node = *self.map.get(key)?;
            unsafe {
                self.unlink(node);
                self.push_front(node);
                Some(&mut (*node.as_ptr()).value)
            }
        }
        pub fn put(&mut self, key: K, value: V) -> Option<(K, V)> {
            if let Some(slot) = self.get(&key) {
                return Some((key, std::mem::replace(slot, value)));
            }
            let node = NonNull::from(Box::leak(Box::new(Node {
                key: key.clone(),
                value,
                prev: None,
                next: None,
            })));
            self.map.insert(key, node);
            unsafe { self.push_front(node) };
            (self.map.len() > self.capacity.get()).then(|| unsafe {
                let last = self.tail.unwrap_unchecked();
                self.unlink(last);
                let last = Box::from_raw(last.as_ptr());
                self.map.remove(&last.key);
                (last.key, last.value)
            })
        }
    }
    impl<'a, K, V> Iterator for Iter<'a, K, V> {
        type Item = (&'a K, &'a V);
        fn next(&mut self) -> Option<Self::Item> {
            self.at.map(|n| {
                let n = unsafe { n.as_ref() };
                self.at = n.next;
                (&n.key, &n.value)
            })
        }
    }
    impl<'a, K, V> IntoIterator for &'a Lru<K, V> {
        type Item = (&'a K, &'a V);
        type IntoIter = Iter<'a, K, V>;
        fn into_iter(self) -> Self::IntoIter {
            Iter {
                at: self.head,
                life: PhantomData,
            }
        }
    }
    impl<K: std::fmt::Debug, V: std::fmt::Debug> std::fmt::Debug for Lru<K, V> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            f.debug_map().entries(self).finish()
        }
    }
    impl<K, V> Drop for Lru<K, V> {
        fn drop(&mut self) {
            self.map
                .drain()
                .for_each(|(_, n)| drop(unsafe { Box::from_raw(n.as_ptr()) }));
        }
    }
    fn main() {
        let mut cache = Lru::new(3);
        for (i, word) in "a b c a d b e".split(' ').enumerate() {
            println!("{:?}", cache.put(word.to_string(), vec![i]));
        }
        if let Some(v) = cache.get("d") {
            v.push(99);
        }
        println!("{cache:?}");
    }
  stdout: |
    None
    None
    None
    Some(("a", [0]))
    Some(("b", [1]))
    Some(("c", [2]))
    Some(("a", [3]))
    {"d": [4, 99], "e": [6], "b": [5]}

- name: search-tree
  expect: run-pass
  edition: 2018
  since: "1.82"
  source: |
    use std::cmp::Ordering::*;
    use std::iter::FromIterator;
    type Tree<T> = Option<Box<Node<T>>>;
    #[derive(Debug, Clone, PartialEq)]
    struct Node<T> {
        value: T,
        left: Tree<T>,
        right: Tree<T>,
    }
    #[derive(Debug, Clone, PartialEq)]
    pub struct Set<T>(Tree<T>);
    impl<T: Ord> Set<T> {
        fn locate(&mut self, value: &T) -> &mut Tree<T> {
            let mut at = &mut self.0;
            while at.as_ref().map_or(false, |n| n.value != *value) {
                let node = at.as_mut().unwrap();
                at = match value.cmp(&node.value) {
                    Less => &mut node.left,
                    _ => &mut node.right,
                };
            }
            at
        }
        pub fn insert(&mut self, value: T) {
            self.locate(&value).get_or_insert_with(|| {
                Box::new(Node {
                    value,
                    left: None,
                    right: None,
                })
            });
        }
        fn pop_min(mut at: &mut Tree<T>) -> Option<T> {
            while at.as_ref()?.left.is_some() {
                at = &mut at.as_mut()?.left;
            }
            let node = at.take()?;
            *at = node.right;
            Some(node.value)
        }
        pub fn remove(&mut self, value: &T) -> bool {
            let slot = self.locate(value);
            match slot.take() {
                None => false,
                Some(mut node) => {
                    *slot = match Self::pop_min(&mut node.right) {
                        Some(v) => {
                            node.value = v;
                            Some(node)
                        }
                        None => node.left,
                    };
                    true
                }
            }
        }
        pub fn iter(&self) -> impl Iterator<Item = &T> {
            let mut stack = Vec::new();
            let mut at = self.0.as_deref();
            std::iter::from_fn(move || {
                while let Some(n) = at {
                    stack.push(n);
                    at = n.left.as_deref();
                }
                stack.pop().map(|n| {
                    at = n.right.as_deref();
                    &n.value
                })
            })
        }
    }
    impl<T: Ord> Extend<T> for Set<T> {
        fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
            iter.into_iter().for_each(move |v| self.insert(v))
        }
    }
    impl<T: Ord> FromIterator<T> for Set<T> {
        fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Self {
            let mut s = Set(None);
            s.extend(iter);
            s
        }
    }
    fn height<T>(t: &Tree<T>) -> usize {
        t.as_ref()
            .map_or(0, |n| 1 + std::cmp::max(height(&n.left), height(&n.right)))
    }
    fn main() {
        let mut set: Set<_> = (1u32..40).map(|n| n.pow(3) % 53).collect();
        let before = set.clone();
        let removed = (0..53).step_by(3).filter(|n| set.remove(n)).count();
        println!(
            "{} {} {} {:?}",
            removed,
            height(&set.0),
            set == before,
            set.iter().collect::<Vec<_>>()
        );
        let (odd, even): (Vec<u32>, Vec<u32>) = set.iter().partition(|&&n| n & 1 == 1);
        println!(
            "{:?} {:?}",
            odd.len().cmp(&even.len()),
            set.iter().is_sorted()
        );
    }
  stdout: |
    13 9 false [1, 2, 4, 5, 8, 10, 11, 14, 16, 17, 19, 20, 22, 23, 25, 31, 32, 35, 37, 38, 40, 41, 43, 44, 46, 50]
    Less true

- name: segment-trees
  expect: run-pass
  edition: 2021
  source: |
    use std::ops::{Bound, RangeBounds};
    trait Monoid {
        type S: Clone;
        const NAME: &'static str;
        fn identity() -> Self::S;
        fn op(a: &Self::S, b: &Self::S) -> Self::S;
    }
    macro_rules! monoids {
        ($($name:ident: $t:ty = $id:expr, |$a:ident, $b:ident| $op:expr;)*) => {$(
            enum $name {}
            impl Monoid for $name {
                type S = $t;
                const NAME: &'static str = stringify!($name);
                fn identity() -> $t { $id }
                fn op($a: &$t, $b: &$t) -> $t { $op }
            }
        )*};
    }
    monoids! {
        Total: i64 = 0, |a, b| a + b;
        Least: i64 = i64::max_value(), |a, b| *a.min(b);
        Joined: String = String::new(), |a, b| a.clone() + b;
    }
    struct SegmentTree<M: Monoid> {
        size: usize,
        len: usize,
        data: Box<[M::S]>,
    }
    impl<M: Monoid> FromIterator<M::S> for SegmentTree<M> {
        fn from_iter<I: IntoIterator<Item = M::S>>(iter: I) -> Self {
            let items = Vec::from_iter(iter);
            let (len, size) = (items.len(), items.len().next_power_of_two());
            let mut data = vec![M::identity(); 2 * size].into_boxed_slice();
            data[size..][..len].clone_from_slice(&items);
            for i in (1..size).rev() {
                data[i] = M::op(&data[i << 1], &data[i << 1 | 1]);
            }
            Self { size, len, data }
        }
    }
    impl<M: Monoid> SegmentTree<M> {
        fn set(&mut self, mut i: usize, v: M::S) {
            debug_assert!(i < self.len);
            i += self.size;
            self.data[i] = v;
            while {
                i >>= 1;
                i > 0
            } {
                self.data[i] = M::op(&self.data[2 * i], &self.data[2 * i + 1]);
            }
        }
        fn query<R: RangeBounds<usize>>(&self, range: R) -> M::S {
            let mut l = self.size
                + match range.start_bound() {
                    Bound::Included(&l) => l,
                    Bound::Excluded(l) => l + 1,
                    Bound::Unbounded => 0,
                };
            let mut r = self.size
                + match range.end_bound().cloned() {
                    Bound::Included(r) => r + 1,
                    Bound::Excluded(r) => r,
                    Bound::Unbounded => self.len,
                };
            let (mut left, mut right) = (M::identity(), M::identity());
            while l < r {
                if l & 1 != 0 {
                    left = M::op(&left, &self.data[l]);
                    l += 1;
                }
                if r % 2 == 1 {
                    r -= 1;
                    right = M::op(&self.data[r], &right);
                }
                l /= 2;
                r /= 2;
            }
            M::op(&left, &right)
        }
    }
    fn demo<M>(items: impl Iterator<Item = M::S>, patch: M::S)
    where
        M: Monoid,
        M::S: std::fmt::Debug,
    {
        let mut t: SegmentTree<M> = items.collect();
        t.set(3, patch);
        println!(
            "{:>6}: {:?}",
            M::NAME,
            (t.query(..), t.query(2..5), t.query(..=1), t.query(6..))
        );
    }
    fn main() {
        let numbers = (1..12).map(|x| x * x % 17 - 5);
        demo::<Total>(numbers.clone(), 100);
        demo::<Least>(numbers, -9);
        demo::<Joined>(('a'..='i').map(String::from), "_".to_owned());
    }
  stdout: |2
     Total: (132, 107, -5, 33)
     Least: (-9, -9, -4, -3)
    Joined: ("abc_efghi", "c_e", "ab", "ghi")

- name: small-vector
  expect: run-pass
  edition: 2024
  source: |
    use std::mem::MaybeUninit;
    use std::ops::{Deref, DerefMut};
    use std::{ptr, slice};
    struct Inline<T, const N: usize = 4> {
        items: [MaybeUninit<T>; N],
        len: usize,
    }
    impl<T, const N: usize> Inline<T, N> {
        const CAPACITY: usize = {
            assert!(N > 0);
            N
        };
        fn new() -> Self {
            Self {
                items: [const { MaybeUninit::uninit() }; N],
                len: 0,
            }
        }
        fn insert(&mut self, at: usize, value: T) -> Result<(), T> {
            if self.len == Self::CAPACITY {
                return Err(value);
            }
            unsafe {
                let p = self.items.as_mut_ptr().cast::<T>().add(at);
                ptr::copy(p, p.offset(1), self.len - at);
                p.write(value);
            }
            self.len += 1;
            Ok(())
        }
        fn pop(&mut self) -> Option<T> {
            self.len = self.len.checked_sub(1)?;
            Some(unsafe { self.items[self.len].assume_init_read() })
        }
    }
    impl<T, const N: usize> Deref for Inline<T, N> {
        type Target = [T];
        fn deref(&self) -> &[T] {
            unsafe { slice::from_raw_parts(self.items.as_ptr() as *const T, self.len) }
        }
    }
    impl<T, const N: usize> DerefMut for Inline<T, N> {
        fn deref_mut(&mut self) -> &mut [T] {
            unsafe { slice::from_raw_parts_mut(self.items.as_mut_ptr() as *mut T, self.len) }
        }
    }
    impl<T, const N: usize> Drop for Inline<T, N> {
        fn drop(&mut self) {
            unsafe { ptr::drop_in_place(&mut **self as *mut [T]) }
        }
    }
    #[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Loud(String);
    impl Drop for Loud {
        fn drop(&mut self) {
            print!("~{} ", self.0);
        }
    }
    fn main() {
        let mut names: Inline<Loud> = Inline::new();
        for name in ["kim", "ada", "lou", "bea", "max"] {
            if let Err(spill) = names.insert(names.len() / 2, Loud(name.into())) {
                println!("no room for {spill:?}");
            }
        }
        names.sort();
        names[0].0.make_ascii_uppercase();
        names.pop();
        println!("{:?}", &names[..]);
        let mut bytes = Inline::<u8, 16>::new();
        for b in *b"desserts" {
            bytes.insert(0, b).unwrap();
        }
        println!("{:?} {:02x?}", str::from_utf8(&bytes), &bytes[..3]);
        drop(names);
        println!();
    }
  stdout: |
    no room for Loud("max")
    ~max ~lou [Loud("ADA"), Loud("bea"), Loud("kim")]
    Ok("stressed") [73, 74, 72]
    ~ADA ~bea ~kim 

- name: weak-parents
  expect: run-pass
  edition: 2021
  source: |
    use std::cell::{Ref, RefCell};
    use std::rc::{Rc, Weak};
    #[derive(Debug)]
    struct Element {
        tag: String,
        parent: RefCell<Weak<Element>>,
        children: RefCell<Vec<Rc<Element>>>,
    }
    impl Drop for Element {
        fn drop(&mut self) {
            println!("drop {}", self.tag);
        }
    }
    impl Element {
        fn new(tag: impl ToString) -> Rc<Self> {
            Rc::new(Self {
                tag: tag.to_string(),
                parent: Default::default(),
                children: RefCell::default(),
            })
        }
        fn append(self: &Rc<Self>, child: Rc<Self>) -> Rc<Self> {
            child.detach();
            *child.parent.borrow_mut() = Rc::downgrade(self);
            self.children.borrow_mut().push(Rc::clone(&child));
            child
        }
        fn detach(self: &Rc<Self>) {
            if let Some(old) = self.parent.take().upgrade() {
                old.children.borrow_mut().retain(|c| !Rc::ptr_eq(c, self));
            }
        }
        fn ancestors(self: Rc<Self>) -> impl Iterator<Item = Rc<Self>> {
            std::iter::successors(Some(self), |e| e.parent.borrow().upgrade())
        }
        fn children(&self) -> Ref<'_, [Rc<Element>]> {
            Ref::map(self.children.borrow(), Vec::as_slice)
        }
        fn visit(&self, depth: usize, f: &mut impl FnMut(&Element, usize)) {
            f(self, depth);
            for child in self.children().iter() {
                child.visit(depth + 1, f);
            }
        }
    }
    fn main() {
        let html = Element::new("html");
        let head = html.append(Element::new("head"));
        let body = html.append(Element::new("body"));
        let watch = {
            let list = body.append(Element::new("ul"));
            (1..=2).for_each(|n| drop(list.append(Element::new(format_args!("li{n}")))));
            Rc::downgrade(&list)
        };
        let leaf = watch.upgrade().unwrap().children()[1].clone();
        head.append(leaf.clone());
        println!(
            "{}",
            leaf.ancestors()
                .map(|e| e.tag.clone())
                .collect::<Vec<_>>()
                .join(" < ")
        );
        let mut count = 0;
        html.visit(0, &mut |e, d| {
            count += 1;
            println!("{}{}", "  ".repeat(d), e.tag)
        });
        println!(
            "{count} strong={} weak={}",
            Rc::strong_count(&body),
            Rc::weak_count(&body)
        );
        body.detach();
        drop(body);
        println!("{:?}", watch.upgrade());
        println!("{:#?}", head.children()[0]);
    }
  stdout: |
    li2 < head < html
    html
      head
        li2
      body
        ul
          li1
    6 strong=2 weak=1
    drop body
    drop ul
    drop li1
    None
    Element {
        tag: "li2",
        parent: RefCell {
            value: (Weak),
        },
        children: RefCell {
            value: [],
        },
    }
    drop html
    drop head
    drop li2
