(** All overlaps between left sides. The variables of the outer rule become even, and those of the inner one odd. *)

From Coq Require Import List.
From Ceta Require Import Specification Theory.Contexts Theory.Renaming Theory.Terms Kernel.Index Kernel.Spines.
From Ceta Require Import Kernel.Table Kernel.Unification.
Import ListNotations.

Section Arguments.
  Context {A : Type} (visit : frame -> term -> list A -> list A).

  Fixpoint visit_arguments (f : nat) (before after : list term) (found : list A) : list A :=
    match after with
    | [] => found
    | t :: after => visit (Frame f before after) t (visit_arguments f (t :: before) after found)
    end.
End Arguments.

(** A function position: its context, and the subterm with its spines. *)
Definition place : Type := context * term * spines.

Fixpoint places_onto (c : context) (sp : spines) (t : term) (found : list place) {struct t} : list place :=
  match t with
  | Var _ => found
  | Fun f args =>
      (c, t, sp) ::
      visit_arguments (fun level arg found => places_onto (level :: c) (spines_below sp level arg) arg found)
                      f [] args found
  end.

Lemma places_onto_keeps (p : place) (t : term) : forall c sp found, In p found -> In p (places_onto c sp t found).
Proof.
  induction t as [x|f args IH] using term_induction; intros c sp found Hp; [assumption|]. right. generalize (@nil term).
  induction args as [|a args IHargs]; intros before; simpl in *; auto.
Qed.

Lemma places_onto_finds (f : nat) (args : list term) (d : context) : forall c sp found,
  are_spines sp (plug d (Fun f args)) ->
  exists sp', In (d ++ c, Fun f args, sp') (places_onto c sp (plug d (Fun f args)) found) /\
    are_spines sp' (Fun f args).
Proof.
  induction d as [|[g before after] d IH] using rev_ind; intros c sp found; [exists sp; simpl; auto|].
  rewrite plug_app, <- app_assoc. intros Hspines%spines_below_sound. simpl plug. rewrite rev_append_rev.
  cbn [places_onto]. set (visit := fun level arg found => _).
  enough (Hfront : forall front seen, rev_append front seen = before ->
            exists sp', In (d ++ [Frame g before after] ++ c, Fun f args, sp')
                           (visit_arguments visit g seen (front ++ plug d (Fun f args) :: after) found) /\
                        are_spines sp' (Fun f args)).
  { destruct (Hfront (rev before) []) as (sp' & Hin & Hsp'); [|now exists sp'; split; [right|]].
    now rewrite rev_append_rev, rev_involutive, app_nil_r. }
  induction front as [|first front IHfront]; intros seen; simpl.
  - intros ->. now apply IH.
  - intros (sp' & Hin & Hsp')%IHfront. exists sp'. split; [now apply places_onto_keeps|assumption].
Qed.

(** An [A] stands for an inner rule. *)
Record inner_side (A : Type) : Type := { owner : A; pattern : term; pattern_spines : spines }.
Arguments owner {A}.
Arguments pattern {A}.
Arguments pattern_spines {A}.

Definition inner_sides {A : Type} (left_side : A -> term) (items : list A) : index (inner_side A) :=
  index_of (fun side => pattern side)
    (map (fun a => {| owner := a; pattern := rename 1 (left_side a); pattern_spines := spines_of (left_side a) |})
         items).

(** For each overlap into [l]: the inner rule, the context in the renamed [l], and the unifier. *)
Definition overlaps_of {A : Type} (fuel : nat) (inners : index (inner_side A)) (l : term)
  : list (A * context * table term) :=
  flat_map (fun '(c, t, sp) =>
              flat_map (fun side =>
                          if clash (pattern_spines side) sp then []
                          else match unify fuel t (pattern side) Empty with
                               | Some u => [(owner side, c, u)]
                               | None => []
                               end)
                       (candidates inners t))
           (places_onto [] (spines_of l) (rename 0 l) []).

Theorem overlaps_of_complete {A : Type} (fuel : nat) (left_side : A -> term) (items : list A) (a : A) (c : context)
  (f : nat) (args : list term) (sigma tau : substitution) :
  In a items -> subst sigma (Fun f args) = subst tau (left_side a) ->
  exists u, In (a, subst_context (renaming 0) c, u)
               (overlaps_of fuel (inner_sides left_side items) (plug c (Fun f args))) /\
            solves (interleave sigma tau) u.
Proof.
  intros Ha Hunify. set (theta := interleave sigma tau).
  assert (Hrenamed : subst theta (rename 0 (Fun f args)) = subst theta (rename 1 (left_side a))).
  { unfold theta. now rewrite interleave_even, interleave_odd. }
  destruct (unify_complete theta fuel _ _ Empty ltac:(easy) Hrenamed) as (u & Hfound & Hu). exists u.
  split; [|exact Hu].
  pose proof (are_spines_subst (renaming 0) _ _ (spines_of_sound (plug c (Fun f args)))) as Hspines.
  rewrite subst_plug in Hspines. apply (places_onto_finds _ _ _ [] _ []) in Hspines as (sp & Hplace & Hsp).
  apply in_flat_map. eexists. split; [unfold rename; rewrite subst_plug; exact Hplace|].
  apply in_flat_map. eexists. split.
  - apply candidates_complete; [apply in_map, Ha|]. now exists theta, theta.
  - cbn [pattern pattern_spines owner]. rewrite (clash_sound _ _ _ _ (spines_of_sound _) Hsp).
    + change (Fun f (map _ args)) with (rename 0 (Fun f args)). rewrite Hfound, app_nil_r. now left.
    + exists tau, theta. rewrite <- Hunify. symmetry. apply (interleave_even sigma tau (Fun f args)).
Qed.
