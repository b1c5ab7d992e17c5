fn main() {
    let _text = include_str!("auxiliary/absent.txt"); //~ ERROR couldn't read
}
