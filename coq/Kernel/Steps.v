(** Following [steps] from a term. Conversions and ordered rewriting differ only in what a step at the root is. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Rewriting Kernel.Evidence Kernel.Lists.
Import ListNotations.

Section Arguments.
  Context {P : Type} (follow_one : P -> term -> option term).

  Fixpoint follow_each (ps : list P) (args : list term) : option (list term) :=
    match ps, args with
    | [], _ => Some args
    | p :: ps, s :: args => do t <- follow_one p s; do rest <- follow_each ps args; Some (t :: rest)
    | _ :: _, [] => None
    end.
End Arguments.

Section Follow.
  Context {A : Type} (root_step : A -> term -> option term).

  (** The term at which the steps end. *)
  Fixpoint follow (p : steps A) (s : term) : option term :=
    match p, s with
    | Stop, _ => Some s
    | AtRoot which next, _ => do t <- root_step which s; follow next t
    | InArguments ps next, Fun f args => do results <- follow_each follow ps args; follow next (Fun f results)
    | InArguments _ _, Var _ => None
    end.

  Variable leads : relation term.
  Hypothesis Hleads : precongruence leads.
  Hypothesis Hroot : forall which s t, root_step which s = Some t -> leads s t.

  Lemma follow_sound : forall p s t, follow p s = Some t -> leads s t.
  Proof.
    destruct Hleads as [Hrefl Htrans _]. fix IH 1. intros [|which next|ps next] s t; simpl.
    - now intros [= <-].
    - destruct (root_step which s) as [u|] eqn:Hstep; [|easy]. intros Hnext%IH. eauto.
    - destruct s as [x|f args]; [easy|]. destruct (follow_each follow ps args) as [results|] eqn:Heach; [|easy].
      intros Hnext%IH. refine (Htrans _ _ _ (precongruence_arguments leads f args results Hleads _) Hnext).
      clear Hnext. revert args results Heach. induction ps as [|p ps IHps]; intros args results; simpl.
      + intros [= <-]. induction args; auto.
      + destruct args as [|a args]; [easy|]. destruct (follow p a) as [b|] eqn:Hfirst; [|easy].
        destruct (follow_each follow ps args) as [rest|] eqn:Hrest; [|easy]. intros [= <-].
        constructor; [exact (IH p a b Hfirst)|exact (IHps args rest Hrest)].
  Qed.
End Follow.
