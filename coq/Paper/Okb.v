(** The inference system oKB (Definition 1 of the paper), and Lemmas 1 and 2. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.ReductionOrder Theory.Rewriting.
Import ListNotations.

(** Two equations differ by a renaming exactly if each is an instance of the other. *)
Definition variant (e e' : equation) : Prop := instance [e] (fst e') (snd e') /\ instance [e'] (fst e) (snd e).

(** Equations and rules. The lists stand for sets. *)
Definition state : Type := list equation * list equation.

Definition same_elements (xs ys : list equation) : Prop := incl xs ys /\ incl ys xs.

Section Okb.
  Variable gt : relation term.

  Definition step_either_way (E R : list equation) : relation term :=
    in_context (fun s t => instance R s t \/ either_way E s t).

  Inductive infers : relation state :=
    | deduce E R s t u new :
        step_either_way E R u s -> step_either_way E R u t -> variant (s, t) new -> infers (E, R) (new :: E, R)
    | orient_left E R s t new : gt s t -> variant (s, t) new -> infers ((s, t) :: E, R) (E, new :: R)
    | orient_right E R s t new : gt t s -> variant (t, s) new -> infers ((s, t) :: E, R) (E, new :: R)
    | delete E R s : infers ((s, s) :: E, R) (E, R)
    | compose E R s t u new : ordered_step gt R E t u -> variant (s, u) new -> infers (E, (s, t) :: R) (E, new :: R)
    | simplify_left E R s t u new :
        ordered_step gt R E s u -> variant (u, t) new -> infers ((s, t) :: E, R) (new :: E, R)
    | simplify_right E R s t u new :
        ordered_step gt R E t u -> variant (s, u) new -> infers ((s, t) :: E, R) (new :: E, R)
    | collapse E R s t u new : ordered_step gt R E t u -> variant (u, s) new -> infers (E, (t, s) :: R) (new :: E, R)
    | rearrange E R E' R' : same_elements E E' -> same_elements R R' -> infers (E, R) (E', R').

  Definition run : relation state := clos_refl_trans state infers.

  (** * Lemma 1 *)

  Definition decreasing (R : list equation) : Prop := forall l r, In (l, r) R -> gt l r.

  Hypothesis Horder : reduction_order gt.

  Lemma instance_decreases (R : list equation) (s t : term) : decreasing R -> instance R s t -> gt s t.
  Proof. intros HR (l & r & sigma & Hin & -> & ->). now apply Horder, HR. Qed.

  Lemma ordered_step_is_decreasing (R E : list equation) (s t : term) :
    decreasing R -> ordered_step gt R E s t -> gt s t.
  Proof.
    intros HR. apply in_context_least; [exact (order_monotone gt Horder)|].
    intros a b [Hrule|[_ Hab]]; eauto using instance_decreases.
  Qed.

  Lemma decreasing_add (R : list equation) (s t : term) (new : equation) :
    decreasing R -> gt s t -> variant (s, t) new -> decreasing (new :: R).
  Proof.
    intros HR Hst [Hnew _] l r [->|Hin]; [|auto]. apply (instance_decreases [(s, t)]); [|assumption].
    now intros a b [[= <- <-]|[]].
  Qed.

  Lemma decreasing_tail (R : list equation) (rule : equation) : decreasing (rule :: R) -> decreasing R.
  Proof. intros HR l r Hin. now apply HR, in_cons. Qed.

  Lemma inference_keeps_order (from to : state) : infers from to -> decreasing (snd from) -> decreasing (snd to).
  Proof.
    destruct 1 as [| | | |E R s t u new Htu Hnew| | | |E R E' R' _ [_ Hrules]]; simpl;
      eauto using decreasing_add, decreasing_tail.
    - intros HR. pose proof (decreasing_tail _ _ HR) as Hrest. apply (decreasing_add R s u); try assumption.
      apply (order_transitive gt Horder s t u); [apply HR, in_eq|now apply (ordered_step_is_decreasing R E)].
    - intros HR l r Hin. auto.
  Qed.

  Theorem lemma_1 (E R E' R' : list equation) : run (E, R) (E', R') -> decreasing R -> decreasing R'.
  Proof.
    enough (Hrun : forall from to, run from to -> decreasing (snd from) -> decreasing (snd to)) by apply Hrun.
    induction 1; eauto using inference_keeps_order.
  Qed.
End Okb.

(** * Lemma 2 *)

Definition items (st : state) : list equation := snd st ++ fst st.

Definition same_theory (E E' : list equation) : Prop := forall s t, convertible E s t <-> convertible E' s t.

Lemma convertible_incl (E E' : list equation) (s t : term) : incl E E' -> convertible E s t -> convertible E' s t.
Proof. intros Hincl. apply entails_convertible. intros l r Hin. now apply convertible_axiom, Hincl. Qed.

Lemma variant_convertible (E : list equation) (e e' : equation) :
  variant e e' -> convertible E (fst e) (snd e) <-> convertible E (fst e') (snd e').
Proof.
  intros [Hforth Hback].
  split; intros Hconvertible; [apply convertible_instance in Hforth|apply convertible_instance in Hback];
    (eapply entails_convertible; [|eassumption]); now intros l r [->|[]].
Qed.

(** Each inference replaces one item by another, where either follows from the other and the rest. *)
Lemma exchange (rest before after : list equation) (s t s' t' : term) (new : equation) :
  (forall e, In e before <-> (s, t) = e \/ In e rest) -> (forall e, In e after <-> new = e \/ In e rest) ->
  variant (s', t') new ->
  (forall E, incl rest E -> convertible E s t <-> convertible E s' t') ->
  same_theory before after.
Proof.
  intros Hbefore Hafter Hnew Hequivalent u v. split; apply entails_convertible; intros l r.
  - intros [[= <- <-]|Hin]%Hbefore; [|apply convertible_axiom, Hafter; now right].
    apply Hequivalent; [intros e He; apply Hafter; now right|]. apply (variant_convertible after _ _ Hnew).
    destruct new. apply convertible_axiom, Hafter. now left.
  - intros [->|Hin]%Hafter; [|apply convertible_axiom, Hbefore; now right].
    apply (variant_convertible before _ _ Hnew), Hequivalent; [intros e He; apply Hbefore; now right|].
    apply convertible_axiom, Hbefore. now left.
Qed.

(** Or it adds, or drops, a consequence of the rest. *)
Lemma add_consequence (rest after : list equation) (new : equation) :
  (forall e, In e after <-> new = e \/ In e rest) -> convertible rest (fst new) (snd new) -> same_theory rest after.
Proof.
  intros Hafter Hnew u v. split; [apply convertible_incl; intros e He; apply Hafter; now right|].
  apply entails_convertible. intros l r [->|Hin]%Hafter; auto using convertible_axiom.
Qed.

Lemma step_either_way_convertible (E R : list equation) (s t : term) :
  step_either_way E R s t -> convertible (R ++ E) s t.
Proof.
  apply in_context_least; [apply convertible_precongruence|]. intros a b Hab. apply either_way_convertible.
  unfold either_way in *. rewrite !instance_app. tauto.
Qed.

Lemma simplified_side (gt : relation term) (E R larger : list equation) (t u : term) :
  ordered_step gt R E t u -> incl (R ++ E) larger ->
  forall s, (convertible larger s t <-> convertible larger s u) /\ (convertible larger t s <-> convertible larger u s).
Proof.
  intros Hstep Hincl s. apply ordered_step_convertible, (convertible_incl _ _ _ _ Hincl) in Hstep.
  pose proof (convertible_sym _ _ _ Hstep) as Hback. repeat split; eauto using convertible_trans.
Qed.

Lemma inference_keeps_theory (gt : relation term) (from to : state) :
  infers gt from to -> same_theory (items from) (items to).
Proof.
  assert (Hequation : forall (E R : list equation) new e, In e (R ++ new :: E) <-> new = e \/ In e (R ++ E)).
  { intros E R new e. rewrite !in_app_iff. simpl. tauto. }
  unfold items.
  destruct 1 as [E R s t u new Hs Ht Hnew|E R s t new _ Hnew|E R s t new _ Hnew|E R s|E R s t u new Hstep Hnew
                |E R s t u new Hstep Hnew|E R s t u new Hstep Hnew|E R s t u new Hstep Hnew|E R E' R' HE HR];
    cbn [fst snd].
  - apply (add_consequence _ _ new (Hequation _ _ _)), (variant_convertible _ _ _ Hnew), (convertible_trans _ _ u);
      [apply convertible_sym|]; now apply step_either_way_convertible.
  - now apply (exchange (R ++ E) _ _ s t s t new).
  - apply (exchange (R ++ E) _ _ s t t s new); try easy. split; apply convertible_sym.
  - intros u v. symmetry. apply (add_consequence _ _ (s, s) (Hequation _ _ _)), rst_refl.
  - apply (exchange (R ++ E) _ _ s t s u new); try easy. intros larger Hincl. now apply (simplified_side gt E R).
  - apply (exchange (R ++ E) _ _ s t u t new); try easy. intros larger Hincl. now apply (simplified_side gt E R).
  - apply (exchange (R ++ E) _ _ s t s u new); try easy. intros larger Hincl. now apply (simplified_side gt E R).
  - apply (exchange (R ++ E) _ _ t s u s new); try easy. intros larger Hincl. now apply (simplified_side gt E R).
  - split; apply convertible_incl, incl_app_app; (apply HE || apply HR).
Qed.

Theorem lemma_2 (gt : relation term) (E R E' R' : list equation) :
  run gt (E, R) (E', R') -> forall s t, convertible (R ++ E) s t <-> convertible (R' ++ E') s t.
Proof.
  enough (Hrun : forall from to, run gt from to -> same_theory (items from) (items to)) by apply Hrun.
  induction 1 as [from to Hinfers| |from between to _ Hfirst _ Hsecond]; [now apply (inference_keeps_theory gt)|easy|].
  intros s t. now rewrite (Hfirst s t).
Qed.
