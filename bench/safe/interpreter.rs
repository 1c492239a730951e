// Evaluates and rewrites a boxed expression tree.
#[derive(Clone)]
enum Expr {
    Number(i64),
    Variable,
    Negate(Box<Expr>),
    Binary(char, Box<Expr>, Box<Expr>),
}

fn build(depth: u32, seed: i64) -> Expr {
    let child = |salt| Box::new(build(depth - 1, (seed * 31 + salt) % 1009));
    match (depth, seed % 7) {
        (0, 0..=3) => Expr::Number(seed),
        (0, _) => Expr::Variable,
        (_, 0) => Expr::Negate(child(1)),
        (_, kind) => Expr::Binary(['+', '-', '*'][kind as usize % 3], child(2), child(3)),
    }
}

fn evaluate(expr: &Expr, x: i64) -> Result<i64, String> {
    Ok(match expr {
        Expr::Number(value) => *value,
        Expr::Variable => x,
        Expr::Negate(inner) => -evaluate(inner, x)?,
        Expr::Binary(op, left, right) => {
            let (left, right) = (evaluate(left, x)?, evaluate(right, x)?);
            let value = match op {
                '+' => left + right,
                '-' => left - right,
                '*' => left * right,
                _ => return Err(format!("unknown operator {op}")),
            };
            value % 1_000_000_007
        }
    })
}

fn mirror(expr: Expr) -> Expr {
    match expr {
        Expr::Binary(op, left, right) => Expr::Binary(op, Box::new(mirror(*right)), Box::new(mirror(*left))),
        Expr::Negate(inner) => *inner,
        other => other,
    }
}

fn main() -> Result<(), String> {
    let expr = build(13, 5);
    let mut sum = 0;
    for x in 0..1500 {
        sum += evaluate(&expr, x)?;
        if x % 10 == 0 {
            sum += evaluate(&mirror(expr.clone()), x)?;
        }
    }
    println!("{sum}");
    Ok(())
}
