//! IP addresses.

use crate::cmp::Ordering;
use crate::fmt;
use crate::ops::{BitAnd, BitOr};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum IpAddr {
    V4(Ipv4Addr),
    V6(Ipv6Addr),
}

macro_rules! address {
    ($Address:ident $Variant:ident $bits:ident $bytes:literal) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        pub struct $Address {
            octets: [u8; $bytes],
        }
        opaque_hash! { $Address, |address| address.octets; }

        impl $Address {
            pub const BITS: u32 = $bits::BITS;
            pub const UNSPECIFIED: Self = Self::from_bits(0);
            pub const fn from_octets(octets: [u8; $bytes]) -> Self { $Address { octets } }
            pub const fn from_bits(bits: $bits) -> Self { $Address { octets: bits.to_be_bytes() } }
            pub const fn octets(&self) -> [u8; $bytes] { self.octets }
            pub const fn to_bits(self) -> $bits { $bits::from_be_bytes(self.octets) }
            pub const fn is_unspecified(&self) -> bool { self.to_bits() == 0 }
        }

        conversions! {
            [] |bits: $bits| -> $Address { $Address::from_bits(bits) }
            [] |address: $Address| -> $bits { address.to_bits() }
            [] |octets: [u8; $bytes]| -> $Address { $Address { octets } }
            [] |octets: [u8; $bytes]| -> IpAddr { IpAddr::$Variant($Address { octets }) }
            [] |address: $Address| -> IpAddr { IpAddr::$Variant(address) }
        }
        binary_operator!(BitAnd bitand BitAndAssign bitand_assign, $Address, $Address, |left, right| {
            $Address::from_bits(left.to_bits().bitand(right.to_bits()))
        });
        binary_operator!(BitOr bitor BitOrAssign bitor_assign, $Address, $Address, |left, right| {
            $Address::from_bits(left.to_bits().bitor(right.to_bits()))
        });
        unary_operator!(Not not, $Address, |address| $Address::from_bits(!address.to_bits()));
        address!(@compare $Address, IpAddr);
        address!(@compare IpAddr, $Address);
    };
    (@compare $Left:ident, $Right:ident) => {
        impl PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool { IpAddr::from(*self) == IpAddr::from(*other) }
        }
        impl PartialOrd<$Right> for $Left {
            fn partial_cmp(&self, other: &$Right) -> Option<Ordering> {
                Some(IpAddr::from(*self).cmp(&IpAddr::from(*other)))
            }
        }
    };
}

address!(Ipv4Addr V4 u32 4);
address!(Ipv6Addr V6 u128 16);

impl IpAddr {
    by_version!(is_unspecified -> bool, is_loopback -> bool, is_multicast -> bool);
    pub const fn to_canonical(&self) -> IpAddr {
        if let IpAddr::V6(address) = self { address.to_canonical() } else { *self }
    }
}

/// The upper 96 bits of an IPv6 address that stands for an IPv4 one.
const MAPPED: u128 = 0xffff;

impl Ipv4Addr {
    pub const LOCALHOST: Self = Self::new(127, 0, 0, 1);
    pub const BROADCAST: Self = Self::from_bits(u32::MAX);

    pub const fn new(a: u8, b: u8, c: u8, d: u8) -> Ipv4Addr {
        Ipv4Addr { octets: [a, b, c, d] }
    }
    pub const fn is_loopback(&self) -> bool {
        self.octets[0] == 127
    }
    pub const fn is_private(&self) -> bool {
        matches!(self.octets, [10, ..] | [172, 16..32, ..] | [192, 168, ..])
    }
    pub const fn is_link_local(&self) -> bool {
        matches!(self.octets, [169, 254, ..])
    }
    pub const fn is_multicast(&self) -> bool {
        self.octets[0] >> 4 == 0xe
    }
    pub const fn is_broadcast(&self) -> bool {
        self.to_bits() == u32::MAX
    }
    pub const fn is_documentation(&self) -> bool {
        matches!(self.to_bits() >> 8, 0xc0_00_02 | 0xc6_33_64 | 0xcb_00_71)
    }
    pub const fn to_ipv6_compatible(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(self.to_bits() as u128)
    }
    pub const fn to_ipv6_mapped(&self) -> Ipv6Addr {
        Ipv6Addr::from_bits(MAPPED << 32 | self.to_bits() as u128)
    }
}

impl Ipv6Addr {
    pub const LOCALHOST: Self = Self::from_bits(1);

    pub const fn new(a: u16, b: u16, c: u16, d: u16, e: u16, f: u16, g: u16, h: u16) -> Ipv6Addr {
        Ipv6Addr::from_segments([a, b, c, d, e, f, g, h])
    }
    pub const fn from_segments(segments: [u16; 8]) -> Ipv6Addr {
        Ipv6Addr::from_bits(segments.into_iter().fold(0, |bits, segment| bits << 16 | segment as u128))
    }
    pub const fn segments(&self) -> [u16; 8] {
        crate::array::from_fn(|index| (self.to_bits() >> (112 - 16 * index)) as u16)
    }
    pub const fn is_loopback(&self) -> bool {
        self.to_bits() == 1
    }
    pub const fn is_multicast(&self) -> bool {
        self.octets[0] == 0xff
    }
    pub const fn is_unique_local(&self) -> bool {
        matches!(self.octets[0], 0xfc | 0xfd)
    }
    pub const fn is_unicast_link_local(&self) -> bool {
        matches!(self.octets, [0xfe, 0x80..0xc0, ..])
    }
    pub const fn to_ipv4(&self) -> Option<Ipv4Addr> {
        matches!(self.to_bits() >> 32, 0 | MAPPED).then_some(Ipv4Addr::from_bits(self.to_bits() as u32))
    }
    pub const fn to_ipv4_mapped(&self) -> Option<Ipv4Addr> {
        if self.to_bits() >> 32 == MAPPED { self.to_ipv4() } else { None }
    }
    pub const fn to_canonical(&self) -> IpAddr {
        self.to_ipv4_mapped().map_or(IpAddr::V6(*self), IpAddr::V4)
    }
    /// The form of RFC 5952: the first of the longest runs of two or more zeros is left out.
    fn text(&self) -> String {
        if let Some(mapped) = self.to_ipv4_mapped() {
            return format!("::ffff:{mapped}");
        }
        let groups = self.segments().map(|segment| format!("{segment:x}"));
        for length in (2..=8).rev() {
            if let Some(start) = groups.windows(length).position(|run| run.iter().all(|group| group == "0")) {
                return format!("{}::{}", groups[..start].join(":"), groups[start + length..].join(":"));
            }
        }
        groups.join(":")
    }
}

conversions! {
    [] |segments: [u16; 8]| -> Ipv6Addr { Ipv6Addr::from_segments(segments) }
    [] |segments: [u16; 8]| -> IpAddr { IpAddr::V6(Ipv6Addr::from_segments(segments)) }
}

address_text! {
    Ipv4Addr |address| address.octets.map(|octet| octet.to_string()).join(".");
    Ipv6Addr |address| address.text();
    IpAddr |address| match address { IpAddr::V4(ip) => ip.to_string(), IpAddr::V6(ip) => ip.text() };
}
