(* Generated from the case examples/paper by `cargo xtask verify --write`. Do not edit. *)

(** The example of Sternagel and Winkler, division with remainder. [check] computes to [true] on it, so the claim holds.

    The symbols: 1 is "div", 2 is "0", 3 is "pair", 4 is "s", 5 is "minus", 6 is "gt", 7 is "true", 8 is "le". *)

From Coq Require Import List.
From Ceta Require Import Specification Kernel.Check Kernel.Evidence Kernel.Native.
From Ceta Require Kernel.Matching.
Import ListNotations.

Definition division : claim :=
  (OrderedCompletion
    [((Fun 1 [(Var 0); (Var 1)]), (Fun 3 [(Fun 2 []); (Var 1)]));
     ((Fun 1 [(Var 0); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]));
     ((Fun 5 [(Var 0); (Fun 2 [])]), (Var 0));
     ((Fun 5 [(Fun 2 []); (Var 1)]), (Fun 2 []));
     ((Fun 5 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 5 [(Var 0); (Var 1)]));
     ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 6 [(Var 0); (Var 1)]));
     ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 2 [])]), (Fun 7 []));
     ((Fun 8 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 8 [(Var 0); (Var 1)]));
     ((Fun 8 [(Fun 2 []); (Var 0)]), (Fun 7 []))]
    (Build_system
      [((Fun 5 [(Var 0); (Fun 2 [])]), (Var 0));
       ((Fun 5 [(Fun 2 []); (Var 0)]), (Fun 2 []));
       ((Fun 5 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 5 [(Var 0); (Var 1)]));
       ((Fun 1 [(Var 0); (Var 1)]), (Fun 3 [(Fun 2 []); (Var 1)]));
       ((Fun 8 [(Fun 2 []); (Var 0)]), (Fun 7 []));
       ((Fun 8 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 8 [(Var 0); (Var 1)]));
       ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 2 [])]), (Fun 7 []));
       ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 6 [(Var 0); (Var 1)]))]
      [((Fun 3 [(Fun 4 [(Var 0)]); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]));
       ((Fun 3 [(Fun 2 []); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]));
       ((Fun 3 [(Fun 2 []); (Var 0)]), (Fun 3 [(Fun 2 []); (Var 1)]))]
      (Build_order
        (Kbo 1)
        [None;
         (Some (Build_entry 2 3 1 []));
         (Some (Build_entry 0 1 2 []));
         (Some (Build_entry 2 2 0 []));
         (Some (Build_entry 1 7 1 []));
         (Some (Build_entry 2 4 0 []));
         (Some (Build_entry 2 8 0 []));
         (Some (Build_entry 0 5 1 []));
         (Some (Build_entry 2 6 0 []))]))).

