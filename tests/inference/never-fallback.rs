//@ edition: 2021 2024
fn make<T: Default>() -> Result<T, ()> { Ok(T::default()) }
fn main() -> Result<(), ()> {
    make()?;
    Ok(())
}
