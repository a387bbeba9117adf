(** Cutting a term down to a ground term over a signature: variables and foreign subterms become a constant. This keeps
    conversions, so nothing outside a signature can help to connect two ground terms inside it. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.ReductionOrder Theory.Rewriting Theory.Terms.
Import ListNotations.

Definition equations_over (F : signature) (E : list equation) : Prop :=
  forall l r, In (l, r) E -> over F l /\ over F r.

Section Projection.
  Variable F : signature.
  Variable has : symbol -> bool.
  Hypothesis Hhas : forall f, has f = true <-> F f.
  Variable c : nat.

  Fixpoint project (t : term) : term :=
    match t with
    | Var _ => Fun c []
    | Fun f args => if has (f, length args) then Fun f (map project args) else Fun c []
    end.

  Lemma project_ground (t : term) : ground (project t).
  Proof.
    induction t as [x|f args IH] using term_induction; simpl; [|destruct (has _)]; try apply ground_constant.
    apply ground_arguments. intros u (t & <- & Ht)%in_map_iff. auto.
  Qed.

  Lemma project_over (t : term) : F (c, 0) -> over F (project t).
  Proof.
    intros Hc. induction t as [x|f args IH] using term_induction; simpl; [|destruct (has _) eqn:Hf];
      try now constructor.
    apply over_arguments. rewrite map_length. split; [now apply Hhas|]. intros u (t & <- & Ht)%in_map_iff. auto.
  Qed.

  Lemma project_subst (sigma : substitution) (t : term) :
    over F t -> project (subst sigma t) = subst (fun x => project (sigma x)) t.
  Proof.
    induction t as [x|f args IH] using term_induction; [reflexivity|]. intros [Hf%Hhas Hargs]%over_arguments.
    simpl. rewrite map_length, Hf, map_map. f_equal. apply map_ext_in. auto.
  Qed.

  Lemma project_fixes (t : term) : ground_over F t -> project t = t.
  Proof. intros [Hground Hover]. rewrite <- (subst_var t) at 1. now rewrite project_subst, subst_ground. Qed.

  Lemma project_decreases (gt : relation term) (t : term) :
    reduction_order gt -> is_least gt c -> ground t -> at_least gt t (project t).
  Proof.
    intros Horder Hleast. induction t as [x|f args IH] using term_induction; intros Hground; simpl;
      [|destruct (has _)]; auto.
    rewrite <- (map_id args) at 1. apply precongruence_map; [now apply at_least_precongruence|].
    rewrite ground_arguments in Hground. auto.
  Qed.

  Lemma project_instance (E : list equation) (s t : term) :
    equations_over F E -> instance E s t -> instance E (project s) (project t).
  Proof.
    intros HE (l & r & sigma & Hin & -> & ->). rewrite !project_subst by apply (HE l r Hin).
    now apply instance_subst, instance_intro.
  Qed.

  Lemma project_precongruence (r : relation term) :
    precongruence r -> precongruence (fun s t => r (project s) (project t)).
  Proof.
    intros [Hrefl Htrans Hmonotone]. split; eauto. intros f before s t after Hst.
    simpl. rewrite !app_length, !map_app. simpl. destruct (has _); auto.
  Qed.

  (** Between ground terms over [F], the ground instances over [F] of the axioms are all that counts. *)
  Theorem ground_instances_suffice (axioms E : list equation) (s t : term) :
    F (c, 0) -> equations_over F axioms ->
    (forall l r sigma, In (l, r) axioms -> (forall x, ground_over F (sigma x)) ->
                       convertible E (subst sigma l) (subst sigma r)) ->
    ground_over F s -> ground_over F t -> convertible axioms s t -> convertible E s t.
  Proof.
    intros Hc Hover Hinstances Hs Ht Hst. rewrite <- (project_fixes s Hs), <- (project_fixes t Ht).
    apply (convertible_least axioms (fun s t => convertible E (project s) (project t))); try assumption.
    - apply project_precongruence, convertible_precongruence.
    - auto using convertible_sym.
    - intros l r sigma Hin. rewrite !project_subst by apply (Hover l r Hin). apply Hinstances; [assumption|].
      split; auto using project_ground, project_over.
  Qed.
End Projection.
