use std::task::Poll;

fn widened(item: Poll<Option<Result<u8, u8>>>) -> Poll<Option<Result<u32, u64>>> {
    item?.map(|next| next.map(|value| Ok(value.into())))
}

fn main() {
    for item in [Poll::Pending, Poll::Ready(None), Poll::Ready(Some(Ok(1))), Poll::Ready(Some(Err(2)))] {
        println!("{:?}", widened(item));
    }
}
