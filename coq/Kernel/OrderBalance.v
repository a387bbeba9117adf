(** KBO's count of how often each variable occurs on the left and on the right. *)

From Coq Require Import Arith Bool Lia List ZArith.
From Ceta Require Import Kernel.Assumptions Kernel.OrderHall Kernel.Table.
Import ListNotations.

Inductive side : Type := OnLeft | OnRight.

(** How much more often a variable occurs on one side than on the other. *)
Definition lead (which : side) (cell : option (nat * nat)) : nat :=
  match cell, which with
  | None, _ => 0
  | Some (on_left, on_right), OnLeft => on_left - on_right
  | Some (on_left, on_right), OnRight => on_right - on_left
  end.

(** The counts, and the sum of the right side's leads, which tells at once whether there is a deficit. *)
Definition balance : Type := table (nat * nat) * nat.

Definition count (which : side) (x times : nat) (b : balance) : balance :=
  let (counts, shortfall) := b in
  let old := lookup counts x in
  let new :=
    match which with
    | OnLeft => (lead OnLeft old + times, lead OnRight old)
    | OnRight => (lead OnLeft old, lead OnRight old + times)
    end in
  (update counts x new, shortfall - lead OnRight old + lead OnRight (Some new)).

(** The variables in which a side leads, before [rest]. Key [n] of [counts] is the variable [first + stride * n]. *)
Fixpoint leads (which : side) (counts : table (nat * nat)) (first stride : nat) (rest : amounts) : amounts :=
  match counts with
  | Empty => rest
  | Node here odd even =>
      let rest := leads which even (first + 2 * stride) (2 * stride) rest in
      let rest := leads which odd (first + stride) (2 * stride) rest in
      if lead which here =? 0 then rest else (first, lead which here) :: rest
  end.

(** Whether each occurrence on the right has its own on the left, of the same or a greater variable. *)
Definition is_covered (A : assumptions) (b : balance) : bool :=
  let (counts, shortfall) := b in
  if shortfall =? 0 then true else
  match A with
  | [] => false
  | _ :: _ => hall A (leads OnRight counts 0 1 []) (leads OnLeft counts 0 1 []) 0
  end.

(** * The worth of a side's leads *)

Section Worth.
  Variables (which : side) (value : nat -> nat).

  Fixpoint lead_worth (counts : table (nat * nat)) (first stride : nat) : nat :=
    match counts with
    | Empty => 0
    | Node here odd even =>
        lead which here * value first +
        lead_worth odd (first + stride) (2 * stride) + lead_worth even (first + 2 * stride) (2 * stride)
    end.

  Lemma worth_leads (counts : table (nat * nat)) : forall first stride rest,
    worth value (leads which counts first stride rest) = lead_worth counts first stride + worth value rest.
  Proof.
    induction counts as [|here odd IHodd even IHeven]; intros first stride rest; [reflexivity|]. cbn [leads lead_worth].
    destruct (Nat.eqb_spec (lead which here) 0) as [->|_]; cbn [worth]; rewrite IHodd, IHeven; lia.
  Qed.

  Lemma lead_worth_parts (counts : table (nat * nat)) (first stride : nat) :
    lead_worth counts first stride =
    let '(here, odd, even) := parts counts in lead_worth (Node here odd even) first stride.
  Proof. now destruct counts. Qed.

  Lemma lead_worth_update_below (new : nat * nat) (bound : nat) : forall counts key first stride x,
    key <= bound -> x = first + stride * key ->
    lead_worth (update_below bound counts key new) first stride + lead which (lookup counts key) * value x =
    lead_worth counts first stride + lead which (Some new) * value x.
  Proof.
    induction bound as [|bound IH]; intros counts key first stride x Hbound Hx;
      rewrite (lookup_parts counts), (lead_worth_parts counts); cbn [update_below];
      destruct (parts counts) as [[here odd] even], key as [|n]; try lia.
    1, 2: replace x with first by lia; cbn [lookup lead_worth]; lia.
    pose proof (halves n) as Hn. cbn [lookup]. destruct (Nat.even n); cbn [lead_worth].
    - specialize (IH odd (Nat.div2 n) (first + stride) (2 * stride) x ltac:(lia) ltac:(nia)). lia.
    - specialize (IH even (Nat.div2 n) (first + 2 * stride) (2 * stride) x ltac:(lia) ltac:(nia)). lia.
  Qed.

  Lemma lead_worth_update (counts : table (nat * nat)) (x : nat) (new : nat * nat) :
    lead_worth (update counts x new) 0 1 + lead which (lookup counts x) * value x =
    lead_worth counts 0 1 + lead which (Some new) * value x.
  Proof. apply lead_worth_update_below; lia. Qed.
End Worth.

Lemma lead_worth_zero (which : side) (value : nat -> nat) (counts : table (nat * nat)) : forall first stride,
  lead_worth which (fun _ => 1) counts first stride = 0 -> lead_worth which value counts first stride = 0.
Proof.
  induction counts as [|here odd IHodd even IHeven]; intros first stride; [reflexivity|]. cbn [lead_worth].
  intros Hzero. rewrite IHodd, IHeven by lia. replace (lead which here) with 0; lia.
Qed.

(** * What a balance stands for *)

Definition signed (which : side) (n : nat) : Z := match which with OnLeft => Z.of_nat n | OnRight => - Z.of_nat n end.

(** The occurrences on the left are worth [margin] more than those on the right. *)
Definition has_margin (value : nat -> nat) (b : balance) (margin : Z) : Prop :=
  let (counts, shortfall) := b in
  shortfall = lead_worth OnRight (fun _ => 1) counts 0 1 /\
  margin = (Z.of_nat (lead_worth OnLeft value counts 0 1) - Z.of_nat (lead_worth OnRight value counts 0 1))%Z.

Lemma count_sound (value : nat -> nat) (which : side) (x times : nat) (b : balance) (margin : Z) :
  has_margin value b margin -> has_margin value (count which x times b) (margin + signed which (times * value x)).
Proof.
  destruct b as [counts shortfall]. intros [-> ->]. unfold count.
  set (new := match which with OnLeft => _ | OnRight => _ end). split.
  - pose proof (lead_worth_update OnRight (fun _ => 1) counts x new) as Hnew.
    pose proof (lead_worth_update OnRight (fun _ => 1) counts x (0, 0)) as Hold.
    change (lead OnRight (Some (0, 0))) with 0 in Hold. cbv beta in Hnew, Hold. lia.
  - pose proof (lead_worth_update OnLeft value counts x new) as Hleft.
    pose proof (lead_worth_update OnRight value counts x new) as Hright.
    assert (Hshift : (Z.of_nat (lead OnLeft (Some new)) - Z.of_nat (lead OnRight (Some new)) =
                      Z.of_nat (lead OnLeft (lookup counts x)) - Z.of_nat (lead OnRight (lookup counts x)) +
                      signed which times)%Z) by (destruct which; simpl; lia).
    apply (f_equal (Z.mul (Z.of_nat (value x)))) in Hshift. clearbody new. destruct which; unfold signed in *; lia.
Qed.

Lemma is_covered_sound (A : assumptions) (value : nat -> nat) (b : balance) (margin : Z) :
  (forall x y, In (x, y) A -> value y <= value x) ->
  has_margin value b margin -> is_covered A b = true -> (0 <= margin)%Z.
Proof.
  destruct b as [counts shortfall]. intros Hrespects [Hshortfall ->]. simpl.
  destruct (Nat.eqb_spec shortfall 0) as [->|_]; [rewrite (lead_worth_zero OnRight) by auto; lia|].
  destruct A; [discriminate|]. intros Hhall. apply hall_sound with (value := value) in Hhall; [|assumption].
  rewrite !worth_leads in Hhall. lia.
Qed.
