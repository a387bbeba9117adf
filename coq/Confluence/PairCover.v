(** That the critical pairs of a system are instances of listed pairs. A criterion then only has to close those, since
    every way of closing a pair closes its instances. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Reduction Theory.Renaming Theory.Rewriting Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Lists Kernel.Matching Kernel.Native Kernel.Superposition.
From Ceta Require Import Kernel.Unification.
Import ListNotations.

(** * Looking up a pair *)

Definition as_term (pair : equation) : term := Fun 0 [fst pair; snd pair].

Definition pair_index {A : Type} (entries : list (equation * A)) : index (equation * A) :=
  index_of (fun entry => as_term (fst entry)) entries.

(** The values of the entries of which [(s, t)] is an instance. *)
Definition generalizations {A : Type} (entries : index (equation * A)) (s t : term) : list A :=
  flat_map (fun '((l, r), value) => if is_instance l r s t then [value] else []) (candidates entries (as_term (s, t))).

Lemma generalizations_sound {A : Type} (entries : list (equation * A)) (s t : term) (value : A) :
  In value (generalizations (pair_index entries) s t) ->
  exists l r sigma, In ((l, r), value) entries /\ s = subst sigma l /\ t = subst sigma r.
Proof.
  intros ([[l r] found] & Hentry%candidates_sound & Hvalue)%in_flat_map.
  destruct (is_instance l r s t) eqn:Hinstance; [|easy]. destruct Hvalue as [->|[]].
  apply is_instance_sound in Hinstance as (sigma & Hsides). now exists l, r, sigma.
Qed.

Definition is_listed {A : Type} (entries : index (equation * A)) (s t : term) : bool :=
  existsb (fun _ => true) (generalizations entries s t).

Lemma is_listed_sound {A : Type} (entries : list (equation * A)) (s t : term) :
  is_listed (pair_index entries) s t = true -> instance (map fst entries) s t.
Proof.
  intros (value & (l & r & sigma & Hin%(in_map fst) & Hsides)%generalizations_sound & _)%existsb_exists.
  now exists l, r, sigma.
Qed.

(** * Critical pairs *)

(** An [A] tags a rule, for instance with a label. *)
Definition tagged_sides {A : Type} (R : list (A * equation)) : index (inner_side (A * equation)) :=
  inner_sides (fun rule => fst (snd rule)) R.

(** For each overlap into a rule: the tag of the inner rule, whether it is at the root, and the pair. *)
Definition critical_pairs_into {A : Type} (fuel : nat) (inners : index (inner_side (A * equation))) (outer : equation)
  : list (A * bool * equation) :=
  let outer_reduct := rename 0 (snd outer) in
  map (fun '((tag, inner), c, u) =>
         (tag, match c with [] => true | _ :: _ => false end,
          (resolve fuel u (plug c (rename 1 (snd inner))), resolve fuel u outer_reduct)))
      (overlaps_of fuel inners (fst outer)).

Theorem critical_pairs_complete {A : Type} (fuel : nat) (R : list (A * equation)) (tag : A) (inner outer : equation)
  (c : context) (s t : term) :
  In (tag, inner) R -> critical_instance inner outer c s t ->
  exists s' t' theta,
    In (tag, match c with [] => true | _ :: _ => false end, (s', t'))
        (critical_pairs_into fuel (tagged_sides R) outer) /\
    s = subst theta s' /\ t = subst theta t'.
Proof.
  intros Hinner (f & args & sigma & tau & Hl & Hunify & -> & ->).
  destruct (overlaps_of_complete fuel (fun rule => fst (snd rule)) R _ c f args sigma tau Hinner Hunify)
    as (u & Hin & Hu).
  exists (resolve fuel u (plug (subst_context (renaming 0) c) (rename 1 (snd inner)))),
    (resolve fuel u (rename 0 (snd outer))), (interleave sigma tau). split.
  - apply in_map_iff. eexists. split; [|rewrite Hl; exact Hin]. now destruct c.
  - now rewrite !resolve_keeps, subst_plug, (subst_context_subst sigma _ _ _ (interleave_even sigma tau)),
      interleave_odd, interleave_even.
Qed.

(** The entries are pairs with whatever closes them, for overlaps at the root and for those below it. *)
Definition covers_critical_pairs {A B : Type} (fuel : nat) (R : list equation) (for_root : list (equation * A))
  (for_below : list (equation * B)) : bool :=
  let inners := tagged_sides (numbered 0 R) in
  let root_index := pair_index for_root in
  let below_index := pair_index for_below in
  each (fun outer =>
          forallb (fun '(_, is_root, (s, t)) =>
                     equal s t || if is_root : bool then is_listed root_index s t else is_listed below_index s t)
                  (critical_pairs_into fuel inners outer))
       R.

Theorem covers_critical_pairs_sound {A B : Type} (fuel : nat) (R : list equation) (for_root : list (equation * A))
  (for_below : list (equation * B)) (if_root if_below : relation term) :
  covers_critical_pairs fuel R for_root for_below = true ->
  (forall s t why sigma, In ((s, t), why) for_root -> if_root (subst sigma s) (subst sigma t)) ->
  (forall s t why sigma, In ((s, t), why) for_below -> if_below (subst sigma s) (subst sigma t)) ->
  critical_pairs_have R if_root if_below.
Proof.
  intros Hall Hroot Hbelow inner outer c s t (n & Hinner%(in_numbered R 0))%In_nth_error Houter Hcritical.
  destruct (critical_pairs_complete fuel _ _ _ _ _ _ _ Hinner Hcritical) as (s' & t' & theta & Hin & -> & ->).
  apply (each_sound _ _ Hall) in Houter. rewrite forallb_forall in Houter.
  apply Houter, orb_prop in Hin as [->%equal_iff|Hlisted]; [now left|right].
  destruct c; apply is_listed_sound, (instance_subst _ theta) in Hlisted
    as (l & r & sigma & ([? why] & Hpair & Hentry)%in_map_iff & -> & ->); simpl in Hpair; subst; eauto.
Qed.
