//! Times and sizes on the command line.

use std::time::Duration;

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse::<f64>().ok().filter(|seconds| *seconds > 0.0);
    // A hundred years is no limit, and still adds to the clock without overflow.
    seconds
        .map(|seconds| Duration::from_secs_f64(seconds.min(3e9)))
        .ok_or_else(|| "expected a positive number of seconds, such as 10 or 0.5".to_owned())
}

pub fn bytes(text: &str) -> Result<usize, String> {
    size(text, 0)
}

pub fn mebibytes(text: &str) -> Result<usize, String> {
    size(text, 2)
}

fn size(text: &str, default_power: i32) -> Result<usize, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let power = match unit.to_uppercase().as_str() {
        "" => Some(default_power),
        "B" => Some(0),
        unit => ["K", "M", "G", "T"]
            .iter()
            .zip(1..)
            .find(|(prefix, _)| matches!(unit.strip_prefix(*prefix), Some("" | "B" | "IB")))
            .map(|(_, power)| power),
    };
    let size = number.trim().parse::<f64>().ok().zip(power).map(|(number, power)| number * 1024_f64.powi(power));
    size.filter(|size| *size >= 1.0)
        .map(|size| size as usize)
        .ok_or_else(|| "expected a size such as 500M or 4G".to_owned())
}
