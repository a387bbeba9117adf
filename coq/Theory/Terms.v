(** Induction on terms, their variables and sizes, and the laws of substitution. *)

From Coq Require Import Arith Lia List.
From Ceta Require Import Specification.
Import ListNotations.

Section Induction.
  Variable P : term -> Prop.
  Hypothesis on_variable : forall x, P (Var x).
  Hypothesis on_application : forall f args, (forall t, In t args -> P t) -> P (Fun f args).

  Lemma term_induction : forall t, P t.
  Proof.
    fix recurse 1. intros [x|f args]; [apply on_variable|]. apply on_application.
    induction args as [|a args IH]; intros t Ht; [destruct Ht|].
    destruct Ht as [<-|Ht]; [apply recurse|now apply IH].
  Qed.
End Induction.

Fixpoint variables (t : term) : list nat :=
  match t with
  | Var x => [x]
  | Fun _ args => flat_map variables args
  end.

Fixpoint size (t : term) : nat :=
  match t with
  | Var _ => 1
  | Fun _ args => S (list_sum (map size args))
  end.

Lemma size_argument (f : nat) (args : list term) (t : term) : In t args -> size t < size (Fun f args).
Proof.
  intros Ht. apply in_split in Ht as (before & after & ->). simpl. rewrite map_app, list_sum_app. simpl. lia.
Qed.

Lemma variables_argument (f x : nat) (args : list term) (t : term) :
  In t args -> In x (variables t) -> In x (variables (Fun f args)).
Proof. intros Ht Hx. apply in_flat_map. eauto. Qed.

(** * Substitutions *)

Lemma subst_agree (sigma tau : substitution) (t : term) :
  (forall x, In x (variables t) -> sigma x = tau x) -> subst sigma t = subst tau t.
Proof.
  induction t as [x|f args IH] using term_induction; intros Hagree; [apply Hagree; now left|].
  simpl. f_equal. apply map_ext_in. eauto using variables_argument.
Qed.

Lemma subst_ext (sigma tau : substitution) (t : term) : (forall x, sigma x = tau x) -> subst sigma t = subst tau t.
Proof. auto using subst_agree. Qed.

Lemma subst_subst (sigma tau : substitution) (t : term) :
  subst sigma (subst tau t) = subst (fun x => subst sigma (tau x)) t.
Proof.
  induction t as [x|f args IH] using term_induction; [reflexivity|].
  simpl. f_equal. rewrite map_map. now apply map_ext_in.
Qed.

Lemma subst_var (t : term) : subst Var t = t.
Proof.
  induction t as [x|f args IH] using term_induction; [reflexivity|].
  simpl. f_equal. rewrite <- (map_id args) at 2. now apply map_ext_in.
Qed.

(** The terms unify once they are renamed apart. *)
Definition unifiable (s t : term) : Prop := exists sigma tau, subst sigma s = subst tau t.

(** The substitution with another term for [x]. *)
Definition assign (sigma : substitution) (x : nat) (v : term) : substitution := fun y => if y =? x then v else sigma y.

Lemma assign_absent (sigma : substitution) (x : nat) (v t : term) :
  ~ In x (variables t) -> subst (assign sigma x v) t = subst sigma t.
Proof. intros Hx. apply subst_agree. intros y Hy. unfold assign. now destruct (Nat.eqb_spec y x) as [->|]. Qed.

(** * Ground terms, and terms over a signature *)

Definition grounding (sigma : substitution) : Prop := forall x, ground (sigma x).

Lemma ground_arguments (f : nat) (args : list term) : ground (Fun f args) <-> forall t, In t args -> ground t.
Proof. rewrite <- Forall_forall. split; [now inversion 1|apply ground_fun]. Qed.

Lemma ground_constant (c : nat) : ground (Fun c []).
Proof. repeat constructor. Qed.

Lemma over_arguments (F : signature) (f : nat) (args : list term) :
  over F (Fun f args) <-> F (f, length args) /\ forall t, In t args -> over F t.
Proof. rewrite <- Forall_forall. split; [now inversion 1|now constructor]. Qed.

Lemma ground_subst_iff (sigma : substitution) (t : term) :
  ground (subst sigma t) <-> forall x, In x (variables t) -> ground (sigma x).
