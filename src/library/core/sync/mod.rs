// Synchronisation that needs no allocation.

pub mod atomic;
