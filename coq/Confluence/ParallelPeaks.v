(** How a parallel step meets a step at the root. If they overlap, one redex of the parallel step is contracted first,
    and a lighter parallel step is left. The proofs about closedness are by induction on that weight. *)

From Coq Require Import Arith Lia List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Reduction Theory.Rewriting Theory.Terms.
From Ceta Require Import Confluence.PeakArguments.
Import ListNotations.

(** Steps in all arguments, with the sum of their weights. *)
Inductive summed (r : nat -> relation term) : nat -> relation (list term) :=
  | summed_nil : summed r 0 [] []
  | summed_cons n m s t ss ts : r n s t -> summed r m ss ts -> summed r (n + m) (s :: ss) (t :: ts).

(** A parallel step with the total size of its redexes. *)
Inductive weighted (R : list equation) : nat -> relation term :=
  | weighted_variable x : weighted R 0 (Var x) (Var x)
  | weighted_root s t : instance R s t -> weighted R (size s) s t
  | weighted_arguments n f ss ts : summed (weighted R) n ss ts -> weighted R n (Fun f ss) (Fun f ts).

Lemma summed_each (r : nat -> relation term) (n : nat) (ss ts : list term) :
  summed r n ss ts -> Forall2 (fun s t => exists m, m <= n /\ r m s t) ss ts.
Proof.
  induction 1 as [|n m s t ss ts Hfirst _ IH]; constructor; [exists n; split; [lia|assumption]|].
  apply (Forall2_weaken_in _ _ _ _ IH). intros a b _ (k & Hk & Hab). exists k. split; [lia|assumption].
Qed.

Section Weights.
  Variable R : list equation.

  Lemma weighted_parallel (s : term) : forall n t, weighted R n s t -> parallel (instance R) s t.
  Proof.
    induction s as [x|f ss IH] using term_induction; inversion 1 as [|? ? Hroot|? ? ? ts Hargs]; subst;
      try now constructor.
    apply parallel_arguments, (Forall2_weaken_in _ _ _ _ (summed_each _ _ _ _ Hargs)).
    intros s t Hs (m & _ & Hst). eauto.
  Qed.

  Lemma parallel_weighted (s : term) : forall t, parallel (instance R) s t -> exists n, weighted R n s t.
  Proof.
    induction s as [x|f ss IH] using term_induction; inversion 1 as [|? ? Hroot|? ? ts Hargs]; subst;
      eauto using weighted_variable, weighted_root.
    enough (exists n, summed (weighted R) n ss ts) as (n & Hsum) by eauto using weighted_arguments.
    clear - IH Hargs. induction Hargs as [|s t ss ts Hst _ IHargs]; [eauto using summed_nil|].
    destruct (IH s (in_eq _ _) t Hst), IHargs; eauto using in_cons, summed_cons.
  Qed.

  Lemma weighted_refl (t : term) : weighted R 0 t t.
  Proof.
    induction t as [x|f ts IH] using term_induction; [constructor|]. apply weighted_arguments.
    induction ts as [|t ts IHts]; [constructor|]. apply (summed_cons _ 0 0); auto using in_eq, in_cons.
  Qed.

  Lemma summed_size (n : nat) (ss ts : list term) :
    (forall s, In s ss -> forall m t, weighted R m s t -> m <= size s) ->
    summed (weighted R) n ss ts -> n <= list_sum (map size ss).
  Proof.
    intros Heach Hsum. induction Hsum; simpl in *; [reflexivity|]. apply Nat.add_le_mono; eauto.
  Qed.

  Lemma weighted_size (s : term) : forall n t, weighted R n s t -> n <= size s.
  Proof.
    induction s as [x|f ss IH] using term_induction; inversion 1; subst; simpl; eauto using summed_size.
  Qed.

  Section Instance.
    Variable sigma : substitution.

    Definition stays_inside (l u : term) : Prop :=
      exists tau, u = subst tau l /\ forall x, parallel (instance R) (sigma x) (tau x).

    (** The step from [l] under [sigma] to [u] has a redex at the function position [c], and a lighter rest. *)
    Definition has_redex_at (c : context) (n : nat) (l u : term) : Prop :=
      exists f args v m, l = plug c (Fun f args) /\ instance R (subst sigma (Fun f args)) v /\
                         m < n /\ weighted R m (plug (subst_context sigma c) v) u.

    Definition splits (l : term) : Prop :=
      forall n u, weighted R n (subst sigma l) u -> stays_inside l u \/ exists c, has_redex_at c n l u.

    Lemma arguments_split (ls : list term) : (forall l, In l ls -> splits l) -> forall n us,
      summed (weighted R) n (map (subst sigma) ls) us ->
      Forall2 stays_inside ls us \/
      exists before c f args after v m,
        ls = before ++ plug c (Fun f args) :: after /\ instance R (subst sigma (Fun f args)) v /\ m < n /\
        summed (weighted R) m
               (map (subst sigma) before ++ plug (subst_context sigma c) v :: map (subst sigma) after) us.
    Proof.
      induction ls as [|l ls IH]; intros Heach; inversion 1 as [|n1 n2 ? u ? rest Hfirst Hrest]; subst; [now left|].
      destruct (Heach l (in_eq _ _) _ _ Hfirst) as [Hinside|(c & f & args & v & m & -> & Hredex & Hm & Hlighter)].
      2: { right. exists [], c, f, args, ls, v, (m + n2). repeat split; [assumption|lia|now constructor]. }
      destruct (IH (fun l Hl => Heach l (or_intror Hl)) _ _ Hrest)
        as [Hall|(before & c & f & args & after & v & m & -> & Hredex & Hm & Hlighter)]; [auto|].
      right. exists (l :: before), c, f, args, after, v, (n1 + m). repeat split; [assumption|lia|now constructor].
    Qed.

    Lemma application_splits (f n : nat) (ls us : list term) :
      linear (Fun f ls) -> (forall l, In l ls -> splits l) -> summed (weighted R) n (map (subst sigma) ls) us ->
      stays_inside (Fun f ls) (Fun f us) \/ exists c, c <> [] /\ has_redex_at c n (Fun f ls) (Fun f us).
    Proof.
      intros Hlinear Heach [Hall|(before & c & g & args & after & v & m & -> & Hredex & Hm & Hrest)]%arguments_split;
        [left|right|assumption].
      - apply (merge_instances (fun x => parallel (instance R) (sigma x)) sigma) in Hall as (tau & -> & Htau);
          [now exists tau|auto using parallel_refl|assumption].
      - exists (c ++ [Frame f (rev before) after]). split; [now destruct c|]. exists g, args, v, m.
        rewrite subst_context_argument, !plug_argument. auto using weighted_arguments.
    Qed.

    Lemma linear_splits (l : term) : linear l -> splits l.
    Proof.
      induction l as [x|f ls IH] using term_induction; intros Hlinear n u Hstep.
      { left. exists (assign sigma x u). unfold assign. simpl. rewrite Nat.eqb_refl. split; [reflexivity|].
        intros y. destruct (Nat.eqb_spec y x) as [->|]; eauto using weighted_parallel, parallel_refl. }
      inversion Hstep as [|? ? Hroot|? ? ? us Hargs]; subst.
      - right. exists [], f, ls, u, 0. simpl. auto using weighted_refl, Nat.lt_0_succ.
      - apply (application_splits f) in Hargs as [Hinside|(c & _ & Hredex)]; eauto using linear_argument.
    Qed.
  End Instance.
