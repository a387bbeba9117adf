(** Terms with a hole. *)

From Coq Require Import List.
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
