(** Orders in which a term is greater than its arguments, and their least constants. *)

From Coq Require Import Classical_Prop List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms.
Import ListNotations.

Definition subterm_property (gt : relation term) : Prop := forall f args t, In t args -> gt (Fun f args) t.

(** Induction that leaves the case distinction to a later step. *)
Lemma argument_induction (P : term -> Prop) :
  (forall t, (forall u, In u (match t with Var _ => [] | Fun _ args => args end) -> P u) -> P t) -> forall t, P t.
Proof. intros Hstep. apply term_induction; intros; now apply Hstep. Qed.

Lemma ground_over_arguments (F : signature) (f : nat) (args : list term) :
  ground_over F (Fun f args) <-> F (f, length args) /\ forall t, In t args -> ground_over F t.
Proof. unfold ground_over. rewrite ground_arguments, over_arguments. firstorder. Qed.

Lemma ground_over_variable (F : signature) (x : nat) : ~ ground_over F (Var x).
Proof. intros [Hground _]. inversion Hground. Qed.

Lemma ground_over_everything (t : term) : ground t -> ground_over (fun _ => True) t.
Proof.
  intros Hground. split; [assumption|clear Hground].
  induction t as [x|f args IH] using term_induction; [constructor|now apply over_arguments].
Qed.

Section Subterms.
  Variable gt : relation term.
  Hypothesis Htransitive : forall s t u, gt s t -> gt t u -> gt s u.
  Hypothesis Hsubterm : subterm_property gt.

  Lemma above_argument (f : nat) (args : list term) (s t : term) : In s args -> at_least gt s t -> gt (Fun f args) t.
  Proof. intros Hs [<-|Hgt]; eauto. Qed.

  Lemma at_least_variable (sigma : substitution) (x : nat) (t : term) :
    In x (variables t) -> at_least gt (subst sigma t) (sigma x).
  Proof.
    induction t as [y|f args IH] using term_induction; simpl.
    - intros [->|[]]. now left.
    - intros (t & Ht & Hx)%in_flat_map. right. eauto using above_argument, in_map.
  Qed.

  (** Each ground term contains a constant. *)
  Lemma least_of_constants (c : nat) : (forall d, at_least gt (Fun d []) (Fun c [])) -> is_least gt c.
  Proof.
    intros Hconstants t. induction t as [x|f [|t args] IH] using term_induction; intros Hground.
    - inversion Hground.
    - apply Hconstants.
    - rewrite ground_arguments in Hground. right. apply above_argument with t; auto using in_eq.
  Qed.

  (** Descend from any ground term until there is no lesser one. That has no arguments, which would be lesser. *)
  Lemma least_constant_exists (F : signature) :
    terminating gt -> total_on (ground_over F) gt -> (exists t, ground_over F t) ->
    exists c, F (c, 0) /\ forall t, ground_over F t -> at_least gt t (Fun c []).
  Proof.
    intros Hterminating Htotal [s Hs]. induction (Hterminating s) as [s _ IH].
    destruct (classic (exists t, ground_over F t /\ gt s t)) as [(t & Ht & Hgt)|Hminimal]; [eauto|].
    destruct s as [x|c args]; [now apply ground_over_variable in Hs|].
    destruct (proj1 (ground_over_arguments F c args) Hs) as [Hc Hargs]. destruct args as [|t args].
    - exists c. split; [assumption|]. intros t Ht.
      destruct (Htotal _ _ Ht Hs) as [Hsame|[Hgt|Hlt]]; [now left|now right|]. destruct Hminimal. eauto.
    - destruct Hminimal. exists t. auto using in_eq.
  Qed.
End Subterms.
