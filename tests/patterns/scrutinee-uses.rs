#![allow(warnings)]
enum Two { A(String), B(String) }
fn partly_moved_enum(two: Two) { if let Two::B(_b) = two { if let Two::A(_) = two {} } }
fn no_catch_all(p: (Option<u8>, String)) { drop(p.1); match p { (Some(_), _) => {} (None, _) => {} } }
fn guard_assigns(mut x: Option<u8>) { match x { None => {} Some(_) if { x = None; false } => {} _ => {} } }
fn guard_moves(x: Option<String>) { match x { Some(s) if { drop(s); false } => {} _ => {} } }
fn closure_matches_moved(x: (String, String)) { drop(x); let _c = || { let (_, _) = x; }; }
fn read_while_borrowed(mut x: u8) { let r = &mut x; let _pair = (x, *r); }
fn fine(p: (Option<u8>, String), gone: String, mut x: u8, mut q: (Option<u8>, u8)) {
    drop((p.1, gone));
    match p { (Some(_), _) => {} _ => {} }
    match gone { _ => {} }
    let r = &mut x;
    let _pair = (*r, x);
    let other = &mut q.1;
    match q { (Some(_), _) => {} (None, _) => {} }
    *other = 1;
    let text = "abc";
    let _c = || { let _ = text.split_at(2); };
}
fn main() {}
