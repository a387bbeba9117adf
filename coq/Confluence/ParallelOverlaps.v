(** All parallel critical peaks, and that none is missed.

    A parallel step from an instance of a left side may also rewrite inside the substitution. So in the inner reduct,
    each variable [x] outside the overlaps is replaced by a new one [z], and the peak records the move from [x] to [z].
    This takes the place of the usual condition on variables, and of left-linearity. The peak without any overlap is
    among the results. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Labelled Theory.Parallel Theory.Renaming Theory.Terms.
From Ceta Require Import Kernel.Index Kernel.Shapes Kernel.Spines Kernel.Superposition Kernel.Table Kernel.Unification.
Import ListNotations.

Definition higher (a b : nat) : nat := if a <? b then b else a.

Definition variable_bound (rule : equation) : nat :=
  fold_left (fun bound x => higher bound (S x)) (variables_onto (fst rule) (variables_of (snd rule))) 0.

Definition shifted (by_ : nat) (t : term) : term := subst (fun x => Var (by_ + x)) t.

(** What has been chosen for a part of the left side. The variables from [unused] on are still free. *)
Record selection : Type := { unused : nat; unifier : table term; moves_so_far : list equation; highest_label : nat }.

Definition labelled_sides : Type := index (inner_side (equation * nat)).

Definition sides_of (L : labelling) : labelled_sides := inner_sides (fun rule => fst (fst rule)) L.

Definition select_variable (x : nat) (st : selection) : term * selection :=
  (Var (unused st),
   {| unused := S (unused st); unifier := unifier st; moves_so_far := (Var x, Var (unused st)) :: moves_so_far st;
      highest_label := highest_label st |}).

Definition select_redex (fuel : nat) (t : term) (rule : equation) (label : nat) (st : selection)
  : list (term * selection) :=
  match unify fuel t (shifted (unused st) (fst rule)) (unifier st) with
  | Some u => [(shifted (unused st) (snd rule),
                {| unused := unused st + variable_bound rule; unifier := u; moves_so_far := moves_so_far st;
                   highest_label := higher (highest_label st) label |})]
  | None => []
  end.

Section Arguments.
  Variable select_one : frame -> term -> selection -> list (term * selection).

  Fixpoint select_each (f : nat) (before after : list term) (st : selection) : list (list term * selection) :=
    match after with
    | [] => [([], st)]
    | t :: after =>
        flat_map (fun '(s, next) => map (fun '(ss, final) => (s :: ss, final)) (select_each f (t :: before) after next))
                 (select_one (Frame f before after) t st)
    end.
End Arguments.

