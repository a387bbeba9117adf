//! Resuming results that the kernel has kept back, with `echo` for a worker.

use std::process::Command;
use std::time::Duration;

use ceta_batch::Batch;
use ceta_report::{Kind, Report, Unverified, Verdict, Verification};

fn message_after(batch: &Batch, report: &Report) -> String {
    let worker = |_: &_| {
        let mut command = Command::new("echo");
        command.arg(report.to_json());
        command
    };
    batch.run(&worker, &mut |_| true).unwrap().remove(0).report.message
}

#[test]
fn a_file_is_done_again_if_the_kernel_may_now_be_out_of_its_way() {
    let table = [
        (Unverified::Unfinished, Verification::WhereCovered, "stored"),
        (Unverified::Unfinished, Verification::Off, "again"),
        (Unverified::Disagreement, Verification::WhereCovered, "again"),
    ];
    for (why, verification, expected) in table {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("a"), "").unwrap();
        let mut batch = Batch::new(vec![folder.path().to_owned()], Duration::from_secs(10));
        (batch.out, batch.resume, batch.verification) = (Some(folder.path().join("out")), true, verification);
        let report = |message: &str| Report::new(Kind::Trs, Verdict::Maybe, message).unverified(why);
        message_after(&batch, &report("stored"));
        assert_eq!(message_after(&batch, &report("again")), expected, "{why:?}, {verification:?}");
    }
}
