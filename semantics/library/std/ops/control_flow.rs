//! The `?` operator.

use crate::convert::Infallible;
use ControlFlow::{Break, Continue};

#[unstable]
pub trait Try: FromResidual<Self::Residual> {
    type Output;
    type Residual;
    #[lang = "from_output"]
    fn from_output(output: Self::Output) -> Self;
    #[lang = "branch"]
    fn branch(self) -> ControlFlow<Self::Residual, Self::Output>;
}

#[unstable]
pub trait FromResidual<R> {
    #[lang = "from_residual"]
    fn from_residual(residual: R) -> Self;
}

#[unstable]
pub trait Residual<O>: Sized {
    type TryType: Try<Output = O, Residual = Self>;
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum ControlFlow<B, C = ()> {
    #[lang = "continue"]
    Continue(C),
    #[lang = "break"]
    Break(B),
}

impl<B, C> ControlFlow<B, C> {
    pub const fn is_break(&self) -> bool {
        matches!(*self, Break(_))
    }
    pub const fn is_continue(&self) -> bool {
        matches!(*self, Continue(_))
    }
    pub fn break_value(self) -> Option<B> {
        if let Break(value) = self { Some(value) } else { None }
    }
    pub fn continue_value(self) -> Option<C> {
        if let Continue(value) = self { Some(value) } else { None }
    }
    pub fn map_break<T, F: FnOnce(B) -> T>(self, f: F) -> ControlFlow<T, C> {
        match self {
            Continue(value) => Continue(value),
            Break(value) => Break(f(value)),
        }
    }
    pub fn map_continue<T, F: FnOnce(C) -> T>(self, f: F) -> ControlFlow<B, T> {
        match self {
            Continue(value) => Continue(f(value)),
            Break(value) => Break(value),
        }
    }
}

impl<B, C> Try for ControlFlow<B, C> {
    type Output = C;
    type Residual = ControlFlow<B, Infallible>;
    fn from_output(output: C) -> Self {
        Continue(output)
    }
    fn branch(self) -> ControlFlow<Self::Residual, C> {
        match self {
            Continue(value) => Continue(value),
            Break(value) => Break(Break(value)),
        }
    }
}

impl<B, C> FromResidual<ControlFlow<B, Infallible>> for ControlFlow<B, C> {
    fn from_residual(residual: ControlFlow<B, Infallible>) -> Self {
        match residual {
            Break(value) => Break(value),
            Continue(never) => match never {},
        }
    }
}

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;
    fn from_output(output: T) -> Self {
        Some(output)
    }
    fn branch(self) -> ControlFlow<Option<Infallible>, T> {
        match self {
            Some(value) => Continue(value),
            None => Break(None),
        }
    }
}

impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(_residual: Option<Infallible>) -> Self {
        None
    }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Result<Infallible, E>;
    fn from_output(output: T) -> Self {
        Ok(output)
    }
    fn branch(self) -> ControlFlow<Result<Infallible, E>, T> {
        match self {
            Ok(value) => Continue(value),
            Err(error) => Break(Err(error)),
        }
    }
}

impl<T, E, F: From<E>> FromResidual<Result<Infallible, E>> for Result<T, F> {
    fn from_residual(residual: Result<Infallible, E>) -> Self {
        match residual {
            Err(error) => Err(F::from(error)),
            Ok(never) => match never {},
        }
    }
}

/// Stands for std's unstable `Yeet`. Its impls keep inference from solving `FromResidual<_>` by a sole candidate.
struct Thrown<E>(E);

impl<T> FromResidual<Thrown<()>> for Option<T> {
    fn from_residual(_residual: Thrown<()>) -> Self {
        None
    }
}

impl<T, E, F: From<E>> FromResidual<Thrown<E>> for Result<T, F> {
    fn from_residual(residual: Thrown<E>) -> Self {
        Err(F::from(residual.0))
    }
}
