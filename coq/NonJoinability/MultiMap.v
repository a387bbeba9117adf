(** Maps from lists of numbers to any number of values, as tries whose branches are tables. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Kernel.Table.
Import ListNotations.

Inductive multimap (A : Type) : Type :=
  | NoKeys
  | Keyed (at_end : list A) (longer : table (multimap A)).
Arguments NoKeys {A}.
Arguments Keyed {A}.

Definition own_values {A : Type} (m : multimap A) : list A := match m with NoKeys => [] | Keyed found _ => found end.

Definition longer_keys {A : Type} (m : multimap A) : table (multimap A) :=
  match m with NoKeys => Empty | Keyed _ longer => longer end.

(** The map for the rest of the keys that start with [k]. *)
Definition under {A : Type} (m : multimap A) (k : nat) : multimap A :=
  match lookup (longer_keys m) k with Some rest => rest | None => NoKeys end.

Fixpoint values_at {A : Type} (m : multimap A) (key : list nat) : list A :=
  match key with
  | [] => own_values m
  | k :: key => values_at (under m k) key
  end.

Fixpoint with_value {A : Type} (m : multimap A) (key : list nat) (value : A) : multimap A :=
  match key with
  | [] => Keyed (value :: own_values m) (longer_keys m)
  | k :: key => Keyed (own_values m) (update (longer_keys m) k (with_value (under m k) key value))
  end.

Definition multimap_of {A : Type} (entries : list (list nat * A)) : multimap A :=
  fold_right (fun entry m => with_value m (fst entry) (snd entry)) NoKeys entries.

Lemma values_at_no_keys {A : Type} (key : list nat) : values_at (@NoKeys A) key = [].
Proof. now induction key. Qed.

Lemma values_at_with_value {A : Type} (value found : A) (key : list nat) : forall m other,
  In found (values_at (with_value m key value) other) <-> (key, value) = (other, found) \/ In found (values_at m other).
Proof.
  induction key as [|k key IH]; intros m [|j other]; simpl; try (intuition congruence).
  unfold under at 1. simpl. rewrite lookup_update. destruct (Nat.eqb_spec j k) as [->|]; [rewrite IH|].
  all: intuition congruence.
Qed.

Theorem values_at_iff {A : Type} (entries : list (list nat * A)) (key : list nat) (value : A) :
  In value (values_at (multimap_of entries) key) <-> In (key, value) entries.
Proof.
  induction entries as [|[other first] entries IH]; simpl; [now rewrite values_at_no_keys|].
  now rewrite values_at_with_value, IH.
Qed.

(** The values of all keys that take each number from its set. *)
Fixpoint values_among {A : Type} (m : multimap A) (sets : list (list nat)) : list A :=
  match m, sets with
  | NoKeys, _ => []
  | Keyed found _, [] => found
  | Keyed _ _, ks :: sets => flat_map (fun k => values_among (under m k) sets) ks
  end.

Lemma values_among_iff {A : Type} (value : A) (sets : list (list nat)) : forall m,
  In value (values_among m sets) <-> exists key, Forall2 (@In nat) key sets /\ In value (values_at m key).
Proof.
  induction sets as [|ks sets IH]; intros [|found longer]; cbn [values_among];
    try (split; [easy|intros (key & _ & Hvalue); now rewrite values_at_no_keys in Hvalue]).
  - split; [now exists []|]. intros (key & Hkey & Hvalue). now inversion Hkey; subst.
  - rewrite in_flat_map. split.
    + intros (k & Hk & (key & Hkey & Hvalue)%IH). exists (k :: key). auto.
    + intros (key & Hkey & Hvalue). inversion Hkey as [|k ? rest]; subst. exists k. rewrite IH. eauto.
Qed.

(** * Single numbers as keys *)

Definition grouped {A : Type} (entries : list (nat * A)) : multimap A :=
  multimap_of (map (fun entry => ([fst entry], snd entry)) entries).

Definition group {A : Type} (m : multimap A) (k : nat) : list A := own_values (under m k).

Lemma group_iff {A : Type} (entries : list (nat * A)) (k : nat) (value : A) :
  In value (group (grouped entries) k) <-> In (k, value) entries.
Proof.
  change (group ?m k) with (values_at m [k]). unfold grouped. rewrite values_at_iff, in_map_iff.
  split; [now intros ([j found] & [= <- <-] & Hin)|now exists (k, value)].
Qed.

(** * Sets of keys *)

Definition has_key (m : multimap bool) (key : list nat) : bool :=
  match values_at m key with [] => false | _ :: _ => true end.

Definition key_set (keys : list (list nat)) : multimap bool := multimap_of (map (fun key => (key, true)) keys).

Lemma has_key_iff (keys : list (list nat)) (key : list nat) : has_key (key_set keys) key = true <-> In key keys.
Proof.
  unfold has_key, key_set. pose proof (values_at_iff (map (fun key => (key, true)) keys) key) as Hvalues.
  destruct (values_at _ key) as [|value rest]; split; try easy.
  - intros Hkey%(in_map (fun key => (key, true)))%Hvalues. destruct Hkey.
  - intros _. now destruct (proj1 (in_map_iff _ _ _) (proj1 (Hvalues value) (in_eq _ _))) as (? & [= -> _] & Hkey).
Qed.

Definition pair_set (pairs : list (nat * nat)) : multimap bool := key_set (map (fun '(p, q) => [p; q]) pairs).

Definition has_pair (m : multimap bool) (p q : nat) : bool :=
  match group (under m p) q with [] => false | _ :: _ => true end.

Lemma has_pair_iff (pairs : list (nat * nat)) (p q : nat) : has_pair (pair_set pairs) p q = true <-> In (p, q) pairs.
Proof.
  change (has_pair ?m p q) with (has_key m [p; q]). unfold pair_set. rewrite has_key_iff, in_map_iff.
  split; [now intros ([? ?] & [= -> ->] & Hin)|now exists (p, q)].
Qed.

Section Distinct.
  Context {A : Type} (key_of : A -> list nat).

  Fixpoint with_new_keys (seen : multimap bool) (items : list A) : list A :=
    match items with
    | [] => []
    | x :: rest =>
        let key := key_of x in
        if has_key seen key then with_new_keys seen rest else x :: with_new_keys (with_value seen key true) rest
    end.

  (** One item for each key. Single items are by far the most common case. *)
  Definition without_repeats (items : list A) : list A :=
    match items with [_] => items | _ => with_new_keys NoKeys items end.

  Hypothesis Hinjective : forall x y, key_of x = key_of y -> x = y.

  Lemma with_new_keys_iff (x : A) (items : list A) : forall seen,
    In x (with_new_keys (key_set seen) items) <-> In x items /\ ~ In (key_of x) seen.
  Proof.
    induction items as [|y items IH]; intros seen; simpl; [tauto|]. destruct (has_key _ (key_of y)) eqn:Hy.
    - apply has_key_iff in Hy. rewrite IH. intuition congruence.
    - rewrite <- not_true_iff_false, has_key_iff in Hy. simpl. rewrite (IH (key_of y :: seen)). simpl.
      destruct (list_eq_dec Nat.eq_dec (key_of y) (key_of x)) as [->%Hinjective|]; intuition congruence.
  Qed.

  Lemma without_repeats_iff (x : A) (items : list A) : In x (without_repeats items) <-> In x items.
  Proof.
    unfold without_repeats. destruct items as [|y [|z rest]]; [easy..|]. rewrite (with_new_keys_iff _ _ []). simpl.
    tauto.
  Qed.
End Distinct.

Definition distinct_numbers (xs : list nat) : list nat := without_repeats (fun x => [x]) xs.

Lemma distinct_numbers_iff (x : nat) (xs : list nat) : In x (distinct_numbers xs) <-> In x xs.
Proof. apply without_repeats_iff. congruence. Qed.
