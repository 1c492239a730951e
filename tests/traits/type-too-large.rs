// Each line doubles the type, which soon has more parts than can be walked.
fn main() { //~ limit: types grow
    let t = 1;
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
    let t = ((t, t), (t, t), (t, t), (t, t));
}
