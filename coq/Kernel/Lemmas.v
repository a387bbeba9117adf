(** Equational proofs: lemmas, each with a conversion. A run of ordered completion arrives in this form too. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.Rewriting Theory.Terms Kernel.Evidence Kernel.Lists Kernel.Matching.
From Ceta Require Import Kernel.Native Kernel.Steps.
Import ListNotations.

(** Equations by number, of which the first [proved] may be used. *)
Record facts : Type := { all_facts : array equation; proved : nat }.

Definition facts_follow (E : list equation) (known : facts) : Prop :=
  forall n l r, n < proved known -> get (all_facts known) n = Some (l, r) -> convertible E l r.

Definition use_fact (known : facts) (u : use) (s : term) : option term :=
  if fact u <? proved known then
    do (l, r) <- get (all_facts known) (fact u);
    let '(from, to) := if right_to_left u then (r, l) else (l, r) in
    do m <- match_term from s (table_of (extra u));
    Some (apply m to)
  else None.

Lemma use_fact_sound (E : list equation) (known : facts) (u : use) (s t : term) :
  facts_follow E known -> use_fact known u s = Some t -> convertible E s t.
Proof.
  intros Hknown. unfold use_fact. destruct (Nat.ltb_spec (fact u) (proved known)) as [Hproved|]; [|easy].
  destruct (get _ _) as [[l r]|] eqn:Hfact; [|easy]. pose proof (Hknown _ l r Hproved Hfact) as Hlr.
  destruct (right_to_left u); (destruct (match_term _ s _) as [m|] eqn:Hmatch; [|easy]); intros [= <-];
    rewrite <- (match_apply _ _ _ _ Hmatch); apply convertible_subst; auto using convertible_sym.
Qed.

Definition converts (known : facts) (c : conversion) (goal : equation) : bool :=
  need s <- follow (fun u t => use_fact known u t) (from_left c) (fst goal);
  need t <- follow (fun u t => use_fact known u t) (from_right c) (snd goal);
  equal s t.

Lemma converts_sound (E : list equation) (known : facts) (c : conversion) (s t : term) :
  facts_follow E known -> converts known c (s, t) = true -> convertible E s t.
Proof.
  intros Hknown. unfold converts. simpl.
  pose proof (follow_sound _ _ (convertible_precongruence E) (fun u s t => use_fact_sound E known u s t Hknown))
    as Hfollow.
  destruct (follow _ _ s) as [s'|] eqn:Hs; [|easy]. destruct (follow _ _ t) as [t'|] eqn:Ht; [|easy].
  intros <-%equal_iff. apply (convertible_trans _ _ s'); [|apply convertible_sym]; eauto.
Qed.

(** The axioms and the lemmas, if each lemma follows from what stands before it. *)
Definition prove_lemmas (axioms : list equation) (ls : list lemma) : option facts :=
  let statements := axioms ++ map (fun l => statement l) ls in
  let cells := array_of statements in
  if each (fun '(n, l) => converts {| all_facts := cells; proved := n |} (proof l) (statement l))
          (numbered (length axioms) ls)
  then Some {| all_facts := cells; proved := length statements |}
  else None.

Lemma prove_lemmas_sound (axioms : list equation) (ls : list lemma) (known : facts) :
  prove_lemmas axioms ls = Some known -> facts_follow axioms known.
Proof.
  unfold prove_lemmas. destruct (each _ _) eqn:Hall; [|easy]. intros [= <-] n l r _. simpl. revert l r.
  induction n as [n IH] using lt_wf_ind. intros l r. destruct (Nat.lt_ge_cases n (length axioms)) as [Haxiom|Hlemma].
  - rewrite nth_error_app1 by assumption. intros Hin%nth_error_In. now apply convertible_axiom.
  - rewrite nth_error_app2, nth_error_map by assumption.
    destruct (nth_error ls _) as [the_lemma|] eqn:Hnth; [|easy]. intros [= Hstatement].
    apply (in_numbered ls (length axioms)), (each_sound _ _ Hall) in Hnth. rewrite Hstatement in Hnth.
    revert Hnth. apply converts_sound. intros earlier a b Hearlier. apply IH. simpl in Hearlier. lia.
Qed.

(** The facts of a derivation, if it leads to all goals. *)
Definition derive (axioms goals : list equation) (d : derivation) : option facts :=
  do known <- prove_lemmas axioms (lemmas d);
  if same_length goals (conversions d) &&
     each (fun '(goal, c) => converts known c goal) (combine goals (conversions d))
  then Some known
  else None.

Lemma derive_sound (axioms goals : list equation) (d : derivation) (known : facts) :
  derive axioms goals d = Some known -> facts_follow axioms known /\ entails axioms goals.
Proof.
  unfold derive. destruct (prove_lemmas _ _) as [found|] eqn:Hknown; [|easy]. apply prove_lemmas_sound in Hknown.
  destruct (_ && _) eqn:Hgoals; [|easy]. apply andb_prop in Hgoals as [Hlength Hall]. intros [= <-].
  split; [assumption|]. intros l r (c & Hc)%(each_pair_sound _ _ _ Hlength Hall). eauto using converts_sound.
Qed.
