(** The Knuth-Bendix order is a reduction order, and total on ground terms. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Lexicographic Orders.Subterm.
From Ceta Require Import Orders.Weights.
Import ListNotations.

Record admissible (above : relation symbol) (w0 : nat) (w : symbol -> nat) (factors : symbol -> list nat) : Prop := {
  admissible_variables : 0 < w0;
  admissible_constants : forall c, w0 <= w (c, 0);
  admissible_factors : forall f, positive_factors (factors f);
  admissible_weightless : forall f g, w (f, 1) = 0 -> g = (f, 1) \/ above (f, 1) g
}.

Section Kbo.
  Variables (above : relation symbol) (w0 : nat) (w : symbol -> nat) (factors : symbol -> list nat).
  Notation gt := (kbo above w0 w factors).
  Notation weigh := (term_weight w0 w factors).

  (** * The definition in one case *)

  Definition breaks_tie (s t : term) : Prop :=
    match s, t with
    | Var _, _ => False
    | Fun _ _, Var _ => True
    | Fun f ss, Fun g ts => by_roots above gt f ss g ts
    end.

  Lemma wins_tie_iff (s t : term) : wins_tie above w0 w factors s t <-> breaks_tie s t.
  Proof.
    split.
    - intros [f ss x|f ss g ts Habove|f same a ss b ts Hlength Hgt]; [exact I|now left|right; auto using lex_after].
    - destruct s as [x|f ss], t as [y|g ts]; try easy; [constructor|].
      intros [Habove|[<- Hlex]]; [now apply tie_precedence|].
      apply lex_split in Hlex as (same & s & ss' & t & ts' & -> & -> & Hgt & Hlength). now apply tie_lexicographic.
  Qed.

  Lemma kbo_intro (s t : term) :
    covers_variables factors s t -> weigh t <= weigh s -> (weigh s = weigh t -> breaks_tie s t) -> gt s t.
  Proof.
    intros Hcovers [Hlighter|Hsame]%Nat.lt_eq_cases Htie; [now apply kbo_weight|].
    apply kbo_tie; auto. apply wins_tie_iff. auto.
  Qed.

  Lemma kbo_elim (s t : term) :
    gt s t -> covers_variables factors s t /\ weigh t <= weigh s /\ (weigh s = weigh t -> breaks_tie s t).
  Proof. intros [a b Hcovers Hlighter|a b Hcovers Hsame Htie%wins_tie_iff]; repeat split; auto; lia. Qed.

  Lemma at_least_weight (s t : term) : at_least gt s t -> weigh t <= weigh s.
  Proof. now intros [->|Hgt%kbo_elim]. Qed.

  (** * What holds for any parameters *)

  Lemma kbo_monotone (f : nat) (before : list term) (s t : term) (after : list term) :
    gt s t -> gt (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after)).
  Proof.
    intros Hgt. destruct (kbo_elim s t Hgt) as (Hcovers & Hweight & _). apply kbo_intro.
    - intros x. simpl. rewrite !app_length. now apply scaled_sum_monotone.
    - simpl. rewrite !app_length. now apply Nat.add_le_mono_l, scaled_sum_monotone.
    - intros _. now apply by_roots_argument.
  Qed.

  Lemma kbo_total (F : signature) : total_precedence F above -> total_on (ground_over F) gt.
  Proof.
    intros Htotal s. induction s as [x|f ss IH] using term_induction; [now intros t Hs%ground_over_variable|].
    intros [y|g ts] Hs Ht; [now apply ground_over_variable in Ht|].
    pose proof (covers_ground factors (Fun f ss) _ (proj1 Ht)) as Hcovers_t.
    pose proof (covers_ground factors (Fun g ts) _ (proj1 Hs)) as Hcovers_s.
    destruct (lt_eq_lt_dec (weigh (Fun f ss)) (weigh (Fun g ts))) as [[Hlighter|Htie]|Hheavier]; auto using kbo_weight.
    apply ground_over_arguments in Hs as [Hf Hss], Ht as [Hg Hts].
    destruct (by_roots_total above gt F f g ss ts) as [Hsame|[Hgt|Hlt]]; auto.
    - right. left. apply kbo_intro; [assumption|lia|auto].
    - right. right. apply kbo_intro; [assumption|lia|auto].
  Qed.

  (** * What needs admissible weights *)

  Hypothesis Hadmissible : admissible above w0 w factors.

  Lemma argument_weight (f : nat) (args : list term) (t : term) :
    In t args -> w (f, length args) + weigh t <= weigh (Fun f args).
  Proof. intros Ht. apply Nat.add_le_mono_l, scaled_sum_member; [apply Hadmissible|now apply in_map]. Qed.

  Lemma least_weight (t : term) : w0 <= weigh t.
  Proof.
    induction t as [x|f [|t args] IH] using term_induction; [reflexivity| |].
    - simpl. rewrite Nat.add_0_r. apply Hadmissible.
    - pose proof (argument_weight f _ t (in_eq t args)). specialize (IH t (in_eq t args)). lia.
  Qed.

  Lemma variable_minimal (x : nat) (t : term) : ~ gt (Var x) t.
  Proof. intros (_ & Hweight & Htie)%kbo_elim. apply Htie, Nat.le_antisymm; [apply least_weight|assumption]. Qed.

  (** Only a weightless unary symbol adds nothing to its argument. *)
  Lemma as_heavy_as_argument (f : nat) (args : list term) (t : term) :
    In t args -> weigh (Fun f args) = weigh t -> args = [t] /\ w (f, 1) = 0.
  Proof.
    intros Ht Hsame. pose proof (argument_weight f args t Ht) as Hown.
    destruct args as [|a [|b rest]]; [easy|destruct Ht as [->|[]]; split; [reflexivity|cbn [length] in Hown; lia]|].
    exfalso. clear Hown. cbn [term_weight] in Hsame. set (root := (f, length _)) in Hsame.
    destruct (positive_hd_tl _ (admissible_factors _ _ _ _ Hadmissible root)) as [Hfirst Hothers].
    assert (Hrest : forall u, In u (b :: rest) -> weigh u <= scaled_sum (tl (factors root)) (map weigh (b :: rest))).
    { intros u Hu. apply scaled_sum_member; auto using in_map. }
    pose proof (admissible_variables _ _ _ _ Hadmissible). cbn [map scaled_sum] in Hsame, Hrest.
    destruct Ht as [->|Ht].
    - specialize (Hrest b (in_eq b rest)). pose proof (least_weight b). nia.
    - specialize (Hrest t Ht). pose proof (least_weight a). nia.
  Qed.

  Lemma kbo_subterm : subterm_property gt.
  Proof.
    intros f args t. revert f args. induction t as [t IH] using argument_induction. intros f args Ht. apply kbo_intro.
    - intros x. apply scaled_sum_member; [apply Hadmissible|now apply in_map].
    - pose proof (argument_weight f args t Ht). lia.
    - intros [-> Hweightless]%as_heavy_as_argument; [|assumption]. destruct t as [x|g ts]; [exact I|].
      destruct (admissible_weightless _ _ _ _ Hadmissible f (g, length ts) Hweightless) as [[= -> Hunary]|Habove].
      + destruct ts as [|u [|]]; try discriminate. apply (by_roots_argument above gt f [] []). auto using in_eq.
      + now left.
  Qed.

  (** * What also needs a well-founded precedence *)

  Hypothesis Hprecedence : well_founded_precedence above.

  Lemma kbo_transitive (s : term) : forall t u, gt s t -> gt t u -> gt s u.
  Proof.
    induction s as [x|f ss IH] using term_induction; [now intros t u Hst%variable_minimal|].
    intros [y|g ts] u Hst Htu; [now apply variable_minimal in Htu|].
    apply kbo_elim in Hst as (Hcovers & Hweight & Htie), Htu as (Hcovers' & Hweight' & Htie'). apply kbo_intro.
    - intros x. now transitivity (occurrences factors x (Fun g ts)).
    - lia.
    - intros Hsame. destruct u as [z|h us]; [exact I|].
      apply (by_roots_transitive above gt Hprecedence f g h ss ts us); [apply Htie; lia|apply Htie'; lia|eauto].
  Qed.

  Lemma kbo_stable (sigma : substitution) (s : term) : forall t, gt s t -> gt (subst sigma s) (subst sigma t).
  Proof.
    induction s as [x|f ss IH] using term_induction; [now intros t Hgt%variable_minimal|].
    intros [y|g ts] (Hcovers & Hweight & Htie)%kbo_elim.
    { apply covers_variable, in_flat_map in Hcovers as (s & Hs & Hy).
      apply (above_argument gt kbo_transitive kbo_subterm) with (subst sigma s); [now apply in_map|].
      now apply (at_least_variable gt kbo_transitive kbo_subterm). }
    pose proof (covers_variable_sum factors _ _ (fun x => weigh (sigma x) - w0) Hcovers) as Hexcess.
    apply kbo_intro; [now apply covers_subst| |]; rewrite !weight_subst by auto using least_weight; [lia|].
    intros Hsame. apply by_roots_map; [apply Htie; lia|auto].
  Qed.

  (** A lesser term is lighter, or it has a lesser root and, by induction on it, terminating arguments. *)
  Lemma kbo_application_terminates (n : nat) : (forall t, weigh t < n -> terminates gt t) ->
    forall f ss, Forall (terminates gt) ss -> weigh (Fun f ss) <= n -> terminates gt (Fun f ss).
  Proof.
    intros Hlighter. apply (by_roots_induction above gt Hprecedence (fun f ss => _ -> terminates gt (Fun f ss))).
    intros f ss _ IHroots Hbound. constructor. intros t. induction t as [y|g ts IHt] using term_induction; intros Hgt.
    { constructor. now intros u Hu%variable_minimal. }
    destruct (kbo_elim _ _ Hgt) as (_ & [Hless|Hsame]%Nat.lt_eq_cases & Htie); [apply Hlighter; lia|].
    apply IHroots; [|apply Htie; lia|lia]. apply Forall_forall. intros t Ht.
    apply (IHt t Ht), (kbo_transitive _ _ _ Hgt). now apply kbo_subterm.
  Qed.

  Lemma kbo_well_founded : terminating gt.
  Proof.
    enough (Hbounded : forall n t, weigh t < n -> terminates gt t) by (intros t; apply (Hbounded (S (weigh t))); lia).
    intros n. induction n as [|n IHweight]; [lia|].
    intros t. induction t as [x|f ss IH] using term_induction; intros Hbound.
    - constructor. now intros t Hgt%variable_minimal.
    - apply (kbo_application_terminates n IHweight); [|lia]. apply Forall_forall. intros s Hs.
      apply (IH s Hs). pose proof (argument_weight f ss s Hs). lia.
  Qed.

  Theorem kbo_reduction_order : reduction_order gt.
  Proof. split; [exact kbo_transitive|exact kbo_well_founded|exact kbo_monotone|exact kbo_stable]. Qed.

  Lemma kbo_least (c : nat) :
    (forall d, d = c \/ w (c, 0) < w (d, 0) \/ (w (c, 0) = w (d, 0) /\ above (d, 0) (c, 0))) -> is_least gt c.
  Proof.
    intros Hlowest. apply (least_of_constants gt kbo_transitive kbo_subterm). intros d.
    destruct (Hlowest d) as [->|Hgreater]; [now left|right].
    apply kbo_intro; [apply covers_ground, ground_constant|simpl; lia|].
    simpl. intros Hsame. left. destruct Hgreater as [Hlighter|[_ Habove]]; [lia|assumption].
  Qed.
End Kbo.

(** On terms over a signature, only the precedence and the weights of its symbols matter. *)
Lemma kbo_change (F : signature) (above above' : relation symbol) (w0 : nat) (w w' : symbol -> nat)
    (factors : symbol -> list nat) :
  (forall f g, F f -> F g -> above f g -> above' f g) -> (forall f, F f -> w f = w' f) ->
  forall s t, over F s -> over F t -> kbo above w0 w factors s t -> kbo above' w0 w' factors s t.
Proof.
  intros Habove Hw s. induction s as [s IH] using argument_induction.
  intros t Hs Ht (Hcovers & Hweight & Htie)%kbo_elim. rewrite !(weight_change F w0 w w') in Hweight, Htie by assumption.
  apply kbo_intro; [assumption..|]. intros Hroots%Htie. destruct s as [x|f ss], t as [y|g ts]; try assumption.
  apply over_arguments in Hs as [Hf Hss], Ht as [Hg Hts]. eapply by_roots_change; eauto.
Qed.
