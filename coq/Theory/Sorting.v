(** Terms that are equal modulo associativity and commutativity are ground joinable, given three ordered rules that sort
    the nests of the symbol (Avenhaus, Hillenbrand and Löchner, "On using ground joinable equations in equational
    theorem proving"). *)

From Coq Require Import Arith List Permutation Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.ReductionOrder Theory.Rewriting Theory.Terms.
Import ListNotations.

Section Nests.
  Variable f : nat.

  Notation "a ** b" := (Fun f [a; b]) (at level 45, right associativity).

  (** [t] puts these terms together with [f], in some bracketing. *)
  Inductive nest : term -> list term -> Prop :=
    | nest_leaf t : nest t [t]
    | nest_node a b xs ys : nest a xs -> nest b ys -> nest (a ** b) (xs ++ ys).

  Lemma nest_subst (sigma : substitution) (t : term) (xs : list term) :
    nest t xs -> nest (subst sigma t) (map (subst sigma) xs).
  Proof. induction 1; simpl; rewrite ?map_app; now constructor. Qed.

  (** The leaves of the largest nest. *)
  Fixpoint operands (t : term) : list term :=
    match t with
    | Fun g [a; b] => if g =? f then operands a ++ operands b else [t]
    | _ => [t]
    end.

  Definition is_operand (t : term) : Prop := operands t = [t].

  Lemma operands_node (a b : term) : operands (a ** b) = operands a ++ operands b.
  Proof. simpl. now rewrite Nat.eqb_refl. Qed.

  Lemma operand_or_node (t : term) : is_operand t \/ exists a b, t = a ** b.
  Proof.
    unfold is_operand. destruct t as [x|g [|a [|b [|c args]]]]; auto. simpl.
    destruct (Nat.eqb_spec g f) as [->|]; eauto.
  Qed.

  Lemma nest_operands (t : term) (xs : list term) : nest t xs -> operands t = flat_map operands xs.
  Proof.
    induction 1 as [t|a b xs ys _ IHa _ IHb]; [symmetry; apply app_nil_r|].
    now rewrite operands_node, flat_map_app, IHa, IHb.
  Qed.

  Lemma ground_node (a b : term) : ground (a ** b) <-> ground a /\ ground b.
  Proof. rewrite ground_arguments, <- Forall_forall, !Forall_cons_iff. intuition auto. Qed.

  Variable gt : relation term.
  Variable E : list equation.

  Notation "s --> t" := (rewrites gt E s t) (at level 70).
  Notation "s -->* t" := (reduces (rewrites gt E) s t) (at level 70).

  Record sorts : Prop := {
    rotates : forall x y z, ground x -> ground y -> ground z ->
      exists u v w, Permutation [x; y; z] [u; v; w] /\ (x ** y) ** z --> u ** v ** w;
    swaps_last : forall x y, ground x -> ground y -> gt x y -> x ** y --> y ** x;
    swaps : forall x y z, ground x -> ground y -> ground z -> gt x y -> x ** y ** z --> y ** x ** z
  }.

  Hypothesis Horder : reduction_order gt.
  Hypothesis Htotal : total_on ground gt.
  Hypothesis Hsorts : sorts.

  (** A nest that leans right, with its operands in ascending order. *)
  Inductive sorted : term -> Prop :=
    | sorted_last t : is_operand t -> sorted t
    | sorted_node a t : is_operand a -> sorted t -> (forall u, In u (operands t) -> at_least gt u a) -> sorted (a ** t).

  Lemma sorted_has_operand (t : term) : sorted t -> operands t <> [].
  Proof. intros [u Hu|a u Ha _ _]; rewrite ?operands_node, ?Hu, ?Ha; discriminate. Qed.

  Lemma sorted_unique (s t : term) : sorted s -> sorted t -> Permutation (operands s) (operands t) -> s = t.
  Proof.
    intros Hs. revert t. induction Hs as [s Hs|a s Ha Hs IH Hleast_a]; intros ? [t Ht|b t Hb Ht Hleast_b];
      rewrite ?operands_node.
    - rewrite Hs, Ht. apply Permutation_length_1.
    - rewrite Hs, Hb. intros [= _ Hnone]%Permutation_length_1_inv. now apply sorted_has_operand in Hnone.
    - rewrite Ha, Ht. intros [= _ Hnone]%Permutation_sym%Permutation_length_1_inv.
      now apply sorted_has_operand in Hnone.
    - rewrite Ha, Hb. simpl. intros Hperm. assert (a = b) as <-.
      { destruct (Permutation_in a Hperm (in_eq _ _)) as [Hsame|[Hsame|Hgt]%Hleast_b]; [easy..|].
        destruct (Permutation_in b (Permutation_sym Hperm) (in_eq _ _)) as [Hsame|Hba%Hleast_a]; [easy|].
        now apply (greater_not_at_most Horder) in Hba. }
      now rewrite (IH t Ht (Permutation_cons_inv Hperm)).
  Qed.

  Definition can_be_rearranged (s : term) : Prop := exists t, s --> t /\ Permutation (operands s) (operands t).

  Lemma greater_or_at_most (a b : term) : ground a -> ground b -> gt a b \/ at_least gt b a.
  Proof. intros Ha Hb. unfold at_least. destruct (Htotal a b Ha Hb) as [->|[Hgt|Hgt]]; auto. Qed.

  Lemma operand_before_sorted (a t : term) :
    ground a -> ground t -> is_operand a -> sorted t -> sorted (a ** t) \/ can_be_rearranged (a ** t).
  Proof.
    intros Hga Hgt Ha Ht. inversion Ht as [b Hb|b rest Hb Hrest Hleast]; subst.
    - destruct (greater_or_at_most a t Hga Hgt) as [Hgreater|Hle].
      + right. exists (t ** a). split; [now apply Hsorts|]. rewrite !operands_node. apply Permutation_app_comm.
      + left. apply sorted_node; try assumption. rewrite Hb. now intros u [<-|[]].
    - apply ground_node in Hgt as [Hgb Hgrest]. destruct (greater_or_at_most a b Hga Hgb) as [Hgreater|Hle].
      + right. exists (b ** a ** rest). split; [now apply Hsorts|]. rewrite !operands_node.
        apply Permutation_app_swap_app.
      + left. apply sorted_node; try assumption. rewrite operands_node, Hb. intros u [<-|Hu]; [assumption|].
        eapply (at_least_precongruence Horder); eauto.
  Qed.

  Lemma sorted_or_not (t : term) : ground t -> sorted t \/ can_be_rearranged t.
  Proof.
    induction t as [x|g args IH] using term_induction; [inversion 1|].
    destruct (operand_or_node (Fun g args)) as [Hoperand|(a & b & [= -> ->])]; [auto using sorted_last|].
    intros [Hga Hgb]%ground_node. destruct (operand_or_node a) as [Ha|(x & y & ->)].
    - destruct (IH b (in_cons _ _ _ (in_eq _ _)) Hgb) as [Hb|(b' & Hstep & Hperm)]; [now apply operand_before_sorted|].
      right. exists (a ** b'). split; [now apply (in_argument _ f [a] b b' [])|].
      rewrite !operands_node. now apply Permutation_app_head.
    - apply ground_node in Hga as [Hgx Hgy]. destruct (rotates Hsorts x y b) as (u & v & w & Hperm & Hstep); auto.
      right. exists (u ** v ** w). split; [assumption|]. apply (Permutation_flat_map operands) in Hperm.
      rewrite !operands_node, <- app_assoc. simpl in Hperm. now rewrite !app_nil_r in Hperm.
  Qed.

  Lemma reduces_to_sorted (s : term) :
    ground s -> exists t, s -->* t /\ sorted t /\ Permutation (operands s) (operands t).
  Proof.
    induction (rewrites_terminating Horder E s) as [s _ IH]. intros Hground.
    destruct (sorted_or_not s Hground) as [Hsorted|(u & Hstep & Hperm)]; [exists s; split; [apply rt_refl|easy]|].
    destruct (IH u Hstep (rewrites_ground _ _ _ _ Hstep Hground)) as (t & Hut & Hsorted & Hperm').
    exists t. split; [eapply rt_trans; [apply rt_step|]|split; [|eapply perm_trans]]; eassumption.
  Qed.

  Lemma nest_reduces (s : term) (xs : list term) :
    nest s xs -> forall zs, Forall2 (reduces (rewrites gt E)) xs zs -> exists t, s -->* t /\ nest t zs.
  Proof.
    induction 1 as [s|a b xs ys _ IHa _ IHb]; intros zs Hzs.
    - inversion Hzs as [|? z ? rest Hz Hnil]; inversion Hnil. exists z. split; [assumption|constructor].
    - apply Forall2_app_inv_l in Hzs as (us & vs & (a' & Ha & Hus)%IHa & (b' & Hb & Hvs)%IHb & ->).
      exists (a' ** b'). split; [|now constructor]. apply precongruence_arguments; [apply reduces_precongruence|auto].
  Qed.

  Theorem nests_join (s t : term) (xs ys partners : list term) :
    ground s -> ground t -> nest s xs -> nest t ys -> Permutation partners ys ->
    Forall2 (joinable (rewrites gt E)) xs partners -> joinable (rewrites gt E) s t.
  Proof.
    intros Hgs Hgt Hs Ht Hpartners (us & Hxs & Hus)%common_reducts.
    destruct (Permutation_Forall2 Hpartners Hus) as (vs & Hperm & Hys).
    destruct (nest_reduces s xs Hs us Hxs) as (s1 & Hss1 & Hs1%nest_operands).
    destruct (nest_reduces t ys Ht vs Hys) as (t1 & Htt1 & Ht1%nest_operands).
    destruct (reduces_to_sorted s1 (reduces_ground _ _ _ _ Hss1 Hgs)) as (s2 & Hs1s2 & Hsorted_s & Hperm_s).
    destruct (reduces_to_sorted t1 (reduces_ground _ _ _ _ Htt1 Hgt)) as (t2 & Ht1t2 & Hsorted_t & Hperm_t).
    apply (joinable_reducts _ _ _ _ _ Hss1 Htt1). exists s2. split; [assumption|].
    rewrite (sorted_unique s2 t2); try assumption.
    rewrite <- Hperm_s, <- Hperm_t, Hs1, Ht1. now apply Permutation_flat_map.
  Qed.
End Nests.
