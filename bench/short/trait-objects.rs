trait Animal {
    fn name(&self) -> String;
    fn legs(&self) -> u32 { 4 }
}

struct Dog;
struct Bird(String);

impl Animal for Dog {
    fn name(&self) -> String { "dog".to_string() }
}

impl Animal for Bird {
    fn name(&self) -> String { format!("bird {}", self.0) }
    fn legs(&self) -> u32 { 2 }
}

fn main() {
    let animals: Vec<Box<dyn Animal>> = vec![Box::new(Dog), Box::new(Bird("Pip".into()))];
    for animal in &animals {
        println!("{} has {} legs", animal.name(), animal.legs());
    }
    println!("{}", animals.iter().map(|animal| animal.legs()).sum::<u32>() + EDIT);
}
