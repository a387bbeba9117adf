(** A derivation that passes the check relates all instances of its terms in the weighted path order. *)

From Coq Require Import Arith Bool Lia List Permutation Relations.
From Ceta Require Import Specification Orders.Graded Orders.ListExtensions Orders.WeightedPath Orders.Weights.
From Ceta Require Import Kernel.Lists Kernel.Matching Termination.Descents Termination.LinearWeights.
Import ListNotations.

Definition path_weight (p : path_order) (t : term) : nat :=
  match path_weights p with Some weights => linear_value weights t | None => 0 end.

Definition path_relation (p : path_order) : graded term := wpo (path_weight p) (rank_in p).

Section Soundness.
  Variable p : path_order.
  Hypothesis Hpositive :
    forall weights f, path_weights p = Some weights -> positive_factors (snd (linear_of weights f)).

  Lemma path_weight_argument (f : nat) (args : list term) (a : term) :
    In a args -> Nat.b2n (adds_weight p (f, length args)) + path_weight p a <= path_weight p (Fun f args).
  Proof.
    unfold path_weight, adds_weight. destruct (path_weights p) as [weights|]; [|easy].
    intros Ha%(linear_argument weights (fun g => Hpositive weights g eq_refl) f).
    destruct (Nat.ltb_spec 0 (fst (linear_of weights (f, length args)))); cbn [Nat.b2n]; lia.
  Qed.

  Lemma path_weight_simple : simple_weight (path_weight p).
  Proof.
    split; [intros [x|f args] a; [easy|]; intros Ha%(path_weight_argument f args); lia|].
    unfold path_weight. destruct (path_weights p) as [weights|]; [apply linear_monotone|easy].
  Qed.

  Variable sigma : substitution.
  Notation at_sigma := (subst sigma).
  Notation R := (path_relation p).

  Lemma compare_path_weights_sound (s t : term) (strict : bool) : compare_path_weights p s t = Some strict ->
    Nat.b2n strict + path_weight p (at_sigma t) <= path_weight p (at_sigma s).
  Proof.
    unfold compare_path_weights, path_weight. destruct (path_weights p) as [weights|]; [|now intros [= <-]].
    intros Hcompare. now apply compare_linear_sound.
  Qed.

  Lemma no_lighter_sound (s t : term) :
    no_lighter p s t = true -> path_weight p (at_sigma t) <= path_weight p (at_sigma s).
  Proof.
    unfold no_lighter. destruct (compare_path_weights p s t) eqn:Hweights; [|discriminate].
    apply compare_path_weights_sound in Hweights. lia.
  Qed.

  Definition total_weight (factors : list nat) (ts : list term) : nat :=
    scaled_sum factors (map (path_weight p) (map at_sigma ts)).

  (** Whatever the factors, [ss] leads [ts] by at least as much as [us] leads [vs]. *)
  Definition lead_as_much (ss ts us vs : list term) : Prop :=
    length us = length ss /\ length vs = length ts /\
    forall cs, total_weight cs ts + total_weight cs us <= total_weight cs ss + total_weight cs vs.

  Lemma lead_as_much_refl (ss ts : list term) : lead_as_much ss ts ss ts.
  Proof. repeat split. intros cs. lia. Qed.

  Lemma lead_as_much_cons (strict : bool) (s t z : term) (ss ts us vs : list term) :
    R strict (at_sigma s) (at_sigma t) -> lead_as_much ss ts us vs ->
    lead_as_much (s :: ss) (t :: ts) (z :: us) (z :: vs).
  Proof.
    intros Hst%(wpo_weighs _ _ path_weight_simple) (Hus & Hvs & Hlead). repeat split; simpl; [congruence..|].
    intros cs. specialize (Hlead (tl cs)). apply (Nat.mul_le_mono_l _ _ (hd 1 cs)) in Hst.
    unfold total_weight in *. simpl. lia.
  Qed.

  Lemma lead_as_much_weighs (f g : nat) (ss ts us vs : list term) :
    lead_as_much ss ts us vs -> same_factors p (f, length ss) (g, length ts) = true ->
    path_weight p (at_sigma (Fun g vs)) <= path_weight p (at_sigma (Fun f us)) ->
    path_weight p (at_sigma (Fun g ts)) <= path_weight p (at_sigma (Fun f ss)).
  Proof.
    unfold lead_as_much, total_weight, same_factors, path_weight. destruct (path_weights p) as [weights|]; [|easy].
    intros (Hus & Hvs & Hlead) Hsame%same_numbers_sound. specialize (Hlead (snd (linear_of weights (g, length ts)))).
    change (fun t => linear_value weights t) with (linear_value weights) in Hlead.
    unfold linear_value in *. simpl. rewrite !map_length, Hus, Hvs, Hsame. lia.
  Qed.

  Section Arguments.
    Variable compare : descent -> term -> term -> option bool.
    Hypothesis Hcompare : forall why s t strict, compare why s t = Some strict -> R strict (at_sigma s) (at_sigma t).

    Lemma above_each_sound (s : term) (ts : list term) : forall whys,
      above_each compare s whys ts = true -> forall t, In t ts -> R true (at_sigma s) (at_sigma t).
    Proof.
      induction ts as [|u ts IH]; [easy|]. intros [|why whys]; [easy|]. simpl.
      destruct (compare why s u) as [[|]|] eqn:Hu; try easy. intros Hrest t [<-|Ht]; [eauto|now apply (IH whys)].
    Qed.

    Lemma from_the_left_sound (whole : term) (lighter : bool) (whys : list descent) : forall ss ts strict us vs,
      from_the_left compare whole lighter whys ss ts = Some (strict, us, vs) ->
      lexicographic R strict (map at_sigma ss) (map at_sigma ts) /\ lead_as_much ss ts us vs /\
      (lighter = false -> incl (map at_sigma ss) (arguments_of (at_sigma whole)) ->
       forall t, In t ts -> R true (at_sigma whole) (at_sigma t)).
    Proof.
      induction whys as [|why whys IH]; intros [|s ss] [|t ts] strict us vs; try discriminate; simpl.
      1, 2: intros [= <- <- <-]; split; [constructor|split; [apply lead_as_much_refl|easy]].
      destruct (compare why s t) as [[|]|] eqn:Hfirst; [..|discriminate]; apply Hcompare in Hfirst.
      - destruct (_ || _) eqn:Hrest; [|discriminate]. intros [= <- <- <-]. split; [now apply lex_decided|].
        split; [apply (lead_as_much_cons true), lead_as_much_refl; assumption|].
        intros -> [Hs _]%incl_cons_inv u [<-|Hu]; [eapply wpo_argument|eapply above_each_sound]; eassumption.
      - destruct (from_the_left _ _ _ whys ss ts) as [[[grade us'] vs']|] eqn:Hrest; [|discriminate].
        intros [= <- <- <-]. apply IH in Hrest as (Hlex & Hlead & Habove). split; [now apply lex_tied|].
        split; [now apply (lead_as_much_cons false)|].
        intros Hlighter [Hs Hss]%incl_cons_inv u [<-|Hu]; [eapply wpo_argument; eassumption|auto].
    Qed.

    Lemma replace_by_sound (s : term) (group : list (nat * descent)) : forall is_first ts strict rest,
      replace_by compare s is_first group ts = Some (strict, rest) ->
      if strict
      then exists smaller, Forall (R true (at_sigma s)) (map at_sigma smaller) /\ Permutation (smaller ++ rest) ts
      else is_first = true /\ exists t, R false (at_sigma s) (at_sigma t) /\ Permutation (t :: rest) ts.
    Proof.
      induction group as [|[place why] group IH]; intros is_first ts strict rest; simpl.
      { intros [= <- <-]. exists []. simpl. auto. }
      destruct (take_out place ts) as [[t others]|] eqn:Ht; [|easy]. apply take_out_permutes in Ht.
      destruct (compare why s t) as [[|]|] eqn:Hst; [..|easy]; apply Hcompare in Hst.
      - intros Hrest%IH. destruct strict; [|easy]. destruct Hrest as (smaller & Hsmaller & Hothers).
        exists (t :: smaller). simpl. rewrite Hothers. auto.
      - destruct is_first; [|easy]. intros [= <- <-]. eauto.
    Qed.

    Lemma as_multisets_sound (groups : list (list (nat * descent))) : forall ss ts strict,
      as_multisets compare groups ss ts = Some strict -> multiset R strict (map at_sigma ss) (map at_sigma ts).
    Proof.
      induction groups as [|group groups IH]; intros [|s ss] ts strict; try easy; simpl.
      { destruct ts; [|easy]. intros [= <-]. constructor. }
      destruct (replace_by compare s true group ts) as [[first others]|] eqn:Hfirst; [|easy].
      destruct (as_multisets compare groups ss others) as [rest|] eqn:Hrest; [|easy]. intros [= <-].
      apply replace_by_sound in Hfirst. apply IH in Hrest. destruct first.
      - destruct Hfirst as (smaller & Hsmaller & Hts%(Permutation_map at_sigma)). rewrite map_app in Hts.
        eapply multiset_dominated; eassumption.
      - destruct Hfirst as (_ & t & Hst & Hts%(Permutation_map at_sigma)). eapply multiset_paired; eassumption.
    Qed.

    Lemma compare_applications_sound (why : descent) (s t : term) (strict : bool) :
      compare_applications compare p why s t = Some strict -> R strict (at_sigma s) (at_sigma t).
    Proof.
      destruct s as [x|f ss], t as [y|g ts]; try discriminate. unfold compare_applications.
      assert (Habove : path_weight p (at_sigma (Fun g ts)) <= path_weight p (at_sigma (Fun f ss)) ->
        (adds_weight p (g, length ts) = false -> forall t, In t ts -> R true (at_sigma (Fun f ss)) (at_sigma t)) ->
        forall u, In u (map at_sigma ts) -> R true (at_sigma (Fun f ss)) u).
      { intros Hweight Hderived u Hu. pose proof (path_weight_argument g _ _ Hu) as Hlighter.
        rewrite map_length in Hlighter. apply in_map_iff in Hu as (t & <- & Ht). destruct (adds_weight p _); [|auto].
        apply wpo_weight. simpl in *. lia. }
      destruct why as [| |whys|whys|groups]; try discriminate;
        [|destruct (from_the_left _ _ _ _ _ _) as [[[grade us] vs]|] eqn:Hargs; [|discriminate]|];
        (destruct (_ && _) eqn:Htests; [|discriminate]); rewrite !andb_true_iff in Htests.
      - destruct Htests as [[Hranks%Nat.ltb_lt Hweight%no_lighter_sound] Hargs]. intros [= <-].
        apply wpo_roots; [assumption|apply (Habove Hweight)|left; simpl; now rewrite !map_length].
        intros Hlighter. rewrite Hlighter in Hargs. now apply above_each_sound with whys.
      - destruct Htests as [[Hranks%Nat.eqb_eq Hodd%negb_true_iff] Hweight]. intros [= <-].
        apply from_the_left_sound in Hargs as (Hlex & Hlead & Hrest).
        assert (Hlight : path_weight p (at_sigma (Fun g ts)) <= path_weight p (at_sigma (Fun f ss))).
        { apply orb_prop in Hweight as [[Hsame Hmasked%no_lighter_sound]%andb_prop|Hwhole];
            [now apply lead_as_much_weighs with us vs|now apply no_lighter_sound]. }
        apply wpo_roots; [assumption|apply Habove; auto using incl_refl|right].
        simpl. rewrite !map_length. split; [assumption|now apply status_lexicographic].
      - destruct Htests as [[Hranks%Nat.eqb_eq Heven] Hweight%no_lighter_sound]. intros Hargs%as_multisets_sound.
        apply wpo_roots; [assumption|intros u; now apply wpo_multiset_above with strict|right].
        simpl. rewrite !map_length. split; [assumption|now apply status_multiset].
    Qed.
  End Arguments.

  Theorem compare_paths_sound (fuel : nat) : forall why s t strict,
    compare_paths fuel p why s t = Some strict -> R strict (at_sigma s) (at_sigma t).
  Proof.
    induction fuel as [|fuel IH]; [easy|]. intros why s t strict. cbn [compare_paths].
    pose proof (compare_path_weights_sound s t) as Hweight. destruct why as [|i why| | |].
    3-5: now apply compare_applications_sound.
    - destruct (equal s t) eqn:Hequal.
      { apply equal_iff in Hequal as <-. intros [= <-]. apply wpo_refl, path_weight_simple. }
      destruct (compare_path_weights p s t) as [[|]|]; [..|easy]; specialize (Hweight _ eq_refl).
      { intros [= <-]. now apply wpo_weight. }
      destruct t as [y|c [|a args]]; try easy. simpl. destruct (Nat.eqb_spec (rank_in p (c, 0)) 0); [|easy].
      intros [= <-]. now apply wpo_least.
    - destruct (nth_error _ i) as [a|] eqn:Ha; [|easy].
      destruct (compare_paths fuel p why a t) as [grade|] eqn:Hat; [|easy].
      intros _. apply wpo_argument with grade (at_sigma a); [|now apply IH with why].
      apply nth_error_In in Ha. destruct s; [easy|now apply in_map].
  Qed.
End Soundness.
