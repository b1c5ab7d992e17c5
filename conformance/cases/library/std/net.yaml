- name: ipv4-text-is-strict
  expect: run-pass
  source: |
    use std::net::Ipv4Addr;

    fn main() {
        for text in ["10.0.0.255", "10.0.0.256", "1.2.3", "01.2.3.4", "+1.2.3.4", "1.2.3.4.", "0.0.0.0"] {
            println!("{:?}", text.parse::<Ipv4Addr>().ok());
        }
    }
  stdout: |
    Some(10.0.0.255)
    None
    None
    None
    None
    None
    Some(0.0.0.0)

- name: ipv6-text-leaves-out-the-longest-run-of-zeros
  expect: run-pass
  since: "1.72"
  source: |
    use std::net::Ipv6Addr;

    fn main() {
        for text in [
            "::",
            "0::1",
            "1:0:0:2:0:0:0:3",
            "1:0:0:2:3:0:0:4",
            "1:0:2:3:4:5:6:7",
            "A:B::",
            "::ffff:102:304",
            "::1.2.3.4",
            "1:2:3:4:5:6:7::",
        ] {
            println!("{:?}", text.parse::<Ipv6Addr>().ok());
        }
    }
  stdout: |
    Some(::)
    Some(::1)
    Some(1:0:0:2::3)
    Some(1::2:3:0:0:4)
    Some(1:0:2:3:4:5:6:7)
    Some(a:b::)
    Some(::ffff:1.2.3.4)
    Some(::102:304)
    Some(1:2:3:4:5:6:7:0)

- name: malformed-ipv6-text
  expect: run-pass
  source: |
    use std::net::Ipv6Addr;

    fn main() {
        for text in [":::", "1::2::3", "1:2:3:4::5:6:7:8", "00001::", "1.2.3.4::", ":1::", "1:2:3:4:5:6:7", ""] {
            println!("{:?}", text.parse::<Ipv6Addr>().is_err());
        }
    }
  stdout: |
    true
    true
    true
    true
    true
    true
    true
    true

- name: socket-addresses-carry-a-port
  expect: run-pass
  source: |
    use std::net::SocketAddr;

    fn main() {
        let mut address: SocketAddr = "[fe80::1%3]:080".parse().unwrap();
        println!("{address} {}", address.is_ipv6());
        address.set_ip([10, 0, 0, 1].into());
        println!("{address:>14} {}", "1.2.3.4:65536".parse::<SocketAddr>().is_err());
    }
  stdout: |
    [fe80::1%3]:80 true
       10.0.0.1:80 true

- name: addresses-are-masked-and-ordered
  expect: run-pass
  since: "1.75"
  source: |
    use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

    fn main() {
        let ip = Ipv4Addr::new(172, 20, 9, 8);
        println!(
            "{:?} {:?} {:?} {:?} {:?}",
            ip & Ipv4Addr::from(!0 << 16),
            !ip,
            ip.is_private(),
            ip.to_ipv6_mapped().to_canonical() == ip,
            IpAddr::from(Ipv4Addr::BROADCAST) < Ipv6Addr::UNSPECIFIED
        );
    }
  stdout: |
    172.20.0.0 83.235.246.247 true true true
