// Rc and Arc count, unsize, and give their values back.
use std::any::Any;
use std::cell::{Ref, RefCell};
use std::fmt::Debug;
use std::rc::{Rc, Weak};
use std::sync::Arc;

#[derive(Debug, Clone)]
#[repr(align(32))]
struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) { println!("drop {}", self.0) }
}

struct Looped(Weak<Looped>);

fn main() {
    let mut first = Rc::new(Loud(1));
    let (second, weak) = (first.clone(), Rc::downgrade(&first));
    Rc::make_mut(&mut first).0 = 2;
    println!("{first:?} {second:?} {} {}", weak.strong_count(), weak.weak_count());
    println!("{:?}", Rc::try_unwrap(second));
    println!("{:?} {weak:?}", weak.upgrade());

    let watcher = Rc::downgrade(&first);
    Rc::make_mut(&mut first).0 = 3;
    println!("{:?}", watcher.upgrade());

    let object: Rc<dyn Debug> = first;
    let object = unsafe { Rc::from_raw(Rc::into_raw(object)) };
    println!("{object:?}");
    let never = unsafe { Weak::<u8>::from_raw(Weak::new().into_raw()) };
    println!("{:?}", never.upgrade());

    let looped = Rc::new_cyclic(|me| Looped(me.clone()));
    println!("{}", Rc::ptr_eq(&looped, &looped.0.upgrade().unwrap()));

    let boxed: Box<dyn Debug> = Box::new(Loud(4));
    println!("{:?}", Arc::<dyn Debug>::from(boxed));
    let mut slice: Arc<[Loud]> = (5..7).map(Loud).collect();
    let old = slice.clone();
    Arc::make_mut(&mut slice)[0].0 = 9;
    println!("{old:?} {slice:?} {:?}", Rc::<str>::from("text"));

    let any: Rc<dyn Any> = Rc::new(RefCell::new((1, 'x')));
    let cell = any.downcast::<u8>().unwrap_err().downcast::<RefCell<(i32, char)>>().unwrap();
    let letter = Ref::map(cell.borrow(), |pair| &pair.1);
    println!("{letter} {:?}", cell.try_borrow_mut());
}
