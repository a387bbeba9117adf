(** What the kernel's "yes" means. This file is all that a reader has to believe of the development.

    The definitions are those of Baader and Nipkow, "Term Rewriting and All That", and of Sternagel and Winkler,
    "Certified Ordered Completion". Conditional rewriting is as in Ohlebusch, "Advanced Topics in Term Rewriting". *)

From Coq Require Import Arith List Relations.
Import ListNotations.

(** * Terms *)

(** Variables and the names of function symbols are numbers. *)
Inductive term : Type :=
  | Var (x : nat)
  | Fun (f : nat) (args : list term).

Definition substitution : Type := nat -> term.

Fixpoint subst (sigma : substitution) (t : term) : term :=
  match t with
  | Var x => sigma x
  | Fun f args => Fun f (map (subst sigma) args)
  end.

(** A symbol is a name with an arity, and a signature is a set of symbols. *)
Definition symbol : Type := nat * nat.
Definition signature : Type := symbol -> Prop.

(** The terms over a signature, T(F,V). *)
Inductive over (F : signature) : term -> Prop :=
  | over_var x : over F (Var x)
  | over_fun f args : F (f, length args) -> Forall (over F) args -> over F (Fun f args).

Inductive ground : term -> Prop :=
  | ground_fun f args : Forall ground args -> ground (Fun f args).

(** The ground terms over a signature, T(F). *)
Definition ground_over (F : signature) (t : term) : Prop := ground t /\ over F t.

(** * Rewriting *)

(** An equation, or a rule. *)
Definition equation : Type := term * term.

(** [s = t] is an instance of one of the equations. *)
Definition instance (E : list equation) (s t : term) : Prop :=
  exists l r sigma, In (l, r) E /\ s = subst sigma l /\ t = subst sigma r.

(** The closure of a relation under contexts. *)
Inductive in_context (root : relation term) : relation term :=
  | at_root s t : root s t -> in_context root s t
  | in_argument f before s t after :
      in_context root s t -> in_context root (Fun f (before ++ s :: after)) (Fun f (before ++ t :: after)).

Definition step (E : list equation) : relation term := in_context (instance E).

(** [s = t] follows from [E] in equational logic. *)
Definition convertible (E : list equation) : relation term := clos_refl_sym_trans term (step E).

(** Ordered rewriting: with the rules [R], and with the decreasing instances of the equations [E], either way. *)
Definition ordered_step (greater : relation term) (R E : list equation) : relation term :=
  in_context (fun s t => instance R s t \/ ((instance E s t \/ instance E t s) /\ greater s t)).

(** The steps between terms of a set. *)
Definition within (terms : term -> Prop) (r : relation term) : relation term :=
  fun s t => terms s /\ terms t /\ r s t.

Definition reduces (r : relation term) : relation term := clos_refl_trans term r.

Definition joinable (r : relation term) (s t : term) : Prop := exists u, reduces r s u /\ reduces r t u.

Definition confluent (r : relation term) : Prop :=
  forall s t u, reduces r s t -> reduces r s u -> joinable r t u.

(** There is no infinite sequence of steps. *)
Definition terminating (r : relation term) : Prop := well_founded (fun t s => r s t).

Definition total_on (terms : term -> Prop) (r : relation term) : Prop :=
  forall s t, terms s -> terms t -> s = t \/ r s t \/ r t s.

(** * Conditional rewriting *)

(** A rule with its conditions. They are oriented: each asks that its left side rewrites to its right side. *)
Definition conditional_rule : Type := equation * list equation.

Definition solution (r : relation term) (conditions : list equation) (sigma : substitution) : Prop :=
  forall s t, In (s, t) conditions -> reduces r (subst sigma s) (subst sigma t).

(** [s -> t] is an instance of one of the rules, and [r] solves its conditions. *)
Definition conditional_instance (R : list conditional_rule) (r : relation term) (s t : term) : Prop :=
  exists left right conditions sigma,
    In (left, right, conditions) R /\ s = subst sigma left /\ t = subst sigma right /\ solution r conditions sigma.

(** The conditions of a step are solved by steps of the level below. *)
Fixpoint step_of_level (R : list conditional_rule) (level : nat) : relation term :=
  match level with
  | 0 => fun _ _ => False
  | S below => in_context (conditional_instance R (step_of_level R below))
  end.

Definition conditional_step (R : list conditional_rule) : relation term :=
  fun s t => exists level, step_of_level R level s t.

Definition feasible (R : list conditional_rule) (conditions : list equation) : Prop :=
  exists sigma, solution (conditional_step R) conditions sigma.

(** * Orders *)

