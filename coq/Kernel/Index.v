(** A discrimination tree. It finds each value whose key unifies with a query, once they are renamed apart.

    A path spells the symbols of a key in preorder, with a star for each variable. *)

From Coq Require Import Arith List.
From Ceta Require Import Specification Theory.Terms Kernel.Table.
Import ListNotations.

Inductive index (A : Type) : Type :=
  | Leaf
  (** Each query that gets here finds the [values]. An edge for a name comes with its arity. *)
  | Branch (values : list A) (star : index A) (edges : table (nat * index A)).
Arguments Leaf {A}.
Arguments Branch {A}.

(** Paths end here, so that a query costs little however long the keys are. *)
Definition path_length : nat := 32.

Definition branches {A : Type} (node : index A) : list A * index A * table (nat * index A) :=
  match node with
  | Leaf => ([], Leaf, Empty)
  | Branch values star edges => (values, star, edges)
  end.

Definition edge {A : Type} (edges : table (nat * index A)) (f n : nat) : nat * index A :=
  match lookup edges f with Some found => found | None => (n, Leaf) end.

(** [keys] are the subterms of the key that the path has not yet spelled. *)
Fixpoint insert_at {A : Type} (depth : nat) (node : index A) (keys : list term) (value : A) : index A :=
  let '(values, star, edges) := branches node in
  match depth, keys with
  | S depth, Var _ :: rest => Branch values (insert_at depth star rest value) edges
  | S depth, Fun f args :: rest =>
      let (n, child) := edge edges f (length args) in
      if n =? length args
      then Branch values star (update edges f (n, insert_at depth child (args ++ rest) value))
      else Branch (value :: values) star edges
  | _, _ => Branch (value :: values) star edges
  end.

Fixpoint collect {A : Type} (depth : nat) (node : index A) (queries : list term) (found : list A) : list A :=
  match node with
  | Leaf => found
  | Branch values star edges =>
      let found := values ++ found in
      match depth, queries with
      | S depth, query :: rest =>
          let found := collect depth star rest found in
          match query with
          (* A variable unifies with any application, and then with each of its arguments. *)
          | Var _ => fold_table (fun e found => collect depth (snd e) (repeat query (fst e) ++ rest) found) edges found
          | Fun f args =>
              match lookup edges f with
              | Some (_, child) => collect depth child (args ++ rest) found
              | None => found
              end
          end
      | _, _ => found
      end
  end.

Definition index_of {A : Type} (key : A -> term) (values : list A) : index A :=
  fold_right (fun value node => insert_at path_length node [key value] value) Leaf values.

Definition candidates {A : Type} (root : index A) (query : term) : list A := collect path_length root [query] [].

(** * No value is missed *)

Section Completeness.
  Context {A : Type}.

  (** The value stands somewhere along the path of the keys. *)
  Fixpoint stored (depth : nat) (node : index A) (keys : list term) (value : A) : Prop :=
    let '(values, star, edges) := branches node in
    In value values \/
    match depth, keys with
    | S depth, Var _ :: rest => stored depth star rest value
    | S depth, Fun f args :: rest =>
        exists child, lookup edges f = Some (length args, child) /\ stored depth child (args ++ rest) value
    | _, _ => False
    end.

  Lemma insert_stores (value : A) (depth : nat) :
    forall node keys, stored depth (insert_at depth node keys value) keys value.
  Proof.
    induction depth as [|depth IH]; intros node keys; simpl; destruct (branches node) as [[values star] edges];
      [simpl; auto|].
    destruct keys as [|[x|f args] rest]; [simpl; auto..|]. destruct (edge edges f _) as [n child].
    destruct (Nat.eqb_spec n (length args)) as [->|]; simpl; [right|auto]. rewrite lookup_update, Nat.eqb_refl. eauto.
  Qed.

  Lemma insert_keeps (value new : A) (depth : nat) : forall node keys new_keys,
    stored depth node keys value -> stored depth (insert_at depth node new_keys new) keys value.
  Proof.
    induction depth as [|depth IH]; intros node keys new_keys; simpl; destruct (branches node) as [[values star] edges];
      [simpl; tauto|].
    destruct new_keys as [|[y|g new_args] new_rest]; [simpl; tauto| |].
    - simpl. destruct keys as [|[x|f args] rest]; intuition auto.
    - destruct (edge edges g _) as [n old] eqn:Hedge. destruct (n =? _); simpl; [|tauto].
      destruct keys as [|[x|f args] rest]; [tauto..|]. intros [Hhere|(child & Hchild & Hstored)]; [now left|right].
      rewrite lookup_update. destruct (Nat.eqb_spec f g) as [->|]; [|eauto].
      unfold edge in Hedge. rewrite Hchild in Hedge. injection Hedge as <- <-. eauto.
  Qed.

  Lemma collect_keeps (value : A) (depth : nat) : forall node queries found,
    In value found -> In value (collect depth node queries found).
  Proof.
    induction depth as [|depth IH]; intros [|values star edges] queries found Hfound; simpl; auto using in_or_app.
    destruct queries as [|[x|f args] rest]; auto using in_or_app.
    - apply (fold_table_keeps _ (In value)); auto using in_or_app.
    - destruct (lookup edges f) as [[n child]|]; auto using in_or_app.
  Qed.

  Lemma unifiable_with_variable (x : nat) (args : list term) : Forall2 unifiable args (repeat (Var x) (length args)).
  Proof. induction args as [|t args IH]; constructor; [now exists Var, (fun _ => subst Var t)|assumption]. Qed.

  Lemma unifiable_arguments (f g : nat) (ss ts : list term) :
    unifiable (Fun f ss) (Fun g ts) -> f = g /\ Forall2 unifiable ss ts.
  Proof.
    intros (sigma & tau & [= -> Hargs]). split; [reflexivity|]. revert ts Hargs.
    induction ss as [|s ss IH]; intros [|t ts] [=]; constructor; unfold unifiable; eauto.
  Qed.

  Lemma stored_in_leaf (depth : nat) (value : A) : forall keys, ~ stored depth Leaf keys value.
  Proof.
    induction depth as [|depth IH]; intros [|[x|f args] rest]; simpl; try tauto;
      [firstorder|now intros [[]|(? & [=] & _)]].
  Qed.

  Lemma collect_finds (value : A) (depth : nat) : forall node keys queries found,
    stored depth node keys value -> Forall2 unifiable keys queries -> In value (collect depth node queries found).
  Proof.
    induction depth as [|depth IH]; intros [|values star edges] keys queries found Hstored Hunifiable;
      try (now apply stored_in_leaf in Hstored); simpl in *; [rewrite in_app_iff; tauto|].
    destruct Hunifiable as [|key query rest later Hfirst Hrest]; [rewrite in_app_iff; tauto|].
    assert (Hstar : In value (collect depth star later (values ++ found)) \/
                    exists f args child, key = Fun f args /\ lookup edges f = Some (length args, child) /\
                                         stored depth child (args ++ rest) value).
    { destruct Hstored as [Hhere|Hbelow]; [auto using collect_keeps, in_or_app|].
      destruct key as [x|f args]; [eauto|]. destruct Hbelow as (child & Hchild). eauto 6. }
    destruct Hstar as [Hfound|(f & args & child & -> & Hchild & Hbelow)], query as [x|g ts].
    - apply (fold_table_keeps _ (In value)); auto using collect_keeps.
    - destruct (lookup edges g) as [[n child]|]; auto using collect_keeps.
    - apply (fold_table_reaches _ (In value)) with (2 := Hchild); [auto using collect_keeps|].
      intros sum. apply (IH _ _ _ _ Hbelow), Forall2_app; [apply unifiable_with_variable|assumption].
    - apply unifiable_arguments in Hfirst as [<- Hargs]. rewrite Hchild. now apply (IH _ _ _ _ Hbelow), Forall2_app.
  Qed.

  Theorem candidates_complete (key : A -> term) (values : list A) (value : A) (query : term) :
    In value values -> unifiable (key value) query -> In value (candidates (index_of key values) query).
  Proof.
    intros Hin Hunifiable. apply (collect_finds _ _ _ [key value]); [|now constructor].
    unfold index_of. generalize path_length as depth. intros depth.
    induction values as [|first values IH]; [easy|].
    destruct Hin as [->|Hin]; simpl; auto using insert_stores, insert_keeps.
  Qed.
