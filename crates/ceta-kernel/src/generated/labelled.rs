// Generated from the Coq development by `cargo write-kernel`. Do not edit.

use super::*;

pub type Labelling<'a> = datatypes::List<'a, (specification::Equation<'a>, u64)>;
