(** Disproofs: a ground instance of the goal has different normal forms in a system for the axioms. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Rewriting Theory.Terms Kernel.Assumptions.
From Ceta Require Import Kernel.Complete Kernel.Evidence Kernel.Lists Kernel.Matching Kernel.NormalForms Kernel.Rules.
From Ceta Require Import Kernel.Signature.
Import ListNotations.

(** The normal form of a ground term of the scope. *)
Definition normal_form (sep : separator) (p : reduction) (s : term) : option term :=
  do t <- reduce (separator_rules sep) [] p s;
  if is_ground s && is_over (separator_scope sep) s &&
     is_over (separator_scope sep) t && is_normal (separator_rules sep) (left_sides sep) t
  then Some t
  else None.

Definition separates (sep : separator) (why : separation) (goal : equation) : bool :=
  let m := table_of (ground_instance why) in
  need s <- normal_form sep (left_steps why) (apply m (fst goal));
  need t <- normal_form sep (right_steps why) (apply m (snd goal));
  negb (equal s t).

Section Soundness.
  Context {gt : relation term} {E axioms : list equation} {sep : separator} (Hsep : sound_separator gt E axioms sep).

  Lemma normal_form_sound (p : reduction) (s t : term) :
    normal_form sep p s = Some t -> domain sep s /\ domain sep t /\ convertible E s t /\ normal (rewrites gt E) t.
  Proof.
    unfold normal_form. destruct (reduce _ _ p s) as [u|] eqn:Hreduces; [|easy].
    destruct (_ && _) eqn:Hchecks; [|easy]. intros [= ->].
    apply andb_prop in Hchecks
      as [[[Hgs%is_ground_sound Hs%is_over_sound]%andb_prop Ht%is_over_sound]%andb_prop Hnormal].
    pose proof (is_normal_ground _ _ _ Hnormal) as Hgt. repeat split; try assumption; [|now apply Hsep].
    apply (reduce_sound (separator_rewrites _ _ _ _ Hsep)) in Hreduces.
    specialize (Hreduces _ (meets_none _ _ (constantly_grounding 0))). rewrite !subst_ground in Hreduces by assumption.
    exact (reduces_convertible _ _ _ _ Hreduces).
  Qed.

  Theorem separates_sound (why : separation) (s t : term) : separates sep why (s, t) = true -> ~ convertible axioms s t.
  Proof.
    unfold separates. simpl.
    destruct (normal_form _ (left_steps why) _) as [s'|] eqn:Hleft; [|easy].
    destruct (normal_form _ (right_steps why) _) as [t'|] eqn:Hright; [|easy].
    apply normal_form_sound in Hleft as (Hs & Hs' & Hss' & Hnormal_s), Hright as (Ht & Ht' & Htt' & Hnormal_t).
    intros Hdiffer%negb_true_iff%not_true_iff_false Hst. apply Hdiffer, equal_iff, Hsep; try assumption.
    apply (convertible_trans _ _ _ _ (convertible_sym _ _ _ Hss')). refine (convertible_trans _ _ _ _ _ Htt').
    apply Hsep; try assumption. now apply convertible_subst.
  Qed.
End Soundness.
