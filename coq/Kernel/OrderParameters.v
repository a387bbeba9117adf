(** Checking the parameters of an order. *)

From Coq Require Import Arith Bool Lia List.
From Ceta Require Import Specification Theory.ReductionOrder Orders.Kbo Orders.Lpo Orders.Weights Kernel.OrderExtension.
From Ceta Require Import Kernel.Table.
Import ListNotations.

Lemma entry_of_cell (o : order) (f : symbol) (e : entry) :
  entry_of o f = Some e -> nth_error (entries o) (fst f) = Some (Some e) /\ arity e = snd f.
Proof.
  unfold entry_of. rewrite <- nth_default_eq. unfold nth_default.
  destruct (nth_error (entries o) (fst f)) as [[found|]|]; try discriminate.
  destruct (Nat.eqb_spec (arity found) (snd f)); [now intros [= <-]|discriminate].
Qed.

(** Whether the precedence numbers differ from each other and from those [seen]. *)
Fixpoint numbers_differ (cells : list (option entry)) (seen : table bool) : bool :=
  match cells with
  | [] => true
  | None :: rest => numbers_differ rest seen
  | Some e :: rest =>
      match lookup seen (precedence e) with
      | Some _ => false
      | None => numbers_differ rest (update seen (precedence e) true)
      end
  end.

Lemma numbers_unseen (e : entry) (cells : list (option entry)) : forall seen,
  numbers_differ cells seen = true -> In (Some e) cells -> lookup seen (precedence e) = None.
Proof.
  induction cells as [|[first|] cells IH]; simpl; intros seen Hdiffer; [easy| |intros [[=]|Hin]; auto].
  destruct (lookup seen (precedence first)) eqn:Hfirst; [discriminate|]. intros [[= <-]|Hin]; [assumption|].
  specialize (IH _ Hdiffer Hin). rewrite lookup_update in IH. now destruct (precedence e =? precedence first).
Qed.

Lemma numbers_differ_later (a b : entry) (cells : list (option entry)) : forall seen m n,
  numbers_differ cells seen = true -> m < n ->
  nth_error cells m = Some (Some a) -> nth_error cells n = Some (Some b) -> precedence a <> precedence b.
Proof.
  induction cells as [|cell cells IH]; intros seen m [|n] Hdiffer Hlt Ha Hb; try (discriminate || lia).
  simpl in Hdiffer, Hb. destruct m as [|m].
  - injection Ha as ->. destruct (lookup seen (precedence a)); [discriminate|]. intros Hsame.
    apply nth_error_In, (numbers_unseen _ _ _ Hdiffer) in Hb. now rewrite lookup_update, Hsame, Nat.eqb_refl in Hb.
  - apply Nat.succ_lt_mono in Hlt.
    destruct cell as [e|]; [destruct (lookup seen (precedence e)); [discriminate|]|]; eauto.
Qed.

Lemma numbers_differ_sound (o : order) : numbers_differ (entries o) Empty = true -> distinct_precedence o.
Proof.
  intros Hdiffer [f m] [g n] a b [Ha Hm]%entry_of_cell [Hb Hn]%entry_of_cell Hsame. simpl in *.
  destruct (Nat.lt_total f g) as [Hlt|[<-|Hgt]]; [|congruence|].
  - now destruct (numbers_differ_later a b _ _ f g Hdiffer).
  - now destruct (numbers_differ_later b a _ _ g f Hdiffer).
Qed.

Fixpoint highest_number (cells : list (option entry)) (so_far : nat) : nat :=
  match cells with
  | [] => so_far
  | None :: rest => highest_number rest so_far
  | Some e :: rest => highest_number rest (if so_far <? precedence e then precedence e else so_far)
  end.

Lemma highest_number_sound (e : entry) (cells : list (option entry)) : forall so_far,
  precedence e <= so_far \/ In (Some e) cells -> precedence e <= highest_number cells so_far.
