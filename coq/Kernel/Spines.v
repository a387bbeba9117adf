(** A test in constant time that rules out most overlaps between deep terms.

    Trying [f(f(...f(a)...))] on each subterm of itself reads a long common prefix each time, only to find a clash
    behind it. A spine is the list of names along the first, or along the last, arguments. Those of terms that unify
    agree as far as both go, and the test compares them where the shorter one ends. *)

From Coq Require Import Arith Bool List.
From Ceta Require Import Specification Theory.Contexts Theory.Terms Kernel.Lists Kernel.Native.
Import ListNotations.

Inductive side : Type := First | Last.

Section AtEnd.
  Variable along : side.
  Variable names_of : term -> list nat.

  Fixpoint at_end (args : list term) : list nat :=
    match args, along with
    | [], _ => []
    | t :: _, First | [t], Last => names_of t
    | _ :: rest, Last => at_end rest
    end.
End AtEnd.

Fixpoint spine_names (along : side) (t : term) : list nat :=
  match t with
  | Var _ => []
  | Fun f args => f :: at_end along (fun arg => spine_names along arg) args
  end.

(** The [remaining] names from [start] on, so that a subterm on the spine shares the array. *)
Record spine : Type := { names : array nat; start : nat; remaining : nat }.

Definition spine_of (along : side) (t : term) : spine :=
  let all := spine_names along t in {| names := array_of all; start := 0; remaining := length all |}.

Definition name_at (sp : spine) (depth : nat) : option nat := get (names sp) (start sp + depth).

Definition spines : Type := spine * spine.

Definition spines_of (t : term) : spines := (spine_of First t, spine_of Last t).

(** The spine of the argument [t], from that of its parent and the arguments that stand beyond it on that side. *)
Definition spine_below (along : side) (parent : spine) (beyond : list term) (t : term) : spine :=
  match beyond with
  | [] => {| names := names parent; start := S (start parent); remaining := remaining parent - 1 |}
  | _ :: _ => spine_of along t
  end.

Definition spines_below (parent : spines) (level : frame) (t : term) : spines :=
  (spine_below First (fst parent) (before_hole level) t, spine_below Last (snd parent) (after_hole level) t).

Definition spine_clash (a b : spine) : bool :=
  let depth := (if remaining a <? remaining b then remaining a else remaining b) - 1 in
  need f <- name_at a depth;
  need g <- name_at b depth;
  negb (f =? g).

Definition clash (a b : spines) : bool := spine_clash (fst a) (fst b) || spine_clash (snd a) (snd b).

(** * Soundness *)

(** The names are those of every instance of [t]. *)
Definition is_spine (along : side) (sp : spine) (t : term) : Prop :=
  forall sigma depth f, name_at sp depth = Some f -> nth_error (spine_names along (subst sigma t)) depth = Some f.

Definition are_spines (sp : spines) (t : term) : Prop := is_spine First (fst sp) t /\ is_spine Last (snd sp) t.

Lemma spine_of_sound (along : side) (t : term) : is_spine along (spine_of along t) t.
Proof.
  intros sigma. unfold name_at. simpl.
  induction t as [x|f args IH] using term_induction; intros [|depth] g; simpl; try easy.
  induction args as [|t [|u rest] IHargs]; [now destruct depth|..]; destruct along; try (apply IH, in_eq).
  apply IHargs. auto using in_cons.
Qed.

Lemma spines_of_sound (t : term) : are_spines (spines_of t) t.
Proof. split; apply spine_of_sound. Qed.

Lemma are_spines_subst (tau : substitution) (sp : spines) (t : term) : are_spines sp t -> are_spines sp (subst tau t).
Proof. intros [Hfirst Hlast]. split; intros sigma; rewrite subst_subst; auto. Qed.

Lemma at_end_last (names_of : term -> list nat) (front : list term) (t : term) :
  at_end Last names_of (front ++ [t]) = names_of t.
Proof. now induction front as [|s [|u front] IH]. Qed.

Lemma spines_below_sound (parent : spines) (level : frame) (t : term) :
  are_spines parent (plug [level] t) -> are_spines (spines_below parent level t) t.
Proof.
  destruct level as [f before after]. intros [Hfirst Hlast]. split; simpl.
  - destruct before; [|apply spine_of_sound]. intros sigma depth g Hname.
    rewrite <- (Hfirst sigma (S depth) g) by (unfold name_at; now rewrite Nat.add_succ_r).
    now destruct after.
  - destruct after; [|apply spine_of_sound]. intros sigma depth g Hname.
    rewrite <- (Hlast sigma (S depth) g) by (unfold name_at; now rewrite Nat.add_succ_r).
    simpl. rewrite rev_append_rev, map_app. simpl. now rewrite at_end_last.
Qed.

Lemma spine_clash_sound (along : side) (a b : spine) (s t : term) :
  is_spine along a s -> is_spine along b t -> unifiable s t -> spine_clash a b = false.
Proof.
  intros Ha Hb (sigma & tau & Hunify). unfold spine_clash.
  destruct (name_at a _) as [f|] eqn:Hf; [|reflexivity]. destruct (name_at b _) as [g|] eqn:Hg; [|reflexivity].
  apply (Ha sigma) in Hf. apply (Hb tau) in Hg. apply negb_false_iff, Nat.eqb_eq. congruence.
Qed.

Theorem clash_sound (a b : spines) (s t : term) :
  are_spines a s -> are_spines b t -> unifiable s t -> clash a b = false.
Proof. intros [Ha1 Ha2] [Hb1 Hb2] Hunifiable. apply orb_false_intro; eauto using spine_clash_sound. Qed.
