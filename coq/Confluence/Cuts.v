(** What happens to the pattern that one side of a peak keeps, when a redex of the other side overlaps it and is
    contracted. Variables are names, as in [PairNames]. *)

From Coq Require Import Arith List Relations.
From Ceta Require Import Specification Theory.Contexts Theory.Parallel Theory.Reduction Theory.Terms.
From Ceta Require Import Confluence.PairNames Confluence.PeakArguments Confluence.Summits.
Import ListNotations.

Section Cuts.
  Variable R : list equation.
  Variable side : bool.

  Notation result := (subst (denoted side)).

  (** The second pattern has all symbols of the first, and stands for the same result. *)
  Inductive refines : relation term :=
    | refines_variable x w : result w = denoted side x -> refines (Var x) w
    | refines_arguments f ps ws : Forall2 refines ps ws -> refines (Fun f ps) (Fun f ws).

  Lemma refines_result (p : term) : forall w, refines p w -> result w = result p.
  Proof.
    induction p as [x|f ps IH] using term_induction; inversion 1 as [|? ? ws Hargs]; subst; [assumption|].
    simpl. f_equal. clear - IH Hargs. induction Hargs; simpl in *; f_equal; auto.
  Qed.

  (** Names for the terms of a substitution. *)
  Definition naming (tau : substitution) : substitution := fun x => Var (pair_name (tau x) (tau x)).

  Definition stands_for (tau mu : substitution) : Prop := forall x, result (mu x) = tau x.

  Lemma naming_stands_for (tau : substitution) : stands_for tau (naming tau).
  Proof. intros x. apply denoted_twice. Qed.

  Lemma stands_for_subst (tau mu : substitution) (t : term) : stands_for tau mu -> result (subst mu t) = subst tau t.
  Proof. rewrite subst_subst. apply subst_ext. Qed.

  Lemma refines_linear (tau : substitution) (l : term) : linear l -> forall w,
    refines (subst (naming tau) l) w -> exists mu, w = subst mu l /\ stands_for tau mu.
  Proof.
    induction l as [x|f ls IH] using term_induction; intros Hlinear w; inversion 1 as [? ? Hresult|? ? ws Hargs]; subst.
    - exists (assign (naming tau) x w). unfold assign. simpl. rewrite Nat.eqb_refl. split; [reflexivity|].
      intros y. destruct (Nat.eqb_spec y x) as [->|]; [now rewrite denoted_twice in Hresult|apply naming_stands_for].
    - destruct (merge_instances (fun x t => result t = tau x) _ ls ws (naming_stands_for tau) Hlinear)
        as (mu & -> & Hmu); [|now exists mu].
      rewrite Forall2_map_left in Hargs. apply (Forall2_weaken_in _ _ _ _ Hargs).
      intros l w Hl. apply (IH l Hl), (linear_argument f ls l Hlinear Hl).
  Qed.

  (** A function position of the pattern is refined to a redex, which is contracted. *)
  Definition cut : relation term :=
    in_context (fun p p' => exists f args w, p = Fun f args /\ refines p w /\ instance R w p').

  Section LeftSide.
    Variable tau : substitution.

    (** [p] is the inner reduct of an overlap at the position [c] of [l]. *)
    Definition overlap_reduct (l : term) (c : context) (p : term) : Prop :=
      exists f args mu v,
        l = plug c (Fun f args) /\ instance R (subst mu (Fun f args)) v /\ p = plug (subst_context mu c) v /\
        stands_for tau mu /\ forall x, ~ In x (variables l) -> mu x = naming tau x.

    Lemma root_overlap_reduct (f : nat) (args : list term) (w p : term) :
      linear (Fun f args) -> refines (subst (naming tau) (Fun f args)) w -> instance R w p ->
      overlap_reduct (Fun f args) [] p.
    Proof.
      intros Hlinear (mu & -> & Hmu)%(refines_linear _ _ Hlinear) Hredex.
      exists f, args, (fun x => if in_dec Nat.eq_dec x (variables (Fun f args)) then mu x else naming tau x), p.
      repeat split; try (intros x; destruct (in_dec _ _ _); try easy; apply naming_stands_for).
      erewrite subst_agree; [exact Hredex|]. intros x Hx. now destruct (in_dec _ _ _).
    Qed.

    Lemma overlap_in_argument (f : nat) (before after : list term) (l p : term) (c : context) :
      linear (Fun f (before ++ l :: after)) -> overlap_reduct l c p ->
      overlap_reduct (Fun f (before ++ l :: after)) (c ++ [Frame f (rev before) after])
                     (Fun f (map (subst (naming tau)) before ++ p :: map (subst (naming tau)) after)).
    Proof.
      unfold linear. simpl. rewrite flat_map_app. simpl.
      intros (_ & (_ & _ & Hafter)%NoDup_app_iff & Hbefore)%NoDup_app_iff
             (g & args & mu & v & Hl & Hredex & -> & Hmu & Helsewhere).
      exists g, args, mu, v. rewrite subst_context_argument, !plug_argument, <- Hl. repeat split; try assumption.
      - f_equal. f_equal; [|f_equal]; apply map_ext_in; intros other Hother; apply subst_agree; intros x Hx;
          symmetry; apply Helsewhere; intros Hin; [apply (Hbefore x)|apply (Hafter x)];
          auto using in_or_app; apply in_flat_map; eauto.
      - intros x Hx. apply Helsewhere. contradict Hx. exact (variables_argument f x _ l (in_elt _ _ _) Hx).
    Qed.

    Lemma cut_in_arguments (f : nat) (ls front back : list term) (q q' : term) :
      linear (Fun f ls) -> map (subst (naming tau)) ls = front ++ q :: back ->
      (forall l, In l ls -> q = subst (naming tau) l -> exists c, overlap_reduct l c q') ->
      exists c, c <> [] /\ overlap_reduct (Fun f ls) c (Fun f (front ++ q' :: back)).
    Proof.
      intros Hlinear (before & rest & -> & <- & (l & after & -> & <- & <-)%map_eq_cons)%map_eq_app Heach.
      destruct (Heach l (in_elt _ _ _) eq_refl) as (c & Hoverlap).
      exists (c ++ [Frame f (rev before) after]). split; [now destruct c|now apply overlap_in_argument].
    Qed.

    Lemma cut_overlaps (l : term) : linear l -> forall p,
      cut (subst (naming tau) l) p -> exists c, overlap_reduct l c p.
    Proof.
      induction l as [x|f ls IH] using term_induction; intros Hlinear p;
        inversion 1 as [? ? (g & args & w & Hshape & Hrefines & Hredex)|? front q q' back Hcut [Hname Hargs]]; subst.
      - discriminate.
      - exists []. now apply (root_overlap_reduct f ls w).
      - destruct (cut_in_arguments f ls front back q q') as (c & _ & Hoverlap); eauto.
        intros l Hl ->. eauto using linear_argument.
    Qed.

    (** A cut below the root of a left side gives an inner critical pair. *)
    Theorem cut_is_critical (f : nat) (ls front back : list term) (r q q' : term) :
      linear (Fun f ls) -> map (subst (naming tau)) ls = front ++ q :: back -> cut q q' ->
      exists inner c mu, In inner R /\ c <> [] /\ stands_for tau mu /\
                         critical_instance inner (Fun f ls, r) c (Fun f (front ++ q' :: back)) (subst mu r).
    Proof.
      intros Hlinear Hargs Hcut. destruct (cut_in_arguments f ls front back q q' Hlinear Hargs)
        as (c & Hbelow & g & args & mu & v & Hl & (l' & r' & mu' & Hrule & Hredex & ->) & Hp & Hmu & _).
      - intros l Hl ->. eauto using cut_overlaps, linear_argument.
      - exists (l', r'), c, mu. repeat split; try assumption. now exists g, args, mu, mu'.
    Qed.
  End LeftSide.
End Cuts.
