(** What the comparisons in an LPO and in a KBO share. *)

From Coq Require Import Arith Bool Lia List Relations.
From Ceta Require Import Specification Theory.ReductionOrder Theory.Terms Orders.Subterm Kernel.Assumptions.
From Ceta Require Import Kernel.Lists Kernel.Native Kernel.OrderExtension.
Import ListNotations.

(** What is known of all ground instances of two terms that meet the assumptions. *)
Inductive verdict : Type := Greater | AtLeast | Unknown.

Definition verdict_holds (gt : relation term) (found : verdict) (s t : term) : Prop :=
  match found with Greater => gt s t | AtLeast => at_least gt s t | Unknown => True end.

Definition greater_if (shown : bool) : verdict := if shown then Greater else Unknown.

(** An order, prepared for comparing. *)
Record comparator : Type := {
  comparator_family : family;
  comparator_entries : array (option entry);
  comparator_least : nat;
  comparator_least_weight : nat;
  comparator_fuel : nat
}.

Record prepares (k : comparator) (o : order) (c : nat) : Prop := {
  prepared_entries : comparator_entries k = array_of (entries o);
  prepared_least : comparator_least k = c;
  prepared_least_weight : comparator_least_weight k = parameter weight 0 o (c, 0)
}.

(** * Roots *)

Fixpoint has_arity (args : list term) (n : nat) : bool :=
  match args, n with
  | [], 0 => true
  | _ :: rest, S m => has_arity rest m
  | _, _ => false
  end.

Lemma has_arity_length (args : list term) : forall n, has_arity args n = (n =? length args).
Proof. induction args as [|t args IH]; intros [|n]; simpl; auto. Qed.

Definition same_root (f : nat) (ss : list term) (g : nat) (ts : list term) : bool := (f =? g) && same_length ss ts.

Lemma same_root_sound (f g : nat) (ss ts : list term) : same_root f ss g ts = true -> f = g /\ length ss = length ts.
Proof.
  intros [Hname%Nat.eqb_eq Harity]%andb_prop. split; [assumption|]. revert ts Harity.
  induction ss as [|s ss IH]; intros [|t ts]; simpl; auto; discriminate.
Qed.

Definition root_entry (k : comparator) (f : nat) (args : list term) : option entry :=
  match get (comparator_entries k) f with
  | Some (Some e) => if has_arity args (arity e) then Some e else None
  | _ => None
  end.

Lemma root_entry_of (k : comparator) (o : order) (c f : nat) (args : list term) :
  prepares k o c -> root_entry k f args = entry_of o (f, length args).
Proof.
  intros [Hentries _ _]. unfold root_entry, entry_of. rewrite Hentries, <- nth_default_eq. unfold nth_default. simpl.
  destruct (nth_error (entries o) f) as [[e|]|]; now rewrite ?has_arity_length.
Qed.

Definition root_above (k : comparator) (f : nat) (ss : list term) (g : nat) (ts : list term) : bool :=
  match root_entry k f ss, root_entry k g ts with
  | Some of_f, Some of_g => precedence of_g <? precedence of_f
  | _, _ => false
  end.

Lemma root_above_sound (k : comparator) (o : order) (c f g : nat) (ss ts : list term) :
  prepares k o c -> root_above k f ss g ts = true -> extended_above o (f, length ss) (g, length ts).
Proof.
  intros Hprepares. unfold root_above, extended_above. rewrite !(root_entry_of k o c) by assumption.
  destruct (entry_of o (f, length ss)), (entry_of o (g, length ts)); try discriminate. apply Nat.ltb_lt.
Qed.

(** * Variables *)

(** Whether [s] contains [y], or a variable that is assumed to be greater. *)
Fixpoint reaches (A : assumptions) (y : nat) (s : term) : bool :=
  match s with
  | Var x => (x =? y) || assumes A x y
  | Fun _ args => existsb (reaches A y) args
  end.

(** [s] against the variable [y]. *)
Definition against_variable (A : assumptions) (s : term) (y : nat) : verdict :=
  match s with
  | Var x => if x =? y then AtLeast else greater_if (assumes A x y)
  | Fun _ _ => greater_if (reaches A y s)
  end.

Section AgainstVariable.
  Variables (gt : relation term) (A : assumptions) (sigma : substitution).
  Hypothesis Horder : reduction_order gt.
  Hypothesis Hsubterm : subterm_property gt.
  Hypothesis Hmeets : meets gt A sigma.

  Lemma against_variable_sound (s : term) (y : nat) :
    verdict_holds gt (against_variable A s y) (subst sigma s) (sigma y).
  Proof.
    induction s as [x|f args IH] using term_induction; simpl.
    - destruct (Nat.eqb_spec x y) as [->|_]; [now left|]. destruct (assumes A x y) eqn:Hassumed; [|exact I].
      now apply Hmeets, assumes_sound.
    - destruct (existsb (reaches A y) args) eqn:Hsome; [|exact I]. apply existsb_exists in Hsome as (s & Hs & Hreaches).
      apply (above_argument gt (order_transitive gt Horder) Hsubterm) with (subst sigma s); [now apply in_map|].
      specialize (IH s Hs). destruct s as [x|g ts]; simpl in IH, Hreaches.
      + destruct (x =? y); [assumption|]. simpl in Hreaches. rewrite Hreaches in IH. now right.
      + rewrite Hreaches in IH. now right.
  Qed.
End AgainstVariable.

(** Any variable against an application of [g]. *)
Definition variable_against (k : comparator) (g : nat) (ts : list term) : verdict :=
  match ts with
  | [] => if g =? comparator_least k then AtLeast else Unknown
  | _ :: _ => Unknown
  end.

Lemma variable_against_sound (gt : relation term) (k : comparator) (sigma : substitution) (x g : nat) (ts : list term) :
  is_least gt (comparator_least k) -> grounding sigma ->
  verdict_holds gt (variable_against k g ts) (sigma x) (subst sigma (Fun g ts)).
Proof.
  intros Hleast Hsigma. destruct ts; [simpl|exact I].
  destruct (Nat.eqb_spec g (comparator_least k)) as [->|_]; [now apply Hleast|exact I].
Qed.
