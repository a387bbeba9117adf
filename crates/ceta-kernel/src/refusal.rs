//! Why the kernel confirms nothing.

/// Why the kernel does not confirm a claim or an answer. None of these says that it is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The specification has no such claim or order.
    #[error("the kernel does not cover this kind of claim")]
    Unsupported,
    /// The witness could not build its evidence.
    #[error("there is no evidence for the kernel")]
    NoEvidence,
    /// The evidence does not show the claim.
    #[error("the kernel refuses the evidence")]
    Evidence,
    /// A number does not fit in 64 bits.
    #[error("a number in the kernel does not fit in 64 bits")]
    Overflow,
    /// A recursion needs more stack than the kernel allows itself.
    #[error("a recursion in the kernel is too deep")]
    Depth,
    /// An arena is past its bound, or the system has no more memory.
    #[error("the kernel is out of memory")]
    Memory,
    /// The deadline has passed.
    #[error("the time is up")]
    Deadline,
}
