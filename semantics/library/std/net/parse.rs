//! Reading addresses from text.

use super::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use crate::str::FromStr;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AddrParseError(Wanted);

#[derive(Debug, Clone, PartialEq, Eq)]
enum Wanted {
    Ip,
    Ipv4,
    Ipv6,
    Socket,
    SocketV4,
    SocketV6,
}

error_message!([] AddrParseError, |error| match error.0 {
    Wanted::Ip => "invalid IP address syntax",
    Wanted::Ipv4 => "invalid IPv4 address syntax",
    Wanted::Ipv6 => "invalid IPv6 address syntax",
    Wanted::Socket => "invalid socket address syntax",
    Wanted::SocketV4 => "invalid IPv4 socket address syntax",
    Wanted::SocketV6 => "invalid IPv6 socket address syntax",
});

fn decimal<T: FromStr>(text: &str) -> Option<T> {
    if text.starts_with('+') { None } else { text.parse().ok() }
}

fn ipv4(text: &str) -> Option<Ipv4Addr> {
    let octet = |part: &str| if part.len() > 1 && part.starts_with('0') { None } else { decimal::<u8>(part) };
    let octets = text.split('.').map(octet).collect::<Option<Vec<u8>>>()?;
    Some(Ipv4Addr::from_octets(octets.try_into().ok()?))
}

/// The bytes of colon-separated groups. Only the end of a whole address may be in dotted form.
fn groups(text: &str, at_end: bool) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut parts = text.split(':').peekable();
    while let Some(part) = parts.next().filter(|_| !text.is_empty()) {
        if at_end && part.contains('.') && parts.peek().is_none() {
            bytes.extend(ipv4(part)?.octets())
        } else if part.len() <= 4 && !part.starts_with('+') {
            bytes.extend(u16::from_str_radix(part, 16).ok()?.to_be_bytes())
        } else {
            return None;
        }
    }
    Some(bytes)
}

fn ipv6(text: &str) -> Option<Ipv6Addr> {
    let bytes = match text.split_once("::") {
        None => groups(text, true)?,
        Some((before, after)) => {
            let (before, after) = (groups(before, false)?, groups(after, true)?);
            let zeros = 14usize.checked_sub(before.len() + after.len())? + 2;
            [before, vec![0; zeros], after].concat()
        }
    };
    Some(Ipv6Addr::from_octets(bytes.try_into().ok()?))
}

fn socket_v4(text: &str) -> Option<SocketAddrV4> {
    let (ip, port) = text.split_once(':')?;
    Some(SocketAddrV4::new(ipv4(ip)?, decimal(port)?))
}

fn socket_v6(text: &str) -> Option<SocketAddrV6> {
    let (host, port) = text.strip_prefix('[')?.split_once("]:")?;
    let (ip, scope) = host.split_once('%').unwrap_or((host, "0"));
    Some(SocketAddrV6::new(ipv6(ip)?, decimal(port)?, 0, decimal(scope)?))
}

macro_rules! parsers {
    ($($type:ident $wanted:ident |$text:ident| $parsed:expr;)*) => {$(
        impl FromStr for $type {
            type Err = AddrParseError;
            fn from_str($text: &str) -> Result<$type, AddrParseError> { $parsed.ok_or(AddrParseError(Wanted::$wanted)) }
        }
    )*};
}

parsers! {
    Ipv4Addr Ipv4 |text| ipv4(text);
    Ipv6Addr Ipv6 |text| ipv6(text);
    IpAddr Ip |text| ipv4(text).map(IpAddr::V4).or_else(|| ipv6(text).map(IpAddr::V6));
    SocketAddrV4 SocketV4 |text| socket_v4(text);
    SocketAddrV6 SocketV6 |text| socket_v6(text);
    SocketAddr Socket |text| socket_v4(text).map(SocketAddr::V4).or_else(|| socket_v6(text).map(SocketAddr::V6));
}
