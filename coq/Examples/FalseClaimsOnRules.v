(** As [FalseClaims], for standard completion, confluence and conditions. Nothing here uses the kernel. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Conditional.Levels Examples.FalseClaims.
Import ListNotations.

(** * Confluence *)

Lemma fork_leaves_constants (name : nat) : normal (step fork) (Fun (S name) []).
Proof.
  intros t. inversion 1 as [? ? (l & r & sigma & Hrule & Hredex & _)|? [|]]; [|discriminate..].
  now destruct Hrule as [[= <- <-]|[[= <- <-]|[]]].
Qed.

Lemma ends_of_fork : ~ joinable (step fork) b c.
Proof.
  intros (u & Hb & Hc). apply (normal_reduces _ _ _ (fork_leaves_constants _)) in Hb, Hc. now subst.
Qed.

Lemma rule_reduces (R : list equation) (l r : term) : In (l, r) R -> reduces (step R) l r.
Proof. intros Hrule. now apply rt_step, at_root, instance_intro. Qed.

Example false_confluence : ~ holds (TrsConfluent fork).
Proof. intros Hconfluent. apply ends_of_fork, (Hconfluent a); apply rule_reduces; simpl; auto. Qed.

Lemma erase_reached (t : term) : reduces (step f_is_identity) t (erase t).
Proof.
  induction t as [y|name args IH] using Terms.term_induction; [apply rt_refl|].
  apply (reduces_trans _ _ (Fun name (map erase args))).
  - rewrite <- (map_id args) at 1. apply precongruence_map; [apply reduces_precongruence|assumption].
  - cbn [erase]. destruct name as [|[|[|[|]]]], (map erase args) as [|inner [|]]; try apply rt_refl.
    apply rt_step, (step_rule _ (f x) x (fun _ => inner)), in_eq.
Qed.

Lemma f_is_identity_confluent : confluent (step f_is_identity).
Proof.
  intros s t u Ht%reduces_converts%erase_convertible Hu%reduces_converts%erase_convertible. exists (erase s).
  split; [rewrite Ht|rewrite Hu]; apply erase_reached.
Qed.

Example false_non_confluence : ~ holds (TrsNotConfluent f_is_identity).
Proof. intros Hnot. exact (Hnot f_is_identity_confluent). Qed.

(** * Standard completion *)

Example false_complete_rules_of_other_equations : ~ holds (Completion f_is_identity [(a, b)]).
Proof.
  intros [Hsame _]. assert (Hab : convertible f_is_identity a b) by apply Hsame, convertible_axiom, in_eq.
  now apply erase_convertible in Hab.
Qed.

Example false_complete_rules_with_a_loop : ~ holds (Completion [(a, a)] [(a, a)]).
Proof.
  intros (_ & Hterminating & _). assert (Hloop : step [(a, a)] a a) by apply at_root, instance_intro, in_eq.
  revert Hloop. generalize a at 3 4. intros t. induction (Hterminating t) as [t _ IH]. eauto.
Qed.

Example false_complete_rules_with_a_fork : ~ holds (Completion fork fork).
Proof. intros (_ & _ & Hconfluent). exact (false_confluence Hconfluent). Qed.

(** * Conditions *)

(** [a -> b], and [a -> c] if [a] reaches [b], which takes a step of level 2. *)
Definition guarded_fork : list conditional_rule := [(a, b, []); (a, c, [(a, b)])].

Lemma guarded_fork_branches :
  reduces (conditional_step guarded_fork) a b /\ reduces (conditional_step guarded_fork) a c.
Proof.
  assert (Hab : reduces (conditional_step guarded_fork) a b)
    by (apply (conditional_fires _ a b [] Var); [now left|easy]).
  split; [assumption|]. apply (conditional_fires _ a c [(a, b)] Var); [simpl; auto|]. now intros s t [[= <- <-]|[]].
Qed.

Example false_conditional_confluence : ~ holds (Confluent guarded_fork).
Proof.
  intros Hconfluent. apply ends_of_fork, (joinable_least _ _ _ _ (underlying_reduces guarded_fork)).
  apply (Hconfluent a); apply guarded_fork_branches.
Qed.

Example false_infeasibility : ~ holds (Infeasible guarded_fork [(x, b); (x, c)]).
Proof.
  intros Hinfeasible. apply Hinfeasible. exists (fun _ => a).
  intros s t [[= <- <-]|[[= <- <-]|[]]]; apply guarded_fork_branches.
Qed.

(** A fork in which each rule waits for itself. Neither ever applies. *)
Definition idle_fork : list conditional_rule := [(a, b, [(a, b)]); (a, c, [(a, c)])].

Lemma idle_fork_stays (s t : term) : reduces (conditional_step idle_fork) s t -> s = t.
Proof.
  apply (conditional_induction _ eq); [split; congruence|].
  intros l r conditions sigma [[= <- <- <-]|[[= <- <- <-]|[]]] Hsolved; apply Hsolved, in_eq.
Qed.

Example false_conditional_non_confluence : ~ holds (NotConfluent idle_fork).
Proof. intros Hnot. apply Hnot. intros s t u <-%idle_fork_stays <-%idle_fork_stays. apply joinable_refl. Qed.

Example false_feasibility : ~ holds (Feasible idle_fork [(a, b)]).
Proof. intros (sigma & Hsolved). discriminate (idle_fork_stays _ _ (Hsolved a b (in_eq _ _))). Qed.
