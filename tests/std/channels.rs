use std::sync::mpsc::{channel, sync_channel};
use std::time::Duration;

struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let (sender, receiver) = channel::<Box<u8>>();
    let other = sender.clone();
    sender.send(Box::new(1)).unwrap();
    other.send(Box::new(2)).unwrap();
    println!("{:?} {:?}", receiver.recv(), receiver.try_iter().collect::<Vec<_>>());
    let (empty, late) = (receiver.try_recv().unwrap_err(), receiver.recv_timeout(Duration::ZERO).unwrap_err());
    println!("{empty} / {late} / {sender:?} {receiver:?}");
    other.send(Box::new(3)).unwrap();
    drop((sender, other));
    for message in &receiver {
        println!("{message}");
    }
    println!("{}", receiver.recv().unwrap_err());
    println!("{}", receiver.try_recv().unwrap_err());
    println!("{}", receiver.recv_timeout(Duration::ZERO).unwrap_err());

    let (sender, receiver) = sync_channel(1);
    sender.send(Loud(1)).unwrap();
    let full = sender.try_send(Loud(2)).unwrap_err();
    println!("{full} {full:?}");
    drop(receiver);
    let (closed, also) = (sender.send(Loud(3)).unwrap_err(), sender.try_send(Loud(4)).unwrap_err());
    println!("{closed} {closed:?} {also} {also:?}");
}
