(** The walk over the prime overlaps of rules between words. Their number grows about as that of the rules does, where
    that of all overlaps grows as its square.

    From each suffix of an outer left side, the walk goes on through the trie. The longer suffixes go along as
    _rivals_, and it turns back where one of them has become a redex. *)

From Coq Require Import Arith Bool List Relations.
From Ceta Require Import Specification Theory.OrderedRewriting Theory.Peaks Theory.ReductionOrder.
From Ceta Require Import Theory.Rewriting Theory.Terms Theory.Words Kernel.Assumptions Kernel.Join Kernel.Lists.
From Ceta Require Import Kernel.Matching Kernel.Native Kernel.NormalForms Kernel.Order Kernel.Rules Kernel.Trie.
Import ListNotations.

(** The walk reads a left side once for each of its suffixes, so longer ones are left to [Overlaps]. *)
Definition longest_word : nat := 32 * 32.

(** The letters of a tower, and the variable at its foot. *)
Fixpoint word_of (bound : nat) (t : term) : option (word * nat) :=
  match t, bound with
  | Var x, _ => Some ([], x)
  | Fun f [below], S bound => do (w, x) <- word_of bound below; Some (f :: w, x)
  | _, _ => None
  end.

Definition word_rule (k : comparator) (r : rule) : option (word * word) :=
  do (u, x) <- word_of longest_word (lhs r);
  do (v, y) <- word_of longest_word (rhs r);
  if (x =? y) && is_greater k [] (lhs r) (rhs r) then Some (u, v) else None.

Fixpoint word_rules (k : comparator) (rs : list rule) : option (list (word * word)) :=
  match rs with
  | [] => Some []
  | r :: rs => do first <- word_rule k r; do rest <- word_rules k rs; Some (first :: rest)
  end.

(** The outer right side, and the letters of its left side before the inner one. Those behind it come reversed. *)
Definition pair_joins (o : oracle) (jr : joiner) (outer before behind inner : word) : bool :=
  let s := tower outer (tower (rev_append behind []) (Var 0)) in
  let t := tower before (tower inner (Var 0)) in
  equal s t || joins jr [] (ask o (known_as jr) s t) s t.

Definition is_redex (node : trie) : bool := match ends node with [] => false | _ :: _ => true end.

Definition with_rival (node : trie) (rivals : list trie) : list trie :=
  match node with Missing => rivals | Fork _ _ => node :: rivals end.

Fixpoint advance (f : nat) (rivals : list trie) : list trie :=
  match rivals with
  | [] => []
  | rival :: rest => with_rival (child rival f) (advance f rest)
  end.

