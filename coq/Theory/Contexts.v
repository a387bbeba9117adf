(** Terms with a hole. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Terms.
Import ListNotations.

(** One level of a context: a name, the arguments before the hole from right to left, and those after it. *)
Record frame : Type := Frame { frame_name : nat; before_hole : list term; after_hole : list term }.

(** The innermost frame comes first. *)
Definition context : Type := list frame.

Fixpoint plug (c : context) (t : term) : term :=
  match c with
  | [] => t
  | Frame f before after :: outer => plug outer (Fun f (rev_append before (t :: after)))
  end.

Definition subst_frame (sigma : substitution) (level : frame) : frame :=
  Frame (frame_name level) (map (subst sigma) (before_hole level)) (map (subst sigma) (after_hole level)).

Definition subst_context (sigma : substitution) (c : context) : context := map (subst_frame sigma) c.

Lemma plug_app (inner outer : context) (t : term) : plug (inner ++ outer) t = plug outer (plug inner t).
Proof. revert t. induction inner as [|[f before after] inner IH]; simpl; auto. Qed.

Lemma plug_argument (c : context) (f : nat) (before after : list term) (t : term) :
  plug (c ++ [Frame f (rev before) after]) t = Fun f (before ++ plug c t :: after).
Proof. rewrite plug_app. simpl. now rewrite rev_append_rev, rev_involutive. Qed.

Lemma subst_plug (sigma : substitution) (c : context) (t : term) :
  subst sigma (plug c t) = plug (subst_context sigma c) (subst sigma t).
Proof.
  revert t. induction c as [|[f before after] c IH]; intros t; [reflexivity|].
  simpl. rewrite IH. simpl. now rewrite !rev_append_rev, map_app, map_rev.
Qed.

Lemma subst_context_subst (rho sigma tau : substitution) (c : context) :
  (forall t, subst sigma (subst tau t) = subst rho t) ->
  subst_context sigma (subst_context tau c) = subst_context rho c.
Proof.
  intros Hcompose. unfold subst_context. rewrite map_map. apply map_ext. intros [f before after].
  unfold subst_frame. simpl. rewrite !map_map. f_equal; now apply map_ext.
Qed.

Lemma in_context_plug (root : relation term) (c : context) : forall s t,
  in_context root s t -> in_context root (plug c s) (plug c t).
Proof.
  induction c as [|[f before after] c IH]; intros s t Hstep; [assumption|].
  apply IH. rewrite !rev_append_rev. now apply in_argument.
Qed.
