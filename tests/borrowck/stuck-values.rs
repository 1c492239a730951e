// Moves out of places that cannot be left empty.
#![allow(unused)]
use std::cell::RefCell;
use std::rc::Rc;
struct Node {
    value: String,
    next: Option<Box<Node>>,
}
struct List {
    head: Option<Box<Node>>,
}
struct Guard {
    name: String,
}
impl Drop for Guard {
    fn drop(&mut self) {}
}
enum Tree {
    Leaf,
    Fork(Box<Tree>, Box<Tree>),
}
static NAME: String = String::new();
static BOTH: (String, u8) = (String::new(), 0);

impl List {
    fn push(&mut self, value: String) {
        self.head = Some(Box::new(Node { value, next: self.head }));
    }
    fn push_taking(&mut self, value: String) {
        self.head = Some(Box::new(Node { value, next: self.head.take() }));
    }
    fn peek(&self) -> usize {
        self.head.unwrap().value.len()
    }
    fn pop(&mut self) {
        match self.head {
            Some(node) => self.head = node.next,
            None => {}
        }
    }
    fn look(&self) {
        if let Some(node) = &self.head {}
        if let Some(_) = self.head {}
    }
}
fn children(tree: &Tree) {
    match *tree {
        Tree::Fork(left, right) => {}
        Tree::Leaf => {}
    }
}
fn deref(b: &Box<i32>) -> Box<i32> {
    *b
}
fn deref_twice(b: &Box<String>) -> String {
    **b
}
fn reference_pattern(v: &[String]) {
    for &s in v {}
}
fn parameter_pattern(&s: &String) {}
fn from_rc(r: Rc<String>) -> String {
    *r
}
fn from_rc_field(r: Rc<Node>) -> String {
    r.value
}
fn from_cell(c: RefCell<String>) -> String {
    *c.borrow()
}
fn from_vec(v: Vec<Box<i32>>) -> Box<i32> {
    v[0]
}
fn from_slice(v: Box<[String]>) -> String {
    v[0]
}
fn from_array(v: [String; 2], i: usize) -> String {
    v[i]
}
fn from_slice_pattern(v: Box<[String]>) {
    if let [first, ..] = *v {}
}
fn from_destructor(g: Guard) -> String {
    g.name
}
fn from_destructor_pattern(g: Guard) {
    let Guard { name } = g;
}
fn from_static() -> String {
    NAME
}
fn from_static_field() -> String {
    BOTH.0
}
fn from_raw(p: *const String) -> String {
    unsafe { *p }
}
fn from_call(v: &Vec<String>) -> String {
    *v.first().unwrap()
}
fn from_fn_closure(s: String) -> Box<dyn Fn() -> String> {
    Box::new(move || s)
}
fn from_fn_mut_closure(s: String) {
    (0..2).for_each(|_| drop(s));
}
fn from_guard(o: Option<String>) {
    match o {
        Some(s) if { drop(s); true } => {}
        _ => {}
    }
}
fn by_for(list: &(Vec<i32>,)) {
    for x in list.0 {}
}
fn call_once_behind_reference(f: &Box<dyn FnOnce()>) {
    f()
}
fn main() {}
