fn noisy(value: i32) -> i32 {
    println!("evaluating {value}");
    value
}

fn main() {
    let (name, width, digits) = ("ada", 7, 2);
    println!("{1} {0} {} {0:#x} {last:?}", noisy(10), noisy(20), last = noisy(30));
    println!("[{name:>width$}] [{name:é^0$}] [{name:.digits$}] [{name:?}] {{{name}}}", 6);
    println!("[{:.*}] [{:+08.2e}] [{3:<#6b}] [{:02x?}] [{4:02X?}]", 3, 1.0, 1234.5, 2, [10, 11]);
    println!("\u{7b}\x7d {name }", 1);
    println!(r#"raw "{name}""#);
    println!("{}{name}", "a very long piece of text, ".repeat(1) + "which goes on");
    println!("................................................................................................................................{name}");
    let kept = format_args!("{name} {}", noisy(1) + 1);
    println!("{kept} {:?} {:?}", kept.as_str(), format_args!("plain {{}}").as_str());
}
