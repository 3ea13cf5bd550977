import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { groupedBy } from "../../../grouped.js";
import { More } from "../../../pages/more.js";
import { typeClass } from "../../../pages/palette.js";
import { quote } from "../../../pages/text/citations.js";
import { cited, counted, figure } from "../../../pages/wording.js";
import { typeName } from "../../describe-decision.js";
import { Button } from "../controls.js";
import type { EditableMention, OpenName } from "./mentions.js";

const MENTIONS_AT_ONCE = 100;

const groupOf = ({ mark }: EditableMention): string => `${mark.type} ${mark.lemma}`;

/** The mentions that share a lemma and a type, the commonest first. */
function groupsOf(mentions: readonly EditableMention[]): EditableMention[][] {
  return [...groupedBy(mentions, groupOf).values()].sort((a, b) => b.length - a.length);
}

/** The mentions that are like the one from which the card was opened, or else like its heading, or else the most. */
export function alike({ name, mentions, here }: OpenName): EditableMention[] {
  const groups = groupsOf(mentions);
  return groups.find((group) => (here ? group.includes(here) : group[0].mark.lemma === name.label)) ?? groups[0];
}

interface GroupProps {
  group: EditableMention[];
  ticked: ReadonlySet<EditableMention>;
  tick(mentions: readonly EditableMention[], on: boolean): void;
  startsOpen: boolean;
}

function Group({ group, ticked, tick, startsOpen }: GroupProps): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  const [{ mark }] = group;
  const count = group.filter((one) => ticked.has(one)).length;
  const row = (mention: EditableMention): JSX.Element => {
    const quotation = quote(mention.work, mention.mark);
    return (
      <label class="tick mention">
        <input type="checkbox" checked={ticked.has(mention)} onChange={() => tick([mention], !ticked.has(mention))} />
        <span>
          <small>{cited(quotation)}</small>{" "}
          <span lang="la">
            {quotation.before}
            <b class={`marked ${typeClass(mark.type)}`}>{quotation.form}</b>
            {quotation.after}
          </span>
        </span>
      </label>
    );
  };
  return (
    <div>
      <p class="buttons">
        <label class="tick group">
          <input
            type="checkbox"
            checked={count === group.length}
            indeterminate={count > 0 && count < group.length}
            onChange={() => tick(group, count < group.length)}
          />
          <span>
            <i lang="la">{mark.lemma}</i> <small>{typeName(mark.type).toLowerCase()}</small>
          </span>
        </label>
        <button type="button" class="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Hide" : "Show"} {counted(group.length, "mention")}
        </button>
      </p>
      {isOpen && (
        <More total={group.length} first={MENTIONS_AT_ONCE} noun="mentions">
          {(shown) => <div>{group.slice(0, shown).map(row)}</div>}
        </More>
      )}
    </div>
  );
}

/** The mentions that a dialog's decision is to cover, and the control that chooses them. */
export function useMentionChoice(
  { mentions, here }: OpenName,
  first: readonly EditableMention[],
): [EditableMention[], JSX.Element] {
  const [ticked, setTicked] = useState(() => new Set(first));
  const groups = useMemo(() => groupsOf(mentions), [mentions]);
  function tick(some: readonly EditableMention[], on: boolean): void {
    const next = new Set(ticked);
    for (const one of some) on ? next.add(one) : next.delete(one);
    setTicked(next);
  }
  const only = (name: string, some: readonly EditableMention[]): JSX.Element => (
    <Button kind="quiet" onPress={() => setTicked(new Set(some))}>
      {name}
    </Button>
  );
  const control = (
    <section class="mention-choice" aria-label="Mentions">
      <p class="buttons">
        <b role="status">
          {figure(ticked.size)} of {counted(mentions.length, "mention")}
        </b>
        {only("All", mentions)}
        {only("None", [])}
        {here && only("Only this one", [here])}
      </p>
      {groups.map((group) => (
        <Group key={groupOf(group[0])} startsOpen={groups.length === 1} {...{ group, ticked, tick }} />
      ))}
    </section>
  );
  return [mentions.filter((one) => ticked.has(one)), control];
}
