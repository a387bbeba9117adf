(** Comparing in an LPO. Only those cases of the definition are tried that the roots and the failed cases leave open,
    which takes quadratic time (Löchner, "Things to know when implementing LPO"). *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Lexicographic Orders.Lpo.
From Ceta Require Import Kernel.Assumptions Kernel.OrderComparator Kernel.OrderExtension.
Import ListNotations.

Section Arguments.
  Variable recurse : term -> term -> verdict.

  (** [Greater] if [s] is greater than all of [ts]. *)
  Fixpoint exceeds_all (s : term) (ts : list term) : verdict :=
    match ts with
    | [] => Greater
    | t :: rest => match recurse s t with Greater => exceeds_all s rest | _ => Unknown end
    end.

  (** [Greater] if one of [ss] is at least [t]. *)
  Fixpoint some_covers (ss : list term) (t : term) : verdict :=
    match ss with
    | [] => Unknown
    | s :: rest => match recurse s t with Unknown => some_covers rest t | _ => Greater end
    end.

  (** [s] and [t] have the same root, and [ss] and [ts] are the arguments that remain. *)
  Fixpoint lpo_arguments (s t : term) (ss ts : list term) : verdict :=
    match ss, ts with
    | a :: ss, b :: ts =>
        match recurse a b with
        | AtLeast => lpo_arguments s t ss ts
        | Greater => exceeds_all s ts
        | Unknown => some_covers ss t
        end
    | _, _ => AtLeast
    end.
End Arguments.

Fixpoint compare_lpo (k : comparator) (A : assumptions) (fuel : nat) (s t : term) : verdict :=
  match fuel with
  | 0 => Unknown
  | S fuel =>
      match t with
      | Var y => against_variable A s y
      | Fun g ts =>
          match s with
          | Var _ => variable_against k g ts
          | Fun f ss =>
              if same_root f ss g ts then lpo_arguments (compare_lpo k A fuel) s t ss ts
              else if root_above k f ss g ts then exceeds_all (compare_lpo k A fuel) s ts
              else some_covers (compare_lpo k A fuel) ss t
          end
      end
  end.

Section Soundness.
  Variables (o : order) (sigma : substitution).
  Notation gt := (lpo (extended_above o)).
  Notation inst := (subst sigma).
  Hypothesis Horder : reduction_order gt.

  Section Step.
    Variable recurse : term -> term -> verdict.
    Hypothesis Hrecurse : forall s t, verdict_holds gt (recurse s t) (inst s) (inst t).

    Lemma exceeds_all_sound (s : term) (ts : list term) :
      match exceeds_all recurse s ts with
      | Greater => Forall (gt (inst s)) (map inst ts)
      | AtLeast => False
      | Unknown => True
      end.
    Proof.
      induction ts as [|t ts IH]; simpl; [constructor|]. specialize (Hrecurse s t).
      destruct (recurse s t); [|exact I..]. destruct (exceeds_all recurse s ts); auto.
    Qed.

    Lemma some_covers_sound (s t : term) (ss : list term) : Forall (gt s) (map inst ss) ->
      match some_covers recurse ss t with Greater => gt s (inst t) | AtLeast => False | Unknown => True end.
    Proof.
      induction ss as [|a ss IH]; simpl; [easy|]. intros [Ha Hss]%Forall_cons_iff. specialize (Hrecurse a t).
      destruct (recurse a t); [|destruct Hrecurse as [<-|Hgt]|now apply IH]; eauto using (order_transitive gt Horder).
    Qed.

    Lemma lpo_arguments_sound (s t : term) (ss : list term) : forall ts,
      length ss = length ts -> Forall (gt (inst s)) (map inst ss) ->
      match lpo_arguments recurse s t ss ts with
      | Greater => gt (inst s) (inst t) \/ (lex gt (map inst ss) (map inst ts) /\ Forall (gt (inst s)) (map inst ts))
      | AtLeast => Forall2 (at_least gt) (map inst ss) (map inst ts)
      | Unknown => True
      end.
    Proof.
      induction ss as [|a ss IH]; intros [|b ts] Hlength; try discriminate; simpl; [constructor|].
      injection Hlength as Hlength. intros [Ha Hss]%Forall_cons_iff.
      pose proof (Hrecurse a b) as Hfirst. destruct (recurse a b); simpl in Hfirst.
      - pose proof (exceeds_all_sound s ts) as Hall. destruct (exceeds_all recurse s ts); try easy.
        right. split; [apply lex_here; now rewrite ?map_length|]. eauto using (order_transitive gt Horder).
      - specialize (IH ts Hlength Hss). destruct (lpo_arguments recurse s t ss ts); auto.
        destruct IH as [Hgt|[Hlex Hall]]; [now left|right]. split; [now apply lex_at_least|].
        destruct Hfirst as [<-|Hgt]; eauto using (order_transitive gt Horder).
      - pose proof (some_covers_sound (inst s) t ss Hss) as Hsome. destruct (some_covers recurse ss t); tauto.
    Qed.
  End Step.

  Variables (k : comparator) (c : nat) (A : assumptions).
  Hypothesis Hprepares : prepares k o c.
  Hypothesis Hleast : is_least gt c.
  Hypothesis Hmeets : meets gt A sigma.

  Theorem compare_lpo_sound (fuel : nat) : forall s t, verdict_holds gt (compare_lpo k A fuel s t) (inst s) (inst t).
  Proof.
    induction fuel as [|fuel IH]; [easy|]. intros s [y|g ts]; cbn [compare_lpo].
    { apply against_variable_sound; auto using lpo_subterm. }
    destruct s as [x|f ss].
    { apply variable_against_sound; [now rewrite (prepared_least k o c)|apply Hmeets]. }
    assert (Hss : Forall (gt (inst (Fun f ss))) (map inst ss)) by apply Forall_forall, lpo_argument.
    destruct (same_root f ss g ts) eqn:Hsame; [|destruct (root_above k f ss g ts) eqn:Habove].
    - apply same_root_sound in Hsame as [<- Hlength].
      pose proof (lpo_arguments_sound _ IH (Fun f ss) (Fun f ts) ss ts Hlength Hss) as Hargs.
      destruct (lpo_arguments _ _ _ ss ts); [|now apply at_least_application|exact I].
      destruct Hargs as [Hgt|[Hlex Hall]]; [assumption|]. apply lpo_by_roots; [now right|now apply Forall_forall].
    - pose proof (exceeds_all_sound _ IH (Fun f ss) ts) as Hall. destruct (exceeds_all _ _ ts); try easy.
      apply lpo_precedence; [|now apply Forall_forall]. rewrite !map_length. now apply (root_above_sound k o c).
    - pose proof (some_covers_sound _ IH _ (Fun g ts) ss Hss) as Hsome. now destruct (some_covers _ ss _).
  Qed.
End Soundness.