End Weights.

Section Peak.
  Variables (R Outer Inner : list equation) (if_root if_below : relation term).
  Hypothesis Hlinear : left_linear R.
  Hypothesis Houter : incl Outer R.
  Hypothesis Hinner : incl Inner R.
  Hypothesis Hpairs : critical_pairs_have R if_root if_below.

  (** The steps commute, or they overlap at the root, or below it. *)
  Theorem root_meets_parallel (n : nat) (s t u : term) : instance Outer s t -> weighted Inner n s u ->
    (exists v, parallel (instance Inner) t v /\ instance Outer u v) \/
    (n = size s /\ instance Inner s u /\ (u = t \/ if_root u t)) \/
    (exists m s', m < n < size s /\ weighted Inner m s' u /\ (s' = t \/ if_below s' t)).
  Proof.
    intros (l & r & sigma & Hrule & -> & ->) Hstep. pose proof (Hlinear l r (Houter _ Hrule)) as Hl.
    assert (Hcommute : stays_inside Inner sigma l u ->
                       exists v, parallel (instance Inner) (subst sigma r) v /\ instance Outer u v).
    { intros (tau & -> & Htau). exists (subst tau r). auto using parallel_inside, instance_subst, instance_intro. }
    assert (Hcritical : forall c f args v, l = plug c (Fun f args) -> instance Inner (subst sigma (Fun f args)) v ->
              plug (subst_context sigma c) v = subst sigma r \/
              (if c then if_root else if_below) (plug (subst_context sigma c) v) (subst sigma r)).
    { intros c f args v Hplace (l' & r' & tau & Hrule' & Hredex & ->).
      destruct (Hpairs (l', r') (l, r) c (plug (subst_context sigma c) (subst tau r')) (subst sigma r)); auto;
        [now exists f, args, sigma, tau|destruct c; auto]. }
    destruct l as [x|f ls].
    { destruct (linear_splits Inner sigma _ Hl _ _ Hstep) as [Hinside|(c & f & args & _ & _ & Hplace & _)]; [auto|].
      now apply plug_not_variable in Hplace. }
    inversion Hstep as [|? ? Hroot|? ? ? us Hargs]; subst.
    { right. left. repeat split; [|apply (Hcritical [] f ls)]; easy. }
    pose proof (summed_size _ _ _ _ (fun s _ => weighted_size Inner s) Hargs) as Hsize.
    apply (application_splits _ _ f) in Hargs
      as [Hinside|(c & Hbelow & g & args & v & m & Hplace & Hredex & Hm & Hrest)];
      eauto using linear_splits, linear_argument.
    right. right. exists m, (plug (subst_context sigma c) v). specialize (Hcritical c g args v Hplace Hredex).
    destruct c; [easy|]. repeat split; try assumption. simpl. lia.
  Qed.
End Peak.
