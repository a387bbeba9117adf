(** Whether surplus occurrences of variables make up for missing ones of lesser variables: Hall's condition. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Kernel.Assumptions.
Import ListNotations.

(** Variables, each with a number of occurrences. *)
Definition amounts : Type := list (nat * nat).

(** The total of the surpluses that are above [y], and the other surpluses. *)
Fixpoint take_above (A : assumptions) (y : nat) (surpluses : amounts) : nat * amounts :=
  match surpluses with
  | [] => (0, [])
  | (x, n) :: rest =>
      let (taken, others) := take_above A y rest in
      if assumes A x y then (n + taken, others) else (taken, (x, n) :: others)
  end.

(** Whether each subset of the deficits is paid for by the credit and the surpluses above its members. The first
    deficit is in the subset or not. If it brings no surplus, the subsets that have it are the harder ones. *)
Fixpoint hall (A : assumptions) (deficits surpluses : amounts) (credit : nat) : bool :=
  match deficits with
  | [] => true
  | (y, n) :: rest =>
      let (taken, others) := take_above A y surpluses in
      (n <=? credit + taken) &&
      hall A rest others (credit + taken - n) &&
      ((taken =? 0) || hall A rest surpluses credit)
  end.

(** The sum of the amounts, where an occurrence of [x] is worth [value x]. *)
Fixpoint worth (value : nat -> nat) (items : amounts) : nat :=
  match items with
  | [] => 0
  | (x, n) :: rest => n * value x + worth value rest
  end.

(** * Sets of variables that are closed upwards *)

Section Closed.
  Variables (A : assumptions) (member : nat -> bool).
  Hypothesis Hclosed : forall x y, In (x, y) A -> member y = true -> member x = true.
  Notation inside := (worth (fun x => Nat.b2n (member x))).

  Lemma take_above_sound (y : nat) (surpluses : amounts) :
    let (taken, others) := take_above A y surpluses in
    Nat.b2n (member y) * taken + inside others <= inside surpluses.
  Proof.
    induction surpluses as [|[x n] rest IH]; simpl; [lia|]. destruct (take_above A y rest) as [taken others].
    destruct (assumes A x y) eqn:Hassumed; simpl; [|lia]. specialize (Hclosed x y (assumes_sound A x y Hassumed)).
    destruct (member y); [rewrite Hclosed by reflexivity|]; simpl in *; lia.
  Qed.

  Lemma hall_closed (deficits : amounts) : forall surpluses credit,
    hall A deficits surpluses credit = true -> inside deficits <= credit + inside surpluses.
  Proof.
    induction deficits as [|[y n] rest IH]; intros surpluses credit; simpl; [lia|].
    pose proof (take_above_sound y surpluses) as Htaken. destruct (take_above A y surpluses) as [taken others].
    intros [[Hpaid%Nat.leb_le Hwith%IH]%andb_prop Hwithout]%andb_prop. destruct (member y); simpl in *; [lia|].
    apply orb_prop in Hwithout as [Hnothing%Nat.eqb_eq|Hrest%IH]; lia.
  Qed.
End Closed.

(** * Values that respect the assumptions *)

Lemma worth_layer (value : nat -> nat) (level : nat) (items : amounts) :
  worth (fun x => value x - level) items =
  worth (fun x => Nat.b2n (level <? value x)) items + worth (fun x => value x - S level) items.
Proof.
  induction items as [|[x n] rest IH]; [reflexivity|]. cbn [worth]. rewrite IH.
  assert (Hlayer : value x - level = Nat.b2n (level <? value x) + (value x - S level)).
  { destruct (Nat.ltb_spec level (value x)); simpl; lia. }
  rewrite Hlayer. lia.
Qed.

Lemma worth_ext (value value' : nat -> nat) (items : amounts) :
  (forall x, value x = value' x) -> worth value items = worth value' items.
Proof. intros Hsame. induction items as [|[x n] rest IH]; simpl; congruence. Qed.

Lemma worth_exhausted (value : nat -> nat) (items : amounts) :
  exists top, forall level, top <= level -> worth (fun x => value x - level) items = 0.
Proof.
  induction items as [|[x n] rest [top IH]]; [now exists 0|]. exists (value x + top). intros level Hlevel.
  simpl. rewrite IH by lia. replace (value x - level) with 0; lia.
Qed.

(** The values are cut into layers. The variables that reach above a level are a set that is closed upwards. *)
Theorem hall_sound (A : assumptions) (deficits surpluses : amounts) (value : nat -> nat) :
  hall A deficits surpluses 0 = true -> (forall x y, In (x, y) A -> value y <= value x) ->
  worth value deficits <= worth value surpluses.
Proof.
  intros Hhall Hrespects.
  assert (Hlayers : forall level, worth value deficits + worth (fun x => value x - level) surpluses <=
                                  worth value surpluses + worth (fun x => value x - level) deficits).
  { intros level. induction level as [|level IH]; [rewrite !(worth_ext (fun x => value x - 0) value); lia|].
    rewrite !(worth_layer value level) in IH. apply (hall_closed A (fun x => level <? value x)) in Hhall; [lia|].
    intros x y Hle%Hrespects. rewrite !Nat.ltb_lt. lia. }
  destruct (worth_exhausted value deficits) as [top Htop]. specialize (Hlayers top). rewrite Htop in Hlayers; lia.
Qed.