Proof.
  induction t as [y|f args IH] using term_induction; simpl; [intuition (subst; auto)|].
  rewrite ground_arguments. split.
  - intros Hargs x (t & Ht & Hx)%in_flat_map. apply (IH t Ht); auto using in_map.
  - intros Hvars u (t & <- & Ht)%in_map_iff. apply (IH t Ht). intros x Hx. apply Hvars, in_flat_map. eauto.
Qed.

Lemma ground_subst (sigma : substitution) (t : term) : grounding sigma -> ground (subst sigma t).
Proof. intros Hsigma. now apply ground_subst_iff. Qed.

Lemma subst_ground (sigma : substitution) (t : term) : ground t -> subst sigma t = t.
Proof.
  intros Ht. rewrite <- (subst_var t) in Ht. rewrite <- (subst_var t) at 2. apply subst_agree. intros x Hx.
  pose proof (proj1 (ground_subst_iff Var t) Ht x Hx) as Hvar. inversion Hvar.
Qed.

Lemma over_subst_iff (F : signature) (sigma : substitution) (t : term) :
  over F (subst sigma t) <-> over F t /\ forall x, In x (variables t) -> over F (sigma x).
Proof.
  induction t as [y|f args IH] using term_induction; simpl; [intuition (subst; auto using over_var)|].
  rewrite !over_arguments, map_length. split.
  - intros [Hf Hargs]. repeat split; [assumption| |].
    + intros t Ht. apply (IH t Ht). auto using in_map.
    + intros x (t & Ht & Hx)%in_flat_map. apply (IH t Ht); auto using in_map.
  - intros [[Hf Hargs] Hvars]. split; [assumption|]. intros u (t & <- & Ht)%in_map_iff.
    apply (IH t Ht). split; [auto|]. intros x Hx. apply Hvars, in_flat_map. eauto.
Qed.

Lemma over_weaken (F G : signature) (t : term) : (forall f, F f -> G f) -> over F t -> over G t.
Proof.
  intros Hsubset. induction t as [x|f args IH] using term_induction; [constructor|].
  rewrite !over_arguments. intuition auto.
Qed.

Lemma ground_over_subst (F : signature) (sigma : substitution) (t : term) :
  (forall x, ground_over F (sigma x)) -> over F t -> ground_over F (subst sigma t).
Proof.
  intros Hsigma Ht.
  split; [apply ground_subst_iff|apply over_subst_iff; split; [assumption|]]; intros x _; apply Hsigma.
Qed.

(** What a substitution does to other variables than those of two terms can be made ground over [F] too. *)
Lemma ground_over_substitution (F : signature) (sigma : substitution) (s t : term) :
  ground_over F (subst sigma s) -> ground_over F (subst sigma t) ->
  exists tau, (forall x, ground_over F (tau x)) /\ subst sigma s = subst tau s /\ subst sigma t = subst tau t.
Proof.
  intros Hs Ht. exists (fun x => if in_dec Nat.eq_dec x (variables s ++ variables t) then sigma x else subst sigma s).
  split; [|split; apply subst_agree]; intros x; destruct (in_dec _ _ _) as [Hx|Hx]; try easy; rewrite in_app_iff in Hx;
    try tauto.
  unfold ground_over in *. rewrite ground_subst_iff, over_subst_iff in Hs, Ht. intuition auto.
Qed.

(** * Replacing an argument *)

Lemma ground_replace (f : nat) (before after : list term) (s t : term) :
  (ground s -> ground t) -> ground (Fun f (before ++ s :: after)) -> ground (Fun f (before ++ t :: after)).
Proof. rewrite !ground_arguments, <- !Forall_forall, !Forall_app, !Forall_cons_iff. tauto. Qed.

Lemma over_replace (F : signature) (f : nat) (before after : list term) (s t : term) :
  over F (Fun f (before ++ s :: after)) -> over F s /\ (over F t -> over F (Fun f (before ++ t :: after))).
Proof. rewrite !over_arguments, <- !Forall_forall, !Forall_app, !Forall_cons_iff, !app_length. simpl. tauto. Qed.

Lemma ground_over_replace (F : signature) (f : nat) (before after : list term) (s t : term) :
  ground_over F (Fun f (before ++ s :: after)) ->
  ground_over F s /\ (ground_over F t -> ground_over F (Fun f (before ++ t :: after))).
Proof.
  intros [Hground [Hs Hreplaced]%(over_replace F f before after s t)]. split.
  - split; [apply (proj1 (ground_arguments _ _) Hground), in_elt|assumption].
  - intros [Hgt Ht]. split; [now apply (ground_replace f before after s)|auto].
Qed.
