(** One side of a peak of multisteps, at one symbol of its source: what it asks of the arguments, and how it follows a
    change in one of them. This is where a multistep that closes an inner critical pair replaces a redex. *)

From Coq Require Import List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Terms.
From Ceta Require Import Confluence.Cuts Confluence.Multistep Confluence.PairNames Confluence.Summits.
Import ListNotations.

Section Side.
  Variable R : list equation.
  Hypothesis Hlinear : left_linear R.
  Hypothesis Hproper : proper_left_sides R.
  Hypothesis Hpairs : critical_pairs_have R (multistep_meets R) (multistep R).

  (** The side keeps [p] at a symbol [f], and so keeps [ps] in its arguments. *)
  Inductive at_symbol (side : bool) (holder : option bool) (f : nat) (ps : list term) : term -> Prop :=
    | in_pattern : may_use side holder -> at_symbol side holder f ps (Fun f ps)
    | passed_by x ts :
        ps = map (fun t => Var (pair_name t t)) ts -> denoted side x = Fun f ts -> at_symbol side holder f ps (Var x)
    | redex_root x ls r tau :
        may_use side holder -> In (Fun f ls, r) R -> ps = map (subst (naming tau)) ls -> denoted side x = subst tau r ->
        at_symbol side holder f ps (Var x).

  Lemma keeps_naming (side : bool) (tau : substitution) (l : term) (s : summit) :
    fits side (fun x s => descends R side s (tau x)) l s -> keeps R side (subst (naming tau) l) s.
  Proof.
    intros Hfits. apply fits_subst, (fits_weaken _ _ _ _ _ Hfits).
    intros x below _ Hx. constructor. now rewrite denoted_twice.
  Qed.

  Lemma keeps_symbol (side : bool) (holder : option bool) (f : nat) (p : term) (ss : list summit) :
    keeps R side p (SummitSymbol holder f ss) ->
    exists ps, at_symbol side holder f ps p /\ Forall2 (keeps R side) ps ss.
  Proof.
    inversion 1 as [x ? Hdescends|]; subst; [|eauto using in_pattern].
    inversion Hdescends as [|? ? ? ts Hargs|l r tau ? Hrule Hfits%keeps_naming]; subst.
    - exists (map (fun t => Var (pair_name t t)) ts). split; [now apply (passed_by _ _ _ _ x ts)|].
      clear - Hargs. induction Hargs; constructor; [constructor; now rewrite denoted_twice|assumption].
    - destruct l as [y|g ls]; [now apply Hproper in Hrule|]. inversion Hfits; subst. eauto using redex_root.
  Qed.

  Lemma keeps_leaf (side : bool) (p : term) (x : nat) :
    keeps R side p (ClosedPeak x) -> names_closed_peak R x /\ refines side p (Var x).
  Proof.
    inversion 1 as [y ? Hdescends|]; subst. inversion Hdescends as [| |l r tau ? Hrule Hfits]; subst.
    - now split; [|constructor].
    - inversion Hfits; subst. now apply Hproper in Hrule.
  Qed.

  Lemma passed_result (side : bool) (f : nat) (ts : list term) :
    subst (denoted side) (Fun f (map (fun t => Var (pair_name t t)) ts)) = Fun f ts.
  Proof. simpl. f_equal. rewrite map_map, <- map_id. apply map_ext. intros t. apply denoted_twice. Qed.

  (** The side keeps [p] at the summit, or what a cut has made of it. *)
  Definition still_keeps (side : bool) (p : term) (s : summit) : Prop :=
    keeps R side p s \/ exists p', cut R side p p' /\ keeps R side p' s.

  Lemma same_arguments (side : bool) (holder : option bool) (f : nat) (p : term) (ps : list term) (ss : list summit) :
    at_symbol side holder f ps p -> Forall2 (keeps R side) ps ss -> keeps R side p (SummitSymbol holder f ss).
  Proof.
    intros [Hmay|x ts -> Hx|x ls r tau Hmay Hrule -> Hx] Hargs; constructor; try assumption; rewrite Hx.
    - apply descends_arguments. rewrite Forall2_map_left in Hargs. clear - Hargs.
      induction Hargs as [|t s ts ss Hfirst]; constructor; [|assumption].
      apply keeps_descends in Hfirst. simpl in Hfirst. now rewrite denoted_twice in Hfirst.
    - rewrite <- (stands_for_subst side _ _ r (naming_stands_for side tau)).
      apply (descends_through R side (subst (naming tau) (Fun f ls))); [now apply step_multistep, step_rule|].
      now constructor.
  Qed.

  Lemma cut_argument (side : bool) (holder : option bool) (f : nat) (p q q' : term) (front back : list term)
    (ss : list summit) :
    at_symbol side holder f (front ++ q :: back) p -> cut R side q q' ->
    Forall2 (keeps R side) (front ++ q' :: back) ss -> still_keeps side p (SummitSymbol holder f ss).
  Proof.
    intros [Hmay|x ts Hps Hx|x ls r tau Hmay Hrule Hps Hx] Hcut Hargs.
    - right. exists (Fun f (front ++ q' :: back)). split; [now apply in_argument|now constructor].
    - pose proof (in_elt q front back) as Hq. rewrite Hps in Hq. apply in_map_iff in Hq as (t & <- & _).
      now inversion Hcut as [? ? (g & args & w & Hshape & _)|].
    - destruct (cut_is_critical R side tau f ls front back r q q' (Hlinear _ _ Hrule) (eq_sym Hps) Hcut)
        as (inner & c & mu & Hinner & Hbelow & Hmu & Hcritical).
      left. constructor. rewrite Hx, <- (stands_for_subst side _ _ r Hmu).
      apply (descends_through R side (Fun f (front ++ q' :: back))); [|now constructor].
      destruct (Hpairs _ _ _ _ _ Hinner Hrule Hcritical) as [->|Hclosed]; [apply multistep_refl|now destruct c].
  Qed.

  Lemma changed_argument (side : bool) (holder : option bool) (f : nat) (p q : term) (front back : list term)
    (before after : list summit) (s : summit) :
    at_symbol side holder f (front ++ q :: back) p ->
    Forall2 (keeps R side) front before -> still_keeps side q s -> Forall2 (keeps R side) back after ->
    still_keeps side p (SummitSymbol holder f (before ++ s :: after)).
  Proof.
    intros Hsymbol Hfront [Hsame|(q' & Hcut & Hkeeps)] Hback.
    - left. eauto using same_arguments, Forall2_app.
    - eauto using cut_argument, Forall2_app.
  Qed.
End Side.
