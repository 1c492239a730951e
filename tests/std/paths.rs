use std::borrow::Cow;
use std::collections::HashSet;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;

fn main() {
    let texts = ["", "/", ".", "..", "./a", "a/.", "//a//b/", "/a/./b.tar.gz", ".rc", "a/..", "a.", "./", "/.", "a/./", "../.x.y"];
    for path in texts.map(Path::new) {
        let (forward, backward): (Vec<_>, Vec<_>) = (path.components().collect(), path.iter().rev().collect());
        println!("{path:?} {forward:?} {backward:?} {:?}", path.ancestors().collect::<Vec<_>>());
        println!("  {:?} {:?} {:?}", path.file_name(), path.file_stem(), path.extension());
        println!("  {:?} {:?} {:?}", path.join("x"), path.with_extension("e"), path.with_file_name("n"));
        println!("  {:?} {} {:?}", path.strip_prefix("/a"), path.ends_with("b"), path.cmp(Path::new("a")));
    }
    let shown: std::path::Display = Path::new("a/b").display();
    println!("{shown:?} {:?} {:?}", Path::new("/a").iter(), Path::new("../a").components());
    let mut built: PathBuf = ["a", "/b", "c"].iter().collect();
    built.pop();
    let boxed: Box<Path> = built.clone().into();
    println!("{:>4} {} {}", boxed.display(), size_of_val(&*boxed), boxed.clone().into_path_buf() == built);
    println!("{} {}", Cow::from(Path::new("/b/.")) == built, (&built).into_iter().count());
    let shared: Rc<Path> = Rc::from(Path::new("/b/"));
    println!("{}", HashSet::from([built]).contains(&*shared));

    let mut name = OsString::from("it's");
    name.push("é");
    let name: Box<OsStr> = Cow::from(name).into();
    println!("{name:?} {} {} {:?}", name.len(), *name == *"x", name.clone().into_os_string().into_string());
}
