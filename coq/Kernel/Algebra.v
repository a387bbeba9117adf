(** Finite algebras whose elements are ground terms, and in which each ground term rewrites to its value. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.GroundCompleteness Theory.OrderedRewriting Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Assumptions Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.Native Kernel.Rules.
From Ceta Require Import Kernel.Shapes Kernel.Table.
Import ListNotations.

(** The values are the numbers below [cardinality]. *)
Record carrier : Type := {
  cardinality : nat;
  values : list nat;
  element_array : array term;
  table_array : array (array (nat * reduction))
}.

Definition carrier_of (a : algebra) : carrier :=
  let n := length (elements a) in
  {| cardinality := n;
     values := seq 0 n;
     element_array := array_of (elements a);
     table_array := array_of (map (fun cells => array_of cells) (tables a)) |}.

Definition element (a : carrier) (value : nat) : term :=
  match get (element_array a) value with Some t => t | None => Var 0 end.

Definition cell (a : carrier) (f row : nat) : option (nat * reduction) :=
  do cells <- get (table_array a) f; get cells row.

(** Total, so that the algebra interprets all terms. *)
Definition operation (a : carrier) (f row : nat) : nat :=
  match cell a f row with
  | Some (value, _) => if value <? cardinality a then value else 0
  | None => 0
  end.

Section Rows.
  Context {A : Type} (base : nat) (digit : A -> nat).

  Fixpoint row_of (args : list A) (start : nat) : nat :=
    match args with
    | [] => start
    | arg :: rest => row_of rest (start * base + digit arg)
    end.
End Rows.

Lemma row_of_map {A B : Type} (base : nat) (digit : B -> nat) (g : A -> B) (args : list A) : forall start,
  row_of base digit (map g args) start = row_of base (fun arg => digit (g arg)) args start.
Proof. induction args; simpl; auto. Qed.

Lemma row_of_ext {A : Type} (base : nat) (digit digit' : A -> nat) (args : list A) : forall start,
  (forall arg, In arg args -> digit arg = digit' arg) -> row_of base digit args start = row_of base digit' args start.
Proof. induction args as [|arg args IH]; simpl; intros start Hsame; [|rewrite Hsame]; auto. Qed.

Section Evaluation.
  Variable a : carrier.
  Variable assignment : nat -> nat.

  Fixpoint evaluate (t : term) : nat :=
    match t with
    | Var x => assignment x
    | Fun f args => operation a f (row_of (cardinality a) evaluate args 0)
    end.
End Evaluation.

(** * Each application of a symbol to elements rewrites to the element in its table *)

Definition cell_is_right (rw : rewriter) (a : carrier) (f : nat) (args : list nat) : bool :=
  let row := row_of (cardinality a) (fun value => value) args 0 in
  need (_, p) <- cell a f row;
  need t <- reduce rw [] p (Fun f (map (fun value => element a value) args));
  equal t (element a (operation a f row)).

Fixpoint cells_are_right (rw : rewriter) (a : carrier) (f missing : nat) (args : list nat) : bool :=
  match missing with
  | 0 => cell_is_right rw a f args
  | S missing => each (fun value => cells_are_right rw a f missing (value :: args)) (values a)
  end.

Definition table_is_right (rw : rewriter) (a : carrier) (f : nat) (e : option entry) : bool :=
  match e with
  | Some e => cells_are_right rw a f (arity e) []
  | None => true
  end.

Definition tables_are_right (rw : rewriter) (o : order) (a : carrier) : bool :=
  (0 <? cardinality a) && each (fun '(f, e) => table_is_right rw a f e) (numbered 0 (entries o)).

(** * An equation holds under all assignments *)

Definition value_of (chosen : table nat) (x : nat) : nat :=
  match lookup chosen x with Some value => value | None => 0 end.

Fixpoint holds_for_all (a : carrier) (l r : term) (xs : list nat) (chosen : table nat) : bool :=
  match xs with
  | [] => evaluate a (fun x => value_of chosen x) l =? evaluate a (fun x => value_of chosen x) r
  | x :: xs =>
      match lookup chosen x with
      | Some _ => holds_for_all a l r xs chosen
      | None => each (fun value => holds_for_all a l r xs (update chosen x value)) (values a)
      end
  end.

Definition satisfies (a : carrier) (e : equation) : bool :=
  let (l, r) := e in holds_for_all a l r (variables_onto l (variables_onto r [])) Empty.

(** * Soundness *)

Section Values.
  Variable finite : algebra.

  Notation a := (carrier_of finite).

  Definition in_range (alpha : nat -> nat) : Prop := forall x, alpha x < cardinality a.

  Definition is_true_in (l r : term) : Prop := forall alpha, in_range alpha -> evaluate a alpha l = evaluate a alpha r.

  Lemma in_values (value : nat) : value < cardinality a -> In value (values a).
  Proof. intros Hvalue. apply in_seq. simpl in *. lia. Qed.

  Lemma evaluate_in_range (alpha : nat -> nat) (t : term) : in_range alpha -> evaluate a alpha t < cardinality a.
  Proof.
    intros Halpha. destruct t as [x|f args]; [apply Halpha|]. specialize (Halpha 0). cbn [evaluate]. unfold operation.
    destruct (cell _ _ _) as [[value p]|]; [destruct (Nat.ltb_spec value (cardinality a))|]; lia.
  Qed.

  Lemma evaluate_agree (alpha beta : nat -> nat) (t : term) :
    (forall x, In x (variables t) -> alpha x = beta x) -> evaluate a alpha t = evaluate a beta t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros Hagree; [apply Hagree; now left|].
    cbn [evaluate]. f_equal. apply row_of_ext. eauto using variables_argument.
  Qed.

  Lemma evaluate_subst (alpha : nat -> nat) (sigma : substitution) (t : term) :
    evaluate a alpha (subst sigma t) = evaluate a (fun x => evaluate a alpha (sigma x)) t.
  Proof.
    induction t as [x|f args IH] using term_induction; [reflexivity|]. cbn [evaluate subst]. f_equal.
    rewrite row_of_map. now apply row_of_ext.
  Qed.

  Lemma holds_for_all_sound (alpha : nat -> nat) (l r : term) (xs : list nat) : forall chosen,
    holds_for_all a l r xs chosen = true -> in_range alpha -> agrees alpha chosen ->
    (forall x, In x (variables l ++ variables r) -> In x xs \/ lookup chosen x <> None) ->
    evaluate a alpha l = evaluate a alpha r.
  Proof.
    induction xs as [|y xs IH]; intros chosen Hchecked Halpha Hagrees Hpending; cbn [holds_for_all] in Hchecked.
    - assert (Hsame : forall x, In x (variables l ++ variables r) -> alpha x = value_of chosen x).
      { intros x [[]|Hchosen]%Hpending. unfold value_of. destruct (lookup chosen x) eqn:Hx; [auto|easy]. }
      rewrite !(evaluate_agree alpha (value_of chosen)) by auto using in_or_app. now apply Nat.eqb_eq.
    - destruct (lookup chosen y) eqn:Hy.
      + apply (IH chosen); try assumption. intros x [[<-|Hx]|Hx]%Hpending; auto. right. congruence.
      + apply (IH _ (each_sound _ _ Hchecked _ (in_values _ (Halpha y)))); auto using agrees_update.
        intros x Hx%Hpending. rewrite lookup_update. destruct (Nat.eqb_spec x y); [now right|].
        destruct Hx as [[<-|Hx]|Hx]; tauto.
  Qed.

  Lemma satisfies_sound (l r : term) : satisfies a (l, r) = true -> is_true_in l r.
  Proof.
    intros Hchecked alpha Halpha. apply (holds_for_all_sound _ _ _ _ _ Hchecked Halpha (agrees_empty _)).
    rewrite !variables_onto_app, app_nil_r. auto.
  Qed.

  Lemma true_in_instance (alpha : nat -> nat) (sigma : substitution) (l r : term) :
    is_true_in l r -> in_range alpha -> evaluate a alpha (subst sigma l) = evaluate a alpha (subst sigma r).
  Proof. intros Htrue Halpha. rewrite !evaluate_subst. apply Htrue. intros x. now apply evaluate_in_range. Qed.

  Lemma convertible_same_value (E : list equation) (alpha : nat -> nat) (s t : term) :
    (forall l r, In (l, r) E -> is_true_in l r) -> in_range alpha ->
    convertible E s t -> evaluate a alpha s = evaluate a alpha t.
  Proof.
    intros Hmodel Halpha. apply (convertible_least E (fun s t => evaluate a alpha s = evaluate a alpha t));
      auto using true_in_instance.
    split; try congruence. intros f before u v after Huv. cbn [evaluate]. f_equal.
    rewrite <- !(row_of_map _ (fun value => value) (evaluate a alpha)), !map_app. cbn [map]. now rewrite Huv.
  Qed.

  Context {gt : relation term} {E : list equation} {rw : rewriter} (Hrw : sound_rewriter gt E rw).
  Variable o : order.
  Hypothesis Htables : tables_are_right rw o a = true.

  Lemma zero_in_range : in_range (fun _ => 0).
  Proof. apply andb_prop in Htables as [Hinhabited%Nat.ltb_lt _]. now intros x. Qed.

  Lemma cells_are_right_sound (f : nat) (front : list nat) : forall args,
    cells_are_right rw a f (length front) args = true -> (forall value, In value front -> value < cardinality a) ->
    cell_is_right rw a f (front ++ args) = true.
  Proof.
    induction front as [|value front IH] using rev_ind; intros args; [easy|].
    rewrite app_length, Nat.add_1_r, <- app_assoc. intros Hchecked Hrange.
    apply IH; [apply (each_sound _ _ Hchecked), in_values|]; auto using in_or_app, in_eq.
  Qed.

  Lemma listed_cell_is_right (f : nat) (args : list nat) :
    listed o (f, length args) -> (forall value, In value args -> value < cardinality a) ->
    cell_is_right rw a f args = true.
  Proof.
    unfold listed, entry_of. rewrite <- nth_default_eq. unfold nth_default. cbn [fst snd].
    destruct (nth_error _ f) as [[e|]|] eqn:Hentry; try easy.
    destruct (Nat.eqb_spec (arity e) (length args)) as [Harity|]; [|easy]. intros _.
    apply andb_prop in Htables as [_ Hall]. apply (in_numbered _ 0), (each_sound _ _ Hall) in Hentry.
    intros Hrange. rewrite <- (app_nil_r args). apply cells_are_right_sound; [now rewrite <- Harity|assumption].
  Qed.

  Definition value_term (t : term) : term := subst (constantly 0) (element a (evaluate a (fun _ => 0) t)).

  Lemma reduces_to_value (t : term) : ground_over (listed o) t -> reduces (rewrites gt E) t (value_term t).
  Proof.
    induction t as [x|f args IH] using term_induction; intros [Hground Hover]; [inversion Hground|].
    rewrite ground_arguments in Hground. apply over_arguments in Hover as [Hf Hover].
    apply (rt_trans _ _ _ (Fun f (map value_term args))).
    { rewrite <- (map_id args) at 1. apply precongruence_map; [apply reduces_precongruence|].
      intros t Ht. apply IH; [|split]; auto. }
    assert (Hcell : cell_is_right rw a f (map (evaluate a (fun _ => 0)) args) = true).
    { apply listed_cell_is_right; [now rewrite map_length|].
      intros value (t & <- & _)%in_map_iff. apply evaluate_in_range, zero_in_range. }
    unfold cell_is_right in Hcell. destruct (cell _ _ _) as [[value p]|]; [|easy].
    destruct (reduce _ _ _ _) as [u|] eqn:Hreduces; [|easy]. apply equal_iff in Hcell as ->.
    apply (reduce_sound Hrw) in Hreduces. specialize (Hreduces _ (meets_none _ _ (constantly_grounding 0))).
    cbn [subst] in Hreduces. now rewrite row_of_map, !map_map in Hreduces.
  Qed.

  Theorem true_in_algebra_joinable (sigma : substitution) (l r : term) :
    is_true_in l r -> ground_over (listed o) (subst sigma l) -> ground_over (listed o) (subst sigma r) ->
    joinable (rewrites gt E) (subst sigma l) (subst sigma r).
  Proof.
    intros Htrue Hl%reduces_to_value Hr%reduces_to_value. exists (value_term (subst sigma r)). split; [|assumption].
    unfold value_term in *. now rewrite <- (true_in_instance _ sigma l r Htrue zero_in_range).
  Qed.

  (** A normal form is its own value, and convertible terms have one value. *)
  Theorem model_unique_normal_forms :
    (forall l r, In (l, r) E -> is_true_in l r) -> unique_normal_forms gt E (ground_over (listed o)).
  Proof.
    intros Hmodel s t Hs%reduces_to_value Ht%reduces_to_value Hst Hnormal_s Hnormal_t.
    rewrite (normal_reduces _ _ _ Hnormal_s Hs), (normal_reduces _ _ _ Hnormal_t Ht). unfold value_term.
    now rewrite (convertible_same_value E _ s t Hmodel zero_in_range Hst).
  Qed.
End Values.