Proof.
  induction cells as [|[first|] cells IH]; simpl; intros so_far Hbound; [tauto|apply IH..].
  - destruct Hbound as [Hle|[[= ->]|Hin]]; [left|left|now right].
    + destruct (Nat.ltb_spec so_far (precedence first)); lia.
    + destruct (Nat.ltb_spec so_far (precedence e)); lia.
  - destruct Hbound as [Hle|[[=]|Hin]]; auto.
Qed.

(** What an LPO asks of each entry, given that of the least constant. *)
Definition fits_lpo (least e : entry) : bool := if arity e =? 0 then precedence least <=? precedence e else true.

(** What a KBO asks of each entry, given that of the least constant and the highest precedence number. *)
Definition fits_kbo (least : entry) (highest : nat) (e : entry) : bool :=
  forallb (fun factor : nat => 0 <? factor) (coefficients e) &&
  match arity e with
  | 0 => if weight least =? weight e then precedence least <=? precedence e else weight least <? weight e
  | 1 => if weight e =? 0 then highest <=? precedence e else true
  | _ => true
  end.

Definition all_entries (test : entry -> bool) (o : order) : bool :=
  forallb (fun cell : option entry => match cell with Some e => test e | None => true end) (entries o).

Lemma all_entries_sound (test : entry -> bool) (o : order) (f : symbol) (e : entry) :
  all_entries test o = true -> entry_of o f = Some e -> test e = true /\ arity e = snd f.
Proof.
  intros Hall [Hcell%nth_error_In Harity]%entry_of_cell. split; [|assumption].
  exact (proj1 (forallb_forall _ _) Hall _ Hcell).
Qed.

(** Whether the order is admissible and total, and no constant is below the one with the entry [least]. *)
Definition check_parameters (o : order) (least : entry) : bool :=
  numbers_differ (entries o) Empty &&
  match order_family o with
  | Lpo => all_entries (fits_lpo least) o
  | Kbo w0 =>
      let highest := highest_number (entries o) 0 in
      (0 <? w0) && (w0 <=? weight least) && all_entries (fits_kbo least highest) o
  end.