Fixpoint overhangs_join (o : oracle) (jr : joiner) (outer before behind : word) (rivals : list trie) (node : trie)
  {struct node} : bool :=
  match node with
  | Missing => true
  | Fork inners branches =>
      existsb (fun rival => is_redex rival) rivals ||
      (negb (is_redex node) || each (fun inner => pair_joins o jr outer before behind inner) inners) &&
      forallb (fun '(f, next) => overhangs_join o jr outer before (f :: behind) (advance f rivals) next) branches
  end.

(** The node of a word, unless a proper prefix of it is a left side. *)
Fixpoint node_of (node : trie) (w : word) : option trie :=
  match w, node with
  | [], _ | _, Missing => Some node
  | f :: w, Fork _ _ => if is_redex node then None else node_of (child node f) w
  end.

(** The outer left side is the reverse of [passed], and then [suffix]. *)
Fixpoint suffixes_join (o : oracle) (jr : joiner) (root : trie) (outer passed : word) (rivals : list trie)
  (suffix : word) : bool :=
  match suffix with
  | [] => true
  | f :: rest =>
      need node <- node_of root suffix;
      overhangs_join o jr outer (rev_append passed []) [] rivals node &&
      suffixes_join o jr root outer (f :: passed)
                    (match passed with [] => rivals | _ => with_rival node rivals end) rest
  end.

(** It fails at once unless all rules are between words. It also fails if one left side is inside another. *)
Definition all_prime_overlaps_join (o : oracle) (jr : joiner) (rs : list rule) : bool :=
  need W <- word_rules (ordering (joiner_rules jr)) rs;
  let root := trie_of W in
  each (fun '(u, v) => suffixes_join o jr root v [] [] u) W.

(** * No prime overlap is missed *)

Lemma word_of_sound (bound : nat) : forall t w x, word_of bound t = Some (w, x) -> t = tower w (Var x).
Proof.
  induction bound as [|bound IH]; intros [y|f [|below [|]]] w x; simpl; try discriminate; try now intros [= <- <-].
  destruct (word_of bound below) as [[u y]|] eqn:Hbelow; [|easy]. intros [= <- <-]. now rewrite (IH _ _ _ Hbelow).
Qed.

Lemma word_rule_sound (k : comparator) (r : rule) (u v : word) : word_rule k r = Some (u, v) ->
  is_greater k [] (lhs r) (rhs r) = true /\ exists x, lhs r = tower u (Var x) /\ rhs r = tower v (Var x).
Proof.
  unfold word_rule. destruct (word_of _ (lhs r)) as [[u' x]|] eqn:Hlhs; [|easy].
  destruct (word_of _ (rhs r)) as [[v' y]|] eqn:Hrhs; [|easy]. destruct (Nat.eqb_spec x y) as [<-|]; [|easy].
  destruct (is_greater _ _ _ _); [|easy]. intros [= <- <-]. eauto 6 using word_of_sound.
Qed.

Lemma word_rules_sound (k : comparator) (rs : list rule) : forall W, word_rules k rs = Some W ->
  (forall r, In r rs -> exists u v, In (u, v) W /\ word_rule k r = Some (u, v)) /\
  (forall u v, In (u, v) W -> exists r, In r rs /\ word_rule k r = Some (u, v)).
Proof.
  induction rs as [|r rs IH]; intros W; cbn [word_rules]; [now intros [= <-]|].
  destruct (word_rule k r) as [[u v]|] eqn:Hfirst; [|easy]. destruct (word_rules k rs) as [rest|]; [|easy].
  intros [= <-]. destruct (IH rest eq_refl) as [Hall Honly]. cbn [In]. split.
  - intros r' [<-|(u' & v' & Hin & Hrule)%Hall]; eauto.
  - intros u' v' [[= <- <-]|(r' & Hin & Hrule)%Honly]; eauto.
Qed.

(** Some prefix of the word leads from the node to the end of a left side. *)
Definition completes (node : trie) (w : word) : Prop := exists u v q, In v (ends (descend node u)) /\ w = u ++ q.

Definition outrun (rivals : list trie) (w : word) : Prop := exists rival, In rival rivals /\ completes rival w.

Lemma outrun_with_rival (node : trie) (rivals : list trie) (w : word) :
  outrun (with_rival node rivals) w -> completes node w \/ outrun rivals w.
Proof. destruct node; [auto|]. intros (rival & [<-|Hin] & Hcompletes); [left|right; exists rival]; auto. Qed.

Lemma outrun_advance (f : nat) (rivals : list trie) (w : word) : outrun (advance f rivals) w -> outrun rivals (f :: w).
Proof.
  induction rivals as [|rival rest IH]; [now intros (? & [] & _)|].
  intros [(u & v & q & Hend & ->)|(other & Hin & Hcompletes)%IH]%outrun_with_rival.
  - exists rival. split; [now left|]. now exists (f :: u), v, q.
  - exists other. split; [now right|assumption].
Qed.

Lemma overhangs_join_sound (o : oracle) (jr : joiner) (outer before inner q z : word) : forall behind rivals node,
  overhangs_join o jr outer before behind rivals node = true -> In inner (ends (descend node z)) ->
  pair_joins o jr outer before (rev z ++ behind) inner = true \/ outrun rivals (z ++ q).
Proof.
  assert (Hredex : forall rivals w, existsb (fun rival => is_redex rival) rivals = true -> outrun rivals w).
  { intros rivals w (rival & Hin & Hrival)%existsb_exists. exists rival. split; [assumption|].
    unfold is_redex in Hrival. destruct (ends rival) as [|v] eqn:Hends; [easy|].
    exists [], v, w. simpl. rewrite Hends. now split; [left|]. }
  induction z as [|f z IH]; intros behind rivals [|inners branches]; try (now rewrite descend_missing);
    intros [Houtrun|[Hhere Hbelow]%andb_prop]%orb_prop Hinner; auto; simpl in Hinner.
  - left. destruct inners; [easy|]. exact (each_sound _ _ Hhere _ Hinner).
  - unfold child in Hinner. simpl in Hinner. destruct (child_listed branches f) as [Hmissing|Hlisted].
    { now rewrite Hmissing, descend_missing in Hinner. }
    apply (each_sound _ _ Hbelow) in Hlisted. simpl. rewrite <- app_assoc.
    destruct (IH _ _ _ Hlisted Hinner); auto using outrun_advance.
Qed.

Lemma node_of_sound (w : word) : forall root node, node_of root w = Some node ->
  node = descend root w /\ forall u v f q, In v (ends (descend root u)) -> w <> u ++ f :: q.
Proof.
  induction w as [|g w IH]; intros root node; [intros [= <-]; split; [easy|now intros [|]]|].
  destruct root as [|[|] branches]; [intros [= <-]|intros [-> Hprefix]%IH|easy].
  - split; [now rewrite descend_missing|]. intros u. now rewrite descend_missing.
  - split; [reflexivity|]. intros [|h u] v f q Hend; [easy|]. intros [= <- Hw]. exact (Hprefix u v f q Hend Hw).
Qed.

Section Soundness.
  Context {gt : relation term} {E : list equation} {jr : joiner} (Hjr : sound_joiner gt E jr).
  Variable o : oracle.

  Let Hcompares := proj1 (proj1 Hjr).

  Lemma pair_joins_sound (outer before z inner q : word) :
    pair_joins o jr outer before (rev z) inner = true -> @words_join gt E (outer ++ z ++ q) (before ++ inner ++ q).
  Proof.
    unfold pair_joins, words_join. rewrite <- rev_alt, rev_involutive, !closed_app.
    replace (closed q) with (subst (fun _ => closed q) (Var 0)) by reflexivity. rewrite <- !subst_tower.
    intros [->%equal_iff|Hjoins]%orb_prop; [apply joinable_refl|].
    apply (joins_sound Hjr _ _ _ _ Hjoins), meets_none. intros x. apply closed_ground.
  Qed.

  Lemma suffixes_join_sound (root : trie) (outer y q1 u2 v2 q2 : word) :
    y <> [] -> In v2 (ends (descend root u2)) -> y ++ q1 = u2 ++ q2 ->
    forall d passed rivals, suffixes_join o jr root outer passed rivals (d ++ y) = true ->
    @words_join gt E (outer ++ q1) ((rev passed ++ d) ++ v2 ++ q2) \/ outrun rivals q1 \/
    exists d1 d2, d = d1 ++ d2 /\ rev passed ++ d1 <> [] /\ d2 <> [] /\ completes root (d2 ++ y ++ q1).
  Proof.
    intros Hy Hinner Hoverlap. induction d as [|f d IH]; intros passed rivals; cbn [app].
    - destruct y as [|f rest]; [easy|]. cbn [suffixes_join]. remember (f :: rest) as y eqn:Hletters.
      destruct (node_of root y) as [node|] eqn:Hnode; [|easy]. apply node_of_sound in Hnode as [-> Hprefix].
      intros [Hchecked _]%andb_prop. rewrite <- rev_alt in Hchecked.
      assert (exists z, u2 = y ++ z /\ q1 = z ++ q2) as (z & -> & ->).
      { apply app_eq_app in Hoverlap as (z & [[Hinside ->]|Hbehind]); [|eauto].
        destruct z; [exists []; now rewrite Hinside, !app_nil_r|now apply (Hprefix _ v2) in Hinside]. }
      rewrite descend_app in Hinner.
      destruct (overhangs_join_sound _ _ _ _ _ q2 _ _ _ _ Hchecked Hinner) as [Hjoins|]; auto.
      left. rewrite app_nil_r in *. now apply pair_joins_sound.
    - cbn [suffixes_join]. destruct (node_of _ _) as [node|] eqn:Hnode; [|easy]. apply node_of_sound in Hnode as [-> _].
      intros [_ [Hjoin|[Houtrun|(d1 & d2 & -> & Hd1 & Hthird)]]%IH]%andb_prop.
      + left. cbn [rev] in Hjoin. now rewrite <- (app_assoc _ [f]) in Hjoin.
      + right. destruct passed as [|g passed]; [auto|].
        apply outrun_with_rival in Houtrun as [(u & v & q & Hend & ->)|]; [right|auto].
        exists [], (f :: d). repeat split; [simpl; now destruct (rev passed)|easy|].
        exists ((f :: d ++ y) ++ u), v, q. rewrite descend_app. split; [assumption|]. simpl. now rewrite <- !app_assoc.
      + right. right. exists (f :: d1), d2. split; [reflexivity|]. split; [now destruct (rev passed)|assumption].
  Qed.

  Theorem all_prime_overlaps_join_sound (rs : list rule) :
    (forall r, In r rs -> sound_rule gt E r) -> (forall s t, contracts gt E s t -> instance (sides_of rs) s t) ->
    all_prime_overlaps_join o jr rs = true ->
    forall inner outer, In inner rs -> In outer rs ->
    overlaps_join (contracts gt E) grounding (lhs inner) (rhs inner) (lhs outer) (rhs outer).
  Proof.
    intros Hsound Hcomplete. unfold all_prime_overlaps_join. destruct (word_rules _ rs) as [W|] eqn:Hwords; [|easy].
    apply word_rules_sound in Hwords as [Hall Honly]. intros Hchecked inner outer.
    intros (u2 & v2 & Hinner & (_ & x2 & -> & ->)%word_rule_sound)%Hall.
    intros (u1 & v1 & Houter & (_ & x1 & -> & ->)%word_rule_sound)%Hall.
    apply (all_word_overlaps_join (compares_order _ _ _ Hcompares) E W); try assumption;
      clear dependent u1; clear dependent u2.
    - intros s t (l & r & sigma & (the_rule & [= <- <-] & Hin)%in_map_iff & -> & ->)%Hcomplete.
      apply Hall in Hin as (u & v & Hin & (_ & x & -> & ->)%word_rule_sound).
      exists u, v, (sigma x). now rewrite !subst_tower.
    - intros u v foot (r & Hr%Hsound & (Hgreater & x & Hlhs & Hrhs)%word_rule_sound)%Honly Hfoot.
      split; [now apply ground_tower|]. split; [now apply ground_tower|].
      replace foot with (subst (fun _ => foot) (Var x)) by reflexivity. rewrite <- !subst_tower, <- Hlhs, <- Hrhs.
      split; [apply either_way_subst, Hr|]. apply (is_greater_sound _ _ _ Hcompares []); [|assumption].
      apply meets_none. now intros y.
    - intros d y v q1 u v' q2 Hsuffixes%(each_sound _ _ Hchecked) Hrule%trie_of_exact Hy Hoverlap.
      destruct (suffixes_join_sound _ _ _ _ _ _ _ Hy Hrule Hoverlap _ _ _ Hsuffixes)
        as [Hjoin|[(? & [] & _)|(d1 & d2 & Hd & Hd1 & Hd2 & u3 & v3 & q3 & Hthird%trie_of_exact & Hredex)]];
        [now left|].
      right. exists d1, d2. repeat split; try assumption. now exists u3, v3, q3.
  Qed.
End Soundness.
