// Indexes and iterates over boxed slices: a sieve, a matrix product and a sort.
fn primes_below(limit: usize) -> usize {
    let mut is_prime = vec![true; limit].into_boxed_slice();
    for n in 2..limit {
        if is_prime[n] {
            let mut multiple = n * n;
            while multiple < limit {
                is_prime[multiple] = false;
                multiple += n;
            }
        }
    }
    is_prime[2..].iter().filter(|&&prime| prime).count()
}

fn square(matrix: &[Box<[f64]>]) -> Box<[Box<[f64]>]> {
    let cell = |row: &[f64], column: usize| row.iter().zip(matrix).map(|(a, other)| a * other[column]).sum();
    matrix.iter().map(|row| (0..row.len()).map(|column| cell(row, column)).collect()).collect()
}

fn insertion_sort(values: &mut [i32]) {
    for end in 1..values.len() {
        let mut at = end;
        while at > 0 && values[at - 1] > values[at] {
            values.swap(at - 1, at);
            at -= 1;
        }
    }
}

fn main() {
    println!("{}", primes_below(6_000_000));
    let matrix: Box<[Box<[f64]>]> = (0..180).map(|i| (0..180).map(|j| ((i * j) % 7) as f64).collect()).collect();
    println!("{}", square(&matrix).iter().flat_map(|row| row.iter()).sum::<f64>());
    let mut values: Box<[i32]> = (0..5000).map(|n| n * 7919 % 5003).collect();
    insertion_sort(&mut values);
    println!("{:?}", &values[2500..2504]);
}
