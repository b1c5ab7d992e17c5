//! The standard macros that are written in Rust. Hygiene does not shield their variables from a program's constants
//! and unit structs, so those have either std's names or unlikely ones.

#[macro_export]
macro_rules! print {
    ($($argument:tt)*) => {{
        $crate::io::print_to_stdout($crate::format_args!($($argument)*), "");
    }};
}

#[macro_export]
macro_rules! println {
    () => {
        $crate::print!("\n")
    };
    ($($argument:tt)*) => {{
        $crate::io::print_to_stdout($crate::format_args!($($argument)*), "\n");
    }};
}

#[macro_export]
macro_rules! eprint {
    ($($argument:tt)*) => {{
        $crate::io::print_to_stderr($crate::format_args!($($argument)*), "");
    }};
}

#[macro_export]
macro_rules! eprintln {
    () => {
        $crate::eprint!("\n")
    };
    ($($argument:tt)*) => {{
        $crate::io::print_to_stderr($crate::format_args!($($argument)*), "\n");
    }};
}

#[macro_export]
macro_rules! format {
    ($($argument:tt)*) => {
        $crate::convert::identity({
            let __text = $crate::fmt::format($crate::format_args!($($argument)*));
            __text
        })
    };
}

#[macro_export]
macro_rules! write {
    ($sink:expr, $($argument:tt)*) => {
        $sink.write_fmt($crate::format_args!($($argument)*))
    };
}

#[macro_export]
macro_rules! writeln {
    ($sink:expr $(,)?) => {
        $crate::write!($sink, "\n")
    };
    ($sink:expr, $($argument:tt)*) => {
        $sink.write_fmt($crate::__format_line!($($argument)*))
    };
}

#[macro_export]
macro_rules! dbg {
    () => {
        $crate::eprintln!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!())
    };
    ($value:expr $(,)?) => {
        match $value {
            __shown => {
                $crate::eprintln!(
                    "[{}:{}:{}] {} = {:#?}",
                    $crate::file!(),
                    $crate::line!(),
                    $crate::column!(),
                    $crate::stringify!($value),
                    &__shown
                );
                __shown
            }
        }
    };
    ($($value:expr),+ $(,)?) => {
        ($($crate::dbg!($value)),+,)
    };
}

#[macro_export]
macro_rules! vec {
    () => {
        $crate::vec::Vec::new()
    };
    ($element:expr; $count:expr) => {
        $crate::vec::from_elem($element, $count)
    };
    ($($element:expr),+ $(,)?) => {
        $crate::vec::from_array([$($element),+])
    };
}

#[macro_export]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(, $($($message:tt)+)?)?) => {
        match (&$left, &$right) {
            (left_val, right_val) => {
                if !(*left_val == *right_val) {
                    $crate::rt::comparison_failed("==", &*left_val, &*right_val, &[$($($crate::format_args!($($message)+))?)?]);
                }
            }
        }
    };
}

#[macro_export]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(, $($($message:tt)+)?)?) => {
        match (&$left, &$right) {
            (left_val, right_val) => {
                if *left_val == *right_val {
                    $crate::rt::comparison_failed("!=", &*left_val, &*right_val, &[$($($crate::format_args!($($message)+))?)?]);
                }
            }
        }
    };
}

#[macro_export]
macro_rules! debug_assert {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert!($($argument)*);
        }
    };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert_eq!($($argument)*);
        }
    };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($argument:tt)*) => {
        if $crate::cfg!(debug_assertions) {
            $crate::assert_ne!($($argument)*);
        }
    };
}

#[macro_export]
macro_rules! matches {
    ($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $value {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

#[macro_export]
macro_rules! todo {
    () => {
        $crate::rt::panic("not yet implemented")
    };
    ($($argument:tt)+) => {
        $crate::rt::panic_fmt($crate::format_args!("not yet implemented: {}", $crate::format_args!($($argument)+)))
    };
}

#[macro_export]
macro_rules! unimplemented {
    () => {
        $crate::rt::panic("not implemented")
    };
    ($($argument:tt)+) => {
        $crate::rt::panic_fmt($crate::format_args!("not implemented: {}", $crate::format_args!($($argument)+)))
    };
}

#[macro_export]
macro_rules! r#try {
    ($attempt:expr $(,)?) => {
        match $attempt {
            $crate::result::Result::Ok(__value) => __value,
            $crate::result::Result::Err(__error) => {
                return $crate::result::Result::Err($crate::convert::From::from(__error));
            }
        }
    };
}

#[macro_export]
macro_rules! thread_local {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = const $initial:block $(; $($rest:tt)*)?) => {
        $crate::thread_local!($(#[$attribute])* $visibility static $name: $type = (const $initial) $(; $($rest)*)?);
    };
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $initial:expr $(; $($rest:tt)*)?) => {
        $(#[$attribute])*
        $visibility const $name: $crate::thread::LocalKey<$type> = {
            fn __initial() -> $type {
                $initial
            }
            static __SLOTS: $crate::thread::LocalSlots<$type> = $crate::thread::LocalSlots::new();
            fn __slots() -> &'static $crate::thread::LocalSlots<$type> {
                &__SLOTS
            }
            $crate::thread::LocalKey::__new(__initial, __slots)
        };
        $($crate::thread_local!($($rest)*);)?
    };
}

// The rest are reached through a module, under their names without underscores.

#[doc(hidden)]
#[macro_export]
macro_rules! __addr_of {
    ($place:expr) => {
        &raw const $place
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __addr_of_mut {
    ($place:expr) => {
        &raw mut $place
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __offset_of {
    ($container:ty, $($field:tt).+ $(,)?) => {{
        use $crate::mem::UnsizedContainer as _;
        let __storage = $crate::mem::Container::<$container>::__STORAGE;
        let __root = $crate::mem::Root { __whole: __storage.as_ptr() };
        $crate::intrinsics::field_offset(__root.__whole, unsafe { &raw const (*__root.__whole).$($field).+ })
    }};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __pin {
    ($value:expr $(,)?) => {
        $crate::pin::Pin::<&mut _> { __pointer: &mut { $value } }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __ready {
    ($poll:expr) => {
        match $poll {
            $crate::task::Poll::Ready(__value) => __value,
            $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
        }
    };
}
