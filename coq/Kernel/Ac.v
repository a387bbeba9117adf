(** Checking the laws by which the nests of a binary symbol are sorted, and taking such nests apart. *)

From Coq Require Import Arith Bool List Permutation Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Sorting Theory.Terms Kernel.Assumptions.
From Ceta Require Import Kernel.Evidence Kernel.Lists Kernel.Rules.
Import ListNotations.

Definition is_root_step (rw : rewriter) (A : assumptions) (n : nat) (s t : term) : bool :=
  is_rule_instance rw n s t && is_greater (ordering rw) A s t.

Definition permutations_of_three : list (nat * nat * nat) :=
  [(0, 1, 2); (0, 2, 1); (1, 0, 2); (1, 2, 0); (2, 0, 1); (2, 1, 0)].

Definition pair_nest (f x y : nat) : term := Fun f [Var x; Var y].

Definition right_nest (f x y z : nat) : term := Fun f [Var x; pair_nest f y z].

Definition has_laws (rw : rewriter) (laws : ac_laws) : bool :=
  let f := ac_symbol laws in
  let left_nest := Fun f [pair_nest f 0 1; Var 2] in
  existsb (fun '(u, v, w) => is_root_step rw [] (associativity laws) left_nest (right_nest f u v w))
          permutations_of_three &&
  is_root_step rw [(0, 1)] (commutativity laws) (pair_nest f 0 1) (pair_nest f 1 0) &&
  is_root_step rw [(0, 1)] (left_commutativity laws) (right_nest f 0 1 2) (right_nest f 1 0 2).

Section Laws.
  Context {gt : relation term} {E : list equation} {rw : rewriter} (Hrw : sound_rewriter gt E rw).

  Lemma is_root_step_sound (sigma : substitution) (A : assumptions) (n : nat) (s t : term) :
    is_root_step rw A n s t = true -> meets gt A sigma -> rewrites gt E (subst sigma s) (subst sigma t).
  Proof.
    intros [Hinstance%(is_rule_instance_sound Hrw) Hgreater]%andb_prop Hmeets. pose proof (proj1 Hmeets) as Hsigma.
    apply at_root. repeat split; auto using ground_subst, either_way_subst.
    now apply (is_greater_sound _ _ _ (proj1 Hrw) A).
  Qed.

  Definition three (x y z : term) : substitution := fun n => match n with 0 => x | 1 => y | _ => z end.

  Lemma three_grounding (x y z : term) : ground x -> ground y -> ground z -> grounding (three x y z).
  Proof. now intros Hx Hy Hz [|[|n]]. Qed.

  Lemma three_meets (x y z : term) : ground x -> ground y -> ground z -> gt x y -> meets gt [(0, 1)] (three x y z).
  Proof. intros Hx Hy Hz Hxy. split; [now apply three_grounding|]. now intros a b [[= <- <-]|[]]. Qed.

  Lemma is_permutation_of_three (u v w : nat) : In (u, v, w) permutations_of_three -> Permutation [0; 1; 2] [u; v; w].
  Proof.
    intros Hin. apply (Permutation_count_occ Nat.eq_dec). intros [|[|[|n]]];
      repeat (destruct Hin as [[= <- <- <-]|Hin]; [reflexivity|]); destruct Hin.
  Qed.

  Lemma has_laws_sound (laws : ac_laws) : has_laws rw laws = true -> sorts (ac_symbol laws) gt E.
  Proof.
    intros [[Hrotates Hlast]%andb_prop Hswaps]%andb_prop. split.
    - intros x y z Hx Hy Hz. apply existsb_exists in Hrotates as ([[u v] w] & Hperm%is_permutation_of_three & Hstep).
      exists (three x y z u), (three x y z v), (three x y z w). split; [exact (Permutation_map (three x y z) Hperm)|].
      apply (is_root_step_sound (three x y z) _ _ _ _ Hstep). now apply meets_none, three_grounding.
    - intros x y Hx Hy Hxy. apply (is_root_step_sound (three x y y) _ _ _ _ Hlast). now apply three_meets.
    - intros x y z Hx Hy Hz Hxy. apply (is_root_step_sound (three x y z) _ _ _ _ Hswaps). now apply three_meets.
  Qed.
End Laws.

Fixpoint operands_onto (f : nat) (t : term) (rest : list term) : list term :=
  match t with
  | Fun g [a; b] => if g =? f then operands_onto f a (operands_onto f b rest) else t :: rest
  | _ => t :: rest
  end.

Lemma operands_onto_nest (f : nat) (t : term) :
  exists leaves, nest f t leaves /\ forall rest, operands_onto f t rest = leaves ++ rest.
Proof.
  induction t as [x|g [|a [|b [|c args]]] IH] using term_induction; simpl; try destruct (Nat.eqb_spec g f) as [->|];
    try (eexists; split; [apply nest_leaf|reflexivity]).
  destruct (IH a) as (xs & Ha & Hxs), (IH b) as (ys & Hb & Hys); simpl; auto.
  exists (xs ++ ys). split; [now constructor|]. intros rest. now rewrite Hxs, Hys, app_assoc.
Qed.

Lemma operands_nest (f : nat) (t : term) : nest f t (operands_onto f t []).
Proof. destruct (operands_onto_nest f t) as (leaves & Hnest & ->). now rewrite app_nil_r. Qed.

(** The item at a place, and the others. *)
Section Partners.
  Variable joins_pair : join -> term -> term -> bool.

  (** Whether the two lists pair off into terms that join. *)
  Fixpoint pair_off (partners : list (nat * join)) (ss ts : list term) : bool :=
    match partners, ss with
    | [], [] => match ts with [] => true | _ :: _ => false end
    | (place, j) :: partners, s :: ss =>
        need (t, others) <- take_out place ts;
        joins_pair j s t && pair_off partners ss others
    | _, _ => false
    end.

  Lemma pair_off_sound (related : relation term) (partners : list (nat * join)) :
    Forall (fun p => forall s t, joins_pair (snd p) s t = true -> related s t) partners ->
    forall ss ts, pair_off partners ss ts = true -> exists us, Permutation us ts /\ Forall2 related ss us.
  Proof.
    induction 1 as [|[place j] partners Hfirst _ IH]; intros [|s ss] ts; simpl; try easy.
    - destruct ts; [eauto|easy].
    - destruct (take_out place ts) as [[t others]|] eqn:Htaken; [|easy]. apply take_out_permutes in Htaken.
      intros [Hst (us & Hperm & Hrest)%IH]%andb_prop. exists (t :: us). rewrite <- Htaken. auto.
  Qed.
End Partners.
