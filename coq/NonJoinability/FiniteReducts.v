(** A list that has all reducts of its terms. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Index Kernel.Irreducible.
From Ceta Require Import Kernel.Lists Kernel.Matching Kernel.Native Kernel.Shapes Kernel.Table Reachability.Caps.
Import ListNotations.

Section Arguments.
  Variable successors : term -> list term.

  Fixpoint change_one (args : list term) : list (list term) :=
    match args with
    | [] => []
    | s :: after => map (fun t => t :: after) (successors s) ++ map (fun changed => s :: changed) (change_one after)
    end.
End Arguments.

Definition root_successors (lefts : index equation) (s : term) : list term :=
  flat_map (fun '(l, r) => match match_term l s Empty with Some m => [apply m r] | None => [] end) (candidates lefts s).

Fixpoint successors (lefts : index equation) (s : term) : list term :=
  root_successors lefts s ++
  match s with
  | Var _ => []
  | Fun f args => map (fun changed => Fun f changed) (change_one (fun arg => successors lefts arg) args)
  end.

Lemma subst_agrees_on (sigma tau : substitution) (x : nat) (t : term) :
  subst sigma t = subst tau t -> In x (variables t) -> sigma x = tau x.
Proof.
  induction t as [y|f args IH] using term_induction; [now intros Hy [<-|[]]|].
  intros [= Hargs] (t & Ht & Hx)%in_flat_map. apply (IH t); try assumption. now apply (ext_in_map Hargs).
Qed.

Lemma successors_complete (R : list equation) (s t : term) :
  no_extra_variables R -> step R s t -> In t (successors (left_index R) s).
Proof.
  intros Hvariables. induction 1 as [s t (l & r & sigma & Hrule & Hs & ->)|f before s t after _ IH].
  - enough (In (subst sigma r) (root_successors (left_index R) s)) by (destruct s; apply in_or_app; now left).
    subst s. apply in_flat_map. exists (l, r). split.
    + apply candidates_complete; [assumption|]. exists sigma, Var. now rewrite subst_var.
    + destruct (match_complete sigma l Empty (agrees_empty _)) as (m & Hmatch & _). rewrite Hmatch. left.
      apply subst_agree. intros x Hx%(Hvariables l r Hrule).
      exact (subst_agrees_on _ _ x l (match_apply _ _ _ _ Hmatch) Hx).
  - apply in_or_app. right. apply in_map. induction before as [|a before IHbefore]; apply in_or_app.
    + left. exact (in_map (fun t => t :: after) _ _ IH).
    + right. now apply (in_map (cons a)).
Qed.

Definition term_index (ts : list term) : index term := index_of (fun t => t) ts.

Definition is_among (ts : index term) (t : term) : bool := existsb (fun u => equal u t) (candidates ts t).

Lemma is_among_iff (ts : list term) (t : term) : is_among (term_index ts) t = true <-> In t ts.
Proof.
  unfold is_among. rewrite existsb_exists. split; [now intros (u & Hu%candidates_sound & <-%equal_iff)|].
  exists t. split; [apply candidates_complete; [assumption|now exists Var, Var]|now apply equal_iff].
Qed.

Definition lists_reducts (R : list equation) (s : term) (reducts : list term) : bool :=
  let lefts := left_index R in
  let listed := term_index reducts in
  has_no_extra_variables R && is_among listed s &&
  each (fun t => forallb (fun u => is_among listed u) (successors lefts t)) reducts.

Lemma lists_reducts_sound (R : list equation) (s t : term) (reducts : list term) :
  lists_reducts R s reducts = true -> reduces (step R) s t -> In t reducts.
Proof.
  intros [[Hvariables%has_no_extra_variables_sound Hs%is_among_iff]%andb_prop Hclosed]%andb_prop Hst.
  refine (reduces_invariant _ (fun t => In t reducts) _ _ _ Hst Hs). intros u v Hstep Hu%(each_sound _ _ Hclosed).
  rewrite forallb_forall in Hu. now apply is_among_iff, Hu, successors_complete.
Qed.

Definition separates_by_reducts (lefts rights : list term) (A B : list equation) (s t : term) : bool :=
  let listed := term_index rights in
  lists_reducts A s lefts && lists_reducts B t rights && forallb (fun u => negb (is_among listed u)) lefts.

Theorem separates_by_reducts_sound (lefts rights : list term) (A B : list equation) (s t : term) :
  separates_by_reducts lefts rights A B s t = true -> ~ meets A B s t.
Proof.
  intros [[Hlefts Hrights]%andb_prop Hapart]%andb_prop (u & Hs & Ht). rewrite forallb_forall in Hapart.
  apply (lists_reducts_sound _ _ _ _ Hlefts), Hapart in Hs.
  apply (lists_reducts_sound _ _ _ _ Hrights), is_among_iff in Ht. now rewrite Ht in Hs.
Qed.
