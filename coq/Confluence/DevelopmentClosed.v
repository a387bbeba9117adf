(** Van Oostrom: a left-linear system is confluent if it is almost development closed.

    A peak of two multisteps is scanned from the leaves up. An innermost overlap at the root of both redexes closes the
    peak of its subterm. Any other one is removed: the inner redex is contracted in the source, and the multistep that
    closes the critical pair takes the place of the outer redex. The reducts stay, and fewer symbols are shared. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Confluence.Cuts Confluence.Multistep Confluence.PairNames Confluence.Summits.
From Ceta Require Import Confluence.SummitSides.
Import ListNotations.

Section Closed.
  Variable R : list equation.
  Hypothesis Hlinear : left_linear R.
  Hypothesis Hproper : proper_left_sides R.
  Hypothesis Hvariables : no_extra_variables R.
  Hypothesis Hpairs : critical_pairs_have R (multistep_meets R) (multistep R).

  (** Below the two patterns, all peaks are closed. *)
  Definition settled (p q : term) : Prop := exists w, all_closed R w /\ refines true p w /\ refines false q w.

  Definition improves (p q : term) (s : summit) : Prop :=
    exists s', shared s' < shared s /\ still_keeps R true p s' /\ still_keeps R false q s'.

  Lemma closed_instance (t u : term) : multistep_meets R t u -> all_closed R t -> all_closed R u ->
    multistep_meets R (subst (denoted true) t) (subst (denoted false) u).
  Proof.
    intros Hmeets Ht Hu. apply (multistep_meets_subst _ _ _ _ _ Hmeets). now intros x [Hx%Ht|Hx%Hu]%in_app_or.
  Qed.

  Lemma settled_names (x y : nat) (t u : term) :
    multistep_meets R t u -> all_closed R t -> all_closed R u ->
    subst (denoted true) t = denoted true x -> subst (denoted false) u = denoted false y -> settled (Var x) (Var y).
  Proof.
    intros Hmeets Ht Hu Hx Hy. exists (Var (pair_name (denoted true x) (denoted false y))).
    split; [|split; constructor; apply denoted_pair]. intros ? [<-|[]]. unfold names_closed_peak.
    rewrite !denoted_pair, <- Hx, <- Hy. now apply closed_instance.
  Qed.

  (** The three cases of [at_symbol], once the arguments are settled: [w] is kept, or passed by, or a redex. *)
  Lemma settled_arguments (side : bool) (holder : option bool) (f : nat) (p w : term) (ps : list term) :
    at_symbol R side holder f ps p -> refines side (Fun f ps) w -> all_closed R w ->
    (p = Fun f ps /\ may_use side holder) \/
    (exists x, p = Var x /\ subst (denoted side) w = denoted side x) \/
    (exists x v, p = Var x /\ may_use side holder /\ instance R w v /\ all_closed R v /\
                 subst (denoted side) v = denoted side x).
  Proof.
    intros [Hmay|x ts -> Hx|x ls r tau Hmay Hrule -> Hx] Hrefines Hclosed;
      [now left|right; left|right; right]; exists x.
    - now rewrite (refines_result _ _ _ Hrefines), passed_result.
    - apply (refines_linear side tau _ (Hlinear _ _ Hrule)) in Hrefines as (mu & -> & Hmu). exists (subst mu r).
      rewrite (stands_for_subst _ _ _ r Hmu). repeat split; auto using instance_subst, instance_intro.
      intros y (z & Hz%(Hvariables _ _ Hrule) & Hy)%variables_subst. apply Hclosed, variables_subst. eauto.
  Qed.

  (** The other side contracts [w] inside the pattern of this one, which then owns the contractum. *)
  Lemma contract_inner (side : bool) (x f : nat) (ps : list term) (w v : term) :
    refines side (Fun f ps) w -> instance R w v -> all_closed R v ->
    subst (denoted (negb side)) v = denoted (negb side) x ->
    still_keeps R side (Fun f ps) (held_by (Some side) v) /\ still_keeps R (negb side) (Var x) (held_by (Some side) v).
  Proof.
    intros Hrefines Hredex Hclosed Hx. split; [right; exists v; split|left; constructor; rewrite <- Hx].
    - apply at_root. now exists f, ps, w.
    - apply keeps_held; [now right|assumption].
    - now apply descends_held.
  Qed.

  Lemma root_pairs_meet (w t u : term) : instance R w t -> instance R w u -> multistep_meets R t u.
  Proof.
    intros (l' & r' & tau & Hinner & -> & ->) ([x|f ls] & r & sigma & Houter & Hredex & ->);
      [now apply Hproper in Houter|].
    destruct (Hpairs _ _ [] (subst tau r') (subst sigma r) Hinner Houter) as [->|];
      [now exists f, ls, sigma, tau|apply multistep_meets_refl|assumption].
  Qed.

  Lemma shared_symbol (holder : option bool) (f : nat) (ss : list summit) (side : bool) (v : term) :
    may_use true holder -> may_use false holder -> shared (held_by (Some side) v) < shared (SummitSymbol holder f ss).
  Proof. rewrite held_not_shared. intros [->| ->] [|]; try discriminate; simpl; lia. Qed.

  Lemma settle_symbol (holder : option bool) (f : nat) (p q : term) (ps qs : list term) (ss : list summit) :
    at_symbol R true holder f ps p -> at_symbol R false holder f qs q -> settled (Fun f ps) (Fun f qs) ->
    settled p q \/ improves p q (SummitSymbol holder f ss).
  Proof.
    intros Hp Hq (w & Hw & Hpw & Hqw).
    destruct (settled_arguments _ _ _ _ _ _ Hp Hpw Hw)
      as [[-> Hleft]|[(x & -> & Hx)|(x & t & -> & Hleft & Hwt & Ht & Hx)]],
      (settled_arguments _ _ _ _ _ _ Hq Hqw Hw) as [[-> Hright]|[(y & -> & Hy)|(y & u & -> & Hright & Hwu & Hu & Hy)]];
      try solve [left; exists w; auto using refines_variable].
    - right. exists (held_by (Some true) u). split; [now apply shared_symbol|now apply (contract_inner true y f ps w)].
    - left. apply (settled_names x y w u); try assumption.
      exists u. split; [now apply step_multistep, at_root|apply rt_refl].
    - right. exists (held_by (Some false) t). split; [now apply shared_symbol|].
      now apply and_comm, (contract_inner false x f qs w).
    - left. apply (settled_names x y t w); try assumption.
      exists t. split; [apply multistep_refl|now apply rt_step, at_root].
    - left. apply (settled_names x y t u); eauto using root_pairs_meet.
  Qed.

  Definition advances (s : summit) : Prop :=
    forall p q, keeps R true p s -> keeps R false q s -> settled p q \/ improves p q s.

  Lemma arguments_advance (f : nat) (ss : list summit) : Forall advances ss -> forall ps qs,
    Forall2 (keeps R true) ps ss -> Forall2 (keeps R false) qs ss ->
    settled (Fun f ps) (Fun f qs) \/
    exists before s after ps1 p ps2 qs1 q qs2,
      ss = before ++ s :: after /\ ps = ps1 ++ p :: ps2 /\ qs = qs1 ++ q :: qs2 /\ improves p q s /\
      Forall2 (keeps R true) ps1 before /\ Forall2 (keeps R true) ps2 after /\
      Forall2 (keeps R false) qs1 before /\ Forall2 (keeps R false) qs2 after.
  Proof.
    induction 1 as [|s ss Hs _ IH]; inversion 1 as [|p ? ps' ? Hp Hps]; inversion 1 as [|q ? qs' ? Hq Hqs]; subst.
    { left. exists (Fun f []). split; [easy|repeat constructor]. }
    destruct (Hs p q Hp Hq) as [(w & Hw & Hpw & Hqw)|Himproves]; [|right; now exists [], s, ss, [], p, ps', [], q, qs'].
    destruct (IH _ _ Hps Hqs) as [(rest & Hrest & Hleft & Hright)|
                                  (before & s' & after & ps1 & p' & ps2 & qs1 & q' & qs2 & -> & -> & -> & Hrest)].
    - left. inversion Hleft as [|? ? ws Hpws]; subst. inversion Hright; subst. exists (Fun f (w :: ws)).
      split; [intros x [Hx|Hx]%in_app_or; auto|auto using refines_arguments].
    - right. exists (s :: before), s', after, (p :: ps1), p', ps2, (q :: qs1), q', qs2. intuition auto.
  Qed.

  Lemma summit_advances (s : summit) : advances s.
  Proof.
    induction s as [x|holder f ss IH] using summit_induction; intros p q.
    { intros [Hx Hp]%(keeps_leaf R Hproper) [_ Hq]%(keeps_leaf R Hproper).
      left. exists (Var x). split; [now intros ? [<-|[]]|auto]. }
    intros (ps & Hp & Hps)%(keeps_symbol R Hproper) (qs & Hq & Hqs)%(keeps_symbol R Hproper).
    destruct (arguments_advance f ss IH ps qs Hps Hqs) as [Hsettled|Hargument]; [eauto using settle_symbol|right].
    destruct Hargument as (before & s & after & ps1 & p' & ps2 & qs1 & q' & qs2 & -> & -> & -> &
                           (s' & Hfewer & Hleft & Hright) & Hps1 & Hps2 & Hqs1 & Hqs2).
    exists (SummitSymbol holder f (before ++ s' :: after)). split; [|split; eapply (changed_argument R); eassumption].
    simpl. rewrite !map_app, !list_sum_app. simpl. lia.
  Qed.

  Lemma name_is_not_cut (side : bool) (x : nat) (s : summit) :
    still_keeps R side (Var x) s -> keeps R side (Var x) s.
  Proof. intros [Hkeeps|(p & Hcut & _)]; [assumption|now inversion Hcut as [? ? (g & args & w & Hshape & _)|]]. Qed.

  Lemma summit_closes (x : nat) (s : summit) :
    keeps R true (Var x) s -> keeps R false (Var x) s -> names_closed_peak R x.
  Proof.
    induction s as [s IH] using (induction_ltof1 _ shared). intros Hleft Hright.
    destruct (summit_advances s _ _ Hleft Hright)
      as [(w & Hw & Ht%refines_result & Hu%refines_result)|(s' & Hfewer & Ht%name_is_not_cut & Hu%name_is_not_cut)].
    - pose proof (closed_instance w w (multistep_meets_refl R w) Hw Hw) as Hmeets. now rewrite Ht, Hu in Hmeets.
    - now apply (IH s').
  Qed.

  Lemma multistep_peaks_close (s t u : term) : multistep R s t -> multistep R s u -> multistep_meets R t u.
  Proof.
    intros Ht Hu. set (source := subst (naming Var) s).
    assert (Hclosed : all_closed R source).
    { intros y (x & _ & [<-|[]])%variables_subst. unfold names_closed_peak. rewrite !denoted_twice.
      apply multistep_meets_refl. }
    assert (Hdescends : forall side v, multistep R s v -> descends R side (held_by None source) v).
    { intros side v Hv. rewrite <- (subst_var v), <- (stands_for_subst side _ _ v (naming_stands_for side Var)).
      apply (descends_through R side source); [|apply keeps_held; [now left|assumption]].
      apply multistep_subst; auto using multistep_refl. }
    enough (Hpeak : names_closed_peak R (pair_name t u)).
    { unfold names_closed_peak in Hpeak. now rewrite !denoted_pair in Hpeak. }
    apply (summit_closes _ (held_by None source)); constructor; rewrite denoted_pair; auto.
  Qed.

  Theorem almost_development_closed : confluent (step R).
  Proof.
    apply (confluent_between _ (multistep R)); [apply step_multistep|apply multistep_reduces|].
    apply strongly_confluent. intros s t u Ht Hu. destruct (multistep_peaks_close s u t Hu Ht) as (v & Huv & Htv).
    exists v. split; [apply (reduces_weaken _ _ _ _ (step_multistep R) Htv)|now right].
  Qed.
End Closed.
