(** Proofs that conditions have no solution.

    Non-reachability is the case of one condition, and non-joinability that of two with a new variable as their right
    side. Nearly every form of a certificate only changes the system or the query, which [Derivations] justifies. *)

From Coq Require Import Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Disproof.
From Ceta Require Import Kernel.Irreducible Kernel.Lists Kernel.Matching Kernel.Native Kernel.Signature.
From Ceta Require Import Conditional.Derivations Conditional.Levels Reachability.Tests.
Import ListNotations.

(** Why another system makes each step of a rule. *)
Inductive fate (Proof : Type) : Type :=
  | Simulated (by_steps : conditional_sequence)
  (** Its conditions are infeasible in the other system. *)
  | Idle (why_idle : Proof).
Arguments Simulated {Proof}.
Arguments Idle {Proof}.

Inductive infeasibility : Type :=
  (** Another system reaches all that this one does. *)
  | InSystem (other : list conditional_rule) (each_rule : list (fate infeasibility)) (next : infeasibility)
  (** Each solution solves another query. *)
  | ForQuery (query : list equation) (each_goal : list conditional_sequence) (next : infeasibility)
  (** The other forms ignore the conditions of the rules. This one reverses the rules and the query. *)
  | Backwards (next : infeasibility)
  (** The query is [s -> u, t -> u] for a ground normal form [s], and becomes [t -> s]. *)
  | ToNormalForm (next : infeasibility)
  | ExcludedByCaps
  (** The query is one ground condition, whose sides are not even convertible. *)
  | NotConvertible (why_not : disproof).

Section Fates.
  Variable refutes : infeasibility -> list equation -> bool.

  Definition is_simulated (fuel : nat) (R other : list conditional_rule) (each_rule : list (fate infeasibility))
    : bool :=
    let cells := array_of other in
    forallb2 (fun rule f => match f with
                            | Simulated p => derives_rule fuel cells rule p
                            | Idle why => refutes why (snd rule)
                            end)
             R each_rule.

  Lemma is_simulated_sound (fuel : nat) (R other : list conditional_rule) (each_rule : list (fate infeasibility)) :
    (forall why query, refutes why query = true -> ~ feasible other query) ->
    is_simulated fuel R other each_rule = true -> simulated_by R other.
  Proof.
    intros Hrefutes Hall. apply admits_simulated. intros rule ([p|why] & Hfate)%(forallb2_in _ _ _ _ Hall).
    - eauto using derives_rule_sound.
    - intros sigma Hsolved. destruct (Hrefutes _ _ Hfate). now exists sigma.
  Qed.
End Fates.

Fixpoint is_infeasible (o : oracle) (fuel : nat) (why : infeasibility) (R : list conditional_rule)
  (query : list equation)
  {struct fuel} : bool :=
  match fuel with
  | 0 => false
  | S fuel =>
      match why with
      | InSystem other each_rule next =>
          is_simulated (fun idle conditions => is_infeasible o fuel idle other conditions) fuel R other each_rule &&
          is_infeasible o fuel next other query
      | ForQuery goals each_goal next => implies fuel R query goals each_goal && is_infeasible o fuel next R goals
      | Backwards next => is_infeasible o fuel next (unconditional (reversed (underlying R))) (reversed query)
      | ToNormalForm next =>
          match query with
          | (s, u) :: (t, v) :: _ =>
              equal u v && is_ground s && is_irreducible (left_index (underlying R)) s &&
              is_infeasible o fuel next R [(t, s)]
          | _ => false
          end
      | ExcludedByCaps => negb (may_hold (underlying R) query)
      | NotConvertible why_not =>
          need (s, t) <- hd_error query;
          is_ground s && is_ground t && need _ <- disprove o fuel (underlying R) (s, t) why_not; true
      end
  end.

Lemma unconditional_reduces (R : list equation) (s t : term) :
  reduces (step R) s t <-> reduces (conditional_step (unconditional R)) s t.
Proof.
  replace R with (underlying (unconditional R)) at 1 by (unfold underlying, unconditional; now rewrite map_map, map_id).
  split; [apply without_conditions|apply underlying_reduces]. now intros ? (rule & <- & _)%in_map_iff.
Qed.

Theorem is_infeasible_sound (o : oracle) (fuel : nat) : forall why R query,
  is_infeasible o fuel why R query = true -> ~ feasible R query.
Proof.
  induction fuel as [|fuel IH]; [easy|].
  intros [other each_rule next|goals each_goal next|next|next| |why_not] R query; cbn [is_infeasible].
  - intros [Hsimulated%is_simulated_sound Hnext%IH]%andb_prop; [|eauto]. eauto using feasible_simulated.
  - intros [Himplies Hnext%IH]%andb_prop (sigma & Hsolved). apply Hnext. exists sigma. eauto using implies_sound.
  - intros Hnext%IH (sigma & Hsolved). apply Hnext. exists sigma. intros t s ([a b] & [= <- <-] & Hin)%in_map_iff.
    now apply unconditional_reduces, reduces_reversed, underlying_reduces, Hsolved.
  - destruct query as [|[s u] [|[t v] rest]]; try easy.
    rewrite !andb_true_iff. intros [[[<-%equal_iff Hground%is_ground_sound] Hnormal%is_irreducible_sound] Hnext%IH].
    intros (sigma & Hsolved). apply Hnext. exists sigma. intros ? ? [[= <- <-]|[]].
    pose proof (underlying_reduces _ _ _ (Hsolved s u (in_eq _ _))) as Hsu.
    rewrite (subst_ground _ s) in * by assumption.
    rewrite (normal_reduces _ _ _ Hnormal Hsu). apply Hsolved. simpl. auto.
  - intros Hexcluded (sigma & Hsolved). rewrite (may_hold_complete _ _ sigma) in Hexcluded; [easy|].
    revert Hsolved. apply solution_weaken, underlying_reduces.
  - destruct query as [|[s t] rest]; [easy|]. cbn [hd_error].
    intros [[Hs%is_ground_sound Ht%is_ground_sound]%andb_prop Hdisproof]%andb_prop (sigma & Hsolved).
    destruct (disprove _ _ _ _ _) eqn:Hfound; [apply disprove_sound in Hfound as [Hnot _]|easy].
    rewrite <- (subst_ground sigma s Hs), <- (subst_ground sigma t Ht) in Hnot.
    apply Hnot, reduces_converts, underlying_reduces, Hsolved, in_eq.
Qed.
