use std::collections::HashMap;
use std::error::Error;
use std::fmt;
use std::iter::Peekable;
use std::str::{Chars, FromStr};

#[derive(Debug, Clone, PartialEq)]
enum Token { Number(f64), Name(String), Symbol(char) }

struct Lexer<'a> { chars: Peekable<Chars<'a>> }

impl Lexer<'_> {
    fn take_while(&mut self, keep: impl Fn(&char) -> bool) -> String {
        std::iter::from_fn(|| self.chars.next_if(&keep)).collect()
    }
}

impl Iterator for Lexer<'_> {
    type Item = Result<Token, Box<dyn Error>>;
    fn next(&mut self) -> Option<Self::Item> {
        self.take_while(|c| c.is_whitespace());
        Some(match *self.chars.peek()? {
            '0'..='9' | '.' => self.take_while(|c| c.is_ascii_digit() || *c == '.').parse().map(Token::Number).map_err(Into::into),
            c if c.is_alphabetic() => Ok(Token::Name(self.take_while(char::is_ascii_alphabetic))),
            c @ ('+' | '-' | '*' | '/' | '(' | ')') => { self.chars.next(); Ok(Token::Symbol(c)) }
            other => { self.chars.next(); Err(format!("stray {other:?}").into()) }
        })
    }
}

#[derive(Debug, Clone, PartialEq)]
enum Expr { Number(f64), Name(Box<str>), Negate(Box<Expr>), Binary { op: char, left: Box<Self>, right: Box<Self> } }

#[derive(Debug)]
enum Fault { Unexpected(Option<Token>), Unknown(Box<str>), Lexing(Box<dyn Error>) }

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unexpected(Some(token)) => write!(f, "unexpected {token:?}"),
            Self::Unexpected(None) => f.write_str("unexpected end"),
            Self::Unknown(name) => write!(f, "what is {name}?"),
            Self::Lexing(_) => "bad text".fmt(f),
        }
    }
}

impl Error for Fault {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        if let Fault::Lexing(cause) = self { Some(cause.as_ref()) } else { None }
    }
}

fn climb<I: Iterator<Item = Token>>(tokens: &mut Peekable<I>, floor: u8) -> Result<Expr, Fault> {
    let mut left = match tokens.next() {
        Some(Token::Number(n)) => Expr::Number(n),
        Some(Token::Name(name)) => Expr::Name(name.into()),
        Some(Token::Symbol('-')) => Expr::Negate(climb(tokens, 3)?.into()),
        Some(Token::Symbol('(')) => {
            let inner = climb(tokens, 0)?;
            tokens.next_if_eq(&Token::Symbol(')')).ok_or_else(|| Fault::Unexpected(tokens.next()))?;
            inner
        }
        other => return Err(Fault::Unexpected(other)),
    };
    while let Some(&Token::Symbol(op)) = tokens.peek()
        && let power = match op { '+' | '-' => 1, '*' | '/' => 2, _ => 0 }
        && power > floor
    {
        tokens.next();
        left = Expr::Binary { op, left: Box::new(left), right: Box::new(climb(tokens, power)?) };
    }
    Ok(left)
}

impl FromStr for Expr {
    type Err = Fault;
    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let tokens = Lexer { chars: text.chars().peekable() }.collect::<Result<Vec<_>, _>>().map_err(Fault::Lexing)?;
        climb(&mut tokens.into_iter().peekable(), 0)
    }
}

type Compiled<'a> = Box<dyn Fn(&HashMap<&str, f64>) -> Result<f64, Fault> + 'a>;

impl Expr {
    fn simplify(self: Box<Self>) -> Box<Self> {
        match *self {
            Expr::Negate(inner) => match *inner.simplify() {
                Expr::Negate(twice) => twice,
                other => Box::new(Expr::Negate(Box::new(other))),
            },
            Expr::Binary { op: '*', left, right } if *right == Expr::Number(1.0) => left.simplify(),
            _ => self,
        }
    }

    fn compile(&self) -> Compiled<'_> {
        match self {
            &Expr::Number(n) => Box::new(move |_| Ok(n)),
            Expr::Name(name) => Box::new(|known| known.get(&**name).copied().ok_or(Fault::Unknown(name.clone()))),
            Expr::Negate(inner) => { let inner = inner.compile(); Box::new(move |known| inner(known).map(|n| -n)) }
            Expr::Binary { op, left, right } => {
                let apply: fn(f64, f64) -> f64 = match op { '+' => std::ops::Add::add, '-' => |a, b| a - b, '*' => |a, b| a * b, _ => |a, b| a / b };
                let [left, right] = [left, right].map(|side| side.compile());
                Box::new(move |known| Ok(apply(left(known)?, right(known)?)))
            }
        }
    }
}

fn main() {
    let known = HashMap::from([("x", 4.0), ("tau", std::f64::consts::TAU)]);
    for text in ["1 + 2 * (x - 0.5)", "--x * 1", "tau / 0", "y", "(1", "1..2", "2 $"] {
        match text.parse::<Expr>().and_then(|expr| Box::new(expr).simplify().compile()(&known)) {
            Ok(value) => println!("{text:>20} = {value:+.2}"),
            Err(fault) => println!("{text:>20} ! {fault:<10} {:?}", fault.source().map(ToString::to_string)),
        }
    }
    println!("{:#?}", "-a*2".parse::<Expr>().unwrap());
}
