//! Network addresses as values. Sockets are not modelled.

/// Methods that each variant of an address enum has.
macro_rules! by_version {
    ($($method:ident -> $result:ty),*) => {
        pub const fn is_ipv4(&self) -> bool { matches!(self, Self::V4(_)) }
        pub const fn is_ipv6(&self) -> bool { matches!(self, Self::V6(_)) }
        $(pub const fn $method(&self) -> $result {
            match self { Self::V4(address) => address.$method(), Self::V6(address) => address.$method() }
        })*
    };
}

/// `Display` and `Debug`, which show the same text and pad it as a whole.
macro_rules! address_text {
    ($($type:ident |$address:ident| $text:expr;)*) => {$(
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $address = self;
                f.pad(&$text)
            }
        }
        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result { fmt::Display::fmt(self, f) }
        }
    )*};
}

mod ip;
mod parse;
mod socket_address;

pub use ip::{IpAddr, Ipv4Addr, Ipv6Addr};
pub use parse::AddrParseError;
pub use socket_address::{SocketAddr, SocketAddrV4, SocketAddrV6};
