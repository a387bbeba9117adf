(** Derivations in the weighted path order. Each argument on the right has one premise, so they are small. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Orders.WeightedPath Kernel.Lists Kernel.Matching.
From Ceta Require Import Termination.LinearWeights Termination.SymbolTable.
Import ListNotations.

(** Why [s] is at least [t]. Whether it is greater comes out of the check. *)
Inductive descent : Type :=
  (** The terms are equal, or [t] is a least constant, or the weights decide. *)
  | Evident
  (** This argument of [s] is at least [t]. *)
  | FromArgument (argument : nat) (why : descent)
  (** The root of [s] has the higher rank, and [s] is above each argument of [t]. *)
  | Outranks (whys : list descent)
  (** Pairs of arguments up to the first strict decrease, and then [s] against the remaining arguments of [t]. *)
  | FromTheLeft (whys : list descent)
  (** For each argument of [s], those of [t] that replace it, by their places among those that are still there. *)
  | AsMultisets (groups : list (list (nat * descent))).

(** Without weights, all terms weigh 0. *)
Record path_order : Type := { path_weights : option linear_weights; path_ranks : symbol_table nat }.

Definition rank_in (p : path_order) (f : symbol) : nat :=
  match find_symbol (path_ranks p) (fst f) (snd f) with Some rank => rank | None => 0 end.

Definition compare_path_weights (p : path_order) (s t : term) : option bool :=
  match path_weights p with Some weights => compare_linear weights s t | None => Some false end.

Definition no_lighter (p : path_order) (s t : term) : bool := need _ <- compare_path_weights p s t; true.

Definition same_factors (p : path_order) (f g : symbol) : bool :=
  match path_weights p with
  | Some weights => same_numbers (snd (linear_of weights f)) (snd (linear_of weights g))
  | None => true
  end.

(** The arguments of such a symbol are lighter than the application, and need no derivation. *)
Definition adds_weight (p : path_order) (f : symbol) : bool :=
  match path_weights p with Some weights => 0 <? fst (linear_of weights f) | None => false end.

Definition is_least_constant (p : path_order) (t : term) : bool :=
  match t with Fun c [] => rank_in p (c, 0) =? 0 | _ => false end.

Definition is_strict (verdict : option bool) : bool := match verdict with Some strict => strict | None => false end.

Section Arguments.
  Variable compare : descent -> term -> term -> option bool.

  Fixpoint above_each (s : term) (whys : list descent) (ts : list term) : bool :=
    match ts, whys with
    | [], _ => true
    | t :: ts, why :: whys => is_strict (compare why s t) && above_each s whys ts
    | _ :: _, [] => false
    end.

  (** Also returns the arguments with one variable in place of each pair that it has compared. *)
  Fixpoint from_the_left (whole : term) (lighter : bool) (whys : list descent) (ss ts : list term)
    : option (bool * list term * list term) :=
    match whys, ss, ts with
    | [], [], [] => Some (false, ss, ts)
    | [], _ :: _, [] => Some (true, ss, ts)
    | why :: whys, s :: ss, t :: ts =>
        do first <- compare why s t;
        do (strict, us, vs) <-
          (if first then (if lighter || above_each whole whys ts then Some (true, ss, ts) else None)
           else from_the_left whole lighter whys ss ts);
        Some (strict, Var 0 :: us, Var 0 :: vs)
    | _, _, _ => None
    end.

  (** Takes the replacements of [s] out of [ts]. One that is not smaller has to be the only one. *)
  Fixpoint replace_by (s : term) (is_first : bool) (group : list (nat * descent)) (ts : list term)
    : option (bool * list term) :=
    match group with
    | [] => Some (true, ts)
    | (place, why) :: group =>
        do (t, rest) <- take_out place ts;
        do strict <- compare why s t;
        if strict then replace_by s false group rest else if is_first then Some (false, rest) else None
    end.

  Fixpoint as_multisets (groups : list (list (nat * descent))) (ss ts : list term) : option bool :=
    match groups, ss, ts with
    | [], [], [] => Some false
    | group :: groups, s :: ss, _ =>
        do (first, others) <- replace_by s true group ts; do rest <- as_multisets groups ss others; Some (first || rest)
    | _, _, _ => None
    end.

  Definition compare_applications (p : path_order) (why : descent) (s t : term) : option bool :=
    match s, t with
    | Fun f ss, Fun g ts =>
        let high := rank_in p (f, length ss) in
        let low := rank_in p (g, length ts) in
        let lighter := adds_weight p (g, length ts) in
        match why with
        | Outranks whys =>
            if (low <? high) && no_lighter p s t && (lighter || above_each s whys ts) then Some true else None
        | FromTheLeft whys =>
            do (strict, us, vs) <- from_the_left s lighter whys ss ts;
            (* What has been compared is not weighed again if that can be helped, so that a tower takes linear time. *)
            if (high =? low) && negb (Nat.even high) &&
               (same_factors p (f, length ss) (g, length ts) && no_lighter p (Fun f us) (Fun g vs) || no_lighter p s t)
            then Some strict else None
        | AsMultisets groups =>
            if (high =? low) && Nat.even high && no_lighter p s t then as_multisets groups ss ts else None
        | _ => None
        end
    | _, _ => None
    end.
End Arguments.

Fixpoint compare_paths (fuel : nat) (p : path_order) (why : descent) (s t : term) : option bool :=
  match fuel with
  | 0 => None
  | S fuel =>
      match why with
      | Evident =>
          if equal s t then Some false
          else do heavier <- compare_path_weights p s t; if heavier || is_least_constant p t then Some heavier else None
      | FromArgument i why => do a <- nth_error (arguments_of s) i; do _ <- compare_paths fuel p why a t; Some true
      | _ => compare_applications (fun why a b => compare_paths fuel p why a b) p why s t
      end
  end.