Definition division_evidence : evidence :=
  (100,
   (OfCompletion
     (Build_derivation
       [(Build_lemma
          ((Fun 3 [(Fun 2 []); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]))
          (Build_conversion
            (AtRoot (Build_use 0 true [(0, (Var 0))]) Stop)
            (AtRoot (Build_use 1 true [(0, (Var 0)); (1, (Var 1))]) Stop)));
        (Build_lemma
          ((Fun 3 [(Fun 2 []); (Var 0)]), (Fun 3 [(Fun 2 []); (Var 1)]))
          (Build_conversion
            (AtRoot (Build_use 9 false [(2, (Var 2)); (3, (Var 3))]) Stop)
            (AtRoot (Build_use 9 false [(2, (Var 2)); (3, (Var 3))]) Stop)));
        (Build_lemma
          ((Fun 3 [(Fun 4 [(Var 0)]); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]))
          (Build_conversion
            (AtRoot (Build_use 9 true [(1, (Var 4))]) Stop)
            (AtRoot (Build_use 9 true [(1, (Var 4))]) Stop)));
        (Build_lemma
          ((Fun 6 [(Var 0); (Var 1)]), (Fun 6 [(Fun 4 [(Fun 4 [(Var 0)])]); (Fun 4 [(Fun 4 [(Var 1)])])]))
          (Build_conversion (AtRoot (Build_use 5 true []) Stop) (AtRoot (Build_use 5 false []) Stop)));
        (Build_lemma
          ((Fun 6 [(Fun 4 [(Fun 4 [(Var 0)])]); (Fun 4 [(Fun 2 [])])]), (Fun 7 []))
          (Build_conversion (AtRoot (Build_use 5 false []) Stop) (AtRoot (Build_use 6 true [(0, (Var 0))]) Stop)))]
       [(Build_conversion (AtRoot (Build_use 2 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 3 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 4 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 0 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 8 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 7 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 6 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 5 false []) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 11 false [(2, (Var 2)); (3, (Var 3))]) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 9 false [(2, (Var 2)); (3, (Var 3))]) Stop) Stop);
        (Build_conversion (AtRoot (Build_use 10 false [(1, (Var 1))]) Stop) Stop)])
     (Build_completeness
       100
       7
       [(Build_direction ((Fun 5 [(Var 0); (Fun 2 [])]), (Var 0)) 0 false);
        (Build_direction ((Fun 5 [(Fun 2 []); (Var 0)]), (Fun 2 [])) 1 false);
        (Build_direction ((Fun 5 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 5 [(Var 0); (Var 1)])) 2 false);
        (Build_direction ((Fun 1 [(Var 0); (Var 1)]), (Fun 3 [(Fun 2 []); (Var 1)])) 3 false);
        (Build_direction ((Fun 8 [(Fun 2 []); (Var 0)]), (Fun 7 [])) 4 false);
        (Build_direction ((Fun 8 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 8 [(Var 0); (Var 1)])) 5 false);
        (Build_direction ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 2 [])]), (Fun 7 [])) 6 false);
        (Build_direction ((Fun 6 [(Fun 4 [(Var 0)]); (Fun 4 [(Var 1)])]), (Fun 6 [(Var 0); (Var 1)])) 7 false);
        (Build_direction ((Fun 3 [(Fun 4 [(Var 0)]); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)])) 8 false);
        (Build_direction ((Fun 3 [(Fun 2 []); (Var 0)]), (Fun 3 [(Fun 4 [(Var 1)]); (Var 2)])) 9 false);
        (Build_direction ((Fun 3 [(Fun 4 [(Var 0)]); (Var 1)]), (Fun 3 [(Fun 2 []); (Var 2)])) 9 true);
        (Build_direction ((Fun 3 [(Fun 2 []); (Var 0)]), (Fun 3 [(Fun 2 []); (Var 1)])) 10 false)]
       [((Some 0), None);
        ((Some 1), None);
        ((Some 2), None);
        ((Some 3), None);
        ((Some 4), None);
        ((Some 5), None);
        ((Some 6), None);
        ((Some 7), None);
        ((Some 8), (Some 8));
        ((Some 9), (Some 10));
        ((Some 11), (Some 11))]
       []
       None
       ByCriticalPairs
       (Derived
         (Build_derivation
           [(Build_lemma
              ((Fun 6 [(Fun 4 [(Fun 4 [(Var 0)])]); (Fun 4 [(Fun 2 [])])]), (Fun 7 []))
              (Build_conversion
                (AtRoot (Build_use 7 false []) Stop)
                (AtRoot (Build_use 6 true [(0, (Var 0))]) Stop)));
            (Build_lemma
              ((Fun 6 [(Fun 4 [(Fun 4 [(Var 0)])]); (Fun 4 [(Fun 4 [(Var 1)])])]), (Fun 6 [(Var 0); (Var 1)]))
              (Build_conversion (AtRoot (Build_use 7 false []) Stop) (AtRoot (Build_use 7 true []) Stop)));
            (Build_lemma
              ((Fun 1 [(Var 0); (Var 1)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 3)]))
              (Build_conversion
                (AtRoot (Build_use 3 false []) Stop)
                (AtRoot (Build_use 9 true [(1, (Var 1))]) Stop)))]
           [(Build_conversion (AtRoot (Build_use 3 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 13 false [(2, (Var 2)); (3, (Var 3))]) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 0 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 1 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 2 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 7 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 6 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 5 false []) Stop) Stop);
            (Build_conversion (AtRoot (Build_use 4 false []) Stop) Stop)]))
       0))).

Definition division_replies : list (nat * equation * join) :=
  [((0, ((Fun 3 [(Fun 2 []); (Var 3)]), (Fun 3 [(Fun 2 []); (Var 2)]))), (Instance 11 false));
   ((0, ((Fun 3 [(Fun 2 []); (Var 5)]), (Fun 3 [(Fun 2 []); (Var 4)]))), (Instance 11 false));
   ((0, ((Fun 3 [(Fun 4 [(Var 3)]); (Var 5)]), (Fun 3 [(Fun 2 []); (Var 2)]))), (Instance 9 true));
   ((0, ((Fun 3 [(Fun 4 [(Var 3)]); (Var 5)]), (Fun 3 [(Fun 4 [(Var 2)]); (Var 4)]))), (Instance 8 false));
   ((0, ((Fun 3 [(Fun 4 [(Var 5)]); (Var 7)]), (Fun 3 [(Fun 2 []); (Var 4)]))), (Instance 9 true));
   ((0, ((Fun 3 [(Fun 4 [(Var 5)]); (Var 7)]), (Fun 3 [(Fun 4 [(Var 4)]); (Var 6)]))), (Instance 8 false))].

(** The oracle that gives recorded replies. *)
Definition replay (replies : list (nat * equation * join)) : oracle :=
  Oracle (fun system s t =>
    match find (fun '(n, (l, r), _) => (Nat.eqb n system && Matching.equal s l && Matching.equal t r)%bool) replies with
    | Some (_, reply) => reply
    | None => Equal
    end).

Example division_checks : check (replay division_replies) division division_evidence = true.
Proof. vm_compute. reflexivity. Qed.

Theorem division_holds : holds division.
Proof. exact (check_sound _ _ _ division_checks). Qed.
