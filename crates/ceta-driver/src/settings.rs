//! The limits and options of all jobs.

/// The limits and options of the readers and the checker.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Settings {
    /// For reading certificates. Its file size applies to every file.
    pub certificates: ceta_cpf::ReadOptions,
    /// For reading problems.
    pub problems: ceta_problems::Options,
    /// For the checker.
    pub limits: ceta_proofs::Limits,
}
