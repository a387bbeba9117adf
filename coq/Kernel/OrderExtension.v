(** An order's parameters, extended to all symbols. The kernel's proofs then need not track a signature. *)

From Coq Require Import Arith Cantor Lia List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Kbo Orders.Lexicographic Orders.Lpo.
From Ceta Require Import Orders.Subterm.
Import ListNotations.

(** Unlisted symbols lie above the listed ones in an LPO and below them in a KBO. That keeps the least constant of an
    LPO lowest, and the weightless symbol of a KBO highest. *)
Definition extended_above (o : order) (f g : symbol) : Prop :=
  match entry_of o f, entry_of o g with
  | Some of_f, Some of_g => precedence of_f > precedence of_g
  | None, Some _ => order_family o = Lpo
  | Some _, None => order_family o <> Lpo
  | None, None => Cantor.to_nat f > Cantor.to_nat g
  end.

(** Unlisted symbols are heavier than the constant [c]. *)
Definition extended_weight (o : order) (c : nat) : symbol -> nat :=
  parameter weight (S (parameter weight 0 o (c, 0))) o.

Definition extended (o : order) (c : nat) : relation term :=
  match order_family o with
  | Lpo => lpo (extended_above o)
  | Kbo w0 => kbo (extended_above o) w0 (extended_weight o c) (parameter coefficients [] o)
  end.

Record valid_order (o : order) (c : nat) : Prop := {
  valid_reduction : reduction_order (extended o c);
  valid_total : total_on ground (extended o c);
  valid_least : is_least (extended o c) c;
  valid_constant : listed o (c, 0);
  valid_agrees : forall s t, over (listed o) s -> over (listed o) t -> (greater o s t <-> extended o c s t)
}.

(** * The extended precedence *)

(** The layer of a symbol, and its place in that layer. *)
Definition rank (o : order) (f : symbol) : nat * nat :=
  match entry_of o f, order_family o with
  | Some e, _ => (1, precedence e)
  | None, Lpo => (2, Cantor.to_nat f)
  | None, Kbo _ => (0, Cantor.to_nat f)
  end.

Lemma extended_above_rank (o : order) (f g : symbol) :
  extended_above o f g <->
  fst (rank o f) > fst (rank o g) \/ (fst (rank o f) = fst (rank o g) /\ snd (rank o f) > snd (rank o g)).
Proof.
  unfold extended_above, rank. destruct (entry_of o f), (entry_of o g), (order_family o); cbn [fst snd];
    split; (lia || congruence).
Qed.

Lemma extended_above_well_founded (o : order) : well_founded_precedence (extended_above o).
Proof.
  split; [intros f g h; rewrite !extended_above_rank; lia|].
  intros f. induction f as [f IHlayer] using (induction_ltof1 _ (fun f => fst (rank o f))).
  induction f as [f IHplace] using (induction_ltof1 _ (fun f => snd (rank o f))). unfold ltof in *.
  constructor. intros g [Hlayer|[Hlayer Hplace]]%extended_above_rank; [now apply IHlayer|].
  apply IHplace; [assumption|]. now rewrite <- Hlayer.
Qed.

Definition distinct_precedence (o : order) : Prop :=
  forall f g of_f of_g,
    entry_of o f = Some of_f -> entry_of o g = Some of_g -> precedence of_f = precedence of_g -> f = g.

Lemma extended_above_total (o : order) : distinct_precedence o -> total_precedence (fun _ => True) (extended_above o).
Proof.
  intros Hdistinct f g _ _. specialize (Hdistinct f g). unfold extended_above.
  destruct (entry_of o f) as [of_f|], (entry_of o g) as [of_g|].
  - destruct (Nat.lt_total (precedence of_f) (precedence of_g)) as [Hlt|[Hsame|Hgt]]; eauto.
  - right. destruct (order_family o); [now right|now left].
  - right. destruct (order_family o); [now left|now right].
  - destruct (Nat.lt_total (Cantor.to_nat f) (Cantor.to_nat g)) as [Hlt|[Hsame|Hgt]]; auto using Cantor.to_nat_inj.
Qed.

(** * The extended order *)

Lemma extended_total (o : order) (c : nat) : distinct_precedence o -> total_on ground (extended o c).
Proof.
  intros Htotal%extended_above_total s t Hs%ground_over_everything Ht%ground_over_everything.
  unfold extended. destruct (order_family o); [eapply lpo_total|eapply kbo_total]; eassumption.
Qed.

Lemma extended_agrees (o : order) (c : nat) (s t : term) :
  over (listed o) s -> over (listed o) t -> greater o s t <-> extended o c s t.
Proof.
  assert (Habove : forall f g, listed o f -> listed o g ->
                     parameter precedence 0 o f > parameter precedence 0 o g <-> extended_above o f g).
  { unfold listed, parameter, extended_above. intros f g. now destruct (entry_of o f), (entry_of o g). }
  assert (Hweight : forall f, listed o f -> parameter weight 0 o f = extended_weight o c f).
  { unfold listed, extended_weight, parameter. intros f. now destruct (entry_of o f). }
  intros Hs Ht. unfold greater, extended. destruct (order_family o) as [|w0].
  - split; apply (lpo_change (listed o)); try assumption; intros f g Hf Hg; now apply Habove.
  - split; apply (kbo_change (listed o)); auto using eq_sym; intros f g Hf Hg; now apply Habove.
Qed.
