//! The limits and options of all jobs.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use ceta_report::Verification;

/// The limits and options of the readers and the checker.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// For reading certificates. Its file size applies to every file.
    pub certificates: ceta_cpf::ReadOptions,
    /// For reading problems.
    pub problems: ceta_problems::Options,
    /// For the outputs of provers. Their size is limited like that of problems.
    pub import: crate::ImportSettings,
    /// For the checker and the kernel.
    pub limits: ceta_proofs::Limits,
    /// Which answers the kernel has to confirm. By default the fast checker runs alone.
    pub verification: Verification,
    /// Is set while the kernel confirms a claim, for a caller that watches time or memory from another thread.
    pub kernel_running: Arc<AtomicBool>,
}
