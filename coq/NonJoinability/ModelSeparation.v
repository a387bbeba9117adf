(** Two terms have no common reduct if a finite algebra tells them apart, and the rules keep values or move them away
    from the other term (Aoto 2013). *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Lists Kernel.Native Kernel.Shapes.
From Ceta Require Import NonJoinability.ModularArithmetic NonJoinability.MultiMap.
Import ListNotations.

(** The carrier is the numbers up to [greatest_value]. A function is listed with its symbol's name and arity. *)
Record finite_model : Type := {
  greatest_value : nat;
  is_ordered_model : bool;
  model_functions : list (nat * (nat * modular_expression))
}.

Record indexed_model : Type := {
  top_value : nat;
  uses_order : bool;
  functions_by_name : multimap (nat * modular_expression)
}.

Definition index_model (m : finite_model) : indexed_model :=
  {| top_value := greatest_value m;
     uses_order := is_ordered_model m;
     functions_by_name := grouped (model_functions m) |}.

(** A symbol that is not listed is 0. *)
Definition function_value (m : indexed_model) (f : nat) (arguments : list nat) : nat :=
  match group (functions_by_name m) f with
  | (arity, e) :: _ =>
      let value := value_modulo (S (top_value m)) arguments e in
      if (length arguments =? arity) && (value <=? top_value m) then value else 0
  | [] => 0
  end.

Section Evaluation.
  Variable m : indexed_model.
  Variable alpha : nat -> nat.

  Fixpoint model_value (t : term) : nat :=
    match t with
    | Var x => alpha x
    | Fun f args => function_value m f (map model_value args)
    end.
End Evaluation.

(** The order of the model, which is equality unless the model is ordered. *)
Definition is_at_most (m : indexed_model) (a b : nat) : bool := if uses_order m then a <=? b else a =? b.

(** What has to hold for all tuples of values. *)
Inductive model_law : Type :=
  | TermAtMost (xs : list nat) (smaller greater : term)
  | WeaklyMonotone (f : nat).

Fixpoint value_in (xs tuple : list nat) (x : nat) : nat :=
  match xs, tuple with
  | y :: xs, value :: tuple => if x =? y then value else value_in xs tuple x
  | _, _ => 0
  end.

(** The tuples in which one value is greater by 1. *)
Fixpoint raised_tuples (top : nat) (tuple : list nat) : list (list nat) :=
  match tuple with
  | [] => []
  | value :: rest =>
      let later := map (fun raised => value :: raised) (raised_tuples top rest) in
      if value <? top then (S value :: rest) :: later else later
  end.

Definition holds_at (m : indexed_model) (law : model_law) (tuple : list nat) : bool :=
  match law with
  | TermAtMost xs s t =>
      is_at_most m (model_value m (fun x => value_in xs tuple x) s) (model_value m (fun x => value_in xs tuple x) t)
  | WeaklyMonotone f =>
      let value := function_value m f tuple in
      forallb (fun raised => value <=? function_value m f raised) (raised_tuples (top_value m) tuple)
  end.

Fixpoint holds_at_all (m : indexed_model) (law : model_law) (missing : nat) (tuple : list nat) : bool :=
  match missing with
  | 0 => holds_at m law tuple
  | S missing => each (fun value => holds_at_all m law missing (value :: tuple)) (seq 0 (S (top_value m)))
  end.

Definition is_always_at_most (m : indexed_model) (s t : term) : bool :=
  let xs := distinct_numbers (variables_onto s (variables_of t)) in holds_at_all m (TermAtMost xs s t) (length xs) [].

Definition is_monotone_model (m : indexed_model) (functions : list (nat * (nat * modular_expression))) : bool :=
  negb (uses_order m) || forallb (fun '(f, (arity, _)) => holds_at_all m (WeaklyMonotone f) arity []) functions.

(** A common reduct would be at least [s] and at most [t]. *)
Definition drifts_apart (m : indexed_model) (A B : list equation) (s t : term) : bool :=
  negb (is_at_most m (model_value m (fun _ => top_value m) s) (model_value m (fun _ => top_value m) t)) &&
  forallb (fun '(l, r) => is_always_at_most m l r) A && forallb (fun '(l, r) => is_always_at_most m r l) B.

Definition separates_by_model (why : finite_model) (A B : list equation) (s t : term) : bool :=
  let m := index_model why in
  is_monotone_model m (model_functions why) && (drifts_apart m A B s t || drifts_apart m B A t s).

Section Values.
  Variable m : indexed_model.

  Definition in_carrier (value : nat) : Prop := value <= top_value m.

  Definition always_at_most (s t : term) : Prop :=
    forall alpha, (forall x, in_carrier (alpha x)) ->
      is_at_most m (model_value m alpha s) (model_value m alpha t) = true.

  Lemma is_at_most_iff (a b : nat) : is_at_most m a b = true <-> a = b \/ uses_order m = true /\ a <= b.
  Proof. unfold is_at_most. destruct (uses_order m); rewrite ?Nat.leb_le, ?Nat.eqb_eq; lia. Qed.

  Lemma model_value_in_carrier (alpha : nat -> nat) (t : term) :
    (forall x, in_carrier (alpha x)) -> in_carrier (model_value m alpha t).
  Proof.
    intros Halpha. destruct t as [x|f args]; [apply Halpha|]. simpl. unfold function_value, in_carrier.
    destruct (group _ f) as [|[arity e] others]; [lia|]. destruct (_ && _) eqn:Hfits; [|lia].
    now apply andb_prop in Hfits as [_ Hvalue%Nat.leb_le].
  Qed.

  Lemma model_value_agree (alpha beta : nat -> nat) (t : term) :
    (forall x, In x (variables t) -> alpha x = beta x) -> model_value m alpha t = model_value m beta t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros Hagree; [apply Hagree; now left|].
    simpl. f_equal. apply map_ext_in. eauto using variables_argument.
  Qed.

  Lemma model_value_subst (alpha : nat -> nat) (sigma : substitution) (t : term) :
    model_value m alpha (subst sigma t) = model_value m (fun x => model_value m alpha (sigma x)) t.
  Proof.
    induction t as [x|f args IH] using term_induction; [reflexivity|]. simpl. f_equal. rewrite map_map.
    now apply map_ext_in.
  Qed.

  Lemma holds_at_all_sound (law : model_law) (tuple : list nat) :
    holds_at_all m law (length tuple) [] = true -> Forall in_carrier tuple -> holds_at m law tuple = true.
  Proof.
    rewrite <- (app_nil_r tuple) at 3. generalize (@nil nat).
    induction tuple as [|value front IH] using rev_ind; intros back; [easy|].
    rewrite app_length, Nat.add_1_r, <- app_assoc. intros Hall [Hfront Hvalue%Forall_inv]%Forall_app.
    apply IH; [|assumption]. apply (each_sound _ _ Hall), in_seq. unfold in_carrier in Hvalue. lia.
  Qed.

  Lemma value_in_map (alpha : nat -> nat) (x : nat) (xs : list nat) : In x xs -> alpha x = value_in xs (map alpha xs) x.
  Proof. induction xs as [|y xs IH]; simpl; [easy|]. destruct (Nat.eqb_spec x y); intuition congruence. Qed.

  Lemma is_always_at_most_sound (s t : term) (sigma : substitution) :
    is_always_at_most m s t = true -> always_at_most (subst sigma s) (subst sigma t).
  Proof.
    unfold is_always_at_most. set (xs := distinct_numbers _). intros Hall beta Hbeta. rewrite !model_value_subst.
    set (alpha := fun x => model_value m beta (sigma x)). rewrite <- (map_length alpha) in Hall.
    assert (Hxs : incl (variables s ++ variables t) xs).
    { intros x. unfold xs. rewrite distinct_numbers_iff, <- (app_nil_r (variables t)).
      change (variables_onto s _) with (variables_of (Fun 0 [s; t])). now rewrite variables_of_eq. }
    rewrite !(model_value_agree alpha (value_in xs (map alpha xs))) by auto using value_in_map, in_or_app.
    apply (holds_at_all_sound _ _ Hall), Forall_map, Forall_forall. intros x _. now apply model_value_in_carrier.
  Qed.

  Lemma raised_tuples_complete (value : nat) (before after : list nat) :
    value < top_value m -> In (before ++ S value :: after) (raised_tuples (top_value m) (before ++ value :: after)).
  Proof.
    intros Hvalue%Nat.ltb_lt. induction before as [|first before IH]; simpl; [rewrite Hvalue; now left|].
    apply (in_map (cons first)) in IH. destruct (first <? _); auto using in_cons.
  Qed.
End Values.

Section Soundness.
  Variable why : finite_model.

  Notation m := (index_model why).

  Hypothesis Hmonotone : is_monotone_model m (model_functions why) = true.

  Lemma function_rises_by_one (f value : nat) (before after : list nat) :
    uses_order m = true -> Forall (in_carrier m) (before ++ value :: after) -> value < top_value m ->
    function_value m f (before ++ value :: after) <= function_value m f (before ++ S value :: after).
  Proof.
    intros Hordered Htuple Hvalue. unfold is_monotone_model in Hmonotone. rewrite Hordered in Hmonotone.
    destruct (group (functions_by_name m) f) as [|[arity e] others] eqn:Hf; [unfold function_value; now rewrite Hf|].
    destruct (length (before ++ value :: after) =? arity) eqn:Harity.
    - assert (Hlisted : In (f, (arity, e)) (model_functions why))
        by (apply group_iff; simpl in Hf; rewrite Hf; now left).
      apply (each_sound _ _ Hmonotone) in Hlisted. apply Nat.eqb_eq in Harity as <-.
      now apply Nat.leb_le, (each_sound _ _ (holds_at_all_sound _ _ _ Hlisted Htuple)), raised_tuples_complete.
    - unfold function_value at 1. rewrite Hf, Harity. apply Nat.le_0_l.
  Qed.

  Lemma function_rises (f a b : nat) (before after : list nat) :
    uses_order m = true -> Forall (in_carrier m) before -> Forall (in_carrier m) after -> a <= b -> in_carrier m b ->
    function_value m f (before ++ a :: after) <= function_value m f (before ++ b :: after).
  Proof.
    intros Hordered Hbefore Hafter. induction 1 as [|b _ IH]; intros Hb; [easy|].
    assert (Hlower : in_carrier m b) by now apply Nat.lt_le_incl.
    rewrite (IH Hlower). apply function_rises_by_one; [|apply Forall_app|]; auto.
  Qed.

  Lemma always_at_most_precongruence : precongruence (always_at_most m).
  Proof.
    split.
    - intros t alpha _. apply is_at_most_iff. now left.
    - intros s t u Hst Htu alpha Halpha. specialize (Hst _ Halpha). specialize (Htu _ Halpha).
      rewrite is_at_most_iff in *. destruct (uses_order m); lia.
    - intros f before s t after Hst alpha Halpha. cbn [model_value]. rewrite !map_app. cbn [map]. apply is_at_most_iff.
      destruct (proj1 (is_at_most_iff _ _ _) (Hst _ Halpha)) as [->|[Hordered Hle]]; [now left|right].
      split; [|apply function_rises]; rewrite ?Forall_map, ?Forall_forall; auto using model_value_in_carrier.
  Qed.

  Lemma drifts_apart_sound (A B : list equation) (s t u : term) :
    drifts_apart m A B s t = true -> reduces (step A) s u -> reduces (step B) t u -> False.
  Proof.
    intros [[Hapart HA]%andb_prop HB]%andb_prop Hs Ht.
    pose proof always_at_most_precongruence as [Hrefl Htrans Hcontext].
    assert (Hst : always_at_most m s t).
    { apply (Htrans s u t).
      - apply (reduces_rules A _ s u always_at_most_precongruence); [|assumption].
        intros l r sigma Hrule%(each_sound _ _ HA). now apply is_always_at_most_sound.
      - apply (reduces_rules B (fun s t => always_at_most m t s)); [split; unfold monotone; eauto| |assumption].
        intros l r sigma Hrule%(each_sound _ _ HB). now apply is_always_at_most_sound. }
    now rewrite (Hst _ (fun _ => le_n _)) in Hapart.
  Qed.
End Soundness.

Theorem separates_by_model_sound (why : finite_model) (A B : list equation) (s t : term) :
  separates_by_model why A B s t = true -> forall u, reduces (step A) s u -> reduces (step B) t u -> False.
Proof. intros [Hmonotone [Hapart|Hapart]%orb_prop]%andb_prop u Hs Ht; eapply drifts_apart_sound; eassumption. Qed.