End Completeness.

(** * No value is made up *)

Section Soundness.
  Context {A : Type} (P : A -> Prop).

  Fixpoint holds_only (depth : nat) (node : index A) : Prop :=
    let '(values, star, edges) := branches node in
    Forall P values /\
    match depth with
    | 0 => True
    | S depth => holds_only depth star /\ forall f e, lookup edges f = Some e -> holds_only depth (snd e)
    end.

  Lemma leaf_holds_only (depth : nat) : holds_only depth Leaf.
  Proof. induction depth; simpl; easy. Qed.

  Lemma insert_holds_only (value : A) (depth : nat) : forall node keys,
    P value -> holds_only depth node -> holds_only depth (insert_at depth node keys value).
  Proof.
    induction depth as [|depth IH]; intros node keys Hvalue; simpl; destruct (branches node) as [[values star] edges];
      [simpl; intuition auto|]. intros (Hvalues & Hstar & Hedges).
    destruct keys as [|[x|f args] rest]; [simpl; auto..|]. destruct (edge edges f _) as [n child] eqn:Hedge.
    destruct (n =? _); simpl; repeat split; auto. intros g e. rewrite lookup_update.
    destruct (g =? f); [intros [= <-]|apply Hedges]. apply IH; [assumption|]. unfold edge in Hedge.
    destruct (lookup edges f) eqn:Hf; [subst; exact (Hedges _ _ Hf)|injection Hedge as _ <-; apply leaf_holds_only].
  Qed.

  Lemma collect_holds_only (depth : nat) : forall node queries found,
    holds_only depth node -> Forall P found -> Forall P (collect depth node queries found).
  Proof.
    induction depth as [|depth IH]; intros [|values star edges] queries found [Hvalues Hbelow] Hfound; simpl;
      try assumption; assert (Hhere : Forall P (values ++ found)) by (now apply Forall_app); [assumption|].
    destruct Hbelow as [Hstar Hedges], queries as [|[x|f args] rest]; [assumption| |].
    - apply (fold_table_invariant _ (Forall P)); eauto.
    - destruct (lookup edges f) as [[n child]|] eqn:Hf; [apply Hedges in Hf|]; auto.
  Qed.
End Soundness.

Theorem candidates_sound {A : Type} (key : A -> term) (values : list A) (value : A) (query : term) :
  In value (candidates (index_of key values) query) -> In value values.
Proof.
  revert value. apply Forall_forall, collect_holds_only; [|constructor]. unfold index_of.
  generalize path_length as depth.
  intros depth. pose proof (incl_refl values) as Hincl. revert Hincl. generalize values at 1 4.
  intros some. induction some as [|first some IH]; [intros _; apply leaf_holds_only|].
  intros [Hfirst Hrest]%incl_cons_inv. apply insert_holds_only; auto.
Qed.

(** Other proofs go by the theorems, and must not unfold a whole path. *)
Global Opaque candidates index_of.
