// A boxed future, polled by hand with a waker made from an Arc.
use std::future::{Future, poll_fn};
use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::task::{Context, Poll, Wake, Waker, ready};

struct Count(AtomicUsize);

impl Wake for Count {
    fn wake(self: Arc<Self>) { self.0.fetch_add(1, SeqCst); }
}

struct Countdown(u8);

impl Future for Countdown {
    type Output = &'static str;
    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<&'static str> {
        if self.0 == 0 {
            return Poll::Ready("lift-off");
        }
        self.0 -= 1;
        if self.0 == 0 { cx.waker().clone().wake() } else { cx.waker().wake_by_ref() }
        Poll::Pending
    }
}

fn main() {
    let count = Arc::new(Count(AtomicUsize::new(0)));
    let waker = Waker::from(count.clone());
    let mut inner: Pin<Box<dyn Future<Output = &str>>> = Box::pin(Countdown(2));
    let mut outer = pin!(poll_fn(|cx| Poll::Ready(ready!(inner.as_mut().poll(cx)).len())));
    for _ in 0..3 {
        println!("{:?}", outer.as_mut().poll(&mut Context::from_waker(&waker)));
    }
    println!("{} {}", waker.will_wake(&waker.clone()), waker.will_wake(Waker::noop()));
    drop(waker);
    println!("{:?} {}", count.0, Arc::strong_count(&count));
}
