fn main() {
    let _later = async { 1 }; //~ unsupported: `async`
}
