(** Functions on lists and options that the kernel shares. *)

From Coq Require Import Arith Bool List Permutation.
From Ceta Require Import Kernel.Native.
Import ListNotations.

(** Goes on with the value, if there is one. *)
Notation "'do' x <- first ; rest" := (match first with Some x => rest | None => None end)
  (at level 200, x pattern, first at level 100, rest at level 200).

(** The same in a test, which fails without the value. *)
Notation "'need' x <- first ; rest" := (match first with Some x => rest | None => false end)
  (at level 200, x pattern, first at level 100, rest at level 200).

Section Pairwise.
  Context {A B : Type} (test : A -> B -> bool).

  Fixpoint forallb2 (xs : list A) (ys : list B) : bool :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => test x y && forallb2 xs ys
    | _, _ => false
    end.
End Pairwise.

Section Threading.
  Context {A B State : Type} (next : A -> B -> State -> option State).

  (** Threads a state through two lists of the same length. *)
  Fixpoint fold2 (xs : list A) (ys : list B) (state : State) : option State :=
    match xs, ys with
    | [], [] => Some state
    | x :: xs, y :: ys => do state <- next x y state; fold2 xs ys state
    | _, _ => None
    end.
End Threading.

Section Images.
  Context {A B : Type} (image : A -> option B).

  Fixpoint map_all (xs : list A) : option (list B) :=
    match xs with
    | [] => Some []
    | x :: rest => do y <- image x; do ys <- map_all rest; Some (y :: ys)
    end.

  Lemma map_all_sound (xs : list A) : forall ys, map_all xs = Some ys -> Forall2 (fun x y => image x = Some y) xs ys.
  Proof.
    induction xs as [|x xs IH]; simpl; [now intros ? [= <-]|].
    destruct (image x) eqn:Hx; [|easy]. destruct (map_all xs); [|easy]. intros ? [= <-]. auto.
  Qed.
End Images.

Fixpoint numbered {A : Type} (first : nat) (items : list A) : list (nat * A) :=
  match items with
  | [] => []
  | x :: rest => (first, x) :: numbered (S first) rest
  end.

Definition same_length {A B : Type} (xs : list A) (ys : list B) : bool := forallb2 (fun _ _ => true) xs ys.

Definition same_numbers (xs ys : list nat) : bool := forallb2 (fun x y => x =? y) xs ys.

Fixpoint take_out {A : Type} (place : nat) (items : list A) : option (A * list A) :=
  match items, place with
  | [], _ => None
  | first :: rest, 0 => Some (first, rest)
  | first :: rest, S place => do (taken, others) <- take_out place rest; Some (taken, first :: others)
  end.

Lemma same_numbers_sound (xs : list nat) : forall ys, same_numbers xs ys = true -> xs = ys.
Proof.
  induction xs as [|x xs IH]; intros [|y ys]; try discriminate; [reflexivity|].
  now intros [->%Nat.eqb_eq ->%IH]%andb_prop.
Qed.

Lemma take_out_permutes {A : Type} (place : nat) : forall (items : list A) taken others,
  take_out place items = Some (taken, others) -> Permutation (taken :: others) items.
Proof.
  induction place as [|place IH]; intros [|first rest] taken others; simpl; try easy; [now intros [= -> ->]|].
  destruct (take_out place rest) as [[found left_over]|] eqn:Hrest; [|easy]. intros [= <- <-].
  rewrite perm_swap. auto.
Qed.

Lemma forallb2_sound {A B : Type} (test : A -> B -> bool) (xs : list A) : forall ys,
  forallb2 test xs ys = true -> Forall2 (fun x y => test x y = true) xs ys.
Proof. induction xs as [|x xs IH]; intros [|y ys]; try easy. intros [Hfirst Hrest]%andb_prop. auto. Qed.

Lemma forallb2_in {A B : Type} (test : A -> B -> bool) (xs : list A) (ys : list B) (x : A) :
  forallb2 test xs ys = true -> In x xs -> exists y, test x y = true.
Proof. intros Hall%forallb2_sound. induction Hall; [easy|]. intros [<-|Hx]; eauto. Qed.

Lemma in_numbered {A : Type} (items : list A) : forall first i x,
  nth_error items i = Some x -> In (first + i, x) (numbered first items).
Proof.
  induction items as [|y items IH]; intros first [|i] x Hx; try discriminate; simpl in *.
  - left. now rewrite Nat.add_0_r; injection Hx as ->.
  - right. rewrite Nat.add_succ_r. now apply (IH (S first)).
Qed.

Lemma numbered_in {A : Type} (items : list A) : forall first n x, In (n, x) (numbered first items) -> In x items.
Proof. induction items as [|y items IH]; simpl; [easy|]. intros first n x [[= _ ->]|Hx]; eauto. Qed.

Lemma each_sound {A : Type} (test : A -> bool) (items : list A) :
  each test items = true -> forall x, In x items -> test x = true.
Proof. apply forallb_forall. Qed.

Lemma get_in {A : Type} (items : list A) (n : nat) (x : A) : get (array_of items) n = Some x -> In x items.
Proof. apply nth_error_In. Qed.

Lemma each_pair_sound {A B : Type} (test : A * B -> bool) (xs : list A) : forall ys : list B,
  same_length xs ys = true -> each test (combine xs ys) = true -> forall x, In x xs -> exists y, test (x, y) = true.
Proof.
  induction xs as [|first xs IH]; intros [|y ys] Hlength; try easy.
  simpl. intros [Hfirst Hrest]%andb_prop x [<-|Hx]; [eauto|now apply (IH ys)].
Qed.
