// Iteration: the traits, the sources and the adapters.

mod accumulate;
mod adapters;
mod iterator;
mod range;
mod sources;
mod traits;

pub use self::accumulate::{Product, Sum};
pub(crate) use self::adapters::until_failure;
pub use self::adapters::{
    Chain, Cloned, Copied, Cycle, Enumerate, Filter, FilterMap, FlatMap, Flatten, Fuse, Inspect, Map, MapWhile,
    Peekable, Rev, Scan, Skip, SkipWhile, StepBy, Take, TakeWhile, Zip, chain, zip,
};
pub use self::iterator::Iterator;
pub use self::range::Step;
pub use self::sources::{
    Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Successors, empty, from_fn, once, once_with, repeat,
    repeat_n, repeat_with, successors,
};
pub use self::traits::{DoubleEndedIterator, ExactSizeIterator, Extend, FromIterator, FusedIterator, IntoIterator};

pub(crate) type SizeHint = (usize, Option<usize>);
