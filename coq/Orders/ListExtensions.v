(** The lexicographic and the multiset extension of a relation with strict and weak steps. *)

From Coq Require Import Bool List Permutation Relations.
From Ceta Require Import Orders.Graded.
Import ListNotations.

Section Extensions.
  Context {A : Type} (R : graded A).

  (** The lists may differ in length. *)
  Inductive lexicographic : graded (list A) :=
    | lex_empty : lexicographic false [] []
    | lex_longer strict x xs : lexicographic strict (x :: xs) []
    | lex_decided strict x xs y ys : R true x y -> lexicographic strict (x :: xs) (y :: ys)
    | lex_tied strict x xs y ys : R false x y -> lexicographic strict xs ys -> lexicographic strict (x :: xs) (y :: ys).

  (** Each element on the left is replaced by one that is no greater, or by any number of smaller ones. *)
  Inductive multiset : graded (list A) :=
    | multiset_empty : multiset false [] []
    | multiset_paired strict x xs y ys zs :
        R false x y -> multiset strict xs ys -> Permutation (y :: ys) zs -> multiset strict (x :: xs) zs
    | multiset_dominated strict others x xs smaller ys zs :
        Forall (R true x) smaller -> multiset others xs ys -> Permutation (smaller ++ ys) zs ->
        multiset strict (x :: xs) zs.

  Lemma multiset_covers (strict : bool) (xs ys : list A) (y : A) :
    multiset strict xs ys -> In y ys -> exists x grade, In x xs /\ R grade x y.
  Proof.
    induction 1 as [|strict x xs z ys zs Hxz _ IH Hzs|strict others x xs smaller ys zs Hsmaller _ IH Hzs]; [easy|..];
      rewrite <- Hzs.
    - intros [<-|(a & grade & Ha & Hay)%IH]; eauto using in_eq, in_cons.
    - rewrite Forall_forall in Hsmaller. intros [Hy|(a & grade & Ha & Hay)%IH]%in_app_or; eauto 6 using in_eq, in_cons.
  Qed.

  (** * Lexicographic steps settle, among lists of bounded length whose elements settle *)

  Definition bounded_lexicographic (n : nat) : graded (list A) :=
    fun strict xs ys => lexicographic strict xs ys /\ length ys <= n /\ Forall (settles R) ys.

  Lemma lexicographic_empty_settles (n : nat) : settles (bounded_lexicographic n) [].
  Proof.
    apply (settles_invariant _ (eq [])); [|reflexivity]. intros strict xs ys <- [Hlex _]. inversion Hlex. now right.
  Qed.

  Lemma lexicographic_settles (n : nat) : forall xs,
    length xs <= n -> Forall (settles R) xs -> settles (bounded_lexicographic n) xs.
  Proof.
    induction n as [|n IH]; intros [|x xs] Hlength Hall; try exact (lexicographic_empty_settles _); [easy|].
    apply le_S_n in Hlength. apply Forall_cons_iff in Hall as [Hx Hxs].
    apply (settles_product R (bounded_lexicographic n) _ (fun x xs list => list = x :: xs)) with x xs;
      [|assumption|now apply IH|reflexivity].
    clear - IH. intros x xs ? strict [|y ys] -> _ (Hlex & Hlength & Hall) Hsmaller.
    { left. apply lexicographic_empty_settles. }
    apply le_S_n in Hlength. apply Forall_inv_tail in Hall. inversion Hlex; subst; [left; eauto|right].
    now exists y, ys.
  Qed.

  (** * Multiset steps settle *)

  Lemma multiset_at (x : A) (before after : list A) : forall strict zs, multiset strict (before ++ x :: after) zs ->
    exists images ys others, multiset others (before ++ after) ys /\ Permutation (images ++ ys) zs /\
      (Forall (R true x) images \/ exists y, images = [y] /\ R false x y /\ others = strict).
  Proof.
    induction before as [|a before IH]; simpl; intros strict zs Hstep;
      inversion Hstep as [|? ? ? y ys ? Hy Hrest Hzs|? others ? ? smaller ys ? Hsmaller Hrest Hzs]; subst.
    - exists [y], ys, strict. eauto 8.
    - exists smaller, ys, others. auto.
    - apply IH in Hrest as (images & us & grade & Hus & Hys & Himages). exists images, (y :: us), grade.
      split; [now apply multiset_paired with y us|]. now rewrite <- Permutation_middle, Hys.
    - apply IH in Hrest as (images & us & grade & Hus & Hys & Himages). exists images, (smaller ++ us), strict.
      split; [now apply multiset_dominated with grade smaller us|]. rewrite Permutation_app_swap_app, Hys.
      split; [assumption|]. destruct Himages as [Hall|(z & Hone & Hz & _)]; eauto.
  Qed.

  Definition permuted_multiset : graded (list A) :=
    fun strict xs zs => exists ys, Permutation xs ys /\ multiset strict ys zs.

  Lemma settles_permuted (xs ys : list A) :
    Permutation xs ys -> settles permuted_multiset xs -> settles permuted_multiset ys.
  Proof.
    intros Hsame Hxs. apply (settles_invariant _ (eq ys)); [|reflexivity]. intros strict ? zs <- (us & Hus & Hstep).
    left. apply (settles_next _ strict xs zs Hxs). exists us. now rewrite Hsame.
  Qed.

  (** The argument of Buchholz: by induction on the element, and then on the rest. *)
  Lemma multiset_cons_settles (x : A) (xs : list A) :
    settles R x -> settles permuted_multiset xs -> settles permuted_multiset (x :: xs).
  Proof.
    intros Hx Hxs.
    apply (settles_product R permuted_multiset _ (fun x xs list => Permutation (x :: xs) list)) with x xs; auto.
    clear. intros x xs list strict zs Hlist Hxs (us & Hus & Hstep) Hsmaller. rewrite Hus in Hlist.
    destruct (in_split x us (Permutation_in x Hlist (in_eq x xs))) as (before & after & ->).
    apply Permutation_cons_app_inv in Hlist. apply multiset_at in Hstep as (images & ys & others & Hys & Hzs & Himages).
    assert (Hrest : permuted_multiset others xs ys) by now exists (before ++ after).
    destruct Himages as [Hall|(y & -> & Hy & <-)]; [left|right; now exists y, ys].
    apply (settles_permuted _ _ Hzs). clear Hzs. induction Hall as [|y images Hy _ IH].
    - exact (settles_next _ _ _ _ Hxs Hrest).
    - now apply (Hsmaller y (images ++ ys)).
  Qed.

  Lemma multiset_settles (xs : list A) : Forall (settles R) xs -> settles multiset xs.
  Proof.
    intros Hall. apply (settles_subrelation permuted_multiset); [intros strict ys zs Hstep; now exists ys|].
    induction Hall; [|now apply multiset_cons_settles]. apply (settles_invariant _ (eq [])); [|reflexivity].
    intros strict ? zs <- (us & ->%Permutation_nil & Hstep). inversion Hstep. now right.
  Qed.

  (** * Lists that decrease at each place *)

  Inductive pointwise : graded (list A) :=
    | pointwise_empty : pointwise false [] []
    | pointwise_cons first rest x xs y ys :
        R first x y -> pointwise rest xs ys -> pointwise (first || rest) (x :: xs) (y :: ys).

  Lemma pointwise_length (strict : bool) (xs ys : list A) : pointwise strict xs ys -> length xs = length ys.
  Proof. induction 1; simpl; congruence. Qed.

  Lemma pointwise_lexicographic (strict : bool) (xs ys : list A) : pointwise strict xs ys -> lexicographic strict xs ys.
  Proof. induction 1 as [|[|]]; [apply lex_empty|now apply lex_decided|now apply lex_tied]. Qed.

  Lemma pointwise_multiset (strict : bool) (xs ys : list A) : pointwise strict xs ys -> multiset strict xs ys.
  Proof.
    induction 1 as [|[|] rest x xs y ys Hxy _ IH]; [constructor| |now apply multiset_paired with y ys].
    apply multiset_dominated with rest [y] ys; auto.
  Qed.

  Lemma pointwise_refl (xs : list A) : (forall x, In x xs -> R false x x) -> pointwise false xs xs.
  Proof. rewrite <- Forall_forall. induction 1; [constructor|now apply (pointwise_cons false false)]. Qed.

  Lemma pointwise_replace (strict : bool) (before after : list A) (x y : A) :
    (forall z, R false z z) -> R strict x y -> pointwise strict (before ++ x :: after) (before ++ y :: after).
  Proof.
    intros Hrefl Hxy. induction before as [|z before IH]; [|now apply (pointwise_cons false)].
    rewrite <- (orb_false_r strict). apply pointwise_cons; auto using pointwise_refl.
  Qed.
End Extensions.
