//! An IP address with a port.

use super::{IpAddr, Ipv4Addr, Ipv6Addr};
use crate::fmt;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SocketAddr {
    V4(SocketAddrV4),
    V6(SocketAddrV6),
}

macro_rules! socket_address {
    ($Socket:ident $Variant:ident $Ip:ident $(, $field:ident $setter:ident)*) => {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $Socket {
            ip: $Ip,
            port: u16,
            $($field: u32,)*
        }

        impl $Socket {
            pub const fn new(ip: $Ip, port: u16 $(, $field: u32)*) -> $Socket { $Socket { ip, port $(, $field)* } }
            pub const fn ip(&self) -> &$Ip { &self.ip }
            pub const fn set_ip(&mut self, new_ip: $Ip) { self.ip = new_ip }
            pub const fn port(&self) -> u16 { self.port }
            pub const fn set_port(&mut self, new_port: u16) { self.port = new_port }
            $(
                pub const fn $field(&self) -> u32 { self.$field }
                pub const fn $setter(&mut self, value: u32) { self.$field = value }
            )*
        }

        conversions! { [] |address: $Socket| -> SocketAddr { SocketAddr::$Variant(address) } }
    };
}

socket_address!(SocketAddrV4 V4 Ipv4Addr);
socket_address!(SocketAddrV6 V6 Ipv6Addr, flowinfo set_flowinfo, scope_id set_scope_id);

impl SocketAddr {
    by_version!(port -> u16);
    pub const fn new(ip: IpAddr, port: u16) -> SocketAddr {
        match ip {
            IpAddr::V4(ip) => SocketAddr::V4(SocketAddrV4::new(ip, port)),
            IpAddr::V6(ip) => SocketAddr::V6(SocketAddrV6::new(ip, port, 0, 0)),
        }
    }
    pub const fn ip(&self) -> IpAddr {
        match self {
            SocketAddr::V4(address) => IpAddr::V4(address.ip),
            SocketAddr::V6(address) => IpAddr::V6(address.ip),
        }
    }
    pub const fn set_ip(&mut self, new_ip: IpAddr) {
        if let (SocketAddr::V6(address), IpAddr::V6(ip)) = (&mut *self, new_ip) {
            address.ip = ip
        } else {
            *self = SocketAddr::new(new_ip, self.port())
        }
    }
    pub const fn set_port(&mut self, new_port: u16) {
        let (SocketAddr::V4(SocketAddrV4 { port, .. }) | SocketAddr::V6(SocketAddrV6 { port, .. })) = self;
        *port = new_port
    }
}

conversions! { [I: Into<IpAddr>] |pair: (I, u16)| -> SocketAddr { SocketAddr::new(pair.0.into(), pair.1) } }

address_text! {
    SocketAddrV4 |address| format!("{}:{}", address.ip, address.port);
    SocketAddrV6 |address| {
        let scope = if address.scope_id == 0 { String::new() } else { format!("%{}", address.scope_id) };
        format!("[{}{scope}]:{}", address.ip, address.port)
    };
    SocketAddr |address| match address { SocketAddr::V4(v4) => v4.to_string(), SocketAddr::V6(v6) => v6.to_string() };
}
