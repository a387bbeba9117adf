(** The lexicographic path order is a reduction order, and total on ground terms. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Lexicographic Orders.Subterm.
Import ListNotations.

Lemma some_or_all {A : Type} (P Q : A -> Prop) (items : list A) :
  (forall a, In a items -> P a \/ Q a) -> (exists a, In a items /\ P a) \/ (forall a, In a items -> Q a).
Proof.
  induction items as [|a items IH]; simpl; intros Heither; [now right|].
  destruct (Heither a) as [Ha|Ha]; [auto|eauto|]. destruct IH as [(b & Hb & HP)|Hall]; [auto|eauto|].
  right. intros b [<-|Hb]; auto.
Qed.

Section Lpo.
  Variable above : relation symbol.
  Notation gt := (lpo above).

  (** * The definition in two cases *)

  Lemma lpo_subterm : subterm_property gt.
  Proof. exact (lpo_argument above). Qed.

  Lemma lpo_by_argument (f : nat) (ss : list term) (s t : term) : In s ss -> at_least gt s t -> gt (Fun f ss) t.
  Proof. intros Hs [<-|Hgt]; [now apply lpo_argument|now apply lpo_below_argument with s]. Qed.

  Lemma lpo_by_roots (f g : nat) (ss ts : list term) :
    by_roots above gt f ss g ts -> (forall t, In t ts -> gt (Fun f ss) t) -> gt (Fun f ss) (Fun g ts).
  Proof.
    intros [Habove|[<- Hlex]] Hall; [now apply lpo_precedence|].
    apply lex_split in Hlex as (same & s & ss' & t & ts' & -> & -> & Hgt & Hlength).
    apply lpo_lexicographic; auto with datatypes.
  Qed.

  Inductive lpo_case (f : nat) (ss : list term) : term -> Prop :=
    | case_argument s t : In s ss -> at_least gt s t -> lpo_case f ss t
    | case_roots g ts :
        by_roots above gt f ss g ts -> (forall t, In t ts -> gt (Fun f ss) t) -> lpo_case f ss (Fun g ts).

  Lemma lpo_cases (s t : term) : gt s t -> match s with Var _ => False | Fun f ss => lpo_case f ss t end.
  Proof.
    intros [f ss a Ha|f ss a b Ha Hgt|f ss g ts Habove Hall|f same a ss b ts Hlength Hgt Hall].
    - apply case_argument with a; [assumption|now left].
    - apply case_argument with a; [assumption|now right].
    - apply case_roots; [now left|assumption].
    - apply case_roots; [right; auto using lex_after|]. intros u [Hu|[<-|Hu]]%in_app_or; [| |auto].
      + apply lpo_argument. auto with datatypes.
      + apply lpo_below_argument with a; auto with datatypes.
  Qed.

  (** * What holds for any precedence *)

  Lemma lpo_monotone (f : nat) (before : list term) (s t : term) (after : list term) :
    gt s t -> gt (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after)).
  Proof. intros Hgt. apply lpo_lexicographic; auto using lpo_argument with datatypes. Qed.

  Lemma lpo_stable (sigma : substitution) (s : term) : forall t, gt s t -> gt (subst sigma s) (subst sigma t).
  Proof.
    induction s as [x|f ss IHs] using term_induction; [now intros t Hgt%lpo_cases|].
    intros t. induction t as [t IHt] using argument_induction.
    intros Hcase%lpo_cases. destruct Hcase as [s t Hs Hcovers|g ts Hroots Hall]; simpl.
    - apply lpo_by_argument with (subst sigma s); [now apply in_map|].
      destruct Hcovers as [<-|Hgt]; [now left|right; auto].
    - apply lpo_by_roots; [apply by_roots_map; auto|].
      intros u (b & <- & Hb)%in_map_iff. apply IHt; auto.
  Qed.

  Lemma lpo_total (F : signature) : total_precedence F above -> total_on (ground_over F) gt.
  Proof.
    intros Htotal s. induction s as [x|f ss IHs] using term_induction; [now intros t Hs%ground_over_variable|].
    intros t Hs. induction t as [y|g ts IHt] using term_induction; [now intros Ht%ground_over_variable|]. intros Ht.
    destruct (proj1 (ground_over_arguments _ _ _) Hs) as [Hf Hss], (proj1 (ground_over_arguments _ _ _) Ht) as [Hg Hts].
    destruct (some_or_all (fun s => at_least gt s (Fun g ts)) (gt (Fun g ts)) ss) as [(s & Hin & Hcovers)|Hleft].
    { intros s Hin. apply or_assoc. auto. }
    { eauto using lpo_by_argument. }
    destruct (some_or_all (fun t => at_least gt t (Fun f ss)) (gt (Fun f ss)) ts) as [(t & Hin & Hcovers)|Hright].
    { intros t Hin. unfold at_least. destruct (IHt t) as [Hsame|[Hgt|Hlt]]; auto. }
    { eauto using lpo_by_argument. }
    destruct (by_roots_total above gt F f g ss ts) as [Hsame|[Hgt|Hlt]]; auto using lpo_by_roots.
  Qed.

  (** * What needs a well-founded precedence *)

  Hypothesis Hprecedence : well_founded_precedence above.

  Lemma lpo_transitive (s : term) : forall t u, gt s t -> gt t u -> gt s u.
  Proof.
    induction s as [x|f ss IHs] using term_induction; [now intros t u Hst%lpo_cases|].
    intros t. induction t as [y|g ts IHt] using term_induction; [now intros u _ Htu%lpo_cases|].
    intros u Hst. induction u as [u IHu] using argument_induction.
    intros Htu. apply lpo_cases in Hst. inversion Hst as [s ? Hs Hcovers|? ? Hroots Hall]; subst.
    { apply lpo_below_argument with s; [assumption|]. destruct Hcovers as [->|Hgt]; eauto. }
    apply lpo_cases in Htu. destruct Htu as [t u Ht [<-|Hgt]|h us Hroots' Hall']; [auto|eauto|].
    apply lpo_by_roots; [eapply by_roots_transitive; eauto|].
    intros v Hv. apply IHu; auto.
  Qed.

  (** A lesser term is below an argument, or it has a lesser root and, by induction on it, terminating arguments. *)
  Lemma lpo_application_terminates (f : nat) (ss : list term) : Forall (terminates gt) ss -> terminates gt (Fun f ss).
  Proof.
    revert f ss. apply (by_roots_induction above gt Hprecedence). intros f ss Hss IHroots. constructor.
    intros t. induction t as [t IHt] using argument_induction.
    intros Hcase%lpo_cases. destruct Hcase as [s t Hs Hcovers|g ts Hroots Hall].
    - rewrite Forall_forall in Hss. destruct Hcovers as [<-|Hgt]; [now apply Hss|exact (Acc_inv (Hss s Hs) Hgt)].
    - apply IHroots; [|assumption]. apply Forall_forall. intros b Hb. apply IHt; auto.
  Qed.

  Lemma lpo_well_founded : terminating gt.
  Proof.
    intros s. induction s as [x|f ss IH] using term_induction.
    - constructor. now intros t Hgt%lpo_cases.
    - now apply lpo_application_terminates, Forall_forall.
  Qed.

  Theorem lpo_reduction_order : reduction_order gt.
  Proof. split; [exact lpo_transitive|exact lpo_well_founded|exact lpo_monotone|exact lpo_stable]. Qed.

  Lemma lpo_least (c : nat) : (forall d, d = c \/ above (d, 0) (c, 0)) -> is_least gt c.
  Proof.
    intros Hlowest. apply (least_of_constants gt lpo_transitive lpo_subterm). intros d.
    destruct (Hlowest d) as [->|Habove]; [now left|right]. now apply lpo_precedence.
  Qed.
End Lpo.

(** On terms over a signature, only the precedence of its symbols matters. *)
Lemma lpo_change (F : signature) (above above' : relation symbol) :
  (forall f g, F f -> F g -> above f g -> above' f g) ->
  forall s t, over F s -> over F t -> lpo above s t -> lpo above' s t.
Proof.
  intros Hagree s. induction s as [x|f ss IHs] using term_induction; [now intros t _ _ Hgt%lpo_cases|].
  intros t [Hf Hss]%over_arguments. induction t as [t IHt] using argument_induction.
  intros Ht Hcase%lpo_cases. destruct Hcase as [s t Hs Hcovers|g ts Hroots Hall].
  - apply lpo_by_argument with s; [assumption|]. destruct Hcovers as [<-|Hgt]; [now left|right; auto].
  - apply over_arguments in Ht as [Hg Hts]. apply lpo_by_roots; [eapply by_roots_change; eauto|].
    intros b Hb. apply IHt; auto.
Qed.
