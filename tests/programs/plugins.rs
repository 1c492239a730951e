use std::any::{Any, TypeId, type_name};
use std::cell::RefCell;
use std::collections::{HashMap, VecDeque};
use std::fmt::Debug;
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

trait Event: Any + Debug {
    fn label(&self) -> &'static str { type_name::<Self>().rsplit("::").next().unwrap() }
    fn duplicate(&self) -> Box<dyn Event>;
}
macro_rules! events {
    ($($name:ident $(($($field:ty),*))?;)*) => {$(
        #[derive(Debug, Clone, Default)]
        struct $name $(($($field),*))?;
        impl Event for $name { fn duplicate(&self) -> Box<dyn Event> { Box::new(self.clone()) } }
    )*};
}
events! { Started; Moved(i32, i32); Said(String); }
impl Clone for Box<dyn Event> {
    fn clone(&self) -> Self { self.duplicate() }
}

type Listener = Box<dyn FnMut(&dyn Any, &mut VecDeque<Box<dyn Event>>)>;
#[derive(Default)]
struct Bus { listeners: HashMap<TypeId, Vec<Listener>>, queue: VecDeque<Box<dyn Event>> }

impl Bus {
    fn on<E: Event, R>(&mut self, mut listener: impl FnMut(&E) -> R + 'static) -> &mut Self
    where R: IntoIterator<Item: Event> {
        self.listeners.entry(TypeId::of::<E>()).or_default().push(Box::new(move |event, queue| {
            queue.extend(listener(event.downcast_ref().unwrap()).into_iter().map(|next| Box::new(next) as _));
        }));
        self
    }
    fn pump(&mut self) -> Vec<Box<dyn Event>> {
        let mut log = vec![];
        while let Some(event) = self.queue.pop_front() {
            let any: &dyn Any = &*event;
            for listener in self.listeners.get_mut(&any.type_id()).into_iter().flatten() { listener(any, &mut self.queue); }
            log.push(event);
        }
        log
    }
}

trait Lender { type Item<'a> where Self: 'a; fn lend(&mut self) -> Option<Self::Item<'_>>; }
struct Pairs<'s, T, const WIDTH: usize>(&'s mut [T], usize);
impl<T, const WIDTH: usize> Lender for Pairs<'_, T, WIDTH> {
    type Item<'a> = &'a mut [T; WIDTH] where Self: 'a;
    fn lend(&mut self) -> Option<Self::Item<'_>> { self.1 += 1; self.0.get_mut(self.1 - 1..)?.first_chunk_mut() }
}

trait Source { const LIMIT: usize = 3; fn items(&self) -> impl Iterator<Item = u8> + Clone; }
impl Source for &str { fn items(&self) -> impl Iterator<Item = u8> + Clone { self.bytes().take(Self::LIMIT) } }

struct Open; struct Shut;
struct Door<State = Shut>(PhantomData<State>);
impl Door { fn open(self) -> Door<Open> { Door(PhantomData) } }
impl Door<Open> { fn shut(self) -> Door { Door(PhantomData) } }

#[derive(Debug)]
struct Folder { name: &'static str, parent: Weak<Folder>, kids: RefCell<Vec<Rc<Folder>>> }

fn main() {
    let position = Rc::new(RefCell::new((0, 0)));
    let shared = position.clone();
    let mut bus = Bus::default();
    bus.on(|_: &Started| (1..3).map(|n| Moved(n, -n))).on(move |&Moved(x, y)| {
        let (ref mut left, ref mut top) = *shared.borrow_mut();
        (*left, *top) = (*left + x, *top + y);
        (x > 1).then(|| Said(format!("at {left},{top}")))
    });
    bus.queue.push_back(Box::new(Started));
    let log = bus.pump().clone();
    println!("{log:?} {:?} {:?}", log.iter().map(|event| event.label()).collect::<Box<[_]>>(), position.take());
    let last: Box<dyn Any> = log.into_iter().last().unwrap();
    if let Ok(said) = last.downcast::<Said>() { let Said(text) = *said; println!("{text}"); }

    let mut numbers = [1, 2, 3, 4];
    let mut pairs = Pairs::<_, 2>(&mut numbers, 0);
    while let Some([a, b]) = pairs.lend() { *b += *a; }
    println!("{numbers:?} {:?}", "abcd".items().cycle().skip(2).take(3).collect::<Vec<_>>());
    let _ = Door::<Shut>(PhantomData).open().shut();

    let root = Rc::new_cyclic(|me: &Weak<Folder>| Folder { name: "/", parent: Weak::new(),
        kids: vec![Rc::new(Folder { name: "a", parent: me.clone(), kids: <_>::default() })].into() });
    println!("{:?} {root:?}", root.kids.borrow()[0].parent.upgrade().map(|parent| parent.name));
}
