(** Conversions that are given by their terms alone, with a parallel step from each to the next. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Labelled Theory.Terms Kernel.Index Kernel.Lists Kernel.Matching.
From Ceta Require Import Confluence.PairCover.
Import ListNotations.

(** The first term, and the further ones. *)
Definition term_walk : Type := term * list term.

Fixpoint last_term (s : term) (rest : list term) : term :=
  match rest with [] => s | t :: rest => last_term t rest end.

Definition end_of (w : term_walk) : term := last_term (fst w) (snd w).

Section Steps.
  Variable at_root : term -> term -> bool.

  Fixpoint differ_by (s t : term) : bool :=
    match s, t with
    | Var x, Var y => x =? y
    | Fun f ss, Fun g ts => (f =? g) && forallb2 differ_by ss ts
    | _, _ => false
    end || at_root s t.

  Fixpoint walks_by (s : term) (rest : list term) : bool :=
    match rest with [] => true | t :: rest => differ_by s t && walks_by t rest end.

  Variables (r : relation term) (theta : substitution).
  Hypothesis Hcompatible : compatible r.
  Hypothesis Hroot : forall s t, at_root s t = true -> r (subst theta s) (subst theta t).

  Lemma differ_by_sound (s : term) : forall t, differ_by s t = true -> r (subst theta s) (subst theta t).
  Proof.
    induction s as [x|f ss IH] using term_induction; intros [y|g ts]; cbn [differ_by];
      intros [Hsame|Hstep%Hroot]%orb_prop; try easy.
    - apply Nat.eqb_eq in Hsame as ->. apply Hcompatible.
    - apply andb_prop in Hsame as [<-%Nat.eqb_eq Hargs]. apply Hcompatible. revert ts Hargs.
      induction ss as [|s ss IHss]; intros [|t ts]; try easy; [constructor|].
      intros [Hfirst Hrest]%andb_prop. constructor; auto using in_eq, in_cons.
  Qed.

  Lemma walks_by_sound (rest : list term) : transitive term r -> forall s,
    walks_by s rest = true -> r (subst theta s) (subst theta (last_term s rest)).
  Proof.
    intros Htrans. induction rest as [|t rest IH]; intros s; [intros _; apply Hcompatible|].
    intros [Hfirst%differ_by_sound Hrest%IH]%andb_prop. exact (Htrans _ _ _ Hfirst Hrest).
  Qed.
End Steps.

(** * Steps at the root *)

Definition rule_index : Type := index (equation * nat).

Definition has_label_up_to (rules : rule_index) (k : nat) (s t : term) : bool :=
  existsb (fun label => label <=? k) (generalizations rules s t).

Definition has_label_below (rules : rule_index) (n : nat) (s t : term) : bool :=
  match n with 0 => false | S k => has_label_up_to rules k s t end.

Definition is_move (moves : list equation) (s t : term) : bool :=
  existsb (fun '(a, b) => equal a s && equal b t) moves.

Lemma has_label_up_to_sound (L : labelling) (k : nat) (theta : substitution) (s t : term) :
  has_label_up_to (pair_index L) k s t = true -> up_to L k (subst theta s) (subst theta t).
Proof.
  intros (label & (l & r & sigma & Hin & Hsides)%generalizations_sound & Hlabel%Nat.leb_le)%existsb_exists.
  apply up_to_subst. now exists l, r, label, sigma.
Qed.

Lemma has_label_below_sound (L : labelling) (n : nat) (theta : substitution) (s t : term) :
  has_label_below (pair_index L) n s t = true -> exists k, k < n /\ up_to L k (subst theta s) (subst theta t).
Proof. destruct n as [|k]; [easy|]. exists k. auto using has_label_up_to_sound. Qed.

Lemma is_move_sound (moves : list equation) (s t : term) : is_move moves s t = true -> In (s, t) moves.
Proof. now intros ([a b] & Hin & [<-%equal_iff <-%equal_iff]%andb_prop)%existsb_exists. Qed.

(** * Labels for a list of rules *)

(** A rule without a label has 0. *)
Fixpoint with_labels (R : list equation) (labels : list nat) : labelling :=
  match R with
  | [] => []
  | rule :: R => (rule, hd 0 labels) :: with_labels R (tl labels)
  end.

Lemma with_labels_rules (R : list equation) : forall labels, map fst (with_labels R labels) = R.
Proof. induction R as [|rule R IH]; intros labels; simpl; congruence. Qed.

(** Each of the [rules] is an instance of one with the label 0. *)
Definition are_lowest (L : labelling) (rules : list equation) : bool :=
  let lowest := pair_index L in forallb (fun '(l, r) => has_label_up_to lowest 0 l r) rules.

Lemma are_lowest_sound (L : labelling) (rules : list equation) (s t : term) :
  are_lowest L rules = true -> instance rules s t -> up_to L 0 s t.
Proof.
  unfold are_lowest. rewrite forallb_forall. intros Hall (l & r & sigma & Hrule%Hall & -> & ->).
  now apply has_label_up_to_sound.
Qed.
