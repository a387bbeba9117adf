(** The specification is not vacuous: for each kind of claim, a small false one does not hold. Nothing here uses the
    kernel. *)

From Coq Require Import Lia List Relations.
From Ceta Require Import Specification Theory.Rewriting.
Import ListNotations.

Definition a : term := Fun 0 [].
Definition b : term := Fun 1 [].
Definition c : term := Fun 2 [].
Definition f (t : term) : term := Fun 3 [t].
Definition g (s t : term) : term := Fun 4 [s; t].
Definition x : term := Var 0.

(** * Equations *)

Definition f_is_identity : list equation := [(f x, x)].

(** The model of [f(x) = x] in the terms without [f]. *)
Fixpoint erase (t : term) : term :=
  match t with
  | Var y => Var y
  | Fun name args => match name, map erase args with 3, [inner] => inner | _, erased => Fun name erased end
  end.

Lemma erase_convertible (s t : term) : convertible f_is_identity s t -> erase s = erase t.
Proof.
  apply (convertible_least _ (fun s t => erase s = erase t)); [split; try congruence|congruence|].
  - intros name before u v after Huv. cbn [erase]. rewrite !map_app. cbn [map]. now rewrite Huv.
  - now intros l r sigma [[= <- <-]|[]].
Qed.

Example false_consequence : ~ holds (Follows f_is_identity (f a, b)).
Proof. now intros Hfollows%erase_convertible. Qed.

Example false_instance : ~ holds (InstanceFollows f_is_identity (g x (f a), g (f x) b)).
Proof. now intros (sigma & Hfollows%erase_convertible). Qed.

Example false_disproof : ~ holds (DoesNotFollow f_is_identity (g (f a) b, g a b)).
Proof.
  intros Hdisproof. apply Hdisproof, rst_step, (in_argument _ 4 [] (f a) a [b]), at_root.
  exists (f x), x, (fun _ => a). simpl. auto.
Qed.

(** * Ordered completion *)

Definition constant_entry (rank : nat) : option entry :=
  Some {| arity := 0; precedence := rank; weight := 1; coefficients := [] |}.

(** The LPO with [a > b > c]. *)
Definition abc : order := {| order_family := Lpo; entries := map constant_entry [2; 1; 0] |}.

Definition with_rules (R : list equation) : system := {| rules := R; equations := []; system_order := abc |}.

Lemma rule_applies (R : list equation) (m n : nat) :
  m < 3 -> n < 3 -> In (Fun m [], Fun n []) R -> within (ground_over (listed abc)) (step R) (Fun m []) (Fun n []).
Proof.
  assert (Hconstant : forall name, name < 3 -> ground_over (listed abc) (Fun name [])).
  { intros [|[|[|name]]] Hname; try lia; now repeat constructor. }
  intros Hm Hn Hin. split; [auto|]. split; [auto|]. now apply at_root, instance_intro.
Qed.

Example false_completion_of_other_equations : ~ holds (OrderedCompletion f_is_identity (with_rules [(a, b)])).
Proof.
  intros [Hsame _]. assert (Hab : convertible f_is_identity a b) by apply Hsame, convertible_axiom, in_eq.
  now apply erase_convertible in Hab.
Qed.

Example false_completion_against_the_order : ~ holds (OrderedCompletion [(b, a)] (with_rules [(b, a)])).
Proof.
  intros (_ & _ & _ & _ & Hdecrease & _).
  assert (Hba : greater abc b a) by (apply Hdecrease, rule_applies; simpl; auto).
  inversion Hba as [| |? ? ? ? Habove|]; [easy..|]. cbv in Habove. lia.
Qed.

Definition fork : list equation := [(a, b); (a, c)].

Lemma only_a_is_reducible (name : nat) (t : term) :
  ordered_step (greater abc) fork [] (Fun name []) t -> name = 0.
Proof.
  inversion 1 as [s u Hroot|? [|]]; [|discriminate..].
  destruct Hroot as [(l & r & sigma & [[= <- <-]|[[= <- <-]|[]]] & [= ->] & _)|[[Hnone|Hnone] _]];
    [reflexivity..| |]; now destruct Hnone as (l & r & sigma & [] & _).
Qed.

Example false_completion_with_a_fork : ~ holds (OrderedCompletion fork (with_rules fork)).
Proof.
  intros (_ & _ & _ & _ & _ & _ & Hconfluent).
  set (r := within (ground_over (listed abc)) (ordered_step (greater abc) fork [])) in *.
  assert (Hstep : forall name, name < 3 -> In (a, Fun name []) fork -> reduces r a (Fun name [])).
  { intros name Hname Hin. destruct (rule_applies fork 0 name) as (Ha & Hresult & Hstep); auto.
    apply rt_step. split; [assumption|]. split; [assumption|]. revert Hstep. apply in_context_map. auto. }
  assert (Hnormal : forall name, normal r (Fun (S name) [])).
  { now intros name t (_ & _ & Hreducible%only_a_is_reducible). }
  destruct (Hconfluent a b c) as (u & Hb & Hc); [apply Hstep; simpl; auto..|].
  apply (normal_reduces _ _ _ (Hnormal _)) in Hb, Hc. now subst.
Qed.