Section Soundness.
  Variables (o : order) (c : nat) (least : entry).
  Hypothesis Hleast : entry_of o (c, 0) = Some least.
  Hypothesis Hchecked : check_parameters o least = true.

  Lemma checked_distinct : distinct_precedence o.
  Proof. apply andb_prop in Hchecked as [Hdiffer _]. now apply numbers_differ_sound. Qed.

  Lemma same_or_above (f g : symbol) (of_f of_g : entry) :
    entry_of o f = Some of_f -> entry_of o g = Some of_g -> precedence of_g <= precedence of_f ->
    f = g \/ extended_above o f g.
  Proof.
    intros Hf Hg [Hlt|Hsame]%Nat.lt_eq_cases; [right|left; now apply checked_distinct with of_f of_g].
    unfold extended_above. now rewrite Hf, Hg.
  Qed.

  Lemma checked_lpo_least (d : nat) : order_family o = Lpo -> d = c \/ extended_above o (d, 0) (c, 0).
  Proof.
    intros Hfamily. destruct (entry_of o (d, 0)) as [e|] eqn:Hd.
    - destruct (andb_prop _ _ Hchecked) as [_ Hall]. rewrite Hfamily in Hall.
      destruct (all_entries_sound _ _ _ _ Hall Hd) as [Hfits Harity]. unfold fits_lpo in Hfits. rewrite Harity in Hfits.
      destruct (same_or_above _ _ _ _ Hd Hleast) as [[= ->]|Habove]; auto. now apply Nat.leb_le.
    - right. unfold extended_above. now rewrite Hd, Hleast.
  Qed.

  Section Kbo.
    Variable w0 : nat.
    Hypothesis Hfamily : order_family o = Kbo w0.
    Notation w := (extended_weight o c).

    Lemma checked_kbo : 0 < w0 <= weight least /\ all_entries (fits_kbo least (highest_number (entries o) 0)) o = true.
    Proof.
      destruct (andb_prop _ _ Hchecked) as [_ Hkbo].
      now rewrite Hfamily, !andb_true_iff, Nat.ltb_lt, Nat.leb_le in Hkbo.
    Qed.

    Lemma checked_kbo_least (d : nat) :
      d = c \/ w (c, 0) < w (d, 0) \/ (w (c, 0) = w (d, 0) /\ extended_above o (d, 0) (c, 0)).
    Proof.
      unfold extended_weight, parameter. rewrite Hleast. destruct (entry_of o (d, 0)) as [e|] eqn:Hd; [|lia].
      destruct (all_entries_sound _ _ _ _ (proj2 checked_kbo) Hd) as [[_ Hfits]%andb_prop Harity].
      rewrite Harity in Hfits. simpl in Hfits. destruct (Nat.eqb_spec (weight least) (weight e)).
      - destruct (same_or_above _ _ _ _ Hd Hleast) as [[= ->]|Habove]; auto. now apply Nat.leb_le.
      - apply Nat.ltb_lt in Hfits. auto.
    Qed.

    Lemma checked_factors (f : symbol) : positive_factors (parameter coefficients [] o f).
    Proof.
      unfold parameter. destruct (entry_of o f) as [e|] eqn:Hf; [|constructor].
      destruct (all_entries_sound _ _ _ _ (proj2 checked_kbo) Hf) as [[Hpositive _]%andb_prop _].
      rewrite forallb_forall in Hpositive. apply Forall_forall. intros factor Hin. now apply Nat.ltb_lt, Hpositive.
    Qed.

    Lemma checked_weightless (f : nat) (g : symbol) : w (f, 1) = 0 -> g = (f, 1) \/ extended_above o (f, 1) g.
    Proof.
      unfold extended_weight, parameter. destruct (entry_of o (f, 1)) as [of_f|] eqn:Hf; [|discriminate].
      intros Hweightless. destruct (all_entries_sound _ _ _ _ (proj2 checked_kbo) Hf) as [[_ Hfits]%andb_prop Harity].
      rewrite Harity, Hweightless in Hfits. apply Nat.leb_le in Hfits. destruct (entry_of o g) as [of_g|] eqn:Hg.
      - destruct (same_or_above _ _ _ _ Hf Hg) as [<-|Habove]; auto. rewrite <- Hfits.
        apply entry_of_cell in Hg as [Hin%nth_error_In _]. auto using highest_number_sound.
      - right. unfold extended_above. now rewrite Hf, Hg, Hfamily.
    Qed.

    Lemma checked_admissible : admissible (extended_above o) w0 w (parameter coefficients [] o).
    Proof.
      destruct checked_kbo as [[Hpositive Hheavy] _].
      split; [assumption| |exact checked_factors|exact checked_weightless].
      assert (Hc : w (c, 0) = weight least) by (unfold extended_weight, parameter; now rewrite Hleast).
      intros d. destruct (checked_kbo_least d) as [->|[Hlighter|[Hsame _]]]; lia.
    Qed.
  End Kbo.

  Theorem check_parameters_sound : valid_order o c.
  Proof.
    pose proof (extended_above_well_founded o) as Hprecedence. split.
    - unfold extended. destruct (order_family o) as [|w0] eqn:Hfamily.
      + now apply lpo_reduction_order.
      + apply kbo_reduction_order; auto using checked_admissible.
    - apply extended_total, checked_distinct.
    - unfold extended. destruct (order_family o) as [|w0] eqn:Hfamily.
      + apply lpo_least; auto using checked_lpo_least.
      + apply kbo_least; [now apply checked_admissible|assumption|now apply checked_kbo_least with w0].
    - unfold listed. now rewrite Hleast.
    - apply extended_agrees.
  Qed.
End Soundness.