Section Orders.
  (** The precedence: [above f g] says that [f] is the greater symbol. *)
  Variable above : relation symbol.

  (** The lexicographic path order. *)
  Inductive lpo : relation term :=
    | lpo_argument f ss s : In s ss -> lpo (Fun f ss) s
    | lpo_below_argument f ss s t : In s ss -> lpo s t -> lpo (Fun f ss) t
    | lpo_precedence f ss g ts :
        above (f, length ss) (g, length ts) ->
        (forall t, In t ts -> lpo (Fun f ss) t) ->
        lpo (Fun f ss) (Fun g ts)
    | lpo_lexicographic f same s ss t ts :
        length ss = length ts ->
        lpo s t ->
        (forall u, In u ts -> lpo (Fun f (same ++ s :: ss)) u) ->
        lpo (Fun f (same ++ s :: ss)) (Fun f (same ++ t :: ts)).

  (** The weight of variables, that of each symbol, and the factors by which its arguments count. *)
  Variable w0 : nat.
  Variable w : symbol -> nat.
  Variable factors : symbol -> list nat.

  (** [c1 * n1 + c2 * n2 + ...], where a missing factor is 1. *)
  Fixpoint scaled_sum (cs ns : list nat) : nat :=
    match ns with
    | [] => 0
    | n :: ns => hd 1 cs * n + scaled_sum (tl cs) ns
    end.

  Fixpoint term_weight (t : term) : nat :=
    match t with
    | Var _ => w0
    | Fun f args => w (f, length args) + scaled_sum (factors (f, length args)) (map term_weight args)
    end.

  Fixpoint occurrences (x : nat) (t : term) : nat :=
    match t with
    | Var y => if x =? y then 1 else 0
    | Fun f args => scaled_sum (factors (f, length args)) (map (occurrences x) args)
    end.

  Definition covers_variables (s t : term) : Prop := forall x, occurrences x t <= occurrences x s.

  (** The Knuth-Bendix order, with subterm coefficients. For admissible weights, [tie_variable] can only apply to
      [f(f(...f(x)...))], as in the textbook. No claim presupposes admissibility: each states what it needs of [>]. *)
  Inductive kbo : relation term :=
    | kbo_weight s t : covers_variables s t -> term_weight s > term_weight t -> kbo s t
    | kbo_tie s t : covers_variables s t -> term_weight s = term_weight t -> wins_tie s t -> kbo s t
  with wins_tie : relation term :=
    | tie_variable f ss x : wins_tie (Fun f ss) (Var x)
    | tie_precedence f ss g ts : above (f, length ss) (g, length ts) -> wins_tie (Fun f ss) (Fun g ts)
    | tie_lexicographic f same s ss t ts :
        length ss = length ts -> kbo s t -> wins_tie (Fun f (same ++ s :: ss)) (Fun f (same ++ t :: ts)).
End Orders.

(** An order as a claim states it. Entry number [f] of the list, if there is one, describes the symbol named [f]. *)
Record entry : Type := { arity : nat; precedence : nat; weight : nat; coefficients : list nat }.
Inductive family : Type := Lpo | Kbo (variable_weight : nat).
Record order : Type := { order_family : family; entries : list (option entry) }.

Definition entry_of (o : order) (f : symbol) : option entry :=
  match nth (fst f) (entries o) None with
  | Some e => if arity e =? snd f then Some e else None
  | None => None
  end.

(** The signature of an order. Claims use the order only on terms over it, so the defaults below do not matter. *)
Definition listed (o : order) : signature := fun f => entry_of o f <> None.

Definition parameter {A : Type} (field : entry -> A) (default : A) (o : order) (f : symbol) : A :=
  match entry_of o f with Some e => field e | None => default end.

Definition greater (o : order) : relation term :=
  let above f g := parameter precedence 0 o f > parameter precedence 0 o g in
  match order_family o with
  | Lpo => lpo above
  | Kbo w0 => kbo above w0 (parameter weight 0 o) (parameter coefficients [] o)
  end.

(** * Claims *)

Record system : Type := { rules : list equation; equations : list equation; system_order : order }.

(** Ordered rewriting terminates on the terms over the order's signature, and is confluent on the ground ones. *)
Definition ground_complete (result : system) : Prop :=
  let (R, E, o) := result in
  let F := listed o in
  (* The signature has a constant, and all symbols of the system. *)
  (exists t, ground_over F t) /\
  (forall l r, In (l, r) (R ++ E) -> over F l /\ over F r) /\
  (* The order compares all ground terms, and the rules decrease in it. *)
  total_on (ground_over F) (greater o) /\
  (forall s t, within (ground_over F) (step R) s t -> greater o s t) /\
  terminating (within (over F) (ordered_step (greater o) R E)) /\
  confluent (within (ground_over F) (ordered_step (greater o) R E)).

Inductive claim : Type :=
  | OrderedCompletion (E0 : list equation) (result : system)
  | Follows (E0 : list equation) (goal : equation)
  | DoesNotFollow (E0 : list equation) (goal : equation)
  | InstanceFollows (E0 : list equation) (goal : equation)
  | Completion (E0 R : list equation)
  | TrsConfluent (R : list equation)
  | TrsNotConfluent (R : list equation)
  | Confluent (R : list conditional_rule)
  | NotConfluent (R : list conditional_rule)
  | Feasible (R : list conditional_rule) (query : list equation)
  | Infeasible (R : list conditional_rule) (query : list equation).

Definition holds (c : claim) : Prop :=
  match c with
  | OrderedCompletion E0 result =>
      (forall s t, convertible E0 s t <-> convertible (rules result ++ equations result) s t) /\
      ground_complete result
  | Follows E0 (s, t) => convertible E0 s t
  | DoesNotFollow E0 (s, t) => ~ convertible E0 s t
  | InstanceFollows E0 (s, t) => exists sigma, convertible E0 (subst sigma s) (subst sigma t)
  | Completion E0 R =>
      (forall s t, convertible E0 s t <-> convertible R s t) /\ terminating (step R) /\ confluent (step R)
  | TrsConfluent R => confluent (step R)
  | TrsNotConfluent R => ~ confluent (step R)
  | Confluent R => confluent (conditional_step R)
  | NotConfluent R => ~ confluent (conditional_step R)
  | Feasible R query => feasible R query
  | Infeasible R query => ~ feasible R query
  end.

(** The input equations of a claim, if it has any. Further questions are about these. *)
Definition axioms_of (c : claim) : list equation :=
  match c with
  | OrderedCompletion E0 _ | Follows E0 _ | DoesNotFollow E0 _ | InstanceFollows E0 _ | Completion E0 _ => E0
  | _ => []
  end.
