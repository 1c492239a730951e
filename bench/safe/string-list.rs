// Pushes, reverses, searches and pops a linked list of strings.
struct Node {
    text: String,
    next: Option<Box<Node>>,
}

#[derive(Default)]
struct List(Option<Box<Node>>);

impl List {
    fn push(&mut self, text: String) {
        self.0 = Some(Box::new(Node { text, next: self.0.take() }));
    }

    fn pop(&mut self) -> Option<String> {
        let node = self.0.take()?;
        self.0 = node.next;
        Some(node.text)
    }

    fn iter(&self) -> impl Iterator<Item = &str> {
        std::iter::successors(self.0.as_deref(), |node| node.next.as_deref()).map(|node| node.text.as_str())
    }
}

fn main() {
    let mut total = 0;
    for round in 0..60 {
        let mut list = List::default();
        for n in 0..8000 {
            list.push(format!("item-{n}-{round}"));
        }
        let mut reversed = List::default();
        while let Some(mut text) = list.pop() {
            text.push('!');
            reversed.push(text.to_uppercase());
        }
        total += reversed.iter().filter(|text| text.contains("77")).count();
        while let Some(text) = reversed.pop() {
            total += text.chars().filter(char::is_ascii_digit).count();
        }
    }
    println!("{total}");
}