(** Each way to overlap parallel positions of [t], with the reduct. *)
Fixpoint selections (fuel : nat) (inners : labelled_sides) (sp : spines) (t : term) (st : selection) {struct t}
  : list (term * selection) :=
  match t with
  | Var x => [select_variable x st]
  | Fun f args =>
      flat_map (fun side => if clash (pattern_spines side) sp then []
                            else select_redex fuel t (fst (owner side)) (snd (owner side)) st)
               (candidates inners t) ++
      map (fun '(ss, final) => (Fun f ss, final))
          (select_each (fun level arg next => selections fuel inners (spines_below sp level arg) arg next) f [] args st)
  end.

Record parallel_peak : Type := {
  peak_source : term; inner_reduct : term; outer_reduct : term; peak_moves : list equation; inner_label : nat
}.

Definition parallel_peaks_into (fuel : nat) (inners : labelled_sides) (outer : equation) : list parallel_peak :=
  map (fun '(s, st) =>
         {| peak_source := resolve fuel (unifier st) (fst outer); inner_reduct := resolve fuel (unifier st) s;
            outer_reduct := resolve fuel (unifier st) (snd outer); peak_moves := moves_so_far st;
            inner_label := highest_label st |})
      (selections fuel inners (spines_of (fst outer)) (fst outer)
                  {| unused := variable_bound outer; unifier := Empty; moves_so_far := []; highest_label := 0 |}).

(** * Choosing terms for new variables *)

Lemma higher_max (a b : nat) : higher a b = max a b.
Proof. unfold higher. destruct (Nat.ltb_spec a b); lia. Qed.

Lemma below_variable_bound (l r : term) (x : nat) : In x (variables l ++ variables r) -> x < variable_bound (l, r).
Proof.
  unfold variable_bound. rewrite variables_onto_app, variables_of_eq. simpl.
  induction (variables l ++ variables r) as [|y xs IH] using rev_ind; [easy|].
  rewrite fold_left_app, in_app_iff. simpl. rewrite higher_max. intuition lia.
Qed.

(** Some terms for the variables below [n] bring about [P], whatever becomes of the others. *)
Definition attainable (n : nat) (P : substitution -> Prop) : Prop :=
  exists theta : substitution, forall rho, (forall x, x < n -> rho x = theta x) -> P rho.

Lemma attainable_weaken (n : nat) (P Q : substitution -> Prop) :
  attainable n P -> (forall rho, P rho -> Q rho) -> attainable n Q.
Proof. intros (theta & Htheta) Himplies. exists theta. auto. Qed.

Lemma attainable_witness (n : nat) (P : substitution -> Prop) : attainable n P -> exists rho, P rho.
Proof. intros (theta & Htheta). eauto. Qed.

Lemma attainable_extend (n width : nat) (tau : substitution) (P : substitution -> Prop) :
  attainable n P -> attainable (n + width) (fun rho => P rho /\ forall x, x < width -> rho (n + x) = tau x).
Proof.
  intros (theta & Htheta). exists (fun x => if x <? n then theta x else tau (x - n)). intros rho Hrho.
  split; [apply Htheta|]; intros x Hx; rewrite Hrho by lia.
  - destruct (Nat.ltb_spec x n); [reflexivity|lia].
  - destruct (Nat.ltb_spec (n + x) n); [lia|f_equal; lia].
Qed.

Lemma attainable_rule (n : nat) (l r : term) (tau : substitution) (P : substitution -> Prop) :
  attainable n P ->
  attainable (n + variable_bound (l, r))
    (fun rho => P rho /\ subst rho (shifted n l) = subst tau l /\ subst rho (shifted n r) = subst tau r).
Proof.
  intros HP. apply (attainable_weaken _ _ _ (attainable_extend n _ tau P HP)). intros rho [Hrho Htau].
  unfold shifted. rewrite !subst_subst.
  repeat split; [assumption|..]; apply subst_agree; intros x Hx; apply Htau, below_variable_bound, in_or_app; auto.
Qed.

(** * No peak is missed *)

Definition takes_moves (r : relation term) (theta : substitution) (moves : list equation) : Prop :=
  forall a b, In (a, b) moves -> r (subst theta a) (subst theta b).

Section Completeness.
  Variables (fuel : nat) (L : labelling) (k : nat).

  Definition describes (rho : substitution) (st : selection) : Prop :=
    solves rho (unifier st) /\ takes_moves (parallel_up_to L k) rho (moves_so_far st) /\ highest_label st <= k.

  (** One of the [results] stands for the step to [s], and what [P] says of earlier variables stays true. *)
  Definition has_result {A : Type} (instantiate : substitution -> A -> A) (P : substitution -> Prop) (s : A)
    (results : list (A * selection)) : Prop :=
    exists reduct st, In (reduct, st) results /\
                      attainable (unused st) (fun rho => P rho /\ describes rho st /\ instantiate rho reduct = s).

  Definition finds_steps (select : selection -> list (term * selection)) (t : term) : Prop := forall P st u s,
    attainable (unused st) P -> (forall rho, P rho -> describes rho st /\ subst rho t = u) ->
    parallel_up_to L k u s -> has_result subst P s (select st).

  Lemma select_variable_finds (x : nat) : finds_steps (fun st => [select_variable x st]) (Var x).
  Proof.
    intros P st u s HP Hknown Hstep. eexists _, _. split; [now left|]. simpl. rewrite <- Nat.add_1_r.
    apply (attainable_weaken _ _ _ (attainable_extend _ 1 (fun _ => s) P HP)). intros rho [Hrho Hnew].
    specialize (Hnew 0 Nat.lt_0_1). rewrite Nat.add_0_r in Hnew.
    destruct (Hknown rho Hrho) as [(Hsolves & Hmoves & Hlabel) Hu]. repeat split; try assumption.
    intros a b [[= <- <-]|Hearlier]; [simpl in *; now rewrite Hnew, Hu|auto].
  Qed.

  Lemma select_redex_finds (P : substitution -> Prop) (st : selection) (t l r : term) (label : nat)
    (tau : substitution) :
    attainable (unused st) P -> (forall rho, P rho -> describes rho st /\ subst rho t = subst tau l) -> label <= k ->
    has_result subst P (subst tau r) (select_redex fuel t (l, r) label st).
  Proof.
    intros HP%(attainable_rule _ l r tau) Hknown Hlabel. unfold select_redex. simpl fst.
    assert (Hunify : forall rho, P rho -> subst rho (shifted (unused st) l) = subst tau l ->
              exists u, unify fuel t (shifted (unused st) l) (unifier st) = Some u /\ solves rho u).
    { intros rho [[Hsolves _] Ht]%Hknown Hl. apply unify_complete; [assumption|congruence]. }
    destruct (attainable_witness _ _ HP) as (theta & Htheta & Hl & _).
    destruct (Hunify theta Htheta Hl) as (u & Hu & _). rewrite Hu in *. eexists _, _. split; [now left|].
    apply (attainable_weaken _ _ _ HP). intros rho (Hrho & Hleft & Hright).
    destruct (Hunify rho Hrho Hleft) as (? & [= <-] & Hsolves), (Hknown rho Hrho) as [(_ & Hmoves & Hhighest) _].
    repeat split; try assumption. simpl. rewrite higher_max. lia.
  Qed.

  Lemma select_each_finds (select : frame -> term -> selection -> list (term * selection)) (f : nat)
    (after : list term) : forall before P st us ss,
    (forall level t, In t after -> plug [level] t = Fun f (rev_append before after) ->
                     finds_steps (select level t) t) ->
    attainable (unused st) P -> (forall rho, P rho -> describes rho st /\ map (subst rho) after = us) ->
    Forall2 (parallel_up_to L k) us ss ->
    has_result (fun rho => map (subst rho)) P ss (select_each select f before after st).
  Proof.
    induction after as [|t after IH]; intros before P st us ss Hselect HP Hknown Hsteps;
      destruct (attainable_witness _ _ HP) as (theta & [_ Hshape]%Hknown), Hsteps as [|u s us ss Hstep Hsteps];
      try discriminate; clear theta Hshape.
    { exists [], st. split; [now left|]. apply (attainable_weaken _ _ _ HP). intros rho Hrho.
      now pose (Hknown rho Hrho). }
    destruct (Hselect (Frame f before after) t (in_eq _ _) eq_refl P st u s HP) as (s0 & next & Hfirst & Hnext);
      [now intros rho [Hrho [= Ht _]]%Hknown|assumption|].
    destruct (IH (t :: before) _ next us ss (fun level a Ha => Hselect level a (or_intror Ha)) Hnext)
      as (ss0 & final & Hrest & Hfinal); [now intros rho ([_ [= _ Hafter]]%Hknown & Hrho & _)|assumption|].
    exists (s0 :: ss0), final. split.
    - apply in_flat_map. exists (s0, next). split; [assumption|]. apply in_map_iff. now exists (ss0, final).
    - apply (attainable_weaken _ _ _ Hfinal). now intros rho ((Hrho & _ & <-) & Hdescribes & <-).
  Qed.

  Lemma selections_find (t : term) : forall sp, are_spines sp t -> finds_steps (selections fuel (sides_of L) sp t) t.
  Proof.
    induction t as [x|f args IH] using term_induction; intros sp Hspines; [apply select_variable_finds|].
    intros P st u s HP Hknown Hstep. destruct (attainable_witness _ _ HP) as (theta & [_ Hu]%Hknown).
    destruct Hstep as [x|u s (l & r & label & tau & Hrule & Hlabel & -> & ->)|g us ss Hsteps]; [discriminate| |].
    - destruct (select_redex_finds P st _ l r label tau HP Hknown Hlabel) as (s0 & final & Hin & Hfinal).
      exists s0, final. split; [|assumption]. apply in_or_app. left. apply in_flat_map. eexists. split.
      + apply candidates_complete; [apply in_map, Hrule|]. exists (interleave tau tau), theta.
        cbn [pattern fst]. now rewrite interleave_odd.
      + cbn [pattern_spines owner fst snd]. rewrite (clash_sound _ _ _ _ (spines_of_sound l) Hspines); [assumption|].
        now exists tau, theta.
    - injection Hu as <- _.
      destruct (select_each_finds (fun level arg => selections fuel (sides_of L) (spines_below sp level arg) arg)
                  f args [] P st us ss) as (ss0 & final & Hin & Hfinal); try assumption.
      + intros level t Ht Hplug. apply (IH t Ht), spines_below_sound. now rewrite Hplug.
      + now intros rho [Hrho [= Hargs]]%Hknown.
      + exists (Fun f ss0), final. split; [apply in_or_app; right; apply in_map_iff; now exists (ss0, final)|].
        apply (attainable_weaken _ _ _ Hfinal). now intros rho (Hrho & Hdescribes & <-).
  Qed.

  Theorem parallel_peaks_complete (l r s : term) (sigma : substitution) :
    parallel_up_to L k (subst sigma l) s ->
    exists peak theta,
      In peak (parallel_peaks_into fuel (sides_of L) (l, r)) /\ inner_label peak <= k /\
      takes_moves (parallel_up_to L k) theta (peak_moves peak) /\
      subst sigma l = subst theta (peak_source peak) /\ s = subst theta (inner_reduct peak) /\
      subst sigma r = subst theta (outer_reduct peak).
  Proof.
    intros Hstep. pose (P := fun rho => subst rho l = subst sigma l /\ subst rho r = subst sigma r).
    destruct (selections_find l _ (spines_of_sound l) P (Build_selection (variable_bound (l, r)) Empty [] 0)
                (subst sigma l) s) as (s0 & st & Hin & Hfinal); [| |assumption|].
    - exists sigma. intros rho Hrho.
      split; apply subst_agree; intros x Hx; apply Hrho, below_variable_bound, in_or_app; auto.
    - intros rho [Hl _]. repeat split; (easy || apply Nat.le_0_l).
    - apply attainable_witness in Hfinal as (theta & [Hl Hr] & (Hsolves & Hmoves & Hlabel) & Hs).
      eexists _, theta. split; [apply in_map_iff; now exists (s0, st)|]. simpl. now rewrite !resolve_keeps.
  Qed.
End Completeness.
