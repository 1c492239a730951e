// A monotonic clock.

use crate::core::ops::{Add, AddAssign, Sub, SubAssign};
use crate::core::{fmt, intrinsics};

pub use crate::core::time::{Duration, TryFromFloatSecsError};

/// Time spent in `thread::sleep`, on top of an hour so that an instant can be moved back.
static mut SKIPPED: Duration = Duration::from_secs(3600);

pub(crate) fn skip(time: Duration) { unsafe { SKIPPED = SKIPPED + time } }

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant(Duration);

impl Instant {
    #[must_use]
    pub fn now() -> Instant { Instant(unsafe { SKIPPED } + Duration::from_nanos((intrinsics::now() * 1e6) as u64)) }
    #[must_use]
    pub fn elapsed(&self) -> Duration { Instant::now().duration_since(*self) }
    #[must_use]
    pub fn duration_since(&self, earlier: Instant) -> Duration { self.0.saturating_sub(earlier.0) }
    #[must_use]
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration { self.duration_since(earlier) }
    #[must_use]
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration> { self.0.checked_sub(earlier.0) }
    pub fn checked_add(&self, duration: Duration) -> Option<Instant> { self.0.checked_add(duration).map(Instant) }
    pub fn checked_sub(&self, duration: Duration) -> Option<Instant> { self.0.checked_sub(duration).map(Instant) }
}

impl Add<Duration> for Instant {
    type Output = Instant;
    fn add(self, by: Duration) -> Instant { self.checked_add(by).expect("overflow when adding duration to instant") }
}

impl Sub<Duration> for Instant {
    type Output = Instant;
    fn sub(self, by: Duration) -> Instant {
        self.checked_sub(by).expect("overflow when subtracting duration from instant")
    }
}

impl Sub for Instant {
    type Output = Duration;
    fn sub(self, earlier: Instant) -> Duration { self.duration_since(earlier) }
}

impl AddAssign<Duration> for Instant {
    fn add_assign(&mut self, by: Duration) { *self = *self + by }
}

impl SubAssign<Duration> for Instant {
    fn sub_assign(&mut self, by: Duration) { *self = *self - by }
}

impl fmt::Debug for Instant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Instant").field("tv_sec", &self.0.as_secs()).field("tv_nsec", &self.0.subsec_nanos()).finish()
    }
}
