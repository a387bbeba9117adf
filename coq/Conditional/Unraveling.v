(** The check of an unraveling, whose confluence implies that of the conditional system. Its rules must have no extra
    variables. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.Reduction Theory.Rewriting Theory.Terms Kernel.Lists Kernel.Matching.
From Ceta Require Import Kernel.Native Kernel.Shapes Kernel.Table Conditional.Levels Conditional.UnraveledTerms.
From Ceta Require Import Conditional.NewSymbols Confluence.Subsystem.
Import ListNotations.

(** A left side, the arguments that a new symbol is introduced with, and the conditions before, the latest first. *)
Definition stage_of_rule : Type := term * list term * list equation.

(** The numbers of all copies of a rule, and for each condition the new symbol and the variables that it keeps. *)
Definition unraveled_rule : Type := list nat * list (nat * list nat).

Fixpoint unravel (from r : term) (cs : list equation) (calls : list (nat * list nat)) : list equation :=
  match cs, calls with
  | (s, t) :: cs, (f, zs) :: calls =>
      let kept := map (fun z => Var z) zs in (from, Fun f (s :: kept)) :: unravel (Fun f (t :: kept)) r cs calls
  | _, _ => [(from, r)]
  end.

Fixpoint stages_of (l : term) (done cs : list equation) (calls : list (nat * list nat)) : list (nat * stage_of_rule) :=
  match cs, calls with
  | (s, t) :: cs, (f, zs) :: calls =>
      (f, (l, s :: map (fun z => Var z) zs, done)) :: stages_of l ((s, t) :: done) cs calls
  | _, _ => []
  end.

Definition all_stages (entries : list (conditional_rule * list (nat * list nat))) : list (nat * stage_of_rule) :=
  flat_map (fun '((l, _, cs), calls) => stages_of l [] cs calls) entries.

Definition stage_table (stages : list (nat * stage_of_rule)) : table stage_of_rule :=
  fold_right (fun p found => update found (fst p) (snd p)) Empty stages.

Definition same_equations (E F : list equation) : bool :=
  forallb2 (fun e f => equal (fst e) (fst f) && equal (snd e) (snd f)) E F.

Definition is_original (stages : table stage_of_rule) (t : term) : bool :=
  forallb (fun f => match lookup stages f with None => true | Some _ => false end) (names_onto t []).

Definition is_stage (stages : table stage_of_rule) (f : nat) (l : term) (args : list term) (done : list equation)
  : bool :=
  need (l', args', done') <- lookup stages f; same_equations ((l', Fun f args') :: done') ((l, Fun f args) :: done).

Fixpoint are_calls (stages : table stage_of_rule) (l r from : term) (done cs : list equation)
  (calls : list (nat * list nat)) : bool :=
  match cs, calls with
  | [], [] => is_original stages r && is_subset (variables_of r) (variables_of from)
  | (s, t) :: cs, (f, zs) :: calls =>
      let kept := map (fun z => Var z) zs in
      is_stage stages f l (s :: kept) done && is_original stages s && is_original stages t && is_linear t &&
      is_subset (variables_of (Fun f (s :: kept))) (variables_of from) &&
      is_disjoint (flat_map (fun e => variables_of (fst e) ++ variables_of (snd e)) ((l, s) :: done))
        (variables_of t) &&
      are_calls stages l r (Fun f (t :: kept)) ((s, t) :: done) cs calls
  | _, _ => false
  end.

Definition keeps_left_side (stage : stage_of_rule) : bool :=
  let '(l, args, _) := stage in
  is_subset (variables_of l) (flat_map (fun t => match t with Var x => [x] | Fun _ _ => [] end) args).

Definition entry_for (R : array conditional_rule) (entry : unraveled_rule)
  : option (conditional_rule * list (nat * list nat)) :=
  do copies <- map_all (fun n => get R n) (fst entry);
  match copies with
  | [] => None
  | rule :: _ =>
      if forallb (fun copy => same_equations (fst copy :: snd copy) (fst rule :: snd rule)) copies
      then Some (rule, snd entry)
      else None
  end.

Definition is_unraveling (R : list conditional_rule) (U : list equation) (why : list unraveled_rule) : bool :=
  let cells := array_of R in
  need entries <- map_all (fun entry => entry_for cells entry) why;
  let listed := all_stages entries in
  let stages := stage_table listed in
  is_subset (map (fun p => fst p) (numbered 0 R)) (flat_map (fun entry => fst entry) why) &&
  same_equations U (flat_map (fun '((l, r, cs), calls) => unravel l r cs calls) entries) &&
  forallb (fun p => keeps_left_side (snd p)) listed &&
  forallb (fun '((l, r, cs), calls) => is_original stages l && is_linear l && are_calls stages l r l [] cs calls)
          entries.

Lemma same_equations_sound (E F : list equation) : same_equations E F = true -> E = F.
Proof.
  intros Hall%forallb2_sound.
  induction Hall as [|[a b] [c d] E F [Hl%equal_iff Hr%equal_iff]%andb_prop]; simpl in *; congruence.
Qed.

Lemma stage_table_in (listed : list (nat * stage_of_rule)) (f : nat) (stage : stage_of_rule) :
  lookup (stage_table listed) f = Some stage -> In (f, stage) listed.
Proof.
  induction listed as [|[g other] listed IH]; simpl; [discriminate|]. rewrite lookup_update.
  destruct (Nat.eqb_spec f g); intuition congruence.
Qed.

Lemma is_original_sound (stages : table stage_of_rule) (t : term) :
  is_original stages t = true -> original (lookup stages) t.
Proof.
  intros Hall. apply (names_onto_iff _ t []), Forall_forall. intros f Hf%(proj1 (forallb_forall _ _) Hall).
  now destruct (lookup stages f).
Qed.

Lemma are_calls_sound (R : list conditional_rule) (stages : table stage_of_rule) (l r : term) (cs : list equation) :
  forall from done calls, are_calls stages l r from done cs calls = true ->
  (forall s t, In (s, t) ((r, r) :: cs) -> original (lookup stages) s /\ original (lookup stages) t) /\
  (resumes R (lookup stages) from l done -> In (l, r, rev_append done cs) R ->
   forall a b, In (a, b) (unravel from r cs calls) -> is_tracked R (lookup stages) a b).
Proof.
  induction cs as [|[s t] cs IH]; intros from done [|[f zs] calls]; try discriminate; cbn [are_calls unravel].
  - rewrite andb_true_iff, is_subset_iff, !variables_of_eq. intros [Hr%is_original_sound Hbound].
    split; [intros s t [[= <- <-]|[]]; auto|].
    intros Hfrom Hrule a b [[= <- <-]|[]] tau s (sigma & Hs & Hdone & Hvars)%Hfrom.
    apply (tracks_earlier _ _ _ (subst sigma r)); [|apply tracks_instance; auto].
    apply (reduces_trans _ _ _ _ Hs), (conditional_fires _ _ _ _ _ Hrule). rewrite <- rev_alt. intros c d Hin%in_rev.
    auto.
  - rewrite !andb_true_iff, is_subset_iff, !variables_of_eq.
    intros [[[[[[Hf Hs%is_original_sound] Ht%is_original_sound] Hlinear%is_linear_sound] Hbound] Hfresh] Hlater].
    apply IH in Hlater as [Hnames Hrest].
    split; [intros a b [Hab|[[= <- <-]|Hab]]; simpl in Hnames; auto|].
    unfold is_stage in Hf. destruct (lookup stages f) as [[[l' args] done']|] eqn:Hstage; [|discriminate].
    apply same_equations_sound in Hf. injection Hf as -> -> ->. intros Hfrom Hrule a b [[= <- <-]|Hab].
    + apply (resumes_call _ _ _ _ _ _ _ Hfrom Hstage); [|assumption].
      intros u [<-|(z & <- & _)%in_map_iff]; [assumption|constructor].
    + apply Hrest; [|assumption..]. apply (resumes_next _ _ _ _ _ _ _ _ Hstage Ht Hlinear). intros c d x Hin Hx.
      apply (is_disjoint_sound _ _ Hfresh), in_flat_map. exists (c, d). simpl fst. simpl snd.
      now rewrite !variables_of_eq.
Qed.

Lemma unravel_simulates (U : list equation) (sigma : substitution) (r : term) (cs : list equation) : forall from calls,
  incl (unravel from r cs calls) U -> solution (step U) cs sigma -> reduces (step U) (subst sigma from) (subst sigma r).
Proof.
  induction cs as [|[s t] cs IH]; intros from [|[f zs] calls] [Hfirst Hrest]%incl_cons_inv Hsolved;
    apply (reduces_trans _ _ _ _ (rt_step _ _ _ _ (step_rule _ _ _ sigma Hfirst))); try apply rt_refl.
  eapply reduces_trans; [|apply (IH _ _ Hrest); intros a b Hab; apply Hsolved; now right].
  apply (precongruence_monotone _ (reduces_precongruence _) f []), Hsolved, in_eq.
Qed.

Lemma stage_table_none (listed : list (nat * stage_of_rule)) (f : nat) :
  lookup (stage_table listed) f = None <-> ~ In f (map fst listed).
Proof.
  induction listed as [|[g other] listed IH]; simpl; [tauto|]. rewrite lookup_update.
  destruct (Nat.eqb_spec f g); intuition congruence.
Qed.

Lemma entry_for_sound (R : list conditional_rule) (entry : unraveled_rule) (rule : conditional_rule)
  (calls : list (nat * list nat)) :
  entry_for (array_of R) entry = Some (rule, calls) ->
  In rule R /\ forall n, In n (fst entry) -> nth_error R n = Some rule.
Proof.
  unfold entry_for. destruct (map_all _ _) as [[|first rest]|] eqn:Hcopies; try discriminate.
  apply map_all_sound in Hcopies.
  destruct (forallb _ _) eqn:Hsame; [|discriminate]. intros [= -> _]. split; [inversion Hcopies; eauto using get_in|].
  induction Hcopies as [|m copy ? ? Hm _ IH]; [intros ? []|].
  apply andb_prop in Hsame as [Hcopy%same_equations_sound Hrest].
  intros n [<-|Hn]; [|auto]. destruct copy, rule. injection Hcopy as -> ->. exact Hm.
Qed.

Theorem is_unraveling_sound (R : list conditional_rule) (U : list equation) (why : list unraveled_rule) :
  is_unraveling R U why = true -> confluent (step U) -> confluent (conditional_step R).
Proof.
  unfold is_unraveling.
  destruct (map_all _ why) as [entries|] eqn:Hentries; [apply map_all_sound in Hentries|discriminate].
  set (listed := all_stages entries). rewrite !andb_true_iff, is_subset_iff, !forallb_forall.
  intros [[[Hnumbers HU%same_equations_sound] Hkeeps] Hcalls] Hconfluent.
  assert (Hown : forall rule calls, In (rule, calls) entries -> In rule R).
  { clear - Hentries.
    induction Hentries as [|entry ? ? ? Hentry _ IH]; intros rule calls; [intros []|intros [->|Hin]; [|eauto]].
    apply (entry_for_sound _ _ _ _ Hentry). }
  assert (Hall : forall rule, In rule R -> exists calls, In (rule, calls) entries).
  { intros rule (n & Hn)%In_nth_error. pose proof (Hnumbers _ (in_map fst _ _ (in_numbered _ 0 _ _ Hn))) as Hin.
    clear - Hentries Hin Hn.
    induction Hentries as [|entry [found calls] ? ? [_ Hentry]%entry_for_sound _ IH]; [destruct Hin|].
    apply in_app_or in Hin as [Hm%Hentry|(other & Hother)%IH]; [|eauto using in_cons]. exists calls. left.
    simpl in Hm. congruence. }
  assert (Hsimulates : forall s t, reduces (conditional_step R) s t -> reduces (step U) s t).
  { apply conditional_induction; [apply reduces_precongruence|]. intros l r cs sigma (calls & Hin)%Hall.
    apply (unravel_simulates _ _ _ _ _ calls). rewrite HU. intros rule Hrule. apply in_flat_map.
    now exists (l, r, cs, calls). }
  assert (Htracked : forall a b, In (a, b) U -> is_tracked R (lookup (stage_table listed)) a b).
  { rewrite HU. intros a b ([[[l r] cs] calls] & Hin & Hab)%in_flat_map.
    pose proof (Hcalls _ Hin) as [[Hl%is_original_sound Hlinear%is_linear_sound]%andb_prop Hrest]%andb_prop.
    exact (proj2 (are_calls_sound R _ _ _ _ _ _ _ Hrest) (resumes_start _ _ _ Hl Hlinear) (Hown _ _ Hin) a b Hab). }
  assert (Hsame : forall t, original (lookup (stage_table listed)) t <-> named (fun f => ~ In f (map fst listed)) t).
  { split; apply over_weaken; intros f; apply stage_table_none. }
  apply (confluent_without (map fst listed)).
  - intros l r cs (calls & [[Hl%is_original_sound _]%andb_prop [Hrest _]%(are_calls_sound R)]%Hcalls%andb_prop)%Hall.
    intros s t Hin. rewrite <- !Hsame.
    destruct Hin as [[= <- <-]|Hin]; [split; [assumption|apply (Hrest r r), in_eq]|auto using in_cons].
  - intros s t u _ Hst%Hsimulates Hsu%Hsimulates Ht%Hsame%(tracks_refl R) Hu%Hsame%(tracks_refl R).
    destruct (Hconfluent _ _ _ Hst Hsu) as (v & Htv & Huv).
    apply (tracks_joinable R (lookup (stage_table listed))) with (v := v); eauto using tracks_reduces.
    intros f l args done x Hf%stage_table_in%Hkeeps%is_subset_iff. rewrite variables_of_eq in Hf.
    intros ([y|] & Hin & Hx)%Hf%in_flat_map; [now destruct Hx as [<-|[]]|destruct Hx].
Qed.
